/** Either end may be open. */
export interface Limit {
  earliestMs?: number
  latestMs?: number
}

/** A measured time. Its own `earliestMs` and `latestMs` include the uncertainty: beyond them the device fails. */
export interface Timing extends Limit {
  what: string
  /** Absent when the event never came. */
  observedMs?: number
  toleranceMs: number
  /** The figure itself. Older records have only the widened one. */
  limit?: Limit
  /** The tolerance, and whatever else blurred this measurement. */
  uncertaintyMs?: number
}

function keepsTo({ earliestMs = -Infinity, latestMs = Infinity }: Limit, observedMs?: number): boolean {
  return observedMs !== undefined && observedMs >= earliestMs && observedMs <= latestMs
}

export function judgeTiming(timing: Timing): 'pass' | 'inconclusive' | 'fail' {
  if (keepsTo(timing.limit ?? timing, timing.observedMs)) return 'pass'
  return keepsTo(timing, timing.observedMs) ? 'inconclusive' : 'fail'
}

/** The three figures of a timed check, in signs that need no translation. */
export function figuresOf(timing: Timing): { limit: string; measured: string; uncertainty: string } {
  const { observedMs, uncertaintyMs = timing.toleranceMs } = timing
  const { earliestMs, latestMs } = timing.limit ?? timing
  const ends = [earliestMs !== undefined && `≥ ${earliestMs} ms`, latestMs !== undefined && `≤ ${latestMs} ms`]
  return {
    limit: ends.filter(Boolean).join(', '),
    measured: observedMs === undefined ? 'never came 未出现' : `${observedMs} ms`,
    uncertainty: `${timing.limit ? '' : 'included 已含 '}± ${uncertaintyMs} ms`,
  }
}
