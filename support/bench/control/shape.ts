import { z } from 'zod'

/** The part of JSON Schema that describes the parameters and results of operations. */
export interface Shape {
  type?: string
  enum?: unknown[]
  const?: unknown
  anyOf?: Shape[]
  minimum?: number
  maximum?: number
  items?: Shape
  properties?: Record<string, Shape>
  required?: string[]
  additionalProperties?: Shape | boolean
}

/** As it travels: unknown keys are allowed, and a key with a default may be left out. */
export function shapeOf(schema: z.ZodType): Shape {
  const { $schema, ...shape } = z.toJSONSchema(schema, { io: 'input' })
  return shape as Shape
}

export function isId({ minimum, maximum }: Shape): boolean {
  return minimum === 0 && maximum === 0xffffffff
}

export function membersOf({
  properties = {},
  required = [],
}: Shape): { key: string; shape: Shape; optional: boolean }[] {
  return Object.entries(properties).map(([key, shape]) => ({ key, shape, optional: !required.includes(key) }))
}

/** Whether a person can be asked for it value by value. The keys of a map are not for a person to know. */
export function isAskable(shape: Shape): boolean {
  const { type, anyOf, items, additionalProperties } = shape
  if (type === 'array') return items !== undefined && isAskable(items)
  if (type === 'object') return !additionalProperties && membersOf(shape).every((member) => isAskable(member.shape))
  return (anyOf ?? []).every((each) => each.type !== 'array' && each.type !== 'object')
}

/** A short notation for people, such as `{ signal: id, state: set / cancelled }`. */
export function describeShape(shape: Shape): string {
  const { type, anyOf, items = {} } = shape
  if (shape.enum) return shape.enum.join(' / ')
  if (shape.const !== undefined) return JSON.stringify(shape.const)
  if (anyOf) return anyOf.map(describeShape).join(' / ')
  if (type === 'array') return `[${describeShape(items)}]`
  if (type !== 'object') return isId(shape) ? 'id' : (type ?? 'any')
  if (typeof shape.additionalProperties === 'object')
    return `{ any name: ${describeShape(shape.additionalProperties)} }`
  const members = membersOf(shape).map((each) => `${each.key}${each.optional ? '?' : ''}: ${describeShape(each.shape)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}
