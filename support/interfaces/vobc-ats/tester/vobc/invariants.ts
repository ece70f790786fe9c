import {
  DEFAULT_BYTE,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DRIVING_MODE,
  INTEGRITY,
  STANDSTILL,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import type { Expectation } from '../../../../tester/vigil'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { describeValue, type Values } from '../../../../wire/fields'
import { findMessage } from '../../../gal/messages/decode'
import { type MessageTable, numberFields } from '../../../gal/messages/tables'
import {
  READ_DISPLAY,
  READ_OUTPUTS,
  SELECT_MODE,
  SET_INTEGRITY,
  SET_TRAIN_DOORS,
} from '../../../gal/operations/onboard'
import { linkInvariants, owed } from '../../../gal/tester/link-invariants'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import { isBeingPlaced } from '../../../vobc-zc/tester/vobc/placing'
import { DEPART_NOW } from '../../messages/codes'
import { ATO_COMMAND, type AtoCommand, TURNBACK_COMMAND } from '../../messages/from-ats'
import {
  ATO_MODE,
  ATO_STATUS,
  DOOR_STATE,
  EQUIPMENT_STATE,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
} from '../../messages/from-vobc'
import { type AtsIndication, EQUIPMENT, SET_EQUIPMENT } from '../../operations/vobc'
import { idsOfPlatform } from '../ats/command-rules'
import { ALWAYS_REPEATED } from './fields'
import type { PlayedAts } from './played-ats'

/** What a VOBC owes the ATS and its driver at any moment, by the valid commands and by what the bench has set. */

type Due = Record<string, readonly number[] | undefined | false>

const STATE = '04011.2:6.3.2.3.2.table23.state'

/** Its last packet, while that is on the link. */
function lastOnLink(ats: PlayedAts): GalFrame | undefined {
  const frame = ats.peer.received.at(-1)
  return frame && ats.showsLinkUp(frame) && !isBeingPlaced(ats.world) ? frame : undefined
}

function commandInForce(ats: PlayedAts): AtoCommand | undefined {
  const { lastWord, taken } = receptionOf(ats.peer)
  const packet = lastWord && lastOnLink(ats) && taken.findLast((each) => findMessage(each, ATO_COMMAND))
  return packet && findMessage(packet, ATO_COMMAND)
}

function ofMessage(ats: PlayedAts, table: MessageTable, due: Due): Expectation[] {
  const frame = lastOnLink(ats) && ats.peer.received.findLast((each) => findMessage(each, table))
  const values: Values | undefined = frame && findMessage(frame, table)
  if (!frame || !values) return []
  return numberFields(table.fields).flatMap((field) => {
    const [allowed, value] = [due[field.key], values[field.key] as number]
    if (!allowed) return []
    const words = allowed.map((each) => describeValue(field, each)).join(' or ')
    const holds = allowed.includes(value)
    return owed(ats.peer, frame, `the ${field.name.en}`, words, describeValue(field, value), { holds })
  })
}

/** Either of two reports of one state may change first, so the time runs from when they begin to differ. */
const whileApart = (expectations: Expectation[]): Expectation[] => expectations.filter(({ holds }) => !holds)

const isOnMark = ({ information, platformHere }: PlayedAts): boolean =>
  information?.standstill === STANDSTILL.stoppedOnMark && platformHere !== undefined

export const faultyEquipment = ({ world }: PlayedAts): string[] =>
  EQUIPMENT.filter((key) => world.bench.last(SET_EQUIPMENT, (set) => set.equipment === key)?.params.state === 'faulty')

export const openSides = ({ world }: PlayedAts): string[] =>
  ['left', 'right'].filter(
    (side) => world.bench.last(SET_TRAIN_DOORS, (set) => set.side === side)?.params.state === 'open',
  )

const hasBeenImpaired = ({ world: { bench } }: PlayedAts): boolean =>
  bench.of(SET_EQUIPMENT).length + bench.of(SET_INTEGRITY).length > 0

function repeated(ats: PlayedAts): Expectation[] {
  const command = commandInForce(ats)
  if (!command || ats.information?.drivingMode !== DRIVING_MODE.AM) return []
  const isDwelling = command.hold !== YES_NO.yes && command.dwellS !== DEPART_NOW
  const atPlatform = ['hold', 'holdPlatform', 'doorStrategy', 'runAdjustment', ...(isDwelling ? ['dwellS'] : [])]
  const keys = [...ALWAYS_REPEATED, ...(isOnMark(ats) ? atPlatform : [])]
  const due: Due = {}
  for (const { key, default: none } of numberFields(ATO_COMMAND.fields)) {
    const value = command[key as keyof AtoCommand] as number
    // A default is not processed, so the earlier value may stay.
    if (keys.includes(key) && value !== none)
      due[key] = key === 'holdPlatform' ? idsOfPlatform(ats.world.profile.ats, value) : [value]
  }
  return ofMessage(ats, ATO_STATUS, due)
}

function trueState(ats: PlayedAts): Expectation[] {
  const { bench, train } = ats.world
  const integrity = bench.last(SET_INTEGRITY)?.params.state
  const isStanding = ats.information?.standstill !== STANDSTILL.moving && ats.information?.speedCmPerS === 0
  return [
    ...ofMessage(ats, TRAIN_INFORMATION, {
      cars: [train.cars],
      doorState: [DOOR_STATE[openSides(ats).length > 0 ? 'open' : 'closed']],
      // A loss of integrity may be latched.
      integrity: integrity !== 'complete' && [INTEGRITY[integrity ?? 'complete']],
    }),
    ...whileApart(ofMessage(ats, TRAIN_INFORMATION, { wheelDirection: isStanding && [WHEEL_DIRECTION.forward] })),
  ]
}

/** A switch of its own may allow more than the driver has selected, and a failure less. */
function preselection(ats: PlayedAts): Expectation[] {
  const selected = ats.world.bench.last(SELECT_MODE)?.params
  if (!selected || selected.level === 'interlocking' || hasBeenImpaired(ats)) return []
  const allowed = Object.entries(PRESELECTED_MODE).filter(
    ([name]) =>
      (name.startsWith('CBTC') || (name.startsWith('ITC') && selected.level !== 'CBTC')) &&
      (name.endsWith('AM') || selected.mode !== 'AM'),
  )
  return ofMessage(ats, TRAIN_INFORMATION, { preselectedMode: allowed.map(([, code]) => code) })
}

function alarms(ats: PlayedAts): Expectation[] {
  const faulty = faultyEquipment(ats)
  const stateOf = (key: string): Due[string] => {
    if (faulty.includes(key)) return [EQUIPMENT_STATE.faulty, DEFAULT_BYTE]
    // These two may fail with what they depend on.
    return !(['ato', 'atp'].includes(key) && hasBeenImpaired(ats)) && [EQUIPMENT_STATE.sound, DEFAULT_BYTE]
  }
  return ofMessage(ats, ONBOARD_ALARMS, Object.fromEntries(EQUIPMENT.map((key) => [key, stateOf(key)])))
}

const panels = (): { due: Due; shown?: { indications: string[]; atMs: number } } => ({ due: {} })

async function readDisplay({ world }: PlayedAts): Promise<void> {
  const atMs = world.clock.nowMs()
  const { level, mode, indications } = await world.call(READ_DISPLAY, {})
  Object.assign(world.once(panels).due, { controlLevel: [CONTROL_LEVEL[level]], drivingMode: [DRIVING_MODE[mode]] })
  world.once(panels).shown = { indications, atMs }
}

function agreement(ats: PlayedAts): Expectation[] {
  const isInAm = ats.information?.drivingMode === DRIVING_MODE.AM
  return whileApart([
    ...ofMessage(ats, TRAIN_INFORMATION, ats.world.once(panels).due),
    ...ofMessage(ats, ATO_STATUS, { atoMode: isInAm && [ATO_MODE.AM] }),
  ])
}

function ofDisplay(
  under: string[],
  rule: (command: AtoCommand, ats: PlayedAts) => Partial<Record<AtsIndication, boolean>>,
): InvariantTerm<PlayedAts> {
  const word = (isOn: boolean): string => (isOn ? 'on' : 'off')
  return {
    under,
    needs: [READ_DISPLAY],
    look: readDisplay,
    expectations(ats) {
      const [{ shown }, { lastWord }] = [ats.world.once(panels), receptionOf(ats.peer)]
      const command = lastWord && lastOnLink(ats) && findMessage(lastWord, ATO_COMMAND)
      if (!shown || !command || !isOnMark(ats) || ats.information?.drivingMode === DRIVING_MODE.RM) return []
      return Object.entries(rule(command, ats)).map(([name, isOn]) => ({
        subject: `the ${name} indication`,
        expected: word(isOn),
        observed: word(shown.indications.includes(name)),
        seenAtMs: shown.atMs,
        withinMs: ats.peer.answerMs,
      }))
    },
  }
}

const PROMPTS: Record<number, Partial<Record<AtsIndication, boolean>>> = {
  [TURNBACK_COMMAND.none]: { changeEnds: false, unattendedTurnback: false },
  [TURNBACK_COMMAND.beforePlatform]: { changeEnds: true },
}

export const VOBC_INVARIANTS: Record<string, InvariantTerm<PlayedAts>> = {
  ...linkInvariants((ats: PlayedAts) => [
    { peer: ats.peer, usesLink: (frame) => ats.showsLinkUp(frame), isOwed: !isBeingPlaced(ats.world) },
  ]),
  'the status repeats the last valid command': {
    under: ['04011.2:6.3.2.3.1.table22.note.echo'],
    expectations: repeated,
  },
  'a hold is shown while it is commanded, and bars the departure indication': ofDisplay(
    ['04011.2:6.3.2.2.2.table19.note-c.7', '04011.2:6.3.2.2.2.table19.note-c.8'],
    ({ hold }) => (hold === YES_NO.yes ? { hold: true, departure: false } : hold === YES_NO.no ? { hold: false } : {}),
  ),
  'the turnback prompts follow the command': ofDisplay(
    ['04011.2:6.3.2.2.2.table19.note-d.1.vobc'],
    ({ turnback, hold }, ats) => {
      const mayWait = hold === YES_NO.yes || openSides(ats).length > 0
      return mayWait && turnback !== TURNBACK_COMMAND.none ? {} : (PROMPTS[turnback] ?? {})
    },
  ),
  'the doors, the integrity and the wheels are reported as they are': { under: [STATE], expectations: trueState },
  'the level, the mode and the brake are reported as the panels show them': {
    under: [STATE],
    needs: [READ_DISPLAY, READ_OUTPUTS],
    async look(ats) {
      await readDisplay(ats)
      const { emergencyBrake } = await ats.world.call(READ_OUTPUTS, {})
      ats.world.once(panels).due.brakeState = [BRAKE_STATE[emergencyBrake ? 'applied' : 'released']]
    },
    expectations: agreement,
  },
  'the preselected mode is no lower than the selected one': {
    under: ['04011.2:6.3.2.3.2.table23.supervision'],
    expectations: preselection,
  },
  'each alarm tells of its own equipment': { under: ['04011.2:6.3.2.3.3.table25'], expectations: alarms },
}
