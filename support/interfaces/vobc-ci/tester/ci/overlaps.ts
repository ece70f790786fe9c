import type { Signal } from '../../../../line/settings'
import { inconclusive, notRun } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'
import { setOverlap } from '../../../vobc-zc/tester/zc/staging'
import { READ_OVERLAP } from '../../operations/ci'
import { frontSection, signalAhead } from '../places'
import type { PlayedVobc } from './played-vobc'

export async function isLocked(world: World, { id }: Signal): Promise<boolean> {
  return (await world.call(READ_OVERLAP, { signal: id })).locked
}

/** Those of signals at stop which neither the train's section nor its signal names. */
export function otherOverlaps({ world, placement }: PlayedVobc): Signal[] {
  const own = [frontSection(placement), signalAhead(placement).section]
  const others = (world.profile.line?.tracks ?? [])
    .flatMap(({ signals }) => signals)
    .filter(({ section, overlapCm, routeSet }) => overlapCm !== undefined && !routeSet && !own.includes(section))
  return others.length > 0 ? others : notRun("the profile's line has no second signal at stop with an overlap")
}

export async function lock(world: World, signals: Signal[]): Promise<void> {
  for (const signal of signals) {
    await setOverlap(world, signal, 'locked')
    if (!(await isLocked(world, signal))) inconclusive('the bench did not lock the overlap')
  }
}

/** A CI may have a timer of its own. So a release counts only if the overlap, locked again and left alone, lasts as long. */
export async function countReleased(vobc: PlayedVobc, signals: Signal[]): Promise<number> {
  const { world, peer } = vobc
  const released: Signal[] = []
  for (const signal of signals) if (!(await isLocked(world, signal))) released.push(signal)
  if (released.length === 0) return 0
  const elapsedMs = world.clock.nowMs() - world.startMs
  vobc.allowsRelease = false
  await world.sleep(peer.answerMs)
  await lock(world, released)
  await world.sleep(elapsedMs)
  for (const signal of released)
    if (!(await isLocked(world, signal))) inconclusive('the CI also releases the overlap when no train asks for it')
  return released.length
}
