import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { startReference } from '../../support/reference/start'
import { scratchFile } from '../helpers/files'
import { campaign, tagged, withVerdict } from '../helpers/scenarios'

it('the profile of the getting-started page runs everything that it can, and leaves the rest not-run', async () => {
  const page = readFileSync(join(PACKAGE_ROOT, 'docs/getting-started.md'), 'utf8')
  const profile = readProfile(scratchFile('zc.yaml', /```yaml\n(.*?)```/s.exec(page)[1]))
  const environment = simulatedEnvironment()
  await startReference(environment, profile)
  const results = await campaign(environment, profile, tagged('@suite:ZC'))
  expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
  expect(withVerdict(results, 'pass').length).to.be.above(190)
  expect(environment.clock.nowMs() / 60_000).to.be.within(30, 60)
})
