import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { simulate } from '../../support/campaign/simulation'
import { cli, freeAddress, startCli, startDevice } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'
import { tagged } from '../helpers/scenarios'

async function bench(test) {
  const profile = scratchFile('zc.yaml', (await cli('init', 'zc')).stdout)
  const address = await freeAddress(test)
  const out = scratchFolder()
  return {
    out,
    device: (...args: string[]) => startDevice(test, '--profile', profile, '--listen', address, ...args),
    run: (args: string[], env = {}) =>
      startCli(['run', '--profile', profile, '--address', address, '--out', out, ...args], env),
  }
}

describe('run, over real sockets', () => {
  it('passes the reference ZC, and without Java says how to get the Allure page', async (test) => {
    const { device, run, out } = await bench(test)
    await device()
    const { status, stdout } = await run(['--clause', '04011.2:5.4.3.2.register'], { JAVA_HOME: '', PATH: '' }).finished
    expect(status, stdout).to.equal(0)
    expect(stdout).to.include('Java was not found').and.include('npx allure generate')
    for (const name of ['junit.xml', 'allure-results', 'captures/ZC-REG-002.pcapng'])
      expect(existsSync(join(out, name))).to.equal(true)
  })

  it('fails a faulty ZC with clause, expected, observed, bytes and the command to rerun', async (test) => {
    const { device, run } = await bench(test)
    await device('--fault', 'illegal-destination')
    const { status, stdout } = await run(['--tags', '@id:ZC-MA-002', '--no-allure-page']).finished
    expect(status, stdout).to.equal(1)
    for (const line of [
      /clause +04011.2:5.4.2.1.table4 /,
      /expected +destination/,
      /observed .*0x00/,
      /bytes .* \[00\] /,
      /rerun .* --tags @id:ZC-MA-002/,
    ]) {
      expect(stdout).to.match(line)
    }
  })

  it('names the cause when nothing listens, and still writes results', async (test) => {
    const { run, out } = await bench(test)
    const { status, stdout } = await run([]).finished
    expect(status).to.equal(3)
    expect(stdout).to.include('nothing listens on UDP')
    const { summary, scenarios } = readResults(out)
    expect(summary.inconclusive).to.equal(scenarios.length)
  })

  it('keeps the results so far at Ctrl-C', async () => {
    const out = scratchFolder()
    const run = startCli(['run', '--out', out, '--tags', '@id:ZC-REG-001 or @id:ZC-TURN-004'])
    await run.printed('ZC-REG-001')
    run.child.kill('SIGINT')
    // The reference devices share the run's output, so it only closes once they have gone too.
    expect((await run.finished).status).to.equal(3)
    const { interrupted, scenarios } = readResults(out)
    expect({ interrupted, ids: scenarios.map(({ id }) => id) }).to.deep.equal({
      interrupted: true,
      ids: ['ZC-REG-001'],
    })
  })

  it('gives the tour the same verdicts as simulated time', async () => {
    const out = scratchFolder()
    const { stdout } = await cli('run', '--tags', '@tour', '--out', out, '--no-allure-page')
    const simulated = {}
    for (const scenario of tagged('@tour')) simulated[scenario.id] = (await simulate(scenario)).record.result.verdict
    expect(
      Object.fromEntries(readResults(out).scenarios.map(({ id, verdict }) => [id, verdict])),
      stdout,
    ).to.deep.equal(simulated)
  })
})
