import type { AtsFunction } from '../../settings'
import type { NumberField } from '../../../../wire/fields'
import { NO_ID, YES_NO } from '../../../gal/messages/codes'
import { NO_DESTINATION, NO_NUMBER } from '../../messages/codes'
import { type AtoCommand, type Heartbeat, TURNBACK_COMMAND } from '../../messages/from-ats'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import { destinationsOf, type PlayedAts } from './played-ats'
import { needUnattendedTurnback, platformAt, twoSidedAt } from './staging'
import { placeTrain } from '../../../vobc-zc/tester/vobc/placing'
import { onTransferTrack } from '../../../vobc-zc/tester/vobc/staging'

/** What the notes of Table 19 tie a value to: other fields, a function of the project, and where the train is. */

const FUNCTION_OF: Record<string, AtsFunction> = {
  skip: 'skip',
  hold: 'hold',
  turnback: 'turnbackCommand',
  depot: 'depotIndication',
  doorStrategy: 'doorStrategy',
}

/** The function that a value belongs to, if the project does without it. */
export function unusedFunction(world: World, field: NumberField, value: number): AtsFunction | undefined {
  const name = FUNCTION_OF[field.key]
  return name && value !== field.default && world.profile.ats.without.includes(name) ? name : undefined
}

/** The other fields that have to change with this one, so that the command has no second oddity. */
export function companions(ats: PlayedAts, field: NumberField, value: number): Partial<AtoCommand & Heartbeat> {
  const { key } = field
  const nowhere = { destination: NO_DESTINATION, destinationLine: NO_NUMBER }
  const [next, afterNext] = ats.platformsAhead
  const isDefault = value === field.default
  switch (key) {
    case 'day':
    case 'year':
      // January has every day, in every year.
      return { month: 1 }
    case 'serviceNumber':
      return isDefault ? nowhere : {}
    case 'destination':
    case 'destinationLine':
      return destinationsOf(ats.world).find((each) => each[key] === value) ?? (isDefault ? nowhere : {})
    case 'unitNumber':
    case 'unitLine':
      return isDefault ? { unitNumber: NO_NUMBER, unitLine: NO_NUMBER } : {}
    case 'arrivalPlatform':
    case 'nextStopPlatform':
      return isDefault && !ats.commanded.skipPlatform ? { arrivalPlatform: NO_ID, nextStopPlatform: NO_ID } : {}
    case 'skip':
      if (value !== YES_NO.yes) return {}
      return {
        skipPlatform: next ?? notRun('the profile has no platform ahead of the train'),
        nextStopPlatform: afterNext ?? NO_ID,
      }
    case 'hold':
      return value === YES_NO.yes ? { holdPlatform: ats.platformHere ?? next } : {}
    default:
      return {}
  }
}

/** Stands the train where an ATS would send this value, or any in a field that has a place of its own. */
export async function standFor(world: World, field: NumberField, value?: number): Promise<void> {
  const { key } = field
  if (value === field.default) return
  if (key === 'depot') return void (await placeTrain(world, onTransferTrack(world)))
  const reversed = Placement.at(world, 'start').reversed()
  if (key === 'plannedDirection' && value === reversed.directionCode) return void (await placeTrain(world, reversed))
  if (!['dwellS', 'turnback', 'doorStrategy'].includes(key) && !(key === 'hold' && value === YES_NO.yes)) return
  const platform = platformAt(Placement.at(world, 'platform'))
  if (key === 'doorStrategy') twoSidedAt(world, platform)
  if (key === 'turnback' && value === TURNBACK_COMMAND.unattended) needUnattendedTurnback(platform)
  await placeTrain(world, Placement.at(world, 'platform'))
}
