import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { waysideAtpSettings } from '../../support/interfaces/vobc-zc/settings/wayside-atp'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { campaign, scenario, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:ZC').filter(({ id }) => id.startsWith('ZC-ATP-'))

describe('the wayside ATP scenarios', () => {
  for (const variant of [undefined, 'other-line']) {
    it(`put back what they change on a bench that is never reset: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = sampleProfile('zc', variant)
      await startReference(environment, profile, { variant })
      const lane = { environment, profile, trainIndex: 0, shared: true, memory: new Map() }
      for (const each of [...scenarios, ...scenarios.toReversed()]) {
        const { result } = (await runScenario(each, lane)).record
        expect(result.verdict, `${result.id}: ${result.reason}`).to.equal('pass')
      }
    })
  }

  it('are not-run, naming the key, where the profile lacks their data', async () => {
    const environment = simulatedEnvironment()
    const profile = { ...sampleProfile('zc'), waysideAtp: waysideAtpSettings.parse({}) }
    await startReference(environment, profile)
    const results = await campaign(environment, profile, scenarios)
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
    expect(withVerdict(results, 'not-run')).to.have.length(16)
    for (const reason of withVerdict(results, 'not-run')) expect(reason).to.include('"waysideAtp.')
  })

  it('do not blame the capacity for a train that the ZC does not serve even alone', async () => {
    const environment = simulatedEnvironment()
    const profile = sampleProfile('zc')
    const tracks = profile.line.tracks.filter(({ name }) => name !== 'long-line')
    await startReference(environment, { ...profile, line: { ...profile.line, tracks } })
    const [result] = await campaign(environment, profile, [scenario('ZC-ATP-LOAD-001')])
    expect(result.verdict).to.equal('inconclusive')
    expect(result.reason).to.include('not served even alone')
  })
})
