import { type Bilingual, slug } from '../common/text'
import { type BytesField, describeLegalValues, type Field, type NumberField } from '../wire/fields'
import type { LuaValue } from './lua'

/** Turns the fields of the wire tables into what runtime/fields.lua reads. */

export type Node = Record<string, LuaValue>
type Codes = Readonly<Record<string, number>>

/** A display filter name under another, such as `cbtc.rssp_1.counter`. */
export function filterName(parent: string, name: string): string {
  return `${parent}.${slug(name).replaceAll('-', '_')}`
}

export function labelOf({ en, zh }: Bilingual): string {
  return `${en} ${zh}`
}

export function namesOf(codes: Codes): Map<number, string> {
  return new Map(Object.entries(codes).map(([name, value]) => [value, name]))
}

export function numberNode(parent: string, given: NumberField): Node {
  const field: NumberField = given.reserved ? { ...given, range: [0, 0] } : given
  const { key, codes, range, unit, lengthOfRest } = field
  const names = namesOf({ ...(field.default === undefined ? {} : { default: field.default }), ...codes })
  const restricted = codes ?? range
  return {
    kind: 'number',
    key,
    filter: filterName(parent, key),
    label: labelOf(field.name),
    size: field.sizeBytes,
    hex: !(unit || range || lengthOfRest) || undefined,
    unit,
    names: names.size > 0 ? names : undefined,
    // Wireshark calls every value without a name "Unknown", which would wrong those in a range.
    enumerated: codes && !range ? true : undefined,
    legal: restricted && [...(range ? [range] : []), ...[...names.keys()].map((value) => [value, value])],
    expected: restricted && describeLegalValues(field),
    lengthOfRest,
    alsoCounts: field.alsoCountsBytes,
  }
}

export function bytesNode(parent: string, { key, name, sizeBytes, length, describe }: BytesField): Node {
  return {
    kind: 'bytes',
    key,
    filter: filterName(parent, key),
    label: labelOf(name),
    size: sizeBytes === 'rest' ? undefined : sizeBytes,
    length: length && numberNode(parent, length),
    shown: describe?.shownAs ?? (key === 'text' ? 'text' : undefined),
  }
}

export function nodesOf(parent: string, fields: readonly Field[]): Node[] {
  return fields.map((field) => {
    if (field.kind === 'number') return numberNode(parent, field)
    if (field.kind === 'bytes') return bytesNode(parent, field)
    const { key, name, count, item, countsBytes, itemLength } = field
    const within = filterName(parent, key)
    return {
      kind: 'list',
      key,
      label: labelOf(name),
      count: numberNode(countsBytes ? within : parent, count),
      countsBytes,
      itemLength: itemLength && numberNode(within, itemLength),
      item: nodesOf(within, item),
    }
  })
}

/** Names the values of one field, without making others illegal. */
export function withNames(nodes: Node[], key: string, names: ReadonlyMap<number, string>): Node[] {
  return nodes.map((node) => (node.key === key ? { ...node, names, enumerated: true } : node))
}

export function messageNode(parent: string, { name, fields }: { name: Bilingual; fields: readonly Field[] }): Node {
  const within = filterName(parent, name.en.replace(/\(.*\)/, ''))
  return { name: name.en, label: labelOf(name), fields: nodesOf(within, fields) }
}

export function byType<Table extends { type: number }, Value>(
  tables: readonly Table[],
  convert: (table: Table) => Value,
): Map<number, Value> {
  return new Map(tables.map((table) => [table.type, convert(table)]))
}

export function typedHeader(
  parent: string,
  fields: readonly Field[],
  tables: readonly { type: number; name: Bilingual }[],
): Node[] {
  const names = byType(tables, ({ name }) => name.en)
  return withNames(nodesOf(parent, fields), 'type', names)
}
