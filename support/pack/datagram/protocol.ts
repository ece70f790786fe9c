import type { FieldValues, HeaderFieldSpec, InterfaceSpec, MessageSpec } from '../../api/pack-types'
import { required } from '../../common/errors'
import { hex } from '../../common/text'
import type { Table } from '../../tester/peer'
import { decodeFields, encodeFields, locateField } from '../../wire/codec'
import type { DissectedField, WireFinding } from '../../wire/dissection'
import { type NumberField, uint, type Values } from '../../wire/fields'

export interface MessageTable extends Table, Omit<MessageSpec, 'fields'> {
  fields: NumberField[]
  usual: Values
}

/** What the header's fields hold, apart from its constants. */
export type Header = Partial<Record<Exclude<HeaderFieldSpec['holds'], number>, number>>

export interface Datagram {
  header?: Header
  table?: MessageTable
  /** Absent when the content is cut short. */
  values?: Values
  findings: WireFinding[]
}

/** What is known of a datagram before it is read. */
export interface Expected extends Pick<Header, 'source' | 'destination'> {
  sender?: string
}

const keyOf = ({ holds, en }: HeaderFieldSpec): string => (typeof holds === 'string' ? holds : en)

export function inWords({ fields }: MessageTable, values: Values): FieldValues {
  const wordFor = ({ key, codes = {} }: NumberField): string | undefined =>
    Object.keys(codes).find((word) => codes[word] === values[key])
  return Object.fromEntries(fields.map((field) => [field.key, wordFor(field) ?? (values[field.key] as number)]))
}

export function inNumbers({ fields, name }: Pick<MessageTable, 'fields' | 'name'>, values: FieldValues): Values {
  const numbers = Object.entries(values).map(([key, value]) => {
    const { codes } = required(
      fields.find((field) => field.key === key),
      `the field "${key}" of the ${name.en}`,
    )
    return [key, typeof value === 'string' ? required(codes?.[value], `the code "${value}" of the ${key}`) : value]
  })
  return Object.fromEntries(numbers) as Values
}

/** The tables of a user's interface, and its codec. */
export class Protocol {
  readonly name: string
  readonly header: NumberField[]
  readonly headerBytes: number
  readonly tables: MessageTable[]
  private readonly constants: Values

  constructor(readonly spec: InterfaceSpec) {
    const { fields } = spec.header
    this.name = spec.name
    this.header = fields.map((field) => {
      const { holds, sizeBytes, en, zh } = field
      return uint(keyOf(field), sizeBytes, en, zh, { codes: typeof holds === 'number' ? { fixed: holds } : undefined })
    })
    this.headerBytes = fields.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0)
    this.constants = Object.fromEntries(
      fields.flatMap(({ en, holds }) => (typeof holds === 'number' ? [[en, holds]] : [])),
    )
    this.tables = spec.messages.map((message) => {
      const name = { en: message.en, zh: message.zh }
      const own = message.fields.map((field) => uint(field.en, field.sizeBytes, field.en, field.zh, field))
      const usual = message.fields.map(({ en, usual, codes = {}, range }) => [
        en,
        usual ?? Object.values(codes)[0] ?? range?.[0] ?? 0,
      ])
      return { ...message, name, fields: own, usual: inNumbers({ name, fields: own }, Object.fromEntries(usual)) }
    })
  }

  otherEnd(role: string): string {
    return required(
      Object.keys(this.spec.ends).find((each) => each !== role),
      'the other end',
    )
  }

  /** A sequence number wraps where its field ends. */
  encode(table: MessageTable, values: Values, header: Header): Buffer {
    const content = encodeFields(table.fields, { ...table.usual, ...values })
    const span = 2 ** (8 * (this.header.find(({ key }) => key === 'sequence')?.sizeBytes ?? 1))
    const own = { type: table.type, length: content.length, sequence: (header.sequence ?? 0) % span }
    return Buffer.concat([encodeFields(this.header, { ...this.constants, ...header, ...own }), content])
  }

  /** By its constants alone. */
  recognises(bytes: Buffer): boolean {
    const header = decodeFields(this.header, {
      bytes,
      offset: 0,
      end: bytes.length,
      group: '',
      requirement: '',
      findings: [],
    })
    return Object.entries(this.constants).every(([key, value]) => header?.[key] === value)
  }

  /** Whatever is wrong with the bytes comes back as findings. */
  decode(bytes: Buffer, expected: Expected = {}, explained?: DissectedField[]): Datagram {
    const findings: WireFinding[] = []
    const { requirement } = this.spec.header
    const reading = { bytes, offset: 0, end: bytes.length, group: 'header', requirement, findings, explained }
    const whole = { offset: 0, sizeBytes: bytes.length }
    const header = decodeFields(this.header, reading) as Header | undefined
    if (!header) {
      const sizes = { expected: `a header of ${this.headerBytes} bytes`, observed: `${bytes.length} bytes` }
      return { findings: [{ code: 'truncated-header', requirement, ...sizes, ...whole }] }
    }
    const contentBytes = bytes.length - this.headerBytes
    const due: Header = { source: expected.source, destination: expected.destination, length: contentBytes }
    for (const { key, name } of this.header) {
      const [wanted, found] = [due, header].map((values) => values[key as keyof Header])
      if (wanted === undefined || wanted === found) continue
      const words = { expected: `${name.en} ${wanted}`, observed: `${name.en} ${found}` }
      findings.push({ code: `wrong-${key}`, requirement, ...words, ...locateField(this.header, {}, key) })
    }
    const table = this.tables.find(({ type, sender }) => type === header.type && sender === (expected.sender ?? sender))
    if (!table) {
      const words = { expected: 'a message type of this direction', observed: `type ${hex(header.type ?? 0)}` }
      findings.push({ code: 'unknown-message', requirement, ...words, ...locateField(this.header, {}, 'type') })
      return { header, findings }
    }
    const content = { ...reading, group: table.name.en, requirement: table.requirement }
    const values = decodeFields(table.fields, content)
    if (!values || content.offset < bytes.length) {
      const sizeBytes = table.fields.reduce((sum, field) => sum + field.sizeBytes, 0)
      const sizes = { expected: `a ${table.name.en} of ${sizeBytes} bytes`, observed: `${contentBytes} bytes` }
      findings.push({ code: 'wrong-size', requirement: table.requirement, ...sizes, ...whole })
    }
    for (const [index, rule] of (values ? (table.rules ?? []) : []).entries()) {
      const observed = rule.broken(inWords(table, values ?? {}))
      const { requirement, expected } = rule
      if (observed)
        findings.push({ code: `rule-${table.type}-${index + 1}`, requirement, expected, observed, ...whole })
    }
    return { header, table, values, findings }
  }
}

export function summarise({ header, table }: Datagram): string {
  return table?.name.en ?? (header ? `message ${hex(header.type ?? 0)}` : 'truncated datagram')
}
