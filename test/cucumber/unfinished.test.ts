import { dirname } from 'node:path'
import { describe, it } from 'node:test'
import { After, Before, Given } from '@cucumber/cucumber'
import { expect } from 'chai'
import * as released from '../../support/api/index'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { builtInScenarios, readScenarios } from '../../support/campaign/scenarios'
import { select } from '../../support/campaign/selection'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { scratchFile } from '../helpers/files'
import { libraryOf, scenarioOf } from '../helpers/own-steps'

async function resultOf(define: () => void, ...steps: string[]) {
  const lane = { ...(await simulatedLane(sampleProfile('zc'))), library: libraryOf(define) }
  return (await runScenario(scenarioOf(steps), lane)).record.result
}
const wrong = { expected: 'one thing', observed: 'another' }

for (const [api, define] of [
  ['@cucumber/cucumber', Given],
  ['cbtc-conformance', released.Given],
]) {
  describe(`a step defined with ${api}`, () => {
    for (const [what, body, verdict] of [
      ['is pending', () => 'pending', 'error'],
      ['skips', async () => 'skipped', 'not-run'],
      ['fails a check', () => released.check(false, wrong), 'fail'],
      ['fails an assertion', () => expect(1).to.equal(2), 'fail'],
      ['throws', () => Promise.reject(new TypeError('oops')), 'error'],
      ['is rejected without a reason', () => Promise.reject(), 'error'],
    ]) {
      it(`gives ${verdict} when it ${what}, and no later step runs`, async () => {
        const both = () => (define('it happens', body), define('more', () => {}))
        const result = await resultOf(both, 'Then it happens', 'And more')
        expect(result.steps.map((step) => step.verdict)).to.deep.equal([verdict, 'skipped'])
        expect(result.verdict).to.equal(verdict)
      })
    }

    it('is a precondition under * after Given', async () => {
      const steps = () => (define('fine', () => {}), define('wrong', () => released.check(false, wrong)))
      expect((await resultOf(steps, 'Given fine', '* wrong', 'Then fine')).verdict).to.equal('inconclusive')
    })
  })
}

describe('a step of cbtc-conformance', () => {
  it('gets its parameters, table and doc string, however few of them it takes', async () => {
    const seen = []
    const define = () => {
      released.Given('{int} rows', (_bench, ...args) => void seen.push(args))
      released.Given('{int} ignored', () => {})
    }
    const steps = ['Given 1 rows', '| a | b |', 'And 2 rows', '"""', 'text', '"""', 'And 3 rows', 'Then 4 ignored']
    expect((await resultOf(define, ...steps)).verdict).to.equal('pass')
    expect(seen).to.deep.equal([[1, [['a', 'b']]], [2, 'text'], [3]])
  })

  it('may wait on the bench for long, but is an error when it never settles', async () => {
    const define = () => {
      released.Given('it sleeps', (bench) => bench.sleep(600_000))
      released.Given('it hangs', () => new Promise(() => {}))
    }
    const result = await resultOf(define, 'Given it sleeps', 'Then it hangs')
    expect(result.steps.map(({ verdict }) => verdict)).to.deep.equal(['pass', 'error'])
    expect(result.reason).to.include('did not end within 60000 ms')
  })

  it('has its true source', () => {
    const [{ uri, line }] = libraryOf(() => released.Given('here', () => {})).stepDefinitions
    expect([uri, line > 60]).to.deep.equal(['test/cucumber/unfinished.test.ts', true])
  })
})

for (const [name, hook] of Object.entries({ Before, After })) {
  it(`a hook ${name} that fails is an error`, async () => {
    const define = () => (Given('fine', () => {}), hook(() => Promise.reject(new Error('no power'))))
    const result = await resultOf(define, 'Then fine')
    expect([result.verdict, result.reason]).to.deep.equal(['error', 'a step or hook failed: no power'])
  })
}

describe('before anything runs', () => {
  const read = (tags: string, body = 'Scenario: s\nThen a working link') => {
    const file = scratchFile('own.feature', `Feature: f\n@id:OWN-1 @req:04011.2:5.1.4.a ${tags}\n${body}\n`)
    return () => readScenarios([dirname(file)], builtInCatalogue())
  }

  it('a misspelt tag is an error, and a tag of one’s own is not', () => {
    expect(read('@need:reset')).to.throw('own.feature:3: unknown tag "@need:". Did you mean "@needs:"?')
    expect(read('@advisry')).to.throw('Did you mean "@advisory"?')
    expect(read('@needs:setRoot')).to.throw('Did you mean "setRoute"?')
    expect(read('@rule:ordr')).to.throw('no requirement states the rule')
    expect(read('@role:zc @city @ticket:481 @wip')()).to.have.length(1)
  })

  it('an outline without rows is an error', () => {
    expect(read('', 'Scenario Outline: s\nThen a working link\nExamples:\n| case |')).to.throw(
      'own.feature:3: this outline has no rows',
    )
    expect(read('', 'Scenario Outline: s\nThen a working link')).to.throw('no rows')
  })

  it('an unknown tag or id in --tags is an error, unless it is left out', () => {
    const selecting = (tags) => () => select(builtInScenarios(), { tags }, builtInCatalogue())
    expect(selecting('@id:ZC-MA-001 or @id:ZC-MA-0O2')).to.throw('no scenario has the tag @id:ZC-MA-0O2. Did you mean')
    expect(selecting('(@id:ZC-MA-001) and not @wip')()).to.have.length(1)
  })
})
