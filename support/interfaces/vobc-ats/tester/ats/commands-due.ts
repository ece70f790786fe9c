import type { Platform } from '../../../../line/settings'
import { DEFAULT_BYTE, DIRECTION, NO_ID, STANDSTILL, YES_NO } from '../../../gal/messages/codes'
import { destinationCode, DOOR_STRATEGY, NO_DESTINATION, NO_NUMBER } from '../../messages/codes'
import { type AtoCommand, TURNBACK_COMMAND } from '../../messages/from-ats'
import type { AtoStatus, TrainInformation } from '../../messages/from-vobc'
import { type AtsOptions, boundariesOn } from '../../settings'
import { idsOfPlatform } from './command-rules'
import type { Course } from './course'
import type { Orders } from './orders'

/** What Table 19 and its notes allow in each field of a train's command. A field that they leave open is left out. */

export type Allowed = readonly number[] | { not: readonly number[] }
export type Due = Partial<Record<keyof AtoCommand, Allowed>>

export interface Scene {
  ats: AtsOptions
  course: Course
  orders: Orders
  information: TrainInformation
  status?: AtoStatus
  frontCm: number
  /** The one that the maximum safe front is in. */
  platform?: Platform
  /** The ATS's last. */
  command: AtoCommand
}

const yesIf = (condition: boolean): number => YES_NO[condition ? 'yes' : 'no']

/** At the end of its trip a train may be given its next working. */
export function identity(scene: Scene): Due {
  const { train, hasTurned, stations, latest } = scene.course
  const [{ trip }, { lineNumber }] = [train, scene.ats]
  if (!trip) return { line: [lineNumber], serviceNumber: [NO_NUMBER], destination: [NO_DESTINATION] }
  if (hasTurned || (trip.turnback !== 'none' && isTurnbackSection(scene)) || (latest > 0 && latest >= stations.length))
    return { line: [lineNumber] }
  return {
    line: [lineNumber],
    serviceNumber: [trip.service],
    tripNumber: [trip.number],
    originLine: [trip.originLine ?? lineNumber],
    destinationLine: [trip.destinationLine ?? lineNumber],
    destination: [destinationCode(trip.destination)],
    plannedDirection: [DIRECTION[trip.direction]],
  }
}

function isTurnbackSection({ course, information }: Scene): boolean {
  const { sections } = course.train.placement.track.settings
  return sections.some(({ id, turnback }) => turnback && id === information.maxFrontSection)
}

/** The ATS may clear the unit together with the ATO status that gave it. */
export function unit({ ats, status, course }: Scene): Due {
  const { world, peer } = course.train
  const keptMs = Math.max(1.5 * peer.periodMs, (ats.statusTimeoutMs ?? 0) - peer.allowanceMs - peer.realignmentMs)
  if (status && world.clock.nowMs() - (course.statusAtMs ?? -Infinity) < keptMs)
    return { unitLine: [status.unitLine], unitNumber: [status.unitNumber] }
  const isUntold = course.statusAtMs === undefined && world.freshDevice
  return isUntold ? { unitLine: [NO_NUMBER], unitNumber: [NO_NUMBER] } : {}
}

export function nextAreas({ ats, course, frontCm }: Scene): Due {
  const { trip, placement } = course.train
  const { track, sign } = placement
  if (!trip) return { nextZc: [NO_ID], nextCi: [NO_ID], nextAts: [NO_ID] }
  if (course.hasTurned || ats.without.includes('nextAreas')) return {}
  const all = boundariesOn(ats, track)
  const ahead = track.ahead(all, frontCm, sign)
  const endCm = course.stations.at(-1)?.exitCm ?? frontCm
  const behind = all.filter((each) => sign * (frontCm - track.exitCm(each)) > 0)
  const due: Due = {}
  for (const key of ['nextZc', 'nextCi', 'nextAts'] as const) {
    const next = ahead.find((each) => each[key])
    // The profile does not say what lies further on, but only a train that turns back comes to an area behind it.
    const passed = trip.turnback === 'none' ? behind.flatMap((each) => each[key] ?? []) : []
    if (!next) due[key] = { not: passed }
    else if (sign * (endCm - track.exitCm(next)) > 0) due[key] = [next[key] ?? NO_ID]
  }
  return due
}

