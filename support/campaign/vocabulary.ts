import { join } from 'node:path'
import { CucumberExpression, ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import { CODE_ROOT, lazily, loadModules } from '../common/package-files'
import type { World } from '../tester/world'

export interface StepDefinition {
  phrase: string
  expression: CucumberExpression
  body: (world: World, ...args: unknown[]) => unknown
}

const parameterTypes = new ParameterTypeRegistry()
const definitions: StepDefinition[] = []

/** The body gets the world, then the phrase's parameters, then any data table as rows of cells. */
function defineStep<Args extends unknown[]>(phrase: string, body: (world: World, ...args: Args) => unknown): void {
  definitions.push({
    phrase,
    expression: new CucumberExpression(phrase, parameterTypes),
    body: body as StepDefinition['body'],
  })
}

/** As in Cucumber, the keyword in the feature decides what a step is; these names only tell the reader. */
export const Given = defineStep
export const When = defineStep
export const Then = defineStep

const loadBuiltInSteps = lazily(() => loadModules(join(CODE_ROOT, 'steps')))

export function stepDefinitions(): readonly StepDefinition[] {
  loadBuiltInSteps()
  return definitions
}

const matches = new Map<string, { definition: StepDefinition; args: unknown[] }>()

/** Throws unless exactly one definition fits. */
export function matchStep(text: string): { definition: StepDefinition; args: unknown[] } {
  const known = matches.get(text)
  if (known) return known
  const found = stepDefinitions().filter(({ expression }) => expression.regexp.test(text))
  const [definition] = found
  if (!definition) throw new Error(`no step is defined for "${text}"`)
  if (found.length > 1) throw new Error(`"${text}" fits ${found.map(({ phrase }) => `"${phrase}"`).join(' and ')}`)
  const match = {
    definition,
    args: (definition.expression.match(text) ?? []).map((argument) => argument.getValue<unknown>(null)),
  }
  matches.set(text, match)
  return match
}
