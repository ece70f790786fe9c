import { hex } from '../../../../common/text'
import { describeValue, type NumberField, type Values } from '../../../../wire/fields'
import { findMessage } from '../../../gal/messages/decode'
import type { MessageTable } from '../../../gal/messages/tables'
import { doorsIn, OPEN_CODE, psdCommand, psdState } from '../../messages/doors'
import { STATUS } from '../../messages/from-ci'
import { CONTROL, SECTION_ID, SIGNAL_ID } from '../../messages/from-vobc'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { fail } from '../../../../tester/outcome'
import { bytesOfField, describeLast, expectMessage, holds } from './packets'

/** What the device's control or status messages are expected to hold. */

/** Says how a message differs from what is expected, if it does. */
export type Expectation = (values: Values) => { key: string; expected: string; observed: string } | undefined

function differs(field: NumberField, name: string, value: number, actual?: number): ReturnType<Expectation> {
  if (actual === value) return undefined
  const observed = actual === undefined ? 'that PSD is not listed' : describeValue(field, actual)
  return { key: field.key, expected: `${name} ${describeValue(field, value)}`, observed }
}

export function fieldIs(field: NumberField, value: number): Expectation {
  return (values) => differs(field, field.name.en, value, values[field.key] as number)
}

/** Doors are matched by id: the tables do not say which side goes into which slot. */
export function doorIs(id: number, part: 'state' | 'command', value: number): Expectation {
  return (values) => {
    const field = (part === 'state' ? psdState : psdCommand)(values.psd2Id === id ? 2 : 1)
    const actual = doorsIn(values).find((door) => door.id === id)?.[part]
    return differs(field, `for PSD ${hex(id, 4)} the ${part}`, value, actual)
  }
}

export function namesDoors(ids: readonly number[]): Expectation {
  const list = (some: readonly number[]): string =>
    some
      .map((id) => hex(id, 4))
      .toSorted()
      .join(' and ') || 'none'
  return (values) => {
    const observed = list(doorsIn(values).map(({ id }) => id))
    return observed === list(ids) ? undefined : { key: 'psd1Id', expected: `the PSDs ${list(ids)}`, observed }
  }
}

export function allOf(expectations: readonly Expectation[]): Expectation {
  return (values) => expectations.map((each) => each(values)).find(Boolean)
}

/** Of a status message: Table 39. */
export function repeats(control: Values): Expectation {
  const doors = doorsIn(control)
  return allOf([
    ...[SECTION_ID, OPEN_CODE, SIGNAL_ID].map((field) => fieldIs(field, control[field.key] as number)),
    namesDoors(doors.map(({ id }) => id)),
    ...doors.map(({ id, command }) => doorIs(id, 'command', command)),
  ])
}

const tableOf = (peer: GalPeer): MessageTable => (peer.side === 'vobc' ? STATUS : CONTROL)

function differenceIn(peer: GalPeer, frame: GalFrame | undefined, wanted: Expectation): ReturnType<Expectation> {
  const values = frame && findMessage(frame, tableOf(peer))
  return values && wanted(values)
}

function failOn(peer: GalPeer, frame: GalFrame | undefined, wanted: Expectation, when: string): void {
  const difference = differenceIn(peer, frame, wanted)
  if (!difference) return
  const { key, expected, observed } = difference
  fail({ expected: `${expected} ${when}`, observed, frame, bytes: bytesOfField(frame, tableOf(peer), key) })
}

/** The messages come to be as wanted, and not in passing only. */
export async function expectSoon(peer: GalPeer, wanted: Expectation, extraMs = 0): Promise<void> {
  const table = tableOf(peer)
  const sinceMs = peer.world.clock.nowMs()
  const withinMs = peer.answerMs + extraMs
  if (!(await peer.next((frame) => holds(table)(frame) && !differenceIn(peer, frame, wanted), withinMs))) {
    failOn(peer, peer.receivedSince(sinceMs).findLast(holds(table)), wanted, `within ${withinMs} ms`)
    fail({ expected: `a ${table.name.en} within ${withinMs} ms`, observed: describeLast(peer, sinceMs) })
  }
  await expectThroughout(peer, wanted, peer.allowanceMs)
}

/** Every message for a while is as wanted, and so is one more, which shows that the device is still sending. */
export async function expectThroughout(
  peer: GalPeer,
  wanted: Expectation,
  forMs: number,
  sinceMs?: number,
): Promise<void> {
  failOn(peer, await peer.next((frame) => differenceIn(peer, frame, wanted), forMs, sinceMs), wanted, 'throughout')
  failOn(peer, await expectMessage(peer, tableOf(peer)), wanted, 'throughout')
}
