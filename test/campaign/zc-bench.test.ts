import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { after } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { campaign, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:ZC and not @sample:zc-atp')
const bare = { ...sampleProfile('zc'), control: undefined }
const { address } = bare.links['vobc-zc']

async function withPeer(answer) {
  const environment = simulatedEnvironment()
  const socket = await environment.network.bind(address, (bytes, from) => {
    const reply = answer(bytes)
    if (reply) socket.send(reply, from)
  })
  return environment
}

describe('a peer that is no ZC', () => {
  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`is found out within seconds when ${name}`, async () => {
      const environment = await withPeer(answer)
      const results = await campaign(environment, bare, scenarios)
      expect(withVerdict(results, 'inconclusive')).to.have.length(scenarios.length)
      expect(environment.clock.nowMs()).to.be.below(name === 'silent' ? 10_000 : 5000)
    })

    it(`passes no scenario when ${name}, even without the probe`, async () => {
      for (const each of scenarios) {
        const lane = {
          environment: await withPeer(answer),
          profile: bare,
          trainIndex: 0,
          shared: false,
          memory: new Map(),
        }
        const { result } = (await runScenario(each, lane)).record
        expect(withVerdict([result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }
})

describe('one ZC that stays up for a whole campaign', () => {
  for (const variant of [undefined, 'keeps-link-without-position', 'answers-no-position-with-silence', 'other-line']) {
    it(`passes without bench control or reset: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = { ...sampleProfile('zc', variant), control: undefined }
      await startReference(environment, profile, { variant })
      const results = await campaign(environment, profile, scenarios)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(200)
      for (const reason of withVerdict(results, 'not-run')) expect(reason).to.match(/bench control operation "\w+"/)
    })
  }

  it('passes with bench control and its trains as lanes', async () => {
    const environment = simulatedEnvironment()
    await startReference(environment, sampleProfile('zc'))
    const results = await campaign(environment, sampleProfile('zc'), scenarios)
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
  })

  it('neither passes nor fails a scenario in which it dies, and is not waited for afterwards', async () => {
    for (const id of ['ZC-SEQ-001', 'ZC-TIME-001', 'ZC-TIME-002']) {
      const environment = simulatedEnvironment()
      const device = await startReference(environment, bare)
      after(environment.clock, 3000, () => device.stop())
      const results = await campaign(environment, bare, [scenario(id), ...scenarios], 1)
      expect(withVerdict(results, 'inconclusive')).to.have.length(results.length)
      // The scenario, a probe, and the 15 s that a device gets to come back.
      expect(environment.clock.nowMs()).to.be.below(65_000)
    }
  })
})

describe('verdicts', () => {
  it('says which permitted reaction was seen', async () => {
    const seen = async (variant?: string) => (await simulated('ZC-POS-001', { variant })).observations.join()
    expect(await seen()).to.include('deregister')
    expect(await seen('keeps-link-without-position')).to.include('special control message (brake)')
    expect(await seen('answers-no-position-with-silence')).to.include('no more messages')
  })

  it('only warns where the reading is in doubt', async () => {
    const result = await simulated('ZC-TURN-003.02', { fault: 'authority-to-both-ends' })
    expect(result.verdict).to.equal('warning')
    expect(result.interpretations).to.include('authority-to-both-ends')
  })

  it('is inconclusive, whatever the device did, when the tester was late', async () => {
    for (const fault of [undefined, 'times-out-late']) {
      const environment = simulatedEnvironment()
      environment.clock.worstLatenessMs = () => 500
      await startReference(environment, bare, { fault })
      const [result] = await campaign(environment, bare, [scenario('ZC-TIME-002')])
      expect(result).to.include({ verdict: 'inconclusive', testerLatenessMs: 500 })
    }
  })
})
