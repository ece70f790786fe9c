import { arrivalMs } from './arrivals'
import type { Cancel, Clock } from './clock'

const WATCH_INTERVAL_MS = 10
/** Shorter hold-ups are ordinary timer jitter. */
const STALL_THRESHOLD_MS = 5
const STALLS_KEPT = 5000

export class RealClock implements Clock {
  readonly simulated = false
  private readonly stalls: { atMs: number; lateMs: number }[] = []
  private watchedAtMs = performance.now()
  /** When a process that works for the tester is next to be heard from. It cannot report a hold-up that still lasts. */
  helperDueAtMs = Infinity

  constructor(private readonly onStall?: (lateMs: number) => void) {
    setInterval(() => this.watch(), WATCH_INTERVAL_MS).unref()
  }

  nowMs(): number {
    return performance.now()
  }

  arrivalMs(): number {
    return arrivalMs()
  }

  epochMs(atMs = this.nowMs()): number {
    return performance.timeOrigin + atMs
  }

  at(atMs: number, action: () => void): Cancel {
    // Node rounds delays to whole milliseconds and may wake just before the moment.
    const wake = (): void => {
      if (this.nowMs() >= atMs) action()
      else timer = setTimeout(wake, Math.max(0, atMs - this.nowMs()))
    }
    let timer = setTimeout(wake, Math.max(0, atMs - this.nowMs()))
    return () => clearTimeout(timer)
  }

  worstLatenessMs(sinceMs: number): number {
    this.watch()
    const overdueMs = Math.max(0, this.nowMs() - this.helperDueAtMs)
    return this.stalls.reduce(
      (worst, { atMs, lateMs }) => (atMs >= sinceMs ? Math.max(worst, lateMs) : worst),
      overdueMs,
    )
  }

  run<T>(work: () => Promise<T>): Promise<T> {
    return work()
  }

  /** Counts a hold-up of a process that works for the tester as its own. */
  recordStall(lateMs: number): void {
    this.stalls.push({ atMs: this.nowMs(), lateMs })
    if (this.stalls.length > STALLS_KEPT) this.stalls.shift()
    this.onStall?.(lateMs)
  }

  private watch(): void {
    const lateMs = this.nowMs() - this.watchedAtMs - WATCH_INTERVAL_MS
    this.watchedAtMs = this.nowMs()
    if (lateMs > STALL_THRESHOLD_MS) this.recordStall(lateMs)
  }
}
