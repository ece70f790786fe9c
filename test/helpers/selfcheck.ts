import { it } from 'node:test'
import { expect } from 'chai'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { selfCheck } from '../../support/campaign/selfcheck'
import './sweep'

const positions = new Map(builtInScenarios().map((each, index) => [each, index]))

/** For time, scenarios take turns on the variants. The command tries them all. */
const isTried = (scenario, variantIndex: number) =>
  variantIndex === 0 ||
  scenario.variant !== undefined ||
  (positions.get(scenario) + variantIndex) %
    (scenario.isLaterRow || scenario.situations || scenario.tags.includes('@walk') ? 18 : 5) ===
    0

/** The samples are divided between two test files, so that the longest check of all uses two cores. */
export function selfCheckSamples(half: 'on-board' | 'others'): void {
  for (const sample of new Set(builtInScenarios().map((each) => each.sample))) {
    if ((sample === 'vobc') !== (half === 'on-board')) continue
    it(`selfcheck is clean for ${sample}`, async () => {
      const check = await selfCheck(
        builtInScenarios().filter((each) => each.sample === sample),
        true,
        { isTried },
      )
      expect(check.misses).to.deep.equal([])
      expect(check.neverBroken).to.deep.equal([])
      expect(check.variantFailures).to.deep.equal([])
      expect(check.faults.filter(({ caughtBy }) => caughtBy.length === 0)).to.deep.equal([])
    })
  }
}
