import { type Job, runCampaign } from '../support/campaign/campaign'
import { ReferenceHost } from '../support/campaign/reference-source'
import { builtInScenarios, type Scenario } from '../support/campaign/scenarios'
import { matchStep } from '../support/campaign/cucumber/library'
import type { Environment } from '../support/link/network'
import { RealClock } from '../support/link/real-clock'
import { realNetwork } from '../support/link/real-network'
import { sampleProfile } from '../support/reference/samples'
import type { ScenarioResult } from '../support/report/result'
import type { RunFolder } from '../support/report/run-folder'

const clock = new RealClock()
export const realEnvironment: Environment = { clock, network: realNetwork }
/** Its process ends with ours. */
export const host = new ReferenceHost(clock)

const sources = new Map<string, Job['source']>()

/** The scenario against the reference device that it is shown with. */
export function referenceJob(scenario: Scenario, fault?: string): Job {
  const { sample, variant } = scenario
  const key = `${sample} ${variant} ${fault}`
  const source = sources.get(key) ?? host.source(sampleProfile(sample, variant), variant, fault)
  sources.set(key, source)
  return { scenario, source }
}

/** As in `run`, the long ones are left out and the steps are matched beforehand. */
export function scenariosWhere(wanted: (scenario: Scenario) => boolean, every = 1): Scenario[] {
  const scenarios = builtInScenarios()
    .filter((scenario) => !scenario.long && wanted(scenario))
    .filter((_, index) => index % every === 0)
  for (const { text } of scenarios.flatMap(({ steps }) => steps)) matchStep(text)
  return scenarios
}

export interface Finished {
  scenario: Scenario
  result: ScenarioResult
  /** From the start of the campaign. */
  endMs: number
}

interface Setting {
  lanes: number
  /** Records and captures are written there, as `run` writes them. */
  folder?: RunFolder
  environment?: Environment
}

/** Runs the jobs on real sockets, and gives them in the order in which they ended. */
export async function onSockets(
  jobs: Job[],
  { lanes, folder, environment = realEnvironment }: Setting,
): Promise<{ finished: Finished[]; wallMs: number }> {
  const finished: Finished[] = []
  const startMs = clock.nowMs()
  await runCampaign(jobs, {
    environment,
    parallel: lanes,
    onNotice: console.error,
    onOutcome({ record, pcapng }, scenario) {
      folder?.add(record, pcapng?.())
      finished.push({ scenario, result: record.result, endMs: clock.nowMs() - startMs })
      if (finished.length % 200 === 0) console.error(`${finished.length} of ${jobs.length} scenarios`)
    },
  })
  return { finished, wallMs: clock.nowMs() - startMs }
}
