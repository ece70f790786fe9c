import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { vet } from '../../support/campaign/cucumber/vetting'
import { catalogueWith, scenariosWith } from '../../support/campaign/own-features'
import { simulate } from '../../support/campaign/simulation'
import { filesUnder } from '../../support/common/package-files'
import { faultsOf, partsOfSample } from '../../support/reference/samples'
import { readHistory } from '../../support/report/allure-history'
import { builtInCatalogue, readCatalogue } from '../../support/report/catalogue'
import { cli } from '../helpers/cli'
import { readResults, scratchFolder } from '../helpers/files'

// The archive holds features, profiles, a baseline and results exactly as commit 0657b1d had or wrote them.
const folder = scratchFolder()
execFileSync('tar', ['-xzf', join(__dirname, 'first-release.tar.gz'), '-C', folder])

describe("the first release's features, as a user's own", () => {
  const folders = [join(folder, 'features'), join(folder, 'city-frames')]
  const own = scenariosWith(folders, catalogueWith(folders)).filter(({ file }) => file.startsWith(folder))

  it('have a step for every word', async () => {
    expect(own.length).to.be.above(1700)
    await vet(own)
  })

  it('pass the reference devices, and none with its fault', async () => {
    const firstRows = own.filter(({ id }) => id.startsWith('OWN-') && !/\.(?!01$)\d+$/.test(id))
    const wrong: string[] = []
    for (const scenario of firstRows) {
      const { id, variant, sample } = scenario
      // A few of those faults have turned out to be legal designs.
      const faults = scenario.faults.filter((name) => name in faultsOf(partsOfSample(sample)))
      const sound = (await simulate(scenario)).record.result
      const faulty = (await simulate(scenario, { variant, fault: faults[0] })).record.result
      if (sound.verdict !== 'pass') wrong.push(`${id}: ${sound.verdict}: ${sound.reason}`)
      if (faults[0] && faulty.verdict === 'pass') wrong.push(`${id} with ${faults[0]}: ${faulty.verdict}`)
    }
    expect(wrong).to.deep.equal([])
  })
})

describe('what users stored in format 1', () => {
  it('profiles open', () => {
    const files = filesUnder(join(folder, 'profiles'), (name) => name.endsWith('.yaml'))
    expect(files.map((file) => readProfile(file).format)).to.deep.equal(Array(14).fill(1))
  })

  it('every requirement that a profile could give a document for still binds that device', () => {
    const bound = (catalogue, ids) =>
      ids.flatMap((id) => {
        const { roles = [], interface: name, edition } = catalogue.requirements.get(id) ?? {}
        return roles.map((role) => `${id} ${role} ${name} ${edition}`)
      })
    const former = readCatalogue([join(folder, 'features')])
    const ids = [...former.requirements.values()].filter(({ method }) => method === 'evidence').map(({ id }) => id)
    const now = bound(builtInCatalogue(), ids)
    expect(bound(former, ids).filter((each) => !now.includes(each))).to.deep.equal([])
  })

  it('shards merge against a baseline, with their history', async () => {
    const [out, shards] = [scratchFolder(), [1, 2].map((index) => join(folder, 'results', `shard-${index}`))]
    const history = join(shards[0], 'history.json')
    expect(readHistory(history)).to.have.length(1)
    const options = ['--baseline', join(folder, 'baseline.yaml'), '--history', history, '--no-allure-page']
    const { status, stdout, stderr } = await cli('merge', ...shards, '--out', out, ...options)
    expect(status, stdout + stderr).to.equal(0)
    expect(readResults(out).scenarios).to.deep.equal(shards.flatMap((shard) => readResults(shard).scenarios))
  })
})
