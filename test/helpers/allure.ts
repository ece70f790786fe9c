import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const allureResults = (runFolder: string) =>
  readdirSync(join(runFolder, 'allure-results'))
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(readFileSync(join(runFolder, 'allure-results', name), 'utf8')))
