import type { Stamp } from '../capture/tcp'
import { keep, type Objection, type Party, type Seen } from './party'

/** The sender's clock and the capture's may differ by this fraction. */
const CLOCK_DRIFT = 0.002
const STEPS_OF_PROOF = 4

export const TIMING_SLIP = 'A frame was off its cycle, which the network or the capture may have caused'

/**
 * A tap sees the network's delay on top of the sender's timing. Delay comes and goes, and a clock is stepped once, so
 * a monitor's objection to the cadence is held back until count and time have kept drifting apart.
 */
export class Drift {
  private firstAtMs?: number
  private countedMs = 0
  private steps = 0
  private reached = { errorMs: 0, atMs: -Infinity }
  private held?: [Objection, Seen]

  constructor(private readonly party: Party) {}

  hold(objection: Objection, seen: Seen): void {
    if (this.held) return
    this.held = [objection, keep(seen)]
    this.party.remark(TIMING_SLIP, seen.stamp)
  }

  /** `stepMs` is how much time the sender has counted since its last frame. */
  advance(stepMs: number, { atMs }: Stamp, allowedMs: number): void {
    if (this.firstAtMs === undefined) this.firstAtMs = atMs
    else this.countedMs += stepMs
    const elapsedMs = atMs - this.firstAtMs
    const errorMs = Math.abs(this.countedMs - elapsedMs) - CLOCK_DRIFT * elapsedMs
    if (errorMs <= allowedMs) {
      this.steps = this.reached.errorMs = 0
      this.held = undefined
    } else if (errorMs > this.reached.errorMs + allowedMs && atMs > this.reached.atMs + allowedMs) {
      this.reached = { errorMs, atMs }
      if (++this.steps < STEPS_OF_PROOF || !this.held) return
      this.party.object(...this.held)
      this.party.remarks.delete(TIMING_SLIP)
    }
  }
}
