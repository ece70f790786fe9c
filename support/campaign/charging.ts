import type { Requirement } from '../report/catalogue'
import type { Step } from './features'

/** Which requirements a failed check counts against. */

/** The names in a step such as `Then under 04018.1:8.2.4, 04018.1:8.2.2:`. */
export function headingOf({ text }: Pick<Step, 'text'>): string[] | undefined {
  return /^under ((?:[\w.:-]+, )*[\w.:-]+):$/.exec(text)?.[1]?.split(', ')
}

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
  const checks = charges.filter((_, index) => steps[index]?.kind === 'then' && !headings[index])
  if (checks.length === 0) throw new Error('a scenario needs a Then step')
  const unchecked = headings.some(Boolean)
    ? [...tagged, ...headings.flat()].find((each) => each && !checks.flat().includes(each))
    : undefined
  if (unchecked) throw new Error(`${unchecked.id} is cited, but no Then step stands under it`)
  return charges
}
