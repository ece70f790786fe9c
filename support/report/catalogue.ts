import { join, resolve } from 'node:path'
import { z } from 'zod'
import { UsageError } from '../common/errors'
import { EDITIONS, type InterfaceName, type Role } from '../common/names'
import { filesUnder, lazily, PACKAGE_ROOT } from '../common/package-files'
import { interfaceNames, ownPackFolders, packs, roleNames } from '../common/packs'
import { choice, crossChecked, settings, text } from '../common/settings'
import { readYamlFile } from '../common/yaml-file'

export const FEATURES_FOLDER = join(PACKAGE_ROOT, 'features')

export const featureFolders = (): string[] => [FEATURES_FOLDER, ...ownPackFolders().map((folder) => resolve(folder))]

export interface CatalogueFacet {
  /** The title of each document, by the id that requirements give it. */
  documents?: Record<string, string>
  /** Requirements that a user's tables name, and that the catalogue therefore has to list. */
  cites?: readonly string[]
  /** The interfaces of one system all bind a device that has one of them. */
  system?: string
}

export function documentTitle(id: string): string {
  return packs<CatalogueFacet>().flatMap(({ documents }) => documents?.[id] ?? [])[0] ?? id
}

const role = z.lazy(() => choice(roleNames()))
const interfaceName = z.lazy(() => choice(interfaceNames()))

const requirementEntry = crossChecked(
  settings({
    /** The id without its document. */
    id: text,
    level: choice(['shall', 'should', 'may', 'informative']).default('shall'),
    roles: z.array(role).min(1),
    /** It does not bind these, but an earlier release said so, and scenarios written then may still cite it for them. */
    formerRoles: z.array(role).default([]),
    method: choice(['test', 'evidence', 'none']).default('test'),
    /** Why it is not tested. */
    reason: text.optional(),
    reasonZh: text.optional(),
    /** The part of it that its scenarios do not show. It then reads as passed only in part. */
    untested: text.optional(),
    untestedZh: text.optional(),
    /** Set when only the amended text has it. */
    edition: choice(EDITIONS).optional(),
    /** The shared link rules that it states. A scenario tagged `@rule:NAME` runs for each role that it binds. */
    rules: z.array(text).default([]),
    /** Requirements or clauses whose scenarios show this one too, and whose breach breaks it too. */
    seenIn: z.array(text).default([]),
    /** Replaces the file's interface. */
    interface: interfaceName.optional(),
    /** The number that completes the file's T/CAMET 04012.1 prefix. */
    trace: z.int().optional(),
    en: text,
    zh: text,
  }),
  ({ method, reason, reasonZh, untested, untestedZh }, complain) => {
    if (!untested !== !untestedZh || (untested && method !== 'test'))
      complain(['untested'], 'give both "untested" and "untestedZh", and only where the method is "test"')
    if (method !== 'test' && !(reason && reasonZh)) complain(['method'], 'say why, in "reason" and "reasonZh"')
  },
)

const requirementsFile = settings({
  document: text,
  interface: interfaceName,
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
  /** A user's folder may hold a copy of one of our entries, as another version has it. Ours then stands. */
  function byId<Entry extends { id: string }>(
    suffix: string,
    read: (path: string) => Entry[],
    essence: (entry: Entry) => string,
  ): [string, Entry][] {
    const found = new Map<string, { entry: Entry; folder: string }>()
    for (const folder of folders) {
      for (const entry of filesUnder(folder, (name) => name.endsWith(suffix)).flatMap(read)) {
        const first = found.get(entry.id)
        if (!first) found.set(entry.id, { entry, folder })
        else if (first.folder === folder || essence(first.entry) !== essence(entry))
          throw new UsageError(`the catalogue lists ${entry.id} twice`)
      }
    }
    return [...found].map(([id, { entry }]) => [id, entry])
  }
  const requirements = byId('requirements.yaml', readRequirements, (each) =>
    [...each.roles, ...each.formerRoles].sort().join(),
  )
  const interpretations = byId(
    'interpretations.yaml',
    (path) => readYamlFile(path, interpretationsFile),
    ({ clause }) => clause,
  )
  requirements.sort(([a], [b]) => compareClauses(a, b))
  return { requirements: new Map(requirements), interpretations: new Map(interpretations) }
}

function readRequirements(path: string): Requirement[] {
  const file = readYamlFile(path, requirementsFile)
  return file.requirements.map(({ trace, ...entry }) => ({
    ...entry,
    id: `${file.document}:${entry.id}`,
    interface: entry.interface ?? file.interface,
    traceId: trace === undefined ? undefined : `${file.tracePrefix}${trace}`,
  }))
}

export const builtInCatalogue = lazily(() => {
  const catalogue = readCatalogue(featureFolders())
  for (const { name, cites = [] } of packs<CatalogueFacet>()) {
    const unknown = cites.find((id) => !catalogue.requirements.has(id))
    if (unknown)
      throw new UsageError(`the pack ${name} names the requirement "${unknown}", which no requirements.yaml lists`)
  }
  return catalogue
})

/** Adds each requirement of the role whose `seenIn` names one of these, and so on. */
export function withThoseSeen(ids: readonly string[], role: Role, among: Iterable<Requirement>): string[] {
  const seeing = [...among].filter(({ seenIn, roles }) => seenIn.length > 0 && roles.includes(role))
  const all = new Set(ids)
  for (const id of all) {
    for (const other of seeing) if (other.seenIn.some((clause) => isUnder(id, clause))) all.add(other.id)
  }
  return [...all]
}

/** The interfaces that the standards give a device with these, which it does not have. */
export function missingInterfaces(role: Role, declared: readonly InterfaceName[]): InterfaceName[] {
  const ofRole = packs<CatalogueFacet>().filter(({ roles, system }) => system && roles.includes(role))
  const systems = ofRole.filter(({ name }) => declared.includes(name)).map(({ system }) => system)
  return ofRole
    .filter(({ name, system }) => systems.includes(system) && !declared.includes(name))
    .map(({ name }) => name)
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
