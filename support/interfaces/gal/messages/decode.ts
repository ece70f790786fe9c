import { hex } from '../../../common/text'
import { decodeFields, locateField, type Reading } from '../../../wire/codec'
import type { DissectedField, Dissector, WireFinding } from '../../../wire/dissection'
import type { Values, ValuesOf } from '../../../wire/fields'
import {
  type GalHeader,
  type GalInterface,
  type GalRequirements,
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

export const UNKNOWN_MESSAGE = 'unknown-message'

export interface DecodeOptions {
  /** Who sent it, when known: a message that only the other side may send is then a finding. */
  sender?: Side
  explained?: DissectedField[]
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
  for (const finding of findings) finding.requirement = requirements[HEADER_RULES[finding.offset] ?? 'header']
  if (!header) {
    findings.push({
      code: 'truncated-header',
      requirement: requirements.header,
      expected: `a header of ${HEADER_BYTES} bytes`,
      observed: `a packet of ${bytes.length} bytes`,
      offset: 0,
      sizeBytes: bytes.length,
    })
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

export function locateHeaderField(key: keyof GalHeader): { offset: number; sizeBytes: number } {
  return locateField(HEADER_FIELDS, {}, key)
}

/** Header fields that a table note governs, by offset. */
const HEADER_RULES: Record<number, keyof GalRequirements> = {
  [locateHeaderField('sequence').offset]: 'sequence',
  [locateHeaderField('peerSequence').offset]: 'sequence',
  [locateHeaderField('sequenceAtReceipt').offset]: 'sequence',
}

function checkHeader({ interfaceType, requirements }: GalInterface, header: GalHeader, reading: Reading): void {
  const { findings, bytes } = reading
  if (header.interfaceType !== interfaceType) {
    findings.push({
      code: 'wrong-interface-type',
      requirement: requirements.header,
      expected: `interface type ${hex(interfaceType, 2)}`,
      observed: `interface type ${hex(header.interfaceType, 2)}`,
      ...locateHeaderField('interfaceType'),
    })
  }
  if (header.applicationLength !== bytes.length - HEADER_BYTES) {
    findings.push({
      code: 'wrong-application-length',
      requirement: requirements.header,
      expected: `application data length ${bytes.length - HEADER_BYTES}, the bytes that follow it`,
      observed: `application data length ${header.applicationLength}`,
      ...locateHeaderField('applicationLength'),
    })
  }
  if (bytes.length > MAX_PACKET_BYTES) {
    findings.push({
      code: 'oversize-packet',
      requirement: requirements.size,
      expected: `at most ${MAX_PACKET_BYTES} bytes`,
      observed: `${bytes.length} bytes`,
      offset: MAX_PACKET_BYTES,
      sizeBytes: bytes.length - MAX_PACKET_BYTES,
    })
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
    findings.push({
      code: 'wrong-message-length',
      requirement: requirements.messageLayout,
      expected: 'a whole message, whose length counts from its type field to its end',
      observed: header ? `length ${header.length} with ${available - 2} bytes left` : `${available} stray bytes`,
      offset,
      sizeBytes: Math.min(2, available),
    })
    return undefined
  }
  reading.end = offset + sizeBytes
  const typeBytes = { requirement: requirements.messageTypes, offset: offset + 2, sizeBytes: 2 }
  if (!table) {
    findings.push({
      code: UNKNOWN_MESSAGE,
      expected: 'a message type of this interface',
      observed: `message type ${hex(type, 2)}`,
      interpretation: 'unknown-messages',
      ...typeBytes,
    })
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
    findings.push({
      code: 'wrong-content-size',
      requirement: table.requirement,
      expected: `a ${table.name.en} of the size that Table ${table.table} gives`,
      observed: values
        ? `${reading.end - reading.offset} bytes too many`
        : `content that ends after ${reading.end - start} bytes`,
      offset: messageOffset,
      sizeBytes: 2,
    })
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
    findings.push({
      code,
      requirement,
      expected: `no ${other.table.name.en} in a packet with a ${message.name.en}`,
      observed: 'both in one packet',
      offset: other.offset + 2,
      sizeBytes: 2,
    })
  }
}

/** The values of the packet's first readable message of this kind. */
export function findMessage<V extends Values>(
  packet: Pick<GalPacket, 'messages'>,
  table: MessageTable<V>,
): V | undefined {
  return packet.messages.find((candidate) => candidate.table === table && candidate.values)?.values as V | undefined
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
