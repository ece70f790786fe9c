import { READ_MIRRORED_DEVICE, READ_MIRRORED_TRAIN, SET_ATS_DEVICE_STATE, SET_ATS_TRAIN_STATE } from '../operations'
import { type AtsLine, devicesOf, type ListedDevice } from '../settings'
import { hex } from '../../../common/text'
import { decodeColourCode, DEVICE_TYPES, type DeviceType, type StateBits } from '../messages/colour-codes'
import {
  type Display,
  type Identity,
  type Listing,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_STATE_FIELDS,
} from '../messages/messages'
import { notApplicable, notRun } from '../../../tester/outcome'
import { RESTING_STATE } from './in-keeping'
import { type Neighbour, type Received, valuesIn } from './neighbour'

/** The devices and trains that one line shows to the other. */

export interface State {
  key: string
  name: string
  /** What bench control calls each value that is tried, by its code on the wire. */
  values: Map<number, string | number>
  /** An ATS may do without it altogether. */
  optional?: boolean
}

/** On the device's line. */
export interface OwnItem {
  name: string
  states: State[]
  /** Gives whether the bench could. */
  set(key: string, value: string | number): Promise<boolean>
  statesIn(frame: Received): Record<string, unknown> | undefined
}

/** On the neighbour's line. */
export interface NeighboursItem {
  name: string
  states: State[]
  change(key: string, code: number): void
  shown(): Promise<Record<string, string | number> | undefined>
}

const QUANTITIES: Record<string, number[]> = { speedCmPerS: [1250], offPlanSeconds: [300], runRegulation: [2] }
/** An ATS without these functions may take them for the plain state. */
const IGNORABLE = /AtpCutOut$|^bypassed$/

export const asThemselves = (codes: number[]): State['values'] => new Map(codes.map((code) => [code, code]))

/** The states of a train that a bench can set or read. */
export const TRAIN_STATES = TRAIN_STATE_FIELDS.flatMap(({ key, name, codes }): State[] => {
  const words = Object.entries(codes ?? {}).map(([word, code]) => [code, word] as const)
  const values = codes ? new Map(words) : asThemselves(QUANTITIES[key] ?? [])
  return values.size > 0 ? [{ key, name: name.en, values }] : []
})

/** Every assigned value; for a quantity, values that between them set and clear each bit. */
export function stateOf({ key, name, bits, codes, ignorable }: StateBits): State {
  const quantities = bits === 1 ? [0, 1] : [85, 40, 30, 170].filter((value) => value < 2 ** bits)
  const tried = codes ? Object.values(codes) : quantities
  const optional = tried.every((code) => code === 0 || ignorable?.includes(code))
  return { key, name: name.en, values: asThemselves(tried), optional }
}

export function nameOf({ station, type, number }: ListedDevice): string {
  return `${type.name.en} ${hex(number)} of station ${hex(station)}`
}

export function colourCodeIn({ stations }: Display, device: ListedDevice): Buffer | undefined {
  return stations
    .flatMap(({ stationId, devices }) => (stationId === device.station ? devices : []))
    .find(({ type, number }) => type === device.type.code && number === device.number)?.colourCode
}

export function trainOf(line: AtsLine, place = 'links.ats-ats'): NonNullable<AtsLine['train']> {
  return line.train ?? notRun(`needs "train" in ${place}`)
}

/** A unit is handed over several times a day, and another line's may have the same number, so the trip decides. */
export function findTrain<Train extends Identity>(line: AtsLine, listing: Listing<Train>): Train | undefined {
  const records = listing.stations
    .flatMap(({ stationId, trains }) => (stationId === line.boundary.station ? trains : []))
    .filter(({ unitNumber }) => unitNumber.toString('latin1') === line.train?.unit)
  return records.find(({ tripNumber }) => tripNumber.toString('latin1') === line.train?.trip) ?? records[0]
}

/** The first of its type. `layout` says where the states lie in its colour code. */
export function ownDevice({ world, link, readings }: Neighbour, layout: DeviceType, states: State[]): OwnItem {
  const unlisted = `the profile's stations list no ${layout.key}`
  const device =
    devicesOf(link).find(({ type }) => type.key === layout.key) ??
    (layout.key === 'axleCounterSection' ? notApplicable(unlisted, '04011.6 A.2.2') : notRun(unlisted))
  const target = { station: device.station, type: layout.key, number: device.number }
  return {
    name: nameOf(device),
    states,
    set: async (state, value) =>
      (await world.call(SET_ATS_DEVICE_STATE, { ...target, state, value: Number(value) })).possible,
    statesIn(frame) {
      const [code] = valuesIn(frame, STATION_DISPLAY).flatMap((display) => colourCodeIn(display, device) ?? [])
      return code && decodeColourCode(layout, code, readings.colourCode)
    },
  }
}

export function ownTrain({ world, link }: Neighbour, states: State[]): OwnItem {
  const { unit } = trainOf(link)
  return {
    name: `unit ${unit} at the boundary station`,
    states,
    set: async (field, value) => (await world.call(SET_ATS_TRAIN_STATE, { unit, field, value })).possible,
    statesIn: (frame) => valuesIn(frame, TRAIN_INFORMATION).flatMap((listing) => findTrain(link, listing) ?? [])[0],
  }
}

/** The first of each type. The resting value of each state comes last. */
export function neighboursDevices({ world, data }: Neighbour, types = DEVICE_TYPES): NeighboursItem[] {
  return types
    .flatMap((type) => data.devices.find((each) => each.type === type) ?? [])
    .map((device) => ({
      name: nameOf(device),
      states: device.type.states.map((bits) => {
        const resting = RESTING_STATE[bits.key] ?? 0
        const others = [...stateOf(bits).values.keys()].filter(
          (code) => code !== resting && !bits.ignorable?.includes(code),
        )
        return { ...stateOf(bits), values: asThemselves([...others, resting]) }
      }),
      change: (key, code) => (device.changes = { [key]: code }),
      async shown() {
        const { station, type, number } = device
        return (await world.call(READ_MIRRORED_DEVICE, { station, type: type.key, number })).states
      },
    }))
}

export function neighboursTrain({ world, link, data }: Neighbour, states: State[]): NeighboursItem {
  const { unit } = trainOf(link.neighbour, 'links.ats-ats.neighbour')
  const earlier = data.trainChanges
  return {
    name: `unit ${unit}`,
    states: states.map((state) => ({
      ...state,
      values: new Map([...state.values].filter(([, word]) => !IGNORABLE.test(String(word)))),
    })),
    change: (key, code) => (data.trainChanges = { ...earlier, [key]: code }),
    shown: async () => (await world.call(READ_MIRRORED_TRAIN, { unit })).fields,
  }
}
