import { hex } from '../../common/text'
import { describeValue, type NumberField } from '../../wire/fields'
import { findMessage } from '../../wire/gal/decode'
import { doorsIn, OPEN_CODE, psdCommand, psdState } from '../../wire/vobc-ci/doors'
import { STATUS, type Status } from '../../wire/vobc-ci/from-ci'
import { SECTION_ID, SIGNAL_ID } from '../../wire/vobc-ci/from-vobc'
import type { GalFrame } from '../gal/peer'
import { fail } from '../outcome'
import { bytesOfField, describeLast, holds } from './packets'
import type { PlayedVobc } from './played-vobc'

/** How a status message differs from what is expected of it, if it does. */
export type StatusCheck = (status: Status) => { key: string; expected: string; observed: string } | undefined

export function fieldIs(field: NumberField, value: number): StatusCheck {
  return (status) => differs(field, field.name.en, value, status[field.key as keyof Status])
}

function differs(field: NumberField, name: string, value: number, actual?: number): ReturnType<StatusCheck> {
  if (actual === value) return undefined
  const observed = actual === undefined ? 'that PSD is not listed' : describeValue(field, actual)
  return { key: field.key, expected: `${name} ${describeValue(field, value)}`, observed }
}

/** Doors are matched by id: Table 39 does not tie its two slots to those of the control message. */
export function doorIs(id: number, part: 'state' | 'command', value: number): StatusCheck {
  return (status) => {
    const field = (part === 'state' ? psdState : psdCommand)(status.psd2Id === id ? 2 : 1)
    const actual = doorsIn(status).find((door) => door.id === id)?.[part]
    return differs(field, `for PSD ${hex(id, 4)} the ${part}`, value, actual)
  }
}

export function allOf(checks: readonly StatusCheck[]): StatusCheck {
  return (status) => checks.map((each) => each(status)).find(Boolean)
}

export function repeats({ control }: PlayedVobc): StatusCheck {
  const doors = doorsIn(control)
  const strangers: StatusCheck = (status) =>
    doorsIn(status).length > doors.length
      ? { key: 'psdCount', expected: `${doors.length} PSDs`, observed: `${doorsIn(status).length}` }
      : undefined
  return allOf([
    ...[SECTION_ID, OPEN_CODE, SIGNAL_ID].map((field) => fieldIs(field, control[field.key] ?? 0)),
    ...doors.map(({ id, command }) => doorIs(id, 'command', command)),
    strangers,
  ])
}

function differenceIn(frame: GalFrame | undefined, wanted: StatusCheck): ReturnType<StatusCheck> {
  const status = frame && findMessage(frame, STATUS)
  return status && wanted(status)
}

function failOn(frame: GalFrame | undefined, wanted: StatusCheck, when: string): void {
  const difference = differenceIn(frame, wanted)
  if (!difference) return
  const { key, expected, observed } = difference
  fail({ expected: `${expected} ${when}`, observed, frame, bytes: bytesOfField(frame, STATUS, key) })
}

/** The status comes to be as wanted, and is not so in passing only. */
export async function expectStatus(vobc: PlayedVobc, wanted: StatusCheck, extraMs = 0): Promise<void> {
  const { peer, world } = vobc
  const sinceMs = world.clock.nowMs()
  const withinMs = peer.answerMs + extraMs
  if (!(await peer.next((frame) => holds(STATUS)(frame) && !differenceIn(frame, wanted), withinMs))) {
    failOn(peer.receivedSince(sinceMs).findLast(holds(STATUS)), wanted, `within ${withinMs} ms`)
    fail({ expected: `a status message within ${withinMs} ms`, observed: describeLast(peer, sinceMs) })
  }
  await expectStatusStays(vobc, wanted, peer.allowanceMs)
}

export async function expectStatusStays(
  { peer, world }: PlayedVobc,
  wanted: StatusCheck,
  forMs: number,
): Promise<void> {
  failOn(await peer.next((frame) => differenceIn(frame, wanted), forMs), wanted, 'throughout')
  const sinceMs = world.clock.nowMs()
  const last = await peer.next(holds(STATUS))
  if (!last) fail({ expected: 'status messages throughout', observed: describeLast(peer, sinceMs) })
  failOn(last, wanted, 'throughout')
}
