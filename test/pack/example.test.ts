import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { cli, freeAddress, startDevice } from '../helpers/cli'
import { readResults, scratchFolder } from '../helpers/files'

/** The example in a folder outside the package, with one change. */
function pack(file = 'index.ts', from: string | RegExp = '', to = '') {
  const folder = scratchFolder()
  cpSync(join(PACKAGE_ROOT, 'examples', 'flood-gate'), folder, { recursive: true })
  writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to))
  return folder
}

describe("a user's pack", () => {
  it('catches each of its faults at both ends', async () => {
    const { status, stdout } = await cli('selfcheck', '--pack', pack(), '--tags', '@interface:flood-gate')
    expect(status, stdout).to.equal(0)
    expect(stdout).to.include('10 of 10 faults caught')
  })

  it('fails a faulty device in another process, and finds the same in the capture', async (test) => {
    const folder = pack('gate.yaml', /^control:\n.*\n/m)
    const [address, out] = [await freeAddress(test), scratchFolder()]
    const given = ['--pack', folder, '--profile', join(folder, 'gate.yaml')]
    await startDevice(test, ...given, '--listen', address, '--fault', 'illegal-level')
    const run = await cli(
      'run',
      ...given,
      '--address',
      address,
      '--tags',
      '@id:GATE-001',
      '--out',
      out,
      '--no-allure-page',
    )
    expect(run.status, run.stdout + run.stderr).to.equal(1)
    expect(readResults(out).scenarios[0].reason).to.include('FG:3.2').and.include('600 cm')
    expect(readFileSync(join(out, 'report.html'), 'utf8'))
      .to.include('Flood gate interface')
      .and.include('水位')
    const analysed = await cli('analyse', ...given, join(out, 'captures', 'GATE-001.pcapng'))
    expect(analysed.status, analysed.stdout).to.equal(1)
    expect(analysed.stdout).to.include('FG:3.2').and.include('FG:4.1')
  })

  it('decodes its frames', async () => {
    const { status, stdout } = await cli(
      'decode',
      '--pack',
      pack(),
      '--interface',
      'flood-gate',
      'F10D002100110001010355AA00',
    )
    expect(status).to.equal(1)
    expect(stdout).to.include('close request 关门请求: 0xAA (yes)').and.include('expected a gate status of 4 bytes')
  })

  for (const [from, to, message] of [
    ["sender: 'gate'", "sender: 'door'", 'the gate needs one for every cycle'],
    ['range: [0, 500]', 'range: [0, 70000]', 'water level: a value does not fit'],
    ['unit:', 'units:', 'messages.0.fields.2'],
    ["'FG:3.3'", "'FG:3.9'", 'names the requirement "FG:3.9"'],
    ["'GCI'", "'CI'", 'the idPrefix "CI" is taken'],
  ]) {
    it(`is refused with: ${message}`, async () => {
      const { status, stderr } = await cli('clauses', '--pack', pack('index.ts', from, to))
      expect(status, stderr).to.equal(2)
      expect(stderr)
        .to.include(message)
        .and.not.match(/^ +at /m)
    })
  }
})
