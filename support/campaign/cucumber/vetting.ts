import { messageOf, UsageError } from '../../common/errors'
import type { StepScope } from '../../tester/world'
import type { Scenario } from '../scenarios'
import { argumentsOf, currentStep, definitionsFor, isRetired, matchStep } from './library'
import { replacementOf } from './retired'

/** Reads every word of the steps, so that an unknown one is an error before anything runs. This also loads them. */
export async function vet(scenarios: readonly Scenario[], which?: 'defined steps only'): Promise<void> {
  const seen = new Set<string>()
  for (const { file, suite, steps } of scenarios) {
    for (const { text, kind, rows, line } of steps) {
      const key = JSON.stringify([suite.idPrefix, kind, text, rows])
      if (seen.has(key) || (which && definitionsFor(text).length !== 1)) continue
      seen.add(key)
      await vetStep({ suite, step: { kind, rows } }, text).catch((error: unknown) => {
        throw new UsageError(`${file}:${line}: ${messageOf(error)}`)
      })
    }
  }
}

async function vetStep(scope: StepScope, text: string): Promise<void> {
  const definition = matchStep(text)
  const args = await argumentsOf(definition, text, scope)
  if (!isRetired(definition)) return
  for (const line of replacementOf(String(definition.pattern), args, scope.step.rows))
    await argumentsOf(currentStep(line.text), line.text, {
      ...scope,
      step: { kind: line.kind ?? 'given', rows: line.rows },
    })
}
