import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { allOperations } from '../../support/bench/control/operations'
import { builtInScenarios } from '../../support/campaign/scenarios'
import { currentSteps } from '../../support/campaign/cucumber/library'
import { retiredPhrases } from '../../support/campaign/cucumber/retired'

const current = {
  'scenario-ids': builtInScenarios().map(({ id }) => id),
  'step-phrases': [...currentSteps().map(({ pattern }) => pattern), ...retiredPhrases().keys()],
  'control-operations': allOperations().map(({ name }) => name),
}

for (const [file, names] of Object.entries(current)) {
  it(`keeps all of ${file}.txt, each name once`, () => {
    const promised = readFileSync(join(__dirname, `${file}.txt`), 'utf8')
      .trim()
      .split('\n')
    expect(promised.filter((name) => !names.includes(name))).to.deep.equal([])
    expect(names.filter((name, index) => names.indexOf(name) < index)).to.deep.equal([])
  })
}
