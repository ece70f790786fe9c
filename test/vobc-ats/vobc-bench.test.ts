import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { ATO_COMMAND, HEARTBEAT } from '../../support/interfaces/vobc-ats/messages/from-ats'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { missingRows } from '../helpers/field-rows'
import { scenario, simulated, withVerdict } from '../helpers/scenarios'
import { BAD, firstRowsOf, verdictsAfterDeath, withoutReset } from './campaigns'

const scenarios = firstRowsOf('VATS', 'vobc')
const staged = scenarios.filter(({ needs }) => needs.length > 0 && !needs.includes('reset'))

function withLinks(names: string[], variant?: string) {
  const profile = sampleProfile('vobc', variant)
  return { ...profile, links: Object.fromEntries(names.map((name) => [name, profile.links[name]])) }
}

const bare = { ...withLinks(['vobc-ats']), control: undefined }

describe('the VATS suite', () => {
  it('has rows for every field that an ATS sends, just outside each end of its range', () => {
    expect(missingRows('VATS', [HEARTBEAT, ATO_COMMAND])).to.deep.equal([])
  })

  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`passes nothing of a caller that is ${name}, even without the probe`, async () => {
      for (const each of scenarios) {
        const environment = simulatedEnvironment()
        const reply = (heard: Buffer) =>
          [answer(heard)].forEach((bytes) => bytes && socket.send(bytes, bare.links['vobc-ats'].address))
        const socket = await environment.network.bind({ host: '127.0.0.1', port: 0 }, reply)
        everyCycle(environment.clock, 500, (cycle) => reply(Buffer.alloc(60, cycle)))
        const { record } = await runScenario(each, {
          environment,
          profile: bare,
          trainIndex: 0,
          shared: false,
          memory: new Map(),
        })
        expect(withVerdict([record.result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }

  it('passes a VOBC of another line that stays up throughout, without bench control', async () => {
    const profile = { ...withLinks(['vobc-zc', 'vobc-ats'], 'other-line'), control: undefined }
    const results = await withoutReset(profile, scenarios, 'other-line')
    expect(withVerdict(results, ...BAD)).to.deep.equal([])
    expect(withVerdict(results, 'pass').length).to.be.above(40)
    for (const reason of withVerdict(results, 'not-run')) expect(reason).to.include('bench control operation')
  })

  for (const [links, variant] of [
    [['vobc-ats'], 'shared-connection'],
    [['vobc-zc', 'vobc-ats'], undefined],
  ]) {
    it(`puts the train back on a bench that cannot reset: ${links}`, async () => {
      // That one needs an authority.
      const possible = staged.filter(({ id }) => id !== 'VATS-INFO-014' || links.includes('vobc-zc'))
      const results = await withoutReset(
        withLinks(links, variant),
        [...possible, scenario('VATS-INFO-004.01')],
        variant,
      )
      expect(withVerdict(results, ...BAD, 'not-run')).to.deep.equal([])
    })
  }

  it('neither passes nor fails a VOBC that dies', async () => {
    const ids = ['VATS-SEQ-001', 'VATS-TIME-001', 'VATS-TIME-002', 'VATS-INFO-002', 'VATS-ILLEGAL-001.01']
    expect(await verdictsAfterDeath(bare, ids)).to.deep.equal(ids.map(() => 'inconclusive'))
  })

  it('blames a VOBC that keeps a lost link for that alone, not for the packets that it did discard', async () => {
    const verdictOf = async (id: string) => (await simulated(id, { fault: 'times-out-late' })).verdict
    expect([await verdictOf('VATS-TIME-002'), await verdictOf('VATS-ILLEGAL-001.01')]).to.deep.equal(['fail', 'pass'])
  })

  for (const suite of ['VATS', 'VCI']) {
    it(`does not fail a VOBC that keeps its echo, nor pass its unseen timeout: ${suite}`, async () => {
      const profile = { ...withLinks(['vobc-ats', 'vobc-ci']), control: undefined }
      const ids = ['SEQ-001', 'TIME-002', 'FRAME-011.01', 'TIME-004', 'SEQ-008', 'FRAME-016']
      const results = await withoutReset(
        profile,
        ids.map((id) => scenario(`${suite}-${id}`)),
        'keeps-echo',
      )
      expect(results.map(({ verdict }) => verdict)).to.deep.equal(['pass', 'not-run', 'pass', 'pass', 'pass', 'pass'])
      const lax = await simulated(`${suite}-SEQ-001`, { variant: 'keeps-echo', fault: 'accepts-duplicates' })
      expect(lax.verdict).to.equal('fail')
    })
  }

  it('does not take the echo of dropped packets for a new link', async () => {
    const { verdict } = await simulated('VATS-TIME-004', { variant: 'timeout-9s', fault: 'locks-out-after-timeout' })
    expect(verdict).to.equal('fail')
  })

  it('only warns a VOBC that keeps an invalid time, or leaves its ATS early', async () => {
    const invalid = await simulated('VATS-ILLEGAL-012.04', { fault: 'accepts-illegal-month' })
    const early = await simulated('VATS-HAND-001', { fault: 'leaves-ats-with-front' })
    expect([invalid.verdict, early.verdict]).to.deep.equal(['warning', 'warning'])
  })
})
