import type { DataTable } from '@cucumber/cucumber'
import { required } from '../common/errors'
import { type StepScope, World } from '../tester/world'
import { amountOf, describeDatum, type Opener, openerIn } from './amounts'
import { type BoundCondition, conditionOf } from './conditions'
import { type Datum, type Dimension, type Found, type Scale, termNamed, type TermOf } from './terms'

/**
 * What the parameter types are made of. Before a run, each step's words are read with a bare `StepScope` as `this`,
 * so that an unknown one is an error then. In the run, `this` is the world.
 */

export function measure(scope: StepScope, text: string, dimension: Dimension): Promise<number> | undefined {
  const amount = amountOf(scope.suite.idPrefix, text, { dimension })
  return scope instanceof World ? amount.bind(openerIn(scope)).then((get) => Number(get())) : undefined
}

export function place(scope: StepScope, text: string): Promise<unknown> | undefined {
  const { term, named, definition } = termNamed(scope.suite.idPrefix, 'places', text)
  if (!(scope instanceof World)) return undefined
  return openerIn(scope)(definition).then((context) => term(context, ...named))
}

/** A control, a reading or an option, with the value that the step gives it. */
export class Setting<K extends 'controls' | 'readings' | 'options'> {
  readonly found: Found<TermOf<K> & Scale>

  constructor(
    private readonly suite: string,
    kind: K,
    readonly name: string,
    private readonly value?: string,
  ) {
    this.found = termNamed(suite, kind, name) as Found<TermOf<K> & Scale>
    if (value !== undefined) (kind === 'controls' ? amountOf : conditionOf)(suite, value, this.found.term)
  }

  /** Reads `"name" <word> value`, or `"name"` alone. */
  static read<K extends 'controls' | 'readings' | 'options'>(scope: StepScope, kind: K, text: string): Setting<K> {
    const [, name = '', value] = /^"([^"]+)"(?: \w+ (.+))?$/.exec(text) ?? []
    return new Setting(scope.suite.idPrefix, kind, name, value)
  }

  async context(world: World): Promise<unknown> {
    return this.found.definition.open(world)
  }

  async datum(world: World): Promise<Datum> {
    return (await amountOf(this.suite, this.words, this.found.term).bind(this.opener(world)))()
  }

  condition(world: World): Promise<BoundCondition> {
    return conditionOf(this.suite, this.words, this.found.term).bind(this.opener(world))
  }

  describe(datum: Datum | undefined): string {
    return describeDatum(datum, this.found.term)
  }

  private get words(): string {
    return required(this.value, `a value for the ${this.name}`)
  }

  private opener(world: World): Opener {
    return async (definition) => (definition ?? this.found.definition).open(world)
  }
}

export type Control = Setting<'controls'>
export type Option = Setting<'options'>
export type Reading = Setting<'readings'> | Option

/** For a step whose `{message}` may take further fields from a table. It finds them in `step.rows`. */
export function withRows<Args extends unknown[]>(
  body: (this: World, ...args: Args) => unknown,
): (this: World, ...args: Args) => unknown {
  // Cucumber reads one parameter more than the phrase has as a table, and without one as a callback.
  function perform(this: World, ...given: unknown[]): unknown {
    const outcome = (async () => body.apply(this, given.slice(0, body.length) as Args))()
    const last = given[body.length] as DataTable | ((error?: unknown) => void) | undefined
    return typeof last === 'function' ? void outcome.then(() => last(), last) : outcome
  }
  return Object.defineProperty(perform, 'length', { value: body.length + 1 })
}
