import { mkdirSync, readFileSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { addressesOf } from '../../support/bench/launch/addresses'
import { Briefing } from '../../support/bench/launch/briefing'
import { DeviceLog, MAX_LOG_CHARACTERS } from '../../support/bench/launch/device-log'
import { readProfile } from '../../support/bench/profile/profile'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { sampleProfile } from '../../support/reference/samples'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'
import { eventually, launchedProfile, startRun } from '../helpers/launched'

const [QUICK, LONG, LAST] = ['ZC-REG-001', 'ZC-TURN-004', 'ZC-TURN-005']

/** The reference ZC as a command, which leaves its process id in a file. */
function referenceCommand() {
  const pidFile = join(scratchFolder(), 'pid')
  const script = scratchFile(
    'device.js',
    `require('node:fs').writeFileSync(process.env.PID_FILE, String(process.pid))
     process.chdir(process.env.SUITE)
     require(process.env.SUITE + '/node_modules/ts-node/register')
     require(process.env.SUITE + '/support/cli/main.ts')`,
  )
  const command = [process.execPath, script, 'device', '--profile', '{profile}']
  const profile = launchedProfile({ command, env: { PID_FILE: pidFile, SUITE: PACKAGE_ROOT }, instances: 2 })
  return { profile, pid: () => Number(readFileSync(pidFile, 'utf8')) }
}

function isGone(pid: number) {
  try {
    // Where nothing reaps orphans, an ended process stays in the table.
    return process.kill(pid, 0) && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return true
  }
}

describe('a device that is a command', { concurrency: 2 }, () => {
  it('is reported when it dies in a scenario, restarted for the next, and ended with the run', async () => {
    const { profile, pid } = referenceCommand()
    const run = startRun(profile, [QUICK, LONG, LAST], ['--parallel', '1'])
    await run.printed(QUICK)
    await new Promise((resolve) => setTimeout(resolve, 500))
    process.kill(pid(), 'SIGKILL')
    const { status, stdout } = await run.finished
    expect(status, stdout).to.equal(3)
    expect(run.verdicts()).to.deep.equal({ [QUICK]: 'pass', [LONG]: 'inconclusive', [LAST]: 'pass' })
    expect(run.record(LONG).result.reason).to.include('the device was ended by SIGKILL during the scenario')
    expect(run.record(LONG).attachments.at(-1).content).to.include('Reference zc listening')
    expect(isGone(pid())).to.equal(true)
  })

  it('does not outlive kill -9, and --resume finishes the campaign, also after a failed write', async () => {
    const { profile, pid } = referenceCommand()
    const ids = [QUICK, 'ZC-REG-002']
    const first = startRun(profile, ids, ['--parallel', '1'])
    await first.printed(QUICK)
    first.child.kill('SIGKILL')
    await first.finished
    await eventually('the device to end', () => isGone(pid()))
    const kept = first.record(QUICK)
    const resume = () => startRun(profile, ids, ['--resume'], { out: first.out })

    const inTheWay = join(first.out, 'scenarios', 'ZC-REG-002.json')
    mkdirSync(inTheWay)
    const refused = await resume().finished
    expect(refused.status).to.equal(3)
    expect(refused.stdout).to.include('EISDIR').and.include('--resume')
    expect(readResults(first.out).interrupted).to.equal(true)
    rmdirSync(inTheWay)

    const last = resume()
    const { status, stdout } = await last.finished
    expect(status, stdout).to.equal(0)
    expect(stdout).to.include('1 of 2 scenarios are done')
    expect(last.verdicts()).to.deep.equal({ [QUICK]: 'pass', 'ZC-REG-002': 'pass' })
    expect(last.record(QUICK)).to.deep.equal(kept)
    expect(readResults(last.out).interrupted).to.equal(false)
  })

  it('is reported with its exit code and last words when it does not come up', async () => {
    const command = [process.execPath, '-e', 'console.error("no licence"); process.exit(7)', '{profile}']
    const run = startRun(launchedProfile({ command }), [QUICK, LONG, LAST])
    expect((await run.finished).status).to.equal(3)
    const reasons = readResults(run.out).scenarios.map(({ reason }) => reason)
    expect(reasons).to.deep.equal(
      Array(3).fill('the device exited with code 7 before it answered; its log ends "no licence"'),
    )
  })
})

describe('a device that is an image', () => {
  it('gives one line where there is no engine', async () => {
    const env = { DOCKER_HOST: `unix://${join(scratchFolder(), 'absent.sock')}` }
    const { status, stderr } = await startRun(launchedProfile({ image: 'zc:1' }), [QUICK], [], { env }).finished
    expect(status).to.equal(2)
    expect(stderr).to.match(/^error: no Docker engine answers at unix:.*\n$/)
  })
})

describe('what a started device is told', () => {
  const briefing = (device: object) => {
    const file = launchedProfile(device)
    return new Briefing(readProfile(file), file)
  }
  const moved = ({ port }) => ({ host: '127.0.0.2', port: port + 1 })

  it('has the addresses of its own instance', () => {
    const told = briefing({
      command: ['zc', '-l={links.vobc-zc.address}', '${HOME}'],
      env: { P: '{control.address.port}' },
    })
    expect(told.instance(moved, '')).to.deep.equal({
      words: ['zc', '-l=127.0.0.2:47002', '${HOME}'],
      env: { P: '47101' },
    })
    expect(told.tells(told.addresses)).to.equal(true)
    const copy = readProfile(scratchFile('copy.yaml', told.profileCopy(moved)))
    expect(copy.control.address).to.deep.equal({ host: '127.0.0.2', port: 47101 })
  })

  it('knows which end opens each port', () => {
    const testers = (sample: string) =>
      addressesOf(sampleProfile(sample)).flatMap(({ key, owner }) => (owner === 'tester' ? key : []))
    expect(testers('zc')).to.deep.equal([])
    expect(testers('vobc'))
      .to.include.members(['links.vobc-zc.address', 'vobc.nextZc.address'])
      .and.not.include('control.address')
    expect(testers('cab-radio')).to.deep.equal(['radio.ground.server'])
    expect(testers('ats-ats'))
      .to.include('links.ats-ats.neighbour.standby.addressB')
      .and.not.include('links.ats-ats.address')
  })

  it('cannot be moved to other ports unless it learns all of them', () => {
    const told = briefing({ command: ['zc', '{links.vobc-zc.address}'] })
    expect(told.tells(told.addresses)).to.equal(false)
  })

  for (const [device, cause] of [
    [{ command: ['zc', '{adress}'] }, /\{adress\}: not one of \{profile\}, .*\{links.vobc-zc.address\}/],
    [{ image: '{env.CBTC_NOT_SET}' }, /CBTC_NOT_SET is not set/],
    [{ command: './zc --fast' }, /:\d+: device.command: expected a list/],
    [{ image: 'zc', command: ['zc'] }, /device.command: the device already has "image"/],
    [{ command: ['zc'], args: ['-v'] }, /device.args: this needs "image" or "dockerfile"/],
  ] as const) {
    it(`refuses ${JSON.stringify(device)}`, () => expect(() => briefing(device)).to.throw(cause))
  }
})

describe("a device's log", () => {
  it('keeps the end of a flood and says that it was cut', () => {
    const log = new DeviceLog()
    for (let line = 0; line < 100_000; line++) log.append(`line ${line}\n`)
    expect(log.since(0))
      .to.match(/^\[cut: [^]*line 99999\n$/)
      .and.have.length.below(MAX_LOG_CHARACTERS + 100)
    expect(log.since(log.length - 6)).to.equal('99999\n')
    expect(log.since(log.length)).to.equal('')
  })
})
