import { hex } from '../../../common/text'
import { decodeFields, locateField, type Reading } from '../../../wire/codec'
import type { DissectedField, Dissector, WireFinding } from '../../../wire/dissection'
import type { Values, ValuesOf } from '../../../wire/fields'
import {
  type GalHeader,
  type GalInterface,
  HEADER_BYTES,
  HEADER_FIELDS,
  MAX_PACKET_BYTES,
  MESSAGE_HEADER_BYTES,
  MESSAGE_HEADER_FIELDS,
  type MessageTable,
  type Side,
} from './tables'

export interface GalMessage {
  type: number
  /** Of its length field, within the packet. */
  offset: number
  table?: MessageTable
  /** Absent when the type is unknown or the content is cut short. */
  values?: Values
}

export interface GalPacket {
  /** Absent when the packet is shorter than a header. */
  header?: GalHeader
  messages: GalMessage[]
  findings: WireFinding[]
}

type ByteRange = Pick<WireFinding, 'offset' | 'sizeBytes'>

export const UNKNOWN_MESSAGE = 'unknown-message'

export interface DecodeOptions {
  /** Who sent it, when known: a message that only the other side may send is then a finding. */
  sender?: Side
  explained?: DissectedField[]
}

function finding(code: string, requirement: string, expected: string, observed: string, at: ByteRange): WireFinding {
  return { code, requirement, expected, observed, ...at }
}

/** Never throws: whatever is wrong with the bytes comes back as findings. */
export function decodePacket(protocol: GalInterface, bytes: Buffer, options: DecodeOptions = {}): GalPacket {
  const { requirements } = protocol
  const findings: WireFinding[] = []
  const reading: Reading = {
    bytes,
    offset: 0,
    end: bytes.length,
    group: 'header',
    requirement: requirements.header,
    reservedRequirement: requirements.reserved,
    findings,
    explained: options.explained,
  }
  const header = decodeFields(HEADER_FIELDS, reading) as GalHeader | undefined
  for (const each of findings)
    each.requirement = requirements[SEQUENCES_AT.includes(each.offset) ? 'sequence' : 'header']
  if (!header) {
    const sizes = [`a header of ${HEADER_BYTES} bytes`, `a packet of ${bytes.length} bytes`] as const
    findings.push(finding('truncated-header', requirements.header, ...sizes, { offset: 0, sizeBytes: bytes.length }))
    return { messages: [], findings }
  }
  checkHeader(protocol, header, reading)
  const messages: GalMessage[] = []
  while (reading.offset < bytes.length) {
    const decoded = decodeMessage(protocol, reading, options.sender)
    if (!decoded) break
    messages.push(decoded)
  }
  checkCompany(protocol, messages, findings)
  return { header, messages, findings }
}

export function locateHeaderField(key: keyof GalHeader): ByteRange {
  return locateField(HEADER_FIELDS, {}, key)
}

/** A table note governs these. */
const SEQUENCES_AT = (['sequence', 'peerSequence', 'sequenceAtReceipt'] as const).map(
  (key) => locateHeaderField(key).offset,
)
const SOURCE_ID = locateHeaderField('sourceId')

/** For sorting packets before they are decoded. */
export function sourceIdOf(bytes: Buffer): number | undefined {
  return bytes.length < SOURCE_ID.offset + SOURCE_ID.sizeBytes ? undefined : bytes.readUInt32BE(SOURCE_ID.offset)
}

function checkHeader({ interfaceType, requirements }: GalInterface, header: GalHeader, reading: Reading): void {
  const { findings, bytes } = reading
  const object = (code: string, key: keyof GalHeader, expected: string, observed: string): unknown =>
    findings.push(finding(code, requirements.header, expected, observed, locateHeaderField(key)))
  if (header.interfaceType !== interfaceType) {
    const observed = `interface type ${hex(header.interfaceType, 2)}`
    object('wrong-interface-type', 'interfaceType', `interface type ${hex(interfaceType, 2)}`, observed)
  }
  if (header.applicationLength !== bytes.length - HEADER_BYTES) {
    const expected = `application data length ${bytes.length - HEADER_BYTES}, the bytes that follow it`
    const observed = `application data length ${header.applicationLength}`
    object('wrong-application-length', 'applicationLength', expected, observed)
  }
  if (bytes.length > MAX_PACKET_BYTES) {
    const excess = { offset: MAX_PACKET_BYTES, sizeBytes: bytes.length - MAX_PACKET_BYTES }
    const expected = `at most ${MAX_PACKET_BYTES} bytes`
    findings.push(finding('oversize-packet', requirements.size, expected, `${bytes.length} bytes`, excess))
  }
}

