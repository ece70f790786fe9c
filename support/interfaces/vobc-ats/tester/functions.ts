import { gap, notApplicable } from '../../../tester/outcome'
import type { OptionTerm } from '../../../vocabulary'
import { type AtsFunction, type AtsOptions, FUNCTIONS } from '../settings'

/** 6.3.2.1 lets a project do without a function of the ATS link, but not without one that another clause demands. */

const DEMANDED_BY: Partial<Record<AtsFunction, string>> = {
  hold: '04011.2 6.3.2.2.2 Table 19, note c',
  skip: '04011.2 6.3.2.2.2 Table 19, note b 3, and 04018.1 9.3.3 Table 7',
}

const OFFERED_BY: Partial<Record<AtsFunction, string>> = {
  turnbackCommand: '04011.2 6.3.2.2.2 Table 19, note d',
  unattendedTurnbackState: '04011.2 6.3.2.3.2 Table 23',
}

const offeredBy = (name: AtsFunction): string => OFFERED_BY[name] ?? '04011.2 6.3.2.1 a)'

/** Ends a scenario that needs this function. */
export function doesWithout(name: AtsFunction): never {
  const [reason, demandedBy] = [`the project does without "${name}"`, DEMANDED_BY[name]]
  return demandedBy ? gap(reason, demandedBy) : notApplicable(reason, offeredBy(name))
}

export const FUNCTION_OPTIONS = Object.fromEntries(
  FUNCTIONS.map((name): [string, OptionTerm<AtsOptions>] => [
    `function ${name}`,
    {
      codes: { used: true, unused: false },
      read: ({ without }) => !without.includes(name),
      offeredBy: offeredBy(name),
      demandedBy: ({ without }) => (without.includes(name) ? DEMANDED_BY[name] : undefined),
    },
  ]),
)
