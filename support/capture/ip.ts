import { remember } from '../common/remember'
import type { CapturedFrame } from './file'

export const UDP = 17
export const TCP = 6

export interface IpPacket {
  protocol: number
  /** The source address and then the destination address, one character a byte. */
  addresses: string
  /** 0 in IPv6, which has none. */
  id: number
  payload: Buffer
  /** How much of the payload the snap length cut off. */
  missingBytes: number
}

/** Where the EtherType stands and where the header ends. Without an EtherType, the IP version alone tells. */
const LINK_HEADERS: Record<number, { typeAt?: number; sizeBytes: number }> = {
  0: { sizeBytes: 4 }, // BSD and Npcap loopback
  1: { typeAt: 12, sizeBytes: 14 }, // Ethernet
  12: { sizeBytes: 0 }, // raw IP, by its old number
  101: { sizeBytes: 0 }, // raw IP
  108: { sizeBytes: 4 }, // OpenBSD loopback
  113: { typeAt: 14, sizeBytes: 16 }, // Linux cooked
  228: { sizeBytes: 0 }, // raw IPv4
  229: { sizeBytes: 0 }, // raw IPv6
  276: { typeAt: 0, sizeBytes: 20 }, // Linux cooked, version 2
}
const IP_TYPES = [0x0800, 0x86dd]
const VLAN_TYPES = [0x8100, 0x88a8, 0x9100]
const MORE_FRAGMENTS = 0x2000

const MAX_UNFINISHED = 128
const MAX_FRAGMENTS = 128
const MAX_PAYLOAD_BYTES = 0xffff
/** Short, so that the rest of a packet is not joined to a later one with the same id. */
const FRAGMENTS_KEPT_MS = 2000

interface Unfinished {
  sinceMs: number
  parts: Map<number, Buffer>
  heldBytes: number
  sizeBytes?: number
}

function ipOffset({ linkType, bytes }: CapturedFrame): number | undefined {
  const header = LINK_HEADERS[linkType]
  if (header?.typeAt === undefined) return header?.sizeBytes
  let { typeAt, sizeBytes } = header
  for (; sizeBytes <= bytes.length; typeAt = sizeBytes + 2, sizeBytes += 4) {
    const type = bytes.readUInt16BE(typeAt)
    if (!VLAN_TYPES.includes(type)) return IP_TYPES.includes(type) ? sizeBytes : undefined
  }
  return undefined
}

/** Takes the link header off frames, and joins IPv4 fragments. Checksums go unchecked: network cards fill them in late. */
export class IpReader {
  readonly unknownLinkTypes = new Set<number>()
  private readonly unfinished = new Map<string, Unfinished>()
  private begun = 0
  private joined = 0

  /** Packets of which some fragment never came. */
  get incomplete(): number {
    return this.begun - this.joined
  }

  read(frame: CapturedFrame): IpPacket | undefined {
    const { bytes, linkType } = frame
    if (!(linkType in LINK_HEADERS)) this.unknownLinkTypes.add(linkType)
    const at = ipOffset(frame)
    if (at === undefined || at + 20 > bytes.length) return undefined
    const first = bytes.readUInt8(at)
    if (first >> 4 === 6 && at + 40 <= bytes.length) {
      const addresses = bytes.toString('latin1', at + 8, at + 40)
      return packetOf(bytes, at + 40, at + 40 + bytes.readUInt16BE(at + 4), bytes.readUInt8(at + 6), addresses, 0)
    }
    const payloadAt = at + 4 * (first & 0xf)
    // A sender that leaves segmenting to its network card shows a length of 0.
    const end = at + (bytes.readUInt16BE(at + 2) || bytes.length - at)
    if (first >> 4 !== 4 || payloadAt < at + 20 || payloadAt > end) return undefined
    const addresses = bytes.toString('latin1', at + 12, at + 20)
    const packet = packetOf(bytes, payloadAt, end, bytes.readUInt8(at + 9), addresses, bytes.readUInt16BE(at + 4))
    const fragment = bytes.readUInt16BE(at + 6) & 0x3fff
    return fragment === 0 ? packet : this.join(packet, fragment, frame.epochMs)
  }

  private join(packet: IpPacket, fragment: number, atMs: number): IpPacket | undefined {
    const { addresses, protocol, id, payload, missingBytes } = packet
    const offset = 8 * (fragment & ~MORE_FRAGMENTS)
    if (missingBytes > 0) return offset === 0 ? packet : undefined
    const key = `${addresses} ${protocol} ${id}`
    let whole = this.unfinished.get(key)
    if (!whole || Math.abs(atMs - whole.sinceMs) > FRAGMENTS_KEPT_MS) {
      whole = remember(this.unfinished, key, { sinceMs: atMs, parts: new Map(), heldBytes: 0 }, MAX_UNFINISHED)
      this.begun++
    }
    const { parts } = whole
    if (parts.has(offset) || parts.size >= MAX_FRAGMENTS || whole.heldBytes + payload.length > MAX_PAYLOAD_BYTES)
      return undefined
    parts.set(offset, Buffer.from(payload))
    whole.heldBytes += payload.length
    if (!(fragment & MORE_FRAGMENTS)) whole.sizeBytes = offset + payload.length
    if (whole.heldBytes !== whole.sizeBytes) return undefined
    const ordered: Buffer[] = []
    for (let at = 0, part = parts.get(0); part?.length; part = parts.get((at += part.length))) ordered.push(part)
    if (ordered.length < parts.size) return undefined
    this.unfinished.delete(key)
    this.joined++
    return { ...packet, payload: Buffer.concat(ordered) }
  }
}

function packetOf(bytes: Buffer, from: number, to: number, protocol: number, addresses: string, id: number): IpPacket {
  return { protocol, addresses, id, payload: bytes.subarray(from, to), missingBytes: Math.max(0, to - bytes.length) }
}
