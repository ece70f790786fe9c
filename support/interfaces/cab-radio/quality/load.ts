import { type Cancel, type Clock, everyCycle } from '../../../link/clock'
import { LOAD_BYTES } from './packets'

const TICK_MS = 50
/** After a hold-up, no more than this is made up for in one burst. */
const LONGEST_BURST_MS = 200
export const WINDOW_MS = 10_000

/** Calls `send` once per load packet, at a steady rate, until the moment that `untilMs` gives. */
export function pace(clock: Clock, rateKbps: number, untilMs: () => number, send: () => void): Cancel {
  let owedBits = 0
  let lastMs = clock.nowMs()
  const stop = everyCycle(clock, TICK_MS, () => {
    const nowMs = clock.nowMs()
    if (nowMs > untilMs()) return stop()
    owedBits += rateKbps * Math.min(nowMs - lastMs, LONGEST_BURST_MS)
    lastMs = nowMs
    for (; owedBits >= 8 * LOAD_BYTES; owedBits -= 8 * LOAD_BYTES) send()
  })
  return stop
}

export interface Throughput {
  meanKbps: number
  /** Of the worst whole window; the mean, where the measurement is shorter than one. */
  worstKbps: number
}

/** Counts what arrives during a set time after the first packet, so that an outage counts and a queue's tail does not. */
export class Meter {
  private startMs?: number
  private readonly windowBits: number[]

  constructor(private readonly durationMs: number) {
    this.windowBits = new Array<number>(Math.ceil(durationMs / WINDOW_MS)).fill(0)
  }

  get endMs(): number | undefined {
    return this.startMs === undefined ? undefined : this.startMs + this.durationMs
  }

  add(sizeBytes: number, atMs: number): void {
    const elapsedMs = atMs - (this.startMs ??= atMs)
    const window = Math.floor(elapsedMs / WINDOW_MS)
    if (elapsedMs < this.durationMs) this.windowBits[window] = (this.windowBits[window] ?? 0) + 8 * sizeBytes
  }

  get throughput(): Throughput {
    const meanKbps = this.windowBits.reduce((sum, bits) => sum + bits, 0) / this.durationMs
    const whole = this.windowBits.slice(0, Math.floor(this.durationMs / WINDOW_MS))
    return { meanKbps, worstKbps: Math.min(meanKbps, ...whole.map((bits) => bits / WINDOW_MS)) }
  }
}
