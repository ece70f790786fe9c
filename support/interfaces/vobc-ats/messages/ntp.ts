import { decodeFields, encodeFields } from '../../../wire/codec'
import { bytes, uint, type ValuesOf } from '../../../wire/fields'

/** The packet of RFC 5905, figure 8, without extensions. */
const FIELDS = [
  uint('flags', 1, 'leap indicator, version and mode', '闰秒标志、版本和模式'),
  uint('stratum', 1, 'stratum', '层级'),
  bytes('quality', 10, 'poll, precision, root delay and dispersion', '轮询间隔、精度、根延迟和根离散'),
  bytes('referenceId', 4, 'reference ID', '参考源标识'),
  bytes('reference', 8, 'reference timestamp', '参考时间戳'),
  bytes('origin', 8, 'origin timestamp', '原始时间戳'),
  bytes('receive', 8, 'receive timestamp', '接收时间戳'),
  bytes('transmit', 8, 'transmit timestamp', '发送时间戳'),
] as const

export const NTP_MODE = { client: 3, server: 4 } as const
export const LEAP_UNSYNCHRONISED = 3

export type NtpPacket = Omit<ValuesOf<typeof FIELDS>, 'flags'> & { leap: number; version: number; mode: number }

export function encodeNtp({ leap = 0, version = 4, mode = 0, ...values }: Partial<NtpPacket>): Buffer {
  return encodeFields(FIELDS, { ...values, flags: (leap << 6) | (version << 3) | mode })
}

/** Gives nothing for bytes that are too few. */
export function decodeNtp(packet: Buffer): NtpPacket | undefined {
  const reading = { bytes: packet, offset: 0, end: packet.length, group: 'NTP', requirement: '', findings: [] }
  const values = decodeFields(FIELDS, reading) as ValuesOf<typeof FIELDS> | undefined
  if (!values) return undefined
  const { flags, ...rest } = values
  return { ...rest, leap: flags >> 6, version: (flags >> 3) & 7, mode: flags & 7 }
}

const SECONDS_1900_TO_1970 = 2_208_988_800
const WORD = 2 ** 32

export function ntpTimestamp(epochMs: number): Buffer {
  const timestamp = Buffer.alloc(8)
  timestamp.writeUInt32BE((Math.floor(epochMs / 1000) + SECONDS_1900_TO_1970) % WORD)
  timestamp.writeUInt32BE(Math.floor(((epochMs % 1000) / 1000) * WORD), 4)
  return timestamp
}

/** The seconds wrap in 2036, so a count from before 1970 is taken to lie after that. */
export function epochMsOf(timestamp: Buffer): number {
  const seconds = (timestamp.readUInt32BE() - SECONDS_1900_TO_1970 + WORD) % WORD
  return 1000 * (seconds + timestamp.readUInt32BE(4) / WORD)
}
