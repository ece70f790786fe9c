import type { Operation } from '../../../../bench/control/operation'
import type { Signal } from '../../../../line/settings'
import { check } from '../../../../tester/outcome'
import { occupancyOf } from '../../../gal/tester/occupancy'
import { establishAgain } from '../../../gal/tester/trial'
import { hasAuthority } from './messages'
import type { PlayedTrain } from './played-train'
import { choose, type Obstruction } from './staging'

/** Puts something in the train's way. */

export function atSignal({ located }: PlayedTrain, signal: Signal): Pick<Obstruction, 'atCm' | 'overlapCm'> {
  return { atCm: located.track.exitCm(signal), overlapCm: signal.overlapCm }
}

/** `noticeMs` is how long the ZC may take to find out. */
export function obstruct({ world, peer }: PlayedTrain, obstruction: Omit<Obstruction, 'dueMs'>, noticeMs = 0): void {
  choose(world, { obstruction: { ...obstruction, dueMs: world.clock.nowMs() + noticeMs + peer.answerMs } })
}

/** Gives the way to undo it sooner than at the scenario's end. */
export async function changeState<Params extends { state: string }>(
  { world }: PlayedTrain,
  operation: Operation<Params>,
  params: NoInfer<Params>,
  usualState: NoInfer<Params['state']>,
): Promise<() => Promise<unknown>> {
  const undo = { ...params, state: usualState }
  await world.change(operation, params, undo)
  return () => world.call(operation, undo)
}

/** Shows a vehicle to train detection, whatever the profile says of occupancy. Gives the way to take it off again. */
export async function occupy({ world }: PlayedTrain, sections: number[]): Promise<() => Promise<unknown>> {
  const vehicle = Symbol()
  await occupancyOf(world).put(vehicle, sections)
  return () => occupancyOf(world).put(vehicle, [])
}

/** Detection sees axles, so the body of a train may reach back over the boundary of its section. */
export function worstCaseRearCm({ world, located }: PlayedTrain, entryCm: number): number {
  return entryCm - located.sign * world.train.overhangCm
}

/** A ZC that has ended the link is given a new one. */
export async function regainAuthority({ world, peer }: PlayedTrain): Promise<void> {
  if (await peer.next(hasAuthority)) return
  const problem = await establishAgain(world)
  check(!problem, { expected: 'an authority once nothing stands in its way', observed: problem ?? '' })
}
