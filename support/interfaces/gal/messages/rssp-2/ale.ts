import { hex } from '../../../../common/text'
import { crc16 } from '../../../../wire/crc'
import type { WireFinding } from '../../../../wire/dissection'
import { Layout, safetyFinding } from '../layout'

export const ALE_TYPE = { CR: 1, CC: 2, DT: 3, DI: 4 } as const
export const CLASS_D = 3
export const MAX_BODY_BYTES = 65_000
/** The length field counts the rest of the header too. */
const COUNTED_HEADER_BYTES = 8
export const ALE_TYPE_AT = 7
const CHECKSUM_AT = 8
/** The keep-alive packets of class A start here, and have no valid checksum. */
export const FIRST_KEEP_ALIVE_TYPE = 254

export const ALE_HEADER = new Layout('BE', [
  ['length', 2, 'packet length', '包长度'],
  ['version', 1, 'version', '版本'],
  ['applicationType', 1, 'application type', '应用类型'],
  ['tsn', 2, 'transport sequence number', '传输序列号'],
  ['normal', 1, 'normal or redundant link', 'N/R 标志'],
  ['type', 1, 'packet type', '包类型'],
  ['checksum', 2, 'checksum', '校验和'],
])

/** What stands before AU1 in a CR. */
export const CALL = new Layout('BE', [
  ['callingId', 4, 'calling CTCS ID', '主叫 CTCS ID'],
  ['calledId', 4, 'called CTCS ID', '被叫 CTCS ID'],
  ['serviceClass', 1, 'class of service', '服务类型'],
])

/** What stands before AU2 in a CC. */
export const CONFIRMATION = new Layout('BE', [['respondingId', 4, 'responding CTCS ID', '应答方 CTCS ID']])

export type AlePacket = Omit<ReturnType<typeof ALE_HEADER.read>, 'length' | 'checksum'> & { body: Buffer }

export function aleChecksum(header: Buffer): number {
  return crc16('ccitt-false', header.subarray(0, CHECKSUM_AT))
}

export function encodeAle({ version, applicationType, tsn, normal, type, body }: AlePacket): Buffer {
  const length = COUNTED_HEADER_BYTES + body.length
  const header = ALE_HEADER.write({ length, version, applicationType, tsn, normal, type, checksum: 0 })
  header.writeUInt16BE(aleChecksum(header), CHECKSUM_AT)
  return Buffer.concat([header, body])
}

/** For a whole packet, as `AleFramer` gives it. */
export function parseAle(bytes: Buffer): AlePacket {
  const { version, applicationType, tsn, normal, type } = ALE_HEADER.read(bytes)
  return { version, applicationType, tsn, normal, type, body: bytes.subarray(ALE_HEADER.sizeBytes) }
}

/** Where the MASL PDU begins in the body of a packet. */
export function pduOffset(type: number): number {
  return type === ALE_TYPE.CR ? CALL.sizeBytes : type === ALE_TYPE.CC ? CONFIRMATION.sizeBytes : 0
}

function headerDefect(bytes: Buffer): WireFinding | undefined {
  const { length, type, checksum } = ALE_HEADER.read(bytes)
  const expected = aleChecksum(bytes)
  if (checksum !== expected && type < FIRST_KEEP_ALIVE_TYPE)
    return safetyFinding('wrong-checksum', `ALE checksum ${hex(expected, 2)}`, hex(checksum, 2), CHECKSUM_AT, 2)
  if (length >= COUNTED_HEADER_BYTES && length <= COUNTED_HEADER_BYTES + MAX_BODY_BYTES) return undefined
  return safetyFinding('wrong-length', `a length from 8 to ${COUNTED_HEADER_BYTES + MAX_BODY_BYTES}`, `${length}`, 0, 2)
}

/** Cuts one direction of a TCP stream into packets. It never holds more than one packet. */
export class AleFramer {
  /** Once set, the packet boundaries are lost and all further input is thrown away. */
  defect?: WireFinding
  heldBytes = 0
  private held: Buffer[] = []
  private neededBytes = ALE_HEADER.sizeBytes

  /** Gives the packets that these bytes complete. */
  push(bytes: Buffer): Buffer[] {
    if (this.defect || bytes.length === 0) return []
    this.held.push(bytes)
    this.heldBytes += bytes.length
    if (this.heldBytes < this.neededBytes) return []
    const packets: Buffer[] = []
    let rest = this.held.length === 1 ? bytes : Buffer.concat(this.held)
    while (rest.length >= (this.neededBytes = ALE_HEADER.sizeBytes) && !(this.defect = headerDefect(rest))) {
      this.neededBytes = 2 + rest.readUInt16BE(0)
      if (rest.length < this.neededBytes) break
      packets.push(rest.subarray(0, this.neededBytes))
      rest = rest.subarray(this.neededBytes)
    }
    this.heldBytes = this.defect ? 0 : rest.length
    this.held = this.heldBytes > 0 ? [Buffer.from(rest)] : []
    return packets
  }
}
