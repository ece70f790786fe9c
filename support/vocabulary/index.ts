/** What step files build on. docs/writing-scenarios.md explains the terms. */

export { expect } from '../tester/assertions'
export { check, fail, gap, inconclusive, needLink, notApplicable, notRun } from '../tester/outcome'
export type { StepScope, World } from '../tester/world'
export { isAmong } from './conditions'
export type { Message, Wanted } from './message'
export { Role } from './roles'
export { scaleOf } from './table-fields'
export { type ControlTerm, type Datum, defineTerms, type FieldTerm, type OptionTerm, type ReadingTerm } from './terms'
export { expectNone, expectSent, expectSteady, expectThroughout } from './watch'
export { type Control, type Reading, withRows } from './words'
