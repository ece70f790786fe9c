import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { walk } from '../../support/campaign/walk/walk'
import { vigilOf } from '../../support/tester/vigil'
import { Role, type StepScope, withRows, type World } from '../../support/vocabulary'
import { termNamed } from '../../support/vocabulary/terms'
import { requirementsUnder } from '../../support/vocabulary/walk-terms'

/** After a change that it has followed, the device is watched for this many of its cycles at the least. */
const CYCLES_WATCHED = 3

function namesIn({ suite, step }: StepScope, kind: 'invariants' | 'moves'): string[] {
  return step.rows.map(([name = '']) => termNamed(suite.idPrefix, kind, name).name)
}

defineParameterType({
  name: 'these',
  regexp: /these/,
  useForSnippets: false,
  transformer(this: StepScope) {
    return namesIn(this, 'invariants')
  },
})

defineParameterType({
  name: 'moves',
  regexp: /moves(?: of these kinds)?/,
  useForSnippets: false,
  transformer(this: StepScope) {
    return namesIn(this, 'moves')
  },
})

Given(
  '{these} always hold',
  withRows(async function (this: World, names: string[]) {
    for (const name of names) {
      const { term, definition } = termNamed(this.suite.idPrefix, 'invariants', name)
      const lacking = term.needs?.find((operation) => !this.offers(operation))
      if (lacking) {
        this.observe(`Without the operation "${lacking.name}", this was not watched: ${name}.`)
        continue
      }
      const context = await definition.open(this)
      vigilOf(this).watch({
        requirements: requirementsUnder(this, term.under),
        look: () => term.look?.(context),
        expectations: () => term.expectations(context),
      })
    }
  }),
)

/** The same device gets the same moves in every run. */
When(
  'the tester walks through {int} {moves}',
  withRows(function (this: World, length: number, kinds: string[]) {
    return walk(this, length, kinds)
  }),
)

Then('the invariants hold{during}', async function (this: World, forMs?: number) {
  const { periodMs } = (await Role.tester(this.suite.idPrefix).played(this)).peer.link
  await vigilOf(this).expectHeld(forMs ?? CYCLES_WATCHED * periodMs, periodMs)
})
