import { describe, it } from 'node:test'
import { expect } from 'chai'
import { withLink } from '../../support/bench/profile/profile'
import { sampleProfile } from '../../support/reference/samples'
import { chargedWith } from '../../support/report/result'
import { scenario } from '../helpers/scenarios'
import { resultOf, standingsOf } from '../helpers/verdicts'

const clausesOf = (result) => [...new Set(result.findings.flatMap(chargedWith))].map((id) => id.split(':')[1]).sort()

describe('a fault on the VOBC–ATS or the VOBC–CI link', () => {
  for (const [id, fault, expected] of [
    ['ATS-ILLEGAL-023', 'accepts-incomplete-packets', 'fail 6.1.3.3.a.2'],
    ['CI-ILLEGAL-010', 'accepts-empty-packets', 'fail 7.1.3.3.a.2'],
    ['CI-LINK-006.01', 'refuses-period-300', 'fail 7.3.2.1.period'],
    ['VATS-EQUIP-003', 'daily-check-too-short', 'fail 6.3.2.3.4.table26'],
    ['VCI-OVERLAP-004', 'ci-early-release-binds-nothing', 'fail 7.3.2.2.2.table33.note-2'],
    ['VCI-OVERLAP-006.01', 'ci-undefined-aspect-is-permissive', 'fail 7.1.2 7.2.2.d 7.3.2.2.2.table33.note-2'],
    ['VCI-OVERLAP-006.01', 'accepts-illegal-signal-aspect', 'pass'],
  ]) {
    it(`is "${expected}" in ${id} when the device ${fault}`, async () => {
      const result = await resultOf(scenario(id), { fault })
      expect([result.verdict, ...clausesOf(result)].join(' ')).to.equal(expected)
    })
  }

  it('is only a warning where a CI declares and keeps a period below that of the trains', async () => {
    const profile = withLink(sampleProfile('ci'), 'vobc-ci', { periodMs: 200 })
    const { verdict, reason } = await resultOf(scenario('CI-LINK-005'), { fault: 'period-too-short' }, profile)
    expect(verdict, reason).to.equal('warning')
  })
})

describe('a wide tolerance and a long response time', () => {
  for (const [id, fault] of [
    ['ATS-CMD-008', 'clears-status-early'],
    ['ATS-CMD-008', 'keeps-stale-status'],
    ['CI-LINK-005', 'period-too-short'],
    ['CI-DEREG-004', 'replies-for-ever'],
    ['VCI-LINK-003', 'ci-period-too-short'],
    ['VCI-DEREG-003', 'ci-asks-for-ever'],
    ['CI-DEREG-003', 'replies-once'],
    ['VCI-TURN-002', 'ci-new-end-does-not-wait'],
    ['VCI-TURN-003', 'ci-new-end-does-not-wait'],
    ['VATS-TURN-004', 'ats-told-of-ar-end-early'],
  ]) {
    it(`do not pass a device that ${fault}`, async () => {
      const { verdict, reason } = await resultOf(scenario(id), { fault }, { toleranceMs: 5000, responseTimeMs: 60_000 })
      expect(verdict, reason).to.be.oneOf(['fail', 'warning', 'inconclusive'])
    })
  }
})

describe('an ATS without holds and skips', () => {
  it('has a gap at the clauses that demand them', async () => {
    const sample = sampleProfile('ats')
    const ats = { ...sample.ats, without: ['hold', 'skip'] }
    const results = await Promise.all(['ATS-HOLD-004', 'ATS-TRIP-005'].map((id) => resultOf(scenario(id), {}, { ats })))
    expect(standingsOf(results, { ...sample, ats })).to.include({
      '04011.2:6.3.2.2.2.table19.note-c.1': 'gap',
      '04011.2:6.3.2.2.2.table19.skip-platform': 'gap',
    })
  })
})