function decodeMessage(protocol: GalInterface, reading: Reading, sender?: Side): GalMessage | undefined {
  const { bytes, findings, offset } = reading
  const { requirements } = protocol
  const available = bytes.length - offset
  const type = available >= 4 ? bytes.readUInt16BE(offset + 2) : 0
  const table = protocol.messages.find((candidate) => candidate.type === type)
  reading.end = bytes.length
  reading.group = table?.name.en ?? `message ${hex(type, 2)}`
  const header = decodeFields(MESSAGE_HEADER_FIELDS, reading, 'message.') as ValuesOf<typeof MESSAGE_HEADER_FIELDS>
  const sizeBytes = header ? header.length + 2 : 0
  if (sizeBytes < MESSAGE_HEADER_BYTES || sizeBytes > available) {
    const expected = 'a whole message, whose length counts from its type field to its end'
    const observed = header ? `length ${header.length} with ${available - 2} bytes left` : `${available} stray bytes`
    const length = { offset, sizeBytes: Math.min(2, available) }
    findings.push(finding('wrong-message-length', requirements.messageLayout, expected, observed, length))
    return undefined
  }
  reading.end = offset + sizeBytes
  const typeBytes = { requirement: requirements.messageTypes, offset: offset + 2, sizeBytes: 2 }
  if (!table) {
    const [expected, observed] = ['a message type of this interface', `message type ${hex(type, 2)}`]
    findings.push({ code: UNKNOWN_MESSAGE, expected, observed, interpretation: 'unknown-messages', ...typeBytes })
  } else if (sender && table.sender !== sender) {
    const observed = `a ${table.name.en}, which only the other side sends`
    findings.push({ code: 'wrong-direction', expected: 'a message of this direction', observed, ...typeBytes })
  }
  const values = table && decodeContent(table, reading, offset)
  reading.offset = reading.end
  return { type, offset, table, values }
}

function decodeContent(table: MessageTable, reading: Reading, messageOffset: number): Values | undefined {
  const { findings, offset: start } = reading
  reading.requirement = table.requirement
  const values = decodeFields(table.fields, reading)
  if (!values || reading.offset < reading.end) {
    const expected = `a ${table.name.en} of the size that Table ${table.table} gives`
    const observed = values
      ? `${reading.end - reading.offset} bytes too many`
      : `content that ends after ${reading.end - start} bytes`
    const length = { offset: messageOffset, sizeBytes: 2 }
    findings.push(finding('wrong-content-size', table.requirement, expected, observed, length))
  }
  if (!values) return undefined
  for (const { broken, field, ...rule } of table.rules) {
    const observed = broken(values)
    if (observed === undefined) continue
    const { offset, sizeBytes } = locateField(table.fields, values, field)
    findings.push({ ...rule, observed, offset: start + offset, sizeBytes })
  }
  return values
}

function checkCompany({ exclusions }: GalInterface, messages: GalMessage[], findings: WireFinding[]): void {
  if (messages.length < 2) return
  for (const { code, requirement, message, notWith } of exclusions) {
    if (!messages.some(({ table }) => table === message)) continue
    const other = messages.find(({ table }) => table && table !== message && notWith.includes(table))
    if (!other?.table) continue
    const expected = `no ${other.table.name.en} in a packet with a ${message.name.en}`
    findings.push(
      finding(code, requirement, expected, 'both in one packet', { offset: other.offset + 2, sizeBytes: 2 }),
    )
  }
}

/** The values of the packet's first readable message of this kind. */
export function findMessage<V extends Values>(
  packet: Pick<GalPacket, 'messages'>,
  table: MessageTable<V>,
): V | undefined {
  return packet.messages.find((candidate) => candidate.table === table && candidate.values)?.values as V | undefined
}

/** Where a field of that message lies in its packet. */
export function locateInMessage({ messages }: GalPacket, table: MessageTable, key: string): ByteRange | undefined {
  const message = messages.find((candidate) => candidate.table === table)
  if (!message?.values) return undefined
  const { offset, sizeBytes } = locateField(table.fields, message.values, key)
  return { offset: message.offset + MESSAGE_HEADER_BYTES + offset, sizeBytes }
}

export function summarisePacket({ header, messages }: Pick<GalPacket, 'header' | 'messages'>): string {
  if (!header) return 'truncated packet'
  if (messages.length === 0) return header.applicationLength === 0 ? 'empty packet' : 'unreadable packet'
  return messages.map(({ table, type }) => table?.name.en ?? `message ${hex(type, 2)}`).join(' + ')
}

export function galDissector(protocol: GalInterface): Dissector {
  return {
    name: protocol.name,
    dissect(bytes) {
      const fields: DissectedField[] = []
      const packet = decodePacket(protocol, bytes, { explained: fields })
      return { summary: summarisePacket(packet), fields, findings: packet.findings }
    },
  }
}
