import { type Bilingual, hex } from '../common/text'

export interface NumberField<Key extends string = string> {
  kind: 'number'
  key: Key
  name: Bilingual
  sizeBytes: number
  unit?: string
  /** Named legal values. With neither codes nor a range, every value is legal. */
  codes?: Readonly<Record<string, number>>
  range?: readonly [number, number]
  default?: number
  /** Sent as 0; a receiver need not check it. */
  reserved?: boolean
  /** Holds the number of bytes that follow it in the message. */
  lengthOfRest?: boolean
  /** For the length of a list or an item: the bytes that it counts besides those that follow it. */
  alsoCountsBytes?: number
}

export interface BytesField<Key extends string = string> {
  kind: 'bytes'
  key: Key
  name: Bilingual
  sizeBytes: number | 'rest'
  /** Comes first and says where the rest ends. */
  length?: NumberField
  /** For display; hex digits without it. */
  describe?: ((content: Buffer) => string) & { shownAs?: 'time' | 'text' }
}

/** A count followed by that many items. */
export interface ListField<Key extends string = string, Item extends readonly Field[] = readonly Field[]> {
  kind: 'list'
  key: Key
  name: Bilingual
  count: NumberField
  item: Item
  /** The count is of the items' bytes. */
  countsBytes?: boolean
  /** Each item opens with its length in bytes. */
  itemLength?: NumberField
}

export type Field = NumberField | BytesField | ListField

export interface Values {
  [key: string]: number | Buffer | Values[] | undefined
}

export type ValuesOf<Fields extends readonly Field[]> = {
  [F in Fields[number] as F['key']]: F extends ListField<string, infer Item>
    ? ValuesOf<Item>[]
    : F extends BytesField
      ? Buffer
      : number
}

type NumberOptions = Omit<NumberField, 'kind' | 'key' | 'name' | 'sizeBytes'>

export function uint<Key extends string>(
  key: Key,
  sizeBytes: number,
  en: string,
  zh: string,
  options: NumberOptions = {},
): NumberField<Key> {
  // Every field has the same properties, so that the engine can keep the codec's loops quick.
  const { unit, codes, range, reserved, lengthOfRest, alsoCountsBytes } = options
  const rest = { unit, codes, range, default: options.default, reserved, lengthOfRest, alsoCountsBytes }
  return { kind: 'number', key, name: { en, zh }, sizeBytes, ...rest }
}

/** A one-byte field of named values. */
export function coded<Key extends string>(
  key: Key,
  en: string,
  zh: string,
  codes: Readonly<Record<string, number>>,
  defaultValue?: number,
): NumberField<Key> {
  return uint(key, 1, en, zh, { codes, default: defaultValue })
}

export function reserved(sizeBytes: number): NumberField<'reserved'> {
  return uint('reserved', sizeBytes, 'reserved', '预留', { reserved: true })
}

export function bytes<Key extends string>(
  key: Key,
  sizeBytes: number | 'rest',
  en: string,
  zh: string,
  describe?: BytesField['describe'],
): BytesField<Key> {
  return { kind: 'bytes', key, name: { en, zh }, sizeBytes, describe }
}

/** A length followed by that many bytes. */
export function countedBytes<Key extends string>(
  key: Key,
  length: NumberField,
  en: string,
  zh: string,
  describe?: BytesField['describe'],
): BytesField<Key> {
  return { ...bytes(key, 'rest', en, zh, describe), length }
}

export function list<Key extends string, const Item extends readonly Field[]>(
  key: Key,
  name: Bilingual,
  count: NumberField,
  item: Item,
): ListField<Key, Item> {
  return { kind: 'list', key, name, count, item }
}

export function isLegal(field: NumberField, value: number): boolean {
  const { codes, range } = field
  if (value === field.default || (!codes && !range)) return true
  if (range && value >= range[0] && value <= range[1]) return true
  for (const name in codes) if (codes[name] === value) return true
  return false
}

export function largestValue(field: NumberField): number {
  return 2 ** (8 * field.sizeBytes) - 1
}

/** The illegal values just outside each end of the range, or of the span of the codes. */
export function illegalNeighbours(field: NumberField): number[] {
  const legal = [...(field.range ?? []), ...Object.values(field.codes ?? {})].filter(
    (value) => value < largestValue(field) || field.range,
  )
  if (legal.length === 0) return []
  return [Math.min(...legal) - 1, Math.max(...legal) + 1].filter(
    (value) => value >= 0 && value <= largestValue(field) && !isLegal(field, value),
  )
}

export function describeValue(field: NumberField, value: number): string {
  const code = Object.entries(field.codes ?? {}).find(([, candidate]) => candidate === value)?.[0]
  if (code) return `${hex(value, field.sizeBytes)} (${code})`
  if (value === field.default) return `${hex(value, field.sizeBytes)} (default)`
  if (field.unit) return `${value} ${field.unit}`
  return field.range || field.lengthOfRest ? String(value) : hex(value, field.sizeBytes)
}

export function describeLegalValues(field: NumberField): string {
  const listed = new Set([...Object.values(field.codes ?? {}), ...(field.default === undefined ? [] : [field.default])])
  const range = field.range ? [`${field.range[0]}..${field.range[1]}${field.unit ? ` ${field.unit}` : ''}`] : []
  return [...range, ...[...listed].map((value) => describeValue(field, value))].join(' or ')
}
