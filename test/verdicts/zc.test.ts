import { describe, it } from 'node:test'
import { expect } from 'chai'
import { withLink } from '../../support/bench/profile/profile'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import { scenario } from '../helpers/scenarios'
import { resultOf, standingsOf } from '../helpers/verdicts'

const sample = sampleProfile('zc')
const run = (id: string, fault?: string, changes = {}) => resultOf(scenario(id), { fault }, changes)
const broken = ({ findings }) => [
  ...new Set(findings.flatMap(({ verdict, breaks }) => (verdict === 'fail' ? breaks : []))),
]

describe('a faulty ZC', () => {
  for (const [id, fault, clauses] of [
    ['ZC-ATP-TIME-001', 'slow-to-act', ['04018.1:7.5.1.a.wayside']],
    ['ZC-ATP-TIME-004', 'very-slow', ['04018.1:A.1.downlink-delay', '04018.1:8.15.2.wayside']],
    ['ZC-ATP-TIME-005', 'very-slow', ['04018.1:A.1.uplink-delay']],
    [
      'ZC-ATP-SEP-004',
      'ignores-overhang',
      ['04018.1:8.7.6.b', '04018.1:8.4.1.d', '04018.1:8.7.1', '04018.1:5.1.wayside'],
    ],
    [
      'ZC-TURN-002',
      'changes-ends-anywhere',
      ['04011.2:5.5.1.c', '04018.1:8.4.1.b', '04018.1:8.7.2', '04018.1:9.5.3.table11'],
    ],
    ['ZC-TURN-003.01', 'authority-to-both-ends', ['04011.2:5.5.2.c']],
    ['ZC-TURN-003.16', 'authority-to-both-ends', ['04011.2:5.5.2.c']],
    ['ZC-TURN-004', 'brakes-idle-end', ['04011.2:5.5.2.c.2', '04011.2:5.4.2.4.note-3']],
    ['ZC-FRAME-001', 'wrong-data-version', ['04011.2:5.1.3.2.table1']],
    ['ZC-TIME-002', 'times-out-early', ['04011.2:5.1.3.3.b.3', '04011.2:5.1.3.3.b']],
  ] as const) {
    it(`that has ${fault} fails ${id}, under its clauses and no others`, async () => {
      expect(broken(await run(id, fault))).to.have.members([...clauses])
    })
  }

  for (const [id, fault] of [
    ['ZC-TURN-003.02', 'authority-to-both-ends'],
    ['ZC-ATP-TIME-002', 'slow-to-act'],
    ['ZC-FRAME-016', 'rejects-city-frame'],
  ]) {
    it(`that has ${fault} is only warned in ${id}, where a reading permits it`, async () => {
      expect((await run(id, fault)).verdict).to.equal('warning')
    })
  }

  it('fails for dropping the city frame that its profile declares', async () => {
    const profile = withLink(sample, 'vobc-zc', { cityFrame: Buffer.of(1, 2) })
    expect((await run('ZC-FRAME-016', 'rejects-city-frame', profile)).verdict).to.equal('fail')
  })

  for (const [rssp2, verdict] of [
    [{}, 'warning'],
    [{ alarmState: 20 }, 'fail'],
    [{ defence: 'tts', maxAge: '2s' }, 'fail'],
  ]) {
    it(`earns a ${verdict} for late RSSP-II frames with ${JSON.stringify(rssp2)}`, async () => {
      const profile = carriedBy(sample, { layer: 'rssp-2', 'rssp-2': rssp2 })
      expect((await run('ZC-SAFE-011.03', 'ignores-safety-delay', profile)).verdict).to.equal(verdict)
    })
  }

  it('is not charged with taking illegal packets because its timeout is late', async () => {
    expect((await run('ZC-ILLEGAL-001.01', 'times-out-late')).verdict).to.equal('inconclusive')
  })
})

describe('the profile of a ZC', () => {
  for (const changes of [{ toleranceMs: 5000 }, { responseTimeMs: 60_000 }]) {
    for (const [id, fault] of [
      ['ZC-ATP-TIME-001', 'slow-to-act'],
      ['ZC-ATP-TIME-004', 'very-slow'],
      ['ZC-GUARANTEE-004', 'slow-to-unlock'],
      ['ZC-TIME-001', 'times-out-early'],
      ['ZC-TIME-002', 'times-out-late'],
      ['ZC-TIME-003', 'allows-too-much-delay'],
      ['ZC-TIME-005', 'times-out-after-11s'],
      ['ZC-SEQ-008', 'echo-frozen'],
      ['ZC-SEQ-009', 'sequence-runs-fast'],
      ['ZC-SEQ-010', 'receipt-cycle-too-early'],
    ]) {
      it(`does not get ${fault} through ${id} with ${JSON.stringify(changes)}`, async () => {
        expect((await run(id, fault, changes)).verdict).to.be.oneOf(['fail', 'inconclusive'])
      })
    }
  }

  it('cannot declare turnback away', async () => {
    const zc = { ...sample.zc, turnback: [] }
    const results = [await run('ZC-TURN-001', undefined, { zc }), await run('ZC-TURN-004', undefined, { zc })]
    const standings = standingsOf(results)
    for (const id of ['04011.2:5.5.1.c', '04011.2:5.5.2.c', '04018.1:5.6.wayside', '04018.1:8.19.1.wayside'])
      expect(standings[id], id).to.equal('gap')
  })

  it('may have only one way of turning back', async () => {
    const zc = { ...sample.zc, turnback: ['shared'] }
    const { verdict, reason } = await run('ZC-TURN-004', undefined, { zc })
    expect(verdict).to.equal('not-applicable')
    expect(reason).to.include('an option of 04011.2 5.5')
  })

  it('may do without a function that Table 4 offers', async () => {
    const { verdict, reason } = await run('ZC-GUARANTEE-004', undefined, { zc: { ...sample.zc, stopGuarantee: false } })
    expect(verdict).to.equal('not-applicable')
    expect(reason).to.include('Table 4')
  })
})

it('passes unattended turnback only in part, on its button', async () => {
  expect(standingsOf([await run('ZC-PLATFORM-006')])['04018.1:5.14.wayside']).to.equal('pass-in-part')
})
