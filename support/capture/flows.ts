import { SocketAddress } from 'node:net'
import type { Endpoint } from '../link/network'
import { type IpPacket, TCP, UDP } from './ip'
import { type FlowReader, TcpStream } from './tcp'

export interface FlowEnds {
  transport: 'udp' | 'tcp'
  from: Endpoint
  to: Endpoint
  /** The connection's SYN was seen, so its first byte is the first of a frame. */
  fromStart: boolean
}

interface Flow<Reader> {
  reader: Reader
  lastFrame: number
  stream?: TcpStream
  firstSequence?: number
  reverse?: Flow<Reader>
}

const MAX_FLOWS = 16_384
const UDP_HEADER_BYTES = 8
const TCP_HEADER_BYTES = 20
const FLAG = { syn: 0x02, reset: 0x04, ack: 0x10 }

function hostOf(address: string): string {
  const bytes = Buffer.from(address, 'latin1')
  if (bytes.length === 4) return bytes.join('.')
  return new SocketAddress({ address: bytes.toString('hex').replace(/(.{4})(?=.)/g, '$1:'), family: 'ipv6' }).address
}

function keyOf(addresses: string, protocol: number, fromPort: number, toPort: number): string {
  return addresses + String.fromCharCode(protocol, fromPort >> 8, fromPort & 0xff, toPort >> 8, toPort & 0xff)
}

/** Sorts IP packets into UDP and TCP flows, each with a reader of its own. The flows idle longest are forgotten. */
export class Flows<Reader extends FlowReader> {
  /** Packets whose payload the snap length cut. */
  snapped = 0
  private readonly flows = new Map<string, Flow<Reader>>()
  private readonly budget = { waitingBytes: 0 }

  constructor(private readonly open: (ends: FlowEnds, reverse?: Reader) => Reader) {}

  add(packet: IpPacket, number: number, atMs: number): void {
    const { protocol, payload, missingBytes, id } = packet
    if (protocol !== UDP && protocol !== TCP) return
    if (missingBytes > 0) this.snapped++
    if (payload.length < (protocol === UDP ? UDP_HEADER_BYTES : TCP_HEADER_BYTES)) return
    if (protocol === TCP) return this.addSegment(packet, number, atMs)
    const { reader } = this.flowOf(packet, number)
    const end = payload.readUInt16BE(4)
    if (end > payload.length) reader.miss(missingBytes > 0 ? 'snapped' : 'unseen')
    else if (end > UDP_HEADER_BYTES) reader.read(payload.subarray(UDP_HEADER_BYTES, end), { number, atMs, ipId: id })
  }

  /** Hands over what still waits behind a hole. */
  flush(): void {
    for (const { stream } of this.flows.values()) stream?.flush()
  }

  private addSegment(packet: IpPacket, number: number, atMs: number): void {
    const { payload } = packet
    const flags = payload.readUInt8(13)
    const dataAt = 4 * (payload.readUInt8(12) >> 4)
    if (flags & FLAG.reset || dataAt < TCP_HEADER_BYTES) return
    const sequence = (payload.readUInt32BE(4) + (flags & FLAG.syn ? 1 : 0)) >>> 0
    const { stream, reverse } = this.flowOf(packet, number, flags & FLAG.syn ? sequence : undefined)
    if (flags & FLAG.ack) reverse?.stream?.acknowledge(payload.readUInt32BE(8))
    const sizeBytes = payload.length + packet.missingBytes - dataAt
    if (sizeBytes <= 0) return
    const bytes = Buffer.from(payload.subarray(dataAt))
    stream?.add({ sequence, bytes, missingBytes: sizeBytes - bytes.length, stamp: { number, atMs } })
  }

  /** A `firstSequence` other than the known one begins a new connection between the same ports. */
  private flowOf({ addresses, protocol, payload }: IpPacket, number: number, firstSequence?: number): Flow<Reader> {
    const [fromPort, toPort] = [payload.readUInt16BE(0), payload.readUInt16BE(2)]
    const key = keyOf(addresses, protocol, fromPort, toPort)
    const known = this.flows.get(key)
    if (known && (firstSequence === undefined || firstSequence === known.firstSequence)) {
      known.lastFrame = number
      return known
    }
    if (known) this.forget(key, known)
    if (this.flows.size >= MAX_FLOWS) this.forgetIdle()
    const [source, destination] = [addresses.slice(0, addresses.length / 2), addresses.slice(addresses.length / 2)]
    const reverse = this.flows.get(keyOf(destination + source, protocol, toPort, fromPort))
    const ends: FlowEnds = {
      transport: protocol === TCP ? 'tcp' : 'udp',
      from: { host: hostOf(source), port: fromPort },
      to: { host: hostOf(destination), port: toPort },
      fromStart: firstSequence !== undefined,
    }
    const reader = this.open(ends, reverse?.reader)
    const stream = protocol === TCP ? new TcpStream(reader, this.budget, firstSequence) : undefined
    const flow = { reader, lastFrame: number, stream, firstSequence, reverse }
    if (reverse) reverse.reverse = flow
    this.flows.set(key, flow)
    return flow
  }

  private forgetIdle(): void {
    const idlestFirst = [...this.flows].sort(([, a], [, b]) => a.lastFrame - b.lastFrame)
    for (const [key, flow] of idlestFirst.slice(0, MAX_FLOWS / 4)) this.forget(key, flow)
  }

  private forget(key: string, flow: Flow<Reader>): void {
    flow.stream?.flush()
    if (flow.reverse) flow.reverse.reverse = undefined
    this.flows.delete(key)
  }
}
