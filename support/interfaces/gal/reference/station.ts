import type { GalLinkSettings } from '../settings/link'
import { everyCycle } from '../../../link/clock'
import { RESERVED_NOT_ZERO } from '../../../wire/codec'
import type { Field, Values } from '../../../wire/fields'
import { decodePacket, type GalMessage, type GalPacket, sourceIdOf, UNKNOWN_MESSAGE } from '../messages/decode'
import { type GalHeader, type GalInterface, HEADER_BYTES, MAX_PACKET_BYTES, type Side } from '../messages/tables'
import { derived, type DeviceContext } from '../../../reference/part'
import { legalEdges, rejectionFault } from './faults'

const LENGTH_DEFECTS = ['wrong-application-length', 'wrong-message-length', 'wrong-content-size', 'illegal-ma-length']
const FIRST_SEQUENCE = 5000

export interface Inspected extends GalPacket {
  header: GalHeader
  /** Why it fails the legality check, if it does. */
  defect?: string
}

/** A reference device's end of one GAL interface: its cycle count and its legality check. */
export class GalStation {
  sequence = FIRST_SEQUENCE
  /** Peers that a faulty device refuses for good. */
  readonly lockedOut = new Set<number>()
  /** Peers that have had a link. */
  readonly known = new Set<number>()

  /** The last number that was taken from each peer, on any link. */
  readonly lastNumbers = new Map<number, number>()

  private readonly newest = new Map<number, () => void>()

  constructor(
    readonly context: DeviceContext,
    readonly protocol: GalInterface,
    readonly link: GalLinkSettings,
    readonly side: Side,
    readonly ownId: number,
  ) {}

  get nowMs(): number {
    return this.context.environment.clock.nowMs()
  }

  get timeoutMs(): number {
    if (this.context.has('times-out-after-11s')) return 11_000
    if (this.context.has('times-out-early')) return this.link.timeoutMs / 2
    if (this.context.has('times-out-1s-late')) return this.link.timeoutMs + 1000
    return this.link.timeoutMs + (this.context.has('times-out-late') ? 4000 : 0)
  }

  get countsPerCycle(): number {
    return this.context.has('sequence-runs-fast') ? 2 : 1
  }

  startCycles(action: () => void): void {
    everyCycle(this.context.environment.clock, this.link.periodMs, (cycle) => {
      this.sequence = FIRST_SEQUENCE + cycle * this.countsPerCycle
      for (const take of this.newest.values()) take()
      this.newest.clear()
      action()
    })
  }

  /** Has a packet taken in: at once, or at the next cycle unless a newer one of its sender comes first. */
  admit(bytes: Buffer, take: () => void): void {
    if (!this.context.has('newest-packet') || bytes.length < HEADER_BYTES) take()
    else this.newest.set(sourceIdOf(bytes) ?? 0, take)
  }

  /** For ids and the data version. */
  isSame(one: number, other: number): boolean {
    const { has } = this.context
    const mask = has('compares-low-16-bits-only') ? 0xffff : has('compares-high-16-bits-only') ? ~0xffff : ~0
    return ((one ^ other) & mask) === 0
  }

  alarm(text: string, peerId?: number): void {
    if (!this.context.has('raises-no-alarm')) this.context.raiseAlarm(text, peerId)
  }

  /** For a packet that has failed the legality check. */
  alarmFor(defect: string, peerId: number): void {
    const { has } = this.context
    if (has('alarms-only-for-timeout') || (has('alarms-only-for-lengths') && !LENGTH_DEFECTS.includes(defect))) return
    this.alarm(`illegal packet: ${defect}`, peerId)
  }

  /** Gives nothing for bytes that are too short to belong to any peer. */
  inspect(received: Buffer): Inspected | undefined {
    const padded = received.length < HEADER_BYTES && this.context.has('accepts-truncated-header')
    const bytes = padded ? Buffer.concat([received], HEADER_BYTES) : received
    const packet = decodePacket(this.protocol, bytes, { sender: this.side === 'vobc' ? 'wayside' : 'vobc' })
    const { header } = packet
    if (!header) {
      this.alarm('truncated packet')
      return undefined
    }
    const defect = this.defectOf(packet, header, bytes) ?? this.wrongRefusal(packet, bytes.length)
    if (defect) this.alarmFor(defect, header.sourceId)
    return { header, messages: packet.messages, findings: packet.findings, defect }
  }

  private defectOf({ findings, messages }: GalPacket, header: GalHeader, bytes: Buffer): string | undefined {
    const { has } = this.context
    const hidden = has('unchecked-behind-city-frame') && messages[0]?.table?.custom === 'city'
    const overlooked = ({ offset, sizeBytes }: GalPacket['findings'][number]): boolean => {
      const code = sizeBytes === 1 && offset >= HEADER_BYTES ? bytes[offset] : undefined
      return (
        (hidden && offset >= HEADER_BYTES) ||
        (has('takes-0-for-a-code') && code === 0) ||
        (has('ignores-top-bit-of-codes') && (code === 0xd5 || code === 0x81))
      )
    }
    const codes = findings.filter((finding) => !overlooked(finding)).map(({ code }) => code)
    if (!this.isSame(header.destinationId, this.ownId)) codes.push('wrong-destination-id')
    if (!this.isSame(header.dataVersion, this.link.dataVersion)) codes.push('wrong-data-version')
    const isExtra = (code: string): boolean => code === UNKNOWN_MESSAGE || code === RESERVED_NOT_ZERO
    const isOdd = header.periodMs === 0 || new Set(messages.map(({ table }) => table)).size < messages.length
    if (isOdd && has('locks-out-after-extras')) this.lockedOut.add(header.sourceId)
    if (codes.some(isExtra) || messages.some(({ table }) => table?.custom === 'vendor')) {
      if (has('locks-out-after-extras')) this.lockedOut.add(header.sourceId)
      if (has('strict-about-extras')) return 'unknown content'
    }
    const excused = (code: string): boolean =>
      isExtra(code) ||
      has(derived(`accepts-${code}`)) ||
      (LENGTH_DEFECTS.includes(code) && has('accepts-wrong-lengths'))
    return codes.find((code) => !excused(code))
  }

  /** The faults that refuse a legal packet. */
  private wrongRefusal({ messages }: GalPacket, sizeBytes: number): string | undefined {
    const { has } = this.context
    const refused = ({ table, values }: GalMessage): boolean =>
      (table?.custom === 'city' && has('rejects-city-frame')) ||
      Boolean(table && values && this.rejects(table.fields, values))
    return messages.some(refused) || (sizeBytes === MAX_PACKET_BYTES && has('rejects-full-size-packet'))
      ? 'refused'
      : undefined
  }

  private rejects(fields: readonly Field[], values: Values): boolean {
    if (!this.context.fault?.startsWith('rejects-')) return false
    return fields.some((field) => {
      if (field.kind === 'bytes') return false
      const items = field.kind === 'list' ? (values[field.key] as Values[]) : []
      const [number, actual] = field.kind === 'list' ? [field.count, items.length] : [field, values[field.key]]
      const atEdge = legalEdges(number).some(
        ([label, value]) => value === actual && this.context.has(rejectionFault(number, label)),
      )
      return atEdge || (field.kind === 'list' && items.some((item) => this.rejects(field.item, item)))
    })
  }
}
