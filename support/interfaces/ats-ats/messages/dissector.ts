import type { DissectedField, Dissection, Dissector } from '../../../wire/dissection'
import { decodeFrame, summariseFrame } from './decode'
import { PACKET_HEADER_BYTES } from './frame-tables'
import { MessageReader } from './message-reader'
import { DEFAULT_READINGS, type Readings } from './readings'

export const UNREAD_CONTENT = { en: 'content', zh: '报文内容' }

export function dissectFrame(bytes: Buffer, readings: Readings): Dissection {
  const fields: DissectedField[] = []
  const frame = decodeFrame(bytes, readings, fields)
  const { findings, packets } = frame
  const reader = new MessageReader(readings)
  // The earlier parts of a split message may lie in a frame that we were not given.
  const [first] = packets
  const continues = first !== undefined && first.part > 1 && first.part <= first.parts
  for (const packet of packets) {
    const fieldsBefore = fields.length
    if (!continues) findings.push(...reader.read(packet, fields).findings)
    if (fields.length > fieldsBefore) continue
    const value = packet.content.toString('hex')
    fields.push({
      path: 'content',
      group: packet.table?.name.en ?? 'unknown packet',
      name: UNREAD_CONTENT,
      offset: packet.offset + PACKET_HEADER_BYTES,
      sizeBytes: packet.content.length,
      value,
      text: value,
    })
  }
  return { summary: summariseFrame(frame), fields: fields.sort((a, b) => a.offset - b.offset), findings }
}

export const dissector: Dissector = { name: 'ats-ats', dissect: (bytes) => dissectFrame(bytes, DEFAULT_READINGS) }
