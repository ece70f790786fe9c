import { describe, it } from 'node:test'
import { expect } from 'chai'
import { mapTransports } from '../../support/interfaces/gal/settings/transports'
import { runCampaign } from '../../support/campaign/campaign'
import { alreadyRunning } from '../../support/bench/device-source'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import { deviceWith, examined, type Habit } from '../helpers/doctor'
import { campaign, scenario } from '../helpers/scenarios'

const LINKS = [
  ['zc', 'vobc-zc', 'ZC'],
  ['ats', 'vobc-ats', 'ATS'],
  ['ci', 'vobc-ci', 'CI'],
  ['vobc', 'vobc-zc', 'VZC'],
  ['vobc', 'vobc-ats', 'VATS'],
  ['vobc', 'vobc-ci', 'VCI'],
]

function profileOf(sample, name, changes = {}) {
  const profile = sampleProfile(sample)
  const links = { [name]: { ...profile.links[name], ...changes } }
  return { ...profile, control: undefined, links, trains: profile.trains.slice(0, 1) }
}

const changing = (change) => (bytes) => (change(bytes), bytes)
const reversed = changing((bytes) => {
  let offset = 0
  for (const size of [2, 4, 4, 4, 4, 2, 4, 4, 1, 2]) bytes.subarray(offset, (offset += size)).reverse()
})

const HABITS: Record<string, [Habit, RegExp]> = {
  'another protocol version': [
    {
      takes: (bytes) => (bytes[28] === 77 ? changing((each) => (each[28] = 20))(bytes) : undefined),
      sends: changing((bytes) => (bytes[28] = 77)),
    },
    /protocol version is 77, not 20/,
  ],
  'a header without the period': [
    { sends: (bytes) => Buffer.concat([bytes.subarray(0, 18), bytes.subarray(20)]) },
    /header is 29 bytes long and not 31; it seems to lack the period/,
  ],
  'a longer header': [
    { sends: (bytes) => Buffer.concat([bytes.subarray(0, 29), Buffer.alloc(4, 1), bytes.subarray(29)]) },
    /header is 35 bytes long and not 31/,
  ],
  'the low byte first': [{ takes: reversed, sends: reversed }, /byte order is reversed/],
}

for (const [sample, name, prefix] of LINKS) {
  describe(`doctor on a ${sample}, link ${name}`, () => {
    const profile = profileOf(sample, name)
    const link = profile.links[name]
    const firstProblem = async (declared, habit?: Habit, served = profile) =>
      (await examined(await deviceWith(served, habit), declared)).problems[0]

    for (const layer of [undefined, 'rssp-1', 'rssp-2']) {
      it(`finds every layer in order over ${layer ?? 'bare UDP'}`, async () => {
        const carried = carriedBy(profile, layer && { layer })
        const { sightings, problems } = await examined(await deviceWith(carried), carried)
        expect(problems).to.deep.equal([])
        const layers = [...new Set(sightings.filter(({ state }) => state === 'ok').map((each) => each.layer))]
        expect(layers).to.deep.equal(['network', 'safety', 'header', 'registration', 'period', 'timeout'])
      })
    }

    for (const [what, [habit, cause]] of Object.entries(HABITS))
      it(`names ${what}`, async () => expect((await firstProblem(profile, habit)).saw).to.match(cause))

    it('names a data version that is not the declared one', async () => {
      const problem = await firstProblem(profileOf(sample, name, { dataVersion: link.dataVersion + 1 }))
      expect(problem.saw).to.match(/data version is 0x\w+, not/)
      expect(problem.keys).to.deep.equal([`links.${name}.dataVersion`])
    })

    it('names swapped ids', async () => {
      const [train] = profile.trains
      const swapped = {
        ...profileOf(sample, name, { waysideId: train.id }),
        trains: [{ ...train, id: link.waysideId }],
      }
      const problem = await firstProblem(swapped)
      expect(problem.saw).to.include('ids are swapped')
      expect(problem.keys).to.have.members([`links.${name}.waysideId`, 'trains.0.id'])
    })

    for (const [key, changes] of [
      ['period', { periodMs: link.periodMs + 100 }],
      ['timeout', { timeoutMs: link.timeoutMs + 2500 }],
    ]) {
      it(`names a wrong ${key}`, async () =>
        expect((await firstProblem(profileOf(sample, name, changes))).keys).to.deep.equal([`links.${name}.${key}`]))
    }

    for (const layer of ['rssp-1', 'rssp-2']) {
      it(`names a wrong key of ${layer}, without showing it`, async () => {
        process.env.OTHER_KEY = `* = ${'7e'.repeat(24)}`
        const problem = await firstProblem(
          carriedBy(profile, { layer, keys: 'env:OTHER_KEY' }),
          {},
          carriedBy(profile, { layer }),
        )
        expect(problem.layer).to.equal('safety')
        expect(problem.saw)
          .to.match(/check the key|SID/)
          .and.not.match(/7e7e/i)
      })
    }

    it('names a network that is dead', async () => {
      const carried = carriedBy(profile)
      const { problems } = await examined(await deviceWith(carried, {}, { fault: 'deaf-on-network-b' }), carried)
      expect(problems.flatMap(({ keys }) => keys)).to.deep.equal([`links.${name}.addressB`])
    })

    it('gives a run the same diagnosis', async () => {
      const environment = await deviceWith(profile, HABITS['the low byte first'][0])
      const [result] = await campaign(environment, profile, [scenario(`${prefix}-FRAME-001`)])
      expect(result.verdict).to.equal('inconclusive')
      expect(result.reason).to.include('byte order is reversed')
    })

    if (sample === 'vobc') return
    it('finds the port that the answers go to', async () => {
      const port = link.address.port + 123
      const problem = await firstProblem(profile, { sendsTo: ({ host }) => ({ host, port }) })
      expect(problem.saw).to.include(`answers to port ${port}`)
      expect(problem.keys).to.deep.equal([`links.${name}.vobcAddresses`])
    })

    it('lists the causes of a silence that it cannot explain', async () => {
      const problem = await firstProblem(profile, { sends: () => undefined })
      expect(problem.saw).to.include('protocol version 20')
      expect(problem.keys).to.include.members([`links.${name}.dataVersion`, `links.${name}.vobcAddresses`])
    })

    it('measures a hold-off that is not declared', async () => {
      const slow = profileOf(sample, name, { holdOffMs: 20_000 })
      const problem = await firstProblem(profile, {}, slow)
      expect(problem.saw).to.match(/only 2\d s after/)
      expect(problem.keys).to.deep.equal([`links.${name}.holdOff`])
      expect(await firstProblem(slow, {}, slow)).to.equal(undefined)
    })

    it('says that a device on TCP may speak RSSP-II', async () => {
      const served = mapTransports(carriedBy(profile, { layer: 'rssp-2' }), () => ({ addressB: undefined }))
      expect((await firstProblem(profile, {}, served)).saw).to.include('RSSP-II')
    })
  })
}

