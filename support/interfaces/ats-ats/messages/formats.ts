import type { Readings } from './readings'

/** Times, texts and line numbers: the fields that are runs of bytes. */

export const TIME_BYTES = 9
export const HANDOVER_TIME_BYTES = 7
export const NO_TIME = Buffer.alloc(HANDOVER_TIME_BYTES)
export const NO_PLAN = Buffer.alloc(HANDOVER_TIME_BYTES, 0xff)
const LINE_NUMBER_BYTES = 4
const LEAP_YEAR = [0x07, 0xe8]

/** In local time. The short form has no milliseconds. */
export function encodeTime(epochMs: number, sizeBytes = TIME_BYTES): Buffer {
  const date = new Date(epochMs)
  const time = Buffer.alloc(TIME_BYTES)
  time.writeUInt16BE(date.getFullYear())
  time.set([date.getMonth() + 1, date.getDate(), date.getHours(), date.getMinutes(), date.getSeconds()], 2)
  time.writeUInt16BE(date.getMilliseconds(), 7)
  return time.subarray(0, sizeBytes)
}

export function describeTime(time: Buffer): string {
  if (time.equals(NO_TIME)) return 'none'
  if (time.equals(NO_PLAN)) return 'no plan'
  const [month, day, ...clock] = [...time.subarray(2, 7)].map((part) => String(part).padStart(2, '0'))
  const fraction = time.length === TIME_BYTES ? `.${String(time.readUInt16BE(7)).padStart(3, '0')}` : ''
  return `${time.readUInt16BE()}-${month}-${day} ${clock.join(':')}${fraction}`
}

describeTime.shownAs = 'time' as const

export function isCalendarTime(time: Buffer): boolean {
  const year = time.readUInt16BE()
  const [month = 0, day = 0, hour = 0, minute = 0, second = 0] = time.subarray(2)
  const daysInMonth = new Date(Date.UTC(year, month, 0)).getUTCDate()
  const dateHolds = year >= 1970 && year < 2200 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth
  const milliseconds = time.length === TIME_BYTES ? time.readUInt16BE(7) : 0
  return dateHolds && hour < 24 && minute < 60 && second <= 60 && milliseconds < 1000
}

/** Whether it is a time in binary or in BCD, whatever its year. */
export function isTimeInSomeCoding(time: Buffer): boolean {
  const fromBcd = [...time.subarray(2, 7)].map((part) => Number(part.toString(16)))
  return [[...time.subarray(2, 7)], fromBcd].some(
    (parts) => parts.every(Number.isInteger) && isCalendarTime(Buffer.from([...LEAP_YEAR, ...parts])),
  )
}

/** Milliseconds since 1970 in the sender's own time zone. */
export function localMs(time: Buffer): number {
  const [month = 0, ...rest] = time.subarray(2, 7)
  return Date.UTC(time.readUInt16BE(), month - 1, ...rest) + time.readUInt16BE(7)
}

/** The standard names no encoding. GB 18030 is usual for Chinese names and contains ASCII. */
export function describeText(text: Buffer): string {
  return JSON.stringify(new TextDecoder('gb18030').decode(text))
}

describeText.shownAs = 'text' as const

export function isAsciiLineNumber(line: Buffer): boolean {
  return /^ *[\dA-Za-z]+[ \0]*$/.test(line.toString('latin1'))
}

export function encodeLineNumber(line: string, { lineNumbers }: Pick<Readings, 'lineNumbers'>): Buffer {
  if (lineNumbers === 'ascii') return Buffer.from(line.padStart(LINE_NUMBER_BYTES), 'latin1')
  const encoded = Buffer.alloc(LINE_NUMBER_BYTES)
  encoded.writeUInt32BE(parseInt(line, 10) >>> 0)
  return encoded
}

export function describeLineNumber(line: Buffer): string {
  return isAsciiLineNumber(line) ? describeText(line) : String(line.readUInt32BE())
}
