import { hex } from '../../support/common/text'
import {
  decodeColourCode,
  DEVICE_TYPES,
  type DeviceType,
  deviceTypeOf,
} from '../../support/interfaces/ats-ats/messages/colour-codes'
import { describeTime, isCalendarTime, localMs, NO_TIME } from '../../support/interfaces/ats-ats/messages/formats'
import {
  DEVIATION_FLAG,
  DEVICE_FIELDS,
  type Display,
  HANDOVER_FIELDS,
  type Identity,
  type Listing,
  type MessageTable,
  PUNCTUALITY,
  STATION_DISPLAY,
  TRAIN_FIELDS,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
} from '../../support/interfaces/ats-ats/messages/messages'
import { HAND_OVER_ATS_TRAIN } from '../../support/interfaces/ats-ats/operations'
import { devicesOf } from '../../support/interfaces/ats-ats/settings'
import { colourCodeIn, findTrain, nameOf, stateOf, trainOf } from '../../support/interfaces/ats-ats/tester/mirrored'
import { type Neighbour, neighbourOf, type Received, valuesIn } from '../../support/interfaces/ats-ats/tester/neighbour'
import type { Carried } from '../../support/tester/peer'
import { defineTerms, type FieldTerm, notRun } from '../../support/vocabulary'
import { fieldTerms } from '../../support/vocabulary/table-fields'
import type { MessageTerm } from '../../support/vocabulary/terms'
import type { Field, Values } from '../../support/wire/fields'

/** Tables 4 to 6: the cyclic messages, and the records in them. */

type Fields = Record<string, FieldTerm<Neighbour>>

const answerMs = ({ changeShowsMs }: Neighbour): number => changeShowsMs

function text(key: string, declared: 'service' | 'trip' | 'destination' | 'unit'): FieldTerm<Neighbour> {
  return {
    read: ({ values }) => (values[key] as Buffer).toString('latin1'),
    values: { 'as declared': ({ link }) => trainOf(link)[declared] },
  }
}

const lengthOf = (key: string): FieldTerm<Neighbour> => ({ read: ({ values }) => (values[key] as Buffer).length })

const time = (key: string): FieldTerm<Neighbour> => ({
  codes: { 'all zero': describeTime(NO_TIME) },
  read: ({ values }) => describeTime(values[key] as Buffer),
})

const deviation = (key: string, name: string): Fields => ({
  [`flag of the ${name}`]: {
    codes: PUNCTUALITY,
    read: ({ values }) => Math.floor(Number(values[key]) / DEVIATION_FLAG),
  },
  [`size of the ${name}`]: {
    dimension: 'duration',
    read: ({ values }) => 1000 * (Number(values[key]) % DEVIATION_FLAG),
  },
})

const IDENTITY: Fields = {
  'service number': text('serviceNumber', 'service'),
  'trip number': text('tripNumber', 'trip'),
  'unit number': text('unitNumber', 'unit'),
  'destination code': text('destinationCode', 'destination'),
  'service number length': lengthOf('serviceNumber'),
  'trip number length': lengthOf('tripNumber'),
  'unit number length': lengthOf('unitNumber'),
}
const TRAIN: Fields = {
  ...IDENTITY,
  'front section': { values: { 'as declared': ({ link }) => trainOf(link).section } },
}
const HANDOVER: Fields = {
  ...IDENTITY,
  'expected handover time': time('expectedTime'),
  'actual handover time': time('actualTime'),
  ...deviation('expectedDeviation', 'expected deviation'),
  ...deviation('actualDeviation', 'actual deviation'),
}

/** Each record that `pick` finds counts as a message. */
function records<V>(
  kind: MessageTable<V>,
  layout: readonly Field[],
  fields: Fields,
  pick: (values: V, neighbour: Neighbour) => Values[],
): MessageTerm<Neighbour> {
  const table = { name: kind.name, fields: layout }
  const find = (frame: Received, _: unknown, neighbour: Neighbour): Carried[] =>
    valuesIn(frame, kind).flatMap((whole) => pick(whole, neighbour).map((values) => ({ frame, table, values })))
  return { table, fields, find, answerMs }
}

const allDevices = ({ stations }: Display): Values[] => stations.flatMap(({ devices }) => devices)
const allTrains = ({ stations }: Listing<Identity>): Values[] => stations.flatMap(({ trains }) => trains)
const throughTrain = (listing: Listing<Identity>, { link }: Neighbour): Values[] =>
  [findTrain(link, listing) ?? []].flat()

