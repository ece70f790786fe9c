import { CHANGE_ENDS } from '../../../gal/operations/onboard'
import { findMessage } from '../../../gal/messages/decode'
import { DOOR_COMMAND, doorsIn } from '../../messages/doors'
import { CONTROL } from '../../messages/from-vobc'
import type { GalFrame } from '../../../gal/tester/peer'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import { placementOf } from '../../../vobc-zc/tester/vobc/placing'
import { hasZc } from '../../../vobc-zc/tester/vobc/staging'
import { turnbackOf } from '../../../vobc-zc/tester/vobc/turnback'
import type { World } from '../../../../tester/world'
import { ciOf, PlayedCi } from './played-ci'
import { operateDoors, reachDoorLevel } from './staging'

/** The end of the train that steps speak of. */
interface End {
  ci: PlayedCi
  placement: Placement
  /** Since when it has led on its present link. */
  sinceMs: number
}

const leading = (): { end?: End; atDoors?: boolean } => ({})

export async function leadingEnd(world: World): Promise<End> {
  return (world.once(leading).end ??= { ci: await ciOf(world), placement: placementOf(world), sinceMs: world.startMs })
}

/** Works the doors from the leading end, at the level at which the platform's have to follow. */
export async function workDoors(world: World, sideNumber: number, state: 'open' | 'closed'): Promise<void> {
  await reachDoorLevel(world)
  world.once(leading).atDoors = true
  const { ci, placement } = await leadingEnd(world)
  await operateDoors(world, placement, sideNumber, state)
  const isOnMark = placementOf(world).frontCm === Placement.at(world, 'platform').frontCm
  if (hasZc(world) || !isOnMark || state === 'closed') return
  const opens = (frame: GalFrame): boolean =>
    doorsIn(findMessage(frame, CONTROL) ?? {}).some(({ command }) => command === DOOR_COMMAND.open)
  if (!(await ci.peer.next(opens)))
    notRun(
      `no door command came within ${ci.peer.answerMs} ms; one is due only at CBTC level, which needs a vobc-zc link`,
    )
}

/** From now on the other end is the leading one, and the CI serves both. */
export async function changeEnds(world: World): Promise<void> {
  const old = await leadingEnd(world)
  const { rearId } = world.train
  const ci = rearId ? await PlayedCi.open(world, rearId) : old.ci
  for (const each of [old.ci, ci]) each.serve()
  if (hasZc(world) && world.once(leading).atDoors) {
    const { oldEnd, newEnd } = await turnbackOf(world)
    for (const each of [oldEnd, newEnd]) each.serve()
  }
  world.once(leading).end = { ci, placement: old.placement.reversed(), sinceMs: world.clock.nowMs() }
  await world.call(CHANGE_ENDS, {})
  if (world.freshDevice) return
  world.atEnd(async () => {
    old.ci.withholdsReply = false
    old.ci.serve()
    await world.call(CHANGE_ENDS, {})
    const direction = old.placement.directionCode
    await old.ci.peer.next(
      ({ messages }) => messages.some(({ values }) => values?.direction === direction),
      world.profile.vobc.turnbackTimeMs,
    )
  })
}
