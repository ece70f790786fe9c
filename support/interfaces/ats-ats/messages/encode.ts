import { encodeFields } from '../../../wire/codec'
import type { Values } from '../../../wire/fields'
import { type AtsLine, lineNumberOf } from '../settings'
import { encodeLineNumber } from './formats'
import {
  COUNTED_HEADER_BYTES,
  END_MARKER,
  type FrameHeader,
  HEADER_FIELDS,
  INTERFACE_TYPE,
  MAX_CONTENT_BYTES,
  PACKET_HEADER_FIELDS,
  type PacketHeader,
  TRAILER_FIELDS,
} from './frame-tables'
import type { Identity, MessageTable } from './messages'
import type { Readings } from './readings'

/** Whatever is left out is worked out, so whatever is given can be false. */
export interface OutgoingPacket extends Partial<PacketHeader> {
  type: number
  content: Buffer
}

type WorkedOut = 'interfaceType' | 'packetCount' | 'applicationLength'
export type OutgoingHeader = Omit<FrameHeader, WorkedOut> & Partial<FrameHeader> & { endMarker?: number }

export function packetOf<V>(table: MessageTable<V>, values: NoInfer<Partial<V>>, readings: Readings): OutgoingPacket {
  return { type: table.type, content: encodeFields(table.layout(readings), values as Values) }
}

/** Who a through train is, as the profile has it. Its unit is at home on the line that it comes from. */
export function identityOf(from: AtsLine, to: AtsLine, train: Partial<AtsLine['train']>, readings: Readings): Identity {
  const { service = '', trip = '', unit = '', destination = '' } = train ?? {}
  const originLine = encodeLineNumber(lineNumberOf(from), readings)
  return {
    originLine,
    destinationLine: encodeLineNumber(lineNumberOf(to), readings),
    serviceNumber: Buffer.from(service),
    tripNumber: Buffer.from(trip),
    homeLine: originLine,
    unitNumber: Buffer.from(unit),
    destinationCode: Buffer.from(destination),
  }
}

/** Cuts a message into numbered parts. Each fits a frame. */
export function splitPacket({ type, content }: OutgoingPacket, partBytes = MAX_CONTENT_BYTES): OutgoingPacket[] {
  const parts = Math.max(1, Math.ceil(content.length / partBytes))
  return Array.from({ length: parts }, (_, index) => ({
    type,
    parts,
    part: index + 1,
    content: content.subarray(index * partBytes, (index + 1) * partBytes),
  }))
}

/** Without packets it is a heartbeat. */
export function encodeFrame(header: OutgoingHeader, packets: readonly OutgoingPacket[] = []): Buffer {
  const body = packets.flatMap(({ content, ...given }) => [
    encodeFields(PACKET_HEADER_FIELDS, { length: COUNTED_HEADER_BYTES + content.length, parts: 1, part: 1, ...given }),
    content,
  ])
  const dualNumber = Buffer.alloc(8)
  dualNumber.writeBigUInt64BE(BigInt.asUintN(64, header.dualNumber))
  const values = {
    interfaceType: INTERFACE_TYPE,
    packetCount: packets.length,
    applicationLength: body.reduce((sum, part) => sum + part.length, 0),
    endMarker: END_MARKER,
    ...header,
    dualNumber,
  }
  return Buffer.concat([encodeFields(HEADER_FIELDS, values), ...body, encodeFields(TRAILER_FIELDS, values)])
}
