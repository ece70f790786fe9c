import { DRIVE_TRAIN, PLACE_TRAIN, RELEASE_BRAKE, SELECT_MODE } from '../../bench/control/operations/onboard'
import type { Platform, Signal } from '../../bench/profile/line'
import { authorityValidityMs } from '../../bench/profile/vobc'
import { inconclusive, notRun } from '../outcome'
import { Placement } from '../placement'
import type { World } from '../world'
import { type Limit, limitAt, limitOf, MARGIN_CM, platformEndsCm } from './authority'
import { isAtCbtc, isBraked, reportWhere } from './messages'
import { type PlayedZc, zcOf } from './played-zc'

/** Brings the train and its authority into the state that a scenario needs, and back. */

/** A bench gets a train up to speed at least this fast. */
const SLOWEST_RATE_CM_PER_S2 = 30

/** How long a braked train may take to stop. */
export const STOPPING_MS = 20_000

export const cmPerS = (speedKmPerH: number): number => Math.round(speedKmPerH / 0.036)

export function validityMs({ world, peer }: PlayedZc): number {
  return authorityValidityMs(world.profile.vobc, peer.link)
}

const placedAt = (): { placement?: Placement } => ({})

/** Where the bench has stood the train. */
export function placementOf(world: World): Placement {
  return world.once(placedAt).placement ?? Placement.at(world, 'start')
}

function callPlaceTrain(world: World, { track, frontCm, sign }: Placement): Promise<unknown> {
  return world.call(PLACE_TRAIN, { front: track.positionAt(frontCm), direction: track.directionOf(sign) })
}

const returnsHome = (world: World): void => {
  if (world.freshDevice || !world.offers(PLACE_TRAIN)) return
  world.atEnd(() => callPlaceTrain(world, Placement.at(world, 'start')))
}

export async function placeTrain(world: World, placement: Placement): Promise<void> {
  if (!placement.fitsTrack) notRun("the profile's track has no room for the train where this scenario needs it")
  await callPlaceTrain(world, placement)
  world.once(placedAt).placement = placement
  world.once(returnsHome)
}

/** Stands the train with its maximum safe front that far short of a place, facing the usual way. */
export function placeShortOf(world: World, placeCm: number, distanceCm: number): Promise<void> {
  const start = Placement.at(world, 'start')
  return placeTrain(world, start.movedTo(placeCm - start.sign * (distanceCm + start.uncertaintyCm)))
}

export function firstSignalWithOverlap(world: World): Signal {
  const { track, frontCm, sign } = Placement.at(world, 'start')
  const signal = track.ahead(track.settings.signals, frontCm, sign).find(({ overlapCm }) => overlapCm)
  return signal ?? notRun("the profile's track has no signal with an overlap ahead of the train")
}

export function firstPlatformWith(
  world: World,
  equipment: 'psd' | 'esb',
): { platform: Platform; endsCm: [number, number] } {
  const { track, frontCm, sign } = Placement.at(world, 'start')
  const [first] = track.settings.platforms
    .map((platform) => ({ platform, endsCm: platformEndsCm(track, sign, platform) }))
    .filter(({ platform, endsCm }) => platform[equipment] && sign * (endsCm[1] - frontCm) > 0)
    .sort((a, b) => sign * (a.endsCm[0] - b.endsCm[0]))
  return first ?? notRun(`the profile's track has no platform with "${equipment}" ahead of the train`)
}

/** From now on the authority ends here, wherever the train goes. */
export function endAuthority(zc: PlayedZc, limit: Limit): void {
  if (!zc.track.holds(limit.protectionCm)) notRun("the profile's track is too short for the authority that is needed")
  zc.plan.limit = () => limit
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

export async function establishAtCbtc(world: World): Promise<void> {
  const zc = await zcOf(world)
  const problem = await zc.establish()
  if (problem) inconclusive(`no working link: ${problem}`)
  await bringToCbtc(zc)
}

/** Has the driver confirm the upgrade and release the brake, where the VOBC waits for that. */
export async function bringToCbtc(zc: PlayedZc): Promise<void> {
  if (!(await zc.peer.next(reportWhere(isAtCbtc)))) {
    await zc.world.call(SELECT_MODE, { level: 'CBTC', mode: 'CM' })
    await zc.expectReport('CBTC level', ['controlLevel', 'drivingMode'], isAtCbtc)
  }
  await ensureUnbraked(zc)
}

/** Waits until the VOBC has had the authority as it is now planned. */
export function letAuthorityArrive({ world, peer }: PlayedZc): Promise<void> {
  return world.sleep(peer.periodMs + peer.allowanceMs)
}

const stopsAtEnd = (world: World): void => {
  world.once(returnsHome)
  if (!world.freshDevice) world.atEnd(() => world.call(DRIVE_TRAIN, { speedCmPerS: 0 }))
}

/** Gives how long the bench may take to reach the speed. */
export async function drive(zc: PlayedZc, speedCmPerS: number): Promise<number> {
  await zc.world.call(DRIVE_TRAIN, { speedCmPerS })
  zc.world.once(stopsAtEnd)
  return zc.peer.answerMs + Math.ceil((1000 * Math.abs(speedCmPerS)) / SLOWEST_RATE_CM_PER_S2)
}

/** A generous time for a distance, since a VOBC may hold the train well under the speed that the driver wants. */
export function travelMs({ peer }: PlayedZc, distanceCm: number, speedCmPerS: number): number {
  return peer.answerMs + Math.ceil((3000 * Math.abs(distanceCm)) / Math.max(1, speedCmPerS))
}
