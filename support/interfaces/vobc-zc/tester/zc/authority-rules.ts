import type { ZcOptions } from '../../settings/zc'
import type { Sign, Track } from '../../../../line/track'
import { hex } from '../../../../common/text'
import { ASPECT, DEFAULT_BYTE, DIRECTION, NO_ID, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import type { PositionReport } from '../../messages/from-vobc'
import { OVERLAP, type TrainControl } from '../../messages/from-zc'

const TABLE_4 = '04011.2:5.4.2.1.table4'
const NO_ROLLBACK = 0xffff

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
  const startCm = track.distanceCm({ section: authority.startSection, offsetCm: authority.startOffsetCm })
  const endCm = track.distanceCm({ section: authority.protectionSection, offsetCm: authority.protectionOffsetCm })
  const obstacleCm = track.distanceCm({ section: authority.obstacleSection, offsetCm: authority.obstacleOffsetCm })
  if (startCm === undefined) return undefined
  return {
    sign,
    startCm,
    endCm: endCm ?? (sign === 1 ? track.lengthCm : 0),
    obstacleCm,
    leavesTrack: endCm === undefined,
  }
}

export function covers({ sign, startCm, endCm }: Extent, atCm: number): boolean {
  return sign * (atCm - startCm) >= 0 && sign * (endCm - atCm) >= 0
}

type Findings = Generator<AuthorityFinding>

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
    yield { requirement: `${TABLE_4}.direction`, field: 'direction', expected, observed: 'the opposite direction' }
    return
  }
  yield* checkObstacle(authority, extent, context.track)
  yield* checkPoints(authority, extent, context.track)
  yield* checkPlatforms(authority, extent, context.track)
  yield* checkRestrictions(authority, extent, context.track)
  yield* checkBoundary(authority, extent, context.track)
  yield* checkAspect(authority, extent, context.track)
}

function* checkOptions(authority: TrainControl, options: ZcOptions): Findings {
  const absent = [
    [options.stopGuarantee, 'guaranteeRequest', YES_NO.no, `${TABLE_4}.no-guarantee`, 'stop guarantee'],
    [options.emergencyBrakeCommand, 'emergencyBrake', YES_NO.no, `${TABLE_4}.note-h.2`, 'emergency brake command'],
    [options.destinationAttribute, 'destination', DEFAULT_BYTE, `${TABLE_4}.destination`, 'destination attribute'],
  ] as const
  for (const [offered, field, value, requirement, name] of absent) {
    if (offered || authority[field] === value) continue
    const expected = `${hex(value)}, as the profile declares no ${name} function`
    yield { requirement, field, expected, observed: hex(authority[field]) }
  }
}

