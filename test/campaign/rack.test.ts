import { describe, it } from 'node:test'
import { expect } from 'chai'
import { after } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { campaign, scenario, tagged, withVerdict } from '../helpers/scenarios'
import '../helpers/sweep'

const STARTUP_MS = 60_000
const slow = (profile) => ({ ...profile, rack: { ...profile.rack, startupMs: STARTUP_MS } })
const UNSETTLED = ['fail', 'warning', 'inconclusive', 'error']

/** `settlingMs` is asked for once at each start, which counts them. */
async function rack(profile, deviations = {}) {
  const environment = simulatedEnvironment()
  const counted = { environment, resets: -1 }
  const settlingMs = () => (counted.resets++, 0)
  await environment.clock.run(() => startReference(environment, profile, { ...deviations, settlingMs }))
  return counted
}

describe('a device that takes a minute to start', () => {
  it('is reset once for a whole suite that needs no reset', async () => {
    const profile = slow(sampleProfile('zc'))
    const device = await rack(profile)
    const results = await campaign(device.environment, profile, tagged('@suite:ZC'))
    expect(withVerdict(results, ...UNSETTLED, 'not-run')).to.deep.equal([])
    expect(device.resets).to.equal(1)
  })

  it('has the scenarios that need a reset at the end, with one reset each', async () => {
    const profile = slow(sampleProfile('ats-ats'))
    const device = await rack(profile)
    const results = await campaign(device.environment, profile, tagged('@suite:ATSATS'))
    const fresh = tagged('@suite:ATSATS and @needs:reset').map(({ id }) => id)
    expect(withVerdict(results, ...UNSETTLED, 'not-run')).to.deep.equal([])
    expect(results.slice(-fresh.length).map(({ id }) => id)).to.deep.equal(fresh)
    expect(device.resets).to.equal(1 + fresh.length)
  })

  for (const parallel of [1, 8]) {
    it(`is failed only on a repeat after a reset, on ${parallel} lanes`, async () => {
      const profile = slow(sampleProfile('zc'))
      const device = await rack(profile, { fault: 'accepts-duplicates' })
      const results = await campaign(device.environment, profile, ['ZC-SEQ-001', 'ZC-SEQ-004'].map(scenario), parallel)
      const failed = results.filter(({ verdict }) => verdict === 'fail')
      expect(failed.map(({ id }) => id)).to.deep.equal(['ZC-SEQ-001'])
      expect(failed[0].observations.join()).to.include('after a reset')
      expect([results.length, device.resets]).to.deep.equal([2, 2])
    })
  }

  it('is waited for when it has just been switched on', async () => {
    const profile = { ...slow(sampleProfile('ci')), control: undefined }
    const environment = simulatedEnvironment()
    after(environment.clock, 0, () => void startReference(environment, profile))
    const [result] = await campaign(environment, profile, [scenario('CI-SEQ-001')])
    expect(result.verdict).to.equal('pass')
  })
})

describe('a device that holds a lost train off', () => {
  for (const [sample, suite] of [
    ['zc', 'ZC'],
    ['ci', 'CI'],
    ['ats', 'ATS'],
  ]) {
    it(`gets through the ${suite} suite without bench control`, async () => {
      const profile = { ...sampleProfile(sample, 'newest-packet'), control: undefined }
      const { environment } = await rack(profile, { variant: 'newest-packet' })
      const results = await campaign(environment, profile, tagged(`@suite:${suite}`))
      expect(withVerdict(results, ...UNSETTLED)).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(80)
    })
  }
})