const HEADING: Fields = {
  'drift of the time': {
    dimension: 'duration',
    read({ frame, table, values }, neighbour) {
      const [first] = neighbour.sightings(table as MessageTable)
      const times = [first?.values.time, values.time] as [Buffer, Buffer]
      if (!first || !times.every(isCalendarTime)) return undefined
      return localMs(times[1]) - localMs(times[0]) - (frame.atMs - first.frame.atMs)
    },
  },
}

/** The records of one type of device, with each of its states as a field. */
function deviceRecords(type: DeviceType): MessageTerm<Neighbour> {
  const fields = type.states.map(({ key, name }): [string, FieldTerm<Neighbour>] => [
    name.en,
    {
      read: ({ values }, { readings }) => decodeColourCode(type, values.colourCode as Buffer, readings.colourCode)[key],
    },
  ])
  return records(STATION_DISPLAY, DEVICE_FIELDS, Object.fromEntries(fields), (display) =>
    allDevices(display).filter((device) => device.type === type.code),
  )
}

const withThroughTrain: MessageTerm<Neighbour> = {
  answerMs,
  fields: HEADING,
  parts: ({ link }) =>
    [link.train ?? []].flat().map(({ unit }) => ({
      name: `with unit ${unit} at station ${hex(link.boundary.station)}`,
      isIn: ({ values }) => findTrain(link, values as Listing<Identity>),
    })),
}

/** The neighbour keeps each of these for its own train. */
const keptStates = Object.entries(fieldTerms(TRAIN_FIELDS)).map(
  ([name, { key = '', write }]): [string, FieldTerm<Neighbour>] => [
    name,
    {
      set({ data }, datum) {
        const others = Object.fromEntries(Object.entries(data.trainChanges).filter(([each]) => each !== key))
        data.trainChanges = datum === undefined ? others : (write?.(others, datum, undefined) ?? others)
      },
    },
  ],
)

defineTerms(['ATSATS'], neighbourOf, {
  messages: {
    'station display': {
      answerMs,
      fields: HEADING,
      parts: ({ link }) => [
        ...link.stations.map(({ id }) => ({
          name: `with station ${hex(id)}`,
          isIn: ({ values }: Carried) => (values as Display).stations.some(({ stationId }) => stationId === id),
        })),
        ...devicesOf(link).map((device) => ({
          name: `with ${nameOf(device)}`,
          isIn: ({ values }: Carried) => colourCodeIn(values as Display, device),
        })),
      ],
    },
    'train information': withThroughTrain,
    'train regulation': withThroughTrain,
    'device record': records(STATION_DISPLAY, DEVICE_FIELDS, {}, allDevices),
    ...Object.fromEntries(
      DEVICE_TYPES.filter(({ states }) => states.some((bits) => stateOf(bits).optional)).map((type) => [
        `${type.name.en} record`,
        deviceRecords(type),
      ]),
    ),
    'train record': records(
      TRAIN_INFORMATION,
      TRAIN_FIELDS,
      { ...Object.fromEntries(keptStates), ...TRAIN },
      allTrains,
    ),
    'handover record': records(TRAIN_REGULATION, HANDOVER_FIELDS, HANDOVER, allTrains),
    'record of the through train': records(TRAIN_INFORMATION, TRAIN_FIELDS, TRAIN, throughTrain),
    'handover record of the through train': records(TRAIN_REGULATION, HANDOVER_FIELDS, HANDOVER, throughTrain),
    'record of its completed handover': records(TRAIN_REGULATION, HANDOVER_FIELDS, HANDOVER, (listing, neighbour) =>
      throughTrain(listing, neighbour).filter(({ actualTime }) => !NO_TIME.equals(actualTime as Buffer)),
    ),
  },
  durations: { 'the answer time in whole seconds': (neighbour) => 1000 * Math.ceil(neighbour.answerMs / 1000) },
  controls: {
    'delay with which the through train leaves': {
      dimension: 'duration',
      set: ({ world, link }, lateMs: number) =>
        world.call(HAND_OVER_ATS_TRAIN, { unit: trainOf(link).unit, lateSeconds: Math.round(lateMs / 1000) }),
    },
  },
  readings: {
    'number of signal records': {
      read: (neighbour) =>
        neighbour
          .sightings(STATION_DISPLAY)
          .flatMap(({ values }) => allDevices(values))
          .filter(({ type }) => deviceTypeOf(Number(type))?.key === 'signal').length ||
        notRun('needs a signal at a mirrored station'),
    },
  },
})
