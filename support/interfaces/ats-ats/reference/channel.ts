import { type AtsAtsSettings, hasHost, type NetworkName } from '../settings'
import type { Stream } from '../../../link/network'
import { type DecodedFrame, decodeFrame, type Packet } from '../messages/decode'
import { encodeFrame, type OutgoingPacket } from '../messages/encode'
import { type FrameHeader, HEADER_BYTES, MARKER_BYTES } from '../messages/frame-tables'
import { Framer, type Piece } from '../messages/framer'
import { MessageReader } from '../messages/message-reader'
import { derived, type DeviceContext } from '../../../reference/part'
import { type Header, OVERLOOKED_DEFECTS } from './faults'

const SMALL_BUFFER_BYTES = 16_384

export interface ChannelOwner {
  /** The header of the next frame, but for its dual-network number. */
  header(): Header
  onFrame(header: FrameHeader, packets: Packet[], channel: Channel): void
  /** Each sound frame, before the second copy is dropped. */
  onCopy(network: NetworkName): void
  onClose?(network: NetworkName): void
}

/** The A and B connections between one of our hosts and one of the neighbour's, as one numbered stream of frames. */
export class Channel {
  reader: MessageReader
  /** How often it has come up from having no connection. */
  starts = 0
  private readonly streams = new Map<NetworkName, Stream>()
  private nextNumber = 0n
  private lastOnA = -1n
  private lastNumbers: Partial<Record<NetworkName, bigint>> = {}
  /** The least by which our clock has been ahead of the neighbour's cycle count: that frame came without delay. */
  private quickestMs = Infinity

  constructor(
    private readonly context: DeviceContext,
    private readonly link: AtsAtsSettings,
    private readonly owner: ChannelOwner,
  ) {
    this.reader = new MessageReader(link.readings)
  }

  get networks(): number {
    return this.streams.size
  }

  get connected(): boolean {
    return this.networks > 0
  }

  attach(network: NetworkName, stream: Stream): void {
    const { has } = this.context
    this.streams.get(network)?.close()
    this.streams.delete(network)
    if (!this.connected) {
      if (!has('keeps-counting')) this.nextNumber = has('first-number-is-1') ? 1n : 0n
      if (!has('remembers-number')) this.lastNumbers = {}
      this.starts++
      this.quickestMs = Infinity
      this.reader = new MessageReader(this.link.readings)
    }
    this.streams.set(network, stream)
    const framer = new Framer()
    stream.read({
      onClose: () => this.close(network),
      onData: (chunk) => {
        const pieces = (has('expects-whole-frames') ? new Framer() : framer).push(chunk)
        for (const piece of has('one-frame-per-read') ? pieces.slice(0, 1) : pieces) {
          if (this.streams.get(network) === stream) this.receive(piece, network)
        }
      },
    })
  }

  close(only?: NetworkName): void {
    for (const [network, stream] of [...this.streams]) {
      if (only && network !== only) continue
      stream.close()
      this.streams.delete(network)
      this.owner.onClose?.(network)
    }
  }

  send(packets: OutgoingPacket[] = []): void {
    const { has } = this.context
    if (!this.connected) return
    const header = { ...this.owner.header(), dualNumber: this.nextNumber }
    this.nextNumber += has('counts-by-two') ? 2n : 1n
    if (has('wrong-packet-count')) header.packetCount = packets.length + 1
    if (has('data-length-counts-end-marker'))
      header.applicationLength = encodeFrame(header, packets).length - HEADER_BYTES
    const bytes = encodeFrame(header, packets)
    for (const [network, stream] of this.streams) {
      if (network === 'B' && has('sends-on-a-only')) continue
      if (has('wraps-frames')) stream.write(Buffer.alloc(6, 1))
      const apart = network === 'B' && has('numbers-networks-apart')
      stream.write(apart ? encodeFrame({ ...header, dualNumber: header.dualNumber + 1000n }, packets) : bytes)
    }
  }

