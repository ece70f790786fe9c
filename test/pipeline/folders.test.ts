import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { expect } from 'chai'
import { simulate } from '../../support/campaign/simulation'
import { describeDevice } from '../../support/campaign/subject'
import { packageVersion } from '../../support/common/package-files'
import { sampleProfile } from '../../support/reference/samples'
import { carryHistory } from '../../support/report/allure-history'
import { builtInCatalogue } from '../../support/report/catalogue'
import { factsOf, plannedIds } from '../../support/report/plan'
import { RunFolder } from '../../support/report/run-folder'
import { readShards } from '../../support/report/shards'
import { cli } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'
import { scenario } from '../helpers/scenarios'

const ids = ['ZC-MA-001', 'ZC-MA-002', 'ZC-REG-001', 'ZC-REG-002']
const device = describeDevice({ profile: sampleProfile('zc'), image: { name: 'zc', digest: 'sha256:aa' } }, false, [])
const whole = { suiteVersion: packageVersion(), devices: [device], applicable: ids, selected: ids }
const outcomes = {}
before(async () => {
  for (const id of ids)
    outcomes[id] = await simulate(scenario(id), id === 'ZC-MA-002' ? { fault: 'illegal-destination' } : {})
})

function stored(plan, path = scratchFolder(), startedAt?: string) {
  const folder = new RunFolder(path, { plan, startedAt })
  for (const id of plannedIds(plan)) folder.add(outcomes[id].record, outcomes[id].pcapng())
  folder.finish({ ...factsOf(plan), interrupted: false }, builtInCatalogue())
  return path
}
const shard = (index: number, changes = {}) => stored({ ...whole, shard: { index, count: 3 }, ...changes })

describe('merge', () => {
  it('makes of three shards what one whole run gives, and applies a baseline', async () => {
    const [out, shards] = [scratchFolder(), [shard(3), shard(1), shard(2)]]
    expect(readResults(shards[0]).partial).to.equal(true)
    const baseline = join(scratchFolder(), 'baseline.yaml')
    const merge = (...args: string[]) => cli('merge', ...shards, '--out', out, '--no-allure-page', ...args)
    expect((await merge('--write-baseline', baseline)).status).to.equal(1)
    expect((await merge('--baseline', baseline)).status).to.equal(0)

    const single = stored(whole)
    const timeless = (folder: string) => ({ ...readResults(folder), startedAt: '', finishedAt: '' })
    expect(timeless(out)).to.deep.equal(timeless(single))
    expect(readResults(out).summary).to.include({ fail: 1, pass: 3 })
    for (const name of ['junit.xml', 'captures/ZC-MA-002.pcapng'])
      expect(readFileSync(join(out, name))).to.deep.equal(readFileSync(join(single, name)))
  })

  const otherImage = { devices: [{ ...device, image: { name: 'zc', digest: 'sha256:bb' } }] }
  const without = (name: string, folder: string) => (rmSync(join(folder, name)), folder)
  for (const [cause, third] of [
    [/shard 3\/3 is missing/, () => []],
    [/shard 2\/3 is given twice/, () => [shard(2), shard(3)]],
    [/images differ: sha256:aa and sha256:bb/, () => [shard(3, otherImage)]],
    [/devices differ/, () => [shard(3, { devices: [{ ...device, version: '2' }] })]],
    [/profiles differ/, () => [shard(3, { devices: [{ ...device, profileDigest: 'ab' }] })]],
    [/selections of scenarios differ/, () => [shard(3, { selected: ids.slice(1) })]],
    [/split in 3, the other in 4/, () => [shard(3, { shard: { index: 3, count: 4 } })]],
    [/unfinished: it lacks ZC-REG-001/, () => [without('captures/ZC-REG-001.pcapng', shard(3))]],
    [/is not the output of "run"/, () => [scratchFolder()]],
  ] as const) {
    it(`refuses: ${cause.source}`, () => expect(() => readShards([shard(1), shard(2), ...third()])).to.throw(cause))
  }
})

describe("a run's folder", () => {
  it("leaves a user's folders alone, even under the names that it uses", () => {
    const path = scratchFolder()
    mkdirSync(join(path, 'captures'))
    writeFileSync(join(path, 'captures', 'site.pcap'), 'mine')
    expect(() => new RunFolder(path)).to.throw(/holds captures.*Nothing was touched/)
    expect(readdirSync(path, { recursive: true })).to.have.members(['captures', join('captures', 'site.pcap')])
  })

  it('keeps every earlier run, and nothing else moves', () => {
    const path = scratchFolder()
    writeFileSync(join(path, 'notes.txt'), 'mine')
    for (let night = 0; night < 3; night++) stored(whole, path, '2026-01-01T00:00:00.000Z')
    const earlier = readdirSync(join(path, 'earlier')).map((name) => readResults(join(path, 'earlier', name)))
    expect(earlier.map(({ scenarios }) => scenarios.length)).to.deep.equal([4, 4])
    expect(existsSync(join(path, 'notes.txt'))).to.equal(true)
  })

  it('is refused while another run writes to it', async (test) => {
    const path = stored(whole)
    const holding = `require('proper-lockfile').lockSync('.', { lockfilePath: process.argv[1], update: 1000 }); console.log(); setTimeout(() => {}, 60_000)`
    const other = spawn(process.execPath, ['-e', holding, join(path, 'writing.lock')])
    test.after(() => other.kill())
    await once(other.stdout, 'data')
    expect(() => new RunFolder(path)).to.throw(/is writing a run here/)
  })

  it('resumes with the records that are whole, and only the same campaign', () => {
    const path = stored(whole)
    writeFileSync(join(path, 'scenarios', 'ZC-MA-001.json'), '{"format":1,"resu')
    const other = { ...whole, devices: [{ ...device, version: '2' }] }
    expect(() => new RunFolder(path, { plan: other, resume: true })).to.throw(/devices differ/)
    expect(new RunFolder(path, { plan: whole, resume: true }).results.map(({ id }) => id)).to.deep.equal(ids.slice(1))
  })
})

describe("Allure's history", () => {
  it('holds the earlier nights of the same device, each once', () => {
    const file = join(scratchFolder(), 'history.json')
    const night = (day: number, plan = whole) => {
      const path = stored(plan, scratchFolder(), `2026-01-0${day}T00:00:00.000Z`)
      carryHistory(file, path, readResults(path))
      return JSON.parse(readFileSync(join(path, 'allure-results/history/history.json'), 'utf8'))
    }
    expect(night(1)).to.deep.equal({})
    night(2)
    night(2)
    expect(night(3, { ...whole, devices: [{ ...device, name: 'another' }] })).to.deep.equal({})
    expect(Object.entries(night(4)).find(([id]) => id.startsWith('ZC-MA-002-'))[1].statistic).to.include({
      failed: 2,
      total: 2,
    })
  })

  it('does not overwrite a file that is something else', () => {
    const path = stored(whole)
    expect(() => carryHistory(scratchFile('history.json', '[]'), path, readResults(path))).to.throw(/not a history/)
  })
})
