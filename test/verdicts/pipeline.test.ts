import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { cli, freeAddress, startDevice } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'

it('a ZC that declares turnback away passes no gate, on real sockets', async (test) => {
  const sample = readFileSync(join(PACKAGE_ROOT, 'profiles', 'zc.yaml'), 'utf8').replace(/^control:.*\n( .*\n)+/m, '')
  const [whole, cut] = [sample, sample.replace(/^( +turnback:) \[.*\]/m, '$1 []')].map((text) =>
    scratchFile('zc.yaml', text),
  )
  const [address, out] = [await freeAddress(test), scratchFolder()]
  await startDevice(test, '--profile', whole, '--listen', address)
  const baseline = scratchFile('baseline.yaml', 'format: 1\nfailures: []\npasses: [ZC-REG-001, ZC-TURN-001]\n')
  const run = (...options: string[]) =>
    cli(
      'run',
      '--profile',
      cut,
      '--address',
      address,
      '--tags',
      '@id:ZC-REG-001 or @id:ZC-TURN-001',
      '--out',
      out,
      '--no-allure-page',
      ...options,
    )

  const plain = await run()
  expect(plain.status, plain.stdout + plain.stderr).to.equal(0)
  expect(plain.stdout)
    .to.include('a mandatory function is missing')
    .and.match(/Of \d+ binding requirements: \d+ passed/)
  expect(readResults(out).requirements.gap).to.be.above(0)
  expect(readFileSync(join(out, 'report.html'), 'utf8')).to.include('This run cannot show that the device conforms')
  expect((await run('--strict')).status).to.equal(3)
  const compared = await run('--baseline', baseline)
  expect([compared.status, compared.stdout]).to.match(/^1,.*no longer run +ZC-TURN-001 is not-run/s)
})
