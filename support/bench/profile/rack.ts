import type { z } from 'zod'
import { durationMs, flag, lengthCm, settings } from '../../common/settings'

/** How real equipment differs from a program that starts in a second. See docs/rack.md. */
export const rackSettings = settings({
  /** From a reset or power-on until the device works. A device that declares it is reset only where it has to be. */
  startupMs: durationMs().optional(),
  /** The device has to see the played trains in train detection, and the bench does not see to that by itself. */
  occupancy: flag.default(false),
  /** The device gives a train its first authority only after it has run this far in RM. */
  screeningRunCm: lengthCm(100).optional(),
})
export type RackSettings = z.output<typeof rackSettings>
