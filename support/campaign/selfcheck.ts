import type { Role } from '../common/names'
import { faultsOf, partsOfSample, sampleProfile, variantsOf } from '../reference/samples'
import { builtInCatalogue } from '../report/catalogue'
import {
  chargedWith,
  type Finding,
  isDeviation,
  type ScenarioResult,
  type Verdict,
  writtenIdOf,
} from '../report/result'
import { coverage } from './coverage'
import { builtInScenarios, type Scenario } from './scenarios'
import { appliesTo } from './selection'
import { simulate } from './simulation'

export interface SelfCheck {
  faults: { name: string; role: Role; sample: string; caughtBy: string[] }[]
  /** Scenarios that name no fault, or whose own check did not catch one that they name. */
  neverFailed: string[]
  variantFailures: { variant: string; scenario: string; verdict: Verdict; reason: string }[]
  /** What each scenario in `neverFailed` came to instead. */
  misses: { scenario: string; fault?: string; verdict?: Verdict; reason: string }[]
  /** Tested requirements that no fault was charged to, so that they could only ever read as passed. */
  neverBroken: { requirement: string; role: Role }[]
  /** Each "shall" that was seen to warn only, with the readings which permit the behaviour. */
  onlyWarned: { requirement: string; role: Role; interpretations: string[] }[]
  /** Counted once for each role. */
  requirements: number
  scenarios: number
  variantRuns: number
}

/** What the faults brought, by role and requirement. */
type Charges = Map<string, Pick<Finding, 'verdict' | 'interpretation'>[]>

const PLAIN = 'plain'

export function isClean({ faults, neverFailed, neverBroken, variantFailures }: SelfCheck): boolean {
  return (
    faults.every(({ caughtBy }) => caughtBy.length > 0) &&
    neverFailed.length + neverBroken.length + variantFailures.length === 0
  )
}

/** By its own step, for a requirement that it cites. A monitor alone, or a missed precondition, does not count. */
function caughtByOwnCheck({ findings, requirements }: ScenarioResult): boolean {
  return findings.some(
    (finding) =>
      finding.source === 'step' && isDeviation(finding) && chargedWith(finding).some((id) => requirements.includes(id)),
  )
}

interface Options {
  onScenario?: () => void
  jitterSeed?: number
  /** Whether to try a scenario on the variant with this index. The plain device has 0. */
  isTried?: (scenario: Scenario, variantIndex: number) => boolean
}

/** Tests the tests, on simulated time. With `whole` false, faults that no given scenario names are left out. */
export async function selfCheck(
  scenarios: readonly Scenario[],
  whole: boolean,
  options: Options = {},
): Promise<SelfCheck> {
  const { onScenario, jitterSeed } = options
  const check: SelfCheck = {
    faults: [],
    neverFailed: [],
    variantFailures: [],
    misses: [],
    neverBroken: [],
    onlyWarned: [],
    requirements: 0,
    scenarios: scenarios.length,
    variantRuns: 0,
  }
  const charges: Charges = new Map()
  for (const sample of new Set(scenarios.map((scenario) => scenario.sample))) {
    const own = scenarios.filter((scenario) => scenario.sample === sample)
    const { role } = sampleProfile(sample)
    const named = own.flatMap(({ faults }) => faults)
    const names = new Set([...(whole ? Object.keys(faultsOf(partsOfSample(sample))) : []), ...named])
    const faults = new Map([...names].map((name) => [name, { name, role, sample, caughtBy: [] as string[] }]))
    check.faults.push(...faults.values())
    for (const scenario of own) {
      await checkVariants(scenario, check, options)
      for (const fault of await catchFaults(scenario, check, charges, jitterSeed))
        faults.get(fault)?.caughtBy.push(scenario.id)
      onScenario?.()
    }
  }
  check.neverFailed = [...new Set(check.misses.map(({ scenario }) => scenario))]
  checkRequirements(scenarios, charges, check)
  return check
}

/** Each requirement whose scenarios have all been checked must have been seen broken. */
function checkRequirements(scenarios: readonly Scenario[], charges: Charges, check: SelfCheck): void {
  const ids = new Set(scenarios.map(({ id }) => id))
  for (const { requirement, scenarios: citing } of coverage(builtInCatalogue(), builtInScenarios())) {
    for (const role of requirement.method === 'test' ? requirement.roles : []) {
      const own = citing.filter(({ suite }) => suite.role === role)
      if (own.length === 0 || !own.every(({ id }) => ids.has(id))) continue
      check.requirements++
      const findings = charges.get(`${role} ${requirement.id}`) ?? []
      if (findings.some(({ verdict }) => verdict === 'fail' || requirement.level !== 'shall')) continue
      const interpretations = [...new Set(findings.flatMap(({ interpretation }) => interpretation ?? []))]
      if (interpretations.length > 0) check.onlyWarned.push({ requirement: requirement.id, role, interpretations })
      else check.neverBroken.push({ requirement: requirement.id, role })
    }
  }
}

async function checkVariants(scenario: Scenario, check: SelfCheck, { jitterSeed, isTried }: Options): Promise<void> {
  const variants = variantsOf(partsOfSample(scenario.sample))
  const isDedicated = (name?: string): boolean => Boolean(name && variants[name]?.dedicated)
  for (const [index, variant] of [undefined, ...Object.keys(variants)].entries()) {
    if (isTried?.(scenario, index) === false) continue
    if (isDedicated(variant) !== isDedicated(scenario.variant)) continue
    if (!appliesTo(scenario, sampleProfile(scenario.sample, variant))) continue
    const { verdict, reason, findings } = (await simulate(scenario, { variant }, jitterSeed)).record.result
    check.variantRuns++
    const { cannotStage, incomplete, warnedIn } = variants[variant ?? ''] ?? {}
    const id = writtenIdOf(scenario.id)
    const unstaged = findings[0]?.gap ? incomplete : isDedicated(variant) || cannotStage?.includes(id)
    // A scenario has to pass in the one variant that it is shown with; elsewhere the profile may exempt the device.
    const exempt = verdict === 'not-applicable' || (verdict === 'not-run' && unstaged)
    const due = warnedIn?.includes(id) ? 'warning' : 'pass'
    if (verdict === due || (exempt && variant !== scenario.variant)) continue
    check.variantFailures.push({ variant: variant ?? PLAIN, scenario: scenario.id, verdict, reason })
  }
}

async function catchFaults(
  scenario: Scenario,
  check: SelfCheck,
  charges: Charges,
  jitterSeed?: number,
): Promise<string[]> {
  if (scenario.faults.length === 0) check.misses.push({ scenario: scenario.id, reason: 'it names no fault' })
  const known = faultsOf(partsOfSample(scenario.sample))
  const caught: string[] = []
  for (const fault of scenario.faults) {
    if (!Object.hasOwn(known, fault)) {
      check.misses.push({ scenario: scenario.id, fault, reason: 'the reference device has no such fault' })
      continue
    }
    const { result } = (await simulate(scenario, { fault, variant: scenario.variant }, jitterSeed)).record
    for (const { verdict, interpretation, ...finding } of result.findings.filter(isDeviation))
      for (const key of chargedWith(finding).map((id) => `${result.role} ${id}`))
        charges.set(key, [...(charges.get(key) ?? []), { verdict, interpretation }])
    if (caughtByOwnCheck(result)) caught.push(fault)
    else check.misses.push({ scenario: scenario.id, fault, verdict: result.verdict, reason: result.reason })
  }
  return caught
}
