import { type Offer, offer } from '../../../bench/control/operation'
import { HAND_OVER_ATS_TRAIN, SET_ATS_DEVICE_STATE, SET_ATS_TRAIN_STATE } from '../operations'
import { type AtsAtsSettings, devicesOf, type ListedDevice } from '../settings'
import { slug } from '../../../common/text'
import { type DeviceState, encodeColourCode } from '../messages/colour-codes'
import { identityOf, type OutgoingPacket, packetOf } from '../messages/encode'
import { encodeTime, HANDOVER_TIME_BYTES, NO_TIME } from '../messages/formats'
import {
  DEVIATION_FLAG,
  type DeviceRecord,
  type HandoverRecord,
  PUNCTUALITY,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
  TRAIN_STATE_FIELDS,
  type TrainRecord,
} from '../messages/messages'
import type { Readings } from '../messages/readings'
import { derived, type DeviceContext } from '../../../reference/part'
import { OTHER_READINGS } from './faults'

const INITIAL_STATES: Record<string, DeviceState> = {
  logicalSection: { locked: 1 },
  axleCounterSection: { axleCounterNotReset: 1 },
  points: { position: 1 },
  restrictionSection: { valid: 1, speedKmPerH: 25 },
  signal: { lowerColour: 3 },
  powerSection: { power: 1 },
}

const DARK_AND_UNRESTRICTED = { lowerColour: 0, speedKmPerH: 0 }

const INITIAL_TRAIN = {
  ...{ trainKind: 'timetabled', frontOffsetCm: 13_000, rearOffsetCm: 1000, direction: 'down', atpDirection: 'down' },
  ...{ wheelRotation: 'forward', punctuality: 'onTime', offPlanSeconds: 0, communication: 'communicating' },
  ...{ cbtcState: 'cbtc', stopState: 'stoppedOnMark', speedCmPerS: 0, doors: 'open', drivingMode: 'AM', atoMode: 'AM' },
  ...{ runRegulation: 1, skipStop: 'notSet', hold: 'notSet', blocked: 'notBlocked', activeCab: 'active' },
  ...{ integrity: 'complete', emergencyBrake: 'released' },
}
/** What an ATS without the optional functions cannot be brought to send. */
const OPTIONAL = /^(axleCounterReset|odOccupancy|restrictionOverride|bypassed|.*AtpCutOut)$/
const TRAIN_DOORS = { open: 0, closed: 1 }
const SET = 0x55
const FORWARD = 1
const DEPARTS_IN_MS = 300_000
const ROUND_TRIP_MS = 3_600_000

export function swapAmAndRm(train: TrainRecord): TrainRecord {
  return { ...train, drivingMode: { 1: 3, 3: 1 }[train.drivingMode] ?? train.drivingMode }
}

/** The stations and the train that the ATS shows to its neighbour. */
export class OwnLine {
  private readonly devices: (ListedDevice & { state: DeviceState })[]
  private readonly trainState: Record<string, number> = {}
  private readonly readings: Readings
  private readonly plannedEpochMs: number
  private lastRotation = FORWARD
  private handover?: Partial<HandoverRecord>

  constructor(
    private readonly context: DeviceContext,
    private readonly link: AtsAtsSettings,
  ) {
    this.readings = { ...link.readings, ...OTHER_READINGS[context.fault ?? ''] }
    this.plannedEpochMs = context.environment.clock.epochMs() + DEPARTS_IN_MS
    const resting = context.has('rests-dark-and-unrestricted') && DARK_AND_UNRESTRICTED
    this.devices = devicesOf(link).map((each) => ({ ...each, state: { ...INITIAL_STATES[each.type.key], ...resting } }))
    for (const [key, value] of Object.entries(INITIAL_TRAIN)) this.setTrainState(key, value)
  }

  offers(): Offer[] {
    const { has, environment } = this.context
    const lacks = (name: string | number): boolean => has('lacks-optional-states') && OPTIONAL.test(String(name))
    return [
      offer(SET_ATS_DEVICE_STATE, ({ station, type, number, state, value }) => {
        const device = this.devices.find(
          (each) => each.station === station && each.type.key === type && each.number === number,
        )
        const bits = device?.type.states.find(({ key }) => key === state)
        if (!device || !bits || value >= 2 ** bits.bits || lacks(state)) return { possible: false }
        const alike = this.devices.filter((each) => each.type === device.type)
        for (const each of has('changes-devices-together') ? alike : [device])
          if (each === alike[0] || !has('freezes-later-devices')) each.state[state] = value
        return { possible: true, alone: true }
      }),
      offer(SET_ATS_TRAIN_STATE, ({ unit, field, value }) => ({
        possible: unit === this.link.train?.unit && !lacks(value) && this.setTrainState(field, value),
        alone: true,
      })),
      offer(HAND_OVER_ATS_TRAIN, ({ lateSeconds }) => {
        const flag = has('late-as-early') ? PUNCTUALITY.early : PUNCTUALITY.late
        this.handover = {
          ...(has('keeps-expected-time') ? {} : { expectedTime: NO_TIME }),
          actualTime: encodeTime(environment.clock.epochMs(), HANDOVER_TIME_BYTES),
          actualDeviation: lateSeconds > 0 ? flag * DEVIATION_FLAG + (lateSeconds % DEVIATION_FLAG) : 0,
        }
      }),
    ]
  }

