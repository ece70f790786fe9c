import { isIPv4 } from 'node:net'
import type { CapturedPacket } from './capture'
import { formatEndpoint } from './network'

const LINKTYPE_RAW_IP = 101
const BLOCK = { sectionHeader: 0x0a0d0d0a, interface: 1, packet: 6 }
/** Type and length before a block's body, and the length again after it. */
const BLOCK_FRAME_BYTES = 12
/** Interface, time and both lengths. */
const PACKET_FIELDS_BYTES = 20
const IP_HEADER_BYTES = 20
const TCP_FLAGS = { 'tcp-syn': 0x02, 'tcp-syn-ack': 0x12, tcp: 0x18, 'tcp-fin': 0x11 }

const paddedBytes = (sizeBytes: number): number => Math.ceil(sizeBytes / 4) * 4
const transportBytes = ({ kind }: CapturedPacket): number => (kind === 'udp' ? 8 : 20)
const ipBytes = (packet: CapturedPacket): number => IP_HEADER_BYTES + transportBytes(packet) + packet.bytes.length
const blockBytes = (packet: CapturedPacket): number =>
  BLOCK_FRAME_BYTES + PACKET_FIELDS_BYTES + paddedBytes(ipBytes(packet))

/**
 * The payloads, addresses and times are as seen; the IP, UDP and TCP headers are rebuilt around them. All is written in
 * place, because other lanes wait meanwhile.
 */
export function toPcapng(packets: readonly CapturedPacket[], comment: string): Buffer {
  const head = Buffer.concat([
    block(BLOCK.sectionHeader, words(0x1a2b3c4d, 1, 0xffffffff, 0xffffffff), commentOption(comment)),
    block(BLOCK.interface, words(LINKTYPE_RAW_IP, 0)),
  ])
  const file = Buffer.alloc(packets.reduce((sum, packet) => sum + blockBytes(packet), head.length))
  const writer = new PacketWriter(file, head.copy(file))
  for (const packet of packets) writer.write(packet)
  return file
}

function words(...values: number[]): Buffer {
  const buffer = Buffer.allocUnsafe(values.length * 4)
  values.forEach((value, index) => buffer.writeUInt32LE(value, index * 4))
  return buffer
}

function commentOption(comment: string): Buffer {
  const text = Buffer.from(comment)
  return Buffer.concat([words(1 + text.length * 0x10000), Buffer.concat([text], paddedBytes(text.length)), words(0)])
}

function block(type: number, ...parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, BLOCK_FRAME_BYTES)
  return Buffer.concat([words(type, length), ...parts, words(length)])
}

/** Writes packet blocks one after another into a file of zeros. */
class PacketWriter {
  private readonly view: DataView
  private readonly tcpSequences = new Map<string, number>()
  private readonly addresses = new Map<string, number>()

  constructor(
    private readonly file: Buffer,
    private offset: number,
  ) {
    this.view = new DataView(file.buffer, file.byteOffset, file.length)
  }

  write(packet: CapturedPacket): void {
    const { view, offset } = this
    const [sizeBytes, frameBytes] = [blockBytes(packet), ipBytes(packet)]
    const micros = Math.round(packet.epochMs * 1000)
    view.setUint32(offset, BLOCK.packet, true)
    view.setUint32(offset + 4, sizeBytes, true)
    view.setUint32(offset + 12, Math.floor(micros / 2 ** 32), true)
    view.setUint32(offset + 16, micros % 2 ** 32, true)
    view.setUint32(offset + 20, frameBytes, true)
    view.setUint32(offset + 24, frameBytes, true)
    const ipAt = offset + 8 + PACKET_FIELDS_BYTES
    this.writeIpHeader(packet, ipAt)
    this.writeTransportHeader(packet, ipAt + IP_HEADER_BYTES)
    this.file.set(packet.bytes, ipAt + frameBytes - packet.bytes.length)
    this.offset += sizeBytes
    view.setUint32(this.offset - 4, sizeBytes, true)
  }

  private writeIpHeader(packet: CapturedPacket, at: number): void {
    const { view } = this
    view.setUint8(at, 0x45)
    view.setUint16(at + 2, ipBytes(packet))
    view.setUint8(at + 6, 0x40)
    view.setUint8(at + 8, 64)
    view.setUint8(at + 9, packet.kind === 'udp' ? 17 : 6)
    view.setUint32(at + 12, this.addressOf(packet.from.host))
    view.setUint32(at + 16, this.addressOf(packet.to.host))
    let sum = 0
    for (let index = 0; index < IP_HEADER_BYTES; index += 2) sum += view.getUint16(at + index)
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16)
    view.setUint16(at + 10, sum ^ 0xffff)
  }

  private writeTransportHeader({ kind, from, to, bytes }: CapturedPacket, at: number): void {
    const { view, tcpSequences } = this
    view.setUint16(at, from.port)
    view.setUint16(at + 2, to.port)
    if (kind === 'udp') return view.setUint16(at + 4, 8 + bytes.length)
    const forward = `${formatEndpoint(from)}>${formatEndpoint(to)}`
    const sequence = tcpSequences.get(forward) ?? 0
    tcpSequences.set(forward, sequence + (kind === 'tcp' ? bytes.length : 1))
    view.setUint32(at + 4, sequence)
    view.setUint32(at + 8, tcpSequences.get(`${formatEndpoint(to)}>${formatEndpoint(from)}`) ?? 0)
    this.file.set([0x50, TCP_FLAGS[kind], 0xff, 0xff], at + 12)
  }

  private addressOf(host: string): number {
    let address = this.addresses.get(host)
    if (address === undefined) {
      address = isIPv4(host) ? host.split('.').reduce((sum, octet) => sum * 256 + Number(octet), 0) : 0
      this.addresses.set(host, address)
    }
    return address
  }
}
