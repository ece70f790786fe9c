import { describe, it } from 'node:test'
import { expect } from 'chai'
import { withLink } from '../../support/bench/profile/profile'
import { sampleProfile } from '../../support/reference/samples'
import { chargedWith } from '../../support/report/result'
import { scenario } from '../helpers/scenarios'
import { resultOf, standingsOf } from '../helpers/verdicts'

const clausesOf = (result) => [...new Set(result.findings.flatMap(chargedWith))].map((id) => id.split(':')[1]).sort()

describe('a failure on the ATS–ATS or the cab radio link', () => {
  for (const [id, fault, clauses] of [
    ['ATSATS-CHECK-010.04', 'pads-short-messages', '5.2.2.3.3.a'],
    ['ATSATS-CHECK-012.01', 'takes-undefined-for-permissive', '5.2.2.3.3.a 5.2.3.3.1.invalid'],
    ['ATSATS-TIME-006', 'overlooks-held-frames', '5.2.2.3.3.b.3'],
    ['ATSATS-SKIP-003', 'answers-each-id-once', '5.2.3.3.7'],
    ['ATSATS-CONN-001', 'ignores-standby-neighbour', '5.2.2.2.client'],
    ['ATSATS-CONN-003', 'numbers-networks-apart', '5.2.2.3.2.table1.dual-same'],
    ['ATSATS-DISP-001', 'wrong-line-id', '5.2.3.3.3.table4'],
    ['RADIO-GROUND-003', 'keeps-reported-post', '1.1.3.item4.1'],
    ['RADIO-GROUND-004', 'no-stop-report', '1.1.4.1.row11 1.1.4.2.row10'],
    ['RADIO-ORDER-003', 'no-acknowledgement', '1.1.4.1.row9 1.1.4.2.row8'],
    ['RADIO-ENDS-001', 'keeps-activation', '1.1.4.1.row12 1.1.4.2.row11 G.2.6'],
  ]) {
    it(`counts against ${clauses} when the device ${fault}`, async () => {
      const result = await resultOf(scenario(id), { fault })
      expect(`${result.verdict} ${clausesOf(result).join(' ')}`).to.equal(`fail ${clauses}`)
    })
  }
})

describe('a wide tolerance and a long response time', () => {
  for (const [id, fault] of [
    ['TIME-001', 'times-out-early'],
    ['TIME-001', 'times-out-late'],
    ['OVER-001', 'changes-over-at-once'],
    ['FRAME-006', 'counts-frames-not-cycles'],
    ['FRAME-007', 'receipt-cycle-is-now'],
    ['DISP-001', 'data-every-fifth-cycle'],
    ['SKIP-013.01', 'repeats-every-cycle'],
  ]) {
    it(`do not pass an ATS that ${fault}`, async () => {
      const changes = { toleranceMs: 5000, responseTimeMs: 60_000 }
      const { verdict, reason } = await resultOf(scenario(`ATSATS-${id}`), { fault }, changes)
      expect(verdict, reason).to.be.oneOf(['fail', 'inconclusive'])
    })
  }
})

describe('what the bench or the profile lacks', () => {
  const ats = sampleProfile('ats-ats')
  const { neighbour } = ats.links['ats-ats']

  it('leaves the recovery of the link not run without bench control', async () => {
    const ids = ['002.01', '002.02', '007.01', '007.02'].map((id) => scenario(`ATSATS-TIME-${id}`))
    const results = await Promise.all(ids.map((each) => resultOf(each, {}, { control: undefined })))
    expect(standingsOf(results, ats)['04011.6:5.2.2.3.3.b.2.recovery']).to.equal('not-run')
  })

  it("is a gap where it is the device's standby host, but not the neighbour's", async () => {
    const standingWith = async (id, requirement, changes) => {
      const profile = withLink(ats, 'ats-ats', changes)
      return standingsOf([await resultOf(scenario(id), {}, profile)], profile)[`04011.6:5.2.2.2.${requirement}`]
    }
    expect(await standingWith('ATSATS-CONN-002', 'server', { standby: undefined })).to.equal('gap')
    const changes = { neighbour: { ...neighbour, standby: undefined } }
    expect(await standingWith('ATSATS-CONN-001', 'client', changes)).to.equal('not-run')
  })

  it('leaves the success of ATO messages to a document, however the stand-ins fare', async () => {
    const result = await resultOf(scenario('RADIO-DATA-004'))
    expect([result.verdict, standingsOf([result])['2022-07:1.1.5.2.item4.3']]).to.deep.equal(['pass', 'missing'])
  })
})
