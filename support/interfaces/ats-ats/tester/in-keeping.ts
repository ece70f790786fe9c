import { type DeviceState, RESTRICTION_STATE, wordFor } from '../messages/colour-codes'
import { type HandoverRecord, TRAIN_STATE_FIELDS, type TrainRecord } from '../messages/messages'
import type { NumberField } from '../../../wire/fields'

/** An ATS has to check combinations of fields (5.2.2.3.3 a), so a state of the neighbour's line never changes alone. */

const [YELLOW, RED] = [2, 3]

/** A quiet railway: red signals, points lying normal, power on. */
export const RESTING_STATE: DeviceState = {
  axleCounterNotReset: 1,
  position: 1,
  valid: 1,
  speedKmPerH: 45,
  lowerColour: RED,
  power: 1,
}

/** What goes with a state that is not 0. */
const WITH_STATE: Record<string, DeviceState> = {
  upperFlashing: { upperColour: YELLOW },
  flashing: { colour: YELLOW },
  // A.2.5 a
  switchedOff: { lowerColour: 0 },
  speedKmPerH: { interlockingState: RESTRICTION_STATE.inForce, atpState: RESTRICTION_STATE.inForce },
}

export function deviceInKeeping(changes: DeviceState): DeviceState {
  const companions = Object.entries(changes).map(([key, value]) => value > 0 && WITH_STATE[key])
  return Object.assign({ ...RESTING_STATE }, ...companions, changes) as DeviceState
}

/** A record but for who and where the train is. */
type TrainState = Omit<TrainRecord, Exclude<keyof HandoverRecord, 'direction'> | `${string}Section`>
type Words = Record<string, string | number>

const fieldOf = (key: string): NumberField | undefined => TRAIN_STATE_FIELDS.find((field) => field.key === key)

function inCodes(words: Words): Partial<TrainRecord> {
  return Object.fromEntries(Object.entries(words).map(([key, word]) => [key, fieldOf(key)?.codes?.[word] ?? word]))
}

export const STANDING_TRAIN = inCodes({
  ...{ frontOffsetCm: 200, rearOffsetCm: 100, direction: 'up', atpDirection: 'up', wheelRotation: 'forward' },
  ...{ punctuality: 'onTime', offPlanSeconds: 0, communication: 'communicating', cbtcState: 'cbtc' },
  ...{ stopState: 'stoppedOnMark', speedCmPerS: 0, doors: 'closed', drivingMode: 'CM', atoMode: 'notEstablished' },
  ...{ runRegulation: 1, skipStop: 'notSet', hold: 'notSet', blocked: 'notBlocked', activeCab: 'active' },
  ...{ integrity: 'complete', emergencyBrake: 'released' },
}) as TrainState

const NOT_CBTC = { cbtcState: 'notCbtc' }

/** By field and value, or by field alone for any quantity above 0. */
const WITH_VALUE: Record<string, Words> = {
  'direction down': { atpDirection: 'down' },
  'direction unknown': { atpDirection: 'unknown' },
  'atpDirection down': { direction: 'down' },
  'wheelRotation backward': { stopState: 'other', speedCmPerS: 50 },
  'punctuality early': { offPlanSeconds: 300 },
  'punctuality late': { offPlanSeconds: 300 },
  offPlanSeconds: { punctuality: 'late' },
  'communication notCommunicating': NOT_CBTC,
  'communication unknown': NOT_CBTC,
  speedCmPerS: { stopState: 'other' },
  'drivingMode RM': NOT_CBTC,
  'drivingMode EUM': NOT_CBTC,
  'drivingMode AM': { atoMode: 'AM' },
  'atoMode AM': { drivingMode: 'AM' },
  'blocked blocked': { stopState: 'other' },
  'integrity incomplete': { emergencyBrake: 'applied' },
}

export function trainInKeeping(changes: Partial<TrainRecord>): TrainState {
  const companions = Object.entries(changes).map(([key, value]) => {
    const { codes, default: fallback } = fieldOf(key) ?? {}
    if (codes) return WITH_VALUE[`${key} ${wordFor({ codes }, value)}`]
    return value === 0 || value === fallback ? undefined : WITH_VALUE[key]
  })
  return { ...STANDING_TRAIN, ...inCodes(Object.assign({}, ...companions) as Words), ...changes }
}
