import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { vet } from '../../support/campaign/cucumber/vetting'
import { readScenarios } from '../../support/campaign/scenarios'
import { simulate } from '../../support/campaign/simulation'
import { builtInCatalogue } from '../../support/report/catalogue'
import { scratchFile } from './files'

/** What comes of a built-in scenario on the reference device once its feature has been edited. */
export async function reworded(feature: string, id: string, from: string | RegExp, to: string): Promise<string> {
  const file = scratchFile('reworded.feature', readFileSync(feature, 'utf8').replace(from, to))
  const scenario = readScenarios([dirname(file)], builtInCatalogue()).find((each) => each.id === id)!
  try {
    await vet([scenario])
  } catch (error) {
    return `refused: ${error.message}`
  }
  const { verdict, reason } = (await simulate(scenario)).record.result
  return `${verdict}: ${reason}`
}
