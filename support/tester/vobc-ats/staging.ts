import { PLACE_TRAIN, READ_DISPLAY, SELECT_MODE } from '../../bench/control/operations/onboard'
import type { AtsIndication } from '../../bench/control/operations/onboard-ats'
import type { Platform } from '../../bench/profile/line'
import { required } from '../../common/errors'
import { DRIVING_MODE } from '../../wire/gal/codes'
import { findMessage } from '../../wire/gal/decode'
import { TRAIN_INFORMATION } from '../../wire/vobc-ats/from-vobc'
import { check, inconclusive, notRun } from '../outcome'
import { Placement } from '../placement'
import { establishAtCbtc, placementOf, placeTrain } from '../vobc-zc/staging'
import type { World } from '../world'
import { atsOf } from './played-ats'

/** Brings the train into the state that a scenario on the ATS link needs. */

const OFF_MARK_CM = 500

function onTransferTrack(world: World): Placement {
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

const PLACES: Record<string, (world: World) => Placement> = {
  'at its start': (world) => Placement.at(world, 'start'),
  'at its start, facing the other way': (world) => Placement.at(world, 'start').reversed(),
  'on the mark': (world) => Placement.at(world, 'platform'),
  'short of the mark': (world) => {
    const mark = Placement.at(world, 'platform')
    return mark.movedTo(mark.frontCm - mark.sign * OFF_MARK_CM)
  },
  'on the turnback track': (world) => Placement.at(world, 'turnback'),
  'on a transfer track': onTransferTrack,
}

export async function standTrain(world: World, where: string): Promise<void> {
  // The profile declares that a train which cannot be placed stands at its start.
  if (where === 'at its start' && !world.offers(PLACE_TRAIN)) return
  await placeTrain(world, required(PLACES[where], `the place "${where}"`)(world))
}

export function platformOfTrain(world: World): Platform {
  const { track, envelope } = placementOf(world)
  return (
    track.settings.platforms.find(({ section }) => section === envelope.minFrontSection) ??
    notRun('the train\'s "platform" place is in no platform')
  )
}

/** CBTC level needs a ZC, which the suite plays too where the profile has that link. */
export const hasZc = (world: World): boolean => world.profile.links['vobc-zc'] !== undefined

export async function enterAm(world: World): Promise<void> {
  const { peer } = await atsOf(world)
  const level = hasZc(world) ? 'CBTC' : 'intermittent'
  if (hasZc(world)) await world.once(establishAtCbtc)
  // A train that has just been placed needs a new authority first.
  await world.sleep(2 * peer.allowanceMs)
  await world.call(SELECT_MODE, { level, mode: 'AM' })
  if (!world.freshDevice) world.atEnd(() => world.call(SELECT_MODE, { level, mode: 'CM' }))
  const inAm = await peer.next((frame) => findMessage(frame, TRAIN_INFORMATION)?.drivingMode === DRIVING_MODE.AM)
  if (!inAm) inconclusive(`the train did not report AM at ${level} level within ${peer.answerMs} ms`)
}

export async function expectIndication(
  world: World,
  indication: AtsIndication,
  wanted: 'shown' | 'absent',
): Promise<void> {
  const { answerMs } = (await atsOf(world)).peer
  const isShown = async (): Promise<boolean> => (await world.call(READ_DISPLAY, {})).indications.includes(indication)
  // What is absent now may still be about to appear.
  if (wanted === 'absent') await world.sleep(answerMs)
  const shown = await world.poll(isShown, answerMs)
  world.timed = true
  check(Boolean(shown) === (wanted === 'shown'), {
    expected: `"${indication}" ${wanted === 'shown' ? 'on' : 'off'} the display within ${answerMs} ms`,
    observed: shown ? 'it is shown' : 'it is not shown',
  })
}
