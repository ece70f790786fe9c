import { SET_OVERLAP, SET_ROUTE } from '../../../gal/operations/wayside'
import type { Platform, Signal } from '../../../../line/settings'
import type { Section } from '../../../../line/track'
import type { Stand } from '../../settings/wayside-atp'
import { required } from '../../../../common/errors'
import { heard } from '../../../gal/tester/heard'
import type { GalPeer } from '../../../gal/tester/peer'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import type { PlayedTrain } from './played-train'

/** Brings the line into the state that a scenario needs, and back. */

export function setRoute(world: World, { id, routeSet }: Signal, state: 'set' | 'cancelled'): Promise<void> {
  return world.change(SET_ROUTE, { signal: id, state }, { signal: id, state: routeSet ? 'set' : 'cancelled' })
}

export function setOverlap(world: World, { id }: Signal, state: 'locked' | 'released'): Promise<void> {
  return world.change(SET_OVERLAP, { signal: id, state }, { signal: id, state: 'locked' })
}

/** Before a train allows the release of an overlap: the signal is at stop, and the overlap is locked again afterwards. */
export async function prepareOverlapRelease(peer: GalPeer, signal: Signal, stopAllowing: () => void): Promise<void> {
  const { world } = peer
  if (signal.routeSet) {
    await setRoute(world, signal, 'cancelled')
    await world.sleep(world.profile.responseTimeMs)
  }
  if (world.freshDevice || !signal.overlapCm || !world.offers(SET_OVERLAP)) return
  world.atEnd(async () => {
    stopAllowing()
    await heard(peer)
    await world.call(SET_OVERLAP, { signal: signal.id, state: 'locked' })
  })
}

/** A place that the authority must not pass. */
export interface Obstruction {
  atCm: number
  /** It is a signal with this overlap, in which the protection point may lie if the obstacle is at the signal. */
  overlapCm?: number
  /** From when the ZC has to have taken it in. */
  dueMs: number
  /** Commanding the emergency brake is as good as ending the authority. */
  brakeSuffices?: boolean
  remove?(): Promise<unknown>
}

/** What a scenario is about: the things that its steps call "the signal", "that section" and so on. */
export interface Scene {
  signal: Signal
  platform: Platform
  section: Section
  point: { id: number; atCm: number }
  obstruction: Obstruction
  trainAhead: PlayedTrain
  earlierEndCm: number
  earlierStartCm: number
  /** How far the envelopes of VOBC1 and VOBC2 lie apart. */
  endsApartCm: number
  restartMs: number
  commandAcknowledged: boolean
}

/** Call it through `world.once`. */
export const scene = (): Partial<Scene> => ({})

export function choose(world: World, part: Partial<Scene>): void {
  Object.assign(world.once(scene), part)
}

export function chosen<Key extends keyof Scene>(world: World, key: Key): Scene[Key] {
  return required(world.once(scene)[key] as Scene[Key] | undefined, `an earlier step that gives the ${key}`)
}

export function boundaryAheadCm({ track, frontCm, sign }: Placement): number {
  const [boundary] = track.ahead(track.settings.boundaries, frontCm, sign)
  return track.exitCm(boundary ?? notRun("the profile's track has no boundary ahead of the train"))
}

/** The platform at the train's place "platform". */
export function ownPlatform(world: World): Platform | undefined {
  return Placement.at(world, 'platform').track.platformIn(world.train.places.platform?.section)
}

/** Picks the first fitting signal ahead and sets every route up to it. */
export async function setRoutesUpTo(
  { world, located }: PlayedTrain,
  what: string,
  fits: (signal: Signal) => boolean,
): Promise<Signal> {
  const signals = located.signalsAhead
  const signal = signals.find(fits) ?? notRun(`the profile's track does not have ${what} ahead of the train`)
  for (const earlier of signals.slice(0, signals.indexOf(signal))) await setRoute(world, earlier, 'set')
  return (world.once(scene).signal = signal)
}

/** Sets the routes between the train and a place, unless the profile has them set. */
export async function setRoutesAsFarAs({ world, located }: PlayedTrain, atCm: number): Promise<void> {
  for (const signal of located.signalsBefore(atCm)) if (!signal.routeSet) await setRoute(world, signal, 'set')
}

/** A train like the scenario's own, standing elsewhere. */
export function placementAt(world: World, { track, direction, start }: Stand): Placement {
  return Placement.at(world, 'start', { ...world.train, track, direction, places: { start } })
}
