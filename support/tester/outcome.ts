import { AssertionError } from 'chai'
import type { Finding } from '../report/result'
import type { ByteRange, Frame } from './evidence'

/** What a check or a monitor saw go wrong. */
export interface Deviation {
  expected: string
  observed: string
  /** For a step's check, those that the step stands under unless given. */
  requirement?: string
  /** Further requirements that the same deviation breaks. */
  alsoBreaks?: readonly string[]
  /** It lies within the bench's uncertainty, so it keeps the scenario from passing but cannot fail it. */
  uncertain?: boolean
  frame?: Frame
  bytes?: ByteRange
  /** It rests on this reading of unclear text, and so is a warning. */
  interpretation?: string
}

/** Ends a scenario: the device did not do what a step checks. In a Given step this is `inconclusive`. */
export class CheckFailed extends AssertionError<unknown> {
  constructor(readonly deviation: Deviation) {
    super(`expected ${deviation.expected}; observed ${deviation.observed}`)
  }
}

/** Ends a scenario without judging the device. */
export class Unjudged extends Error {
  constructor(
    readonly verdict: Extract<Finding['verdict'], 'inconclusive' | 'not-run' | 'not-applicable'>,
    reason: string,
    readonly marks: Pick<Finding, 'precondition' | 'gap'> = {},
  ) {
    super(reason)
  }
}

export function fail(deviation: Deviation): never {
  throw new CheckFailed(deviation)
}

/** Like chai's `assert`, with the evidence that the reports need. */
export function check(holds: unknown, deviation: Deviation): asserts holds {
  if (!holds) fail(deviation)
}

/** The state that the check needs was not reached. */
export function inconclusive(reason: string): never {
  throw new Unjudged('inconclusive', reason)
}

/** Ends the scenario if something kept its link from coming up. */
export function needLink(problem: string | undefined): void {
  if (problem) throw new Unjudged('inconclusive', `no working link: ${problem}`, { precondition: true })
}

/** The bench or the profile lacks something that the scenario needs. */
export function notRun(reason: string): never {
  throw new Unjudged('not-run', reason)
}

/** The device does without an option. `offeredBy` is the place in the standard that leaves it the choice. */
export function notApplicable(reason: string, offeredBy: string): never {
  throw new Unjudged('not-applicable', `${reason} (an option of ${offeredBy})`)
}

/** The profile declares away a function that this place in the standard demands. */
export function gap(reason: string, demandedBy: string): never {
  throw new Unjudged('not-run', `a mandatory function is missing: ${reason} (demanded by ${demandedBy})`, { gap: true })
}
