import type { Role } from '../common/names'
import type { Catalogue, Requirement } from '../report/catalogue'
import type { Scenario } from './scenarios'

export interface Coverage {
  requirement: Requirement
  scenarios: Scenario[]
  /** The roles that it binds, is to be tested for, and has no scenario for. */
  untestedRoles: Role[]
}

export function coverage(catalogue: Catalogue, allScenarios: readonly Scenario[]): Coverage[] {
  return [...catalogue.requirements.values()].map((requirement) => {
    const scenarios = allScenarios.filter(({ requirements }) => requirements.includes(requirement))
    const roles = requirement.method === 'test' ? requirement.roles : []
    return {
      requirement,
      scenarios,
      untestedRoles: roles.filter((role) => !scenarios.some(({ suite }) => suite.role === role)),
    }
  })
}

/** A Markdown table of the counts, by interface, document and role. */
export function coverageTable(entries: readonly Coverage[]): string {
  const rows = new Map<string, { test: number; evidence: number; none: number; untested: number; ids: Set<string> }>()
  for (const { requirement, scenarios, untestedRoles } of entries) {
    for (const role of requirement.roles) {
      const key = `${requirement.id.split(':')[0]} | ${requirement.interface} | ${role}`
      const row = rows.get(key) ?? { test: 0, evidence: 0, none: 0, untested: 0, ids: new Set() }
      rows.set(key, row)
      row[untestedRoles.includes(role) ? 'untested' : requirement.method]++
      for (const { id, suite } of scenarios) if (suite.role === role) row.ids.add(id)
    }
  }
  return [
    '| Document | Interface | Role | Tested | Evidence | Not testable | Without a scenario | Scenarios |',
    '|---|---|---|---|---|---|---|---|',
    ...[...rows]
      .map(([key, row]) => `| ${[key, row.test, row.evidence, row.none, row.untested, row.ids.size].join(' | ')} |`)
      .sort(),
  ].join('\n')
}
