import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { CONTROL } from '../../support/interfaces/vobc-ci/messages/from-vobc'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { missingRows } from '../helpers/field-rows'
import { campaign, simulated, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:CI').filter(({ sample }) => sample === 'ci')
const bare = { ...sampleProfile('ci'), control: undefined }

describe('a peer that is no CI', () => {
  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`passes no scenario when ${name}, even without the probe`, async () => {
      for (const each of scenarios) {
        const environment = simulatedEnvironment()
        const socket = await environment.network.bind(bare.links['vobc-ci'].address, (bytes, from) => {
          const reply = answer(bytes)
          if (reply) socket.send(reply, from)
        })
        const lane = { environment, profile: bare, trainIndex: 0, shared: false, memory: new Map() }
        const { result } = (await runScenario(each, lane)).record
        expect(withVerdict([result], 'pass', 'error')).to.deep.equal([])
        expect(result.verdict === 'warning' && !each.advisory, each.id).to.equal(false)
      }
    })
  }
})

describe('one CI that stays up for a whole campaign', () => {
  for (const [variant, controlled] of [[], ['minimal'], ['other-line'], [undefined, true]] as [string?, boolean?][]) {
    it(`passes ${controlled ? 'with' : 'without'} bench control: ${variant ?? 'plain'}`, async () => {
      const environment = simulatedEnvironment()
      const profile = { ...sampleProfile('ci', variant), ...(controlled ? {} : { control: undefined }) }
      await startReference(environment, profile, { variant })
      const results = await campaign(environment, profile, scenarios)
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(100)
      for (const reason of withVerdict(results, 'not-run')) expect(reason).to.match(/bench control operation "\w+"/)
    })
  }
})

it('has rows for every field of Table 33, just outside each end of its range', () => {
  expect(missingRows('CI', [CONTROL])).to.deep.equal([])
})

it('fails a count that does not keep time under the 2024 text, and only warns under that of 2018', async () => {
  const seen = async (id: string, variant?: string) =>
    (await simulated(id, { fault: 'sequence-runs-fast', variant })).verdict
  expect(await seen('CI-FRAME-002')).to.equal('fail')
  expect(await seen('CI-FRAME-002', 'minimal')).to.equal('warning')
  expect(await seen('CI-SEQ-009', 'minimal')).to.equal('not-applicable')
})
