import { type AtsOptions, boundariesOn, type Call, type NextArea, type Trip } from '../../settings'
import type { Platform } from '../../../../line/settings'
import { Track } from '../../../../line/track'
import { findMessage } from '../../../gal/messages/decode'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { NO_NUMBER } from '../../messages/codes'
import { ATO_COMMAND } from '../../messages/from-ats'
import { inconclusive, needLink, notRun } from '../../../../tester/outcome'
import { perScenario, type World } from '../../../../tester/world'
import { type PlayedTrain, playTrip, trainOf } from './played-train'

/** How close to a joint or a stopping point "just before" and "just past" are. */
export const JUST_CM = 100
const OFF_MARK_CM = 500

/** A section as the train meets it. Distances are where its maximum safe front is. */
export interface Stretch {
  entryCm: number
  exitCm: number
  /** Where the train stands in the middle of it. */
  markCm: number
}

export interface Station extends Stretch {
  platform: Platform
  /** Absent for an unplanned train. */
  call?: Call
}

/** The way ahead of the played train. Features call its platforms A, B, C…, from the one that the scenario is about. */
export class Journey {
  readonly stations: Station[]
  /** Where it comes into the area of the next ATS. */
  readonly handoverCm?: number
  /** The index of platform A. */
  first = 0

  constructor(readonly train: PlayedTrain) {
    const { placement, trip } = train
    this.stations = placement.track.settings.platforms
      .map((platform) => ({
        platform,
        call: trip?.calls.find((call) => call.platform === platform.id),
        ...this.stretchOf(platform.section),
      }))
      .filter(({ call, entryCm }) => (trip ? call : this.isAhead(entryCm)))
      .sort((a, b) => placement.sign * (a.entryCm - b.entryCm))
    const { track, frontCm, sign } = placement
    const handover = track
      .ahead(boundariesOn(train.world.profile.ats, track), frontCm, sign)
      .find((each) => each.nextAts)
    this.handoverCm = handover && track.exitCm(handover)
  }

  get peer(): GalPeer {
    return this.train.peer
  }

  /** The next section, if the train can enter it without leaving the ATS's area. */
  get nextStretch(): Stretch | undefined {
    const { sectionsAhead, sign } = this.train.placement
    const stretch = sectionsAhead[0] && this.stretchOf(sectionsAhead[0].id)
    return stretch && !(sign * (stretch.markCm - (this.handoverCm ?? NaN)) > 0) ? stretch : undefined
  }

  station(letter: string): Station {
    const index = this.first + letter.charCodeAt(0) - 'A'.charCodeAt(0)
    return this.stations[index] ?? notRun(`the profile has no platform ${index + 1} on the way of the train`)
  }

  isAhead(distanceCm: number): boolean {
    const { placement } = this.train
    return placement.sign * (distanceCm - placement.pointCm('maxFront')) > 0
  }

  stretchOf(section: number): Stretch {
    const { track, sign, lengthCm, uncertaintyCm } = this.train.placement
    const { entryCm, exitCm } = track.endsOf(section, sign)
    const spareCm = Math.max(1, Math.floor((sign * (exitCm - entryCm) - lengthCm) / 2) - uncertaintyCm)
    return { entryCm, exitCm, markCm: exitCm - sign * spareCm }
  }

  /** Runs to a distance beyond a place, with a stop at each planned call that it leaves behind on the way. */
  async runTo(placeCm: number, beyondCm = 0): Promise<void> {
    const { train } = this
    const { sign, track } = train.placement
    const targetCm = placeCm + sign * beyondCm
    if (!track.holds(targetCm)) notRun(`track "${track.settings.name}" ends too soon for this run`)
    for (const station of this.stations) {
      const isPassed = this.isAhead(station.entryCm) && sign * (targetCm - station.exitCm) > 0
      if (!isPassed || !station.call || station.call.skip) continue
      await this.stopAt(station)
      await train.world.sleep(train.peer.allowanceMs)
    }
    await train.runTo(targetCm)
  }

  async stopAt({ markCm }: Stretch, how: 'stoppedOnMark' | 'stoppedOffMark' = 'stoppedOnMark'): Promise<void> {
    await this.runTo(markCm, how === 'stoppedOnMark' ? 0 : -OFF_MARK_CM)
    this.train.standstill = how
  }

  /** The boundaries of one kind that the train has yet to cross on its way to its last call, nearest first. */
  boundariesAhead(key: NextArea): { atCm: number; id: number }[] {
    const { placement, world } = this.train
    const { track, sign } = placement
    const endCm = this.stations.at(-1)?.exitCm ?? placement.frontCm
    return track.ahead(boundariesOn(world.profile.ats, track), placement.pointCm('maxFront'), sign).flatMap((each) => {
      const [id, atCm] = [each[key], track.exitCm(each)]
      return id && sign * (endCm - atCm) > 0 ? [{ atCm, id }] : []
    })
  }

