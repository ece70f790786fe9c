import type { Operation } from '../bench/control/operation'
import { builtInCatalogue } from '../report/catalogue'
import type { Expectation } from '../tester/vigil'
import type { World } from '../tester/world'
import { type Async, findTerms, namesOf } from './terms'

/** What holds at every moment, whatever has been done. */
export interface InvariantTerm<C> {
  /** Ids of requirements, or names of rules. */
  under: readonly string[]
  /** Without these it is not watched. */
  needs?: readonly Pick<Operation, 'name'>[]
  /** Asks the bench for what the wire does not show, once a cycle while a step waits for the invariants. */
  look?(context: C): unknown
  /** From what has been sent and set, not from the steps that did it. A subject in doubt is left out. */
  expectations(context: C): Expectation[]
}

/** Ordinary steps, one on each line with its keyword, which a railway could bring about now. */
export interface Move {
  steps: string
  /** What a walk should try in each state. By default the steps themselves. */
  traits?: readonly string[]
}

export interface MoveTerm<C> {
  needs?: readonly Pick<Operation, 'name'>[]
  /** It only changes at once what the tester's main link says, so it can be the bait in packets that have to be dropped. */
  isBait?: boolean
  /** 1 by default. Less for a slow move; with Infinity it is made whenever it is possible, to get out of a dead end. */
  weight?: number
  /** Those that are possible now, always in the same order. */
  options(context: C): Async<readonly (string | Move)[]>
}

declare module './terms' {
  interface Terms<C> {
    invariants?: Readonly<Record<string, InvariantTerm<C>>>
    moves?: Readonly<Record<string, MoveTerm<C>>>
    /** The circumstances in which a walk tries each move, each in a word or two. */
    states?: Computed<C, string | number | boolean>
  }
}

export interface OfferedMove extends Required<Move> {
  kind: string
  weight: number
  isBait: boolean
}

/** The kinds that the walk under way may make. */
export const kindsOfWalk = (): { names?: readonly string[] } => ({})

export async function movesOnOffer(
  world: World,
  isWanted: (term: MoveTerm<unknown>) => unknown = () => true,
): Promise<OfferedMove[]> {
  const suite = world.suite.idPrefix
  const offered: OfferedMove[] = []
  for (const kind of world.once(kindsOfWalk).names ?? namesOf(suite, 'moves')) {
    for (const { term, definition } of findTerms(suite, 'moves', kind)) {
      if (!isWanted(term) || term.needs?.some((operation) => !world.offers(operation))) continue
      for (const option of await term.options(await definition.open(world))) {
        const { steps, traits = [steps] }: Move = typeof option === 'string' ? { steps: option } : option
        offered.push({ kind, steps, traits, weight: term.weight ?? 1, isBait: term.isBait ?? false })
      }
    }
  }
  return offered
}

export async function statesOf(world: World): Promise<string[]> {
  const suite = world.suite.idPrefix
  const states: string[] = []
  for (const name of namesOf(suite, 'states'))
    for (const { term, definition } of findTerms(suite, 'states', name))
      states.push(`${name}: ${term(await definition.open(world))}`)
  return states
}

/** The ids that these names have for this suite and edition. */
export function requirementsUnder({ suite, profile }: World, names: readonly string[]): string[] {
  const own = [...builtInCatalogue().requirements.values()].filter(
    ({ interface: name, roles, edition = profile.edition }) =>
      name === suite.interface && roles.includes(suite.role) && edition === profile.edition,
  )
  return names.flatMap((name) =>
    name.includes(':') ? name : own.filter(({ rules }) => rules.includes(name)).map(({ id }) => id),
  )
}
