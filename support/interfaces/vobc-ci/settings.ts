import { durationMs, flag, settings } from '../../common/settings'

/** The options of an interlocking and its bench. */
export const ciOptions = settings({
  /** How long the bench's platform doors take to follow a command. Absent when they do not follow it. */
  doorTimeMs: durationMs().optional(),
  /** Whether the CI releases an overlap when the train allows it. */
  overlapRelease: flag.default(true),
})
