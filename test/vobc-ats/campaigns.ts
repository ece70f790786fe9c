import { runScenario } from '../../support/campaign/cucumber/execute'
import { after } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { startReference } from '../../support/reference/start'
import { campaign, scenario, tagged } from '../helpers/scenarios'

export const BAD = ['fail', 'warning', 'inconclusive', 'error']

/** The other rows of an outline run the same steps, and the self-check has them all. */
export const firstRowsOf = (suite: string, sample: string) =>
  tagged(`@suite:${suite}`).filter((each) => each.sample === sample && !/\.(?!01)\d+$/.test(each.id))

/** One device for all the scenarios, on a lane that counts as shared and so is never reset. */
export async function withoutReset(profile, scenarios, variant?: string) {
  const environment = simulatedEnvironment()
  await startReference(environment, profile, { variant })
  const lane = { environment, profile, trainIndex: 0, shared: true, memory: new Map() }
  const results = []
  for (const each of scenarios) results.push((await runScenario(each, lane)).record.result)
  return results
}

export function verdictsAfterDeath(profile, ids: string[]) {
  return Promise.all(
    ids.map(async (id) => {
      const environment = simulatedEnvironment()
      const device = await startReference(environment, profile)
      after(environment.clock, 2000, () => device.stop())
      return (await campaign(environment, profile, [scenario(id)], 1))[0].verdict
    }),
  )
}