  /** Until the whole train is out of the platform, or as far as it can go without entering the next. */
  leave({ exitCm }: Stretch): Promise<void> {
    const { sign, lengthCm, uncertaintyCm, track } = this.train.placement
    const limits = [...this.stations.map(({ entryCm }) => entryCm), sign === 1 ? track.lengthCm : 0]
    const roomCm = limits.map((limitCm) => sign * (limitCm - exitCm) - JUST_CM).filter((cm) => cm > 0)
    return this.runTo(exitCm, Math.min(lengthCm + 2 * uncertaintyCm + JUST_CM, ...roomCm))
  }
}

export type Move = (journey: Journey, station: Station) => Promise<unknown>

/** What the played train can do at a platform, under the words that the features use. */
export const MOVES: Record<string, Move> = {
  approaches: (journey, { entryCm }) => journey.runTo(entryCm, -JUST_CM),
  enters: (journey, { entryCm }) => journey.runTo(entryCm, JUST_CM),
  'nears the mark of': (journey, { markCm }) => journey.runTo(markCm, -JUST_CM),
  'stops on the mark of': (journey, station) => journey.stopAt(station),
  'stops short of the mark of': (journey, station) => journey.stopAt(station, 'stoppedOffMark'),
  'dwells at': ({ train }) => train.world.sleep(train.peer.answerMs),
  'starts from': (journey, { markCm }) => journey.runTo(markCm),
  'passes the mark of': (journey, { markCm }) => journey.runTo(markCm, 1),
  'nears the end of': (journey, { exitCm }) => journey.runTo(exitCm, -1),
  'noses out of': (journey, { exitCm }) => journey.runTo(exitCm, JUST_CM),
  leaves: (journey, station) => journey.leave(station),
}

export const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

export const journeyOf = perScenario(async (world) => new Journey(await trainOf(world)))

/** A trip of the timetable, in its surroundings. */
type Planned = { trip: Trip; ats: AtsOptions; track: Track }

/** Gives the index of platform A among the trip's calls, or -1 when the trip is not of this kind. */
export interface TripKind {
  (planned: Planned): number
  /** Of several trips the one with the least is taken, and otherwise the first. */
  cost?(planned: Planned, first: number): number
}

/** Few calls lie before platform A. An order for a platform that some trip skips might end that skip for good. */
function soonest({ trip, ats }: Planned, first: number): number {
  const skipped = ats.timetable.flatMap(({ calls }) => calls.filter(({ skip }) => skip).map(({ platform }) => platform))
  return trip.calls.slice(first, first + 2).some(({ platform }) => skipped.includes(platform)) ? LETTERS.length : first
}

function withCalls(pattern: ('stop' | 'skip')[], fits = (_calls: Call[], _planned: Planned) => true): TripKind {
  return (planned) =>
    planned.trip.calls.findIndex((_, index) => {
      const calls = planned.trip.calls.slice(index, index + pattern.length)
      return pattern.every((kind, at) => calls[at]?.skip === (kind === 'skip')) && fits(calls, planned)
    })
}

function endingIn(turnback: Trip['turnback']): TripKind {
  return ({ trip }) => (trip.turnback === turnback ? trip.calls.length - 1 : -1)
}

function hasTwoSided(calls: Call[], { ats }: Planned): boolean {
  return calls.some(({ platform }) => ats.twoSidedPlatforms.some(({ id }) => id === platform))
}

function towardsDepot(returnsToDepot: boolean): TripKind {
  return ({ trip, ats, track }) => {
    const onTheWay = ats.transferTracks.some(
      ({ section, toDepot }) =>
        track.hasSection(section) && toDepot === trip.direction && section !== trip.start.section,
    )
    return onTheWay && trip.returnsToDepot === returnsToDepot ? 0 : -1
  }
}

function hasAtsBoundaryBetween(calls: Call[], { trip, ats, track }: Planned): boolean {
  const exits = calls.flatMap(({ platform }) => track.settings.platforms.filter(({ id }) => id === platform))
  const [nearCm = 0, farCm = 0] = exits.map(({ section }) => track.exitCm({ section, faces: trip.direction }))
  const boundaries = boundariesOn(ats, track).filter(({ nextAts }) => nextAts)
  const sign = track.signOf(trip.direction)
  return track.ahead(boundaries, nearCm, sign).some((boundary) => sign * (farCm - track.exitCm(boundary)) > 0)
}

