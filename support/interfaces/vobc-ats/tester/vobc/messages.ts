import type { AtsFunction } from '../../settings'
import { locateField } from '../../../../wire/codec'
import { describeValue, type NumberField, type Values } from '../../../../wire/fields'
import { findMessage } from '../../../gal/messages/decode'
import type { OutgoingMessage } from '../../../gal/messages/encode'
import { MESSAGE_HEADER_BYTES, type MessageTable } from '../../../gal/messages/tables'
import type { ByteRange } from '../../../../tester/evidence'
import { changeField } from '../../../gal/tester/named'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { check, fail, notApplicable } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'

/** How many more messages have to agree before a change counts as made. */
const CYCLES_TO_CONFIRM = 3

/** What a step wants of one field. */
export interface Wanted {
  field: NumberField
  text: string
  accepts(value: number): boolean
}

export function oneOf(field: NumberField, ...values: (number | undefined)[]): Wanted {
  const given = values.filter((value) => value !== undefined)
  return {
    field,
    text: given.map((value) => describeValue(field, value)).join(' or '),
    accepts: (value) => given.includes(value),
  }
}

export function fieldBytes(frame: Pick<GalFrame, 'messages'>, table: MessageTable, key: string): ByteRange | undefined {
  const found = frame.messages.find((each) => each.table === table)
  if (!found?.values) return undefined
  const { offset, sizeBytes } = locateField(table.fields, found.values, key)
  return { offset: found.offset + MESSAGE_HEADER_BYTES + offset, sizeBytes }
}

export function latestMessage<V extends Values>(peer: GalPeer, table: MessageTable<V>): V | undefined {
  const frame = peer.received.findLast((each) => findMessage(each, table))
  return frame && findMessage(frame, table)
}

/** Sets one field of a message, after the others that have to change with it. */
export function withField(
  messages: OutgoingMessage[],
  table: MessageTable,
  field: NumberField,
  value: number,
  others: Values,
): OutgoingMessage[] {
  const fitted = messages.map((each) =>
    each.table === table ? { ...each, values: { ...each.values, ...others } } : each,
  )
  return changeField(fitted, table, field, value)
}

export function needsFunction(world: World, name: AtsFunction): void {
  if (world.profile.ats.without.includes(name)) notApplicable(`the project does without "${name}"`)
}

/** Judges one kind of message of the device against what steps want of its fields. */
export class MessageJudge {
  constructor(
    private readonly peer: GalPeer,
    private readonly table: MessageTable,
    private readonly wanted: readonly Wanted[],
  ) {}

  /**
   * The message comes to say this in time, and goes on saying it. One that says so from the start is watched for the
   * whole response time, as the device may not have reacted yet. Gives the moment from which it held.
   */
  async settles(withinMs = this.peer.answerMs): Promise<number> {
    const { peer, table } = this
    const { world } = peer
    const sinceMs = world.clock.nowMs()
    const before = peer.received.findLast((frame) => findMessage(frame, table))
    const reached = await peer.next((frame) => findMessage(frame, table) && !this.mismatch(frame), withinMs)
    world.timed = true
    if (!reached) {
      const last = peer.receivedSince(sinceMs).findLast((frame) => findMessage(frame, table))
      if (last) this.judge(last, ` within ${withinMs} ms`)
      fail({ expected: `the ${table.name.en} within ${withinMs} ms`, observed: 'none' })
    }
    if (!before || !this.mismatch(before)) await world.sleepUntil(sinceMs + peer.answerMs)
    await world.sleep(CYCLES_TO_CONFIRM * peer.link.periodMs)
    await this.heldSince(reached.atMs)
    return reached.atMs
  }

  /** Every such message from a moment up to the next one says this. */
  async heldSince(sinceMs: number): Promise<void> {
    const { peer, table } = this
    const next = await peer.next((frame) => findMessage(frame, table), peer.link.timeoutMs)
    for (const frame of peer.receivedSince(sinceMs)) this.judge(frame, ' throughout')
    check(next, { expected: `a further ${table.name.en} within ${peer.link.timeoutMs} ms`, observed: 'none' })
  }

  private mismatch(frame: GalFrame): { wanted: Wanted; value: number } | undefined {
    const values = findMessage(frame, this.table)
    const wanted = values && this.wanted.find(({ field, accepts }) => !accepts(values[field.key] as number))
    return wanted && { wanted, value: values[wanted.field.key] as number }
  }

  private judge(frame: GalFrame, when: string): void {
    const found = this.mismatch(frame)
    if (!found) return
    const { field, text } = found.wanted
    fail({
      expected: `${field.name.en} (${field.name.zh}) ${text} in the ${this.table.name.en}${when}`,
      observed: describeValue(field, found.value),
      frame,
      bytes: fieldBytes(frame, this.table, field.key),
    })
  }
}
