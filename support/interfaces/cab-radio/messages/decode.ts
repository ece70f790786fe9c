import { hex } from '../../../common/text'
import { decodeFields, locateField, type Reading } from '../../../wire/codec'
import type { DissectedField, WireFinding } from '../../../wire/dissection'
import { uint, type Values } from '../../../wire/fields'
import {
  CONTENT_OFFSET,
  CRC_BYTES,
  describeChange,
  type Framing,
  HEADER,
  isSound,
  LENGTH_BYTES,
  otherFramings,
  soundContent,
  TRAILER,
  unwrap,
  type Unwrapped,
} from './framing'
import { groundTableOf, hasGroundEnvelope, UNKNOWN_GROUND } from './ground'
import {
  CURRENT_FORM,
  type FieldDefect,
  fromSupersededForm,
  groundDefects,
  linkDefects,
  OLD_FORM,
  SUPERSEDED,
} from './rules'
import { contentBytes, type FrameTable, REPLY, SIGNALLING } from './tables'

export interface DecodedFrame {
  table: FrameTable
  /** Absent when the content is not of the table's size. */
  values?: Values
  /** Header, trailer, doubling, length and CRC are right under the declared setting, so a receiver would take it. */
  sound: boolean
  /** The profile lines under which it would be sound. It was decoded under those. */
  fits?: string
  findings: WireFinding[]
}

/** Picks the table for a frame's content. */
export type Expecting = (content: Buffer) => FrameTable

export const anyTable: Expecting = (content) => {
  const [signallingBytes, replyBytes] = [contentBytes(SIGNALLING), contentBytes(REPLY)]
  if (![signallingBytes, replyBytes].includes(content.length) && hasGroundEnvelope(content))
    return groundTableOf(content)
  return content.length > (signallingBytes + replyBytes) / 2 ? SIGNALLING : REPLY
}

export const OTHER_FRAMING = 'other-framing'

/** Never throws. Offsets are those of the bytes as given, doubling included. `explained` collects every field. */
export function decodeFrame(
  bytes: Buffer,
  framing: Framing,
  expecting: Expecting,
  explained?: DissectedField[],
): DecodedFrame {
  const declared = unwrap(bytes, framing)
  if (!declared) {
    const table = expecting(bytes)
    const what = {
      code: 'not-a-frame',
      expected: 'a frame from 10 02 to 10 03',
      observed: `only ${bytes.length} bytes`,
    }
    const where = { requirement: table.requirementOf('header'), offset: 0, sizeBytes: bytes.length }
    return { table, sound: false, findings: [{ ...what, ...where, interpretation: table.interpretation }] }
  }
  const sound = isSound(declared)
  const delimited = bytes.indexOf(HEADER) === 0 && TRAILER.equals(bytes.subarray(-TRAILER.length))
  const fitting = sound || !delimited ? undefined : otherFramings(framing).find((other) => soundContent(bytes, other))
  const fits = fitting && describeChange(framing, fitting)
  const frame = (fitting && unwrap(bytes, fitting)) ?? declared
  const table = expecting(frame.content)

  const findings = [...envelopeFindings(frame, table, fits, explained)]
  const content = hasRightSize(frame.content, table) ? decodeContent(frame.content, table, explained) : undefined
  findings.push(...(content?.findings ?? []))
  explained?.sort((a, b) => a.offset - b.offset)
  const onWire = (offset: number): number => offset + frame.doubledAt.filter((at) => at < offset).length
  for (const part of [...findings, ...(explained ?? [])]) {
    const offset = onWire(part.offset)
    Object.assign(part, { offset, sizeBytes: onWire(part.offset + part.sizeBytes) - offset })
  }
  for (const finding of findings) finding.interpretation = table.interpretation ?? finding.interpretation
  return { table, values: content?.values, sound, fits, findings }
}

function hasRightSize(content: Buffer, table: FrameTable): boolean {
  const openEnded = table.fields.some((field) => field.kind === 'bytes' && field.sizeBytes === 'rest')
  return openEnded ? content.length >= contentBytes(table) : content.length === contentBytes(table)
}

export const ENVELOPE_FIELDS = [
  uint('header', HEADER.length, 'header', '数据帧头'),
  uint('length', LENGTH_BYTES, 'length', '数据长度', { unit: 'bytes' }),
  uint('crc', CRC_BYTES, 'CRC', '数据校验结果'),
  uint('trailer', TRAILER.length, 'trailer', '数据帧尾'),
]

