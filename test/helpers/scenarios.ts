import { runCampaign } from '../../support/campaign/campaign'
import { alreadyRunning } from '../../support/bench/device-source'
import type { Profile } from '../../support/bench/profile/profile'
import { builtInScenarios, type Scenario } from '../../support/campaign/scenarios'
import { select } from '../../support/campaign/selection'
import { simulate, simulatedLane } from '../../support/campaign/simulation'
import type { Environment } from '../../support/link/network'
import { sampleProfile } from '../../support/reference/samples'
import type { Deviations } from '../../support/reference/start'
import { builtInCatalogue } from '../../support/report/catalogue'
import type { ScenarioResult } from '../../support/report/result'

/** Those about the safety layers come only when named, or with the tour: the sample profiles are bare, so there they are not run. */
export const tagged = (tags: string) =>
  select(builtInScenarios(), { tags }, builtInCatalogue())
    .filter((each) => /@safety-layer|^@tour$/.test(tags) || !each.tags.includes('@safety-layer'))
    .filter((each) => tags.includes('@situation') || !each.situations)

export const scenario = (id: string) => builtInScenarios().find((each) => each.id === id)!

export const simulated = async (id: string, deviations?: Deviations) =>
  (await simulate(scenario(id), deviations)).record.result

/** Runs scenarios as `run --profile` does, against whatever is in the environment. */
export async function campaign(environment: Environment, profile: Profile, scenarios: Scenario[], parallel = 16) {
  const results: ScenarioResult[] = []
  const source = alreadyRunning(profile)
  const jobs = scenarios.map((each) => ({ scenario: each, source }))
  await environment.clock.run(() =>
    runCampaign(jobs, { environment, parallel, onOutcome: ({ record }) => results.push(record.result), onNotice() {} }),
  )
  return results
}

/** All of them on one reference device that takes a minute to start, and so is reset only where it has to be. */
export async function onRack(sample: string, scenarios: Scenario[], deviations: Deviations = {}, parallel = 16) {
  const declared = sampleProfile(sample, deviations.variant)
  const profile = { ...declared, rack: { ...declared.rack, startupMs: 60_000 } }
  const { environment } = await simulatedLane(profile, deviations)
  // For time, a large suite leaves out most later rows of its outlines.
  const tried = scenarios.filter(({ isLaterRow }, index) => scenarios.length < 250 || !isLaterRow || index % 5 === 0)
  return campaign(environment, profile, tried, parallel)
}

export const withVerdict = (results: ScenarioResult[], ...verdicts: string[]) =>
  results
    .filter(({ verdict }) => verdicts.includes(verdict))
    .map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`)
