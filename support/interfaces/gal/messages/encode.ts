import { encodeFields } from '../../../wire/codec'
import type { Values } from '../../../wire/fields'
import { type GalHeader, HEADER_FIELDS, MESSAGE_HEADER_FIELDS, type MessageTable } from './tables'

export interface OutgoingMessage {
  table: MessageTable
  values: Values
  /** Replaces the true length, type or reserved bytes. */
  header?: { length?: number; type?: number; reserved?: number }
  /** Replaces the encoded values. */
  content?: Buffer
}

export interface OutgoingPacket {
  header: Omit<GalHeader, 'applicationLength'> & { applicationLength?: number }
  messages: OutgoingMessage[]
}

export function message<V extends Values>(table: MessageTable<V>, values: NoInfer<Partial<V>> = {}): OutgoingMessage {
  return { table, values }
}

/** The length field counts the type and the reserved bytes as well as the content. */
export const COUNTED_HEADER_BYTES = 4

export function encodePacket({ header, messages }: OutgoingPacket): Buffer {
  const body: Buffer[] = []
  for (const { table, values, header: overrides, content = encodeFields(table.fields, values) } of messages) {
    const length = COUNTED_HEADER_BYTES + content.length
    body.push(encodeFields(MESSAGE_HEADER_FIELDS, { length, type: table.type, ...overrides }), content)
  }
  const applicationLength = header.applicationLength ?? body.reduce((sum, part) => sum + part.length, 0)
  return Buffer.concat([encodeFields(HEADER_FIELDS, Object.assign({}, header, { applicationLength })), ...body])
}