function* envelopeFindings(
  { plain, content, loneAt, doubledAt, length, crc, trueCrc }: Unwrapped,
  table: FrameTable,
  fits?: string,
  explained?: DissectedField[],
): Generator<WireFinding> {
  const crcAt = CONTENT_OFFSET + content.length
  const offsets = { header: 0, length: HEADER.length, crc: crcAt, trailer: crcAt + CRC_BYTES }
  const at = (key: keyof typeof offsets, code: string, expected: string, observed: string): WireFinding => {
    return { code, requirement: table.requirementOf(key), expected, observed, offset: offsets[key], sizeBytes: 2 }
  }

  for (const key of ['header', 'trailer'] as const) {
    const [sent, wanted] = [plain.readUInt16BE(offsets[key]), (key === 'header' ? HEADER : TRAILER).readUInt16BE()]
    if (sent !== wanted) yield at(key, `illegal-${key}`, `${key} ${hex(wanted, 2)}`, hex(sent, 2))
  }
  if (!hasRightSize(content, table)) {
    const expected = `${contentBytes(table)} bytes of content in a ${table.name.en}`
    yield at('length', 'wrong-size', expected, `${content.length} bytes`)
  } else if (length !== content.length + CRC_BYTES) {
    yield at('length', 'illegal-length', `length ${content.length + CRC_BYTES}, the content and the CRC`, `${length}`)
  }
  const interpretation = 'radio-framing'
  if (loneAt !== undefined) {
    const lone = at('length', 'lone-0x10', 'each inner 0x10 sent twice', 'a single 0x10')
    // A frame that doubles some and not others is wrong whether or not doubling is meant.
    const isMixed = doubledAt.length > 0 && crc === trueCrc
    yield { ...lone, interpretation: isMixed ? undefined : interpretation, offset: loneAt, sizeBytes: 1 }
  }
  if (crc !== trueCrc)
    yield at('crc', 'wrong-crc', `CRC ${hex(trueCrc, 2)}`, `${hex(crc, 2)}, and no other setting fits the frame`)
  if (fits) {
    const other = at('crc', OTHER_FRAMING, 'the CRC and doubling that are set', `a frame that fits "${fits}"`)
    yield { ...other, interpretation }
  }
  for (const field of explained ? ENVELOPE_FIELDS : [])
    decodeFields([field], { ...readingOf(plain, table, explained), offset: offsets[field.key] })
}

function readingOf(bytes: Buffer, table: FrameTable, explained?: DissectedField[]): Reading {
  return { bytes, offset: 0, end: bytes.length, group: table.name.en, requirement: '', findings: [], explained }
}

interface Content {
  values: Values
  findings: WireFinding[]
}

function decodeContent(content: Buffer, table: FrameTable, explained?: DissectedField[]): Content {
  const current = readContent(content, table, explained)
  if (table.interpretation || current.findings.length === 0) return current
  // Both forms have the same length, so the older one shows only in that it makes sense where today's does not.
  const faults = ({ findings }: Content): number => findings.filter(({ interpretation }) => !interpretation).length
  const older = readContent(fromSupersededForm(content), table)
  const trainNumber = current.values.trainNumber as Buffer
  const inCurrentPlaces =
    faults(current) === 1 && current.findings[0]?.code === SUPERSEDED && trainNumber.at(-1) === 0x20
  const couldBeOlder = !trainNumber.subarray(0, -1).includes(0) && !inCurrentPlaces
  if (!couldBeOlder || faults(current) === 0 || faults(older) > 0) return current
  const defect = { key: 'trainNumber', code: SUPERSEDED, expected: CURRENT_FORM, observed: OLD_FORM }
  return { values: current.values, findings: [place(defect, table, current.values)] }
}

function place({ key, ...defect }: FieldDefect, table: FrameTable, values: Values): WireFinding {
  const { offset, sizeBytes } = locateField(table.fields, values, key)
  return { ...defect, requirement: table.requirementOf(key), offset: CONTENT_OFFSET + offset, sizeBytes }
}

function readContent(content: Buffer, table: FrameTable, explained?: DissectedField[]): Content {
  const reading = readingOf(content, table, explained && [])
  const { findings, explained: fields = [] } = reading
  const values = decodeFields(table.fields, reading) ?? {}
  for (const finding of findings) {
    const field = table.fields.find(({ key }) => locateField(table.fields, values, key).offset === finding.offset)
    finding.requirement = table.requirementOf(field?.key ?? 'length')
  }
  for (const part of [...findings, ...fields]) part.offset += CONTENT_OFFSET
  explained?.push(...fields)

  const defects = table.interpretation ? groundDefects(values, content) : linkDefects(values)
  if (table === UNKNOWN_GROUND) {
    const observed = hex(values.type as number, 2)
    defects.push({ key: 'type', code: 'unknown-message', expected: 'a known service and command', observed })
  }
  return { values, findings: [...findings, ...defects.map((defect) => place(defect, table, values))] }
}
