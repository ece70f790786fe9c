import { setWorldConstructor } from '@cucumber/cucumber'
import { BenchWorld } from '../../support/interfaces/gal/tester/bench-world'
import { defineHooks } from '../../support/campaign/cucumber/hooks'
import { buildLibrary } from '../../support/campaign/cucumber/library'
import { readFeature } from '../../support/campaign/features'
import { scratchFile } from './files'
import { scenario } from './scenarios'

/** The suite's hooks with other steps than its own. */
export const libraryOf = (define: () => void) =>
  buildLibrary(() => (defineHooks(), setWorldConstructor(BenchWorld), define()))

/** The scenarios of any feature file, as if they tested what a built-in one does. */
export const scenariosIn = (file: string, like = 'ZC-MA-001') =>
  readFeature(file).map((written, index) => ({
    ...scenario(like),
    ...written,
    id: `OWN-${index}`,
    charges: written.steps.map(() => scenario(like).charges[0]),
  }))

export const scenarioOf = (steps: string[], like?: string) =>
  scenariosIn(scratchFile('own.feature', `Feature: Own\nScenario: Own\n${steps.join('\n')}\n`), like)[0]