  /** Records a failed check, and reacts to it in one of the two permitted ways. */
  reject(cause: string): void {
    const { has, raiseAlarm } = this.context
    if (!has('no-alarm-for-bad-frame')) raiseAlarm(`a frame of the neighbouring ATS was dropped: ${cause}`)
    if (has('disconnects-on-bad-frame')) this.close()
  }

  private receive({ kind, bytes }: Piece, network: NetworkName): void {
    const { has } = this.context
    if (has(derived(`deaf-on-${network.toLowerCase()}`))) return
    if (has('frames-by-marker') && bytes.indexOf('FDFD', HEADER_BYTES, 'hex') < bytes.length - MARKER_BYTES) return
    if (has('small-buffer') && bytes.length > SMALL_BUFFER_BYTES) return
    const frame = kind === 'frame' ? decodeFrame(bytes, this.link.readings) : undefined
    if (!frame?.header) return this.reject('bytes outside any frame')
    const { header, packets } = frame
    const defect = this.defectOf(frame) ?? this.objectionTo(header)
    if (defect) return this.reject(defect)
    this.owner.onCopy(network)
    if (!this.isNew(header.dualNumber, network)) return
    if (this.isLate(header)) return this.context.raiseAlarm('a frame of the neighbouring ATS came too late')
    this.owner.onFrame(header, has('first-packet-only') ? packets.slice(0, 1) : packets, this)
  }

  private defectOf({ findings }: DecodedFrame): string | undefined {
    const overlooked = OVERLOOKED_DEFECTS[this.context.fault ?? ''] ?? []
    return findings.find(({ code }) => !overlooked.includes(code))?.code
  }

  /** What shows that a frame is not from the neighbour, or not meant for this ATS. */
  private objectionTo({ sourceId, destinationId, dataVersion, protocolVersion }: FrameHeader): string | undefined {
    const { link, context } = this
    const versionBits = context.has('compares-half-of-protocol-version') ? 0x0f : 0xff
    const checks = {
      'source-id': hasHost(link.neighbour, sourceId),
      'destination-id': hasHost(link, destinationId),
      'data-version': dataVersion === link.dataVersion,
      'protocol-version': ((protocolVersion ^ link.protocolVersion) & versionBits) === 0,
    }
    const failed = Object.entries(checks).find(([name, ok]) => !ok && !context.has(derived(`accepts-another-${name}`)))
    return failed && `wrong ${failed[0]}`
  }

  private isNew(fullNumber: bigint, network: NetworkName): boolean {
    const { has } = this.context
    const number = has('compares-32-bits') ? BigInt.asUintN(32, fullNumber) : fullNumber
    const counter = has('filters-each-network-alone') ? network : 'A'
    const isFirstOnA = network === 'A' && number > this.lastOnA
    if (network === 'A') this.lastOnA = number
    const isExempt = (has('restarts-at-number-0') && number === 0n) || (has('trusts-network-a') && isFirstOnA)
    const last = isExempt ? -1n : (this.lastNumbers[counter] ?? -1n)
    if (number === last ? !has('accepts-repeated-number') : number < last && !has('accepts-older-number')) return false
    this.lastNumbers[counter] = number
    return true
  }

  private isLate({ sequence, periodMs }: FrameHeader): boolean {
    const aheadMs = this.context.environment.clock.nowMs() - sequence * periodMs
    // A cycle count that has wrapped looks later than any network could make it.
    this.quickestMs = aheadMs - this.quickestMs > 2 ** 30 ? aheadMs : Math.min(this.quickestMs, aheadMs)
    const { has } = this.context
    const limitMs = this.link.timeoutMs / (has('finds-delay-too-soon') ? 10 : 1)
    return aheadMs - this.quickestMs >= limitMs && !has('accepts-late-frames') && !has('overlooks-held-frames')
  }
}
