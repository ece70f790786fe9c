import { type Requirement, withThoseSeen } from '../report/catalogue'
import type { Step } from './features'
import type { Scenario } from './scenarios'

/** Which requirements a failed check counts against. */

/** The names in a step such as `Then under 04018.1:8.2.4, 04018.1:8.2.2:`. */
export function headingOf({ text }: Pick<Step, 'text'>): string[] | undefined {
  return /^under ((?:[\w.:-]+, )*[\w.:-]+):$/.exec(text)?.[1]?.split(', ')
}

const isCheck = (step?: Step): boolean => step?.kind === 'then' && !headingOf(step)

/**
 * For each step: those of the last heading. Before any, the tagged ones that no heading names, or else all tagged.
 * A scenario that is first of all about a "should" or a "may" breaks a "shall" only where a heading says so.
 */
export function chargesOf(
  steps: readonly Step[],
  tagged: readonly Requirement[],
  named: (name: string) => Requirement[],
): Requirement[][] {
  const headings = steps.map((step) => headingOf(step)?.flatMap(named))
  const unnamed = tagged.filter((requirement) => !headings.flat().includes(requirement))
  const opening = unnamed.length > 0 ? unnamed : tagged
  let current = opening.filter(({ level }) => level !== 'shall' || opening[0]?.level === 'shall')
  const charges = headings.map((heading) => (current = heading ?? current))
  if (headings.some((heading) => heading?.length === 0)) throw new Error('a heading names nothing that binds this role')
  const checks = charges.filter((_, index) => isCheck(steps[index]))
  if (checks.length === 0) throw new Error('a scenario needs a Then step')
  const unchecked = headings.some(Boolean)
    ? [...tagged, ...headings.flat()].find((each) => each && !checks.flat().includes(each))
    : undefined
  if (unchecked) throw new Error(`${unchecked.id} is cited, but no Then step stands under it`)
  return charges
}

/** Those of a step that bind this edition. What an edition says of its own comes before what both say. */
export function chargesIn({ charges, requirements }: Scenario, stepIndex: number, edition: number): string[] {
  const of = (wanted?: number): string[] =>
    (charges[stepIndex] ?? []).filter((id) => requirements.find((each) => each.id === id)?.edition === wanted)
  return [...of(edition), ...of(undefined)]
}

/** The cited requirements that a scenario has not shown if it ends in this step. */
export function unprovenAt({ steps, charges, requirements, suite }: Scenario, stepIndex: number): string[] {
  const checkedIn = (isMeant: (index: number) => boolean): string[] =>
    withThoseSeen(
      charges.filter((_, index) => isMeant(index) && isCheck(steps[index])).flat(),
      suite.role,
      requirements,
    )
  const [done, due] = [checkedIn((index) => index < stepIndex), checkedIn((index) => index >= stepIndex)]
  return requirements.map(({ id }) => id).filter((id) => due.includes(id) || !done.includes(id))
}
