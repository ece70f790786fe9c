import { z } from 'zod'
import {
  choice,
  type Complain,
  durationMs,
  endpoint,
  flag,
  identifier,
  integer,
  scalar,
  settings,
  text,
} from '../../common/settings'
import { hex, suggestion } from '../../common/text'
import { Track } from '../../line/track'
import type { GalLinkSettings } from '../gal/settings/link'
import { checkPosition, type Direction, direction, type LineSettings, position } from '../../line/settings'
import type { TrainSettings } from '../../line/trains'
import { DOOR_STRATEGY } from './messages/codes'

const lineNumber = integer(0, 0xfffe)

/** A platform that a planned train comes to. An ATS that regulates the values by itself leaves them out. */
const call = settings({
  platform: identifier,
  skip: flag.default(false),
  dwellMs: durationMs(2000).optional(),
  /** For the run that leads to this platform. */
  runAdjustment: integer(0, 0xfffe).optional(),
})
export type Call = z.output<typeof call>

const trip = settings({
  train: identifier,
  rearId: identifier.optional(),
  unit: integer(1, 999),
  track: text,
  direction,
  start: position,
  service: integer(0, 0xfffe),
  number: integer(1, 9999),
  destination: text.regex(/^[!-~]{1,4}$/, 'expected one to four ASCII characters'),
  originLine: lineNumber.optional(),
  destinationLine: lineNumber.optional(),
  calls: z.array(call).default([]),
  /** At the last call. */
  turnback: choice(['none', 'beforePlatform', 'afterPlatform', 'unattended']).default('none'),
  returnsToDepot: flag.default(false),
})
export type Trip = z.output<typeof trip>

/** A train running the way it `faces` enters another area as it leaves `section`. */
const boundary = settings({
  section: identifier,
  faces: direction,
  nextCi: identifier.optional(),
  nextAts: identifier.optional(),
  /** Where a VOBC under test calls the next ATS. */
  address: endpoint.optional(),
  addressB: endpoint.optional(),
  /** That of the first ATS when absent. */
  dataVersion: integer(0, 0xffffffff).optional(),
})

const twoSidedPlatform = settings({
  id: identifier,
  otherSide: identifier.optional(),
  doors: choice(Object.keys(DOOR_STRATEGY) as (keyof typeof DOOR_STRATEGY)[]),
})

const utcOffsetMs = scalar('hours and minutes from UTC, such as "+08:00"', (written) => {
  const [, sign, hours, minutes] = /^([+-])(0?\d|1[0-4]):([0-5]\d)$/.exec(written) ?? []
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : undefined
})

export const FUNCTIONS = [
  'skip',
  'hold',
  'turnbackCommand',
  'depotIndication',
  'doorStrategy',
  'nextAreas',
  'unattendedTurnbackState',
] as const
export type AtsFunction = (typeof FUNCTIONS)[number]

/** What either end of the VOBC–ATS link is configured with. */
export const atsOptions = settings({
  lineNumber: lineNumber.default(1),
  utcOffsetMs: utcOffsetMs.default(8 * 3_600_000),
  ntpPort: integer(1, 65_535).optional(),
  /** In place of `ntpPort`, for a bench on which the link's port changes. */
  ntpPortAboveLink: integer(1, 31).optional(),
  statusTimeoutMs: durationMs(500).optional(),
  /** For a VOBC under test: a run adjustment that it can carry out, and the doors that open at its platform. */
  runAdjustment: integer(0, 0xfffe).optional(),
  platformSide: choice(['left', 'right']).default('left'),
  /** Functions that the project has agreed not to use. Their fields stay default. */
  without: z.array(choice(FUNCTIONS)).default([]),
  turnback: z.array(choice(['shared', 'separate'])).default(['shared', 'separate']),
  boundaries: z.array(boundary).default([]),
  twoSidedPlatforms: z.array(twoSidedPlatform).default([]),
  transferTracks: z.array(settings({ section: identifier, toDepot: direction })).default([]),
  timetable: z.array(trip).default([]),
})
export type AtsOptions = z.output<typeof atsOptions>

export type NextArea = 'nextZc' | 'nextCi' | 'nextAts'
export type AreaBoundary = { section: number; faces: Direction } & Partial<Record<NextArea, number>>

