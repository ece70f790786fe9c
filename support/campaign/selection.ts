import { parse } from '@cucumber/tag-expressions'
import { declaredInterfaces, type Profile } from '../bench/profile/profile'
import { messageOf, UsageError } from '../common/errors'
import { suggestion } from '../common/text'
import { type Catalogue, clauseOf, isUnder } from '../report/catalogue'
import type { Scenario } from './scenarios'

export interface Selection {
  clauses?: readonly string[]
  tags?: string
}

export function appliesTo({ suite }: Scenario, profile: Profile): boolean {
  return suite.role === profile.role && declaredInterfaces(profile).includes(suite.interface)
}

export function select(
  scenarios: readonly Scenario[],
  { clauses = [], tags = '' }: Selection,
  catalogue: Catalogue,
  /** Those of every device, whose tags may be named too. */
  all: readonly Scenario[] = scenarios,
): Scenario[] {
  const ids = [...catalogue.requirements.keys()]
  for (const clause of clauses) {
    if (ids.some((id) => isUnder(id, clause))) continue
    const hint =
      suggestion(clause, [...ids, ...ids.map(clauseOf)]) || ' Clauses look like 04011.2:5.1.4; "clauses" lists them.'
    throw new UsageError(`--clause: no requirement lies under "${clause}".${hint}`)
  }
  let expression: ReturnType<typeof parse>
  try {
    expression = parse(tags)
  } catch (error) {
    throw new UsageError(`--tags: ${messageOf(error)}`)
  }
  const known = [...new Set(all.flatMap((scenario) => scenario.tags))]
  // Leaving out what is not there does no harm.
  for (const [, not, tag = ''] of tags.matchAll(/(not\s+)?(@(?:\\.|[^\s()])+)/g)) {
    if (!not && !known.includes(tag.replace(/\\(.)/g, '$1')))
      throw new UsageError(`--tags: no scenario has the tag ${tag}.${suggestion(tag, known)}`)
  }
  const citesClause = ({ requirements }: Scenario): boolean =>
    clauses.length === 0 || requirements.some(({ id }) => clauses.some((clause) => isUnder(id, clause)))
  const named = new Set(tags.split(/[\s()]+/))
  const isAskedFor = (scenario: Scenario): boolean =>
    scenario.tags.some((tag) => (tag === '@long' || tag.startsWith('@id:')) && named.has(tag))
  return scenarios
    .filter((scenario) => citesClause(scenario) && expression.evaluate(scenario.tags))
    .map((scenario) => (scenario.long && isAskedFor(scenario) ? { ...scenario, long: false } : scenario))
}
