import { READ_MIRRORED_DEVICE, READ_MIRRORED_TRAIN, SET_ATS_DEVICE_STATE, SET_ATS_TRAIN_STATE } from '../operations'
import { type AtsLine, devicesOf, type ListedDevice } from '../settings'
import { hex } from '../../../common/text'
import {
  decodeColourCode,
  DEVICE_TYPES,
  type DeviceState,
  type DeviceType,
  type StateBits,
} from '../messages/colour-codes'
import {
  type Display,
  type Identity,
  type Listing,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_STATE_FIELDS,
} from '../messages/messages'
import { notApplicable, notRun } from '../../../tester/outcome'
import { deviceInKeeping, RESTING_STATE } from './in-keeping'
import { type Neighbour, type Received, valuesIn } from './neighbour'

/** The devices and trains that one line shows to the other. */

export interface State {
  key: string
  name: string
  /** What bench control calls each value that is tried, by its code on the wire. */
  values: Map<number, string | number>
  /** An ATS may do without it altogether. */
  optional?: boolean
  /** Each value is watched long enough to see one wrong cycle in twenty. */
  steady?: boolean
}

/** On the device's line. */
export interface OwnItem {
  name: string
  states: State[]
  set(key: string, value: string | number): Promise<{ possible: boolean; alone?: boolean }>
  statesIn(frame: Received): Record<string, unknown> | undefined
}

/** On the neighbour's line. */
export interface NeighboursItem {
  name: string
  states: State[]
  change(key: string, code: number): void
  /** Of a device: all its states as they are sent now. */
  sent?(): DeviceState
  /** Another of its type, which is not changed meanwhile. */
  twin?: NeighboursItem
  shown(): Promise<Record<string, string | number> | undefined>
}

const QUANTITIES: Record<string, number[]> = { speedCmPerS: [1250], offPlanSeconds: [300, 70_000], runRegulation: [2] }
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

/** For the later devices of a type, where one state shows that each has its own. */
const oneOf = (states: State[]): State[] =>
  states
    .slice(0, 2)
    .slice(-1)
    .map((state) => ({ ...state, steady: false }))

/** The first, a middle and the last of a type. `layout` says where the states lie in its colour code. */
export function ownDevices(neighbour: Neighbour, layout: DeviceType, states: State[]): OwnItem[] {
  const all = devicesOf(neighbour.link).filter(({ type }) => type.key === layout.key)
  const unlisted = `the profile's stations list no ${layout.key}`
  if (all.length === 0)
    return layout.key === 'axleCounterSection' ? notApplicable(unlisted, '04011.6 A.2.2') : notRun(unlisted)
  return all
    .filter((_, index) => [0, all.length >> 1, all.length - 1].includes(index))
    .map((device, index) => ownDevice(neighbour, device, layout, index === 0 ? states : oneOf(states)))
}

function ownDevice({ world, readings }: Neighbour, device: ListedDevice, layout: DeviceType, states: State[]): OwnItem {
  const target = { station: device.station, type: layout.key, number: device.number }
  return {
    name: nameOf(device),
    states,
    set: (state, value) => world.call(SET_ATS_DEVICE_STATE, { ...target, state, value: Number(value) }),
    statesIn(frame) {
      const [code] = valuesIn(frame, STATION_DISPLAY).flatMap((display) => colourCodeIn(display, device) ?? [])
      return code && decodeColourCode(layout, code, readings.colourCode)
    },
  }
}

/** All that the profile declares on the device's line. */
export function ownLine(neighbour: Neighbour): OwnItem[] {
  const { link } = neighbour
  const devices = devicesOf(link).map((device) =>
    ownDevice(neighbour, device, device.type, device.type.states.map(stateOf)),
  )
  return link.train ? [...devices, ownTrain(neighbour, TRAIN_STATES)] : devices
}

export function ownTrain({ world, link }: Neighbour, states: State[]): OwnItem {
  const { unit } = trainOf(link)
  return {
    name: `unit ${unit} at the boundary station`,
    states,
    set: (field, value) => world.call(SET_ATS_TRAIN_STATE, { unit, field, value }),
    statesIn: (frame) => valuesIn(frame, TRAIN_INFORMATION).flatMap((listing) => findTrain(link, listing) ?? [])[0],
  }
}

/** The first and the last of each type. The resting value of each state comes last. */
export function neighboursDevices({ world, data }: Neighbour, types = DEVICE_TYPES): NeighboursItem[] {
  const itemOf = (device: (typeof data.devices)[number]): NeighboursItem => ({
    name: nameOf(device),
    states: device.type.states.map((bits) => {
      const resting = RESTING_STATE[bits.key] ?? 0
      const others = [...stateOf(bits).values.keys()].filter(
        (code) => code !== resting && !bits.ignorable?.includes(code),
      )
      return { ...stateOf(bits), values: asThemselves([...others, resting]) }
    }),
    change: (key, code) => (device.changes = { [key]: code }),
    sent: () => deviceInKeeping(device.changes),
    async shown() {
      const { station, type, number } = device
      return (await world.call(READ_MIRRORED_DEVICE, { station, type: type.key, number })).states
    },
  })
  return types.flatMap((type) => {
    const [first, ...later] = data.devices.filter((each) => each.type === type).map(itemOf)
    return first
      ? [first, ...later.slice(-1).map((last) => ({ ...last, states: oneOf(last.states), twin: first }))]
      : []
  })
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
