import { parse } from '@cucumber/tag-expressions'
import { z } from 'zod'
import { messageOf } from '../common/errors'
import { filesUnder } from '../common/package-files'
import { crossChecked, settings, text } from '../common/settings'
import { readYamlFile } from '../common/yaml-file'

/** docs/situations.md explains the keys. */

const situation = crossChecked(
  settings({
    id: text.regex(/^[a-z][a-z\d-]*$/, 'expected lower-case letters, digits and hyphens'),
    /** Situations of one dimension exclude each other. */
    dimension: text,
    /** Completes a scenario's title. */
    en: text,
    zh: text,
    /** A tag expression for the scenarios that it suits. */
    for: text,
    /** The text of a step. Its own steps come after the first such, and without this before all others. */
    after: text.optional(),
    steps: z.array(text).default([]),
    /** Words to replace in the scenario's steps and tables. */
    swap: z.record(z.string(), text).default({}),
    /** By scenario id, the faults of the reference device that show only in this situation. */
    faults: z.record(z.string(), z.array(text)).default({}),
  }),
  ({ steps, swap, for: expression }, complain) => {
    if (steps.length + Object.keys(swap).length === 0) complain([], 'give "steps" or "swap", or it changes nothing')
    try {
      parse(expression)
    } catch (error) {
      complain(['for'], messageOf(error))
    }
  },
)

export interface Situation extends z.output<typeof situation> {
  file: string
  suits(tags: string[]): boolean
}

/** Reads every `*situations.yaml` under the folder. */
export function readSituations(folder: string): Situation[] {
  return filesUnder(folder, (name) => name.endsWith('situations.yaml')).flatMap((file) =>
    readYamlFile(file, z.array(situation)).map((written) => {
      const expression = parse(written.for)
      return { ...written, file, suits: (tags: string[]) => expression.evaluate(tags) }
    }),
  )
}
