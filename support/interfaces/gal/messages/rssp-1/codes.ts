/** A safety value of check channel 1 and of check channel 2. */
export type Pair = readonly [number, number]

export const SYSTEM_CHECK: Pair = [0xae390b5a, 0xc103589c]
const TIMESTAMP_FEEDBACK: Pair = [0x0fc22f87, 0xc3e887e1]

function timesX(value: number, polynomial: number): number {
  return (value << 1) ^ (value < 0 ? polynomial : 0)
}

function byteTable(first: (byte: number) => number, shift: (value: number) => number): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let value = first(byte)
    for (let bit = 0; bit < 8; bit++) value = shift(value)
    return value
  })
}

const CRC16_TABLE = byteTable(Number, (value) => (value >>> 1) ^ (value & 1 ? 0x8810 : 0))
const crc32Table = (polynomial: number): Int32Array =>
  byteTable(
    (byte) => byte << 24,
    (value) => timesX(value, polynomial),
  )
const CRC32_TABLES = [crc32Table(0x100d4e63), crc32Table(0x8ce56011)] as const

/** x^16 + x^11 + x^4 + 1, reflected. */
export function crc16(bytes: Buffer): number {
  let crc = 0
  for (let index = 0; index < bytes.length; index++) crc = (crc >>> 8) ^ CRC16_TABLE[(crc ^ bytes[index]!) & 0xff]!
  return crc
}

/** Most significant bit first, with only the result reflected. */
function crc32(bytes: Buffer, table: Int32Array): number {
  let crc = 0
  for (let index = 0; index < bytes.length; index++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[index]!]!
  let reflected = 0
  for (let bit = 0; bit < 32; bit++) reflected = (reflected << 1) | ((crc >>> bit) & 1)
  return reflected >>> 0
}

export function payloadCrc(payload: Buffer): Pair {
  return [crc32(payload, CRC32_TABLES[0]), crc32(payload, CRC32_TABLES[1])]
}

export function xor(...pairs: Pair[]): Pair {
  return pairs.reduce((a, b) => [(a[0] ^ b[0]) >>> 0, (a[1] ^ b[1]) >>> 0])
}

function multiply(a: number, b: number, polynomial: number): number {
  let product = 0
  for (let bit = 31; bit >= 0; bit--) product = timesX(product, polynomial) ^ ((b >>> bit) & 1 ? a : 0)
  return product >>> 0
}

/** One cycle multiplies by x^32, which is the feedback word itself, so any number of cycles is one power of it. */
function advanceChannel(timestamp: number, cycles: number, feedback: number): number {
  for (let factor = feedback; cycles > 0; cycles >>>= 1) {
    if (cycles & 1) timestamp = multiply(timestamp, factor, feedback)
    if (cycles > 1) factor = multiply(factor, factor, feedback)
  }
  return timestamp
}

/** The timestamps a number of cycles later, below 2^32. */
export function advance([first, second]: Pair, cycles: number): Pair {
  return [advanceChannel(first, cycles, TIMESTAMP_FEEDBACK[0]), advanceChannel(second, cycles, TIMESTAMP_FEEDBACK[1])]
}
