import { join } from 'node:path'
import { z } from 'zod'
import { UsageError } from '../common/errors'
import { EDITIONS, INTERFACES, type InterfaceName, ROLES } from '../common/names'
import { filesUnder, lazily, PACKAGE_ROOT } from '../common/package-files'
import { choice, crossChecked, settings, text } from '../common/settings'
import { readYamlFile } from '../common/yaml-file'

export const FEATURES_FOLDER = join(PACKAGE_ROOT, 'features')

export const DOCUMENTS: Record<string, string> = {
  '04011.2': 'T/CAMET 04011.2—2018',
  '04011.6': 'T/CAMET 04011.6—2018',
  '04018.1': 'T/CAMET 04018.1—2019',
  '2022-07': 'C2+ATO cab radio record 〔2022〕07',
}

const requirementEntry = crossChecked(
  settings({
    /** The id without its document. */
    id: text,
    level: choice(['shall', 'should', 'may']).default('shall'),
    roles: z.array(choice(ROLES)).min(1),
    method: choice(['test', 'evidence', 'none']).default('test'),
    /** Why it is not tested. */
    reason: text.optional(),
    reasonZh: text.optional(),
    /** Set when only the amended text has it. */
    edition: choice(EDITIONS).optional(),
    /** The shared link rules that it states. A scenario tagged `@rule:NAME` runs for each role that it binds. */
    rules: z.array(text).default([]),
    /** Requirements or clauses whose scenarios show this one too, for the roles that it binds. */
    seenIn: z.array(text).default([]),
    /** Replaces the file's interface. */
    interface: choice(INTERFACES).optional(),
    /** The number that completes the file's T/CAMET 04012.1 prefix. */
    trace: z.int().optional(),
    en: text,
    zh: text,
  }),
  ({ method, reason, reasonZh }, complain) => {
    if (method !== 'test' && !(reason && reasonZh)) complain(['method'], 'say why, in "reason" and "reasonZh"')
  },
)

const requirementsFile = settings({
  document: text,
  interface: choice(INTERFACES),
  tracePrefix: text.optional(),
  requirements: z.array(requirementEntry),
})

export interface Requirement extends Omit<z.output<typeof requirementEntry>, 'trace'> {
  interface: InterfaceName
  /** The T/CAMET 04012.1 id. */
  traceId?: string
}

const interpretationsFile = z.array(settings({ id: text, clause: text, en: text, zh: text }))
export type Interpretation = z.output<typeof interpretationsFile>[number]

export interface Catalogue {
  requirements: ReadonlyMap<string, Requirement>
  interpretations: ReadonlyMap<string, Interpretation>
}

/** Reads every `*requirements.yaml` and `*interpretations.yaml` under the folders. */
export function readCatalogue(folders: readonly string[]): Catalogue {
  const filesEnding = (suffix: string): string[] =>
    folders.flatMap((folder) => filesUnder(folder, (name) => name.endsWith(suffix)))
  const requirements = filesEnding('requirements.yaml').flatMap((path) => {
    const file = readYamlFile(path, requirementsFile)
    return file.requirements.map(({ trace, ...entry }) => ({
      ...entry,
      id: `${file.document}:${entry.id}`,
      interface: entry.interface ?? file.interface,
      traceId: trace === undefined ? undefined : `${file.tracePrefix}${trace}`,
    }))
  })
  const interpretations = filesEnding('interpretations.yaml').flatMap((path) => readYamlFile(path, interpretationsFile))
  requirements.sort((a, b) => compareClauses(a.id, b.id))
  return { requirements: byId(requirements), interpretations: byId(interpretations) }
}

export const builtInCatalogue = lazily(() => readCatalogue([FEATURES_FOLDER]))

function byId<Entry extends { id: string }>(entries: Entry[]): Map<string, Entry> {
  const map = new Map<string, Entry>()
  for (const entry of entries) {
    if (map.has(entry.id)) throw new UsageError(`the catalogue lists ${entry.id} twice`)
    map.set(entry.id, entry)
  }
  return map
}

const collator = new Intl.Collator('en', { numeric: true })

/** Orders by document and clause number only, so that the items of a clause keep the order they were written in. */
function compareClauses(a: string, b: string): number {
  return collator.compare(clauseOf(a), clauseOf(b))
}

export function documentOf(requirementId: string): string {
  return requirementId.split(':')[0] ?? ''
}

/** `04011.2:5.1.4` for `04011.2:5.1.4.a`. */
export function clauseOf(requirementId: string): string {
  return /^[^:]+:[A-Z\d]+(\.\d+(?=\.|$))*/.exec(requirementId)?.[0] ?? requirementId
}

/** Whether a requirement is, or lies under, a clause or a whole document. */
export function isUnder(requirementId: string, clause: string): boolean {
  const stem = clause.replace(/[.:]$/, '')
  return requirementId === stem || requirementId.startsWith(stem + (stem.includes(':') ? '.' : ':'))
}
