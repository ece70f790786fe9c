import { describe, it } from 'node:test'
import { expect } from 'chai'
import { isClean, selfCheck } from '../../support/campaign/selfcheck'
import { builtInCatalogue } from '../../support/report/catalogue'
import { tagged } from '../helpers/scenarios'
import { resultOf, standingsOf, written } from '../helpers/verdicts'

const [A, B, C] = ['04011.2:5.4.2.1.cyclic', '04011.2:5.1.4.a', '04011.2:5.1.3.2.table1']
const SHOULD = [...builtInCatalogue().requirements.values()].find(
  ({ level, roles, method }) => level === 'should' && roles.includes('zc') && method === 'test',
).id
const [LINK, HOLDS, FAILS] = [
  'Given a working link',
  'Then the ZC sends a "movement authority"',
  'Then the ZC sends nothing',
]

async function standings(tags: string, steps: string[], ids: string[]) {
  const result = await resultOf(written(`@role:zc ${tags}`, LINK, ...steps))
  const all = standingsOf([result])
  return [result.verdict, ...ids.map((id) => all[id])].join(' ')
}

describe('a failed check', () => {
  it('counts against every requirement that its scenario cites', async () => {
    expect(await standings(`@req:${A} @req:${B}`, [FAILS], [A, B])).to.equal('fail fail fail')
  })

  it('counts only against those of its heading, which cites them too', async () => {
    const steps = [HOLDS, `And under ${B}, ${C}:`, FAILS]
    expect(await standings(`@req:${A}`, steps, [A, B, C])).to.equal('fail inconclusive fail fail')
  })

  it('counts, above the first heading, against those that no heading names', async () => {
    const steps = [FAILS, `And under ${B}:`, HOLDS]
    expect(await standings(`@req:${B} @req:${A}`, steps, [A, B])).to.equal('fail fail inconclusive')
  })

  it('is only a warning for a "should", beside a "shall" too', async () => {
    expect(await standings(`@req:${A} @req:${SHOULD}`, [FAILS], [A, SHOULD])).to.equal('fail fail warning')
    expect(await standings(`@req:${A}`, [HOLDS, `And under ${SHOULD}:`, FAILS], [A, SHOULD])).to.equal(
      'warning pass warning',
    )
  })

  it('does not pass a requirement whose own check it kept from running', async () => {
    const steps = [`Then under ${SHOULD}:`, FAILS, `And under ${A}:`, HOLDS]
    expect(await standings(`@req:${A}`, steps, [A])).to.equal('warning inconclusive')
  })

  it('does not pass a requirement that it was to show as well', async () => {
    expect(await standings(`@req:${SHOULD} @req:${A}`, [FAILS], [A])).to.equal('warning inconclusive')
  })
})

describe('a heading', () => {
  for (const [steps, cause] of [
    [[`Then under ${B}:`], 'needs a Then step'],
    [[HOLDS, `And under ${B}:`], `${B} is cited, but no Then step stands under it`],
    [['Then under 04011.2:5.1.4.z:', HOLDS], 'unknown requirement "04011.2:5.1.4.z"'],
    [['Then under no-such-rule:', HOLDS], 'no requirement states the rule'],
  ]) {
    it(`is refused: ${cause}`, () => expect(() => written(`@req:${A}`, LINK, ...steps)).to.throw(cause))
  }
})

it('selfcheck names a requirement that no fault is charged to', async () => {
  const id = '04011.2:5.4.2.1.table4.note-b.1'
  const own = tagged(`@req:${id} and @role:zc and (@situation or not @situation)`)
  const check = await selfCheck(
    own.map((each) => ({
      ...each,
      charges: each.steps.map(() => [B]),
      requirements: [builtInCatalogue().requirements.get(B)],
      faults: [],
    })),
    false,
  )
  expect(check.neverBroken).to.deep.include({ requirement: id, role: 'zc' })
  expect(isClean({ ...check, neverFailed: [] })).to.equal(false)
})
