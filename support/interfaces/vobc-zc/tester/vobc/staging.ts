import { STANDSTILL } from '../../../gal/messages/codes'
import { CHANGE_ENDS, RELEASE_BRAKE } from '../../../gal/operations/onboard'
import type { Signal } from '../../../../line/settings'
import { authorityValidityMs } from '../../settings/vobc'
import { heard } from '../../../gal/tester/heard'
import { CheckFailed, inconclusive, needLink, notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import { type Limit, limitAt, limitOf, MARGIN_CM, shortOf, type Span } from './authority'
import { driveAt, selectMode, speedingUpMs, USUAL_SELECTION } from './driver'
import { isAtCbtc, isBraked, reportWhere } from './messages'
import { leaveStart } from './placing'
import { type PlayedZc, zcOf } from './played-zc'

/** Brings the train and its authority into the state that a scenario needs, and back. */

/** T/CAMET 04018.1 7.5.1 b) and c). */
export const PROCESSING_MS = 750

/** How long a braked train may take to stop. */
export const STOPPING_MS = 20_000

/** How far a train stands before the signal or the point that a scenario is about. */
export const CREEP_BEFORE_CM = 1000
const STANDS_AT_SIGNAL_CM = 10_000
/** Above the 2 km/h to which speed has to be resolved, and well under the 5 km/h at which rolling back is braked. */
const ROLLING_CM_PER_S = 60

export const cmPerS = (speedKmPerH: number): number => Math.round(speedKmPerH / 0.036)

export function validityMs({ world, peer }: PlayedZc): number {
  return authorityValidityMs(world.profile.vobc, peer.link)
}

/** For how long after the ZC has stopped renewing an authority no VOBC can take it for expired. */
export function certainValidityMs(zc: PlayedZc): number {
  const { periodMs, allowanceMs } = zc.peer
  const certainMs = validityMs(zc) - periodMs - allowanceMs
  if (certainMs < allowanceMs)
    inconclusive('the cycles and the tolerance leave no time in which the authority is valid')
  return certainMs
}

export const nextSignal = ({ train }: PlayedZc): Signal =>
  train.signalsAhead[0] ?? notRun("the profile's track has no signal ahead of the train")

export const signalCm = (world: World): number =>
  Placement.at(world, 'start').track.exitCm(firstSignalWithOverlap(world))

/** A point with a signal beyond it, and none just before it. */
export function pointBeforeSignalCm(world: World): number {
  const { track, sign, uncertaintyCm } = Placement.at(world, 'start')
  const found = track.settings.points
    .map(({ toe }) => track.distanceCm(toe) ?? NaN)
    .find((toeCm) => {
      const [signal] = track.ahead(track.settings.signals, toeCm - sign * (CREEP_BEFORE_CM + 2 * uncertaintyCm), sign)
      return signal && sign * (track.exitCm(signal) - toeCm) > 0
    })
  return found ?? notRun("the profile's track has no point with a signal beyond it")
}

export function boundaryCm({ track, train, world }: PlayedZc): number {
  const boundary = track.settings.boundaries.find(
    ({ nextZc, faces }) => nextZc === world.profile.vobc.nextZc?.waysideId && track.signOf(faces) === train.sign,
  )
  return track.exitCm(boundary ?? notRun('the profile\'s track has no boundary towards "vobc.nextZc"'))
}

export function firstSignalWithOverlap(world: World): Signal {
  const { track, frontCm, sign } = Placement.at(world, 'start')
  const signal = track.ahead(track.settings.signals, frontCm, sign).find(({ overlapCm }) => overlapCm)
  return signal ?? notRun("the profile's track has no signal with an overlap ahead of the train")
}

export function firstPlatformWith(world: World, equipment: 'psd' | 'esb'): Span {
  const { track, frontCm, sign } = Placement.at(world, 'start')
  const [first] = track.settings.platforms
    .filter((platform) => platform[equipment])
    .map(({ section }) => track.endsOf(section, sign))
    .filter(({ exitCm }) => sign * (exitCm - frontCm) > 0)
    .sort((a, b) => sign * (a.entryCm - b.entryCm))
  return first ?? notRun(`the profile's track has no platform with "${equipment}" ahead of the train`)
}

/** Facing the depot. */
export function onTransferTrack(world: World): Placement {
  const start = Placement.at(world, 'start')
  const { track } = start
  const transfer = world.profile.ats.transferTracks.find(({ section }) => track.hasSection(section))
  if (!transfer) return notRun("the profile has no transfer track on the train's track")
  const { fromCm, toCm } = track.spanOf(transfer.section)
  const heading = track.signOf(transfer.toDepot) === start.sign ? start : start.reversed()
  return heading.movedTo(
    Math.round((fromCm + toCm + heading.sign * Math.min(heading.lengthCm, (toCm - fromCm) / 2)) / 2),
  )
}

/** From now on the authority ends here, wherever the train goes. */
export function endAuthority(zc: PlayedZc, limit: Limit): void {
  if (!zc.track.holds(limit.protectionCm)) notRun("the profile's track is too short for the authority that is needed")
  zc.plan.limit = () => limit
}

function beyondSignal({ train, track, world }: PlayedZc, withObstacle: boolean): Limit {
  const later = train.signalsAhead.slice(train.signalsAhead.indexOf(firstSignalWithOverlap(world)) + 1)
  const second = later.find(({ overlapCm }) => overlapCm)
  const further = limitAt(train, second)
  if (withObstacle && further.obstacleCm === undefined)
    notRun("the profile's track has no second signal with an overlap")
  return !withObstacle && later[0] ? shortOf(train, track.exitCm(later[0])) : further
}

/** A VOBC may forbid a start towards a closed signal (T/CAMET 04018.1 8.6.1). */
export function openSignalAtTrain(zc: PlayedZc): void {
  const { train, track, report, world } = zc
  const [signal] = train.signalsAhead
  if (!signal) return
  const signalCm = track.exitCm(signal)
  const hasTrackBeyond = track.holds(signalCm + train.sign * 3 * MARGIN_CM)
  const isOnMark = report?.standstill === STANDSTILL.stoppedOnMark || world.bench.last(CHANGE_ENDS)
  if ((isOnMark || train.aheadCm(signalCm) < STANDS_AT_SIGNAL_CM) && hasTrackBeyond) reachBeyond(zc, signalCm)
}

/** Ways of ending the authority. "The signal" is the first with an overlap. */
export const SIGNAL_ENDS: Readonly<Record<string, (zc: PlayedZc) => void>> = {
  'at the next signal': (zc) => endAuthority(zc, limitAt(zc.train, nextSignal(zc))),
  'beyond any signal that the train stands at': openSignalAtTrain,
  'short of the signal': (zc) => endAuthority(zc, shortOf(zc.train, signalCm(zc.world))),
  "in the signal's overlap": (zc) => endAuthority(zc, limitAt(zc.train, firstSignalWithOverlap(zc.world))),
  'beyond the signal, with an obstacle': (zc) => endAuthority(zc, beyondSignal(zc, true)),
  'beyond the signal, without an obstacle': (zc) => endAuthority(zc, beyondSignal(zc, false)),
}

/** Sets routes until the authority passes a place. */
export function reachBeyond(zc: PlayedZc, placeCm: number): void {
  const { train } = zc
  const passes = ({ obstacleCm, protectionCm }: Limit): boolean =>
    train.aheadCm(obstacleCm ?? protectionCm, placeCm) > MARGIN_CM
  const limits = [
    limitOf(zc.plan, train),
    ...[...train.signalsAhead, undefined].map((signal) => limitAt(train, signal)),
  ]
  endAuthority(zc, limits.find(passes) ?? notRun("the profile's track is too short for the authority that is needed"))
}

/** Has the driver release the brake if it is applied. Without that operation the scenario cannot be run. */
export async function ensureUnbraked(zc: PlayedZc): Promise<void> {
  const { world, peer } = zc
  const unbraked = reportWhere((report) => !isBraked(report))
  if (await peer.next(unbraked, world.offers(RELEASE_BRAKE) ? peer.allowanceMs : peer.answerMs)) return
  await world.call(RELEASE_BRAKE, {})
  await zc.expectReport('the brake released', ['brakeState'], (report) => !isBraked(report))
}

/** CBTC level needs a ZC, which the suite plays too on the other links where the profile has that one. */
export const hasZc = (world: World): boolean => world.profile.links['vobc-zc'] !== undefined

export async function establishAtCbtc(world: World): Promise<void> {
  const zc = await zcOf(world)
  needLink(await zc.establish())
  await bringToCbtc(zc)
}

/** For the other links: sets the ZC's up unless it is, and brings a train that was placed since to CBTC level again. */
export async function keepAtCbtc(world: World): Promise<void> {
  const zc = await zcOf(world)
  await (zc.report ? bringToCbtc(zc) : establishAtCbtc(world)).catch((error: unknown) => {
    // That is no part of what a step on another link judges.
    if (error instanceof CheckFailed) inconclusive(`CBTC level was not reached: ${error.message}`)
    throw error
  })
}

/** Has the driver confirm the upgrade and release the brake, where the VOBC waits for that. */
export async function bringToCbtc(zc: PlayedZc): Promise<void> {
  // A VOBC may still be at CBTC level from an earlier link, without an authority.
  await letAuthorityArrive(zc)
  if (!(await zc.peer.next(reportWhere(isAtCbtc)))) {
    await selectMode(zc.world, USUAL_SELECTION)
    await zc.expectReport('CBTC level', ['controlLevel', 'drivingMode'], isAtCbtc)
  }
  await ensureUnbraked(zc)
}

/** Waits until the VOBC has echoed the authority as it is now planned, and has had the time to process it. */
export async function letAuthorityArrive({ world, peer }: PlayedZc): Promise<void> {
  await heard(peer)
  await world.sleep(PROCESSING_MS)
}

export async function drive(zc: PlayedZc, speedCmPerS: number): Promise<void> {
  leaveStart(zc.world)
  await driveAt(zc.world, speedCmPerS)
  zc.startingMs = zc.peer.answerMs + speedingUpMs(speedCmPerS)
}

/** Slowly enough that the reports show it well before the allowance is used up. */
export const rollingBackCmPerS = ({ world, peer }: PlayedZc): number =>
  -Math.ceil(Math.min(ROLLING_CM_PER_S, (250 * world.profile.vobc.rollbackAllowedCm) / peer.allowanceMs))

/** How long the train takes to the end of its authority. The standard does not say where it calls or leaves a ZC. */
export const runMs = (zc: PlayedZc): number =>
  travelMs(zc, zc.train.aheadCm(limitOf(zc.plan, zc.train).protectionCm), zc.report?.speedCmPerS ?? 0)

/** A generous time for a distance, since a VOBC may hold the train well under the speed that the driver wants. */
export function travelMs({ peer }: PlayedZc, distanceCm: number, speedCmPerS: number): number {
  return peer.answerMs + Math.ceil((3000 * Math.abs(distanceCm)) / Math.max(1, speedCmPerS))
}
