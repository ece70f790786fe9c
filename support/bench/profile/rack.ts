import type { z } from 'zod'
import { durationMs, settings } from '../../common/settings'

/** How real equipment differs from a program that starts in a second. See docs/rack.md. */
export const rackSettings = settings({
  /** From a reset or power-on until the device works. A device that declares it is reset only where it has to be. */
  startupMs: durationMs().optional(),
})
export type RackSettings = z.output<typeof rackSettings>
