import type { Environment } from '../link/network'
import { sampleProfile } from '../reference/samples'
import type { Obstacle } from '../tester/checkup'
import { howToAskFor } from './lane-runner'
import { lacksIn } from './preflight'
import { type Bench, operationsOnOffer, rehearse } from './rehearsal'
import type { Scenario } from './scenarios'
import type { Declared } from './subject'

export interface Expectation {
  scenario: Scenario
  /** Why it would not run, if it would not. */
  omission?: { verdict: string; reason: string }
  /** Absent where it was not rehearsed. */
  durationMs?: number
  operations: string[]
}

/** What a run would do, by a rehearsal. */
export interface Forecast {
  expectations: Expectation[]
  lacks: Obstacle[]
  /** Absent when the adapter could not be asked, and is taken to offer everything. */
  offered?: readonly string[]
  durationMs: number
  /** How many devices the time is shared between. */
  instances: number
}

export async function forecast(
  environment: Environment,
  declared: Declared | undefined,
  scenarios: readonly Scenario[],
  parallel: number,
): Promise<Forecast> {
  const { profile, started = true } = declared ?? {}
  const offered = !profile || (started && profile.control) ? undefined : await operationsOnOffer(environment, profile)
  const instances = started && !profile?.operator ? Math.min(parallel, profile?.device.instances ?? Infinity) : 1
  const groups = new Map<string, { bench: Bench; scenarios: Scenario[] }>()
  for (const scenario of scenarios) {
    const { sample, variant } = scenario
    const key = profile ? '' : `${sample} ${variant}`
    const bench = profile ? { profile, offered } : { profile: sampleProfile(sample, variant), variant }
    groups.set(key, { bench, scenarios: [...(groups.get(key)?.scenarios ?? []), scenario] })
  }
  const found: Forecast = { expectations: [], lacks: [], offered, durationMs: 0, instances }
  for (const group of groups.values()) {
    const rehearsal = await rehearse(group.scenarios, group.bench, instances > 1 ? 1 : parallel)
    const expectations = group.scenarios.map((scenario): Expectation => {
      const { record, operationsNeeded = [] } = rehearsal?.outcomes.get(scenario) ?? {}
      const operations = [...new Set([...scenario.needs, ...operationsNeeded])]
      if (scenario.long)
        return { scenario, operations, omission: { verdict: 'not-run', reason: howToAskFor(scenario) } }
      const result = record?.result
      const omission = result && ['not-run', 'not-applicable', 'error'].includes(result.verdict) ? result : undefined
      return { scenario, operations, omission, durationMs: result?.durationMs }
    })
    // A scenario ends at the first operation that it misses, so only a bench that has them all shows the others.
    const stopped = offered ? expectations.filter(({ omission }) => omission?.verdict === 'not-run') : []
    const whole = await rehearse(
      stopped.map(({ scenario }) => scenario),
      { ...group.bench, offered: undefined },
      1,
    )
    for (const each of stopped)
      each.operations = [
        ...new Set([...each.operations, ...(whole?.outcomes.get(each.scenario)?.operationsNeeded ?? [])]),
      ]
    found.expectations.push(...expectations)
    found.lacks.push(...(rehearsal ? lacksIn(rehearsal) : []))
    found.durationMs += (rehearsal?.durationMs ?? 0) / instances
  }
  found.durationMs = Math.max(found.durationMs, ...found.expectations.map(({ durationMs = 0 }) => durationMs))
  return found
}
