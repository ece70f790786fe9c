export type Cancel = () => void

/** What starts side by side is spread over this time, so that its cycles are out of step. */
export const USUAL_CYCLE_MS = 200

/** Monotonic time in milliseconds. Nothing outside this folder reads a system clock or sets a system timer. */
export interface Clock {
  readonly simulated: boolean
  nowMs(): number
  /** When the bytes that are being delivered came in, which may be a little before now. */
  arrivalMs(): number
  /** The calendar time, in milliseconds since 1970, of now or of another moment on this clock. */
  epochMs(atMs?: number): number
  at(atMs: number, action: () => void): Cancel
  /** The longest that this process has been held up since a moment. */
  worstLatenessMs(sinceMs: number): number
  /** Lets time pass while the work is under way. */
  run<T>(work: () => Promise<T>): Promise<T>
}

/** The same time, with another way of setting timers. */
export function withTimers(clock: Clock, at: Clock['at']): Clock {
  return {
    simulated: clock.simulated,
    nowMs: () => clock.nowMs(),
    arrivalMs: () => clock.arrivalMs(),
    epochMs: (atMs) => clock.epochMs(atMs),
    worstLatenessMs: (sinceMs) => clock.worstLatenessMs(sinceMs),
    run: (work) => clock.run(work),
    at,
  }
}

export function after(clock: Clock, delayMs: number, action: () => void): Cancel {
  return clock.at(clock.nowMs() + delayMs, action)
}

export function sleep(clock: Clock, durationMs: number): Promise<void> {
  return new Promise((resolve) => after(clock, durationMs, resolve))
}

/**
 * Acts once per cycle, starting now, with the cycle's number. Cycles lie on a fixed grid, so lateness never adds up,
 * and a cycle that was missed altogether is skipped, not made up for.
 */
export function everyCycle(clock: Clock, periodMs: number, action: (cycle: number) => void): Cancel {
  const startMs = clock.nowMs()
  let stopped = false
  let cancel: Cancel
  const schedule = (planned: number): void => {
    cancel = clock.at(startMs + planned * periodMs, () => {
      const cycle = Math.max(planned, Math.floor((clock.nowMs() - startMs) / periodMs))
      action(cycle)
      if (!stopped) schedule(cycle + 1)
    })
  }
  schedule(0)
  return () => {
    stopped = true
    cancel()
  }
}