  cyclicMessages(cycle: number): OutgoingPacket[] {
    const { link, readings } = this
    const { has, environment } = this.context
    const heading = {
      lineId: has('wrong-line-id') ? (link.lineId ^ 4) >>> 0 : link.lineId,
      time: encodeTime(has('frozen-message-time') ? this.plannedEpochMs : environment.clock.epochMs()),
    }
    const train = has('omits-train') ? undefined : this.train()
    const closesDoors = has('closes-doors-now-and-then') && cycle % 20 === 0
    if (train?.doors === TRAIN_DOORS.open && closesDoors) train.doors = TRAIN_DOORS.closed
    const atBoundary = <Train>(id: number, record?: Train): Train[] =>
      id === link.boundary.station && record ? [record] : []
    const displays = link.stations.map(({ id }) => ({ stationId: id, devices: this.display(id, closesDoors) }))
    const trains = link.stations.map(({ id }) => ({ stationId: id, trains: atBoundary(id, train) }))
    const handovers = [{ stationId: link.boundary.station, trains: train ? this.handoversOfTheDay(train) : [] }]
    const messages = [
      ...(has('one-message-per-station') ? displays.map((each) => [each]) : [displays]).map((stations) =>
        packetOf(STATION_DISPLAY, { ...heading, stations }, readings),
      ),
      packetOf(TRAIN_INFORMATION, { ...heading, stations: trains }, readings),
      ...(link.handsOver ? [packetOf(TRAIN_REGULATION, { ...heading, stations: handovers }, readings)] : []),
    ]
    if (has('data-every-fifth-cycle') && cycle % 5 > 0) return []
    return has('cuts-messages-short')
      ? messages.map((each) => ({ ...each, content: each.content.subarray(0, -1) }))
      : messages
  }

  private setTrainState(key: string, value: string | number): boolean {
    const field = TRAIN_STATE_FIELDS.find((each) => each.key === key)
    const code = field && (field.codes ? field.codes[value] : value)
    if (typeof code !== 'number' || code >= 2 ** (8 * Number(field?.sizeBytes))) return false
    this.trainState[key] = code
    return true
  }

  private display(stationId: number, closesDoors: boolean): DeviceRecord[] {
    const { has } = this.context
    const records = this.devices
      .filter(({ station }) => station === stationId)
      .map(({ type, number, state }) => {
        const sent = { ...state }
        if (has(derived(`loses-last-state-of-${slug(type.name.en)}`))) delete sent[type.states.at(-1)?.key ?? '']
        if (has('sends-states-that-it-lacks')) Object.assign(sent, { axleCounterReset: 1, odOccupancy: 2 })
        if (has('sets-neighbouring-bit') && state.overlapLocked) sent.cutOut = 1
        if (state.switchedOff) sent.lowerColour = 0
        if (state.switchedOff && !has('keeps-upper-colour-when-off')) sent.upperColour = 0
        if (closesDoors) sent.doors = 0
        if (has('unassigned-colour')) sent.lowerColour = 11
        if (has('single-colour-in-upper-lamp')) Object.assign(sent, { upperColour: state.lowerColour, lowerColour: 0 })
        return { type: type.code, number, colourCode: encodeColourCode(type, sent, this.readings.colourCode) }
      })
    if (has('omits-device')) return records.slice(0, -1)
    if (has('lists-device-twice')) return [...records, ...records.slice(0, 1)]
    return has('unknown-device-type') ? [...records, { type: 0x12, number: 1, colourCode: Buffer.alloc(1) }] : records
  }

  private train(): TrainRecord | undefined {
    const { link, readings } = this
    const { has } = this.context
    if (!link.train) return undefined
    const { trip, section } = link.train
    const identity = identityOf(link, link.neighbour, link.train, readings)
    const train = { ...this.trainState, ...identity, frontSection: section, rearSection: section } as TrainRecord
    if (train.speedCmPerS > 0) this.lastRotation = train.wheelRotation
    else train.wheelRotation = has('keeps-rotation-at-rest') ? this.lastRotation : FORWARD
    if (has('negative-when-early') && train.punctuality === PUNCTUALITY.early)
      train.offPlanSeconds = -train.offPlanSeconds >>> 0
    if (has('five-digit-trip')) train.tripNumber = Buffer.from(`0${trip}`)
    if (has('sends-states-that-it-lacks')) train.communication |= 0x80
    if (has('skips-when-held') && train.hold === SET) train.skipStop = SET
    if (has('wrong-front-section')) train.frontSection++
    if (has('direction-as-0x55')) train.direction = 0x55
    if (has('swaps-up-and-down')) train.direction = (3 - train.direction) % 3
    if (has('speed-in-km-per-h')) train.speedCmPerS = Math.round(train.speedCmPerS * 0.036)
    return has('swaps-am-and-rm') ? swapAmAndRm(train) : train
  }

  private handoversOfTheDay(train: TrainRecord): HandoverRecord[] {
    const next = this.regulation(train)
    if (!this.context.has('lists-earlier-handovers')) return [next]
    const actualTime = encodeTime(this.plannedEpochMs - ROUND_TRIP_MS, HANDOVER_TIME_BYTES)
    return [{ ...next, tripNumber: Buffer.from('8001'), expectedTime: NO_TIME, actualTime, actualDeviation: 0 }, next]
  }

  private regulation(train: TrainRecord): HandoverRecord {
    return {
      ...train,
      expectedTime: encodeTime(this.plannedEpochMs, HANDOVER_TIME_BYTES),
      expectedDeviation: this.context.has('deviation-flag-3') ? 3 * DEVIATION_FLAG : 0,
      ...{ actualTime: NO_TIME, actualDeviation: 0, runningSeconds: 150 },
      ...this.handover,
      ...(this.handover &&
        this.context.has('handover-time-follows-clock') && {
          actualTime: encodeTime(this.context.environment.clock.epochMs(), HANDOVER_TIME_BYTES),
        }),
    }
  }
}
