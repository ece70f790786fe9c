import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { IConfiguration } from '@cucumber/cucumber/api'
import { MODULE_EXTENSION } from '../../common/package-files'
import { featureFolders } from '../../report/catalogue'

/** Cucumber would add the paths on its command line to ours, and so run everything. */
const namesFeatures = process.argv
  .slice(2)
  .some((word, index, words) => !words[index - 1]?.startsWith('-') && existsSync(word.replace(/(:\d+)+$/, '')))

const configuration: Partial<IConfiguration> = {
  paths: namesFeatures ? [] : featureFolders(),
  require: [join(__dirname, `support${MODULE_EXTENSION}`)],
  plugin: [pathToFileURL(join(__dirname, 'plugin.js')).href],
}

export default configuration
