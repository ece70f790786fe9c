import type { z } from 'zod'
import { choice, settings, text } from '../../common/settings'

/** Who tested, and where, for the conformance report. What is left out stays a blank to fill in by hand. */
export const reportSettings = settings({
  /** The language that the report opens in. */
  language: choice(['zh', 'en']).default('zh'),
  laboratory: text.optional(),
  place: text.optional(),
  tester: text.optional(),
})
export type ReportSettings = z.output<typeof reportSettings>
