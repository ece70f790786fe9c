import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { before, describe, it } from 'node:test'
import { setTimeout as delay } from 'node:timers/promises'
import { promisify } from 'node:util'
import { expect } from 'chai'
import { parse, stringify } from 'yaml'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { freeAddress } from '../helpers/cli'
import { readResults, scratchFile } from '../helpers/files'
import { eventually, launchedProfile, startRun } from '../helpers/launched'
import { nameOf, profileText, scenariosFor, waysBy } from '../helpers/ways'

// `npm run test:docker`. It needs a Docker engine, and fails without one.

const docker = async (...args: string[]) =>
  (await promisify(execFile)('docker', args, { cwd: PACKAGE_ROOT })).stdout.trim()
const NODE_BASE_IMAGE = process.env.NODE_BASE_IMAGE ?? 'node:22-slim'
const IMAGE = 'localhost/cbtc-conformance-test:device'
const build = (name: string, tag: string) =>
  docker(
    'build',
    '-q',
    '--build-arg',
    `NODE_BASE_IMAGE=${NODE_BASE_IMAGE}`,
    '-f',
    `docker/${name}.Dockerfile`,
    '-t',
    tag,
    '.',
  )
const containers = async () =>
  (await docker('ps', '-aq', '--filter', 'label=cbtc-conformance.run', '--filter', `ancestor=${IMAGE}`))
    .split('\n')
    .filter(Boolean)
const reference = (...args: string[]) => ({ image: IMAGE, args: ['--profile', '{profile}', ...args] })

const QUICK = 'ZC-REG-001'
const LONG = 'ZC-TURN-004'

async function expectPasses(profile: string, ids: string[]) {
  const run = startRun(profile, ids)
  const { status, stdout, stderr } = await run.finished
  expect(status, stdout + stderr).to.equal(0)
  expect(run.verdicts()).to.deep.equal(Object.fromEntries(ids.map((id) => [id, 'pass'])))
  expect(await containers()).to.deep.equal([])
  return run
}

describe('a device in a container', () => {
  before(() => build('device', IMAGE))

  it('passes when it conforms, with its digest and log in the results', async () => {
    const run = await expectPasses(launchedProfile(reference()), [QUICK, 'ZC-MA-007'])
    const digest = await docker('inspect', '--format', '{{.Id}}', IMAGE)
    expect(readResults(run.out).devices[0].image).to.deep.equal({ name: IMAGE, digest })
    expect(run.record(QUICK).attachments.at(-1).content).to.include('Reference zc listening')
  })

  it('fails when it is faulty', async () => {
    const run = startRun(launchedProfile(reference('--fault', 'illegal-destination')), ['ZC-MA-002'])
    expect((await run.finished).status).to.equal(1)
    expect(run.verdicts()).to.deep.equal({ 'ZC-MA-002': 'fail' })
  })

  it('is reached through published ports, UDP and TCP', () =>
    expectPasses(launchedProfile({ ...reference(), publishPorts: true }), ['ZC-MA-007']))

  it('is reported when it is killed, and replaced for the next scenario', async () => {
    const run = startRun(
      launchedProfile({ ...reference(), instances: 1 }),
      [QUICK, LONG, 'ZC-TURN-005'],
      ['--parallel', '1'],
    )
    await run.printed(QUICK)
    await delay(1000)
    await docker('kill', ...(await containers()))
    expect((await run.finished).status).to.equal(3)
    expect(run.verdicts()).to.deep.equal({ [QUICK]: 'pass', [LONG]: 'inconclusive', 'ZC-TURN-005': 'pass' })
    const { result, attachments } = run.record(LONG)
    expect(result.reason).to.include('the device exited with code 137 during the scenario')
    expect(attachments.at(-1).content).to.include('Reference zc listening')
  })

  it('is reported with its last words when it exits at once', async () => {
    const { status, stdout } = await startRun(launchedProfile(reference('--fault', 'none-such')), [QUICK]).finished
    expect(status).to.equal(3)
    expect(stdout).to.match(/exited with code 2 before it answered.*unknown fault/)
  })

  it('is gone after Ctrl-C, even while it is starting', async () => {
    const run = startRun(launchedProfile(reference()), [QUICK, LONG, 'ZC-TURN-005'])
    await eventually('a container', async () => (await containers()).length > 0)
    run.child.kill('SIGINT')
    expect((await run.finished).status).to.equal(3)
    expect(await containers()).to.deep.equal([])
  })

  it('is gone after kill -9', async () => {
    const run = startRun(launchedProfile(reference()), [QUICK, LONG])
    await run.printed(QUICK)
    expect(await containers()).not.to.deep.equal([])
    run.child.kill('SIGKILL')
    await eventually('no container', async () => (await containers()).length === 0)
  })

  it('is built from a Dockerfile, and a failed build does not test the image of the last', async () => {
    const dockerfile = scratchFile('Dockerfile', 'ARG BASE\nFROM ${BASE}\nENV NIGHT=1\n')
    const device = { dockerfile, buildArgs: { BASE: IMAGE }, args: reference().args }
    await expectPasses(launchedProfile(device), [QUICK])
    const broken = scratchFile('Dockerfile', 'ARG BASE\nFROM ${BASE}\nCOPY absent /\n')
    const { status, stderr } = await startRun(launchedProfile({ ...device, dockerfile: broken }), [QUICK]).finished
    expect(status).to.equal(2)
    expect(stderr).to.match(/^error: .*could not be built.*docker build.*\n$/)
  })

  it('gives one line when its image is missing', async (test) => {
    const image = `${await freeAddress(test)}/absent:1`
    const { status, stderr } = await startRun(launchedProfile({ image }), [QUICK]).finished
    expect(status).to.equal(2)
    expect(stderr).to.match(/^error: .*absent:1 is not here and cannot be pulled.*\n$/)
  })

  it('connects to the tester over TCP under RSSP-II, with keys from a file beside the profile', async () => {
    const file = launchedProfile(reference(), 'vobc')
    const profile = parse(readFileSync(file, 'utf8'))
    profile.links['vobc-zc'].safety = { layer: 'rssp-2', keys: 'file:keys.txt' }
    writeFileSync(file, stringify(profile))
    writeFileSync(join(dirname(file), 'keys.txt'), `* = ${randomBytes(24).toString('hex')}`)
    await expectPasses(file, ['VZC-SAFE-002.02'])
  })
})

describe('a device is reached by image', { concurrency: 4 }, () => {
  before(() => build('device', IMAGE))

  for (const way of waysBy('image')) {
    it(nameOf(way), async () => {
      const ids = scenariosFor(way)
      const device = { ...reference(), ports: '23000-23999', instances: 1 }
      const run = startRun(scratchFile('profile.yaml', profileText(way, device)), ids)
      const { stdout, stderr } = await run.finished
      expect(run.verdicts(), stdout + stderr).to.deep.equal(Object.fromEntries(ids.map((id) => [id, 'pass'])))
    })
  }
})

describe('the image of the suite', () => {
  it('runs a scenario', async () => {
    const tag = 'localhost/cbtc-conformance-test:suite'
    await build('suite', tag)
    expect(await docker('run', '--rm', tag, 'run', '--tags', `@id:${QUICK}`)).to.include('1 scenario: 1 pass')
  })
})
