import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it, type TestContext } from 'node:test'
import { expect } from 'chai'
import { connectControl } from '../../support/bench/control/client'
import { READ_ALARMS, RESET } from '../../support/bench/control/common-operations'
import { SET_ROUTE } from '../../support/interfaces/gal/operations/wayside'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { parseEndpoint } from '../../support/common/settings'
import { RealClock } from '../../support/link/real-clock'
import { realNetwork } from '../../support/link/real-network'
import { openScope } from '../../support/link/scope'
import { sampleFile } from '../../support/reference/samples'
import { cli, freeAddress } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'

const options = { skip: spawnSync('python3', ['--version']).error && 'python3 is not installed' }

async function startAdapter(test: TestContext, ...args: string[]) {
  const script = join(PACKAGE_ROOT, 'examples/python-adapter/adapter.py')
  const adapter = spawn('python3', [script, '--port', '0', ...args], {
    cwd: PACKAGE_ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(adapter, 'close')
  test.after(() => adapter.kill() && ended)
  for await (const chunk of adapter.stdout.iterator({ destroyOnReturn: false }))
    return String(chunk).trim().split(' ').at(-1)!
  throw new Error('the adapter ended')
}

it('the Python adapter restarts its device, reads its alarms and refuses the rest', options, async (test) => {
  const device = 'import os, time; print("ALARM 报警", os.getpid()); print("up"); time.sleep(120)'
  const address = await startAdapter(
    test,
    '--ready',
    'up',
    '--alarm',
    'ALARM',
    '--',
    'python3',
    '-uX',
    'utf8',
    '-c',
    device,
  )
  const scope = openScope({ clock: new RealClock(), network: realNetwork }, expect.fail)
  test.after(() => scope.close())
  const control = await connectControl(scope, { address: parseEndpoint(address)!, timeoutMs: 30_000 })
  expect(control.operations).to.deep.equal(['reset', 'readAlarms'])

  const before = await control.call(READ_ALARMS, {})
  await control.call(RESET, {})
  const { alarms } = await control.call(READ_ALARMS, {})
  expect(alarms).to.have.length(1)
  expect(alarms[0].text)
    .to.match(/^ALARM 报警 \d+$/)
    .and.not.to.equal(before.alarms[0].text)
  const refusal = await control.call(SET_ROUTE, { signal: 1, state: 'set' }).catch((error) => error.message)
  expect(refusal).to.include('refused').and.include('setRoute')
})

it(
  'a run through the Python adapter passes what it can, and names the operation that it lacks',
  options,
  async (test) => {
    const link = await freeAddress(test)
    const device = [
      '--require',
      'ts-node/register',
      'support/cli/main.ts',
      'device',
      '--profile',
      sampleFile('ci'),
      '--listen',
      link,
    ]
    const address = await startAdapter(test, '--ready', 'listening', '--', process.execPath, ...device)
    const sample = readFileSync(sampleFile('ci'), 'utf8').replace('tolerance: 200ms', 'tolerance: 5s')
    const profile = scratchFile('ci.yaml', `${sample}control: { address: "${address}", timeout: 60s }\n`)
    const out = scratchFolder()
    const { status } = await cli(
      'run',
      '--profile',
      profile,
      '--address',
      link,
      '--out',
      out,
      '--no-allure-page',
      '--parallel',
      '1',
      '--tags',
      '@id:CI-LINK-002 or @id:CI-SIGNAL-002',
    )
    const [passed, skipped] = readResults(out).scenarios
    expect([status, passed.verdict, skipped.verdict]).to.deep.equal([0, 'pass', 'not-run'])
    expect(skipped.reason).to.include('"setRoute"')
  },
)
