import { CucumberExpression, ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import { suggestion } from '../common/text'
import type { Frame } from '../tester/evidence'
import type { Deviation } from '../tester/outcome'
import type { Carried, Edit, Peer, Table } from '../tester/peer'
import type { World } from '../tester/world'
import type { Values } from '../wire/fields'

/**
 * The steps are the verbs, and all interfaces share them. Terms are the nouns that a suite gives to those steps.
 * A term's name may hold `{int}`, `{float}`, `{word}` or `{string}`, whose values follow its other arguments.
 */

/** Times are in ms, distances in cm and speeds in cm/s. */
export type Datum = number | string | boolean | readonly Datum[]
export type Dimension = 'duration' | 'distance' | 'speed'

export type Async<T> = T | Promise<T>
/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- a name's pattern decides the types */
type Named = any[]

/** Says which values a feature may give something. */
export interface Scale<C = never> {
  dimension?: Dimension
  /** Of one unit of a bare number, in ms, cm or cm/s. */
  factor?: number
  /** Words for its values. A list makes each word its own value. */
  codes?: Readonly<Record<string, Datum>> | readonly string[]
  /** Words for values that depend on the scenario. */
  values?: Readonly<Record<string, (context: C, ...named: Named) => Datum>>
  describe?(datum: Datum): string
  /** Where a value need not be just the one that a feature names, as with `isAmong`. */
  matches?(datum: Datum, wanted: Datum): boolean
}

/** A field that no table has as such, but that follows from those of a message. */
export interface FieldTerm<C> extends Scale<C> {
  read?(message: Carried, context: C, ...named: Named): Datum | undefined
  /** Gives the message with this value. */
  write?(values: Values, datum: Datum, context: C, ...named: Named): Values
  /** For `sends`, where the played end keeps the value itself. `as usual` gives no datum. */
  set?(context: C, datum: Datum | undefined, ...named: Named): unknown
  /** How long it may take to change, where that is longer than for the rest of its message. */
  answerMs?(context: C): number
  /** The key of the table's field that a failure points at. */
  key?: string
  /** A wrong value counts against this requirement, where the scenario cites it. */
  requirement?: string
}

export interface MessageTerm<C> {
  table?: Table
  /** Where it is not simply each message of its table. */
  find?(frame: Frame, peer: Peer, context: C): Carried[]
  fields?: Readonly<Record<string, FieldTerm<C>>>
  /** Makes the played end send it. The peer has been given the edit already. */
  send?(context: C, edit: Edit): unknown
  /** It is not repeated, so a check looks back to the start of the last When step. */
  once?: boolean
  /** What is expected of it rests on this reading of unclear text, so a failed check is a warning. */
  interpretation?: string
  /** What has to recur by itself where the message is periodic. A name completes the message's, as "with station 1". */
  parts?(context: C): { name: string; isIn(message: Carried): unknown }[]
  /**
   * The device sends it at a pace of its own, not as an answer. So `periodically` waits a timeout for the first, and
   * `steadily` watches a value that was there already for the whole answer time: the device may be yet to react.
   */
  unprompted?: boolean
  /** The device may stop sending it, which then leaves a check of its fields undecided. */
  mayStop?: boolean
  /** How long it may take to come, where that is not the peer's `answerMs`. */
  answerMs?(context: C): number
}

/** Something that the bench, the driver or the dispatcher operates. */
export interface ControlTerm<C> extends Scale<C> {
  set?(context: C, datum: never, ...named: Named): unknown
  press?(context: C, ...named: Named): unknown
}

/** Something that can be read off the device, the bench or the profile. */
export interface ReadingTerm<C> extends Scale<C> {
  read(context: C, ...named: Named): Async<Datum | undefined>
  /** What a failure points at. */
  evidence?(context: C): Pick<Deviation, 'frame' | 'bytes'>
  /** How long it may take to change, where that is not the peer's `answerMs`. */
  answerMs?(context: C): number
}

/** Something that the profile declares. With neither clause it is a matter of the bench or the line, and so `not-run`. */
export interface OptionTerm<C> extends ReadingTerm<C> {
  /** The place in the standard that leaves this choice, such as `04011.2 5.4.2.1 Table 4, note g`. */
  offeredBy?: string
  /** Gives the place in the standard that demands what this device has declared away, if it has. */
  demandedBy?(context: C, ...named: Named): string | undefined
}

/** One end of a link that the suite plays. */
export interface Played {
  readonly peer: Peer
}

export interface Acts<C> {
  /** Sets the link up from nothing. Gives what stood in the way. */
  establish(context: C): Promise<string | undefined>
  /** Whether the device goes on using the link. */
  staysUp(context: C): Promise<unknown>
  fallSilent(context: C): unknown
  standAt(context: C, place: never): unknown
  runTo(context: C, place: never): unknown
}

export type Computed<C, T> = Readonly<Record<string, (context: C, ...named: Named) => T>>

/** A family of interfaces may add kinds of its own. */
export interface Terms<C> {
  /** What features call the device, besides "the device". */
  device?: readonly string[]
  /** Who the suite plays. The first of a suite is also "the tester". Give functions that use `world.once`. */
  played?: Readonly<Record<string, (world: World) => Async<C & Played>>>
  acts?: Partial<Acts<C>>
  messages?: Readonly<Record<string, MessageTerm<C>>>
  controls?: Readonly<Record<string, ControlTerm<C>>>
  readings?: Readonly<Record<string, ReadingTerm<C>>>
  options?: Readonly<Record<string, OptionTerm<C>>>
  places?: Computed<C, unknown>
  values?: Computed<C, Datum>
  durations?: Computed<C, number>
  /** A point is a distance that grows in the direction of travel. */
  distances?: Computed<C, number>
  speeds?: Computed<C, number>
}

export type Kind = Exclude<keyof Terms<unknown>, 'device'>
export type TermOf<K extends Kind> = NonNullable<NonNullable<Terms<unknown>[K]>[keyof NonNullable<Terms<unknown>[K]>]>

export interface Definition {
  suites: readonly string[] | 'every suite'
  open(world: World): unknown
  terms: Terms<unknown>
}

/** A term as a step names it. */
export interface Found<Term> {
  name: string
  term: Term
  named: unknown[]
  definition: Definition
}

const definitions: Definition[] = []

/**
 * `open` gives the context of these terms, and is called whenever a step uses one. Where a step names somebody
 * whom the same definition plays, that one is the context instead. A later definition goes before an earlier one.
 */
export function defineTerms<C>(
  suites: Definition['suites'],
  open: (world: World) => Async<C>,
  terms: Terms<NoInfer<C>>,
): void {
  definitions[suites === 'every suite' ? 'push' : 'unshift']({ suites, open, terms: terms as Terms<unknown> })
}

export function definitionsOf(suite: string): Definition[] {
  return definitions.filter(({ suites }) => suites === 'every suite' || suites.includes(suite))
}

const patterns = new Map<string, CucumberExpression>()
const plainTypes = new ParameterTypeRegistry()

/** Gives the entry that has this name, with what the name holds. */
export function entryNamed<Term>(
  entries: Readonly<Record<string, Term>> | undefined,
  name: string,
): { term: Term; named: unknown[] } | undefined {
  if (!entries) return undefined
  if (Object.hasOwn(entries, name) && !name.includes('{')) return { term: entries[name] as Term, named: [] }
  for (const [key, term] of Object.entries(entries)) {
    if (!key.includes('{')) continue
    if (!patterns.has(key)) patterns.set(key, new CucumberExpression(key, plainTypes))
    const found = patterns.get(key)?.match(name)
    if (found) return { term, named: found.map((argument) => argument.getValue(undefined)) }
  }
  return undefined
}

export function findTerms<K extends Kind>(suite: string, kind: K, name: string): Found<TermOf<K>>[] {
  return definitionsOf(suite).flatMap((definition) => {
    const entry = entryNamed(definition.terms[kind] as Record<string, TermOf<K>> | undefined, name)
    return entry ? { name, definition, ...entry } : []
  })
}

export function namesOf(suite: string, kind: Kind): string[] {
  return [...new Set(definitionsOf(suite).flatMap(({ terms }) => Object.keys(terms[kind] ?? {})))]
}

export function unknown(what: string, name: string, known: readonly string[]): never {
  const hint = suggestion(name, known) || (known.length <= 8 ? ` Known: ${known.join(', ') || 'none'}.` : '')
  throw new Error(`unknown ${what} "${name}".${hint}`)
}

export function termNamed<K extends Kind>(suite: string, kind: K, name: string): Found<TermOf<K>> {
  return findTerms(suite, kind, name)[0] ?? unknown(kind.replace(/s$/, ''), name, namesOf(suite, kind))
}
