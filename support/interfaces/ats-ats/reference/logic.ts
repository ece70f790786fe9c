import type { AtsAtsSettings } from '../settings'
import { decodeColourCode, deviceTypeOf } from '../messages/colour-codes'
import type { Message } from '../messages/message-reader'
import {
  DEFAULT_WORD,
  type DeviceRecord,
  STATION_DISPLAY,
  TRAIN_FIELDS,
  TRAIN_INFORMATION,
  type TrainRecord,
  type ValuesOfMessage,
} from '../messages/messages'

export function inWords(train: TrainRecord): Record<string, string | number> {
  const numbers = TRAIN_FIELDS.flatMap((field) => (field.kind === 'number' ? field : []))
  return Object.fromEntries(
    numbers.map(({ key, codes = {} }) => [
      key,
      Object.keys(codes).find((word) => codes[word] === train[key]) ?? train[key],
    ]),
  )
}

/** Checks of combinations and logic that 5.2.2.3.3 a leaves to the vendor. */
export function isIllogical(link: AtsAtsSettings, { table, values }: Message): boolean {
  if (table === TRAIN_INFORMATION) {
    const { stations } = values as ValuesOfMessage<typeof TRAIN_INFORMATION>
    return stations.some(({ trains }) => trains.some(isOddTrain))
  }
  if (table !== STATION_DISPLAY) return false
  const { stations } = values as ValuesOfMessage<typeof STATION_DISPLAY>
  return stations.some(({ stationId, devices }) => devices.some((device) => isOddDevice(link, stationId, device)))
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
