import { join } from 'node:path'
import { supportCodeLibraryBuilder } from '@cucumber/cucumber'
import type { SupportCodeLibrary } from '@cucumber/cucumber/lib/support_code_library_builder/types'
import type { CucumberExpression } from '@cucumber/cucumber-expressions'
import { IdGenerator } from '@cucumber/messages'
import { loadOwnFile, ownCodeIn } from '../../common/own-code'
import { CODE_ROOT, isBuiltIn, loadModules } from '../../common/package-files'
import { ownPackFolders } from '../../common/packs'
import { defineHooks, OWN_TIMEOUT_MS } from './hooks'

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
  // A user's `setDefaultTimeout` is for the user's steps.
  for (const { options } of stepsDefined()) options.timeout ??= OWN_TIMEOUT_MS
  ownPackFolders().flatMap(ownCodeIn).forEach(loadOwnFile)
}

export function buildLibrary(define: () => void): Library {
  supportCodeLibraryBuilder.reset(process.cwd(), IdGenerator.incrementing())
  define()
  return supportCodeLibraryBuilder.finalize()
}

let loaded: Library | undefined

/** A module defines its steps only once, so whoever has more to add has to ask first. */
export function library(defineMore: () => void = () => {}): Library {
  return (loaded ??= buildLibrary(() => {
    defineBuiltIn()
    defineMore()
  }))
}

/** Under cucumber-js the steps are defined already, and a rehearsal has to use those. */
export function adoptCucumbersLibrary(): void {
  loaded ??= supportCodeLibraryBuilder.finalize()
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

/** Cucumber's own matching takes a millisecond a step, in which the other lanes would wait. */
export function definitionsFor(text: string, { stepDefinitions }: Library = library()): StepDefinition[] {
  const known = matches.get(stepDefinitions) ?? new Map<string, StepDefinition[]>()
  const found =
    known.get(text) ?? stepDefinitions.filter(({ expression }) => (expression as CucumberExpression).regexp.test(text))
  matches.set(stepDefinitions, known.set(text, found))
  return found
}

/** Throws unless exactly one definition fits. */
export function matchStep(text: string, among: Library = library()): StepDefinition {
  const [definition, ...others] = definitionsFor(text, among)
  if (!definition) throw new Error(`no step is defined for "${text}"`)
  if (others.length === 0) return definition
  const places = [definition, ...others].map(({ pattern, uri, line }) => `"${String(pattern)}" (${uri}:${line})`)
  throw new Error(`"${text}" fits ${places.join(' and ')}`)
}
