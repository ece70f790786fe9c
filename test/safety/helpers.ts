import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readProfile } from '../../support/bench/profile/profile'
import { sampleFile } from '../../support/reference/samples'
import { scratchFile } from '../helpers/files'

let files = 0

/** A sample profile with further lines under its first link, and a key file beside it, which `KEYS` names. */
export function profileFile(sample: string, lines: string[], keys = '') {
  const name = `link-${files++}.keys`
  const added = lines.map((line) => `    ${line.replace('KEYS', `file:${name}`)}\n`).join('')
  const text = readFileSync(sampleFile(sample), 'utf8').replace(/^ {2}vobc-\w+:.*\n/m, (line) => line + added)
  const file = scratchFile('profile.yaml', text)
  writeFileSync(join(dirname(file), name), keys)
  return file
}

export const profileWith = (sample: string, lines: string[], keys = '') => readProfile(profileFile(sample, lines, keys))
