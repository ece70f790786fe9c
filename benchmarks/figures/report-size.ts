import { statSync } from 'node:fs'
import { join } from 'node:path'
import { scenariosWith } from '../../support/campaign/own-features'
import { simulate } from '../../support/campaign/simulation'
import { generateAllurePage } from '../../support/report/allure-page'
import { builtInCatalogue } from '../../support/report/catalogue'
import { RunFolder } from '../../support/report/run-folder'
import type { BenchOptions, Figure } from '../figure'

const MOST_MB = 100

/** The Allure page of every reference device in every situation, on simulated time. */
export async function reportSize(options: BenchOptions): Promise<Figure[]> {
  const path = join(options.folder, 'all-situations')
  const folder = new RunFolder(path)
  const scenarios = scenariosWith([], builtInCatalogue(), 'all').filter(({ long }) => !long)
  for (const scenario of scenarios) {
    const { record, pcapng } = await simulate(scenario)
    folder.add(record, pcapng?.())
  }
  folder.finish({ simulated: true, partial: true, interrupted: false, devices: [] }, builtInCatalogue())
  const sizeMb = statSync(generateAllurePage(path)).size / 1e6
  return [
    {
      name: `The Allure page of all devices, with all situations (${scenarios.length} scenarios)`,
      target: `under ${MOST_MB} MB`,
      measured: `${sizeMb.toFixed(0)} MB`,
      baseline: '279 MB in 0657b1d, without situations',
      met: sizeMb < MOST_MB,
    },
  ]
}