export function platformsAhead({ ats, course, orders }: Scene): Due {
  const { stations, earliest, latest, hasTurned } = course
  if (hasTurned || latest >= stations.length) return {}
  const calls = stations.flatMap(({ call }) => call ?? [])
  const idsOf = (list: typeof calls): number[] => list.flatMap(({ platform }) => idsOfPlatform(ats, platform))
  const next = calls.slice(earliest, latest + 1)
  const due: Due = { arrivalPlatform: idsOf(next) }
  if (ats.without.includes('skip')) return due
  const skipped = next.filter((call) => orders.isSkipped(call) !== false)
  const mayStop = next.some((call) => !orders.isSkipped(call))
  due.skip = [...(skipped.length > 0 ? [YES_NO.yes] : []), ...(mayStop ? [YES_NO.no] : [])]
  due.skipPlatform = [...idsOf(skipped), ...(mayStop ? [NO_ID] : [])]
  const sureStop = calls.findIndex((call, index) => index >= latest && orders.isSkipped(call) === false)
  if (sureStop >= 0)
    due.nextStopPlatform = idsOf(calls.slice(earliest, sureStop + 1).filter((call) => !orders.isSkipped(call)))
  const adjustments = next.flatMap(({ runAdjustment }) => runAdjustment ?? [])
  // The timetable's run times are not those of a run that a dispatcher's skip has changed.
  if (adjustments.length === next.length && !orders.hasSkips) due.runAdjustment = adjustments
  return due
}

export function dwell({ course, orders, information, platform }: Scene): Due {
  if (information.standstill !== STANDSTILL.stoppedOnMark) return { dwellS: [NO_NUMBER] }
  const call = course.stations.find((station) => station.platform === platform)?.call
  return call && !course.hasTurned && orders.isSkipped(call) === false ? { dwellS: { not: [NO_NUMBER] } } : {}
}

export function hold({ ats, orders, platform }: Scene): Due {
  const isHeld = platform ? orders.isHeld(platform.id) : false
  if (isHeld === undefined || ats.without.includes('hold')) return {}
  return { hold: [yesIf(isHeld)], holdPlatform: isHeld && platform ? idsOfPlatform(ats, platform.id) : [NO_ID] }
}

export function turnback(scene: Scene): Due {
  const { ats, course, platform } = scene
  const { trip } = course.train
  if (ats.without.includes('turnbackCommand')) return {}
  if (!platform) return isTurnbackSection(scene) ? {} : { turnback: [DEFAULT_BYTE] }
  if (!trip) return { turnback: [DEFAULT_BYTE] }
  const index = trip.calls.findIndex((call) => call.platform === platform.id)
  const planned = index === trip.calls.length - 1 ? trip.turnback : 'none'
  const mayChangeEnds = isTurnbackSection(scene) && planned !== 'beforePlatform' && trip.turnback !== 'none'
  return index < 0 || course.hasTurned || mayChangeEnds ? {} : { turnback: [TURNBACK_COMMAND[planned]] }
}

export function depot({ ats, course, information }: Scene): Due {
  const { trip } = course.train
  if (ats.without.includes('depotIndication')) return {}
  const isAsked = ats.transferTracks.some(
    ({ section, toDepot }) => section === information.maxFrontSection && DIRECTION[toDepot] === information.direction,
  )
  if (!isAsked || !trip) return { depot: [DEFAULT_BYTE] }
  return course.hasTurned ? {} : { depot: [yesIf(trip.returnsToDepot)] }
}

/** It may be for a platform that the train is in, or for one that the command names. */
export function doors({ ats, course, orders, information, platform, command }: Scene): Due {
  if (ats.without.includes('doorStrategy')) return {}
  const strategyAt = (id?: number): number => {
    const twoSided = id && ats.twoSidedPlatforms.find((each) => each.id === id || each.otherSide === id)
    return twoSided ? DOOR_STRATEGY[twoSided.doors] : DEFAULT_BYTE
  }
  const own = strategyAt(platform?.id)
  const named = [own, strategyAt(command.arrivalPlatform), strategyAt(command.nextStopPlatform)]
  const call = course.stations.find((station) => station.platform === platform)?.call
  const before = course.stop?.before
  const wasWithheld = before && before.doorStrategy !== own && strategyAt(before.arrivalPlatform) === own
  const isDue = wasWithheld && own !== DEFAULT_BYTE && !(call && orders.isSkipped(call) !== false)
  if (isDue) return { doorStrategy: [own] }
  const behind = strategyAt(course.train.placement.track.platformIn(information.minRearSection)?.id)
  return { doorStrategy: [...new Set([...named, behind, DEFAULT_BYTE])].sort() }
}
