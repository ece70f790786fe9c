import { isDeepStrictEqual } from 'node:util'
import { type Amount, combined, describeDatum, halves, type Opener, readAmount, unknownValue } from './amounts'
import type { Datum, Scale } from './terms'

/** The words for what a value may be: one amount, `A or B`, `not A`, `at least A`, `A to B`, `A ± B`. */

export interface BoundCondition {
  holds(datum: Datum | undefined): boolean
  /** With the figures that its names have now. */
  describe(): string
}

export interface Condition {
  bind(open: Opener): Promise<BoundCondition>
}

/** Sums of units such as km/h are not exact. */
const ROUNDING = 1e-6

const BOUNDS: Readonly<Record<string, (value: number, bound: number) => boolean>> = {
  'at least ': (value, bound) => value >= bound - ROUNDING,
  'at most ': (value, bound) => value <= bound + ROUNDING,
  'more than ': (value, bound) => value > bound + ROUNDING,
  'less than ': (value, bound) => value < bound - ROUNDING,
}

const SPANS: Readonly<Record<string, (value: number, first: number, second: number) => boolean>> = {
  ' to ': (value, least, most) => value >= least - ROUNDING && value <= most + ROUNDING,
  ' ± ': (value, middle, by) => Math.abs(value - middle) <= by + ROUNDING,
}

/** For a named value that lists all that would be right. An empty list leaves the value open. */
export function isAmong(datum: Datum, wanted: Datum): boolean {
  return Array.isArray(wanted) ? wanted.length === 0 || wanted.includes(datum) : datum === wanted
}

/** A field holds whole units, so the nearest one counts as equal. */
function isEqual(datum: Datum | undefined, wanted: Datum | undefined, { factor, matches }: Scale): boolean {
  if (matches && datum !== undefined && wanted !== undefined) return matches(datum, wanted)
  if (typeof datum !== 'number' || typeof wanted !== 'number') return isDeepStrictEqual(datum, wanted)
  return Math.abs(datum - wanted) <= (factor ? factor / 2 : ROUNDING)
}

function over(
  amounts: Amount[],
  scale: Scale,
  holds: (datum: Datum, ...wanted: Datum[]) => boolean,
  describe: (...wanted: string[]) => string,
): Condition {
  return {
    async bind(open) {
      const wanted = (await combined(amounts, (data) => data).bind(open)) as () => Datum[]
      return {
        holds: (datum) => datum !== undefined && holds(datum, ...wanted()),
        describe: () => describe(...wanted().map((each) => describeDatum(each, scale))),
      }
    },
  }
}

function either(one: Condition, other: Condition): Condition {
  return {
    async bind(open) {
      const both = [await one.bind(open), await other.bind(open)]
      return {
        holds: (datum) => both.some((each) => each.holds(datum)),
        describe: () => both.map((each) => each.describe()).join(' or '),
      }
    },
  }
}

function negation(condition: Condition): Condition {
  return {
    async bind(open) {
      const { holds, describe } = await condition.bind(open)
      return { holds: (datum) => datum !== undefined && !holds(datum), describe: () => `not ${describe()}` }
    },
  }
}

function readCondition(suite: string, text: string, scale: Scale): Condition | undefined {
  const amount = readAmount(suite, text, scale)
  if (amount) return over([amount], scale, (datum, wanted) => isEqual(datum, wanted, scale), String)
  if (text === 'absent') return { bind: async () => ({ holds: (datum) => datum === undefined, describe: () => text }) }
  for (const sides of halves(text, ' or ')) {
    const [one, other] = sides.map((side) => readCondition(suite, side, scale))
    if (one && other) return either(one, other)
  }
  const negated = text.startsWith('not ') && readCondition(suite, text.slice('not '.length), scale)
  if (negated) return negation(negated)
  for (const [words, keeps] of Object.entries(BOUNDS)) {
    const bound = text.startsWith(words) && readAmount(suite, text.slice(words.length), scale)
    const holds = (datum: Datum, limit: Datum): boolean => typeof datum === 'number' && keeps(datum, Number(limit))
    if (bound) return over([bound], scale, holds, (limit) => words + limit)
  }
  for (const [word, keeps] of Object.entries(SPANS)) {
    for (const sides of halves(text, word)) {
      const [first, second] = sides.map((side) => readAmount(suite, side, scale))
      const holds = (datum: Datum, a: Datum, b: Datum): boolean =>
        typeof datum === 'number' && keeps(datum, Number(a), Number(b))
      if (first && second) return over([first, second], scale, holds, (a, b) => a + word + b)
    }
  }
  return undefined
}

export function conditionOf(suite: string, text: string, scale: Scale): Condition {
  return readCondition(suite, text, scale) ?? unknownValue(suite, text, scale)
}
