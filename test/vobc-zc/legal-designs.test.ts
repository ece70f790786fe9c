import { describe, it } from 'node:test'
import { expect } from 'chai'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { scenario, simulated } from '../helpers/scenarios'

// The self-check takes "not-applicable" for good enough, and shows each fault with one variant only.

const picky = sampleProfile('vobc', 'picky')

async function resultOf(id: string, profile, deviations = {}) {
  return (await runScenario(scenario(id), await simulatedLane(profile, deviations))).record.result
}

describe('a VOBC that goes on with the next ZC, stops with its service brake and reads its speed high', () => {
  for (const [id, fault] of [
    ['VZC-BRAKE-008', 'ignores-zc-delay'],
    ['VZC-BRAKE-010', 'ignores-zc-delay'],
    ['VZC-MA-005', 'wheels-always-forward'],
    ['VZC-POS-008', 'speed-in-km-per-h'],
  ]) {
    it(`passes ${id}, and fails it with ${fault}`, async () => {
      expect((await simulated(id, { variant: 'picky' })).verdict).to.equal('pass')
      expect((await simulated(id, { variant: 'picky', fault })).verdict).to.equal('fail')
    })
  }
})

describe('a VOBC without an ATO', () => {
  const sample = sampleProfile('vobc')
  const profiles = {
    'vobc.ato': { ...sample, vobc: { ...sample.vobc, ato: false } },
    'onboardAtp.ato': sampleProfile('vobc-atp', 'manual-only'),
  }
  for (const [key, profile] of Object.entries(profiles)) {
    it(`is not asked for AM: ${key}`, async () => {
      const shared = { ...profile, trains: profile.trains.map(({ rearId, ...train }) => train) }
      for (const [id, each] of [
        ['VZC-BRAKE-009', profile],
        ['VZC-TURN-011', profile],
        ['VZC-TURN-010', shared],
      ]) {
        const { verdict, reason } = await resultOf(id, each)
        expect([verdict, reason]).to.deep.equal([
          'not-applicable',
          'the profile declares that no ATO is fitted (an option of 04018.1 5.12)',
        ])
      }
    })
  }

  it('still has to show a hold and the turnback prompts', async () => {
    for (const [id, fault] of [
      ['VATS-SHOW-001', 'shows-no-hold'],
      ['VATS-SHOW-005', 'no-turnback-prompts'],
    ]) {
      expect((await resultOf(id, profiles['vobc.ato'])).verdict).to.equal('pass')
      expect((await resultOf(id, profiles['vobc.ato'], { fault })).verdict).to.equal('fail')
    }
  })
})

describe('a legal value on a bench that cannot take the train to its place', () => {
  for (const id of ['VATS-LEGAL-002.18', 'VZC-LEGAL-001.35']) {
    it(`passes if it is taken, and is not judged if it is dropped: ${id}`, async () => {
      const profile = { ...picky, control: undefined }
      expect((await resultOf(id, profile)).verdict).to.equal('pass')
      const { verdict, reason } = await resultOf(id, profile, { variant: 'picky' })
      expect(verdict).to.equal('not-run')
      expect(reason).to.match(/out of place.*"placeTrain"/)
    })
  }
})

it('commands no destination and no line that the profile has not given', async () => {
  const profile = { ...picky, vobc: { ...picky.vobc, destinations: [] } }
  expect((await resultOf('VATS-STATUS-004', profile, { variant: 'picky' })).verdict).to.equal('pass')
  const { verdict, reason } = await resultOf('VATS-STATUS-008', profile, { variant: 'picky' })
  expect(verdict).to.equal('not-run')
  expect(reason).to.include('"vobc.destinations"')
})

it('sends no value of a function that the project does without', async () => {
  const profile = { ...picky, ats: { ...picky.ats, without: ['hold'] } }
  expect((await resultOf('VATS-LEGAL-002.12', profile)).verdict).to.equal('not-run')
  expect((await resultOf('VATS-LEGAL-011.18', profile)).verdict).to.equal('pass')
})

it('demands door commands at CBTC level, and only there', async () => {
  const { 'vobc-zc': zc, ...links } = picky.links
  expect((await resultOf('VCI-DOOR-003', { ...picky, links }, { variant: 'picky' })).verdict).to.equal('not-run')
  expect((await resultOf('VCI-DOOR-003', { ...picky, links })).verdict).to.equal('pass')
  expect((await simulated('VCI-DOOR-003', { variant: 'picky', fault: 'ci-no-door-commands' })).verdict).to.equal('fail')
})

it('counts zero speed from a reading that is low, but still wants its 2 s', async () => {
  const deviations = { variant: 'locates-at-balises', fault: 'zero-speed-at-once' }
  expect((await simulated('VZC-ATP-DOOR-002', deviations)).verdict).to.equal('fail')
})
