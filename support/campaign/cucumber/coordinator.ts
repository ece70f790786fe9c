import { dirname, resolve, sep } from 'node:path'
import { type IFilterablePickle, loadConfiguration, type Plugin } from '@cucumber/cucumber/api'
import type { Pickle } from '@cucumber/messages'
import { messageOf, UsageError } from '../../common/errors'
import { groupBy } from '../../common/group-by'
import { printable } from '../../common/text'
import { featureFolders } from '../../report/catalogue'
import { EXIT } from '../../report/result'
import { catalogueWith } from '../own-features'
import { readScenarios, type Scenario } from '../scenarios'
import { select } from '../selection'
import { pickleOf } from './execute'
import { stages } from './hooks'
import { Session } from './session'
import { vet } from './vetting'

/** Lets cucumber-js select by the tags that a scenario gets from its suite, and run it once for each suite. */

const NO_PARALLEL =
  '--parallel is refused: processes hold each other up, which spoils timing verdicts, and would share one device. "cbtc-conformance run --parallel" runs lanes in one process.'

/** Cucumber would print a stack trace, and exit 1 as for a failed device. */
async function orExit<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    console.error(printable(`error: ${messageOf(error)}`))
    return process.exit(error instanceof UsageError ? EXIT.usage : EXIT.undecided)
  }
}

async function configuration(): Promise<Awaited<ReturnType<typeof loadConfiguration>>['useConfiguration']> {
  const words = process.argv.slice(2)
  const valuesOf = (...flags: string[]): string[] => words.filter((_, index) => flags.includes(words[index - 1] ?? ''))
  const options = { file: valuesOf('--config', '-c')[0], profiles: valuesOf('--profile', '-p'), provided: words }
  return (await loadConfiguration(options)).useConfiguration
}

export const plugin: Plugin = {
  type: 'plugin',
  async coordinator({ operation, on, transform }) {
    if (operation !== 'runCucumber') return undefined
    const { parallel, tags, dryRun, worldParameters } = await configuration()
    if (parallel > 0) await orExit(() => Promise.reject(new UsageError(NO_PARALLEL)))
    let session: Session | undefined
    let files: string[] = []
    const chosen = new Map<Pickle, Scenario[]>()
    let selection: Map<string, Scenario[]> | Error | undefined

    const choose = (): Map<string, Scenario[]> => {
      const ownFiles = files.filter((file) => !featureFolders().some((folder) => file.startsWith(folder + sep)))
      const folders = [...new Set(ownFiles.map((file) => dirname(file)))]
      const outermost = folders.filter((folder) => !folders.some((other) => folder.startsWith(other + sep)))
      const catalogue = catalogueWith(outermost)
      const all = readScenarios([...featureFolders(), ...outermost], catalogue)
      session = new Session(worldParameters, all, catalogue)
      // Cucumber runs what the files say, and a scenario in a situation is in none.
      const written = session.scenarios.filter(({ situations }) => !situations)
      return groupBy(select(written, { tags }, catalogue, all), ({ file, line }) => `${file}:${line}`)
    }

    on('paths:resolve', ({ sourcePaths }) => (files = sourcePaths.map((path) => resolve(path))))
    // Cucumber's own filter comes before ours, so the pickles get their tags as they are read.
    on('message', ({ pickle }) => {
      if (!pickle) return
      try {
        selection ??= choose()
      } catch (error) {
        selection = error as Error
      }
      const scenarios = selection instanceof Map ? selection.get(`${resolve(pickle.uri)}:${pickle.location?.line}`) : []
      chosen.set(pickle, scenarios ?? [])
      if (scenarios?.[0]) Object.assign(pickle, { tags: pickleOf({ ...scenarios[0], pickle }).tags })
    })
    transform('pickles:filter', (found) =>
      orExit(async () => {
        if (selection instanceof Error) throw selection
        const staged = found.flatMap((filterable) =>
          (chosen.get(filterable.pickle) ?? []).map((scenario): [IFilterablePickle, Scenario] => {
            const pickle = { ...filterable.pickle, tags: pickleOf({ ...scenario, pickle: filterable.pickle }).tags }
            return [{ ...filterable, pickle }, scenario]
          }),
        )
        if (!session || staged.length === 0) throw new Error('no scenario is selected, so nothing would be tested')
        // Cucumber shows an undefined or ambiguous step itself.
        await vet(
          staged.map(([, scenario]) => scenario),
          'defined steps only',
        )
        if (!dryRun) await session.begin(staged.map(([, scenario]) => scenario))
        for (const [{ pickle }, scenario] of staged) stages.set(pickle, session.stage(scenario))
        return staged.map(([filterable]) => filterable)
      }),
    )
    return () => orExit(() => session?.end())
  },
}
