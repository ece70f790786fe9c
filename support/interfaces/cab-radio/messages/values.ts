import { NO_BALISE, NO_KILOMETRE_POST, type SignallingValues, TRAIN_NUMBER_BYTES } from './tables'

/** Field values as people write them. */

/** An identifier of up to 4 characters that ends in a letter, such as `S` or `0G`, then up to 5 digits. */
export const TRAIN_NUMBER = /^([\dA-Za-z]{0,3}[A-Za-z])?(\d{1,5})$/

export function trainNumberBytes(trainNumber: string): Buffer {
  return Buffer.from(trainNumber.padEnd(TRAIN_NUMBER_BYTES, '\0'), 'latin1')
}

/** Without its padding, wherever that stands. Empty for "invalid". */
export function trainNumberText(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '')
}

/** Region, subregion, station and balise: bits, and digits when written. */
const BALISE_PARTS = [
  { shift: 17, bits: 7, digits: 3 },
  { shift: 14, bits: 3, digits: 1 },
  { shift: 8, bits: 6, digits: 1 },
  { shift: 0, bits: 8, digits: 3 },
]

/** From `041-1-1-037`. */
export function parseBalise(text: string): number | undefined {
  const parts = /^(\d+)-(\d+)-(\d+)-(\d+)$/.exec(text)?.slice(1).map(Number)
  if (!parts || BALISE_PARTS.some(({ bits }, index) => (parts[index] ?? 0) >= 2 ** bits)) return undefined
  return BALISE_PARTS.reduce((sum, { shift }, index) => sum + ((parts[index] ?? 0) << shift), 0)
}

export function describeBalise(value: number): string {
  if (value === NO_BALISE) return 'invalid'
  return BALISE_PARTS.map(({ shift, bits, digits }) => String((value >> shift) % 2 ** bits).padStart(digits, '0')).join(
    '-',
  )
}

/** From `K374+524`, in metres. */
export function parseKilometrePost(text: string): number | undefined {
  const [, kilometres, metres] = /^K(\d{1,6})\+(\d{3})$/i.exec(text) ?? []
  return metres === undefined ? undefined : Number(kilometres) * 1000 + Number(metres)
}

export function describeKilometrePost(metres: number): string {
  if (metres === NO_KILOMETRE_POST) return 'invalid'
  return `K${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`
}

export type TimeValues = Pick<SignallingValues, 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second'>

export const NO_TIME: TimeValues = { year: 0xffff, month: 0xff, day: 0xff, hour: 0xff, minute: 0xff, second: 0xff }

const BEIJING_OFFSET_MS = 8 * 3_600_000

export function beijingTime(epochMs: number): TimeValues {
  const date = new Date(epochMs + BEIJING_OFFSET_MS)
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  }
}

/** Milliseconds since 1970 in the sender's own time zone. */
export function localMs({ year, month, day, hour, minute, second }: TimeValues): number {
  return Date.UTC(year, month - 1, day, hour, minute, second)
}
