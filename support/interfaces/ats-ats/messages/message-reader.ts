import { decodeFields, illegalValueCode, type Reading, SURPLUS_BYTES } from '../../../wire/codec'
import type { DissectedField } from '../../../wire/dissection'
import type { Values } from '../../../wire/fields'
import { decodeColourCode, describeState, deviceTypeOf } from './colour-codes'
import { type Packet, PACKET_LAYOUT } from './decode'
import { PACKET_HEADER_BYTES } from './frame-tables'
import { DEVICE_FIELDS, type Message, type MessageTable } from './messages'
import { type AtsFinding, otherReading, READING_CHOICES, type Readings } from './readings'
import { breachesOf } from './rules'

const MAX_MESSAGE_BYTES = 4 * 1024 * 1024
const MAX_BREACHES = 20

/** What one packet came to. Offsets count from the start of its frame. */
export interface ReadPacket {
  /** Absent for a part that awaits others, and for content that cannot be read. */
  message?: Message
  findings: AtsFinding[]
}

interface Content {
  values?: Values
  findings: AtsFinding[]
  fields: DissectedField[]
}

function readLayout(table: MessageTable, bytes: Buffer, readings: Readings, explain: boolean): Content {
  const findings: AtsFinding[] = []
  const fields: DissectedField[] = []
  const { requirement, name } = table
  const end = bytes.length
  const reading: Reading = { bytes, offset: 0, end, group: name.en, requirement, findings }
  if (explain) reading.explained = fields
  const values = decodeFields(table.layout(readings), reading)
  const rest = { requirement, offset: reading.offset, sizeBytes: end - reading.offset }
  if (!values) {
    const expected = `a ${name.en} that is as long as its counts and lengths say`
    const observed = `its ${end} bytes do not hold what follows byte ${reading.offset}`
    // Values that were read out of step mean nothing.
    return { fields, findings: [{ code: 'incomplete-message', expected, observed, ...rest }] }
  }
  if (rest.sizeBytes > 0) {
    const observed = `${rest.sizeBytes} more bytes`
    findings.push({ code: SURPLUS_BYTES, expected: `nothing after the last field of a ${name.en}`, observed, ...rest })
  }
  for (const finding of findings) {
    if (finding.code === SURPLUS_BYTES) finding.interpretation = 'ats-ats-extensions'
    if (finding.code === illegalValueCode(DEVICE_FIELDS[0])) finding.requirement = '04011.6:A.1'
  }
  return { values, findings, fields }
}

function fitsExactly({ values, findings }: Content): boolean {
  return values !== undefined && findings.every(({ code }) => code !== SURPLUS_BYTES)
}

/** Reads with the declared lengths, or else with whichever other reading fits exactly. */
function readEitherLayout(table: MessageTable, bytes: Buffer, readings: Readings, explain: boolean): Content {
  const declared = readLayout(table, bytes, readings, explain)
  const { lengthSetting: setting, requirement } = table
  if (!setting || fitsExactly(declared)) return declared
  for (const choice of READING_CHOICES[setting]) {
    const other = readLayout(table, bytes, { ...readings, [setting]: choice }, explain)
    if (!fitsExactly(other)) continue
    other.findings.push({ ...otherReading(setting, readings, choice), requirement, offset: 0, sizeBytes: bytes.length })
    return other
  }
  return declared
}

function readContent(table: MessageTable, bytes: Buffer, readings: Readings, explain: boolean): Content {
  const content = readEitherLayout(table, bytes, readings, explain)
  if (!content.values) return content
  let located = explain ? content.fields : undefined
  let breaches = 0
  for (const { path, ...breach } of breachesOf(table, content.values, readings)) {
    // Offsets cost a second reading, which a clean message is spared.
    located ??= readEitherLayout(table, bytes, readings, true).fields
    const { offset = 0, sizeBytes = 0 } = located.find((field) => field.path === path) ?? {}
    content.findings.push({ requirement: table.requirement, ...breach, offset, sizeBytes })
    if (++breaches === MAX_BREACHES) break
  }
  return content
}

function explainColourCodes(fields: DissectedField[], { colourCode }: Readings): void {
  let typeCode = 0
  for (const field of fields) {
    if (field.path.endsWith('.type')) typeCode = Number(field.value)
    const type = field.path.endsWith('.colourCode') && deviceTypeOf(typeCode)
    if (!type) continue
    field.text += ` (${describeState(type, decodeColourCode(type, Buffer.from(field.text, 'hex'), colourCode))})`
  }
}

/** Makes messages of the packets of one sender on one connection, joining those that were split. */
export class MessageReader {
  /** By packet type. `whole` marks a sender whose parts are each a message of their own. */
  private readonly unfinished = new Map<
    number,
    { parts: number; slices: Buffer[]; sizeBytes: number; whole: boolean }
  >()

  constructor(private readonly readings: Readings) {}

  read(packet: Packet, explained?: DissectedField[]): ReadPacket {
    const { table, parts, part, content, offset } = packet
    if (!table) return { findings: [] }
    const numbering = {
      code: 'wrong-part-number',
      requirement: `${PACKET_LAYOUT}.split`,
      expected: 'parts numbered from 1 to their total, in order',
      observed: `part ${part} of ${parts}`,
      offset: offset + 4,
      sizeBytes: 4,
    }
    // The text gives no numbers for a message that is not split, and does not say how parts are ordered.
    const doubtful = { ...numbering, interpretation: 'ats-ats-splitting' }
    if (parts <= 1 && part <= 1) {
      const read = this.readWhole(table, packet, explained)
      return parts === 1 && part === 1 ? read : { ...read, findings: [doubtful, ...read.findings] }
    }
    if (part === 0 || part > parts) return { findings: [numbering] }

    const findings: AtsFinding[] = []
    if (part === 1) {
      if (this.unfinished.has(table.type)) findings.push({ ...doubtful, observed: 'a message was left unfinished' })
      const whole = fitsExactly(readEitherLayout(table, content, this.readings, false))
      this.unfinished.set(table.type, { parts, slices: [], sizeBytes: 0, whole })
    }
    const message = this.unfinished.get(table.type)
    if (message?.parts !== parts || message.slices.length !== part - 1 || message.sizeBytes > MAX_MESSAGE_BYTES) {
      this.unfinished.delete(table.type)
      return { findings: [doubtful] }
    }
    message.slices.push(Buffer.from(content))
    message.sizeBytes += content.length
    if (part === parts) this.unfinished.delete(table.type)
    if (message.whole) return this.readWhole(table, packet, explained)
    if (part < parts) return { findings }
    const joined = readContent(table, Buffer.concat(message.slices), this.readings, false)
    return {
      message: joined.values && { table, values: joined.values },
      findings: joined.findings.map((finding) => ({ ...finding, offset, sizeBytes: PACKET_HEADER_BYTES })),
    }
  }

  private readWhole(table: MessageTable, { content, offset }: Packet, explained?: DissectedField[]): ReadPacket {
    const { values, findings, fields } = readContent(table, content, this.readings, explained !== undefined)
    const inFrame = <Item extends { offset: number }>(item: Item): Item => ({
      ...item,
      offset: item.offset + offset + PACKET_HEADER_BYTES,
    })
    explainColourCodes(fields, this.readings)
    for (const field of fields) explained?.push(inFrame(field))
    return { message: values && { table, values }, findings: findings.map(inFrame) }
  }
}
