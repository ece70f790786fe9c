import { describe, it } from 'node:test'
import { expect } from 'chai'
import { PLACE_TRAIN } from '../../support/interfaces/gal/operations/onboard'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedLane } from '../../support/campaign/simulation'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { Onboard } from '../../support/interfaces/vobc-zc/reference/vobc/onboard'
import { campaign, onRack, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

const RACK = 'restarts-when-placed'
const verdictsOf = (results) => Object.fromEntries(results.map(({ id, verdict }) => [id, verdict]))

/** The other rows of an outline run the same steps. */
const firstRows = (sample: string) =>
  tagged('@role:vobc').filter((each) => each.sample === sample && !/\.(?!01)\d+$/.test(each.id))

async function resultOf(id: string, profile, deviations, declared = profile) {
  const lane = await simulatedLane(profile, deviations)
  return (await runScenario(scenario(id), { ...lane, profile: declared })).record.result
}

describe('one VOBC that takes a minute to start', () => {
  for (const [sample, variant, ...warned] of [
    ['vobc', RACK],
    ['vobc', 'picky', 'VCI-DOOR-012'],
    ['vobc-atp', 'locates-at-balises'],
  ]) {
    it(`gets the verdicts of a fresh one, scenario after scenario: ${variant}`, async () => {
      const scenarios = firstRows(sample)
      const results = await onRack(sample, scenarios, { variant })
      const unwarned = results.filter(({ id }) => !warned.includes(id))
      expect(withVerdict(unwarned, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      const others = results.filter(({ verdict }) => verdict !== 'pass')
      const fresh = await Promise.all(others.map(({ id }) => simulated(id, { variant })))
      expect(verdictsOf(others)).to.deep.equal(verdictsOf(fresh))
      expect(others.length).to.be.below(scenarios.length / 5)
    })
  }

  it('is reset for only six closed-loop scenarios', () => {
    expect(tagged('@sample:vobc-atp').filter(({ needs }) => needs.includes('reset'))).to.have.length(6)
  })

  it('is driven by the bench again after the closed loop, and the other way round', async () => {
    const ids = ['VZC-ATP-MA-005', 'VZC-POS-008', 'VZC-ATP-PREP-001', 'VZC-MA-001', 'VZC-ATP-ENTRY-002']
    const profile = { ...sampleProfile('vobc-atp'), rack: { startupMs: 60_000 } }
    const lane = await simulatedLane(profile)
    for (const id of ids) {
      const { result } = (await runScenario(scenario(id), lane)).record
      expect(result.verdict, `${id}: ${result.reason}`).to.equal('pass')
    }
  })

  for (const id of ['VZC-REG-001', 'VATS-INFO-002', 'VCI-CONTROL-001']) {
    it(`is waited for when the run begins as it is switched on: ${id}`, async () => {
      const environment = simulatedEnvironment()
      const profile = { ...sampleProfile('vobc'), control: undefined, rack: { startupMs: 60_000 } }
      void startReference(environment, profile)
      expect(verdictsOf(await campaign(environment, profile, [scenario(id)]))).to.deep.equal({ [id]: 'pass' })
    })
  }
})

describe('a VOBC that restarts when it is placed', () => {
  const { vobc, ...rest } = sampleProfile('vobc', RACK)
  const profile = { ...rest, vobc: { ...vobc, positioningRunCm: undefined }, rack: { startupMs: 60_000 } }

  for (const id of ['VZC-LEGAL-001.03', 'VATS-INFO-004.02', 'VCI-SEQ-001']) {
    it(`is taken back by the played peer: ${id}`, async () => {
      const { verdict, observations, durationMs } = await resultOf(id, profile, { variant: RACK })
      expect(verdict).to.equal('pass')
      expect(observations).to.include('The VOBC called anew after the train had been placed.')
      expect(durationMs).to.be.above(60_000)
    })
  }

  it('still fails for the value that it was placed for', async () => {
    const result = await simulated('VZC-LEGAL-001.03', { variant: RACK, fault: 'rejects-ma-direction-down' })
    expect(result.verdict).to.equal('fail')
  })

  it('does not pass because the restart has ended a command', async () => {
    const result = await simulated('VCI-DOOR-010', { variant: RACK, fault: 'ci-command-outlasts-stop' })
    expect(result.verdict).to.equal('not-run')
  })
})

describe('a positioning run', () => {
  const undeclared = (profile) => ({ ...profile, vobc: { ...profile.vobc, positioningRunCm: undefined } })

  for (const [sample, variant, id] of [
    ['vobc', RACK, 'VZC-BRAKE-002'],
    ['vobc-atp', 'locates-at-balises', 'VZC-ATP-MA-001'],
  ]) {
    it(`is what the reference VOBC needs: ${id}`, async () => {
      const profile = sampleProfile(sample, variant)
      expect((await resultOf(id, profile, { variant }, undeclared(profile))).verdict).to.equal('inconclusive')
    })
  }

  it('ends where the bench knows the train to be, so a wrong envelope still fails', async () => {
    const result = await simulated('VZC-POS-005', { variant: RACK, fault: 'envelope-misses-front' })
    expect(result.verdict).to.equal('fail')
  })

  it('is made once for scenarios that leave the train where it is', async (t) => {
    const { offers } = Onboard.prototype
    let placements = 0
    t.mock.method(Onboard.prototype, 'offers', function () {
      return [...offers.call(this), { operation: PLACE_TRAIN, perform: () => void placements++ }]
    })
    const ids = ['VZC-POS-004', 'VATS-INFO-002', 'VCI-CONTROL-002']
    expect(withVerdict(await onRack('vobc', ids.map(scenario), { variant: RACK }), 'pass')).to.have.length(3)
    expect(placements).to.equal(1)
  })

  it('names the operation that the bench lacks for it', async (t) => {
    const { offers } = Onboard.prototype
    t.mock.method(Onboard.prototype, 'offers', function () {
      return offers.call(this).filter(({ operation }) => operation.name !== 'runTrain')
    })
    const { verdict, reason } = await simulated('VZC-POS-004', { variant: RACK })
    expect(verdict).to.be.oneOf(['not-run', 'inconclusive'])
    expect(reason).to.include('"runTrain"')
  })

  it('names the key when the track or its balises leave no room', async () => {
    for (const [sample, id, positioningRunCm] of [
      ['vobc', 'VZC-POS-004', 50_000],
      ['vobc-atp', 'VZC-ATP-SPEED-002.02', 100],
    ]) {
      const profile = sampleProfile(sample)
      const { verdict, reason } = await resultOf(id, { ...profile, vobc: { ...profile.vobc, positioningRunCm } }, {})
      expect(verdict).to.equal('not-run')
      expect(reason).to.include('"vobc.positioningRun"')
    }
  })
})
