import { sep } from 'node:path'
import { distance } from 'fastest-levenshtein'
import { allOperations } from '../bench/control/operations'
import { messageOf, UsageError } from '../common/errors'
import { filesUnder, lazily } from '../common/package-files'
import { suggestion } from '../common/text'
import {
  builtInCatalogue,
  type Catalogue,
  featureFolders,
  FEATURES_FOLDER,
  type Requirement,
  withThoseSeen,
} from '../report/catalogue'
import type { ScenarioOutline, ScenarioResult } from '../report/result'
import { allSuites, type Suite } from '../tester/suite'
import { chargesOf, headingOf } from './charging'
import { readFeature, type WrittenScenario } from './features'
import { readSituations } from './situation-files'
import { type Breadth, situated } from './situations'

/** A written scenario for one role on one interface. docs/writing-scenarios.md explains the tags. */
export interface Scenario extends Omit<WrittenScenario, 'caseNumber'> {
  id: string
  suite: Suite
  requirements: Requirement[]
  /** For each step, the ids that a failed check counts against. */
  charges: string[][]
  interpretations: string[]
  /** Its own checks rest on an interpretation, so they can only warn. */
  advisory: boolean
  /** It needs nothing of the first train's track, so any train can run it on a shared device. */
  anyTrain: boolean
  /** It takes half an hour or more, and has not been asked for: it runs only on simulated time. */
  long: boolean
  /** It does not talk to the device, so that need not be there. */
  standalone: boolean
  /** Bench control operations without which it is not run. */
  needs: string[]
  /** The sample profile of the reference device that it is shown with. */
  sample: string
  faults: string[]
  /** The variant in which its faults show, where the plain reference device is exempt. */
  variant?: string
  situations?: ScenarioResult['situations']
}

export function outlineOf({ id, suite, requirements }: Scenario): ScenarioOutline {
  return { id, role: suite.role, requirements: requirements.map((cited) => cited.id) }
}

const KNOWN_TAGS = [
  ...['id', 'req', 'rule', 'role', 'fault', 'variant', 'sample', 'needs', 'interpretation'].map((name) => `@${name}:`),
  ...['@advisory', '@any-train', '@alone', '@long', '@standalone', '@tour', '@walk'],
]

/** Users have tags of their own, but one that is a slip of the pen for ours would quietly change a verdict. */
function checkTags(tags: readonly string[]): void {
  for (const name of tags.map((tag) => tag.replace(/:.*/, ':')).filter((each) => !KNOWN_TAGS.includes(each))) {
    const meant = KNOWN_TAGS.find((known) => distance(known, name.toLowerCase()) <= Math.floor(known.length / 6))
    if (meant) throw new Error(`unknown tag "${name}". Did you mean "${meant}"?`)
  }
  const operations = new Map(allOperations().map((operation) => [operation.name, operation]))
  for (const name of valuesOf(tags, 'needs')) lookUp(operations, name, 'bench control operation')
  const roles = new Map(allSuites().map(({ role }) => [role as string, role]))
  for (const name of valuesOf(tags, 'role')) lookUp(roles, name, 'role')
}

function valuesOf(tags: readonly string[], name: string): string[] {
  return tags.filter((tag) => tag.startsWith(`@${name}:`)).map((tag) => tag.slice(name.length + 2))
}

/** A user's scenario goes on working when a later release takes its id, or when it is a copy of one of ours. */
function renamed(scenario: Scenario): Scenario {
  const tags = scenario.tags.map((tag) => tag.replace(/^@id:/, '@id:OWN-'))
  return { ...scenario, id: `OWN-${scenario.id}`, tags: [...tags, '@own'] }
}

/** A folder's situations are for its own scenarios only. */
export function readScenarios(
  folders: readonly string[],
  catalogue: Catalogue,
  breadth: Breadth = 'covering',
): Scenario[] {
  const [ids, builtInIds] = [new Set<string>(), new Set<string>()]
  const register = (scenario: Scenario): Scenario => {
    const isBuiltIn = scenario.file.startsWith(FEATURES_FOLDER + sep)
    const named = !isBuiltIn && builtInIds.has(scenario.id) ? renamed(scenario) : scenario
    if (ids.has(named.id)) throw new UsageError(`${named.file}:${named.line}: the id ${named.id} is used twice`)
    if (isBuiltIn) builtInIds.add(named.id)
    ids.add(named.id)
    return named
  }
  return folders.flatMap((folder) => {
    const written = filesUnder(folder, (name) => name.endsWith('.feature')).flatMap(readFeature)
    const plain = written.flatMap((each) => {
      try {
        return instantiate(each, catalogue)
      } catch (error) {
        throw new UsageError(`${each.file}:${each.line}: ${messageOf(error)}`)
      }
    })
    return [...plain, ...situated(plain, readSituations(folder), breadth)].map(register)
  })
}

