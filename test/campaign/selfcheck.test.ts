import { it } from 'node:test'
import { expect } from 'chai'
import { isClean, selfCheck } from '../../support/campaign/selfcheck'
import { scenario } from '../helpers/scenarios'
import { selfCheckSamples } from '../helpers/selfcheck'

selfCheckSamples('others')

it('selfcheck does not credit a scenario with what only a monitor caught', async () => {
  const check = await selfCheck([{ ...scenario('ZC-MA-001'), faults: ['wrong-data-version'] }], false)
  expect(check.neverFailed).to.deep.equal(['ZC-MA-001'])
  expect(check.misses[0].verdict).to.equal('fail')
  expect(isClean(check)).to.equal(false)
})
