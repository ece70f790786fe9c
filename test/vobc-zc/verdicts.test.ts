import { it } from 'node:test'
import { expect } from 'chai'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { simulatedLane } from '../../support/campaign/simulation'
import { withLinks } from '../../support/interfaces/gal/reference/faults'
import { sampleProfile } from '../../support/reference/samples'
import { scenario, simulated } from '../helpers/scenarios'

// The self-check counts a warning as a catch, and shows each fault with one profile only.

for (const id of ['ZC-SEQ-003.01', 'VZC-SEQ-003.02']) {
  it(`${id} fails a device that deregisters in an orderly way instead of dropping the packet`, async () => {
    expect((await simulated(id, { fault: 'leaves-on-disorder' })).verdict).to.equal('fail')
  })
}

it('only warns of a VOBC that ends the link at an illegal value', async () => {
  const fault = 'disconnects-on-illegal-value'
  expect((await simulated('VZC-ILLEGAL-010', { fault })).verdict).to.equal('warning')
  expect((await simulated('VZC-ILLEGAL-001.34', { fault })).verdict).to.equal('pass')
})

it('does not take the alarm of a short timeout for that of an illegal packet', async () => {
  const profile = withLinks(sampleProfile('zc'), { timeoutMs: 3000 })
  const lane = await simulatedLane(profile, { fault: 'alarms-only-for-timeout' })
  expect((await new LaneRunner(lane).run(scenario('ZC-ALARM-001'))).record.result.verdict).to.equal('fail')
})
