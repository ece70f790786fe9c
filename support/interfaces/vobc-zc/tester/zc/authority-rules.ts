import type { ZcOptions } from '../../settings/zc'
import type { Sign, Track } from '../../../../line/track'
import { hex } from '../../../../common/text'
import { ASPECT, DEFAULT_BYTE, DIRECTION, NO_ID, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import type { PositionReport } from '../../messages/from-vobc'
import { OVERLAP, type TrainControl } from '../../messages/from-zc'

const TABLE_4 = '04011.2:5.4.2.1.table4'
const NO_ROLLBACK = 0xffff
const POINTS = ['start', 'protection', 'obstacle'] as const

export interface AuthorityFinding {
  requirement: string
  field: keyof TrainControl
  expected: string
  observed: string
  interpretation?: string
}

export interface AuthorityContext {
  track: Track
  options: ZcOptions
  /** Every report that the authority may have been worked out from. */
  reports: readonly PositionReport[]
  rollbackCm: number
}

/** An authority on the scale of a track. */
export interface Extent {
  sign: Sign
  startCm: number
  endCm: number
  obstacleCm?: number
  /** The protection point lies beyond the declared track, so `endCm` is only as far as we can follow. */
  leavesTrack: boolean
}

export function extentOf(authority: TrainControl, track: Track): Extent | undefined {
  if (authority.direction !== DIRECTION.up && authority.direction !== DIRECTION.down) return undefined
  const sign = track.signOf(authority.direction === DIRECTION.up ? 'up' : 'down')
  const [startCm, endCm, obstacleCm] = POINTS.map((point) => track.distanceIn(authority, point))
  if (startCm === undefined) return undefined
  const trackEndCm = sign === 1 ? track.lengthCm : 0
  return { sign, startCm, endCm: endCm ?? trackEndCm, obstacleCm, leavesTrack: endCm === undefined }
}

export function covers({ sign, startCm, endCm }: Extent, atCm: number): boolean {
  return sign * (atCm - startCm) >= 0 && sign * (endCm - atCm) >= 0
}

type Findings = Generator<AuthorityFinding>

/** `rule` is a part of Table 4, such as `note-d`. */
function breach(rule: string, field: keyof TrainControl, expected: string, observed: string): AuthorityFinding {
  return { requirement: `${TABLE_4}.${rule}`, field, expected, observed }
}

/** The rules of Table 4 and its notes that hold for every authority, whatever the scenario. */
export function* checkAuthority(authority: TrainControl, context: AuthorityContext): Findings {
  yield* checkOptions(authority, context.options)
  yield* checkOffsets(authority, context.track)
  yield* checkStart(authority, context)
  yield* checkSignalEcho(authority, context)
  const extent = extentOf(authority, context.track)
  if (!extent) return
  if (!extent.leavesTrack && extent.sign * (extent.endCm - extent.startCm) < 0) {
    const expected = 'the direction from the MA start towards the protection point'
    return yield breach('direction', 'direction', expected, 'the opposite direction')
  }
  for (const rule of [checkObstacle, checkPoints, checkPlatforms, checkRestrictions, checkBoundary, checkAspect])
    yield* rule(authority, extent, context.track)
}

function* checkOptions(authority: TrainControl, options: ZcOptions): Findings {
  const absent = [
    [options.stopGuarantee, 'guaranteeRequest', YES_NO.no, 'no-guarantee', 'stop guarantee'],
    [options.emergencyBrakeCommand, 'emergencyBrake', YES_NO.no, 'note-h.2', 'emergency brake command'],
    [options.destinationAttribute, 'destination', DEFAULT_BYTE, 'destination', 'destination attribute'],
  ] as const
  for (const [offered, field, value, rule, name] of absent) {
    if (offered || authority[field] === value) continue
    yield breach(rule, field, `${hex(value)}, as the profile declares no ${name} function`, hex(authority[field]))
  }
}

function* checkOffsets(authority: TrainControl, track: Track): Findings {
  for (const point of POINTS) {
    const [section, offsetCm] = [authority[`${point}Section`], authority[`${point}OffsetCm`]]
    if (point !== 'obstacle' && section === NO_ID) {
      const expected = `a section for the ${point}`
      yield { requirement: TABLE_4, field: `${point}Section`, expected, observed: 'the id 0' }
    }
    if (!track.hasSection(section) || track.distanceCm({ section, offsetCm }) !== undefined) continue
    yield {
      requirement: '04011.2:5.4.1.offsets',
      field: `${point}OffsetCm`,
      expected: `an offset within section ${hex(section, 4)}, from its start in the map's up direction`,
      observed: `${offsetCm} cm, beyond its end`,
    }
  }
}

function* checkStart(authority: TrainControl, { track, reports, rollbackCm }: AuthorityContext): Findings {
  const startCm = track.distanceIn(authority, 'start')
  const placeOf = (report: PositionReport): { rearCm: number; sign: Sign; limitCm: number } | undefined => {
    const rearCm = track.distanceIn(report, 'minRear')
    const sign = track.signOf(report.direction === DIRECTION.up ? 'up' : 'down')
    const limitCm = Math.max(rollbackCm, report.rollbackCm === NO_ROLLBACK ? 0 : report.rollbackCm)
    return rearCm === undefined ? undefined : { rearCm, sign, limitCm }
  }
  const fits = (report: PositionReport): boolean => {
    const place = placeOf(report)
    if (!place) return false
    const { rearCm, sign, limitCm } = place
    if (startCm === undefined) return !track.holds(rearCm - sign * limitCm)
    return sign * (rearCm - startCm) >= 0 && sign * (rearCm - startCm) <= limitCm
  }
  // From the end, since the latest nearly always fits.
  if (reports.findLast(fits)) return
  const latest = reports.map(placeOf).findLast((place) => place !== undefined)
  if (!latest) return
  const behindCm = startCm === undefined ? undefined : latest.sign * (latest.rearCm - startCm)
  const observed =
    behindCm === undefined
      ? 'a start off the track'
      : `${Math.abs(behindCm)} cm ${behindCm < 0 ? 'ahead of' : 'behind'} it`
  yield breach(
    'note-b.1',
    'startOffsetCm',
    `an MA start 0..${latest.limitCm} cm behind the minimum safe rear`,
    observed,
  )
}

function* checkSignalEcho({ signalId }: TrainControl, { reports }: AuthorityContext): Findings {
  // A default is not processed, so after one the ZC may send whatever it had.
  if (reports.length === 0 || reports.some((report) => report.signalId === signalId || report.signalId === NO_ID))
    return
  const expected = `the signal ID that the train sent, ${hex(reports.at(-1)?.signalId ?? 0, 4)}`
  yield breach('signal', 'signalId', expected, hex(signalId, 4))
}

function* checkObstacle(authority: TrainControl, extent: Extent, track: Track): Findings {
  const { obstacleCm } = extent
  if (authority.overlap !== OVERLAP.valid || obstacleCm === undefined) return
  const finding = { requirement: `${TABLE_4}.note-c.2.obstacle`, field: 'obstacleOffsetCm' } as const
  if (!covers(extent, obstacleCm)) {
    yield { ...finding, expected: 'an obstacle between the MA start and the protection point', observed: 'one outside' }
  } else if (!track.settings.sections.some(({ id }) => Object.values(track.spanOf(id)).includes(obstacleCm))) {
    const observed = `one ${authority.obstacleOffsetCm} cm into a section`
    yield { ...finding, expected: 'an obstacle at the end of a section, where the overlap starts', observed }
  }
}

function* checkPoints({ points }: TrainControl, extent: Extent, track: Track): Findings {
  const known = track.settings.points.map((point) => ({ ...point, atCm: track.distanceCm(point.toe) ?? NaN }))
  for (const { id, atCm, lies } of known) {
    const listed = points.find((point) => point.id === id)
    const name = `point ${hex(id, 4)}`
    const atAnEnd = atCm === extent.startCm || atCm === extent.endCm
    if (covers(extent, atCm) && !listed && !atAnEnd && !extent.leavesTrack) {
      yield breach('note-d', 'points', `${name}, whose toe lies within the MA`, 'it is not listed')
    } else if (listed && !covers(extent, atCm)) {
      yield {
        ...breach('note-d', 'points', 'only points within the MA', name),
        interpretation: 'items-outside-authority',
      }
    } else if (listed && listed.state !== POINT_STATE[lies] && !extent.leavesTrack) {
      yield breach('note-d', 'points', `${name} lying ${lies}`, `state ${hex(listed.state)}`)
    }
  }
  const along = points.flatMap(({ id }) =>
    known.filter((point) => point.id === id).map(({ atCm }) => extent.sign * atCm),
  )
  if (along.some((atCm, index) => atCm < (along[index - 1] ?? atCm))) {
    const observed = `the order ${points.map(({ id }) => hex(id, 4)).join(', ')}`
    yield breach('note-d', 'points', 'points in order from the MA start to the protection point', observed)
  }
}

function* checkPlatforms(authority: TrainControl, extent: Extent, track: Track): Findings {
  for (const platform of extent.leavesTrack ? [] : track.settings.platforms) {
    const { fromCm, toCm } = track.spanOf(platform.section)
    // An authority that holds half of a platform lets the train alongside its doors.
    const coveredCm =
      Math.min(toCm, Math.max(extent.startCm, extent.endCm)) - Math.max(fromCm, Math.min(extent.startCm, extent.endCm))
    if (2 * coveredCm < toCm - fromCm) continue
    for (const kind of ['psd', 'esb'] as const) {
      const id = platform[kind]
      if (id === undefined || authority[`${kind}s`].some((listed) => listed.id === id)) continue
      const expected = `${kind.toUpperCase()} ${hex(id, 4)}, whose platform lies within the MA`
      yield breach(kind, `${kind}s`, expected, 'it is not listed')
    }
  }
}

function* checkRestrictions({ restrictions }: TrainControl, extent: Extent, track: Track): Findings {
  const broken = (note: string, expected: string, index: number): AuthorityFinding =>
    breach(`note-f.${note}`, 'restrictions', expected, `restriction ${index + 1} is not`)
  const { sign } = extent
  let previous: { fromCm: number; toCm: number } | undefined
  for (const [index, item] of restrictions.entries()) {
    const fromCm = track.distanceIn(item, 'from')
    const toCm = track.distanceIn(item, 'to')
    if (fromCm === undefined || toCm === undefined) {
      if (!extent.leavesTrack) yield broken('within', 'each restriction within the MA', index)
      continue
    }
    if (!covers(extent, fromCm) || !covers(extent, toCm))
      yield broken('within', 'each restriction within the MA', index)
    if (sign * (toCm - fromCm) < 0)
      yield broken('direction', 'each restriction given in the direction of the MA', index)
    else if (previous && sign * (fromCm - previous.fromCm) < 0)
      yield broken('order', 'restrictions in order along the MA', index)
    else if (previous && sign * (fromCm - previous.toCm) < 0)
      yield broken('disjoint', 'each restriction clear of the one before', index)
    previous = { fromCm, toCm }
  }
}

function* checkBoundary({ nextZcId, zcDelayMs }: TrainControl, extent: Extent, track: Track): Findings {
  const [boundary] = track.ahead(track.settings.boundaries, extent.startCm, extent.sign)
  // Nothing is known of what lies beyond the declared track, nor on the far side of a boundary behind.
  if (extent.leavesTrack || (!boundary && track.settings.boundaries.length > 0)) return
  const beyondCm = boundary ? extent.sign * (extent.endCm - track.exitCm(boundary)) : -Infinity
  const nextZc = (expected: string): AuthorityFinding => breach('next-zc', 'nextZcId', expected, hex(nextZcId, 4))
  if (boundary && beyondCm >= 0 && nextZcId !== boundary.nextZc)
    yield nextZc(`next ZC ${hex(boundary.nextZc, 4)}, as the MA reaches its boundary`)
  if (beyondCm < 0 && nextZcId !== NO_ID)
    yield { ...nextZc('the default next ZC, as the MA ends short of any boundary'), interpretation: 'early-next-zc' }
  if (beyondCm < 0 && zcDelayMs !== 0)
    yield breach('note-g', 'zcDelayMs', 'a ZC to ZC delay of 0, as the MA crosses no boundary', `${zcDelayMs} ms`)
}

function* checkAspect(authority: TrainControl, extent: Extent, track: Track): Findings {
  const signal = track.settings.signals.find(({ id }) => id === authority.signalId)
  if (!signal || authority.signalAspect !== ASPECT.restrictive || track.signOf(signal.faces) !== extent.sign) return
  const pastCm = extent.sign * ((extent.obstacleCm ?? extent.endCm) - track.exitCm(signal))
  if (pastCm <= 0) return
  const expected = `an MA that ends at signal ${hex(signal.id, 4)}, which it shows as restrictive`
  const rule = signal.overlapCm ? 'note-i' : 'note-c.2.red-signal'
  yield breach(rule, 'protectionOffsetCm', expected, `it runs ${pastCm} cm past the signal`)
}
