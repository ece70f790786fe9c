/** Bounds are one-sided, at 95 % confidence, and take the samples for independent. */

const RISK = 0.05
const NORMAL_95 = 1.645

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

export function ascending(values: readonly number[]): number[] {
  return values.toSorted((a, b) => a - b)
}

/** By nearest rank: the least sample that this percentage of them does not exceed. */
export function percentile(sorted: readonly number[], percent: number): number {
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN
}

export function meanBound(values: readonly number[]): number {
  const centre = mean(values)
  const variance = values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / Math.max(1, values.length - 1)
  return centre + NORMAL_95 * Math.sqrt(variance / values.length)
}

/** The chances of at most 0, 1, 2… events in so many trials. Logarithms keep a long run from underflowing. */
function* binomialSums(trials: number, chance: number): Generator<number> {
  let logTerm = trials * Math.log1p(-chance)
  let sum = 0
  for (let events = 0; events <= trials; events++) {
    yield (sum += Math.exp(logTerm))
    logTerm += Math.log(((trials - events) / (events + 1)) * (chance / (1 - chance)))
  }
}

/** The sample that the true percentile lies under. Nothing when there are too few for one. */
export function percentileBound(sorted: readonly number[], percent: number): number | undefined {
  if (percent >= 100) return undefined
  let index = 0
  for (const sum of binomialSums(sorted.length, percent / 100)) {
    if (sum >= 1 - RISK) break
    index++
  }
  return sorted[index]
}

/** The rate that the true one lies under, after so many events in so many trials (Clopper–Pearson). */
export function rateBound(events: number, trials: number): number {
  let [low, high] = [0, 1]
  for (let halving = 0; halving < 40 && events < trials; halving++) {
    const middle = (low + high) / 2
    let [count, atMost] = [0, 0]
    for (atMost of binomialSums(trials, middle)) if (count++ === events) break
    if (atMost > RISK) low = middle
    else high = middle
  }
  return high
}

export function percent(fraction: number): string {
  return `${Number((100 * fraction).toFixed(4))} %`
}

export function milliseconds(valueMs: number): string {
  return Number.isFinite(valueMs) ? `${Number(valueMs.toFixed(1))} ms` : 'never'
}

/** Such as `0 of 1000 lost (0 %; under 0.2991 % at 95 % confidence)`. */
export function describeLosses(lost: number, total: number, word = 'lost'): string {
  if (total === 0) return 'none sent'
  return `${lost} of ${total} ${word} (${percent(lost / total)}; under ${percent(rateBound(lost, total))} at 95 % confidence)`
}

export function describePercentile(sorted: readonly number[], share: number): string {
  const bound = percentileBound(sorted, share)
  if (share >= 100) return `longest ${milliseconds(percentile(sorted, share))}`
  const confidence =
    bound === undefined ? 'too few for a confidence bound' : `at most ${milliseconds(bound)} at 95 % confidence`
  return `${share}th percentile ${milliseconds(percentile(sorted, share))} (${confidence})`
}
