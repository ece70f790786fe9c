import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { parse, stringify } from 'yaml'
import { sampleFile } from '../../support/reference/samples'
import { startCli } from './cli'
import { readResults, scratchFile, scratchFolder } from './files'

/** A sample profile, with bench control, whose device the suite starts. */
export function launchedProfile(device: object, sample = 'zc') {
  const declared = parse(readFileSync(sampleFile(sample), 'utf8'))
  const profile = { control: { address: '127.0.0.1:47100' }, ...declared, device: { name: 'Nightly', ...device } }
  return scratchFile('profile.yaml', stringify(profile))
}

export function startRun(
  profile: string,
  ids: string[],
  args: string[] = [],
  { out = scratchFolder(), env = {} } = {},
) {
  const tags = ids.map((id) => `@id:${id}`).join(' or ')
  return {
    ...startCli(['run', '--profile', profile, '--tags', tags, '--out', out, '--no-allure-page', ...args], env),
    out,
    verdicts: () => Object.fromEntries(readResults(out).scenarios.map(({ id, verdict }) => [id, verdict])),
    record: (id: string) => JSON.parse(readFileSync(join(out, 'scenarios', `${id}.json`), 'utf8')),
  }
}

export async function eventually(what: string, holds: () => unknown) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 300) throw new Error(`waited in vain for ${what}`)
    await delay(100)
  }
}
