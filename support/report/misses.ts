import type { Finding } from './result'

/** By how much a finding misses what was expected, so that a baseline can tell 0.1 s late from 10 s late. */

export interface Miss {
  amount: number
  unit: string
}

/** Each unit as a multiple of its base unit. */
const UNITS: Readonly<Record<string, readonly [base: string, factor: number]>> = {
  ms: ['ms', 1],
  s: ['ms', 1000],
  'cm/s': ['cm/s', 1],
  'km/h': ['cm/s', 1000 / 36],
  cm: ['cm', 1],
  m: ['cm', 100],
  '%': ['%', 1],
}

/** What two runs of one defect may differ by: about a cycle, and what a train does in one. */
const SCATTER: Readonly<Record<string, number>> = { ms: 500, 'cm/s': 50, cm: 100, '%': 2 }
/** Beyond that, a miss is of another kind when it has grown or shrunk by this factor. */
const FACTOR = 3

export function quantitiesIn(text: string): Miss[] {
  return [...text.matchAll(/(?<![\w.])([-+]?\d+(?:\.\d+)?) (ms|s|cm\/s|km\/h|cm|m|%)(?![\w/])/g)].map(
    ([, number, name = '']) => {
      const [unit = name, factor = 1] = UNITS[name] ?? []
      return { amount: Number(number) * factor, unit }
    },
  )
}

/** From the first observed quantity to the nearest expected one of its unit. The uncertainty is no limit. */
export function missOf({ expected = '', observed }: Finding): Miss | undefined {
  const [seen] = quantitiesIn(observed)
  if (!seen) return undefined
  const limits = quantitiesIn(expected.replace(/\(uncertainty [^)]*\)/, '')).filter(({ unit }) => unit === seen.unit)
  const [amount = seen.amount] = limits
    .map((limit) => seen.amount - limit.amount)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
  return { amount: Math.round(amount), unit: seen.unit }
}

export function isOfOneKind(one: Miss, other: Miss): boolean {
  if (one.unit !== other.unit) return false
  if (Math.abs(one.amount - other.amount) <= (SCATTER[one.unit] ?? 0)) return true
  const ratio = one.amount / other.amount
  return ratio > 1 / FACTOR && ratio < FACTOR
}
