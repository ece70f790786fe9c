import { PLACE_TRAIN } from '../../../gal/operations/onboard'
import type { AtsOptions } from '../../settings'
import type { Platform } from '../../../../line/settings'
import { DRIVING_MODE } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { TRAIN_INFORMATION } from '../../messages/from-vobc'
import { inconclusive, notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import { needAto, selectMode } from '../../../vobc-zc/tester/vobc/driver'
import { placementOf } from '../../../vobc-zc/tester/vobc/placing'
import { hasZc, keepAtCbtc } from '../../../vobc-zc/tester/vobc/staging'
import type { World } from '../../../../tester/world'
import { atsOf } from './played-ats'

/** Brings the train into the state that a scenario on the ATS link needs. */

/** The profile declares that a train which cannot be placed stands at its start. */
export function startIfPlaceable(world: World): Placement | undefined {
  return world.offers(PLACE_TRAIN) ? Placement.at(world, 'start') : undefined
}

export function platformAt({ track, envelope }: Placement): Platform {
  return track.platformIn(envelope.minFrontSection) ?? notRun('the train\'s "platform" place is in no platform')
}

export const platformOfTrain = (world: World): Platform => platformAt(placementOf(world))

export function twoSidedAt(world: World, { id }: Platform): AtsOptions['twoSidedPlatforms'][number] {
  return (
    world.profile.ats.twoSidedPlatforms.find((each) => each.id === id) ??
    notRun('the train\'s "platform" place is not at a two-sided platform')
  )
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
