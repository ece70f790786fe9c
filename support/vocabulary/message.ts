import { isDeepStrictEqual } from 'node:util'
import { required } from '../common/errors'
import type { Difference, WantedFields } from '../tester/assertions'
import type { ByteRange, Frame } from '../tester/evidence'
import type { Carried, Edit, Peer, Table } from '../tester/peer'
import type { World } from '../tester/world'
import { locateField } from '../wire/codec'
import { amountOf, describeDatum, type Opener } from './amounts'
import { type BoundCondition, conditionOf } from './conditions'
import { Role } from './roles'
import { fieldTerms } from './table-fields'
import {
  type Datum,
  type Definition,
  entryNamed,
  type FieldTerm,
  findTerms,
  type MessageTerm,
  termNamed,
  unknown,
} from './terms'

/** Takes back what an earlier step gave a field. */
const AS_USUAL = 'as usual'
/** The value of the field of the same name, in the played end's latest message that has one. */
const AS_SENT = 'as sent'

interface Clause {
  name: string
  value: string
  field: FieldTerm<unknown>
  named: unknown[]
  /** Of a field that no table has. */
  definition?: Definition
}

/** A message of the device that a step looks for, on one link. */
export interface Wanted extends WantedFields {
  peer: Peer
  term: MessageTerm<unknown>
  answerMs: number
  /** Such as `a status message`. */
  kind: string
  hasFields: boolean
  /** The same, with its fields. */
  describe(): string
  /** The messages of this kind in a frame, whatever their fields. */
  allIn(frame: Frame): Carried[]
  isIn(frame: Frame): boolean
  parts(): { name: string; isIn(frame: Frame): boolean }[]
}

const editsOf = (): Map<Peer, Map<Table, Map<string, Edit>>> => new Map()

function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, fresh: NoInfer<Value>): Value {
  return map.get(key) ?? (map.set(key, fresh), fresh)
}

/** A message as a step words it: its name, and what its fields are. The constructor throws at any unknown word. */
export class Message {
  /** What the suite's definitions say of it, the later over the earlier. */
  readonly term: MessageTerm<unknown>
  private readonly definition: Definition
  private readonly clauses: Clause[]

  constructor(
    private readonly suite: string,
    readonly name: string,
    fields: readonly (readonly string[])[] = [],
  ) {
    const found = findTerms(suite, 'messages', name)
    this.definition = termNamed(suite, 'messages', name).definition
    this.term = Object.assign({}, ...found.map(({ term }) => term).reverse()) as MessageTerm<unknown>
    const sources = [
      ...found.map(({ term, definition }) => ({ terms: term.fields ?? {}, definition })),
      { terms: fieldTerms(this.term.table?.fields ?? []), definition: undefined },
    ]
    this.clauses = fields.map(([fieldName = '', value = '']) => {
      const entries = sources.flatMap(({ terms, definition }) => {
        const entry = entryNamed(terms, fieldName)
        return entry ? { ...entry, definition } : []
      })
      const [{ named, definition }] = entries.length
        ? (entries as [(typeof entries)[number]])
        : unknown(
            `field of the ${name}`,
            fieldName,
            sources.flatMap(({ terms }) => Object.keys(terms)),
          )
      const field = Object.assign({}, ...entries.map(({ term }) => term).reverse()) as FieldTerm<unknown>
      if (value !== AS_USUAL && value !== AS_SENT) conditionOf(suite, value, field)
      return { name: fieldName, value, field, named, definition }
    })
  }

