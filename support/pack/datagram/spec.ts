import { z } from 'zod'
import type { InterfaceSpec } from '../../api/pack-types'

/** Users' TypeScript is not type-checked as it loads, and their JavaScript never is. */

const words = z.string().regex(/^[^"{}|]+$/, 'expected words without quotes, braces or bars')
const key = z.string().regex(/^[a-z][a-z\d-]*$/, 'expected lower-case letters, digits and hyphens')
const unsigned = z.int().min(0)
const code = z.custom((value) => typeof value === 'function', 'expected a function')
const sized = { en: words, zh: z.string(), sizeBytes: z.int().min(1).max(6) }

const field = z.strictObject({
  ...sized,
  unit: z.string().optional(),
  codes: z.record(words, unsigned).optional(),
  range: z.tuple([unsigned, unsigned]).optional(),
  usual: z.union([unsigned, z.string()]).optional(),
})

const operations = z.record(
  words,
  z.strictObject({
    operation: z.string().regex(/^\w+$/),
    states: z.array(words).min(1),
    en: z.string(),
    zh: z.string(),
  }),
)

const shape = z.strictObject({
  name: key,
  documents: z.record(z.string(), z.string()).optional(),
  header: z.strictObject({
    requirement: z.string(),
    fields: z.array(
      z.strictObject({
        ...sized,
        holds: z.union([unsigned, z.enum(['type', 'sequence', 'length', 'source', 'destination'])]),
      }),
    ),
  }),
  messages: z.array(
    z.strictObject({
      type: unsigned,
      en: words,
      zh: z.string(),
      sender: key,
      requirement: z.string(),
      once: z.boolean().optional(),
      fields: z.array(field),
      rules: z.array(z.strictObject({ requirement: z.string(), expected: z.string(), broken: code })).optional(),
    }),
  ),
  ends: z.record(
    key,
    z.strictObject({
      name: z.string().regex(/^[\w-]+( [\w-]+){0,2}$/, 'expected one to three words'),
      idPrefix: z.string().regex(/^[A-Z][A-Z\d]*$/, 'expected capital letters'),
      controls: operations.optional(),
      readings: operations.optional(),
      reference: z.strictObject({ sample: z.string(), faults: z.record(key, z.string()), start: code }).optional(),
    }),
  ),
  settings: z.record(z.string().regex(/^[a-z]+( [a-z]+)*$/), z.enum(['duration', 'distance', 'number'])).optional(),
})

const twice = <T>(all: T[]): T | undefined => all.find((each, index) => all.indexOf(each) < index)
const fits = (value: number, sizeBytes: number): boolean => value < 2 ** (8 * sizeBytes)

function* mistakesIn({ header, messages, ends }: InterfaceSpec): Generator<string | false | undefined> {
  const typeField = header.fields.find(({ holds }) => holds === 'type')
  yield Object.keys(ends).length !== 2 && 'ends: a link has two'
  yield !typeField && 'header: one field has to hold the "type"'
  yield header.fields.every(({ holds }) => typeof holds === 'string') && 'header: one field has to hold a constant'
  yield twice(messages.map(({ type }) => type)) !== undefined && 'messages: two have the same type'
  yield twice(messages.map(({ en }) => en)) && 'messages: two have the same name'
  for (const role of Object.keys(ends))
    yield (
      !messages.some(({ sender, once }) => sender === role && !once) &&
      `messages: the ${role} needs one for every cycle`
    )
  for (const { en, sizeBytes, holds } of header.fields)
    yield typeof holds === 'number' && !fits(holds, sizeBytes) && `header: ${en}: the constant does not fit`
  for (const { en: name, type, sender, fields } of messages) {
    yield !Object.hasOwn(ends, sender) && `${name}: the sender "${sender}" is not one of the ends`
    yield !fits(type, typeField?.sizeBytes ?? 6) && `${name}: its type does not fit the header`
    yield twice(fields.map(({ en }) => en)) && `${name}: two fields have the same name`
    for (const { en, sizeBytes, codes = {}, range = [], usual = 0 } of fields) {
      const values = [...Object.values(codes), ...range, typeof usual === 'string' ? codes[usual] : usual]
      yield values.some((value) => value === undefined) && `${name}: ${en}: "${usual}" is not one of its codes`
      yield values.some((value = 0) => !fits(value, sizeBytes)) && `${name}: ${en}: a value does not fit`
    }
  }
}

export function checkSpec(spec: InterfaceSpec): void {
  const [issue] = shape.safeParse(spec).error?.issues ?? []
  const mistake = issue ? `${issue.path.join('.')}: ${issue.message}` : [...mistakesIn(spec)].find(Boolean)
  if (mistake) throw new Error(`defineInterface: ${mistake}`)
}
