const CYCLES_KEPT = 64
/** The longest link timeout that the standards allow. */
export const MAX_TIMEOUT_MS = 9000

export class Spread {
  count = 0
  private totalMs = 0
  private leastMs = Infinity
  private mostMs = -Infinity

  add(valueMs: number): void {
    this.count++
    this.totalMs += valueMs
    this.leastMs = Math.min(this.leastMs, valueMs)
    this.mostMs = Math.max(this.mostMs, valueMs)
  }

  get meanMs(): number {
    return this.totalMs / this.count
  }

  summary(): { min: number; mean: number; max: number } | undefined {
    const tenths = (valueMs: number): number => Math.round(valueMs * 10) / 10
    if (this.count === 0) return undefined
    return { min: tenths(this.leastMs), mean: tenths(this.meanMs), max: tenths(this.mostMs) }
  }
}

/** Period, delay and loss of one sender, and its latest cycles. */
export class Traffic {
  /** Everything seen, copies included. */
  frames = 0
  copies = 0
  cycles = 0
  /** Cycles between those, of which the capture has no frame. */
  missingCycles = 0
  readonly period = new Spread()
  /** From a frame of the peer to this sender's first echo of it. */
  readonly delay = new Spread()
  firstAtMs = NaN
  lastAtMs = NaN
  /** The sequence number of the latest cycle. */
  latest = NaN
  private lastEcho?: number
  /** Sequence number, time and fingerprint of each recent cycle. */
  private readonly recent = new Float64Array(3 * CYCLES_KEPT).fill(NaN)

  /** A frame that begins a cycle, `step` cycles after the last one. Without a step the count starts anew. */
  advance(sequence: number, atMs: number, step: number | undefined, periodMs: number, fingerprint = 0): void {
    const gapMs = atMs - this.lastAtMs
    if (step === undefined) this.recent.fill(NaN)
    else {
      this.period.add(gapMs / step)
      // Numbers that were skipped while no time passed are no loss.
      if (step > 1) this.missingCycles += Math.max(0, Math.min(step, Math.round(gapMs / periodMs) || 0) - 1)
    }
    if (this.cycles++ === 0) this.firstAtMs = atMs
    this.lastAtMs = atMs
    this.latest = sequence
    this.note(sequence, atMs, fingerprint)
  }

  /** A frame of a cycle that had been counted as missing. */
  fill(sequence: number, atMs: number, fingerprint: number): void {
    if (this.missingCycles === 0 || Math.abs(this.latest - sequence) >= CYCLES_KEPT) return
    this.missingCycles--
    this.cycles++
    this.note(sequence, atMs, fingerprint)
  }

  echo(sequence: number, atMs: number, peer: Traffic | undefined): void {
    if (sequence === this.lastEcho) return
    this.lastEcho = sequence
    const slot = peer?.slotOf(sequence, atMs)
    if (slot !== undefined) this.delay.add(atMs - peer!.recent[slot + 1]!)
  }

  /** Nothing unless a frame of that cycle was seen lately. */
  fingerprintOf(sequence: number, atMs: number): number | undefined {
    const slot = this.slotOf(sequence, atMs)
    return slot === undefined ? undefined : this.recent[slot + 2]
  }

  private slotOf(sequence: number, atMs: number): number | undefined {
    const slot = 3 * (sequence % CYCLES_KEPT)
    return this.recent[slot] === sequence && atMs - this.recent[slot + 1]! < MAX_TIMEOUT_MS ? slot : undefined
  }

  private note(sequence: number, atMs: number, fingerprint: number): void {
    const slot = 3 * (sequence % CYCLES_KEPT)
    this.recent[slot] = sequence
    this.recent[slot + 1] = atMs
    this.recent[slot + 2] = fingerprint
  }
}

export { crc32 as fingerprintOf } from 'node:zlib'
