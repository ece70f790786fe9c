import type { InterfaceName } from '../../../common/names'
import type { Bilingual } from '../../../common/text'
import { bytes, type Field, type NumberField, reserved, uint, type Values, type ValuesOf } from '../../../wire/fields'

/** The packet that all three interfaces of T/CAMET 04011.2 share: Tables 1 and 2, 15 and 16, 29 and 30. */
export const HEADER_BYTES = 31
export const MESSAGE_HEADER_BYTES = 6
export const MAX_PACKET_BYTES = 1000
export const PROTOCOL_VERSION = 20
export const MAX_SEQUENCE = 2 ** 31 - 1
export const NO_SEQUENCE = 0xffffffff

/** A sequence number that may also say "none". */
export const OPTIONAL_SEQUENCE = { range: [1, MAX_SEQUENCE], default: NO_SEQUENCE } as const

export const HEADER_FIELDS = [
  uint('interfaceType', 2, 'interface type', '接口信息类型'),
  uint('sourceId', 4, 'source ID', '源ID'),
  uint('destinationId', 4, 'destination ID', '目的ID'),
  uint('dataVersion', 4, 'data version', '数据版本校验信息'),
  uint('sequence', 4, 'own sequence number', '本方消息序列号', { range: [1, MAX_SEQUENCE] }),
  uint('periodMs', 2, 'period', '通信周期', { unit: 'ms' }),
  uint('peerSequence', 4, 'peer sequence number', '对方消息序列号', OPTIONAL_SEQUENCE),
  uint('sequenceAtReceipt', 4, 'sequence number at last receipt', '收到上一条消息时本方序列号', OPTIONAL_SEQUENCE),
  uint('protocolVersion', 1, 'protocol version', '协议版本号', { range: [PROTOCOL_VERSION, PROTOCOL_VERSION] }),
  uint('applicationLength', 2, 'application data length', '应用层数据长度', { unit: 'bytes' }),
] as const

export type GalHeader = ValuesOf<typeof HEADER_FIELDS>

export const MESSAGE_HEADER_FIELDS = [
  uint('length', 2, 'message length', '报文长度', { unit: 'bytes' }),
  uint('type', 2, 'message type', '报文类型'),
  reserved(2),
] as const

const CUSTOM_FIELDS = [bytes('content', 'rest', 'content', '信息定义')] as const

export type Side = 'vobc' | 'wayside'

/** A rule that spans several fields of one message. */
export interface CombinationRule<V> {
  code: string
  requirement: string
  /** The key of the field to point at. */
  field: string
  expected: string
  interpretation?: string
  /** Says what was seen when the rule is broken. */
  broken(values: V): string | undefined
}

export interface MessageTable<V = Values> {
  type: number
  name: Bilingual
  table: number
  sender: Side
  requirement: string
  fields: readonly Field[]
  rules: readonly CombinationRule<V>[]
  /** City and vendor frames, whose content a project defines. */
  custom?: 'city' | 'vendor'
}

export type MessageValues<Table> = Table extends MessageTable<infer V> ? V : never

export function messageTable<const Fields extends readonly Field[]>(
  table: Omit<MessageTable, 'fields' | 'rules'> & { fields: Fields; rules?: CombinationRule<ValuesOf<Fields>>[] },
): MessageTable<ValuesOf<Fields>> {
  return { rules: [], ...table }
}

export function customTable(
  owner: 'VOBC' | 'ZC' | 'ATS' | 'CI',
  custom: 'city' | 'vendor',
  numbers: Pick<MessageTable, 'type' | 'table'>,
  requirement: string,
): MessageTable<{ content: Buffer }> {
  const name = { en: `${owner} ${custom} frame`, zh: `${owner}${custom === 'city' ? '城市' : '厂商'}自定义帧` }
  const sender = owner === 'VOBC' ? 'vobc' : 'wayside'
  return messageTable({ ...numbers, name, sender, requirement, fields: CUSTOM_FIELDS, custom })
}

/** The requirement ids that each chapter gives to the rules of the shared packet. */
export interface GalRequirements {
  onePerCycle: string
  size: string
  header: string
  versions: string
  sequence: string
  echo: string
  messageLayout: string
  messageTypes: string
  reserved: string
}

export interface GalInterface {
  name: InterfaceName
  interfaceType: number
  messages: readonly MessageTable[]
  /** Messages that may not share a packet. */
  exclusions: readonly { code: string; requirement: string; message: MessageTable; notWith: readonly MessageTable[] }[]
  requirements: GalRequirements
  /** Set where only the 2024 text ties the sequence step to time. Under the 2018 text that is the given reading. */
  amendedCadence?: { requirement: string; interpretation: string }
}

/** Every number in a table, list counts and list items included. */
export function numberFields(fields: readonly Field[]): NumberField[] {
  return fields.flatMap((field) => {
    if (field.kind === 'list') return [field.count, ...numberFields(field.item)]
    return field.kind === 'number' ? [field] : []
  })
}
