import type { Operation } from '../../../../bench/control/operation'
import { hex } from '../../../../common/text'
import type { Signal } from '../../../../line/settings'
import type { World } from '../../../../tester/world'
import * as wayside from '../../../gal/operations/wayside'
import * as atp from '../../../gal/operations/wayside-atp'
import { worstCaseRearCm } from './obstructions'
import { type PlayedTrain, playedTrains } from './played-train'

/** How the line stands for one train, from all that the bench has set and the other trains have said. */

/** Those whose latest state is not the usual one. */
export function unusual<Params extends { state: string }>(
  { bench }: World,
  operation: Operation<Params>,
  key: keyof Params,
  usual: NoInfer<Params['state']>,
): Params[] {
  const latest = new Map(bench.of(operation).map(({ params }) => [params[key], params]))
  return [...latest.values()].filter(({ state }) => state !== usual)
}

export function routeOf({ bench }: World, { id, routeSet }: Signal): 'set' | 'cancelled' | 'being released' {
  const last = bench.last(wayside.SET_ROUTE, ({ signal }) => signal === id)
  const release = bench.last(wayside.RELEASE_ROUTE, ({ signal }) => signal === id)
  if (release && release.fromMs >= (last?.fromMs ?? -Infinity)) return 'being released'
  return last?.params.state ?? (routeSet ? 'set' : 'cancelled')
}

/** An interlocking may lock or release an overlap along with a route, so any later change of one leaves it in doubt. */
export function overlapOf({ bench }: World, { id }: Signal): 'locked' | 'released' | undefined {
  const last = bench.last(wayside.SET_OVERLAP, ({ signal }) => signal === id)
  return last && last.fromMs >= (bench.last(wayside.SET_ROUTE)?.fromMs ?? -Infinity) ? last.params.state : undefined
}

export const isHeld = (world: World, platform?: number): boolean =>
  world.bench.last(atp.SET_HOLD, (params) => params.platform === platform)?.params.state === 'set'

export const isCut = (world: World, peer: 'interlocking' | 'neighbour'): boolean =>
  world.bench.last(atp.SET_WAYSIDE_LINK, (params) => params.peer === peer)?.params.state === 'cut'

/** Something in a train's way. */
export interface Bar {
  kind: 'signal' | 'hold' | 'route' | 'blocking' | 'train' | 'occupancy' | 'buffer stop' | 'interlocking' | 'neighbour'
  name: string
  /** It may lie behind the train. */
  atCm: number
  signal?: Signal
  /** The protection point may lie this much further, if the obstacle does not. */
  overlapCm?: number
  /** How long the ZC may take to find out. */
  noticeMs?: number
}

function closedSignals({ world, located: { signalsAhead, track } }: PlayedTrain): Bar[] {
  return signalsAhead.flatMap((signal): Bar[] => {
    const held = world.profile.waysideAtp.holdClosesSignal && isHeld(world, track.platformIn(signal.section)?.id)
    const isSet = routeOf(world, signal) === 'set'
    if (isSet && !held) return []
    const overlapCm = overlapOf(world, signal) === 'released' ? 0 : signal.overlapCm
    const name = `closed signal ${hex(signal.id, 4)}${overlapCm ? ' and its overlap' : ''}`
    return [{ kind: isSet ? 'hold' : 'signal', name, atCm: track.exitCm(signal), signal, overlapCm }]
  })
}

function defects({ world, located: { track, sign, signalsAhead } }: PlayedTrain): Bar[] {
  const atSection = (kind: Bar['kind'], { section, state }: { section: number; state: string }): Bar[] => {
    if (!track.hasSection(section)) return []
    const atCm = track.endsOf(section, sign).entryCm
    // The overlap of the route before is locked on its own account.
    const signal = kind === 'route' ? signalsAhead.find((each) => track.exitCm(each) === atCm) : undefined
    return [{ kind, name: `${state} section ${hex(section, 4)}`, atCm, overlapCm: signal?.overlapCm }]
  }
  const lost = unusual(world, atp.SET_POINT_DETECTION, 'point', 'restored').map(({ point }) => point)
  return [
    ...unusual(world, atp.SET_BLOCKING, 'section', 'unblocked').flatMap((each) => atSection('blocking', each)),
    ...unusual(world, atp.SET_SECTION_LOCK, 'section', 'locked').flatMap((each) => atSection('route', each)),
    ...track.settings.points
      .filter(({ id }) => lost.includes(id))
      .map(({ id, toe }): Bar => {
        return {
          kind: 'route',
          name: `point ${hex(id, 4)}, which has no detection`,
          atCm: track.distanceCm(toe) ?? NaN,
        }
      }),
  ]
}

