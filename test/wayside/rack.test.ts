import { describe, it } from 'node:test'
import { expect } from 'chai'
import { READ_OVERLAP } from '../../support/interfaces/vobc-ci/operations/ci'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { vobcOf } from '../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { Placement } from '../../support/interfaces/gal/tester/placement'
import { World } from '../../support/tester/world'
import { hasDismissal } from '../../support/interfaces/vobc-zc/tester/zc/messages'
import { trainOf } from '../../support/interfaces/vobc-zc/tester/zc/played-train'
import { campaign, onRack, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'
import '../helpers/sweep'

const suiteOf = (sample) => tagged(`@suite:${sample.toUpperCase()}`).filter((each) => each.sample === sample)

describe('one device that is not reset', () => {
  for (const [sample, variant, lanes] of [
    ['zc', 'wary', 1],
    ['zc', 'wary', 8],
    ['zc', 'other-line', 1],
    ['zc', 'newest-packet', 8],
    ['ci', 'wary', 1],
    ['ci', 'wary', 8],
    ['ci', 'other-line', 1],
    ['ci', 'newest-packet', 8],
  ]) {
    it(`passes as a fresh one does: ${sample} ${variant}, on ${lanes} lane(s)`, async () => {
      const results = await onRack(sample, suiteOf(sample), { variant }, lanes)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
      // A repeat after a reset would hide what an earlier scenario left behind.
      expect(
        results
          .filter(({ observations }) => /it came to (?!pass)/.test(observations.join()))
          .map(({ id, observations }) => `${id} ${observations}`),
      ).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(100)
    })
  }

  it('has its overlap locked again after a train has allowed its release', async () => {
    for (const id of ['CI-OVERLAP-001', 'CI-LEGAL-002']) {
      const lane = { ...(await simulatedLane(sampleProfile('ci'))), shared: true }
      expect((await runScenario(scenario(id), lane)).record.result.verdict).to.equal('pass')
      const locked = await withWorld(lane, id, (world) => world.call(READ_OVERLAP, { signal: 0x1102 }))
      expect(locked, id).to.deep.equal({ locked: true })
    }
  })
})

function withWorld(lane, id, work) {
  const world = new World().enter(lane, scenario(id).suite)
  return world.clock.run(() => world.connectControl().then(() => work(world)))
}

describe('the wary devices', () => {
  const wary = (sample) => simulatedLane(sampleProfile(sample, 'wary'), { variant: 'wary' })

  for (const [id, rack, verdict] of [
    ['ZC-MA-003', { occupancy: false }, 'inconclusive'],
    ['ZC-MA-003', { screeningRunCm: undefined }, 'inconclusive'],
    ['ZC-MA-003', { screeningRunCm: 1400 }, 'inconclusive'],
    ['CI-DOOR-001', { occupancy: false }, 'fail'],
  ]) {
    it(`do not pass ${id} when the suite is told ${Object.entries(rack)}`, async () => {
      const lane = await wary(scenario(id).sample)
      const profile = { ...lane.profile, rack: { ...lane.profile.rack, ...rack } }
      expect((await runScenario(scenario(id), { ...lane, profile })).record.result.verdict).to.equal(verdict)
    })
  }

  it('drop a train that jumps', async () => {
    const jump = async (world, { movement }) => {
      movement.standAt(Placement.at(world, 'platform'))
      await movement.appear()
    }
    await withWorld(await wary('zc'), 'ZC-MA-003', async (world) => {
      const train = await trainOf(world)
      expect(await train.establish()).to.equal(undefined)
      await jump(world, train)
      expect(train.peer.received.some(hasDismissal)).to.equal(true)
    })
    await withWorld(await wary('ci'), 'CI-DOOR-001', async (world) => {
      const vobc = await vobcOf(world)
      expect(await vobc.establish()).to.equal(undefined)
      await jump(world, vobc)
      await world.sleep(vobc.peer.link.timeoutMs)
      expect(await vobc.peer.next(() => true)).to.equal(undefined)
    })
  })

  // A stimulus that is wrong in a second way is dropped for that, and the fault goes unseen.
  for (const sample of ['zc', 'ci']) {
    it(`cannot hide a check that they lack behind another: ${sample}`, async () => {
      const missed = []
      for (const { id, faults } of suiteOf(sample).filter(({ id }) =>
        /-(ILLEGAL|GUARANTEE-006|REG-004|ATP-UPGRADE)/.test(id),
      )) {
        for (const fault of scenario(id).variant ? [] : faults) {
          const { verdict } = await simulated(id, { fault, variant: 'wary' })
          if (verdict !== 'fail' && verdict !== 'warning') missed.push(`${id} ${fault} ${verdict}`)
        }
      }
      expect(missed).to.deep.equal([])
    })
  }
})

it('sends a CI heartbeats, not control messages, while the train runs through a section out of its reach', async () => {
  const declared = sampleProfile('ci', 'wary')
  const [train] = declared.trains
  const places = { ...train.places, platform: { section: 0x0104, offsetCm: 14_000 } }
  const profile = { ...declared, trains: [{ ...train, places }] }
  const { environment } = await simulatedLane(profile, { variant: 'wary' })
  const [result] = await campaign(environment, profile, [scenario('CI-STATUS-002')])
  expect(result.verdict, result.reason).to.equal('pass')
})

it('does not judge the fields of a stop guarantee answer that the ZC never asked for and does not take', async () => {
  const profile = { ...sampleProfile('zc', 'other-line'), control: undefined }
  const { environment } = await simulatedLane(profile, { variant: 'other-line' })
  const results = await campaign(environment, profile, ['ZC-LEGAL-003.01', 'ZC-ILLEGAL-002.01'].map(scenario))
  expect(withVerdict(results, 'not-run')).to.have.length(2)
})

describe('"sent periodically"', () => {
  for (const [id, deviations, verdict, words] of [
    ['CI-LINK-004', { variant: 'wary' }, 'pass', ''],
    ['CI-LINK-004', { fault: 'status-every-fourth-cycle' }, 'warning', 'in every cycle or every second'],
    ['CI-LINK-004', { fault: 'status-once' }, 'fail', '1 of them, then none in 6000 ms'],
    ['CI-LINK-001', { fault: 'heartbeat-keeps-nothing-up' }, 'fail', 'then none in 6000 ms'],
    ['ZC-MA-001', { fault: 'authority-every-third-cycle' }, 'fail', 'in every packet'],
    ['ZC-MA-001', { fault: 'skips-every-fourth-cycle' }, 'fail', 'at an even pace'],
    ['VCI-LINK-002', { fault: 'ci-sends-seldom' }, 'fail', 'at least every 1000 ms'],
  ]) {
    it(`${id} gives ${verdict} for ${Object.values(deviations)}`, async () => {
      const result = await simulated(id, deviations)
      expect(result.verdict, result.reason).to.equal(verdict)
      expect(result.reason).to.include(words)
    })
  }
})
