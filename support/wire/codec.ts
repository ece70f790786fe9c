import { slug } from '../common/text'
import type { DissectedField, WireFinding } from './dissection'
import {
  describeLegalValues,
  describeValue,
  type Field,
  isLegal,
  type ListField,
  type NumberField,
  type Values,
} from './fields'

/**
 * Writes the fields big-endian. Any value that fits is written, legal or not. A missing value becomes the
 * field's default, or 0; counts and lengths are worked out unless given, so they can be falsified.
 */
export function encodeFields(fields: readonly Field[], values: Values): Buffer {
  // From Node's pool, which is several times quicker than memory of its own.
  const buffer = Buffer.allocUnsafe(measure(fields, values)).fill(0)
  write(fields, values, buffer, 0)
  return buffer
}

function measure(fields: readonly Field[], values: Values): number {
  let total = 0
  for (const field of fields) {
    if (field.kind === 'list') {
      total += field.count.sizeBytes + measureItems(field, (values[field.key] ?? []) as Values[])
    } else {
      if (field.kind === 'bytes') total += field.length?.sizeBytes ?? 0
      total += field.sizeBytes === 'rest' ? ((values[field.key] as Buffer | undefined)?.length ?? 0) : field.sizeBytes
    }
  }
  return total
}

function measureItems({ item, itemLength }: ListField, items: Values[]): number {
  return items.reduce((total, values) => total + (itemLength?.sizeBytes ?? 0) + measure(item, values), 0)
}

function writeCount(field: NumberField, values: Values, count: number, buffer: Buffer, offset: number): number {
  const given = values[field.key] as number | undefined
  return buffer.writeUIntBE(given ?? count + (field.alsoCountsBytes ?? 0), offset, field.sizeBytes)
}

function write(fields: readonly Field[], values: Values, buffer: Buffer, start: number): number {
  let offset = start
  for (const field of fields) {
    const value = values[field.key]
    if (field.kind === 'number') {
      const fallback = field.lengthOfRest ? buffer.length - offset - field.sizeBytes : (field.default ?? 0)
      offset = buffer.writeUIntBE((value as number | undefined) ?? fallback, offset, field.sizeBytes)
    } else if (field.kind === 'bytes') {
      const content = (value as Buffer | undefined) ?? Buffer.alloc(0)
      const sizeBytes = field.sizeBytes === 'rest' ? content.length : field.sizeBytes
      if (field.length) offset = writeCount(field.length, values, sizeBytes, buffer, offset)
      content.copy(buffer, offset, 0, sizeBytes)
      offset += sizeBytes
    } else {
      const items = (value ?? []) as Values[]
      const count = field.countsBytes ? measureItems(field, items) : items.length
      offset = writeCount(field.count, values, count, buffer, offset)
      for (const item of items) {
        if (field.itemLength) offset = writeCount(field.itemLength, item, measure(field.item, item), buffer, offset)
        offset = write(field.item, item, buffer, offset)
      }
    }
  }
  return offset
}

export interface Reading {
  bytes: Buffer
  offset: number
  end: number
  /** The header or message being read. */
  group: string
  /** The requirement that an illegal value or a wrong size breaks. */
  requirement: string
  /** The requirement that a reserved field other than 0 breaks; without it they go unchecked. */
  reservedRequirement?: string
  findings: WireFinding[]
  /** Collects every field for display; left out where only the values matter. */
  explained?: DissectedField[]
}

/** Reads the fields and advances the reading. Gives nothing when the bytes run out first. */
export function decodeFields(fields: readonly Field[], reading: Reading, pathPrefix = ''): Values | undefined {
  const values: Values = {}
  for (const field of fields) {
    if (field.kind === 'list') {
      const items = readList(field, reading, pathPrefix)
      if (!items) return undefined
      values[field.key] = items
    } else if (field.kind === 'number') {
      const value = readNumber(field, reading, pathPrefix)
      if (value === undefined) return undefined
      values[field.key] = value
    } else {
      const end = field.length ? readEnd(field.length, reading, pathPrefix) : reading.end
      if (end === undefined) return undefined
      const { offset, group } = reading
      const sizeBytes = field.sizeBytes === 'rest' ? end - offset : field.sizeBytes
      if (offset + sizeBytes > reading.end) return undefined
      const content = reading.bytes.subarray(offset, (reading.offset += sizeBytes))
      values[field.key] = content
      const value = reading.explained ? content.toString('hex') : ''
      const path = pathPrefix + field.key
      reading.explained?.push({
        path,
        group,
        name: field.name,
        offset,
        sizeBytes,
        value,
        text: field.describe?.(content) ?? value,
      })
    }
  }
  return values
}