export const builtInScenarios = lazily(() => readScenarios(featureFolders(), builtInCatalogue()))

function instantiate({ caseNumber, ...written }: WrittenScenario, catalogue: Catalogue): Scenario[] {
  const { tags } = written
  checkTags(tags)
  const [writtenId] = valuesOf(tags, 'id')
  if (!writtenId || !/^[\w*][\w.-]*$/.test(writtenId + (caseNumber ?? '')))
    throw new Error('a scenario needs a tag such as @id:ZC-MA-001')
  const interpretations = valuesOf(tags, 'interpretation').map(
    (id) => lookUp(catalogue.interpretations, id, 'interpretation').id,
  )
  const advisory = tags.includes('@advisory')
  if (advisory && interpretations.length === 0) throw new Error('an @advisory scenario needs an @interpretation')

  return bindings(written, catalogue).map(({ suite, requirements, charges }) => {
    const outlineId = writtenId.replace('*', suite.idPrefix)
    const id = caseNumber ? `${outlineId}.${caseNumber}` : outlineId
    const derived = [
      `@id:${id}`,
      `@id:${outlineId}`,
      `@role:${suite.role}`,
      `@interface:${suite.interface}`,
      `@suite:${suite.idPrefix}`,
    ]
    return {
      ...written,
      id,
      suite,
      requirements,
      charges,
      interpretations,
      advisory,
      tags: [
        ...tags.filter((tag) => !tag.startsWith('@role:')),
        ...derived,
        ...requirements.map((cited) => `@req:${cited.id}`),
      ],
      anyTrain: tags.includes('@any-train'),
      long: tags.includes('@long'),
      standalone: tags.includes('@standalone'),
      needs: valuesOf(tags, 'needs'),
      sample: valuesOf(tags, 'sample')[0] ?? suite.sample ?? suite.role,
      faults: valuesOf(tags, 'fault'),
      variant: valuesOf(tags, 'variant')[0],
    }
  })
}

/** The suites that a scenario runs in: those that its first rule, or else its first requirement, binds. */
function bindings(
  { tags, steps }: Pick<WrittenScenario, 'tags' | 'steps'>,
  catalogue: Catalogue,
): Pick<Scenario, 'suite' | 'requirements' | 'charges'>[] {
  const requirementWith = (id: string): Requirement => lookUp(catalogue.requirements, id, 'requirement')
  const stating = (rule: string): Requirement[] => {
    const found = [...catalogue.requirements.values()].filter(({ rules }) => rules.includes(rule))
    if (found.length === 0) throw new Error(`no requirement states the rule "${rule}"`)
    return found
  }
  const cited = valuesOf(tags, 'req').map(requirementWith)
  const roles = valuesOf(tags, 'role')
  const rules = valuesOf(tags, 'rule').map(stating)
  const found = allSuites().flatMap((suite) => {
    const isOfRole = ({ roles, formerRoles }: Requirement): boolean => [...roles, ...formerRoles].includes(suite.role)
    const binds = (requirement: Requirement): boolean =>
      requirement.interface === suite.interface && isOfRole(requirement)
    if (!(rules[0] ?? cited.slice(0, 1)).some(binds) || (roles.length > 0 && !roles.includes(suite.role))) return []
    const named = (name: string): Requirement[] =>
      name.includes(':') ? [requirementWith(name)] : stating(name).filter(binds)
    const tagged = [...new Set([...rules.flat().filter(binds), ...cited])]
    const own = [...tagged, ...steps.flatMap((step) => headingOf(step)?.flatMap(named) ?? [])]
    const foreign = own.find((requirement) => !isOfRole(requirement))
    if (foreign) throw new Error(`${foreign.id} does not bind the ${suite.role}`)
    const requirements = withThoseSeen(idsOf(own), suite.role, catalogue.requirements.values()).map(requirementWith)
    return [{ suite, requirements, charges: chargesOf(steps, tagged, named).map(idsOf) }]
  })
  if (found.length === 0) throw new Error('the scenario cites no requirement that binds a role we can test')
  return found
}

const idsOf = (requirements: Requirement[]): string[] => requirements.map(({ id }) => id)

function lookUp<Entry>(entries: ReadonlyMap<string, Entry>, id: string, kind: string): Entry {
  const entry = entries.get(id)
  if (!entry) throw new Error(`unknown ${kind} "${id}".${suggestion(id, [...entries.keys()])}`)
  return entry
}
