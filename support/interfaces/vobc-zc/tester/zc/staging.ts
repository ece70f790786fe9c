import type { Operation } from '../../../../bench/control/operation'
import { SET_OVERLAP, SET_ROUTE } from '../../../gal/operations/wayside'
import type { Platform, Signal } from '../../../../line/settings'
import type { Stand } from '../../settings/wayside-atp'
import { required } from '../../../../common/errors'
import { heard } from '../../../gal/tester/heard'
import type { GalPeer } from '../../../gal/tester/peer'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import { covers } from './authority-rules'
import { latestAuthority, settledAuthority } from './expectations'
import type { PlayedTrain } from './played-train'

/** Brings the line into the state that a scenario needs, and back. */

export async function change<Params>(
  world: World,
  operation: Operation<Params>,
  params: Params,
  undo: Params,
): Promise<void> {
  await world.call(operation, params)
  if (!world.freshDevice) world.atEnd(() => world.call(operation, undo))
}

export function setRoute(world: World, { id, routeSet }: Signal, state: 'set' | 'cancelled'): Promise<void> {
  return change(world, SET_ROUTE, { signal: id, state }, { signal: id, state: routeSet ? 'set' : 'cancelled' })
}

export function setOverlap(world: World, { id }: Signal, state: 'locked' | 'released'): Promise<void> {
  return change(world, SET_OVERLAP, { signal: id, state }, { signal: id, state: 'locked' })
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

export function signalsAhead(placement: Placement): Signal[] {
  return placement.track.ahead(placement.track.settings.signals, placement.pointCm('maxFront'), placement.sign)
}

const chosen = (): { signal?: Signal; platform?: Platform } => ({})

/** The signal that the scenario is about. */
export function chosenSignal(world: World): Signal {
  return required(world.once(chosen).signal, 'a step that picks a signal')
}

/** Picks the first fitting signal ahead and sets every route up to it. */
export async function setRoutesUpTo(
  { world, located }: PlayedTrain,
  what: string,
  fits: (signal: Signal) => boolean,
): Promise<Signal> {
  const signals = signalsAhead(located)
  const signal = signals.find(fits) ?? notRun(`the profile's track has no ${what} ahead of the train`)
  for (const earlier of signals.slice(0, signals.indexOf(signal))) await setRoute(world, earlier, 'set')
  return (world.once(chosen).signal = signal)
}

export function chosenPlatform(world: World): Platform {
  return required(world.once(chosen).platform, 'a step that picks a platform')
}

export function choosePlatform(world: World, platform: Platform): void {
  world.once(chosen).platform = platform
}

/** A platform with this equipment that lies ahead of the train and wholly within its authority. */
export function platformWithinAuthority(train: PlayedTrain, equipment: 'psd' | 'esb'): Platform | undefined {
  const { track } = train.located
  const ahead = { ...latestAuthority(train).extent, startCm: train.located.pointCm('maxFront') }
  return track.settings.platforms.find((platform) => {
    const { fromCm, toCm } = track.spanOf(platform.section)
    return platform[equipment] !== undefined && covers(ahead, fromCm) && covers(ahead, toCm)
  })
}

/** Finds something within the authority, setting further routes one by one where the bench can. */
export async function extendAuthorityUntil<T>(
  train: PlayedTrain,
  what: string,
  find: () => T | undefined | false,
): Promise<T> {
  const { world, peer } = train
  await settledAuthority(train)
  let found = find()
  for (const signal of signalsAhead(train.located).filter(({ routeSet }) => !routeSet)) {
    if (found || !world.offers(SET_ROUTE)) break
    await setRoute(world, signal, 'set')
    found = await world.until(find, peer.answerMs)
  }
  const remedy = world.offers(SET_ROUTE)
    ? "the profile's track has none that it can reach"
    : `the bench does not offer "${SET_ROUTE.name}"`
  return found || notRun(`the authority does not cover ${what}, and ${remedy}`)
}

/** Sets the routes between the train and a place, unless the profile has them set. */
export async function setRoutesAsFarAs({ world, located }: PlayedTrain, atCm: number): Promise<void> {
  for (const signal of located.signalsBefore(atCm)) if (!signal.routeSet) await setRoute(world, signal, 'set')
}

/** A train like the scenario's own, standing elsewhere. */
export function placementAt(world: World, { track, direction, start }: Stand): Placement {
  return Placement.at(world, 'start', { ...world.train, track, direction, places: { start } })
}

/** Starts, runs and stops as a real train could, reporting all the way. */
export async function moveUp(train: PlayedTrain, distanceCm: number): Promise<void> {
  const { sign, frontCm } = train.located
  if (!covers((await settledAuthority(train)).extent, train.located.pointCm('maxFront') + sign * distanceCm))
    notRun('the authority leaves no room to move up')
  await train.movement.runTo(frontCm + sign * distanceCm)
}
