import { statSync } from 'node:fs'
import { UsageError } from '../common/errors'
import { builtInCatalogue, type Catalogue, featureFolders, readCatalogue } from '../report/catalogue'
import { library } from './cucumber/library'
import { loadOwnFile, ownCodeIn } from '../common/own-code'
import { builtInScenarios, readScenarios, type Scenario } from './scenarios'
import type { Breadth } from './situations'

/** The folders of `--features`: a user's own features, requirements and steps, beside the built-in ones. */

export function catalogueWith(folders: readonly string[] = []): Catalogue {
  for (const folder of folders) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`--features: ${folder} is not a folder`)
  }
  return folders.length === 0 ? builtInCatalogue() : readCatalogue([...featureFolders(), ...folders])
}

export function scenariosWith(folders: readonly string[] = [], catalogue: Catalogue, breadth?: Breadth): Scenario[] {
  if (folders.length === 0 && breadth !== 'all') return builtInScenarios()
  library(() => folders.flatMap(ownCodeIn).forEach(loadOwnFile))
  return readScenarios([...featureFolders(), ...folders], catalogue, breadth)
}
