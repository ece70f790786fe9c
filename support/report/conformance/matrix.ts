import type { Role } from '../../common/names'
import type { Catalogue, Requirement } from '../catalogue'
import { type EvidenceItem, type RunResults, type ScenarioResult, type Verdict, worstVerdict } from '../result'

/** A document is for an assessor to judge, so an `evidence` requirement never reads as passed. */
export type Standing = Verdict | 'supplied' | 'missing' | 'not-testable'

export interface Entry {
  scenario: string
  verdict: Verdict
  reason: string
}

export interface MatrixRow {
  role: Role
  requirement: Requirement
  standing: Standing
  evidence?: EvidenceItem
  entries: Entry[]
}

export const LEFT_OUT = 'left out of this run'

/** What a scenario says about one requirement. A failure elsewhere in it neither fails nor proves this one. */
function entryFor(
  { id, verdict, reason, findings, requirements }: ScenarioResult,
  requirement: string,
): Entry | undefined {
  const own = findings.find((finding) => finding.requirement === requirement)
  if (!requirements.includes(requirement)) return own && { scenario: id, verdict: own.verdict, reason: own.observed }
  return { scenario: id, verdict: verdict === 'fail' && own?.verdict !== 'fail' ? 'inconclusive' : verdict, reason }
}

function standingOf(requirement: Requirement, entries: Entry[], evidence?: EvidenceItem): Standing {
  const verdicts = entries.map(({ verdict }) => verdict)
  if (requirement.method === 'test' || verdicts.includes('fail')) {
    const applicable = verdicts.filter((verdict) => verdict !== 'not-applicable')
    if (applicable.length > 0) return worstVerdict(applicable)
    return verdicts.length > 0 ? 'not-applicable' : 'not-run'
  }
  if (requirement.method === 'none') return 'not-testable'
  return evidence?.status ?? 'missing'
}

/** Every requirement that binds a tested device. It passes only if all its scenarios ran and none spoke against it. */
export function conformanceMatrix(run: RunResults, catalogue: Catalogue): MatrixRow[] {
  const roles = new Set([...run.devices, ...run.scenarios].map(({ role }) => role))
  return [...roles].flatMap((role) => {
    const entries = new Map<string, Entry[]>()
    const add = (id: string, entry?: Entry): unknown => entry && entries.set(id, [...(entries.get(id) ?? []), entry])
    for (const result of run.scenarios.filter((each) => each.role === role)) {
      const named = result.findings.flatMap(({ requirement }) => requirement ?? [])
      for (const id of new Set([...result.requirements, ...named])) add(id, entryFor(result, id))
    }
    for (const { id: scenario, requirements } of run.leftOut.filter((each) => each.role === role)) {
      for (const id of requirements) add(id, { scenario, verdict: 'not-run', reason: LEFT_OUT })
    }
    const binds = ({ roles: bound, interface: name, edition }: Requirement): boolean =>
      bound.includes(role) &&
      run.devices.some(
        (device) =>
          device.role === role && device.interfaces.includes(name) && (edition ?? device.edition) === device.edition,
      )
    const documents = run.devices.flatMap((device) => (device.role === role && device.evidence) || [])
    return [...catalogue.requirements.values()]
      .filter((requirement) => entries.has(requirement.id) || binds(requirement))
      .map((requirement) => {
        const own = entries.get(requirement.id) ?? []
        const evidence = documents.find((item) => item.requirement === requirement.id)
        return { role, requirement, entries: own, evidence, standing: standingOf(requirement, own, evidence) }
      })
  })
}