/** Reads a length, and gives the offset at which what it measures ends. */
function readEnd(field: NumberField, reading: Reading, pathPrefix: string): number | undefined {
  const sizeBytes = (readNumber(field, reading, pathPrefix) ?? -1) - (field.alsoCountsBytes ?? 0)
  return sizeBytes >= 0 && reading.offset + sizeBytes <= reading.end ? reading.offset + sizeBytes : undefined
}

function readList(field: ListField, reading: Reading, pathPrefix: string): Values[] | undefined {
  const limit = (field.countsBytes ? readEnd : readNumber)(field.count, reading, pathPrefix)
  if (limit === undefined) return undefined
  const within = field.countsBytes ? { ...reading, end: limit } : reading
  const items: Values[] = []
  while ((field.countsBytes ? within.offset : items.length) < limit) {
    const item = readItem(field, within, `${pathPrefix}${field.key}[${items.length}].`)
    reading.offset = within.offset
    if (!item) return undefined
    items.push(item)
  }
  return items
}

export const SURPLUS_BYTES = 'surplus-bytes'

function readItem({ item, itemLength }: ListField, reading: Reading, pathPrefix: string): Values | undefined {
  if (!itemLength) return decodeFields(item, reading, pathPrefix)
  const end = readEnd(itemLength, reading, pathPrefix)
  if (end === undefined) return undefined
  const within = { ...reading, end }
  const values = decodeFields(item, within, pathPrefix)
  const { offset, requirement } = within
  if (values && offset < end) {
    const expected = `a ${itemLength.name.en} that ends with the last field`
    const observed = `${end - offset} more bytes in the ${reading.group}`
    reading.findings.push({ code: SURPLUS_BYTES, requirement, expected, observed, offset, sizeBytes: end - offset })
  }
  reading.offset = values ? end : offset
  return values
}

function readNumber(field: NumberField, reading: Reading, pathPrefix: string): number | undefined {
  const { offset, group } = reading
  const { sizeBytes, name } = field
  if (offset + sizeBytes > reading.end) return undefined
  const value = reading.bytes.readUIntBE(offset, sizeBytes)
  reading.offset += sizeBytes
  reading.explained?.push({
    path: pathPrefix + field.key,
    group,
    name,
    offset,
    sizeBytes,
    value,
    text: describeValue(field, value),
  })
  const defect = defectOf(field, value, reading)
  if (defect) {
    const observed = `${name.en} (${name.zh}) ${describeValue(field, value)} in the ${group}`
    reading.findings.push({ ...defect, observed, offset, sizeBytes })
  }
  return value
}

export const RESERVED_NOT_ZERO = 'reserved-not-zero'

export function illegalValueCode(field: NumberField): string {
  return `illegal-${slug(field.name.en)}`
}

function defectOf(
  field: NumberField,
  value: number,
  { requirement, reservedRequirement, end, offset }: Reading,
): Pick<WireFinding, 'code' | 'requirement' | 'expected'> | undefined {
  if (field.reserved && value !== 0 && reservedRequirement) {
    return { code: RESERVED_NOT_ZERO, requirement: reservedRequirement, expected: 'reserved bytes of 0' }
  }
  if (!isLegal(field, value)) {
    return { code: illegalValueCode(field), requirement, expected: `${field.name.en} ${describeLegalValues(field)}` }
  }
  if (field.lengthOfRest && value !== end - offset) {
    const expected = `${field.name.en} ${end - offset}, the bytes that follow it`
    return { code: illegalValueCode(field), requirement, expected }
  }
  return undefined
}

/** Where a field lies among encoded fields, given the values of any lists before it. */
export function locateField(
  fields: readonly Field[],
  values: Values,
  key: string,
): { offset: number; sizeBytes: number } {
  const index = Math.max(
    0,
    fields.findIndex((field) => field.key === key),
  )
  return {
    offset: measure(fields.slice(0, index), values),
    sizeBytes: measure(fields.slice(index, index + 1), values),
  }
}
