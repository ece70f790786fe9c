import { required } from '../common/errors'
import type { World } from '../tester/world'
import {
  type Datum,
  type Definition,
  type Dimension,
  entryNamed,
  findTerms,
  namesOf,
  type Scale,
  unknown,
} from './terms'

/** The words for one value: `0xAA`, `open`, `1.5 s`, `2 × the timeout`, `8 m ahead of the train`, `open, closed`. */

export const UNITS: Readonly<Record<string, readonly [Dimension, number]>> = {
  ms: ['duration', 1],
  s: ['duration', 1000],
  min: ['duration', 60_000],
  h: ['duration', 3_600_000],
  cm: ['distance', 1],
  m: ['distance', 100],
  km: ['distance', 100_000],
  'cm/s': ['speed', 1],
  'm/s': ['speed', 100],
  'km/h': ['speed', 1000 / 36],
}

const NAMED = { durations: 'duration', distances: 'distance', speeds: 'speed', values: undefined } as const

/** Opens the context of a definition. Without one, it is that of the scale's own term. */
export type Opener = (definition?: Definition) => Promise<unknown>

export interface Amount {
  dimension?: Dimension
  /** Gives a function, since a value such as the train's front changes while a step watches. */
  bind(open: Opener): Promise<() => Datum>
}

export function openerIn(world: World): Opener {
  return async (definition) => required(definition, 'the definition of a term').open(world)
}

const constant = (datum: Datum, dimension?: Dimension): Amount => ({ dimension, bind: async () => () => datum })

function computed(
  compute: (context: never, ...named: never[]) => Datum,
  named: unknown[],
  definition?: Definition,
): Amount {
  return {
    async bind(open) {
      const context = await open(definition)
      return () => compute(context as never, ...(named as never[]))
    },
  }
}

export function combined(parts: Amount[], combine: (data: Datum[]) => Datum, dimension?: Dimension): Amount {
  return {
    dimension,
    async bind(open) {
      const getters: (() => Datum)[] = []
      for (const part of parts) getters.push(await part.bind(open))
      return () => combine(getters.map((get) => get()))
    },
  }
}

function codesOf({ codes = {} }: Scale): Readonly<Record<string, Datum>> {
  return Array.isArray(codes) ? Object.fromEntries(codes.map((word) => [word, word])) : (codes as Record<string, Datum>)
}

function readAtom(suite: string, text: string, scale: Scale): Amount | undefined {
  const codes = codesOf(scale)
  if (Object.hasOwn(codes, text)) {
    const code = codes[text] as Datum
    return constant(typeof code === 'number' ? code * (scale.factor ?? 1) : code, scale.dimension)
  }
  const own = entryNamed(scale.values, text)
  if (own) return { ...computed(own.term, own.named), dimension: scale.dimension }
  for (const [kind, dimension] of Object.entries(NAMED)) {
    const [found] = findTerms(suite, kind as keyof typeof NAMED, text)
    if (found) return { ...computed(found.term, found.named, found.definition), dimension }
  }
  if (/^"[^"]*"$/.test(text)) return constant(text.slice(1, -1))
  const [, digits, unit] = /^(-?\d+(?:\.\d+)?|0x[\da-f]+)(?: (\S+))?$/i.exec(text) ?? []
  if (digits === undefined) return undefined
  if (unit === undefined || /^(bytes?|%)$/.test(unit)) return constant(Number(digits))
  if (/^cycles?$/.test(unit)) return readSum(suite, `${digits} × the cycle`, scale)
  const [dimension, factor = 1] = (Object.hasOwn(UNITS, unit) && UNITS[unit]) || []
  return dimension && constant(Number(digits) * factor, dimension)
}

/** Each way of cutting a text in two at a word, from the right. */
export function* halves(text: string, word: string): Generator<[string, string]> {
  for (let at = text.lastIndexOf(word); at > 0; at = text.lastIndexOf(word, at - 1))
    yield [text.slice(0, at), text.slice(at + word.length)]
}

type Operator = readonly [word: string, apply: (left: number, right: number) => number, scales?: boolean]

/** The loosest first. */
const OPERATORS: readonly Operator[] = [
  [' ahead of ', (by, from) => from + by],
  [' behind ', (by, from) => from - by],
  [' + ', (left, right) => left + right],
  [' - ', (left, right) => left - right],
  [' × ', (left, right) => left * right, true],
  [' ÷ ', (left, right) => left / right, true],
]

function readSum(suite: string, text: string, scale: Scale): Amount | undefined {
  const atom = readAtom(suite, text, scale) ?? (/^\(.*\)$/.test(text) && readSum(suite, text.slice(1, -1), scale))
  if (atom) return atom
  for (const [word, apply, scales] of OPERATORS) {
    for (const sides of halves(text, word)) {
      const [left, right] = sides.map((side) => readSum(suite, side, scale))
      if (!left || !right) continue
      const isSound = scales
        ? !right.dimension || (!left.dimension && word === ' × ')
        : left.dimension === right.dimension
      if (!isSound) throw new Error(`the units in "${text}" do not fit together`)
      return combined([left, right], ([a, b]) => apply(Number(a), Number(b)), left.dimension ?? right.dimension)
    }
  }
  return undefined
}

/** A number without a unit is in the unit of the scale's table. Gives nothing for words that it does not know. */
export function readAmount(suite: string, text: string, scale: Scale): Amount | undefined {
  const amount = readSum(suite, text, scale)
  if (!amount) {
    const items = text.includes(', ') ? text.split(', ').map((item) => readAmount(suite, item, scale)) : [undefined]
    return items.every((item) => item !== undefined) ? combined(items, (data) => data) : undefined
  }
  if (amount.dimension === scale.dimension) return amount
  const { factor, dimension } = scale
  if (amount.dimension || !factor)
    throw new Error(`"${text}" is not a ${dimension ? `${dimension} with a unit` : 'plain value'}`)
  return combined([amount], ([datum]) => (typeof datum === 'number' ? datum * factor : (datum as Datum)), dimension)
}

export function unknownValue(suite: string, text: string, scale: Scale): never {
  const own = [...Object.keys(codesOf(scale)), ...Object.keys(scale.values ?? {})]
  const shared = namesOf(suite, scale.dimension ? `${scale.dimension}s` : 'values')
  return unknown(scale.dimension ?? 'value', text, [...own, ...shared])
}

export function amountOf(suite: string, text: string, scale: Scale): Amount {
  return readAmount(suite, text, scale) ?? unknownValue(suite, text, scale)
}

export function describeDatum(datum: Datum | undefined, scale: Scale): string {
  if (datum === undefined) return 'none'
  if (scale.describe) return scale.describe(datum)
  if (Array.isArray(datum)) return datum.map((item: Datum) => describeDatum(item, scale)).join(', ') || 'none'
  const [word] = Object.entries(codesOf(scale)).find(([, code]) => code === datum) ?? []
  if (word !== undefined || typeof datum !== 'number') return word ?? JSON.stringify(datum)
  const unit = scale.dimension && { duration: ' ms', distance: ' cm', speed: ' cm/s' }[scale.dimension]
  return `${Number(datum.toFixed(2))}${unit ?? ''}`
}
