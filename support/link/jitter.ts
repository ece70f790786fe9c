import { createHash } from 'node:crypto'
import { type Clock, withTimers } from './clock'

const SLOT_MS = 16
const SHARE_HELD_UP = 1 / 8
const MAX_LATENCY_MS = 10
const MAX_PHASE_MS = 1000

/** From 0 to 1, and always the same for one key and index. */
function noise(key: number, index: number): number {
  let bits = Math.imul(key ^ index, 0x9e3779b1)
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
}

/** The unevenness of a real bench, for simulated time. It repeats exactly for the same seed. */
export class Jitter {
  private readonly key: number
  private draws = 0

  constructor(seed: string) {
    this.key = createHash('sha256').update(seed).digest().readInt32BE()
  }

  latencyMs(): number {
    return MAX_LATENCY_MS * this.draw() ** 3
  }

  /** How long a device has been running when a scenario meets it. */
  phaseMs(): number {
    return MAX_PHASE_MS * this.draw()
  }

  /** The clock of a process that is held up now and then. Its timers keep their order. */
  heldUp(clock: Clock): Clock {
    const key = this.draw() * 2 ** 32
    return withTimers(clock, (atMs, action) => {
      const slot = Math.floor(atMs / SLOT_MS)
      return clock.at(noise(key, slot) < SHARE_HELD_UP ? (slot + 1) * SLOT_MS : atMs, action)
    })
  }

  /** From 0 to 1. */
  draw(): number {
    return noise(this.key, this.draws++)
  }
}
