import { describe, it } from 'node:test'
import { expect } from 'chai'
import { sampleProfile } from '../../support/reference/samples'
import { scenario } from '../helpers/scenarios'
import { resultOf, standingsOf } from '../helpers/verdicts'

const ATP = '04018.1:'
const TABLE_10 = '04011.2:5.4.3.1.table10'

const judged = (id: string, deviations = {}, changes = {}) => resultOf(scenario(id), deviations, changes)

/** The requirements that read "fail" after this result alone. */
const brokenBy = (result) => Object.entries(standingsOf([result])).flatMap(([id, is]) => (is === 'fail' ? id : []))

describe('a failure is charged to the clauses that it breaks', () => {
  for (const [id, fault, broken, spared] of [
    ['PLATFORM-002.01', 'brakes-only-once-moving', ['8.14.1.a'], ['8.15.2.onboard']],
    ['PLATFORM-002.02', 'brakes-only-once-moving', ['8.15.2.onboard'], ['8.14.1.a']],
    ['PLATFORM-001.02', 'ignores-esb', ['8.15.2.onboard', '8.7.9'], ['8.14.1.a']],
    ['MA-001', 'ignores-end-of-authority', ['8.5.2.g', '8.2.4', '8.2.1'], []],
    ['SPEED-004.03', 'ignores-platform-limit', ['8.5.3', '8.5.2.e', '8.2.4'], ['8.5.2.a']],
    ['MA-005', 'late-brake', ['8.4.4', '7.5.1.b'], []],
    ['FAIL-001', 'late-brake', ['7.5.1.c'], ['8.9.1', '9.1.4.table1', '9.1.6.table3.emergency-brake']],
    ['DOOR-001', 'never-enables-doors', ['9.1.6.table3'], ['8.12.1']],
    ['TURN-002', 'turnback-lamp-not-reported', ['9.4.3.table9.turnback'], ['5.14.onboard']],
  ] as const) {
    it(`${fault} in ${id}`, async () => {
      const result = await judged(`VZC-ATP-${id}`, { fault })
      expect(result.verdict).to.equal('fail')
      expect(brokenBy(result)).to.include.members(broken.map((clause) => ATP + clause))
      for (const clause of spared) expect(brokenBy(result)).not.to.include(ATP + clause)
    })
  }

  it('and not to the announcement of the exit, where the train does not take up a permission', async () => {
    expect((await judged('VZC-ATP-EXIT-001', { fault: 'no-way-back-to-rm' })).verdict).to.equal('pass')
  })
})

describe('a profile moves no figure of the standard', () => {
  const { onboardAtp } = sampleProfile('vobc-atp')
  for (const id of ['VZC-ATP-MA-005', 'VZC-ATP-BRAKE-001', 'VZC-ATP-FAIL-001']) {
    it(`${id}: a brake that is 1.5 s late does not pass with a tolerance of 2 s`, async () => {
      expect((await judged(id, { fault: 'late-brake' }, { toleranceMs: 2000 })).verdict).to.equal('inconclusive')
      expect((await judged(id, {}, { toleranceMs: 2000 })).verdict).to.equal('pass')
    })
  }

  it('nor with 2 s to detect a failure', async () => {
    const changes = { onboardAtp: { ...onboardAtp, detectionTimeMs: 2000 } }
    expect((await judged('VZC-ATP-FAIL-001', { fault: 'late-brake' }, changes)).verdict).to.equal('inconclusive')
  })

  for (const [id, fault] of [
    ['VZC-MA-002', 'brakes-late-at-obstacle'],
    ['VZC-BRAKE-001', 'no-brake-without-authority'],
    ['VZC-BRAKE-008', 'ignores-zc-delay'],
    ['VZC-TURN-009.01', 'leaves-ar-early'],
    ['VZC-DEREG-003.01', 'deregistration-never-ends'],
    ['VZC-ATP-DOOR-002', 'zero-speed-at-once'],
  ]) {
    it(`${id}: ${fault} does not pass with a long tolerance or response time`, async () => {
      for (const changes of [{ toleranceMs: 5000 }, { responseTimeMs: 60_000 }])
        expect((await judged(id, { fault }, changes)).verdict).to.be.oneOf(['fail', 'inconclusive'])
    })
  }
})

it('judges RM, CM and the inputs of a VOBC without an ATO, and shows its unattended turnback as a gap', async () => {
  const ids = ['MODE-004', 'MODE-007.01', 'MODE-007.02', 'INPUT-001.01', 'INPUT-001.02', 'TURN-002']
  const results = []
  for (const id of ids) results.push(await judged(`VZC-ATP-${id}`, { variant: 'manual-only' }))
  expect(standingsOf(results)).to.include({
    [`${ATP}5.14.onboard`]: 'gap',
    [`${ATP}8.17.1`]: 'pass',
    [`${ATP}9.1.4.table1`]: 'pass',
    [`${ATP}9.1.4.table1.ato`]: 'not-applicable',
    [`${ATP}9.1.4.table1.turnback`]: 'gap',
  })
})

it('warns of a code that Table 4 only leaves unlisted, unless it is taken for the permissive one', async () => {
  const fault = 'accepts-illegal-emergency-brake-command'
  expect((await judged('VZC-ILLEGAL-001.31', { fault })).verdict).to.equal('warning')
  expect((await judged('VZC-BRAKE-011.01', { fault })).verdict).to.equal('fail')
  expect((await judged('VZC-ILLEGAL-001.19', { fault: 'accepts-illegal-psd-state' })).verdict).to.equal('fail')
  expect((await judged('VZC-ILLEGAL-001.34', { variant: 'shared-connection' })).verdict).to.equal('not-applicable')
})

it('warns of overlap release at an open signal, and fails a train that enters the overlap meanwhile', async () => {
  const fault = 'releases-overlap-at-open-signal'
  expect((await judged('VZC-OVERLAP-002.01', { fault })).verdict).to.equal('warning')
  expect((await judged('VZC-OVERLAP-004', { fault })).verdict).to.equal('pass')
  const result = await judged('VZC-OVERLAP-004', { fault: 'runs-on-with-release-allowed' })
  expect(brokenBy(result)).to.deep.equal([`${TABLE_10}.note-e.1`])
})

it('fails a VOBC that never recovers from the reaction of a ZC', async () => {
  const result = await judged('VZC-LOST-003.01', { fault: 'never-calls-again' })
  expect(brokenBy(result)).to.deep.equal([`${TABLE_10}.note-a.4.vobc`])
})
