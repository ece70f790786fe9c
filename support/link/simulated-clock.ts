import { setImmediate as settle } from 'node:timers/promises'
import type { Cancel, Clock } from './clock'

const START_EPOCH_MS = Date.UTC(2026, 5, 1)

interface Timer {
  atMs: number
  action?: () => void
}

/** Jumps from timer to timer, so waiting costs nothing. Each instance is a world of its own. */
export class SimulatedClock implements Clock {
  readonly simulated = true
  private currentMs = 0
  /** Latest first, so the next timer is popped off the end. */
  private readonly timers: Timer[] = []
  private running = false

  nowMs(): number {
    return this.currentMs
  }

  epochMs(atMs: number): number {
    return START_EPOCH_MS + atMs
  }

  at(atMs: number, action: () => void): Cancel {
    const timer: Timer = { atMs: Math.max(atMs, this.currentMs), action }
    this.timers.splice(this.timers.findLastIndex((other) => other.atMs > timer.atMs) + 1, 0, timer)
    return () => (timer.action = undefined)
  }

  worstLatenessMs(): number {
    return 0
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.running) return work()
    this.running = true
    let finished = false
    const outcome = (async () => work())()
    const finish = (): boolean => (finished = true)
    outcome.then(finish, finish)
    try {
      // Every promise that a timer resolved must have run on before time moves again.
      for (await settle(); !finished; await settle()) this.fireNext()
    } finally {
      this.running = false
    }
    return outcome
  }

  private fireNext(): void {
    let timer = this.timers.pop()
    while (timer && !timer.action) timer = this.timers.pop()
    if (!timer?.action) throw new Error('the simulation waits for something that no timer will bring')
    this.currentMs = timer.atMs
    timer.action()
  }
}
