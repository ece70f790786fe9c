import type { z } from 'zod'
import { durationMs, endpoint, settings } from '../../common/settings'

export const controlSettings = settings({
  address: endpoint,
  /** How long one operation may take. */
  timeoutMs: durationMs().default(10_000),
})
export type ControlSettings = z.output<typeof controlSettings>
