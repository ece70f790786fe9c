import { it } from 'node:test'
import { expect } from 'chai'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { simulatedLane } from '../../support/campaign/simulation'
import { carriedBy } from '../../support/reference/gal/carriers'
import { sampleProfile } from '../../support/reference/samples'

/** Those about the safety layers are left out: they do not run on a bare link. */
const scenarios = builtInScenarios().filter(
  ({ id, requirements }) => requirements[0].id.startsWith('04011.2:') && !id.includes('-SAFE-'),
)

async function verdictOf(scenario, layer?: string, fault?: string) {
  const { sample, variant } = scenario
  const bare = sampleProfile(sample, variant)
  const lane = await simulatedLane(layer ? carriedBy(bare, { layer }) : bare, { variant, fault })
  return (await new LaneRunner(lane).run(scenario)).record.result
}

for (const suite of new Set(scenarios.map((each) => each.suite.idPrefix))) {
  it(`${suite}: the same verdicts bare, over RSSP-I and over RSSP-II`, async () => {
    const differences = []
    const faultsTried = new Set()
    for (const scenario of scenarios.filter((each) => each.suite.idPrefix === suite)) {
      // A layer that hid a fault would give a false pass. The rows of an outline are alike, so one stands for all.
      const outline = scenario.id.split('.')[0]
      const faults = faultsTried.has(outline) ? [] : scenario.faults.slice(0, 1)
      faultsTried.add(outline)
      for (const fault of [undefined, ...faults]) {
        const bare = await verdictOf(scenario, undefined, fault)
        for (const layer of ['rssp-1', 'rssp-2']) {
          const { verdict, reason } = await verdictOf(scenario, layer, fault)
          if (verdict === bare.verdict) continue
          differences.push(`${scenario.id} ${fault ?? ''}: ${bare.verdict} bare, ${verdict} over ${layer}: ${reason}`)
        }
      }
    }
    expect(differences.join('\n')).to.equal('')
  })
}
