import type { Channel } from '../link/channel'
import { encodeFields } from '../../../wire/codec'
import { encodePacket, message, type OutgoingMessage } from '../messages/encode'
import {
  HEADER_BYTES,
  MAX_PACKET_BYTES,
  MAX_SEQUENCE,
  MESSAGE_HEADER_BYTES,
  NO_SEQUENCE,
  PROTOCOL_VERSION,
} from '../messages/tables'
import type { GalStation, Inspected } from './station'

export type Judgement = 'take' | 'drop' | 'disconnect' | 'leave'

/** A reference device's connection with one peer: order, delay, timeout and echo. */
export class GalSession {
  /** It got further than empty packets. */
  carriedMessages = false
  /** The peer has deregistered and registered again on it. */
  isReopened = false
  private lastTaken?: number
  private echo?: { peerSequence: number; sequenceAtReceipt: number }
  private heardAtMs: number
  private peersPeriodMs: number
  private lastEchoed?: number
  /** The peer has had a link before. */
  private readonly isLater: boolean

  constructor(
    readonly station: GalStation,
    readonly peerId: number,
    public channel: Channel,
    /** The connection whose echo this one goes on sending. */
    former?: GalSession,
  ) {
    this.echo = former?.echo
    this.isLater = station.known.has(peerId)
    this.heardAtMs = this.station.nowMs
    this.peersPeriodMs = station.link.periodMs
  }

  /** Ask once per cycle, and drop the session when it has. */
  hasTimedOut(): boolean {
    const { station } = this
    const scale = station.context.has('times-out-in-senders-cycles') ? this.peersPeriodMs / station.link.periodMs : 1
    const timeoutMs = station.timeoutMs * (this.lapses('times-out-late') ? 2 : scale)
    if (station.nowMs - this.heardAtMs < timeoutMs) return false
    if (this.lastTaken === undefined) return true
    station.alarm('link timed out', this.peerId)
    if (station.context.has('locks-out-after-timeout')) station.lockedOut.add(this.peerId)
    return true
  }

  judge({ header, defect }: Inspected): Judgement {
    const { station } = this
    const { has } = station.context
    const { sequence, peerSequence } = header
    const lastTaken = has('remembers-sequence-numbers') ? station.lastNumbers.get(this.peerId) : this.lastTaken
    if (has('compares-with-last-seen') && lastTaken !== undefined) this.lastTaken = sequence
    const refusal = has('disconnects-on-illegal') ? 'disconnect' : 'drop'
    if (has('echoes-before-validating') && sequence >= 1 && sequence <= MAX_SEQUENCE) this.noteEcho(sequence)
    // Only the wayside is offered a disconnection for an illegal value.
    if (defect?.startsWith('illegal-') && station.side === 'vobc')
      return has('disconnects-on-illegal-value') ? 'disconnect' : 'drop'
    if (defect && !this.lapses('accepts-wrong-headers')) return refusal
    if (sequence === 0) return 'take'
    const disorder = has('leaves-on-disorder') ? 'leave' : has('disconnects-on-disorder') ? 'disconnect' : 'drop'
    if (sequence === lastTaken && !has('accepts-duplicates') && !this.lapses('accepts-duplicates')) return disorder
    if (lastTaken !== undefined && sequence < lastTaken && !has('accepts-reversed-order')) return disorder
    if (sequence % 0x10000 < (lastTaken ?? 0) % 0x10000 && has('compares-16-bits-of-sequence')) return 'drop'
    if (lastTaken !== undefined && sequence > lastTaken + 1 && has('rejects-sequence-gaps')) return 'drop'
    if ((sequence < 1000 && has('rejects-low-sequence')) || (sequence > 2 ** 30 && has('rejects-high-sequence')))
      return 'drop'
    if (peerSequence === NO_SEQUENCE) return 'take'
    if (station.lockedOut.has(this.peerId)) return 'drop'
    const cycleMs = has('counts-delay-in-senders-cycles') ? header.periodMs : station.link.periodMs
    const ageMs = ((station.sequence - peerSequence) / station.countsPerCycle) * cycleMs
    const heldMs = has('subtracts-holding-time') ? (sequence - header.sequenceAtReceipt) * header.periodMs : 0
    const echoIsLegal = peerSequence >= 1 && peerSequence <= MAX_SEQUENCE
    const excessMs = has('allows-too-much-delay') ? 1500 : has('allows-1s-more-delay') ? 1000 : 0
    const limitMs = station.link.timeoutMs / (has('allows-half-the-delay') ? 2 : 1) + excessMs
    if (peerSequence === this.lastEchoed && has('judges-delay-of-new-echoes-only')) return 'take'
    const judgesDelay = echoIsLegal && !has('accepts-stale-echo') && !this.lapses('accepts-stale-echo')
    return judgesDelay && (ageMs - heldMs >= limitMs || (ageMs < 0 && !has('accepts-unsent-echo'))) ? refusal : 'take'
  }