function* checkOffsets(authority: TrainControl, track: Track): Findings {
  for (const point of ['start', 'protection', 'obstacle'] as const) {
    const [section, offsetCm] = [authority[`${point}Section`], authority[`${point}OffsetCm`]]
    if (point !== 'obstacle' && section === NO_ID) {
      yield {
        requirement: TABLE_4,
        field: `${point}Section`,
        expected: `a section for the ${point}`,
        observed: 'the id 0',
      }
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
  const startCm = track.distanceCm({ section: authority.startSection, offsetCm: authority.startOffsetCm })
  const placeOf = (report: PositionReport): { rearCm: number; sign: Sign; limitCm: number } | undefined => {
    const rearCm = track.distanceCm({ section: report.minRearSection, offsetCm: report.minRearOffsetCm })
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
  yield {
    requirement: `${TABLE_4}.note-b.1`,
    field: 'startOffsetCm',
    expected: `an MA start 0..${latest.limitCm} cm behind the minimum safe rear`,
    observed:
      behindCm === undefined
        ? 'a start off the track'
        : `${Math.abs(behindCm)} cm ${behindCm < 0 ? 'ahead of' : 'behind'} it`,
  }
}

function* checkSignalEcho({ signalId }: TrainControl, { reports }: AuthorityContext): Findings {
  // A default is not processed, so after one the ZC may send whatever it had.
  if (reports.length === 0 || reports.some((report) => report.signalId === signalId || report.signalId === NO_ID))
    return
  const expected = `the signal ID that the train sent, ${hex(reports.at(-1)?.signalId ?? 0, 4)}`
  yield { requirement: `${TABLE_4}.signal`, field: 'signalId', expected, observed: hex(signalId, 4) }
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
  const finding = { requirement: `${TABLE_4}.note-d`, field: 'points' } as const
  const known = track.settings.points.map((point) => ({ ...point, atCm: track.distanceCm(point.toe) ?? NaN }))
  for (const { id, atCm, lies } of known) {
    const listed = points.find((point) => point.id === id)
    const name = `point ${hex(id, 4)}`
    const atAnEnd = atCm === extent.startCm || atCm === extent.endCm
    if (covers(extent, atCm) && !listed && !atAnEnd && !extent.leavesTrack) {
      yield { ...finding, expected: `${name}, whose toe lies within the MA`, observed: 'it is not listed' }
    } else if (listed && !covers(extent, atCm)) {
      yield {
        ...finding,
        expected: 'only points within the MA',
        observed: name,
        interpretation: 'items-outside-authority',
      }
    } else if (listed && listed.state !== POINT_STATE[lies] && !extent.leavesTrack) {
      yield { ...finding, expected: `${name} lying ${lies}`, observed: `state ${hex(listed.state)}` }
    }
  }
  const along = points.flatMap(({ id }) =>
    known.filter((point) => point.id === id).map(({ atCm }) => extent.sign * atCm),
  )
  if (along.some((atCm, index) => atCm < (along[index - 1] ?? atCm))) {
    const observed = `the order ${points.map(({ id }) => hex(id, 4)).join(', ')}`
    yield { ...finding, expected: 'points in order from the MA start to the protection point', observed }
  }
}

function* checkPlatforms(authority: TrainControl, extent: Extent, track: Track): Findings {
  for (const platform of extent.leavesTrack ? [] : track.settings.platforms) {
    const { fromCm, toCm } = track.spanOf(platform.section)
    if (!covers(extent, fromCm) || !covers(extent, toCm)) continue
    for (const kind of ['psd', 'esb'] as const) {
      const id = platform[kind]
      if (id === undefined || authority[`${kind}s`].some((listed) => listed.id === id)) continue
      const expected = `${kind.toUpperCase()} ${hex(id, 4)}, whose platform lies within the MA`
      yield { requirement: `${TABLE_4}.${kind}`, field: `${kind}s`, expected, observed: 'it is not listed' }
    }
  }
}

function* checkRestrictions({ restrictions }: TrainControl, extent: Extent, track: Track): Findings {
  const broken = (note: string, expected: string, index: number): AuthorityFinding => ({
    requirement: `${TABLE_4}.note-f.${note}`,
    field: 'restrictions',
    expected,
    observed: `restriction ${index + 1} is not`,
  })
  const { sign } = extent
  let previous: { fromCm: number; toCm: number } | undefined
  for (const [index, item] of restrictions.entries()) {
    const fromCm = track.distanceCm({ section: item.fromSection, offsetCm: item.fromOffsetCm })
    const toCm = track.distanceCm({ section: item.toSection, offsetCm: item.toOffsetCm })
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
  const nextZc = { requirement: `${TABLE_4}.next-zc`, field: 'nextZcId', observed: hex(nextZcId, 4) } as const
  if (boundary && beyondCm >= 0 && nextZcId !== boundary.nextZc) {
    yield { ...nextZc, expected: `next ZC ${hex(boundary.nextZc, 4)}, as the MA reaches its boundary` }
  } else if (beyondCm < 0 && nextZcId !== NO_ID) {
    yield {
      ...nextZc,
      expected: 'the default next ZC, as the MA ends short of any boundary',
      interpretation: 'early-next-zc',
    }
  }
  if (beyondCm < 0 && zcDelayMs !== 0) {
    const expected = 'a ZC to ZC delay of 0, as the MA crosses no boundary'
    yield { requirement: `${TABLE_4}.note-g`, field: 'zcDelayMs', expected, observed: `${zcDelayMs} ms` }
  }
}

function* checkAspect(authority: TrainControl, extent: Extent, track: Track): Findings {
  const signal = track.settings.signals.find(({ id }) => id === authority.signalId)
  if (!signal || authority.signalAspect !== ASPECT.restrictive || track.signOf(signal.faces) !== extent.sign) return
  const pastCm = extent.sign * ((extent.obstacleCm ?? extent.endCm) - track.exitCm(signal))
  if (pastCm <= 0) return
  yield {
    requirement: signal.overlapCm ? `${TABLE_4}.note-i` : `${TABLE_4}.note-c.2.red-signal`,
    field: 'protectionOffsetCm',
    expected: `an MA that ends at signal ${hex(signal.id, 4)}, which it shows as restrictive`,
    observed: `it runs ${pastCm} cm past the signal`,
  }
}
