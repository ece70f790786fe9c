import { ControlError } from '../bench/control/client'
import { builtInCatalogue, withThoseSeen } from '../report/catalogue'
import {
  chargedWith,
  describeFinding,
  type Finding,
  isDeviation,
  type ScenarioResult,
  VERDICTS,
  worstVerdict,
} from '../report/result'
import { CheckFailed, type Deviation, Unjudged } from '../tester/outcome'
import type { NotedFinding, World } from '../tester/world'
import type { Step } from './features'
import type { Scenario } from './scenarios'

function deviationOf(error: unknown): Deviation | undefined {
  if (error instanceof CheckFailed) return error.deviation
  // By name, because a user's steps may bring their own copy of chai.
  if (error instanceof Error && error.name === 'AssertionError') {
    return { expected: 'the assertion to hold', observed: error.message }
  }
  return undefined
}

/** What it means that a step, or the setting up before the steps, threw. */
export function findingFromError(error: unknown, world: World, step?: Step): NotedFinding {
  const deviation = deviationOf(error)
  if (deviation && step?.kind !== 'given') return world.findingFor(deviation, 'step')
  const bench = { source: 'bench', certain: true } as const
  if (deviation) {
    const observed = `the precondition was not reached: expected ${deviation.expected}; observed ${deviation.observed}`
    return { ...bench, verdict: 'inconclusive', observed, precondition: true }
  }
  if (error instanceof Unjudged) return { ...bench, verdict: error.verdict, observed: error.message, ...error.marks }
  if (error instanceof ControlError) return { ...bench, verdict: 'inconclusive', observed: error.message }
  return { ...bench, verdict: 'error', observed: world.explain(error) }
}

/** Only a "shall", on a reading that is not in doubt, can be failed. What is seen in a broken clause is broken too. */
export function weighed(finding: NotedFinding, scenario: Scenario): NotedFinding {
  if (!finding.requirement) return finding
  const known = [...scenario.requirements, ...builtInCatalogue().requirements.values()]
  const shall = chargedWith(finding).find((id) => (known.find((each) => each.id === id)?.level ?? 'shall') === 'shall')
  const requirement = shall ?? finding.requirement
  const breaks = withThoseSeen([requirement, ...chargedWith(finding)], scenario.suite.role, known)
  const charged = { ...finding, requirement, breaks }
  if (finding.verdict !== 'fail') return charged
  if (scenario.advisory && finding.source === 'step')
    return { ...charged, verdict: 'warning', interpretation: scenario.interpretations[0] }
  return shall ? charged : { ...charged, verdict: 'warning' }
}

/** Takes back the judgement of each finding that `doubted` picks, and says why. */
export function castDoubt<F extends Finding>(
  findings: F[],
  cause: string,
  doubted: (finding: F) => boolean,
): (F | Finding)[] {
  return [
    { verdict: 'inconclusive', source: 'bench', observed: cause },
    ...findings.map((finding) =>
      isDeviation(finding) && doubted(finding) ? { ...finding, verdict: 'inconclusive' as const } : finding,
    ),
  ]
}

/** The findings, weightiest first, with the verdict and reason that follow from them. */
export function conclude(unsorted: Finding[]): Pick<ScenarioResult, 'findings' | 'verdict' | 'reason'> {
  const rank = ({ verdict, source }: Finding): number => 2 * VERDICTS.indexOf(verdict) + (source === 'monitor' ? 1 : 0)
  const findings = unsorted.toSorted((a, b) => rank(a) - rank(b))
  const [first] = findings
  return {
    findings,
    verdict: worstVerdict(findings.map(({ verdict }) => verdict)),
    reason: first ? describeFinding(first) : 'every check held',
  }
}
