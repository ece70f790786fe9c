import { join } from 'node:path'
import { type DataTable, supportCodeLibraryBuilder } from '@cucumber/cucumber'
import type { SupportCodeLibrary } from '@cucumber/cucumber/lib/support_code_library_builder/types'
import type { CucumberExpression } from '@cucumber/cucumber-expressions'
import { IdGenerator } from '@cucumber/messages'
import { loadOwnFile, ownCodeIn } from '../../common/own-code'
import { CODE_ROOT, isBuiltIn, lazily, loadModules } from '../../common/package-files'
import { ownPackFolders } from '../../common/packs'
import type { StepScope, World } from '../../tester/world'
import { builtInScenarios } from '../scenarios'
import type { Perform } from '../walk/lines'
import { defineHooks, OWN_TIMEOUT_MS } from './hooks'
import { defineRetired, retiredPhrases } from './retired'

export type Library = SupportCodeLibrary
export type StepDefinition = Library['stepDefinitions'][number]

/** The definitions so far, which Cucumber's types keep private. */
export function stepsDefined(): { options: { timeout?: number }; uri: string; line: number }[] {
  return Reflect.get(supportCodeLibraryBuilder, 'stepDefinitionConfigs') as ReturnType<typeof stepsDefined>
}

/** The hooks, the World and the steps of the suite. */
export function defineBuiltIn(): void {
  defineHooks()
  loadModules(join(CODE_ROOT, 'steps'))
  defineRetired(performCurrent)
  // A user's `setDefaultTimeout` is for the user's steps.
  for (const { options } of stepsDefined()) options.timeout ??= OWN_TIMEOUT_MS
  ownPackFolders().flatMap(ownCodeIn).forEach(loadOwnFile)
}

export function buildLibrary(define: () => void): Library {
  supportCodeLibraryBuilder.reset(process.cwd(), IdGenerator.incrementing())
  define()
  return ranked(supportCodeLibraryBuilder.finalize())
}

let loaded: Library | undefined

/** A module defines its steps only once, so whoever has more to add has to ask first. */
export function library(defineMore: () => void = () => {}): Library {
  return (loaded ??= buildLibrary(() => {
    defineBuiltIn()
    defineMore()
  }))
}

/** Under cucumber-js it is Cucumber that makes the library, and a rehearsal has to use the same. */
export function shareCucumbersLibrary(): void {
  const finalize = supportCodeLibraryBuilder.finalize.bind(supportCodeLibraryBuilder)
  supportCodeLibraryBuilder.finalize = (ids) => (loaded = ranked(finalize(ids)))
}

/** Users' hooks may do anything, such as switch a relay, and so have no place in a rehearsal. */
export function withoutOwnHooks(whole: Library): Library {
  return {
    ...whole,
    beforeTestCaseHookDefinitions: whole.beforeTestCaseHookDefinitions.filter(isBuiltIn),
    afterTestCaseHookDefinitions: whole.afterTestCaseHookDefinitions.filter(isBuiltIn),
    beforeTestStepHookDefinitions: whole.beforeTestStepHookDefinitions.filter(isBuiltIn),
    afterTestStepHookDefinitions: whole.afterTestStepHookDefinitions.filter(isBuiltIn),
  }
}

const matches = new WeakMap<Library['stepDefinitions'], Map<string, StepDefinition[]>>()

const builtInTexts = lazily(() => new Set(builtInScenarios().flatMap(({ steps }) => steps.map(({ text }) => text))))

export function isRetired(definition: StepDefinition): boolean {
  return Boolean(retiredPhrases().get(String(definition.pattern))) && isBuiltIn(definition)
}

const fits = (text: string) => (definition: StepDefinition) =>
  (definition.expression as CucumberExpression).regexp.test(text)

/**
 * A new phrase must not take a text from a user's own step, or from a retired one. A user's step never takes a text
 * from a built-in scenario, though: that is ambiguous. Matching takes a millisecond, in which other lanes would wait.
 */
export function definitionsFor(text: string, { stepDefinitions }: Library = library()): StepDefinition[] {
  const known = matches.get(stepDefinitions) ?? new Map<string, StepDefinition[]>()
  let found = known.get(text)
  if (found) return found
  found = stepDefinitions.filter(fits(text))
  const first = [found.filter((each) => !isBuiltIn(each)), found.filter(isRetired)].find(({ length }) => length > 0)
  if (first && first.length < found.length && (first.some(isRetired) || !builtInTexts().has(text))) found = first
  matches.set(stepDefinitions, known.set(text, found))
  return found
}

/** Makes Cucumber choose as `definitionsFor` does. */
function ranked(whole: Library): Library {
  for (const definition of whole.stepDefinitions)
    definition.matchesStepName = (text) => definitionsFor(text, whole).includes(definition)
  return whole
}

/** Throws unless exactly one definition fits. */
export function matchStep(text: string, among: Library = library()): StepDefinition {
  const [definition, ...others] = definitionsFor(text, among)
  if (!definition) throw new Error(`no step is defined for "${text}"`)
  if (others.length === 0) return definition
  const places = [definition, ...others].map(({ pattern, uri, line }) => `"${String(pattern)}" (${uri}:${line})`)
  throw new Error(`"${text}" fits ${places.join(' and ')}`)
}

const current = lazily((): Library => {
  const stepDefinitions = library().stepDefinitions.filter((each) => isBuiltIn(each) && !isRetired(each))
  return { ...library(), stepDefinitions }
})

/** The built-in phrases that are not retired. */
export const currentSteps = (): StepDefinition[] => current().stepDefinitions
export const currentStep = (text: string): StepDefinition => matchStep(text, current())

/** A user's own parameter types are left alone until there is a world. */
export function argumentsOf(definition: StepDefinition, text: string, scope: StepScope): Promise<unknown[]> {
  const found = isBuiltIn(definition) ? (definition.expression.match(text) ?? []) : []
  return Promise.all(found.map(async (argument) => argument.getValue(scope)))
}

async function perform(definition: StepDefinition, world: World, text: string, table?: DataTable): Promise<unknown> {
  const found = definition.expression.match(text) ?? []
  const args = await Promise.all(found.map(async (argument) => argument.getValue(world)))
  return definition.code.apply(world, [...args, table])
}

const performCurrent: Perform = (world, text, table) => perform(currentStep(text), world, text, table)

/** A user's own steps included. */
export const performStep: Perform = (world, text, table) => perform(matchStep(text), world, text, table)
