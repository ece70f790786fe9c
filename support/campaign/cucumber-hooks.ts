import { join, resolve } from 'node:path'
import { After, AfterAll, Before, DataTable, defineStep, type IWorld, setDefaultTimeout } from '@cucumber/cucumber'
import { required } from '../common/errors'
import { lazily } from '../common/package-files'
import { sampleProfile } from '../reference/samples'
import type { Deviations } from '../reference/start'
import { builtInCatalogue } from '../report/catalogue'
import { explainResult } from '../report/console'
import { RunFolder } from '../report/run-folder'
import { ScenarioRun } from './scenario-run'
import { builtInScenarios } from './scenarios'
import { simulatedLane } from './simulation'
import { stepDefinitions } from './vocabulary'

/**
 * Lets plain `cucumber-js` run the features, against the reference devices on simulated time. A scenario that several
 * suites share runs for all of them side by side. World parameters: `fault`, `variant`, `suite` and `out`.
 */
interface Parameters extends Deviations {
  suite?: string
  out?: string
}

type CucumberWorld = IWorld<Parameters> & { runs: ScenarioRun[] }

let out: string | undefined
const folder = lazily(() => new RunFolder(required(out, 'the output folder')))

setDefaultTimeout(-1)

Before(async function (this: CucumberWorld, { pickle }) {
  const { fault, variant, suite } = this.parameters
  out ??= this.parameters.out ?? join('reports', 'cucumber')
  this.runs = []
  for (const scenario of builtInScenarios()) {
    if (scenario.line !== pickle.location?.line || scenario.file !== resolve(pickle.uri)) continue
    if (suite && scenario.suite.idPrefix !== suite) continue
    const deviations = { fault, variant: variant ?? scenario.variant }
    const run = new ScenarioRun(
      scenario,
      await simulatedLane(sampleProfile(scenario.sample, deviations.variant), deviations),
    )
    this.runs.push(run)
    await run.begin()
  }
  return this.runs.length > 0 ? undefined : 'skipped'
})

for (const { phrase, body } of stepDefinitions()) {
  async function perform(this: CucumberWorld, ...given: unknown[]): Promise<void> {
    // Cucumber always adds a callback, which a step that returns a promise has no use for.
    const args = given.slice(0, -1).map((argument) => (argument instanceof DataTable ? argument.raw() : argument))
    for (const run of this.runs) await run.step((world) => body(world, ...args))
  }
  // Cucumber checks the number of parameters against the phrase.
  defineStep(phrase, Object.defineProperty(perform, 'length', { value: Math.max(0, body.length - 1) }))
}

After(async function (this: CucumberWorld) {
  const results = []
  for (const run of this.runs) {
    const { record, pcapng } = await run.finish()
    results.push(folder().add(record, pcapng()))
  }
  const unmet = results.filter(({ verdict }) => ['fail', 'error', 'inconclusive'].includes(verdict))
  const explanations = unmet.map(
    (result) => `${result.verdict} ${result.id}\n${explainResult(result, builtInCatalogue())}`,
  )
  if (unmet.length > 0) throw new Error(explanations.join('\n'))
  return results.some(({ verdict }) => verdict === 'pass' || verdict === 'warning') ? undefined : 'skipped'
})

AfterAll(() => {
  if (out) folder().finish({ simulated: true, partial: true, interrupted: false, devices: [] }, builtInCatalogue())
})
