import { judgeTiming, type Limit, type Timing } from '../report/timing'
import { expect, timingDeviation } from './assertions'
import type { Deviation } from './outcome'
import type { World } from './world'

/** Its limits are the figures themselves, with nothing added for the bench. */
export interface TimedCheck extends Limit {
  what: string
  /** Absent when the event never came. */
  observedMs?: number
  /** Uncertainty besides the tolerance, such as the time between two looks of the bench. */
  blurMs?: number
}

const rounded = (timeMs: number | undefined, byMs = 0): number | undefined =>
  timeMs === undefined ? undefined : Math.round(timeMs + byMs)

/** The one check of a time: within the limit it passes, beyond it by more than the uncertainty it fails. */
export function judgeTime(world: World, check: TimedCheck, details: Partial<Deviation>): void {
  const { what, earliestMs, latestMs, blurMs = 0 } = check
  const { toleranceMs } = world.profile
  const uncertaintyMs = Math.round(toleranceMs + blurMs)
  const timing: Timing = {
    what,
    earliestMs: rounded(earliestMs, -uncertaintyMs),
    latestMs: rounded(latestMs, uncertaintyMs),
    observedMs: rounded(check.observedMs),
    toleranceMs,
    limit: { earliestMs: rounded(earliestMs), latestMs: rounded(latestMs) },
    uncertaintyMs,
  }
  world.timed = true
  world.evidence.timings.push(timing)
  expect(timing).to.be.inWindow(details)
  if (judgeTiming(timing) === 'pass' || world.step.kind === 'given') return
  const { observedMs = 0 } = timing
  const deviation = { ...timingDeviation(timing), ...details }
  world.doubt({ ...deviation, observed: `${observedMs} ms, which is off by no more than the uncertainty` })
  // Only the tester's own delay earns another attempt: repeats would let a device pass that is in time now and then.
  const missMs = Math.max(observedMs - (latestMs ?? Infinity), (earliestMs ?? -Infinity) - observedMs)
  const latenessMs = Math.round(world.clock.worstLatenessMs(world.cause.fromMs))
  if (latenessMs >= missMs)
    world.repeatBecause(`the tester was held up for ${latenessMs} ms, which may have decided a time`)
}