  /** Reads `a "name" whose "field" is value and whose …`. The rows of a table add further fields. */
  static read(suite: string, text: string, rows: readonly (readonly string[])[] = []): Message {
    const [head = '', ...rest] = text.split(/ (?:and )?whose (?=")/)
    const fields = rest.map((each) => /^"([^"]+)" is (.+)$/.exec(each)?.slice(1) ?? unknown('wording', each, []))
    return new Message(suite, /"(.*)"/.exec(head)?.[1] ?? head, [...fields, ...rows])
  }

  /** What the device sends to somebody; by default to the one whose terms have this message. */
  async wanted(world: World, to = Role.of(this.suite, this.definition)): Promise<Wanted> {
    const { term, name } = this
    const { peer } = await to.played(world)
    const context = await to.contextOf(world, this.definition)
    const checks: { clause: Clause; context: unknown; condition: BoundCondition }[] = []
    for (const clause of this.clauses) {
      const open = this.opener(world, to, clause)
      const condition =
        clause.value === AS_SENT
          ? asSent(peer, term, clause, await open())
          : await conditionOf(this.suite, clause.value, clause.field).bind(open)
      checks.push({ clause, context: await open(), condition })
    }
    const differenceIn = (message: Carried): Difference | undefined => {
      for (const { clause, context, condition } of checks) {
        const { field, named } = clause
        const datum = required(field.read, `a way to read the ${clause.name}`)(message, context, ...named)
        if (condition.holds(datum)) continue
        const figures = condition.describe()
        // The figures alone would not say where they come from.
        const expected = `${clause.name} ${figures}${/\bthe\b/.test(clause.value) ? ` (${clause.value})` : ''}`
        const requirement = world.requirements.find((id) => id === field.requirement)
        return {
          expected,
          observed: describeDatum(datum, field),
          bytes: bytesOf(message, field),
          requirement,
          interpretation: term.interpretation,
        }
      }
      return undefined
    }
    const allIn = (frame: Frame): Carried[] =>
      term.find?.(frame, peer, context) ?? peer.messagesIn(frame).filter(({ table }) => table === term.table)
    const kind = `${/^([aeiou]|AT[OPS])/.test(name) ? 'an' : 'a'} ${name}`
    const fields = (): string[] => checks.map(({ clause, condition }) => `${clause.name} ${condition.describe()}`)
    return {
      peer,
      term,
      kind,
      hasFields: checks.length > 0,
      allIn,
      differenceIn,
      answerMs: Math.max(
        term.answerMs?.(context) ?? peer.answerMs,
        ...checks.map(({ clause, context }) => clause.field.answerMs?.(context) ?? 0),
      ),
      describe: () => (checks.length > 0 ? `${kind} with ${fields().join(', ')}` : kind),
      parts: () =>
        (term.parts?.(context) ?? []).map(({ name, isIn }) => ({ name, isIn: (frame) => allIn(frame).some(isIn) })),
      isIn: (frame) => allIn(frame).some((message) => !differenceIn(message)),
    }
  }

  /** Gives a message the fields of this one, with the values that they have now. */
  async edit(world: World, by = Role.of(this.suite, this.definition)): Promise<Edit> {
    const edits: Edit[] = []
    for (const clause of this.clauses) edits.push(await this.editOf(world, by, clause))
    return (values) => edits.reduce((edited, edit) => edit(edited), values)
  }

  /** The values that the words give its fields now, by the fields' names. */
  async data(world: World, by = Role.of(this.suite, this.definition)): Promise<Map<string, Datum>> {
    const data = new Map<string, Datum>()
    for (const clause of this.clauses) {
      const get = await amountOf(this.suite, clause.value, clause.field).bind(this.opener(world, by, clause))
      data.set(clause.name, get())
    }
    return data
  }

  /** From now on the played end sends it. A field keeps its value until a step gives another, or `as usual`. */
  async send(world: World, by: Role): Promise<void> {
    const { peer } = await by.played(world)
    const { table = { name: { en: this.name, zh: '' }, fields: [] }, send } = this.term
    const edits = getOrAdd(getOrAdd(world.once(editsOf), peer, new Map()), table, new Map())
    for (const clause of this.clauses) {
      const { name, value, field, named } = clause
      const open = this.opener(world, by, clause)
      edits.delete(name)
      world.fieldsGiven.add(name)
      if (field.set) {
        const get = value === AS_USUAL ? undefined : await amountOf(this.suite, value, field).bind(open)
        await field.set(await open(), get?.(), ...named)
      } else if (value !== AS_USUAL) edits.set(name, await this.editOf(world, by, clause))
    }
    const edit: Edit = (values) => [...edits.values()].reduce((edited, each) => each(edited), values)
    peer.edits.set(table, edit)
    world.noteCause(peer)
    await send?.(await by.contextOf(world, this.definition), edit)
  }

  private async editOf(world: World, by: Role, clause: Clause): Promise<Edit> {
    const { name, value, field, named } = clause
    const open = this.opener(world, by, clause)
    const write = required(field.write, `a way to send the ${name}`)
    const [datum, context] = [(await amountOf(this.suite, value, field).bind(open))(), await open()]
    return (values) => write(values, datum, context, ...named)
  }

  private opener(world: World, role: Role, clause: Clause): Opener {
    return (definition) => role.contextOf(world, definition ?? clause.definition ?? this.definition)
  }
}

function asSent(
  peer: Peer,
  { table }: MessageTerm<unknown>,
  { name, field, named }: Clause,
  context: unknown,
): BoundCondition {
  const isDerived = !fieldTerms(table?.fields ?? [])[name]
  const sent = (): ReturnType<NonNullable<FieldTerm<unknown>['read']>> => {
    for (let index = peer.sent.length - 1; index >= 0; index--) {
      for (const message of peer.messagesIn(peer.sent[index] as Frame)) {
        const own = fieldTerms(message.table.fields)[name] ?? (isDerived ? field : undefined)
        const datum = own?.read?.(message, context, ...named)
        if (datum !== undefined) return datum
      }
    }
    return undefined
  }
  // What a step has just changed has not left yet, so an answer to the earlier value proves nothing.
  const sentBefore = peer.sent.length
  return {
    holds: (datum) => datum !== undefined && peer.sent.length > sentBefore && isDeepStrictEqual(datum, sent()),
    describe: () => `${describeDatum(sent(), field)}, as it was sent`,
  }
}

function bytesOf({ table, values, offset }: Carried, { key }: FieldTerm<unknown>): ByteRange | undefined {
  if (offset === undefined || !table.fields.some((field) => field.key === key)) return undefined
  const within = locateField(table.fields, values, key ?? '')
  return { ...within, offset: offset + within.offset }
}
