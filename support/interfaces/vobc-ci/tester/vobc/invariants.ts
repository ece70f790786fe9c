import { hex } from '../../../../common/text'
import type { Expectation } from '../../../../tester/vigil'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { DEFAULT_BYTE } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { SET_TRAIN_DOORS } from '../../../gal/operations/onboard'
import { linkInvariants, owed } from '../../../gal/tester/link-invariants'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import { DOOR_COMMAND, DOOR_STATE, doorsIn, NO_OPEN_CODE } from '../../messages/doors'
import { STATUS } from '../../messages/from-ci'
import { CONTROL, type Control } from '../../messages/from-vobc'
import { doorIdsAt, doorIdsOf, openCodeAt } from '../places'
import { driversSide } from './staging'
import type { LeadingEnd } from './turnback'

/** What a VOBC owes the CI at any moment, by what the driver has done and the CI has reported. */

export interface DoorSide {
  id: number
  /** How often the driver has worked it, and to what last. */
  operations: number
  wanted: keyof typeof DOOR_STATE
  /** Nothing where that is open. */
  command?: number
}

/** Table 33 note 3, for a train on its mark. */
export function doorSidesOf({ peer, placement }: LeadingEnd): DoorSide[] {
  const { taken, doubtful, inForce } = receptionOf(peer)
  return doorIdsAt(placement).map((id, index) => {
    const side = driversSide(placement, index + 1)
    const calls = peer.world.bench.of(SET_TRAIN_DOORS).filter(({ params }) => params.side === side)
    const { params: { state: wanted } = { state: 'closed' as const }, fromMs = -Infinity } = calls.at(-1) ?? {}
    const known = { id, operations: calls.length, wanted }
    if (!inForce) return known
    const reportsIt = (frame: GalFrame): boolean =>
      doorsIn(findMessage(frame, STATUS) ?? {}).some((door) => door.id === id && door.state === DOOR_STATE[wanted])
    const isOver = fromMs < peer.connectedAtMs || calls.length === 0
    const since = (frames: readonly GalFrame[]): readonly GalFrame[] =>
      frames.slice(frames.findLastIndex(({ atMs }) => atMs < fromMs) + 1)
    if (isOver || reportsIt(inForce)) return { ...known, command: DEFAULT_BYTE }
    if (since(taken).some(reportsIt) || since(doubtful).length > 0) return known
    return { ...known, command: wanted === 'open' ? DOOR_COMMAND.open : DOOR_COMMAND.close }
  })
}

function ofControl(
  under: string[],
  expect: (end: LeadingEnd, control: Control, frame: GalFrame) => Expectation[],
): InvariantTerm<LeadingEnd> {
  return {
    under,
    expectations(end) {
      const frame = end.peer.received.at(-1)
      const control = frame && end.ci.showsLinkUp(frame) && findMessage(frame, CONTROL)
      return control ? expect(end, control, frame) : []
    },
  }
}

export const VOBC_INVARIANTS: Record<string, InvariantTerm<LeadingEnd>> = {
  ...linkInvariants(({ ci, peer }) => [{ peer, usesLink: (frame) => ci.showsLinkUp(frame), isOwed: !ci.isLost }]),
  "each side's command lasts from the driver's operation until a valid status reports that state": ofControl(
    ['04011.2:7.3.2.2.2.table33.note-3.3'],
    (end, control, frame) =>
      doorSidesOf(end).flatMap(({ id, operations, command }) => {
        if (command === undefined) return []
        const sent = doorsIn(control).find((door) => door.id === id)?.command ?? DEFAULT_BYTE
        const expected = `${hex(command)}, after ${operations} operations`
        return owed(end.peer, frame, `the command for PSD ${hex(id, 4)}`, expected, hex(sent), {
          holds: sent === command,
        })
      }),
  ),
  "the open code is the train's own while a door is told to open": ofControl(
    ['04011.2:7.3.2.2.2.table34', '04011.2:7.3.2.2.2.table33.note-4.1'],
    ({ peer, placement }, control, frame) => {
      const opens = doorsIn(control).some(({ command }) => command === DOOR_COMMAND.open)
      const expected = hex(opens ? openCodeAt(peer.world, placement) : NO_OPEN_CODE)
      const subject = `the open code ${opens ? 'with' : 'without'} an open command`
      return [owed(peer, frame, subject, expected, hex(control.openCode), { withinMs: -Infinity })]
    },
  ),
  'the control message names the doors of the platform whose section it gives': ofControl(
    ['04011.2:7.3.2.2.2.table33.note-5'],
    ({ peer, placement }, control, frame) => {
      const listed = (ids: number[]): string =>
        ids
          .map((id) => hex(id, 4))
          .toSorted()
          .join(' and ') || 'none'
      const [due, named] = [
        doorIdsOf(placement.track.platformIn(control.section)),
        doorsIn(control).map(({ id }) => id),
      ]
      const subject = `the PSD IDs in section ${hex(control.section, 4)}`
      return due.length > 0 ? [owed(peer, frame, subject, listed(due), listed(named), { withinMs: -Infinity })] : []
    },
  ),
}
