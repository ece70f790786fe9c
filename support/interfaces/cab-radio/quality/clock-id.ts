import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { lazily } from '../../../common/package-files'
import type { Clock } from '../../../link/clock'

export const UNKNOWN_CLOCK = 0
const SIMULATED_CLOCK = 1

const bootId = lazily(() => {
  try {
    return createHash('sha256').update(readFileSync('/proc/sys/kernel/random/boot_id')).digest().readUIntBE(0, 6)
  } catch {
    return UNKNOWN_CLOCK
  }
})

/** The same for two processes that read one calendar clock. Only Linux can tell. */
export function clockId(clock: Clock): number {
  return clock.simulated ? SIMULATED_CLOCK : bootId()
}
