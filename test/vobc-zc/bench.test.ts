import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { after, everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import {
  REGISTRATION_RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  ZC_DEREGISTRATION,
} from '../../support/interfaces/vobc-zc/messages/from-zc'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { missingRows } from '../helpers/field-rows'
import { campaign, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:VZC').filter(({ sample }) => sample === 'vobc')

function zcLinkOnly(variant?: string) {
  const profile = sampleProfile('vobc', variant)
  return { ...profile, links: { 'vobc-zc': profile.links['vobc-zc'] } }
}

const bare = { ...zcLinkOnly(), control: undefined }

/** A VOBC speaks first, so a peer that answers at all also calls once a second. */
async function withPeer(answer) {
  const environment = simulatedEnvironment()
  const { address } = bare.links['vobc-zc']
  const send = (bytes?: Buffer) => bytes && socket.send(bytes, address)
  const socket = await environment.network.bind({ host: '127.0.0.1', port: 0 }, (bytes) => send(answer(bytes)))
  everyCycle(environment.clock, 1000, (cycle) => send(answer(Buffer.alloc(41, cycle))))
  return environment
}

it('has rows for every field of Tables 4 to 7, just outside each end of its range', () => {
  const tables = [TRAIN_CONTROL, REGISTRATION_RESPONSE, ZC_DEREGISTRATION, SPECIAL_CONTROL]
  expect(missingRows('VZC', tables)).to.deep.equal([])
})

describe('a peer that is no VOBC', () => {
  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`is found out by one probe when ${name}`, async () => {
      const environment = await withPeer(answer)
      const results = await campaign(environment, bare, scenarios)
      expect(withVerdict(results, 'inconclusive')).to.have.length(scenarios.length)
      expect(environment.clock.nowMs()).to.be.below(20_000)
    })

    it(`passes no scenario when ${name}, even without the probe`, async () => {
      for (const each of scenarios) {
        const environment = await withPeer(answer)
        const lane = { environment, profile: bare, trainIndex: 0, shared: false, memory: new Map() }
        const { result } = (await runScenario(each, lane)).record
        expect(withVerdict([result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }
})

describe('one VOBC that stays up for a whole campaign', () => {
  for (const variant of [undefined, 'other-line']) {
    it(`passes without bench control or reset: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = { ...zcLinkOnly(variant), control: undefined }
      await startReference(environment, profile, { variant })
      const results = await campaign(environment, profile, scenarios)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(190)
      for (const reason of withVerdict(results, 'not-run')) expect(reason).to.match(/bench control operation "\w+"/)
    })
  }

  for (const variant of [undefined, 'shared-connection']) {
    it(`is put back after each scenario by a bench that cannot reset it: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = zcLinkOnly(variant)
      await startReference(environment, profile, { variant })
      // A shared lane is never reset.
      const lane = { environment, profile, trainIndex: 0, shared: true, memory: new Map() }
      const results = []
      for (const each of [...scenarios.filter(({ needs }) => needs.length > 0), scenario('VZC-BRAKE-002')])
        results.push((await runScenario(each, lane)).record.result)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
    })
  }

  it('neither passes nor fails a scenario in which it dies', async () => {
    for (const id of ['VZC-SEQ-001', 'VZC-TIME-001', 'VZC-TIME-002', 'VZC-DEREG-003.01', 'VZC-BRAKE-006']) {
      const environment = simulatedEnvironment()
      const device = await startReference(environment, bare)
      after(environment.clock, 2500, () => device.stop())
      const results = await campaign(environment, bare, [scenario(id)], 1)
      expect(withVerdict(results, 'inconclusive'), id).to.have.length(1)
    }
  })
})

it('says which permitted reaction of the VOBC was seen', async () => {
  const seen = async (id: string) => (await simulated(id, { variant: 'other-line' })).observations.join()
  expect(await seen('VZC-LOST-001')).to.include('was a deregistration')
  expect(await seen('VZC-MA-002')).to.include('before it had passed the obstacle')
})
