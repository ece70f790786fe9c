import { Jitter } from '../../link/jitter'
import type { OfferedMove } from '../../vocabulary/walk-terms'

/** How much chance may add to a move's score. */
const CHANCE = 0.5

/** Chooses the move that brings the most that has not been seen: in these states, and after that move. */
export class Steering {
  private readonly counts = new Map<string, number>()
  private readonly chance: Jitter
  private previous = 'the start'

  constructor(seed: string) {
    this.chance = new Jitter(seed)
  }

  /** How many different pairs, of a move and a state or of two moves, have been tried. */
  get pairsSeen(): number {
    return this.counts.size
  }

  choose(moves: readonly OfferedMove[], states: readonly string[]): OfferedMove | undefined {
    const novelty = (pair: string): number => 1 / (1 + (this.counts.get(pair) ?? 0)) ** 2
    const mean = (pairs: string[]): number => pairs.reduce((sum, pair) => sum + novelty(pair), 0) / (pairs.length || 1)
    const groupsOf = ({ kind, traits }: OfferedMove): string[][] => [
      [kind],
      [`${this.previous} > ${kind}`],
      traits.map((trait) => `${kind}: ${trait}`),
      states.map((state) => `${state} > ${kind}`),
      states.flatMap((state) => traits.map((trait) => `${state} > ${trait}`)),
      [traits.join(' + ')],
    ]
    let best: { move: OfferedMove; score: number } | undefined
    const luck = new Map<string, number>()
    for (const move of moves) {
      // By kind, so that a kind with many options has no better luck than one with few.
      luck.set(move.kind, luck.get(move.kind) ?? 1 + CHANCE * this.chance.draw())
      const worth = groupsOf(move).reduce((sum, pairs) => sum + mean(pairs), this.chance.draw() / 1000)
      const score = move.weight * worth * (luck.get(move.kind) ?? 1)
      if (!best || score > best.score) best = { move, score }
    }
    if (!best) return undefined
    for (const pair of new Set(groupsOf(best.move).flat())) this.counts.set(pair, (this.counts.get(pair) ?? 0) + 1)
    this.previous = best.move.kind
    return best.move
  }
}
