import { required } from '../common/errors'
import { describeValue, type Field, largestValue, type ListField, type NumberField, type Values } from '../wire/fields'
import { UNITS } from './amounts'
import type { Datum, FieldTerm, Scale } from './terms'

/**
 * Makes a term of each field of a table, under its English name. In a list that is the first item's;
 * `… of item 2`, `… of the last item` and `… of each item`, which gives a list, reach the others.
 */

type Terms = Record<string, FieldTerm<unknown>>

export function scaleOf(field: NumberField): Scale<unknown> {
  const [dimension, factor = 1] = UNITS[field.unit ?? ''] ?? []
  const codes = { ...field.codes, ...(field.default !== undefined && { default: field.default }) }
  const describe = (datum: Datum): string =>
    Array.isArray(datum)
      ? datum.map(describe).join(', ') || 'none'
      : describeValue(field, Math.round(Number(datum) / factor))
  return { dimension, factor, codes, describe }
}

function rawValue(field: NumberField, datum: Datum): number {
  const raw = Math.round(Number(datum) / (scaleOf(field).factor ?? 1))
  if (!(raw >= 0 && raw <= largestValue(field))) throw new Error(`${String(datum)} does not fit the ${field.name.en}`)
  return raw
}

function numberTerm(field: NumberField): FieldTerm<unknown> {
  const { key } = field
  const scale = scaleOf(field)
  return {
    ...scale,
    key,
    read: ({ values }) => (values[key] === undefined ? undefined : (values[key] as number) * (scale.factor ?? 1)),
    write: (values, datum) => ({ ...values, [key]: rawValue(field, datum) }),
  }
}

function listTerms({ key, count, item, name }: ListField): Terms {
  const itemsOf = (values: Values): Values[] => (values[key] ?? []) as Values[]
  const first = (values: Values): Values => required(itemsOf(values)[0], `an item among the ${name.en}`)
  const terms: Terms = {
    [count.name.en]: {
      ...scaleOf(count),
      key,
      read: ({ values }) => itemsOf(values).length,
      // A count brings as many items.
      write: (values, length) => ({
        ...values,
        [key]: Array.from({ length: Number(length) }, (_, index) => itemsOf(values)[index] ?? first(values)),
      }),
    },
  }
  for (const [fieldName, inner] of Object.entries(fieldTerms(item))) {
    const at = (indexOf: (items: Values[], position: number) => number): FieldTerm<unknown> => ({
      ...inner,
      key,
      read(message, context, position: number) {
        const values = itemsOf(message.values)[indexOf(itemsOf(message.values), position)]
        return values && inner.read?.({ ...message, values }, context)
      },
      write(values, datum, context, position: number) {
        const index = indexOf(itemsOf(values), position)
        const changed = inner.write?.(required(itemsOf(values)[index], `that item of the ${name.en}`), datum, context)
        return { ...values, [key]: itemsOf(values).with(index, changed ?? {}) }
      },
    })
    terms[fieldName] ??= at(() => 0)
    terms[`${fieldName.replace(/[(/]/g, '\\$&')} of item {int}`] = at((_, position) => position - 1)
    terms[`${fieldName} of the last item`] = at((items) => items.length - 1)
    terms[`${fieldName} of each item`] = {
      ...inner,
      key,
      write: undefined,
      read: (message, context) =>
        itemsOf(message.values).flatMap((values) => inner.read?.({ ...message, values }, context) ?? []),
    }
  }
  return terms
}

const known = new WeakMap<readonly Field[], Terms>()

export function fieldTerms(fields: readonly Field[]): Terms {
  const terms = known.get(fields) ?? {}
  if (known.has(fields)) return terms
  for (const field of fields) {
    const { key, name } = field
    if (field.kind === 'number') terms[name.en] ??= numberTerm(field)
    else if (field.kind === 'list') Object.assign(terms, { ...listTerms(field), ...terms })
    else
      terms[name.en] ??= {
        key,
        read: ({ values }) => (values[key] as Buffer | undefined)?.toString('hex'),
        write: (values, digits) => ({ ...values, [key]: Buffer.from(String(digits), 'hex') }),
      }
  }
  known.set(fields, terms)
  return terms
}
