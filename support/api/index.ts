import * as outcome from '../tester/outcome'
import { defineBenchStep, type Evidenced } from './steps'
import type { DefineStep, ReceivedFrame } from './types'

/** What `import … from 'cbtc-conformance'` gives. */

export type { Bench, DefineStep, FrameKind, ReceivedFrame } from './types'

export const Given: DefineStep = defineBenchStep
export const When: DefineStep = Given
export const Then: DefineStep = Given

/** Fails the scenario under the requirements that the step stands under, unless this holds. In a Given step it is `inconclusive` instead. */
export function check(
  holds: unknown,
  { expected, observed, frame }: { expected: string; observed: string; frame?: ReceivedFrame },
): asserts holds {
  outcome.check(holds, { expected, observed, ...(frame as Evidenced | undefined)?.evidence })
}

/** Ends the scenario: the state that its check needs was not reached. */
export const inconclusive: (reason: string) => never = outcome.inconclusive

/** Ends the scenario: the device lacks this option. */
export function notApplicable(reason: string): never {
  throw new outcome.Unjudged('not-applicable', reason)
}
