import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { filesUnder, PACKAGE_ROOT } from '../../support/common/package-files'
import { phraseUses } from '../../scripts/steps-page'
import { isRetired, matchStep } from '../../support/campaign/cucumber/library'
import { vet } from '../../support/campaign/cucumber/vetting'
import { builtInScenarios } from '../../support/campaign/scenarios'

const stepsSource = ['steps', 'support/interfaces']
  .flatMap((folder) => filesUnder(join(PACKAGE_ROOT, folder), (name) => name.endsWith('.ts')))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n')

describe('the built-in features', () => {
  it('use known words, and no retired phrase', async () => {
    await vet(builtInScenarios())
    const texts = new Set(builtInScenarios().flatMap(({ steps }) => steps.map(({ text }) => text)))
    expect([...texts].filter((text) => isRetired(matchStep(text)))).to.deep.equal([])
  })

  it('have each scenario under a Rule that opens with its document', () => {
    const documents = new Set(builtInScenarios().map(({ document }) => document))
    const astray = [...documents].flatMap(({ uri, feature }) =>
      feature.children
        .filter(({ scenario, rule }) => scenario || (rule && !/^(040\d\d\.\d|2022-07) \S/.test(rule.name)))
        .map(({ scenario, rule }) => `${uri}: ${(scenario ?? rule).name}`),
    )
    expect(astray).to.deep.equal([])
  })

  it('need under 300 phrases, of which under a quarter serve one scenario and none serves nothing', () => {
    const uses = [...phraseUses()].map(([{ pattern }, { places }]) => ({ pattern, count: places.size }))
    expect(uses.length).to.be.below(300)
    expect(uses.filter(({ count }) => count === 1).length).to.be.below(uses.length / 4)
    // The steps of a move stand in the code, beside the phrase's own definition.
    const servesMove = (pattern) => {
      const [words] = pattern.split(/\{\w+\}/).toSorted((a, b) => b.length - a.length)
      return stepsSource.split(words).length > 2
    }
    expect(uses.filter(({ count, pattern }) => count === 0 && !servesMove(pattern))).to.deep.equal([])
  })
})
