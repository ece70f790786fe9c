import { type Bilingual, hex } from '../../../common/text'
import type { Operation } from '../operation'
import { describeShape, isId, membersOf, type Shape, shapeOf } from '../shape'

/** Turns an operation into words for a person, and the person's words into its result. */

const MAX_LIST_ITEMS = 1000
const TRUTH: Record<string, boolean> = {
  ...{ y: true, yes: true, true: true, 是: true },
  ...{ n: false, no: false, false: false, 否: false },
}

/** Shows a question until `read` makes something of the answer. */
export type Ask = <T>(question: string, read: (answer: string) => { value: T } | undefined) => Promise<T>

function spell(value: unknown, shape: Shape = {}): string {
  if (typeof value === 'number' && isId(shape)) return `${hex(value, 4)} (${value})`
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, shape.items)).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const members = Object.entries(value).map(([key, item]) => `${key} ${spell(item, shape.properties?.[key])}`)
  return `(${members.join(', ')})`
}

/** Parameters that the sentence does not mention are listed after it. */
export function instructionFor({ instruction, params: schema }: Operation, params: unknown): Bilingual {
  const { properties = {} } = shapeOf(schema)
  const given = Object.entries(params as object).filter(([, value]) => value !== undefined)
  const words = new Map(given.map(([key, value]) => [key, spell(value, properties[key])]))
  const fill = (sentence: string): string =>
    [
      sentence.replace(/\{(\w+)\}/g, (_, key: string) => words.get(key) ?? '—'),
      ...[...words].filter(([key]) => !sentence.includes(`{${key}}`)).map(([key, word]) => `${key}: ${word}.`),
    ].join(' ')
  return { en: fill(instruction.en), zh: fill(instruction.zh) }
}

function readScalar(shape: Shape, typed: string): { value: unknown } | undefined {
  // Chinese input methods type full-width digits and letters.
  const word = typed.normalize('NFKC').toLowerCase()
  const choices = shape.enum ?? (shape.const === undefined ? undefined : [shape.const])
  if (shape.anyOf) return shape.anyOf.map((each) => readScalar(each, typed)).find(Boolean)
  if (choices) return choices.filter((each) => String(each).toLowerCase() === word).map((value) => ({ value }))[0]
  if (shape.type === 'boolean') return Object.hasOwn(TRUTH, word) ? { value: TRUTH[word] } : undefined
  if (shape.type === 'null') return word === 'null' ? { value: null } : undefined
  if (shape.type !== 'integer' && shape.type !== 'number') return { value: typed }
  const value = word === '' ? NaN : Number(word)
  const fits = value >= (shape.minimum ?? -Infinity) && value <= (shape.maximum ?? Infinity)
  return fits && (shape.type === 'number' || Number.isInteger(value)) ? { value } : undefined
}

export function askYesOrNo(ask: Ask, label: string): Promise<boolean> {
  return askFor(ask, { type: 'boolean' }, label) as Promise<boolean>
}

/** One question for each value; a list begins with its length. */
export async function askFor(ask: Ask, shape: Shape, label = '', optional = false): Promise<unknown> {
  const isCompound = shape.type === 'object' || shape.type === 'array'
  if (isCompound && optional && !(await askYesOrNo(ask, `${label}: is there one? 是否存在？`))) return undefined
  if (shape.type === 'object') {
    const values: Record<string, unknown> = {}
    for (const member of membersOf(shape)) {
      const value = await askFor(ask, member.shape, label ? `${label}.${member.key}` : member.key, member.optional)
      if (value !== undefined) values[member.key] = value
    }
    return values
  }
  if (shape.type === 'array') {
    const length = { type: 'integer', minimum: 0, maximum: MAX_LIST_ITEMS }
    const count = (await askFor(ask, length, `${label}: how many? 数量`)) as number
    const items: unknown[] = []
    while (items.length < count) items.push(await askFor(ask, shape.items ?? {}, `${label}[${items.length + 1}]`))
    return items
  }
  const hint = shape.type === 'boolean' ? 'y / n, 是 / 否' : describeShape(shape)
  return ask(`${label} (${hint}${optional ? '; Enter for none 无则回车' : ''})`, (answer) =>
    optional && answer === '' ? { value: undefined } : readScalar(shape, answer),
  )
}
