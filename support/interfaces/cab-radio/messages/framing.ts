import { crc16, type CrcName, CRCS } from '../../../wire/crc'

/** A frame is `10 02`, length (2), content, CRC (2), `10 03`. The length counts content and CRC. */

export const DLE = 0x10
export const HEADER = Buffer.from([DLE, 0x02])
export const TRAILER = Buffer.from([DLE, 0x03])
export const LENGTH_BYTES = 2
export const CRC_BYTES = 2
export const CONTENT_OFFSET = HEADER.length + LENGTH_BYTES

export const CRC_NAMES = Object.keys(CRCS) as CrcName[]
export const CRC_ORDERS = ['high-first', 'low-first'] as const
export const CRC_STARTS = ['length', 'content', 'header'] as const

/** What the record leaves open. The keys are those of the profile. */
export interface Framing {
  crc: CrcName
  crcOrder: (typeof CRC_ORDERS)[number]
  /** The first field that the CRC covers. */
  crcFrom: (typeof CRC_STARTS)[number]
  /** Whether each 0x10 between header and trailer is sent twice. */
  doubling: boolean
}

export const DEFAULT_FRAMING: Framing = { crc: 'xmodem', crcOrder: 'high-first', crcFrom: 'length', doubling: true }
const FRAMING_KEYS = Object.keys(DEFAULT_FRAMING) as (keyof Framing)[]

/** The CRC as its two bytes read high byte first, over a frame up to the end of its content. */
function crcOf(upToCrc: Buffer, { crc, crcOrder, crcFrom }: Framing): number {
  const value = crc16(crc, upToCrc.subarray({ header: 0, length: HEADER.length, content: CONTENT_OFFSET }[crcFrom]))
  return crcOrder === 'high-first' ? value : ((value & 0xff) << 8) | (value >> 8)
}

/** Ways to write a frame wrongly. */
export interface Falsified {
  header?: Buffer
  length?: number
  crcXor?: number
  trailer?: Buffer
}

export function wrap(content: Buffer, framing: Framing, falsified: Falsified = {}): Buffer {
  const { header = HEADER, length = content.length + CRC_BYTES, crcXor = 0, trailer = TRAILER } = falsified
  const plain = Buffer.concat([header, Buffer.alloc(LENGTH_BYTES), content, Buffer.alloc(CRC_BYTES)])
  plain.writeUInt16BE(length, HEADER.length)
  plain.writeUInt16BE(crcOf(plain.subarray(0, -CRC_BYTES), framing) ^ crcXor, plain.length - CRC_BYTES)
  const inner: number[] = []
  for (const byte of plain.subarray(HEADER.length)) {
    inner.push(byte)
    if (byte === DLE && framing.doubling) inner.push(DLE)
  }
  return Buffer.concat([header, Buffer.from(inner), trailer])
}

export interface Unwrapped {
  /** The whole frame with the doubling undone. */
  plain: Buffer
  content: Buffer
  /** Where in `plain` a 0x10 stood for two. */
  doubledAt: number[]
  /** Where in `plain` a 0x10 should have been doubled and was not. */
  loneAt?: number
  length: number
  crc: number
  trueCrc: number
}

/** Takes a frame apart without judging it. Gives nothing for bytes too few to be one. */
export function unwrap(bytes: Buffer, framing: Framing): Unwrapped | undefined {
  const kept: number[] = []
  const doubledAt: number[] = []
  const trailerAt = bytes.length - TRAILER.length
  let loneAt: number | undefined
  for (let offset = 0; offset < bytes.length; offset++) {
    const byte = bytes[offset] as number
    if (framing.doubling && byte === DLE && offset >= HEADER.length && offset < trailerAt) {
      if (offset + 1 < trailerAt && bytes[offset + 1] === DLE) {
        doubledAt.push(kept.length)
        offset++
      } else loneAt ??= kept.length
    }
    kept.push(byte)
  }
  const plain = Buffer.from(kept)
  const crcAt = plain.length - TRAILER.length - CRC_BYTES
  if (crcAt < CONTENT_OFFSET) return undefined
  return {
    plain,
    content: plain.subarray(CONTENT_OFFSET, crcAt),
    doubledAt,
    loneAt,
    length: plain.readUInt16BE(HEADER.length),
    crc: plain.readUInt16BE(crcAt),
    trueCrc: crcOf(plain.subarray(0, crcAt), framing),
  }
}

export function isSound({ plain, content, loneAt, length, crc, trueCrc }: Unwrapped): boolean {
  const delimited = HEADER.equals(plain.subarray(0, HEADER.length)) && TRAILER.equals(plain.subarray(-TRAILER.length))
  return delimited && loneAt === undefined && length === content.length + CRC_BYTES && crc === trueCrc
}

/** The content of a frame whose header, trailer, doubling, length and CRC are all right. */
export function soundContent(bytes: Buffer, framing: Framing): Buffer | undefined {
  const frame = unwrap(bytes, framing)
  return frame && isSound(frame) ? frame.content : undefined
}

/** Every other setting, those nearest to the declared one first. */
export function otherFramings(declared: Framing): Framing[] {
  const changes = (framing: Framing): number => FRAMING_KEYS.filter((key) => framing[key] !== declared[key]).length
  return CRC_NAMES.flatMap((crc) =>
    CRC_ORDERS.flatMap((crcOrder) =>
      CRC_STARTS.flatMap((crcFrom) => [true, false].map((doubling) => ({ crc, crcOrder, crcFrom, doubling }))),
    ),
  )
    .filter((framing) => changes(framing) > 0)
    .sort((a, b) => changes(a) - changes(b))
}

/** The profile lines that turn one setting into the other, such as `crc: modbus, doubling: false`. */
export function describeChange(declared: Framing, fitting: Framing): string {
  return FRAMING_KEYS.filter((key) => fitting[key] !== declared[key])
    .map((key) => `${key}: ${fitting[key]}`)
    .join(', ')
}
