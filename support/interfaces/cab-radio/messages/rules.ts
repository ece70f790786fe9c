import { hex } from '../../../common/text'
import type { WireFinding } from '../../../wire/dissection'
import type { Values } from '../../../wire/fields'
import { CHECKSUMS, checksumOf } from './ground'
import { RESERVED, TIME_FIELDS } from './tables'
import { localMs, NO_TIME, type TimeValues, TRAIN_NUMBER, trainNumberText } from './values'

/** What is wrong with one field, beyond its range. */
export type FieldDefect = Pick<WireFinding, 'code' | 'expected' | 'observed' | 'interpretation'> & { key: string }

export const SUPERSEDED = 'superseded-train-number'
export const CURRENT_FORM = 'a train number of 9 bytes padded with 0x00, and 19 reserved bytes'
export const OLD_FORM = 'the superseded form: a train number of 8 bytes padded with 0x20, and 20 reserved bytes'

/** The record's own items behind a superseded train number, given what was seen of it. */
export function revisionsMissedBy(observed: string): string[] {
  return observed === OLD_FORM ? ['2022-07:1.item1', '2022-07:1.item2'] : ['2022-07:1.item2']
}

function trainNumberDefect(bytes: Buffer): Omit<FieldDefect, 'key'> | undefined {
  const text = trainNumberText(bytes)
  const observed = `train number (车次信息) ${JSON.stringify(bytes.toString('latin1'))}`
  if (text.includes(' ')) {
    return { code: SUPERSEDED, expected: CURRENT_FORM, observed: `the superseded padding 0x20: ${observed}` }
  }
  if (text === '' || (TRAIN_NUMBER.test(text) && bytes.toString('latin1').startsWith(text))) return undefined
  const expected = 'an identifier of up to 4 characters, up to 5 digits, then 0x00; or nothing but 0x00'
  const defect = { code: 'illegal-train-number', expected, observed }
  return /^[!-~]{0,4}\d{1,5}$/.test(text) ? { ...defect, interpretation: 'radio-train-number' } : defect
}

function timeDefect(time: TimeValues): Omit<FieldDefect, 'key'> | undefined {
  const invalid = TIME_FIELDS.filter(({ key }) => time[key] === NO_TIME[key]).length
  if (invalid === TIME_FIELDS.length) return undefined
  const observed = `${time.year}-${time.month}-${time.day} ${time.hour}:${time.minute}:${time.second}`
  const day = new Date(localMs({ ...time, hour: 0, minute: 0, second: 0 })).getUTCDate()
  if (invalid > 0 || day !== time.day) {
    return { code: 'illegal-time', expected: 'a date and time that exist, or 0xFF in all 7 bytes', observed }
  }
  if (time.year >= 2000 && time.year < 2100) return undefined
  return { code: 'unlikely-year', expected: 'a year from 2000 to 2099', observed, interpretation: 'radio-byte-order' }
}

export function linkDefects(values: Values): FieldDefect[] {
  const reserved = values.reserved as Buffer
  const trainNumber = trainNumberDefect(values.trainNumber as Buffer)
  const time = 'year' in values && timeDefect(values as TimeValues)
  const defects: FieldDefect[] = []
  if (trainNumber) defects.push({ key: 'trainNumber', ...trainNumber })
  if (time) defects.push({ key: 'year', ...time })
  if (!reserved.equals(RESERVED)) {
    defects.push({
      key: 'reserved',
      code: 'reserved-not-ff',
      expected: 'reserved bytes of 0xFF',
      observed: reserved.toString('hex'),
      interpretation: 'radio-reserved',
    })
  }
  return defects
}

export function groundDefects(values: Values, content: Buffer): FieldDefect[] {
  return CHECKSUMS.flatMap(({ key, start, at }) => {
    const [sent, right] = [values[key], checksumOf(content.subarray(start, at))]
    if (typeof sent !== 'number' || sent === right) return []
    return { key, code: 'wrong-checksum', expected: `block checksum ${hex(right)}`, observed: hex(sent) }
  })
}

/** Where the ninth byte of the train number lies in the content of either table. */
const NINTH_BYTE = 13
const FIRST_BYTE = 5

/** Content in the form from before the record (8 bytes padded with 0x20, 20 reserved), rewritten in today's. */
export function fromSupersededForm(content: Buffer): Buffer {
  const trainNumber = content.subarray(FIRST_BYTE, NINTH_BYTE).map((byte) => (byte === 0x20 ? 0 : byte))
  return Buffer.concat([
    content.subarray(0, FIRST_BYTE),
    trainNumber,
    Buffer.alloc(1),
    content.subarray(NINTH_BYTE, -1),
  ])
}

export function toSupersededForm(content: Buffer): Buffer {
  const trainNumber = content.subarray(FIRST_BYTE, NINTH_BYTE).map((byte) => byte || 0x20)
  return Buffer.concat([
    content.subarray(0, FIRST_BYTE),
    trainNumber,
    content.subarray(NINTH_BYTE + 1),
    Buffer.from([0xff]),
  ])
}
