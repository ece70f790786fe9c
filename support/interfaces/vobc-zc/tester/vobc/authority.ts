import type { Signal } from '../../../../line/settings'
import { type PositionFields, positionFieldsOf } from '../../../../line/track'
import { ASPECT, DIRECTION, NO_ID, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import { BUTTON, OVERLAP, PSD_STATE, type TrainControl } from '../../messages/from-zc'
import type { Standing } from './standing'

/** A protection point stays this far short of what it protects. */
export const MARGIN_CM = 100

/** Where the train enters something, and where it leaves it. */
export type Span = Record<'entryCm' | 'exitCm', number>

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
  /** Of a platform with doors on both sides. That of the first set when absent. */
  secondPsdState?: number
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
  const within = <Item>(items: readonly Item[], spanOf: (item: Item) => Span): Item[] =>
    items
      .filter(
        (item) => sign * (spanOf(item).exitCm - startCm) >= 0 && sign * (protectionCm - spanOf(item).entryCm) >= 0,
      )
      .sort((a, b) => sign * (spanOf(a).entryCm - spanOf(b).entryCm))
  // Note f: no restriction reaches beyond the authority.
  const clipped = (placeCm: number): number =>
    sign * Math.min(Math.max(sign * placeCm, sign * startCm), sign * protectionCm)
  const placed = <Key extends string>(key: Key, placeCm: number): PositionFields<Key> =>
    positionFieldsOf(key, track.positionAt(placeCm))
  const spot = (placeCm = NaN): Span => ({ entryCm: placeCm, exitCm: placeCm })
  const covered = within(platforms, ({ section }) => track.endsOf(section, sign))
  const listed = (state: number, ...ids: (number | undefined)[]): { id: number; state: number }[] =>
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
    ...placed('start', startCm),
    ...placed('protection', protectionCm),
    ...(obstacleCm !== undefined && placed('obstacle', obstacleCm)),
    overlap: obstacleCm === undefined ? OVERLAP.invalid : OVERLAP.valid,
    points: within(points, ({ toe }) => spot(track.distanceCm(toe))).flatMap(({ id, lies }) =>
      listed(POINT_STATE[lies], id),
    ),
    psds: covered.flatMap(({ psd, secondPsd }) => [
      ...listed(plan.psdState ?? PSD_STATE.closed, psd),
      ...listed(plan.secondPsdState ?? plan.psdState ?? PSD_STATE.closed, secondPsd),
    ]),
    esbs: covered.flatMap(({ esb }) => listed(plan.esbState ?? BUTTON.released, esb)),
    restrictions: (plan.restrictions ?? [])
      .filter(({ fromCm, toCm }) => clipped(fromCm) !== clipped(toCm))
      .map(({ fromCm, toCm, speedKmPerH }) => ({
        ...placed('from', clipped(fromCm)),
        ...placed('to', clipped(toCm)),
        reserved: 0,
        speedKmPerH,
      })),
    emergencyBrake: YES_NO.no,
    signalId,
    ...(signalId !== NO_ID && { signalAspect: passed ? ASPECT.permissive : ASPECT.restrictive }),
    ...plan.fields,
  }
}
