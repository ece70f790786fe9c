import { describe, it } from 'node:test'
import { expect } from 'chai'
import { builtInCatalogue, clauseOf, isUnder } from '../../support/report/catalogue'
import { scenario } from '../helpers/scenarios'

const requirements = [...builtInCatalogue().requirements.values()]

/** How many numbered clauses each heading has; 0 where the heading is itself the clause. */
// prettier-ignore
const CLAUSES = {
  '5': 17, '6': 6, '7.1': 4, '7.2': 4, '7.3': 4, '7.4': 0, '7.5': 2, '8.1': 8, '8.2': 6, '8.3': 4, '8.4': 6, '8.5': 3,
  '8.6': 3, '8.7': 10, '8.8': 0, '8.9': 2, '8.10': 7, '8.11': 3, '8.12': 2, '8.13': 4, '8.14': 3, '8.15': 2, '8.16': 2,
  '8.17': 4, '8.18': 5, '8.19': 5, '8.20': 4, '9.1': 10, '9.2': 4, '9.3': 4, '9.4': 4, '9.5': 4, '9.6': 4, '10.1': 3,
  '10.2': 0, '10.3': 3, '11.1': 2, '11.2': 0, 'A.1': 0,
}

describe('the catalogue of T/CAMET 04018.1', () => {
  it('has every numbered clause of chapters 5 to 11, and Table A.1', () => {
    const expected = Object.entries(CLAUSES).flatMap(([heading, count]) =>
      count === 0 ? [heading] : Array.from({ length: count }, (_, index) => `${heading}.${index + 1}`),
    )
    const listed = requirements.filter(({ id }) => isUnder(id, '04018.1')).map(({ id }) => clauseOf(id).slice(8))
    expect([...new Set(listed)]).to.have.members(expected)
  })

  it('names only known clauses under seenIn', () => {
    const named = requirements.flatMap(({ seenIn }) => seenIn)
    expect(named.filter((clause) => !requirements.some(({ id }) => isUnder(id, clause)))).to.deep.equal([])
  })

  it("adds what a scenario sees after its own requirements, for its role's only", () => {
    const ids = scenario('ZC-PLATFORM-003').requirements.map(({ id }) => id)
    expect(ids[0]).to.equal('04011.2:5.4.2.1.table4.esb')
    expect(ids).to.include.members(['04018.1:8.15.1', '04018.1:8.4.1.f', '04018.1:9.5.3.table11'])
    expect(ids).not.to.include('04018.1:8.15.2.onboard')
  })
})
