/** What the probe and the reflector say to each other, over UDP. Every packet is 32 bytes and then padding. */

const MAGIC = 0x43425131
const HEAD_BYTES = 32

export const ECHO_SIZES = [128, 1024] as const
export type EchoSize = (typeof ECHO_SIZES)[number]
export const LOAD_BYTES = 1280
export const MAX_PACKETS_PER_SIZE = 100_000
export const MAX_RATE_KBPS = 20_000
export const MAX_LOAD_MS = 6 * 3_600_000

/** Each kind, with what its numbers mean. */
const CONTENTS = {
  hello: [],
  welcome: ['clockId'],
  echo: ['index'],
  echoed: ['index', 'arrivedEpochMs'],
  load: ['durationMs'],
  pull: ['rateKbps', 'forMs'],
  countEchoes: [],
  echoCounts: ['small', 'large'],
  countLoad: [],
  loadCounts: ['meanKbps', 'worstKbps'],
} as const
export type Kind = keyof typeof CONTENTS
type NumbersFor<Names> = { [Index in keyof Names]: number } & readonly number[]

/** A kind is sent as its place here. */
const KINDS = Object.keys(CONTENTS) as Kind[]

export interface Packet {
  kind: Kind
  /** Given by the reflector in its welcome, which proves that the probe receives at its address. */
  token: number
  first: number
  second: number
}

export function encodePacket<K extends Kind>(
  kind: K,
  token: number,
  numbers: NumbersFor<(typeof CONTENTS)[K]>,
  sizeBytes = HEAD_BYTES,
): Buffer {
  const bytes = Buffer.alloc(sizeBytes)
  bytes.writeUInt32BE(MAGIC, 0)
  bytes.writeUInt32BE(KINDS.indexOf(kind), 4)
  bytes.writeDoubleBE(token, 8)
  numbers.forEach((value, index) => bytes.writeDoubleBE(value, 16 + 8 * index))
  return bytes
}

export function decodePacket(bytes: Buffer): Packet | undefined {
  const kind = bytes.length >= HEAD_BYTES && bytes.readUInt32BE(0) === MAGIC && KINDS[bytes.readUInt32BE(4)]
  if (!kind) return undefined
  const [first, second] = [bytes.readDoubleBE(16), bytes.readDoubleBE(24)]
  const plausible = first >= 0 && second >= 0 && Number.isFinite(first + second)
  return plausible ? { kind, token: bytes.readDoubleBE(8), first, second } : undefined
}