  /** Counts the packet as received. */
  take({ header: { sequence, periodMs, peerSequence } }: Inspected): void {
    ;[this.peersPeriodMs, this.lastEchoed] = [periodMs, peerSequence]
    this.heardAtMs = this.station.nowMs
    if (sequence === 0) return
    this.lastTaken = sequence
    if (this.station.context.has('remembers-sequence-numbers')) this.station.lastNumbers.set(this.peerId, sequence)
    if (sequence <= MAX_SEQUENCE) this.noteEcho(sequence)
  }

  send(messages: OutgoingMessage[], { withoutEcho = false } = {}): void {
    const { context, protocol, link, ownId, sequence } = this.station
    const { has } = context
    const echo = withoutEcho ? undefined : this.echo
    const header = {
      interfaceType: protocol.interfaceType,
      sourceId: has('wrong-source-id') ? (ownId ^ 1) >>> 0 : ownId,
      destinationId: this.peerId,
      dataVersion: has('wrong-data-version') ? (link.dataVersion ^ 1) >>> 0 : link.dataVersion,
      sequence: has('sends-sequence-0') && sequence % 5 === 0 ? 0 : sequence,
      periodMs: link.periodMs,
      peerSequence: echo ? (has('echo-off-by-many') ? echo.peerSequence + 500 : echo.peerSequence) : NO_SEQUENCE,
      sequenceAtReceipt: echo ? echo.sequenceAtReceipt - (has('receipt-cycle-too-early') ? 20 : 0) : NO_SEQUENCE,
      protocolVersion: has('wrong-protocol-version') ? 1 : PROTOCOL_VERSION,
    }
    if (echo && has('receipt-follows-the-clock')) header.sequenceAtReceipt = sequence
    if (has('half-default-echo')) header.sequenceAtReceipt = NO_SEQUENCE
    const bytes = encodePacket({ header, messages: messages.length > 0 ? this.withExtras(messages) : [] })
    if (has('wrong-application-length') && messages.length > 0) bytes.writeUInt16BE(bytes.length, HEADER_BYTES - 2)
    if (has('little-endian-length')) bytes.writeUInt16LE(bytes.length - HEADER_BYTES, HEADER_BYTES - 2)
    this.carriedMessages ||= messages.length > 0
    if (this.lastTaken !== undefined && this.carriedMessages) this.station.known.add(this.peerId)
    this.channel.send(bytes)
    if (has('two-packets-per-cycle')) this.channel.send(bytes)
  }

  /** A check that works on a peer's first link only. */
  private lapses(
    fault: 'accepts-duplicates' | 'accepts-stale-echo' | 'accepts-wrong-headers' | 'times-out-late',
  ): boolean {
    const { has } = this.station.context
    return (this.isLater && has(`${fault}-on-later-links`)) || (this.isReopened && has(`${fault}-after-deregistration`))
  }

  private noteEcho(peerSequence: number): void {
    if (this.echo && this.station.context.has('echo-frozen')) return
    this.echo = { peerSequence, sequenceAtReceipt: this.station.sequence }
  }

  private withExtras(messages: OutgoingMessage[]): OutgoingMessage[] {
    const { context, protocol, side } = this.station
    const { has } = context
    const custom = (kind: 'city' | 'vendor', sizeBytes: number, own = true): OutgoingMessage[] =>
      protocol.messages
        .filter((table) => table.custom === kind && (table.sender === side) === own)
        .map((table) => message(table, { content: Buffer.alloc(sizeBytes) }))
    // Some messages have to travel alone.
    const alone = protocol.exclusions.some(
      ({ message: lone, notWith }) =>
        notWith.some(({ custom }) => custom) && messages.some(({ table }) => table === lone),
    )
    if (has('sends-city-frames') && !alone) return [...custom('city', 3), ...messages]
    if (has('oversize-packets')) return [...messages, ...custom('city', MAX_PACKET_BYTES - HEADER_BYTES)]
    if (has('sends-vendor-frame')) return [...messages, ...custom('vendor', 3)]
    if (has('sends-peer-message')) return [...messages, ...custom('city', 3, false)]
    if (has('reserved-not-zero')) return messages.map((item) => ({ ...item, header: { reserved: 0xffff } }))
    if (!has('wrong-message-length')) return messages
    return messages.map((item) => {
      const length = MESSAGE_HEADER_BYTES + encodeFields(item.table.fields, item.values).length
      return { ...item, header: { length } }
    })
  }
}
