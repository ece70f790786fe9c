import { it } from 'node:test'
import { expect } from 'chai'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { isClean, selfCheck } from '../../support/campaign/selfcheck'
import { scenario } from '../helpers/scenarios'

for (const sample of new Set(builtInScenarios().map((each) => each.sample))) {
  it(`selfcheck is clean for ${sample}`, async () => {
    const check = await selfCheck(
      builtInScenarios().filter((each) => each.sample === sample),
      true,
    )
    expect(check.misses).to.deep.equal([])
    expect(check.variantFailures).to.deep.equal([])
    expect(check.faults.filter(({ caughtBy }) => caughtBy.length === 0)).to.deep.equal([])
  })
}

it('selfcheck does not credit a scenario with what only a monitor caught', async () => {
  const check = await selfCheck([{ ...scenario('ZC-MA-001'), faults: ['wrong-data-version'] }], false)
  expect(check.neverFailed).to.deep.equal(['ZC-MA-001'])
  expect(check.misses[0].verdict).to.equal('fail')
  expect(isClean(check)).to.equal(false)
})
