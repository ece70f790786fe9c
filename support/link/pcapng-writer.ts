import { isIPv4 } from 'node:net'
import type { CapturedPacket } from './capture'
import { formatEndpoint } from './network'

const LINKTYPE_RAW_IP = 101
const BLOCK = { sectionHeader: 0x0a0d0d0a, interface: 1, packet: 6 }
const TCP_FLAGS = { 'tcp-syn': 0x02, 'tcp-syn-ack': 0x12, tcp: 0x18, 'tcp-fin': 0x11 }

/** The payloads, addresses and times are as seen; the IP, UDP and TCP headers are rebuilt around them. */
export function toPcapng(packets: readonly CapturedPacket[], comment: string): Buffer {
  const tcpSequences = new Map<string, number>()
  return Buffer.concat([
    block(BLOCK.sectionHeader, words(0x1a2b3c4d, 1, 0xffffffff, 0xffffffff), commentOption(comment)),
    block(BLOCK.interface, words(LINKTYPE_RAW_IP, 0)),
    ...packets.map((packet) => {
      const frame = ipPacket(packet, tcpSequences)
      const micros = Math.round(packet.epochMs * 1000)
      const header = words(0, Math.floor(micros / 2 ** 32), micros % 2 ** 32, frame.length, frame.length)
      return block(BLOCK.packet, header, padded(frame))
    }),
  ])
}

/** From Node's pool. A capture is written while other lanes run, and memory of its own for each header holds them up. */
function zeros(sizeBytes: number): Buffer {
  return Buffer.allocUnsafe(sizeBytes).fill(0)
}

function words(...values: number[]): Buffer {
  const buffer = Buffer.allocUnsafe(values.length * 4)
  values.forEach((value, index) => buffer.writeUInt32LE(value, index * 4))
  return buffer
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4)
}

function commentOption(comment: string): Buffer {
  const text = Buffer.from(comment)
  return Buffer.concat([words(1 + text.length * 0x10000), padded(text), words(0)])
}

function block(type: number, ...parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 12)
  return Buffer.concat([words(type, length), ...parts, words(length)])
}

function ipPacket(packet: CapturedPacket, tcpSequences: Map<string, number>): Buffer {
  const { kind, from, to, bytes } = packet
  const transport = zeros(kind === 'udp' ? 8 : 20)
  transport.writeUInt16BE(from.port, 0)
  transport.writeUInt16BE(to.port, 2)
  if (kind === 'udp') {
    transport.writeUInt16BE(8 + bytes.length, 4)
  } else {
    const forward = `${formatEndpoint(from)}>${formatEndpoint(to)}`
    const sequence = tcpSequences.get(forward) ?? 0
    tcpSequences.set(forward, sequence + (kind === 'tcp' ? bytes.length : 1))
    transport.writeUInt32BE(sequence, 4)
    transport.writeUInt32BE(tcpSequences.get(`${formatEndpoint(to)}>${formatEndpoint(from)}`) ?? 0, 8)
    transport.set([0x50, TCP_FLAGS[kind], 0xff, 0xff], 12)
  }
  const ip = Buffer.from([
    0x45,
    0,
    0,
    0,
    0,
    0,
    0x40,
    0,
    64,
    kind === 'udp' ? 17 : 6,
    0,
    0,
    ...octets(from.host),
    ...octets(to.host),
  ])
  ip.writeUInt16BE(ip.length + transport.length + bytes.length, 2)
  ip.writeUInt16BE(ipChecksum(ip), 10)
  return Buffer.concat([ip, transport, bytes])
}

function octets(host: string): number[] {
  return isIPv4(host) ? host.split('.').map(Number) : [0, 0, 0, 0]
}

function ipChecksum(header: Buffer): number {
  let sum = 0
  for (let offset = 0; offset < header.length; offset += 2) sum += header.readUInt16BE(offset)
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16)
  return sum ^ 0xffff
}