describe('doctor and bench control', () => {
  const profile = sampleProfile('ci')

  it('goes on to the wire when the adapter is not there', async () => {
    const { sightings, problems } = await examined(await deviceWith({ ...profile, control: undefined }), profile)
    expect(problems.map(({ keys }) => keys)).to.deep.equal([['control.address']])
    expect(sightings.at(-1)).to.include({ layer: 'timeout', state: 'ok' })
  })

  it('points to the start-up time when a reset takes too long', async () => {
    const { problems } = await examined(
      await deviceWith({ ...profile, rack: { ...profile.rack, startupMs: 12_000 } }),
      profile,
    )
    expect(problems[0].keys).to.include('rack.startup')
  })

  it('finds that nothing listens', async () => {
    const { problems } = await examined(simulatedEnvironment(), { ...profile, control: undefined })
    expect(problems[0].saw).to.include('nothing listens on UDP')
  })
})

describe('a ZC with a habit that stops no link', () => {
  const profile = profileOf('zc', 'vobc-zc')

  async function run(habit: Habit, ...ids: string[]) {
    const environment = await deviceWith(profile, habit)
    const [results, notices] = [[], []]
    const jobs = ids.map((id) => ({ scenario: scenario(id), source }))
    const onOutcome = ({ record }) => results.push(record.result)
    await environment.clock.run(() =>
      runCampaign(jobs, { environment, parallel: 1, onOutcome, onNotice: (text) => notices.push(text) }),
    )
    return { results, notices }
  }
  const source = alreadyRunning(profile)

  it('is remarked on when it commands the brake throughout', async () => {
    const braking = {
      sends: changing(
        (bytes) => bytes.length > 35 && bytes.readUInt16BE(33) === 0x0201 && (bytes[bytes.length - 7] ^= 0xff),
      ),
    }
    const { results, notices } = await run(braking, 'ZC-MA-001', 'ZC-FRAME-001')
    expect(results[0].observations.join()).to.include('commanded the emergency brake')
    expect(notices).to.have.length(1)
    expect(notices[0]).to.include('commanded the emergency brake')
    expect((await run({}, 'ZC-MA-001')).notices).to.deep.equal([])
  })

  it('does not pass when it reads only the first message of a packet', async () => {
    const takes = (bytes) => {
      const sizeBytes = 2 + bytes.readUInt16BE(31)
      bytes.writeUInt16BE(sizeBytes, 29)
      return bytes.subarray(0, 31 + sizeBytes)
    }
    const { results } = await run({ takes }, 'ZC-FRAME-016')
    expect(results[0].verdict).to.equal('warning')
    expect(results[0].reason).to.match(/last showed the link up after \d+ ms/)
  })
})
