import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { STATUS } from '../../support/interfaces/vobc-ci/messages/from-ci'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { missingRows } from '../helpers/field-rows'
import { campaign, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:VCI')

function withLinks(variant: string | undefined, ...names: string[]) {
  const profile = sampleProfile('vobc', variant)
  return { ...profile, links: Object.fromEntries(names.map((name) => [name, profile.links[name]])) }
}

it('has rows for every field of Table 39, just outside each end of its range', () => {
  expect(missingRows('VCI', [STATUS])).to.deep.equal([])
})

describe('a peer that is no VOBC, on a bench that does all it is told', () => {
  const profile = withLinks(undefined, 'vobc-ci')
  const { address } = profile.links['vobc-ci']
  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`passes no scenario when ${name}, even without the probe`, async () => {
      for (const each of scenarios) {
        const environment = simulatedEnvironment()
        const send = (bytes?: Buffer) => bytes && socket.send(bytes, address)
        const socket = await environment.network.bind({ host: '127.0.0.1', port: 0 }, (bytes) => send(answer(bytes)))
        everyCycle(environment.clock, 1000, (cycle) => send(answer(Buffer.alloc(37, cycle))))
        await startReference(environment, { ...profile, links: {} })
        const lane = { environment, profile, trainIndex: 0, shared: false, memory: new Map() }
        const { result } = (await runScenario(each, lane)).record
        expect(withVerdict([result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }
})

describe('one VOBC that stays up for a whole campaign', () => {
  for (const variant of [undefined, 'other-line', 'opens-with-control']) {
    it(`passes without bench control or reset: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = { ...withLinks(variant, 'vobc-zc', 'vobc-ci'), control: undefined }
      await startReference(environment, profile, { variant })
      const results = await campaign(environment, profile, scenarios)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(60)
    })
  }

  it('passes with bench control that is never used to reset it', async () => {
    const environment = simulatedEnvironment()
    const profile = withLinks(undefined, 'vobc-zc', 'vobc-ci')
    await startReference(environment, profile)
    const lane = { environment, profile, trainIndex: 0, shared: true, memory: new Map() }
    const results = []
    for (const each of scenarios) results.push((await runScenario(each, lane)).record.result)
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
  })
})
