import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { readScenarios } from '../../support/campaign/scenarios'
import { builtInCatalogue } from '../../support/report/catalogue'
import { scratchFolder } from '../helpers/files'
import { scenario, simulated } from '../helpers/scenarios'

const FEATURE = `@role:zc @req:04011.2:5.1.4.a
Feature: Own
  Rule: first
    @id:X-1 @fault:one @tour
    Scenario Outline: Left
      Given a link
      Then the left door is not the right one
        | side | left |
      Examples:
        | case |
        | 01   |
        | 02   |
  Rule: second
    @id:X-2
    Scenario: Plain
      Given a link
      Then all is well
`
const common = 'en: in it, zh: 其中, for: "@role:zc"'
const SITUATIONS = `
- { id: late, dimension: phase, ${common}, after: a link, steps: [time passes] }
- { id: early, dimension: phase, ${common}, steps: [nothing passes], faults: { X-1.02: [two] } }
- { id: right, dimension: side, ${common}, swap: { left: right, right: left } }
`

function read(situations = SITUATIONS, breadth?: string) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'own.feature'), FEATURE)
  writeFileSync(join(folder, 'situations.yaml'), situations)
  return readScenarios([folder], builtInCatalogue(), breadth).filter((each) => each.situations)
}

describe('situations', () => {
  it('cover every rule in each of them, and each pair from two dimensions', () => {
    expect(read().map(({ id }) => id.replace(/\.0\d(_\w+_)/, '$1'))).to.have.members([
      ...['X-1.01_late', 'X-2_late', 'X-1.02_early', 'X-2_early', 'X-1.01_right'],
      ...['X-1_late_right', 'X-1_early_right'],
    ])
  })

  it('give the whole product when asked, which holds the default', () => {
    const all = read(SITUATIONS, 'all').map(({ id }) => id)
    expect(all)
      .to.have.length(2 * 5 + 2)
      .and.include.members(read().map(({ id }) => id))
  })

  it('change the steps that Cucumber runs, and keep the requirements', () => {
    const { steps, pickle, charges, tags, faults } = read(SITUATIONS, 'all').find(
      ({ id }) => id === 'X-1.01_late_right',
    )
    const texts = ['a link', 'time passes', 'the right door is not the left one']
    expect([steps, pickle.steps].map((all) => all.map(({ text }) => text))).to.deep.equal([texts, texts])
    expect([steps[2].rows[0][1], pickle.steps[2].argument.dataTable.rows[0].cells[1].value]).to.deep.equal([
      'right',
      'right',
    ])
    expect([charges[2], faults]).to.deep.equal([['04011.2:5.1.4.a'], ['one']])
    expect(tags).to.include('@situation:late').and.not.include.members(['@tour']).and.not.include('@id:X-1')
  })

  for (const [written, cause] of [
    [
      `- { id: a, dimension: d, ${common}, after: a lnik, steps: [x] }`,
      'situations.yaml: the situation a suits no scenario',
    ],
    [`- { id: a, dimension: d, ${common}, steps: [x], faults: { X-3: [y] } }`, 'suits no scenario X-3'],
    [`- { id: a, dimension: d, ${common} }`, 'or it changes nothing'],
    [`- { id: a, dimension: d, en: a, zh: a, for: "@a and", steps: [x] }`, 'situations.yaml:1: [0].for'],
  ]) {
    it(`are refused: ${cause}`, () => expect(() => read(written)).to.throw(cause))
  }

  it('catch what the scenario as written lets through, and say where', async () => {
    const fault = { fault: 'accepts-duplicates-on-later-links' }
    const [plain, later] = [await simulated('ZC-SEQ-001', fault), await simulated('ZC-SEQ-001_after-timeout', fault)]
    expect([plain.verdict, later.verdict]).to.deep.equal(['pass', 'fail'])
    expect(later.title).to.equal(`${scenario('ZC-SEQ-001').title} (on a new link after a timeout)`)
    expect(later.requirements).to.deep.equal(plain.requirements)
  })
})