/** Of ZC, CI and ATS areas alike. */
export function boundariesOn(ats: AtsOptions, track: Track): AreaBoundary[] {
  return [...track.settings.boundaries, ...ats.boundaries].filter(({ section }) => track.hasSection(section))
}

/** The first ATS boundary on a track, and the link beyond it where the profile gives its address. */
export function atsHandover(
  ats: AtsOptions,
  track: Track,
  first: GalLinkSettings,
): { atCm: number; faces: Direction; nextLink?: GalLinkSettings } | undefined {
  const found = ats.boundaries.find(({ nextAts, section }) => nextAts && track.hasSection(section))
  if (!found?.nextAts) return undefined
  const { faces, address, addressB, nextAts: waysideId, dataVersion = first.dataVersion } = found
  return {
    atCm: track.exitCm(found),
    faces,
    nextLink: address && { ...first, address, addressB, standby: undefined, waysideId, dataVersion },
  }
}

export function ntpPortOf({ ntpPort, ntpPortAboveLink }: AtsOptions, linkPort: number): number | undefined {
  return ntpPortAboveLink === undefined ? ntpPort : linkPort + ntpPortAboveLink
}

export function checkAts(
  ats: AtsOptions,
  line: LineSettings | undefined,
  trains: TrainSettings[],
  complain: Complain,
): void {
  const tracks = line?.tracks ?? []
  const names = tracks.map(({ name }) => name)
  const isAmong = (kind: 'sections' | 'platforms', id: number): boolean =>
    tracks.some((track) => track[kind].some((item) => item.id === id))
  if (ats.ntpPort && ats.ntpPortAboveLink) complain(['ats', 'ntpPort'], 'give this or "ntpPortAboveLink", not both')
  for (const key of ['boundaries', 'transferTracks'] as const) {
    ats[key].forEach(({ section }, index) => {
      if (!isAmong('sections', section)) complain(['ats', key, index], `the line has no section ${hex(section, 4)}`)
    })
  }
  ats.twoSidedPlatforms.forEach(({ id }, index) => {
    if (!isAmong('platforms', id))
      complain(['ats', 'twoSidedPlatforms', index], `the line has no platform ${hex(id, 4)}`)
  })
  const ids = new Set(trains.flatMap(({ id, rearId }) => [id, rearId]))
  ats.timetable.forEach((planned, index) => {
    const path = ['ats', 'timetable', index]
    for (const id of planned.rearId ? [planned.train, planned.rearId] : [planned.train]) {
      if (ids.has(id))
        complain(path, `the id ${hex(id, 4)} is used twice; the trains under "trains" are the unplanned ones`)
      ids.add(id)
    }
    const track = tracks.find(({ name }) => name === planned.track)
    if (track) return checkTrip(planned, new Track(track), trains[0], path, complain)
    complain([...path, 'track'], `the line has no track "${planned.track}".${suggestion(planned.track, names)}`)
  })
}

function checkTrip(
  planned: Trip,
  track: Track,
  train: TrainSettings | undefined,
  path: (string | number)[],
  complain: Complain,
): void {
  checkPosition(track.settings, planned.start, [...path, 'start'], complain)
  const frontCm = track.distanceCm(planned.start)
  if (frontCm === undefined || !train) return
  const sign = track.signOf(planned.direction)
  let reachedCm = frontCm + sign * train.uncertaintyCm
  if (!track.holds(reachedCm) || !track.holds(frontCm - sign * (train.lengthCm + train.uncertaintyCm))) {
    complain([...path, 'start'], 'a train with its front here reaches beyond the end of the track')
  }
  planned.calls.forEach(({ platform: id }, index) => {
    const place = [...path, 'calls', index]
    const platform = track.settings.platforms.find((each) => each.id === id)
    if (!platform) return complain(place, `track "${planned.track}" has no platform ${hex(id, 4)}`)
    if (!track.hasSection(platform.section)) return
    const { entryCm, exitCm } = track.endsOf(platform.section, sign)
    if (sign * (entryCm - reachedCm) <= 0)
      complain(place, 'this platform does not lie beyond the start and the calls before it')
    reachedCm = exitCm
  })
}
