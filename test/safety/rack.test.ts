import { join } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { mapTransports, vobcIds } from '../../support/interfaces/gal/settings/transports'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { appliesTo } from '../../support/campaign/selection'
import { simulatedLane } from '../../support/campaign/simulation'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { campaign, withVerdict } from '../helpers/scenarios'
import '../helpers/sweep'

const example = readProfile(join(PACKAGE_ROOT, 'examples/rack/zc.yaml'))

it('the example rack fixes every peer', () => {
  const { vobcAddresses, safety } = example.links['vobc-zc']
  expect(vobcAddresses.map(({ id }) => id)).to.have.members(vobcIds(example))
  expect(safety.ids.map(({ device }) => device)).to.include.members(vobcIds(example))
  expect(example.rack.startupMs).to.equal(60_000)
})

for (const layer of ['rssp-1', 'rssp-2']) {
  it(`a ZC in a rack gets through its whole suite over ${layer}, with changeovers on the way`, async () => {
    const profile = mapTransports(example, ({ safety }) => ({ safety: { ...safety, layer } }))
    const { environment } = await simulatedLane(profile, { variant: 'changeover' })
    const scenarios = builtInScenarios().filter((each) => appliesTo(each, profile))
    const results = await campaign(environment, profile, scenarios)
    expect(results).to.have.length(scenarios.length)
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
    expect(withVerdict(results, 'pass').length).to.be.above(200)
    expect(results.flatMap(({ observations }) => observations).join()).to.include('changed over to its standby')
  })
}