function vehicles(train: PlayedTrain): Bar[] {
  const { world, located } = train
  const { track, sign } = located
  const here = world.once(playedTrains).filter((each) => track.hasSection(each.located.envelope.maxFrontSection))
  const known = here
    .filter((each) => each === train || world.clock.nowMs() <= each.locatedAtMs + each.peer.lostAfterMs)
    .flatMap((each) => track.sectionsBetween(each.located.pointCm('minRear'), each.located.pointCm('maxFront')))
  const trains = here
    .filter((each) => each.locatedAtMs > -Infinity && sign * (each.located.frontCm - located.frontCm) > 0)
    .map(({ id, located: other }): Bar => {
      const name = `train ${hex(id, 4)}, whose position is uncertain by ${other.uncertaintyCm} cm`
      return { kind: 'train', name, atCm: other.pointCm(other.sign === sign ? 'minRear' : 'maxFront') }
    })
  const detected = unusual(world, atp.SET_OCCUPANCY, 'section', 'clear')
    .filter(({ section }) => track.hasSection(section) && !known.includes(section))
    .map(({ section }): Bar => {
      const name = `the worst-case rear of a train in section ${hex(section, 4)}`
      return { kind: 'occupancy', name, atCm: worstCaseRearCm(train, track.endsOf(section, sign).entryCm) }
    })
  return [...trains, ...detected]
}

function ends({ world, located: { track, sign, signalsAhead, frontCm } }: PlayedTrain): Bar[] {
  const { waysideAtp } = world.profile
  const stopCm = waysideAtp.bufferStop && track.distanceCm(waysideAtp.bufferStop.at)
  const bars: Bar[] = stopCm === undefined ? [] : [{ kind: 'buffer stop', name: 'the buffer stop', atCm: stopCm }]
  const [signal] = signalsAhead
  const places = { interlocking: signal, neighbour: track.ahead(track.settings.boundaries, frontCm, sign)[0] }
  for (const kind of ['interlocking', 'neighbour'] as const) {
    const place = places[kind]
    if (!place || !isCut(world, kind)) continue
    const isSignal = kind === 'interlocking'
    const name = `the next ${isSignal ? 'signal' : 'boundary'}, without the ${kind}`
    const overlapCm = isSignal ? signal?.overlapCm : 0
    bars.push({ kind, name, atCm: track.exitCm(place), overlapCm, noticeMs: waysideAtp[`${kind}TimeoutMs`] })
  }
  return bars
}

/** In the order of travel. */
export function barsOf(train: PlayedTrain): Bar[] {
  const { sign } = train.located
  return [closedSignals, defects, vehicles, ends]
    .flatMap((find) => find(train))
    .sort((a, b) => sign * (a.atCm - b.atCm))
}

/** A restriction in force, on a track's scale. */
export interface Stretch {
  lowCm: number
  highCm: number
  speedKmPerH: number
}

/** Of those that the bench has set outright. */
export function stretchesOf({ world: { bench }, located: { track } }: PlayedTrain): Stretch[] {
  const clearedAtMs = bench.last(wayside.CLEAR_RESTRICTIONS)?.fromMs ?? -Infinity
  return bench.of(wayside.SET_RESTRICTION).flatMap(({ fromMs, params: { from, to, speedKmPerH } }) => {
    const endsCm = [track.distanceCm(from) ?? NaN, track.distanceCm(to) ?? NaN]
    const stretch = { lowCm: Math.min(...endsCm), highCm: Math.max(...endsCm), speedKmPerH }
    return fromMs > clearedAtMs && !Number.isNaN(stretch.lowCm) ? [stretch] : []
  })
}

/** Overlapping ones split each other, and a ZC may split them at joints. */
const MOST_THAT_SURELY_FIT = 3

/** A ZC may end the authority before a speed of 0, or before what Table 4 has no room for. */
export const mayEndAuthority = (stretches: Stretch[]): boolean =>
  stretches.length > MOST_THAT_SURELY_FIT || stretches.some(({ speedKmPerH }) => speedKmPerH === 0)
