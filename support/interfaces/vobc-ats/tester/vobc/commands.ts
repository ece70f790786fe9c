import type { AtsFunction } from '../../settings'
import type { NumberField } from '../../../../wire/fields'
import { NO_ID, YES_NO } from '../../../gal/messages/codes'
import { NO_DESTINATION, NO_NUMBER } from '../../messages/codes'
import { TURNBACK_COMMAND } from '../../messages/from-ats'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import type { Companions } from '../entries'
import { destinationsOf, type PlayedAts } from './played-ats'
import { platformAt, twoSidedAt } from './staging'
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

const NOWHERE = { destination: NO_DESTINATION, destinationLine: NO_NUMBER }
const NO_UNIT = { unitNumber: NO_NUMBER, unitLine: NO_NUMBER }
const NO_STOP = { arrivalPlatform: NO_ID, nextStopPlatform: NO_ID }

export const COMPANIONS: Companions<PlayedAts> = {
  // January has every day, in every year.
  day: () => ({ month: 1 }),
  year: () => ({ month: 1 }),
  serviceNumber: (number) => number === NO_NUMBER && NOWHERE,
  destination: (code, { world }) => [...destinationsOf(world), NOWHERE].find((to) => to.destination === code),
  destinationLine: (line, { world }) => [...destinationsOf(world), NOWHERE].find((to) => to.destinationLine === line),
  unitNumber: (number) => number === NO_NUMBER && NO_UNIT,
  unitLine: (line) => line === NO_NUMBER && NO_UNIT,
  arrivalPlatform: (id, { commanded }) => id === NO_ID && !commanded.skipPlatform && NO_STOP,
  nextStopPlatform: (id, { commanded }) => id === NO_ID && !commanded.skipPlatform && NO_STOP,
  skip: (order, { platformsAhead: [next, nextStopPlatform = NO_ID] }) =>
    order === YES_NO.yes && {
      skipPlatform: next ?? notRun('the profile has no platform ahead of the train'),
      nextStopPlatform,
    },
  hold: (order, ats) => order === YES_NO.yes && { holdPlatform: ats.platformHere ?? ats.platformsAhead[0] },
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
  if (key === 'turnback' && value === TURNBACK_COMMAND.unattended && !platform.unattendedTurnback)
    notRun('the train\'s "platform" place is not at an unattended turnback platform')
  await placeTrain(world, Placement.at(world, 'platform'))
}
