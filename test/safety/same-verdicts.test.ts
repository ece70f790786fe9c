import { it } from 'node:test'
import { expect } from 'chai'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { simulatedLane } from '../../support/campaign/simulation'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import '../helpers/sweep'

/** Those about the safety layers are left out: they do not run on a bare link. So are most later rows and situations, for time. */
const scenarios = builtInScenarios()
  .filter(({ tags, requirements }) => requirements[0].id.startsWith('04011.2:') && !tags.includes('@safety-layer'))
  // A safety layer fixes the peer's period.
  .filter(({ steps }) => !steps.some(({ text }) => text.includes('other periods of the peer')))
  .filter(({ situations, isLaterRow }, index) => !isLaterRow || (!situations && index % 5 === 0))

/** Only these are tried with a fault, for time: what a layer could hide is about the packets and their timing. */
const isLinkRule = ({ tags }) => tags.some((tag) => tag.startsWith('@rule:'))

async function resultOf(scenario, layer?: string, fault?: string) {
  const { sample, variant } = scenario
  const bare = sampleProfile(sample, variant)
  const lane = await simulatedLane(layer ? carriedBy(bare, { layer }) : bare, { variant, fault })
  return (await new LaneRunner(lane).run(scenario)).record.result
}

for (const suite of new Set(scenarios.map((each) => each.suite.idPrefix))) {
  it(`${suite}: the same verdicts bare, over RSSP-I and over RSSP-II`, async () => {
    const differences = []
    const outlinesTried = new Set()
    for (const scenario of scenarios.filter((each) => each.suite.idPrefix === suite)) {
      // A layer that hid a fault would give a false pass. The rows of an outline are alike, so one stands for all.
      const [outline] = scenario.id.split('.')
      const isSpared = outlinesTried.has(outline) || scenario.situations || !isLinkRule(scenario)
      const faults = isSpared ? [] : scenario.faults.slice(0, 1)
      outlinesTried.add(outline)
      for (const fault of [undefined, ...faults]) {
        const results = {
          'rssp-1': await resultOf(scenario, 'rssp-1', fault),
          'rssp-2': await resultOf(scenario, 'rssp-2', fault),
        }
        // The self-check already shows that a sound device passes on the bare link, which saves a run here.
        if (!fault && Object.values(results).every(({ verdict }) => verdict === 'pass')) continue
        const bare = await resultOf(scenario, undefined, fault)
        for (const [layer, { verdict, reason }] of Object.entries(results)) {
          if (verdict === bare.verdict) continue
          differences.push(`${scenario.id} ${fault ?? ''}: ${bare.verdict} bare, ${verdict} over ${layer}: ${reason}`)
        }
      }
    }
    expect(differences.join('\n')).to.equal('')
  })
}
