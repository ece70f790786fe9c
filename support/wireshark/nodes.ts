import { type Bilingual, slug } from '../common/text'
import { describeText, describeTime } from '../wire/ats-ats/formats'
import { type BytesField, describeLegalValues, type Field, type NumberField, uint } from '../wire/fields'
import type { Layout } from '../wire/layout'
import type { LuaValue } from './lua'

/** Turns the fields of the wire tables into what runtime/fields.lua reads. */

export type Node = Record<string, LuaValue>
type Codes = Readonly<Record<string, number>>

/** A display filter name under another, such as `cbtc.vobc_zc.source_id`. */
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
    shown: describe === describeTime ? 'time' : describe === describeText || key === 'text' ? 'text' : undefined,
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

/** `legal` has the only values that a key may have. */
export function layoutNodes(parent: string, layout: Layout<string>, legal: Record<string, Codes> = {}): Node[] {
  return layout.rows.map(([key, sizeBytes, en, zh]) => ({
    ...numberNode(parent, uint(key, sizeBytes, en, zh, { codes: legal[key] })),
    little: layout.order === 'LE' || undefined,
  }))
}

/** Names the values of one field, without making others illegal. */
export function withNames(nodes: Node[], key: string, names: ReadonlyMap<number, string>): Node[] {
  return nodes.map((node) => (node.key === key ? { ...node, names, enumerated: true } : node))
}
