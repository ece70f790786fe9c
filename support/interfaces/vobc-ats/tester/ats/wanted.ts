import { required } from '../../../../common/errors'
import type { NumberField } from '../../../../wire/fields'
import { DIRECTION } from '../../../gal/messages/codes'
import { destinationCode } from '../../messages/codes'
import { ATO_COMMAND } from '../../messages/from-ats'
import { fieldNamed, valueNamed } from '../../../gal/tester/named'
import { notRun } from '../../../../tester/outcome'
import { oneOf, type Wanted } from '../vobc/messages'
import { idsOfPlatform } from './command-rules'
import type { Journey, Station } from './journey'

export type NextArea = 'nextZc' | 'nextCi' | 'nextAts'

/** The boundaries of one kind that the train has yet to cross on its way to its last call, nearest first. */
export function boundariesAhead(journey: Journey, key: NextArea): { atCm: number; id: number }[] {
  const { placement, world } = journey.train
  const { track, sign } = placement
  const endCm = journey.stations.at(-1)?.exitCm ?? placement.frontCm
  const all = [...track.settings.boundaries, ...world.profile.ats.boundaries].filter(({ section }) =>
    track.hasSection(section),
  )
  return track.ahead(all, placement.pointCm('maxFront'), sign).flatMap((boundary) => {
    const id = (boundary as Partial<Record<NextArea, number>>)[key]
    const atCm = track.exitCm(boundary)
    return id && sign * (endCm - atCm) > 0 ? [{ atCm, id }] : []
  })
}

function planned(journey: Journey, key: string): number {
  const { trip: given, world } = journey.train
  const trip = required(given, 'a planned train')
  const { lineNumber } = world.profile.ats
  if (key === 'nextZc' || key === 'nextCi' || key === 'nextAts') {
    return boundariesAhead(journey, key)[0]?.id ?? notRun(`trip ${trip.number} crosses no boundary that has "${key}"`)
  }
  const values: Record<string, number> = {
    serviceNumber: trip.service,
    tripNumber: trip.number,
    line: lineNumber,
    originLine: trip.originLine ?? lineNumber,
    destinationLine: trip.destinationLine ?? lineNumber,
    destination: destinationCode(trip.destination),
    plannedDirection: DIRECTION[trip.direction],
  }
  return required(values[key], `the planned ${key}`)
}

function atStation({ train: { world } }: Journey, field: NumberField, { platform, call }: Station): Wanted {
  if (field.key === 'dwellS') {
    if (call?.dwellMs) return oneOf(field, Math.round(call.dwellMs / 1000))
    return { field, text: 'other than the default', accepts: (value) => value !== field.default }
  }
  if (field.key !== 'runAdjustment') return oneOf(field, ...idsOfPlatform(world.profile.ats, platform.id))
  if (call?.runAdjustment !== undefined) return oneOf(field, call.runAdjustment)
  world.observe('The run adjustment was not judged where the timetable in the profile gives none.')
  return { field, text: 'of any value', accepts: () => true }
}

/**
 * Features give a value as a number, a code, `default` (or `—`), `planned`, `reported`, or a platform's letter.
 * `A–B` is the run that leads to B.
 */
export function wantedInCommand(journey: Journey, name: string, word: string): Wanted {
  const { train } = journey
  const field = fieldNamed(ATO_COMMAND.fields, name)
  const letter = /^(?:[A-Z]–)?([A-Z])$/.exec(word)?.[1]
  if (letter) return atStation(journey, field, journey.station(letter))
  if (word === 'planned') return oneOf(field, planned(journey, field.key))
  if (word !== 'reported') return oneOf(field, valueNamed(field, word === '—' ? 'default' : word))
  const reported: Record<string, number> = {
    unitNumber: train.unitNumber,
    unitLine: train.world.profile.ats.lineNumber,
    plannedDirection: train.placement.directionCode,
  }
  return oneOf(field, required(reported[field.key], `the reported ${name}`))
}
