import { setImmediate } from 'node:timers/promises'
import type { Cancel, Clock } from './clock'

const START_EPOCH_MS = Date.UTC(2026, 5, 1)
/** A turn of the event loop costs more than most timers do, but signals and output need one now and then. */
const TIMERS_PER_TURN = 1000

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
  private settled = 0

  nowMs(): number {
    return this.currentMs
  }

  arrivalMs(): number {
    return this.currentMs
  }

  epochMs(atMs = this.nowMs()): number {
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
      for (await setImmediate(); !finished; await this.settle()) this.fireNext()
    } finally {
      this.running = false
    }
    return outcome
  }

  /** A tick that is asked for from within a promise comes only when no promise is left to run on. */
  private settle(): Promise<void> {
    return ++this.settled % TIMERS_PER_TURN === 0 ? setImmediate() : new Promise((resolve) => process.nextTick(resolve))
  }

  private fireNext(): void {
    let timer = this.timers.pop()
    while (timer && !timer.action) timer = this.timers.pop()
    if (!timer?.action) throw new Error('the simulation waits for something that no timer will bring')
    this.currentMs = timer.atMs
    timer.action()
  }
}
