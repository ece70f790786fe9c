import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { allOperations } from '../../support/bench/control/operations'
import { coverage } from '../../support/campaign/coverage'
import { builtInScenarios, readScenarios } from '../../support/campaign/scenarios'
import { matchStep } from '../../support/campaign/cucumber/library'
import { filesUnder, PACKAGE_ROOT } from '../../support/common/package-files'
import { builtInCatalogue, clauseOf, isUnder } from '../../support/report/catalogue'
import { allSuites } from '../../support/tester/suite'
import { POSITION_REPORT, REGISTRATION_REQUEST } from '../../support/interfaces/vobc-zc/messages/from-vobc'
import { missingRows } from '../helpers/field-rows'
import { scratchFile } from '../helpers/files'

const catalogue = builtInCatalogue()
const source = ['support', 'steps']
  .flatMap((folder) => filesUnder(join(PACKAGE_ROOT, folder), (name) => name.endsWith('.ts')))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n')

describe('the catalogue and the features', () => {
  it('has a scenario for every requirement that is to be tested, for each role that has a suite', () => {
    const untested = coverage(catalogue, builtInScenarios()).flatMap(({ requirement, untestedRoles }) =>
      untestedRoles
        .filter((role) => allSuites().some((suite) => suite.role === role && suite.interface === requirement.interface))
        .map((role) => `${requirement.id} (${role})`),
    )
    expect(untested).to.deep.equal([])
  })

  it('refuses a scenario that cites an unknown requirement', () => {
    const file = scratchFile(
      'a.feature',
      'Feature: F\n@id:X-1 @req:04011.2:5.1.4.z\nScenario: S\nThen a working link\n',
    )
    expect(() => readScenarios([dirname(file)], catalogue)).to.throw(`${file}:3: unknown requirement "04011.2:5.1.4.z"`)
  })

  it('defines every step exactly once', () => {
    for (const { steps } of builtInScenarios())
      for (const { text } of steps) expect(() => matchStep(text)).not.to.throw()
  })

  it('needs only operations that the protocol has', () => {
    const needed = builtInScenarios().flatMap(({ needs }) => needs)
    expect(allOperations().map(({ name }) => name)).to.include.members(needed)
  })

  it('knows every requirement and interpretation that the code names', () => {
    const named = (pattern: RegExp) => [...source.matchAll(pattern)].map(([, id]) => id)
    const ids = [...catalogue.requirements.keys()]
    expect(
      named(/'((?:040\d\d\.\d|2022-07):[^']+)'/g).filter((id) => !ids.some((known) => isUnder(known, id))),
    ).to.deep.equal([])
    expect(named(/interpretation: '([\w-]+)'/g).filter((id) => !catalogue.interpretations.has(id))).to.deep.equal([])
  })

  it('has rows for every field of Tables 10 and 12, just outside each end of its range', () => {
    expect(missingRows('ZC', [POSITION_REPORT, REGISTRATION_REQUEST])).to.deep.equal([])
  })

  it('selects by whole clause numbers', () => {
    expect(isUnder('04011.2:5.1.4.a', '04011.2:5.1.4')).to.equal(true)
    expect(isUnder('04011.2:5.1.4.a', '04011.2')).to.equal(true)
    expect(isUnder('04018.1:8.10.1', '04018.1:8.1')).to.equal(false)
    expect(clauseOf('04011.2:5.4.2.1.table4.note-a.3')).to.equal('04011.2:5.4.2.1')
  })
})