/** Next to the platform lies neither a turnback track nor another platform, where the ATS has other things to say. */
function isOnOpenLine([call]: Call[], { track }: Planned): boolean {
  const { sections, platforms } = track.settings
  const index = sections.findIndex(({ id }) => id === platforms.find((each) => each.id === call?.platform)?.section)
  return [sections[index - 1], sections[index + 1]].every(
    (next) => next && !next.turnback && !track.platformIn(next.id),
  )
}

function hasOtherAdjustmentNext([call]: Call[], { trip: { calls } }: Planned): boolean {
  const [own, next] = calls.slice(calls.indexOf(call as Call)).map(({ runAdjustment }) => runAdjustment)
  return own !== undefined && next !== undefined && own !== next
}

function turnsOnTrack({ trip, track }: Planned): number {
  const hasTurnbackTrack = track.settings.sections.some(({ turnback }) => turnback)
  return hasTurnbackTrack && ['afterPlatform', 'unattended'].includes(trip.turnback) ? 0 : -1
}

function turnsOtherwise(planned: Planned): number {
  const { trip, track } = planned
  if (trip.turnback !== 'beforePlatform') return trip.turnback === 'unattended' ? turnsOnTrack(planned) : -1
  const isLastCall = (section: number): boolean => track.platformIn(section)?.id === trip.calls.at(-1)?.platform
  return track.settings.sections.some(({ id, turnback }) => turnback && isLastCall(id)) ? trip.calls.length - 1 : -1
}

export const TRIP_KINDS: Record<string, TripKind> = {
  'stops at a platform': withCalls(['stop']),
  'stops at a platform with open line on both sides': withCalls(['stop'], isOnOpenLine),
  'stops at a platform between two runs with different adjustments': withCalls(['stop'], hasOtherAdjustmentNext),
  'stops at two platforms': withCalls(['stop', 'stop']),
  'soon stops at two platforms': Object.assign(withCalls(['stop', 'stop']), { cost: soonest }),
  'stops, skips two platforms and stops twice': withCalls(['stop', 'skip', 'skip', 'stop', 'stop']),
  'stops on both sides of an ATS boundary': withCalls(['stop', 'stop'], hasAtsBoundaryBetween),
  'stops at a two-sided platform': withCalls(['stop'], hasTwoSided),
  'stops at two one-sided platforms': withCalls(['stop', 'stop'], (calls, planned) => !hasTwoSided(calls, planned)),
  'turns back before the platform': endingIn('beforePlatform'),
  'turns back after the platform': endingIn('afterPlatform'),
  'turns back unattended': endingIn('unattended'),
  'turns back on a turnback track': turnsOnTrack,
  'turns back on a turnback track, in a platform or unattended': Object.assign(turnsOtherwise, {
    cost: ({ trip }: Planned) => Number(trip.turnback === 'unattended'),
  }),
  'turns back with a VOBC at each end': (planned) => (planned.trip.rearId ? turnsOnTrack(planned) : -1),
  'ends at a platform, with a VOBC at each end': ({ trip }) =>
    trip.rearId && trip.turnback !== 'none' ? trip.calls.length - 1 : -1,
  'turns back after a platform that is not its first': ({ trip }) =>
    ['afterPlatform', 'unattended'].includes(trip.turnback) ? trip.calls.length - 2 : -1,
  'returns to the depot': towardsDepot(true),
  'passes a transfer track without returning to the depot': towardsDepot(false),
}

/** Puts a train of the timetable that is of this kind at its start, with a link. */
export async function beginTrip(
  world: World,
  kind: string,
  fits: TripKind,
  sending?: PlayedTrain['sending'],
): Promise<void> {
  const { ats, line } = world.profile
  const [best] = ats.timetable
    .map((trip) => ({ trip, ats, track: Track.named(line, trip.track) }))
    .map((planned) => ({ ...planned, first: fits(planned) }))
    .filter(({ first }) => first >= 0)
    .sort((a, b) => (fits.cost?.(a, a.first) ?? 0) - (fits.cost?.(b, b.first) ?? 0))
  const { trip, first } = best ?? notRun(`the profile's timetable has no train that ${kind}`)
  const train = await playTrip(world, trip)
  ;(await journeyOf(world)).first = first
  needLink(await train.establish(sending))
  const isPlanned = (frame: GalFrame): boolean => {
    const { serviceNumber = NO_NUMBER, tripNumber } = findMessage(frame, ATO_COMMAND) ?? {}
    return serviceNumber !== NO_NUMBER || tripNumber === trip.number
  }
  if (await train.peer.next(isPlanned)) return
  inconclusive(`the ATS gives the train no service number: check that trip ${trip.number} is loaded and assigned to it`)
}
