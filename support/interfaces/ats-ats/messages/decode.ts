import { hex } from '../../../common/text'
import type { ByteRange } from '../../../tester/evidence'
import { decodeFields, locateField, type Reading } from '../../../wire/codec'
import type { DissectedField } from '../../../wire/dissection'
import {
  COUNTED_HEADER_BYTES,
  type FrameHeader,
  HEADER_BYTES,
  HEADER_FIELDS,
  MARKER_BYTES,
  MAX_FRAME_BYTES,
  NO_CYCLE,
  PACKET_HEADER_BYTES,
  PACKET_HEADER_FIELDS,
  type PacketHeader,
  TRAILER_FIELDS,
} from './frame-tables'
import { MESSAGES, type MessageTable } from './messages'
import { type AtsFinding, otherReading, READING_CHOICES, type Readings, START_MARKERS, startMarkerOf } from './readings'

export const FRAME_LAYOUT = '04011.6:5.2.2.3.2.table1'
export const PACKET_LAYOUT = '04011.6:5.2.2.3.2.table2'

export interface Packet extends PacketHeader {
  /** Of its header within the frame. */
  offset: number
  table?: MessageTable
  content: Buffer
}

/** A frame down to its packets. `MessageReader` makes messages of those. */
export interface DecodedFrame {
  header?: FrameHeader
  packets: Packet[]
  findings: AtsFinding[]
}

export const locateType = ({ offset }: Packet): ByteRange => ({ offset: offset + 2, sizeBytes: 2 })

export function locateInHeader(key: keyof FrameHeader): ByteRange {
  return locateField(HEADER_FIELDS, {}, key)
}

/** Never throws, whatever the bytes. */
export function decodeFrame(bytes: Buffer, readings: Readings, explained?: DissectedField[]): DecodedFrame {
  const findings: AtsFinding[] = []
  const whole = { offset: 0, sizeBytes: bytes.length, observed: `${bytes.length} bytes` }
  const end = bytes.length - MARKER_BYTES
  const reading: Reading = { bytes, offset: 0, end, group: 'header', requirement: FRAME_LAYOUT, findings, explained }
  const values = decodeFields(HEADER_FIELDS, reading)
  if (!values) {
    const expected = `a header and an end marker, ${HEADER_BYTES + MARKER_BYTES} bytes`
    return { packets: [], findings: [{ code: 'truncated-frame', requirement: FRAME_LAYOUT, expected, ...whole }] }
  }
  const header = { ...values, dualNumber: (values.dualNumber as Buffer).readBigUInt64BE() } as FrameHeader
  if (bytes.length > MAX_FRAME_BYTES) {
    const expected = `a frame of at most ${MAX_FRAME_BYTES} bytes`
    findings.push({ code: 'frame-too-long', requirement: '04011.6:5.2.2.3.2.size', expected, ...whole })
  }
  const packets = readPackets(reading)
  findings.push(...headerFindings(header, readings, end - HEADER_BYTES, packets.length))
  decodeFields(TRAILER_FIELDS, { ...reading, offset: end, end: bytes.length, group: 'trailer' })
  return { header, packets, findings }
}

const at = (key: keyof FrameHeader): ByteRange & { requirement: string } => ({
  requirement: FRAME_LAYOUT,
  ...locateInHeader(key),
})

function* headerFindings(
  header: FrameHeader,
  readings: Readings,
  dataBytes: number,
  packetCount: number,
): Generator<AtsFinding> {
  if (header.startMarker !== startMarkerOf(readings)) {
    const other = READING_CHOICES.startMarker[START_MARKERS.indexOf(header.startMarker)]
    const wrong = { expected: `start marker 0x${readings.startMarker}`, observed: hex(header.startMarker, 2) }
    const defect = other ? otherReading('startMarker', readings, other) : { code: 'illegal-start-marker', ...wrong }
    yield { ...defect, ...at('startMarker') }
  }
  if (header.applicationLength !== dataBytes) {
    const expected = 'an application data length that counts the bytes between header and end marker'
    const observed = `${header.applicationLength} for ${dataBytes} bytes`
    yield { code: 'wrong-data-length', expected, observed, ...at('applicationLength') }
  }
  if (header.packetCount !== packetCount) {
    const observed = `${header.packetCount} for ${packetCount} packets`
    yield { code: 'wrong-packet-count', expected: 'a true packet count', observed, ...at('packetCount') }
  }
  if ((header.peerSequence === NO_CYCLE) !== (header.sequenceAtReceipt === NO_CYCLE)) {
    yield {
      code: 'half-an-echo',
      expected: 'both echo fields default, or neither',
      observed: `${hex(header.peerSequence, 4)} and ${hex(header.sequenceAtReceipt, 4)}`,
      ...at('peerSequence'),
      requirement: '04011.6:5.2.2.3.2.table1.note-b',
    }
  }
}

function readPackets(frame: Reading): Packet[] {
  const { bytes, end, findings } = frame
  const packets: Packet[] = []
  for (let offset = HEADER_BYTES; offset < end;) {
    const group = `packet ${packets.length + 1}`
    const header = decodeFields(PACKET_HEADER_FIELDS, { ...frame, offset, group }) as PacketHeader | undefined
    const start = offset + PACKET_HEADER_BYTES
    if (!header || header.length < COUNTED_HEADER_BYTES || start + header.length - COUNTED_HEADER_BYTES > end) {
      findings.push({
        code: 'wrong-packet-length',
        requirement: PACKET_LAYOUT,
        expected: `packets that fill the frame, each with a length of ${COUNTED_HEADER_BYTES} plus its content`,
        observed: `${header ? `length ${header.length}` : 'no packet header'} with ${end - offset} bytes left`,
        offset,
        sizeBytes: Math.min(2, end - offset),
      })
      break
    }
    const content = bytes.subarray(start, start + header.length - COUNTED_HEADER_BYTES)
    const table = MESSAGES.find(({ type }) => type === header.type)
    packets.push({ ...header, offset, table, content })
    offset = start + content.length
  }
  findings.push(...typeFindings(packets))
  return packets
}

function* typeFindings(packets: Packet[]): Generator<AtsFinding> {
  const unknown = packets.find(({ table }) => !table)
  const other = packets.find(({ type }) => type !== packets[0]?.type)
  if (unknown) {
    const words = { expected: 'a packet type of Table 3', observed: hex(unknown.type, 2) }
    yield { code: 'unknown-packet-type', requirement: '04011.6:5.2.3.1.table3', ...words, ...locateType(unknown) }
  }
  if (other) {
    const words = { expected: 'packets of one type in a frame', observed: summariseFrame({ packets }) }
    yield { code: 'mixed-packet-types', requirement: '04011.6:5.2.2.3.2.one-type', ...words, ...locateType(other) }
  }
}

export function summariseFrame({ header, packets }: Pick<DecodedFrame, 'header' | 'packets'>): string {
  const names = new Set(packets.map(({ table, type }) => table?.name.en ?? `packet ${hex(type, 2)}`))
  return [...names].join(' + ') || (header?.applicationLength === 0 ? 'heartbeat' : 'unreadable frame')
}
