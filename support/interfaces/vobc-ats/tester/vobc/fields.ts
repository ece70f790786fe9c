import { type Datum, type FieldTerm, notRun } from '../../../../vocabulary'
import { describeValue, type NumberField, type Values } from '../../../../wire/fields'
import { NO_ID } from '../../../gal/messages/codes'
import { numberFields } from '../../../gal/messages/tables'
import type { EnvelopePoint } from '../../../gal/tester/placement'
import { placementOf } from '../../../vobc-zc/tester/vobc/placing'
import { destinationCode, DOOR_STRATEGY, NO_DESTINATION } from '../../messages/codes'
import { ATO_COMMAND } from '../../messages/from-ats'
import { ATO_STATUS, type TrainInformation } from '../../messages/from-vobc'
import { COMPANIONS, unusedFunction } from './commands'
import { inTableUnits } from '../entries'
import { destinationsOf, type PlayedAts } from './played-ats'
import { platformOfTrain, twoSidedAt } from './staging'

/** The words for the fields that a played ATS commands, and for what the VOBC reports. */

type Fields = Record<string, FieldTerm<PlayedAts>>

const twoSided = ({ world }: PlayedAts): ReturnType<typeof twoSidedAt> => twoSidedAt(world, platformOfTrain(world))

export const FROM_PROFILE: Record<string, (ats: PlayedAts) => number> = {
  here: ({ world }) => platformOfTrain(world).id,
  across: (ats) => twoSided(ats).otherSide ?? notRun('the profile gives the platform no "otherSide"'),
  ahead: ({ platformsAhead }) => platformsAhead[0] ?? notRun('the profile has no platform ahead of the train'),
  beyond: ({ platformsAhead }) => platformsAhead[1] ?? NO_ID,
  another: ({ world }) => destinationsOf(world).at(-1)?.destination ?? NO_DESTINATION,
  home: ({ world }) => world.profile.ats.lineNumber,
  foreign: ({ world }) =>
    destinationsOf(world).find(({ destinationLine }) => destinationLine !== world.profile.ats.lineNumber)
      ?.destinationLine ?? notRun('the profile has none on another line among "vobc.destinations"'),
  "platform's": (ats) => DOOR_STRATEGY[twoSided(ats).doors],
  "project's": ({ world }) => world.profile.ats.runAdjustment ?? notRun('the profile gives no "runAdjustment"'),
}

/** The fields that have to change with it do so, and a function that the project does without stays default. */
function command(ats: PlayedAts, field: NumberField, datum?: Datum): void {
  if (datum === undefined) return void Reflect.deleteProperty(ats.commanded, field.key)
  const value = inTableUnits(field, datum)
  if (!unusedFunction(ats.world, field, value))
    Object.assign(ats.commanded, COMPANIONS[field.key]?.(value, ats), { [field.key]: value })
}

/** A word of up to four characters is a destination code. */
const DESTINATIONS = {
  ...FROM_PROFILE,
  '{word}': (_: PlayedAts, word: string) => (word.length > 4 ? Number(word) : destinationCode(word)),
}

export const COMMAND_FIELDS: Fields = Object.fromEntries(
  numberFields(ATO_COMMAND.fields).map((field): [string, Fields[string]] => [
    field.name.en,
    { set: (ats, datum) => command(ats, field, datum), ...(field.key === 'destination' && { values: DESTINATIONS }) },
  ]),
)

/** These are repeated wherever the train is; the others only where a step has commanded them. */
export const ALWAYS_REPEATED = ['serviceNumber', 'line', 'originLine', 'tripNumber', 'destinationLine', 'destination']

function unrepeated(status: Values, ats: PlayedAts): string[] {
  const sent: Values = ats.command
  return (
    numberFields(ATO_STATUS.fields)
      .filter(({ key }) => (key in ats.commanded || ALWAYS_REPEATED.includes(key)) && status[key] !== sent[key])
      // A default is not processed, so the earlier value may stay. For the skip platform 0 is an order of its own.
      .filter((field) => (sent[field.key] ?? field.default) !== field.default || field.key === 'skipPlatform')
      .map((field) => `${field.name.en} ${describeValue(field, status[field.key] as number)}`)
  )
}

export const STATUS_FIELDS: Fields = {
  'unit number': {
    values: { "the train's": ({ world }) => world.train.unit ?? notRun('the profile gives the train no "unit"') },
  },
  'fields that differ from the command': { codes: { none: [] }, read: ({ values }, ats) => unrepeated(values, ats) },
}

/** How far a point of the envelope lies from the true end of the train: ahead for a maximum, behind for a minimum. */
const margin = (point: EnvelopePoint, end: 'front' | 'rear', outward: 1 | -1): Fields[string] => ({
  dimension: 'distance',
  key: `${point}OffsetCm`,
  read({ values }, { world }) {
    const { track, sign, frontCm, lengthCm } = placementOf(world)
    const atCm = track.distanceIn(values as TrainInformation, point)
    return atCm === undefined ? undefined : outward * (sign * (atCm - frontCm) + (end === 'rear' ? lengthCm : 0))
  },
})

export const PLACE_FIELDS: Fields = {
  'running direction': {
    values: {
      "the train's": ({ world }) => placementOf(world).directionCode,
      "the new end's": ({ world }) => placementOf(world).reversed().directionCode,
    },
  },
  'number of cars': { values: { "the train's": ({ world }) => world.train.cars } },
  'maximum safe front, ahead of the front': margin('maxFront', 'front', 1),
  'minimum safe front, behind the front': margin('minFront', 'front', -1),
  'maximum safe rear, ahead of the rear': margin('maxRear', 'rear', 1),
  'minimum safe rear, behind the rear': margin('minRear', 'rear', -1),
}
