import type { Signal } from '../../../../line/settings'
import type { Track } from '../../../../line/track'
import { ASPECT, DIRECTION, NO_ID, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import { BUTTON, OVERLAP, PSD_STATE, type TrainControl } from '../../messages/from-zc'
import type { Standing } from './standing'

/** A protection point stays this far short of what it protects. */
export const MARGIN_CM = 100

/** Where an authority ends. With an obstacle, its overlap is valid. */
export interface Limit {
  protectionCm: number
  obstacleCm?: number
}

/** What the played ZC puts into its authorities, beyond what follows from the line and the train. */
export interface AuthorityPlan {
  limit?: (train: Standing) => Limit
  /** The minimum safe rear when absent. */
  startCm?: number
  psdState?: number
  esbState?: number
  restrictions?: { fromCm: number; toCm: number; speedKmPerH: number }[]
  /** Values that replace the usual ones. */
  fields: Partial<TrainControl>
}

export function shortOf({ sign }: Standing, placeCm: number): Limit {
  return { protectionCm: placeCm - sign * MARGIN_CM }
}

/** For a route that ends at a signal, or else at the end of the track. */
export function limitAt(train: Standing, signal: Signal | undefined): Limit {
  const { track, sign } = train
  if (!signal) return shortOf(train, sign === 1 ? track.lengthCm : 0)
  const signalCm = track.exitCm(signal)
  const protectionCm = signalCm + sign * (signal.overlapCm ?? 0)
  return signal.overlapCm && track.holds(protectionCm)
    ? { protectionCm, obstacleCm: signalCm }
    : shortOf(train, signalCm)
}

/** The first signal whose route is not set, within the area of one ZC. */
function usualLimit(train: Standing): Limit {
  const { track, sign, maxFrontCm } = train
  const closed = train.signalsAhead.find(({ routeSet }) => !routeSet)
  const limit = limitAt(train, closed)
  const [boundary] = track.ahead(track.settings.boundaries, maxFrontCm, sign)
  const crosses = boundary && train.aheadCm(limit.protectionCm, track.exitCm(boundary)) >= 0
  return crosses ? shortOf(train, track.exitCm(boundary)) : limit
}

export function limitOf(plan: AuthorityPlan, train: Standing): Limit {
  return (plan.limit ?? usualLimit)(train)
}

function placed<Key extends string>(
  track: Track,
  key: Key,
  placeCm: number,
): Record<`${Key}${'Section' | 'OffsetCm'}`, number> {
  const { section, offsetCm } = track.positionAt(placeCm)
  return { [`${key}Section`]: section, [`${key}OffsetCm`]: offsetCm } as ReturnType<typeof placed<Key>>
}

/** The train control message of a conforming ZC, in keeping with the line, so that a VOBC has nothing to object to. */
export function authorityFor(
  train: Standing,
  plan: AuthorityPlan,
  zcId: number,
  signalId: number,
): Partial<TrainControl> {
  const { track, sign } = train
  const { points, platforms, signals, boundaries } = track.settings
  const { protectionCm, obstacleCm } = limitOf(plan, train)
  const startCm = plan.startCm ?? train.minRearCm
  const within = <Item>(items: readonly Item[], spanOf: (item: Item) => [number, number]): Item[] =>
    items
      .filter((item) => sign * (spanOf(item)[1] - startCm) >= 0 && sign * (protectionCm - spanOf(item)[0]) >= 0)
      .sort((a, b) => sign * (spanOf(a)[0] - spanOf(b)[0]))
  // Note f: no restriction reaches beyond the authority.
  const clipped = (placeCm: number): number =>
    sign * Math.min(Math.max(sign * placeCm, sign * startCm), sign * protectionCm)
  const spot = (placeCm = NaN): [number, number] => [placeCm, placeCm]
  const covered = within(platforms, ({ section }) => track.endsCm(section, sign))
  const listed = (ids: (number | undefined)[], state: number): { id: number; state: number }[] =>
    ids.flatMap((id) => (id === undefined ? [] : [{ id, state }]))
  const boundary = within(boundaries, (each) => spot(track.exitCm(each))).find(
    ({ faces, nextZc }) => track.signOf(faces) === sign && nextZc !== zcId,
  )
  const signal = signals.find(({ id }) => id === signalId)
  const passed = signal && train.aheadCm(obstacleCm ?? protectionCm, track.exitCm(signal)) > 0
  return {
    nextZcId: boundary?.nextZc ?? NO_ID,
    direction: DIRECTION[track.directionOf(sign)],
    guaranteeRequest: YES_NO.no,
    ...placed(track, 'start', startCm),
    ...placed(track, 'protection', protectionCm),
    ...(obstacleCm !== undefined && placed(track, 'obstacle', obstacleCm)),
    overlap: obstacleCm === undefined ? OVERLAP.invalid : OVERLAP.valid,
    points: within(points, ({ toe }) => spot(track.distanceCm(toe))).map(({ id, lies }) => ({
      id,
      state: POINT_STATE[lies],
    })),
    psds: listed(
      covered.flatMap(({ psd, secondPsd }) => [psd, secondPsd]),
      plan.psdState ?? PSD_STATE.closed,
    ),
    esbs: listed(
      covered.map(({ esb }) => esb),
      plan.esbState ?? BUTTON.released,
    ),
    restrictions: (plan.restrictions ?? [])
      .filter(({ fromCm, toCm }) => clipped(fromCm) !== clipped(toCm))
      .map(({ fromCm, toCm, speedKmPerH }) => ({
        ...placed(track, 'from', clipped(fromCm)),
        ...placed(track, 'to', clipped(toCm)),
        reserved: 0,
        speedKmPerH,
      })),
    emergencyBrake: YES_NO.no,
    signalId,
    ...(signalId !== NO_ID && { signalAspect: passed ? ASPECT.permissive : ASPECT.restrictive }),
    ...plan.fields,
  }
}
