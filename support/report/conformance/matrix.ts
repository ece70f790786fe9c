import type { Role } from '../../common/names'
import { type Catalogue, missingInterfaces, type Requirement } from '../catalogue'
import {
  chargedWith,
  describeFinding,
  type EvidenceItem,
  type Finding,
  type RunResults,
  type ScenarioResult,
  type Standing,
  type Verdict,
  worstVerdict,
} from '../result'

export interface Entry {
  scenario: string
  verdict: Verdict
  reason: string
  gap?: true
}

export interface MatrixRow {
  role: Role
  requirement: Requirement
  standing: Standing
  evidence?: EvidenceItem
  entries: Entry[]
  /** It binds the role on a link that the profile leaves out. */
  lacksLink?: boolean
}

export const LEFT_OUT = 'left out of this run'

/** What a scenario says about one requirement. A failure elsewhere in it neither fails nor proves this one. */
function entryFor(result: ScenarioResult, { id, level }: Requirement): Entry {
  const { findings, requirements } = result
  const isOwn = (finding: Finding): boolean => chargedWith(finding).includes(id)
  const meaningOf = (finding: Finding): Verdict => {
    if (isOwn(finding)) return finding.verdict === 'fail' && level !== 'shall' ? 'warning' : finding.verdict
    if (!requirements.includes(id)) return 'pass'
    if (finding.verdict === 'fail') return 'inconclusive'
    // Older records do not say all that a step's finding counts against.
    if (!finding.breaks && finding.source !== 'monitor') return finding.verdict
    return finding.unproven?.includes(id) ? 'inconclusive' : 'pass'
  }
  // A "should" that was seen broken stays so, whatever else stopped the scenario.
  const weighed = findings.some((each) => isOwn(each) && each.verdict === 'fail') ? findings.filter(isOwn) : findings
  const verdict = findings.length > 0 ? worstVerdict(weighed.map(meaningOf)) : result.verdict
  const deciding = verdict === 'pass' ? undefined : weighed.find((finding) => meaningOf(finding) === verdict)
  const reason = deciding ? describeFinding(deciding) : findings.length > 0 ? 'its own checks held' : result.reason
  return { scenario: result.id, verdict, reason, gap: deciding?.gap }
}

function standingOf({ requirement, entries, evidence, lacksLink }: Omit<MatrixRow, 'standing'>): Standing {
  const { method, level, untested } = requirement
  const verdicts = entries.map(({ verdict }) => verdict)
  if (verdicts.includes('fail')) return 'fail'
  if (method === 'none') return 'not-testable'
  if (level === 'shall' && (lacksLink || entries.some(({ gap }) => gap))) return 'gap'
  if (method === 'evidence') return evidence?.status ?? 'missing'
  const applicable = verdicts.filter((verdict) => verdict !== 'not-applicable')
  if (applicable.length === 0) return verdicts.length > 0 ? 'not-applicable' : 'not-run'
  const worst = worstVerdict(applicable)
  return worst === 'pass' && untested ? 'pass-in-part' : worst
}

/** Every requirement that binds a tested device. It passes only if all its scenarios ran and none spoke against it. */
export function conformanceMatrix(run: RunResults, catalogue: Catalogue): MatrixRow[] {
  const roles = new Set([...run.devices, ...run.scenarios].map(({ role }) => role))
  return [...roles].flatMap((role) => {
    const entries = new Map<string, Entry[]>()
    const add = (id: string, entry: Entry): unknown => entries.set(id, [...(entries.get(id) ?? []), entry])
    for (const result of run.scenarios.filter((each) => each.role === role)) {
      for (const id of new Set([...result.requirements, ...result.findings.flatMap(chargedWith)])) {
        const requirement = catalogue.requirements.get(id)
        if (requirement) add(id, entryFor(result, requirement))
      }
    }
    for (const { id: scenario, requirements } of run.leftOut.filter((each) => each.role === role)) {
      for (const id of requirements) add(id, { scenario, verdict: 'not-run', reason: LEFT_OUT })
    }
    const devices = run.devices.filter((device) => device.role === role)
    const declared = devices.flatMap(({ interfaces }) => interfaces)
    const missing = run.passive ? [] : missingInterfaces(role, declared)
    const binds = ({ roles: bound, interface: name, edition }: Requirement): boolean =>
      bound.includes(role) &&
      [...declared, ...missing].includes(name) &&
      devices.some((device) => (edition ?? device.edition) === device.edition)
    const documents = devices.flatMap(({ evidence }) => evidence ?? [])
    return [...catalogue.requirements.values()]
      .filter((requirement) => entries.has(requirement.id) || binds(requirement))
      .map((requirement) => {
        const evidence = documents.find((item) => item.requirement === requirement.id)
        const lacksLink = missing.includes(requirement.interface)
        const row = { role, requirement, entries: entries.get(requirement.id) ?? [], evidence, lacksLink }
        return { ...row, standing: standingOf(row) }
      })
  })
}
