import { it } from 'node:test'
import { expect } from 'chai'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { campaign, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

async function run(profile, scenarios, deviations) {
  const environment = simulatedEnvironment()
  await environment.clock.run(() => startReference(environment, profile, deviations))
  return campaign(environment, profile, scenarios)
}

for (const layer of ['rssp-1', 'rssp-2']) {
  for (const [sample, suite] of [
    ['zc', 'ZC'],
    ['vobc', 'VZC'],
  ]) {
    for (const variant of ['timeout-3s', 'timeout-9s', 'other-line']) {
      it(`${suite} over ${layer}, ${variant}: one scenario after another on a device that is never reset`, async () => {
        const profile = { ...carriedBy(sampleProfile(sample, variant), { layer }), control: undefined }
        const scenarios = tagged(`@suite:${suite} and (@safety-layer or @rule:timeout or @rule:order)`)
        const results = await run(profile, scenarios, { variant })
        expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
        expect(withVerdict(results, 'pass').length).to.be.above(15)
      })
    }
  }
}

it('says why it does not run on a bare link with one network, or on the other layer', async () => {
  expect(await simulated('ZC-SAFE-001.01', {})).to.include({ verdict: 'not-run' })
  expect((await simulated('ZC-SAFE-010.01', {})).reason).to.include('does not declare the safety layer')
  expect(await simulated('ZC-SAFE-010.01', { variant: 'rssp-2' })).to.include({
    verdict: 'not-applicable',
    reason: 'the profile declares the safety layer as RSSP-II (an option of 04011.2 5.1.2, 6.1.2, 7.1.2)',
  })
})

it('fails a threat under its own clause in the 2018 text, and under the protocol clause as amended', async () => {
  for (const [edition, requirement] of [
    [2018, '04011.2:5.1.4.threats'],
    [2024, '04011.2:5.1.2.layer'],
  ]) {
    const profile = { ...sampleProfile('zc', 'rssp-2'), edition }
    const [{ findings }] = await run(profile, [scenario('ZC-SAFE-010.11')], { fault: 'ignores-safety-code' })
    expect(findings[0]).to.include({ verdict: 'fail', requirement })
  }
})

it('shows the threats under TTS too', async () => {
  for (const { id, faults } of tagged('@suite:ZC and @safety-layer and @rule:threats and @variant:rssp-2'))
    expect((await simulated(id, { variant: 'rssp-2-tts', fault: faults[0] })).verdict, id).to.be.oneOf([
      'fail',
      'warning',
    ])
})
