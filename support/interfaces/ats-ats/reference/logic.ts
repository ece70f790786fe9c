import type { AtsAtsSettings } from '../settings'
import { decodeColourCode, deviceTypeOf, wordFor } from '../messages/colour-codes'
import {
  DEFAULT_WORD,
  type DeviceRecord,
  type Message,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_STATE_FIELDS,
  type TrainRecord,
  valuesIf,
} from '../messages/messages'

export function inWords(train: TrainRecord): Record<string, string | number> {
  return Object.fromEntries(
    TRAIN_STATE_FIELDS.map((field) => [field.key, wordFor(field, train[field.key]) ?? train[field.key]]),
  )
}

/** Checks of combinations and logic that 5.2.2.3.3 a leaves to the vendor. */
export function isIllogical(link: AtsAtsSettings, message: Message): boolean {
  const { stations = [] } = valuesIf(message, STATION_DISPLAY) ?? {}
  if (stations.some(({ stationId, devices }) => devices.some((each) => isOddDevice(link, stationId, each)))) return true
  return valuesIf(message, TRAIN_INFORMATION)?.stations.some(({ trains }) => trains.some(isOddTrain)) ?? false
}

function isOddDevice({ neighbour, readings }: AtsAtsSettings, stationId: number, device: DeviceRecord): boolean {
  const type = deviceTypeOf(device.type)
  if (!type) return false
  const state = decodeColourCode(type, device.colourCode, readings.colourCode)
  return [
    !neighbour.stations.find(({ id }) => id === stationId)?.devices[type.key]?.includes(device.number),
    state.switchedOff && state.lowerColour,
    state.upperFlashing && !state.upperColour,
    state.flashing && !state.colour,
  ].some(Boolean)
}

function isOddTrain(record: TrainRecord): boolean {
  const train = inWords(record)
  const isMoving = record.speedCmPerS > 0 && record.speedCmPerS !== DEFAULT_WORD
  return [
    isMoving && train.stopState === 'stoppedOnMark',
    record.speedCmPerS === 0 && train.wheelRotation === 'backward',
    (train.drivingMode === 'AM' && train.atoMode === 'notEstablished') ||
      (train.drivingMode === 'CM' && train.atoMode === 'AM'),
    train.cbtcState === 'cbtc' &&
      [train.drivingMode, train.communication].some((word) => /^(RM|EUM|notCommunicating)$/.test(String(word))),
    train.blocked === 'blocked' && train.stopState === 'stoppedOnMark',
    (train.punctuality === 'onTime' && record.offPlanSeconds > 0) ||
      (train.punctuality === 'late' && record.offPlanSeconds === 0),
  ].includes(true)
}
