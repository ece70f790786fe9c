import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { sampleFile } from '../../support/reference/samples'
import { cli, freeAddress, startDevice } from '../helpers/cli'
import { readResults, scratchFolder } from '../helpers/files'

const profile = sampleFile('zc')
const verdictsIn = (out) => Object.fromEntries(readResults(out).scenarios.map(({ id, verdict }) => [id, verdict]))

async function cucumber(parameters: object, ...args: string[]) {
  const out = scratchFolder()
  const words = ['--world-parameters', JSON.stringify({ out, ...parameters }), ...args]
  const child = spawn(process.execPath, ['node_modules/.bin/cucumber-js', ...words])
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { out, stdout, stderr, status }
}

describe('cucumber-js', () => {
  it('passes a ZC in another process, and fails the right step of a faulty one', async (test) => {
    const address = await freeAddress(test)
    await startDevice(test, '--profile', profile, '--listen', address, '--fault', 'start-too-far-back')
    const report = join(scratchFolder(), 'report.json')
    const tags = '@id:ZC-REG-002 or @id:ZC-MA-005 or @id:ZC-TSR-001'
    const { status, out, stdout, stderr } = await cucumber(
      { profile, address },
      '--tags',
      tags,
      '--retry',
      '1',
      '--format',
      `json:${report}`,
    )
    expect(status, stdout + stderr).to.equal(1)
    expect(readResults(out).simulated).to.equal(false)
    expect(readResults(out).scenarios).to.have.length(3)
    expect(verdictsIn(out)).to.deep.equal({ 'ZC-MA-005': 'fail', 'ZC-REG-002': 'pass', 'ZC-TSR-001': 'not-run' })

    const elements = JSON.parse(readFileSync(report, 'utf8')).flatMap((feature) => feature.elements)
    const failed = elements.flatMap(({ steps }) => steps).filter(({ result }) => result.status === 'failed')
    expect(failed.map(({ keyword }) => keyword.trim())).to.deep.equal(['Then'])
    const [{ result, embeddings, match, name }] = failed
    expect(result.error_message).to.match(/clause +04011.2:5.4.2.1.table4.note-b/)
    expect(Buffer.from(embeddings[0].data, 'base64').toString()).to.include('device → train')
    const [file, line] = match.location.split(':')
    expect(
      readFileSync(file, 'utf8')
        .split('\n')
        .slice(line - 1, Number(line) + 1)
        .join(),
    ).to.match(/Then\(/, name)
  })

  it('runs a shared scenario once for each suite, on simulated time, by its name or one id', async () => {
    const all = await cucumber({}, '--name', '^Duplicates are discarded$')
    expect([all.status, Object.values(verdictsIn(all.out))]).to.deep.equal([0, Array(6).fill('pass')])
    const one = await cucumber({ fault: 'accepts-duplicates' }, '--tags', '@id:CI-SEQ-001')
    expect([one.status, verdictsIn(one.out)]).to.deep.equal([1, { 'CI-SEQ-001': 'fail' }])
  })

  it('finds every step in a dry run, without a device', async () => {
    const { status, stdout } = await cucumber({ profile }, '--dry-run', '--format', 'summary')
    expect(status, stdout).to.equal(0)
    expect(stdout).to.match(/^([3-9]\d\d) scenarios \(\1 skipped\)/m)
  })

  for (const [parameters, args, message] of [
    [{ profile: 'nowhere.yaml' }, [], 'nowhere.yaml'],
    [{ profil: 'zc.yaml' }, [], 'Did you mean "profile"?'],
    [{}, ['--parallel', '2'], '--parallel is refused'],
    [{}, ['--tags', '@id:ZC-TIME-0001'], 'no scenario has the tag'],
  ]) {
    it(`says: ${message}`, async () => {
      const { status, stderr } = await cucumber(parameters, ...args)
      expect(status).to.equal(2)
      expect(stderr)
        .to.include(message)
        .and.not.match(/^ +at /m)
    })
  }
})

it("run takes a user's steps in any form, and writes its results and messages when one never settles", async () => {
  const [own, out] = [scratchFolder(), scratchFolder()]
  const scenario = (id, steps) => `@id:${id} @req:04011.2:5.1.4.a @role:zc @standalone\nScenario: ${id}\n${steps}\n`
  const files = {
    'package.json': '{ "type": "commonjs" }',
    'own.feature': `@own\nFeature: Own\n${scenario('OWN-1', 'Given 两行\n| a |\n| 1 |\nThen JavaScript')}${scenario('OWN-2', 'Then it hangs')}`,
    'typed.ts': `import assert from 'node:assert'
      import { BeforeAll, type DataTable, Then } from '@cucumber/cucumber'
      let started = false
      BeforeAll(() => void (started = true))
      Then('两行', function (table: DataTable) {
        assert.deepEqual([started, table.hashes()], [true, [{ a: '1' }]])
        this.attach('a note', 'text/plain')
      })
      Then('it hangs', { timeout: 200 }, () => new Promise(() => {}))`,
    'plain.js': `require('cbtc-conformance').Then('JavaScript', (bench) => bench.observe('It ran.'))`,
    'helper.js': `throw new Error('this is no step file')`,
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(own, name), content)
  const run = await cli(
    'run',
    '--profile',
    profile,
    '--features',
    own,
    '--tags',
    '@own',
    '--out',
    out,
    '--no-allure-page',
  )
  expect(run.status, run.stdout + run.stderr).to.equal(3)
  expect(verdictsIn(out)).to.deep.equal({ 'OWN-1': 'pass', 'OWN-2': 'error' })
  expect(readResults(out).scenarios[0].observations).to.deep.equal(['It ran.'])
  expect(readFileSync(join(out, 'scenarios/OWN-1.json'), 'utf8')).to.include('"content":"a note"')
  const messages = readFileSync(join(out, 'messages.ndjson'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(messages.filter((each) => each.testCaseFinished)).to.have.length(2)
  expect(messages.at(-1).testRunFinished.success).to.equal(false)
})
