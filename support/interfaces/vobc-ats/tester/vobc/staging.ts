import { PLACE_TRAIN, READ_DISPLAY } from '../../../gal/operations/onboard'
import type { AtsIndication } from '../../operations/vobc'
import type { AtsOptions } from '../../settings'
import type { Platform } from '../../../../line/settings'
import { required } from '../../../../common/errors'
import { DRIVING_MODE } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { TRAIN_INFORMATION } from '../../messages/from-vobc'
import { check, inconclusive, notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import { needAto, selectMode } from '../../../vobc-zc/tester/vobc/driver'
import { placementOf, placeTrain } from '../../../vobc-zc/tester/vobc/placing'
import { hasZc, keepAtCbtc, onTransferTrack } from '../../../vobc-zc/tester/vobc/staging'
import type { World } from '../../../../tester/world'
import { atsOf } from './played-ats'

/** Brings the train into the state that a scenario on the ATS link needs. */

const OFF_MARK_CM = 500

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

export function platformAt({ track, envelope }: Placement): Platform {
  return (
    track.settings.platforms.find(({ section }) => section === envelope.minFrontSection) ??
    notRun('the train\'s "platform" place is in no platform')
  )
}

export const platformOfTrain = (world: World): Platform => platformAt(placementOf(world))

export function twoSidedAt(world: World, { id }: Platform): AtsOptions['twoSidedPlatforms'][number] {
  return (
    world.profile.ats.twoSidedPlatforms.find((each) => each.id === id) ??
    notRun('the train\'s "platform" place is not at a two-sided platform')
  )
}

export function needUnattendedTurnback({ unattendedTurnback }: Platform): void {
  if (!unattendedTurnback) notRun('the train\'s "platform" place is not at an unattended turnback platform')
}

export async function enterMode(world: World, mode: 'AM' | 'CM'): Promise<void> {
  if (mode === 'AM') needAto(world)
  const { peer } = await atsOf(world)
  const level = hasZc(world) ? 'CBTC' : 'intermittent'
  if (hasZc(world)) await keepAtCbtc(world)
  await selectMode(world, { level, mode })
  const taken = await peer.next((frame) => findMessage(frame, TRAIN_INFORMATION)?.drivingMode === DRIVING_MODE[mode])
  if (!taken) inconclusive(`the train did not report ${mode} at ${level} level within ${peer.answerMs} ms`)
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
