import type { Values } from '../../../../wire/fields'
import {
  BRAKE_STATE,
  CONTROL_LEVEL,
  DEFAULT_BYTE,
  DRIVING_MODE,
  INTEGRITY,
  levelForbidsMode,
  STANDSTILL,
  STOP_GUARANTEE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import type { OutgoingMessage } from '../../../gal/messages/encode'
import {
  alarmTailBytes,
  ATO_MODE,
  ATO_STATUS,
  BOARD_INFORMATION_BYTES,
  LOCATION_FIELDS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
} from '../../messages/from-vobc'
import type { Tamper } from '../../../gal/tester/peer'
import { beginTrial, expectLinkHolds } from '../../../gal/tester/trial'
import { CheckFailed, notRun } from '../../../../tester/outcome'
import type { Message } from '../../../../vocabulary'
import { type Companions, entriesOf, type Entry, withEntries } from '../entries'
import type { PlayedTrain } from './played-train'
import { authorityTo, FROM_PROJECT_DATA } from './project-data'

const UNDER_PRESELECTION: Record<number, Values> = {
  [PRESELECTED_MODE['CBTC-CM']]: { drivingMode: DRIVING_MODE.CM },
  [PRESELECTED_MODE['ITC-AM']]: { controlLevel: CONTROL_LEVEL.intermittent },
  [PRESELECTED_MODE['ITC-CM']]: { controlLevel: CONTROL_LEVEL.intermittent, drivingMode: DRIVING_MODE.CM },
  [PRESELECTED_MODE['IL-RM']]: { controlLevel: CONTROL_LEVEL.interlocking, drivingMode: DRIVING_MODE.RM },
}
const MANUAL_MODES: unknown[] = [DRIVING_MODE.CM, DRIVING_MODE.RM, DRIVING_MODE.EUM]

const CREEPING = { standstill: STANDSTILL.moving, speedCmPerS: 1 }
const UNLOCATED = {
  ...Object.fromEntries(LOCATION_FIELDS.map((field) => [field.key, field.default])),
  located: YES_NO.no,
  controlLevel: CONTROL_LEVEL.interlocking,
  drivingMode: DRIVING_MODE.RM,
}

function anyPlatform({ placement, world }: PlayedTrain): number | undefined {
  return [placement.track.settings, ...(world.profile.line?.tracks ?? [])].flatMap(({ platforms }) => platforms)[0]?.id
}

const COMPANIONS: Companions<PlayedTrain> = {
  preselectedMode: (mode) => UNDER_PRESELECTION[mode],
  standstill: (state) => state === STANDSTILL.moving && CREEPING,
  // Wheels that do not turn count as turning forward.
  wheelDirection: (way) => way === WHEEL_DIRECTION.backward && { ...CREEPING, drivingMode: DRIVING_MODE.CM },
  integrity: (state) => state === INTEGRITY.incomplete && { brakeState: BRAKE_STATE.applied },
  drivingMode: (mode) => levelForbidsMode(CONTROL_LEVEL.CBTC, mode) && { controlLevel: CONTROL_LEVEL.interlocking },
  controlLevel: (level) => levelForbidsMode(level, DRIVING_MODE.AM) && { drivingMode: DRIVING_MODE.RM },
  located: (state) => state === YES_NO.no && UNLOCATED,
  // The direction follows from the envelope.
  direction: (code, { placement }) =>
    code === DEFAULT_BYTE ? UNLOCATED : code === placement.reversed().directionCode && placement.reversed().envelope,
  // No track is long enough for such speeds, and no mode but this one allows them.
  speedCmPerS: (speed) => speed > 0 && { ...UNLOCATED, drivingMode: DRIVING_MODE.EUM, standstill: STANDSTILL.moving },
  skip: (state, train) => state === YES_NO.yes && { skipPlatform: anyPlatform(train) },
  hold: (state, train) => state === YES_NO.yes && { holdPlatform: anyPlatform(train) },
  alarmCount(count) {
    // The further alarms are the project's, so they are left default.
    const tail = Buffer.alloc(alarmTailBytes(count), DEFAULT_BYTE)
    return { tail: tail.fill(0, Math.max(0, tail.length - BOARD_INFORMATION_BYTES)) }
  },
  // An obstacle and a stop guarantee come from an authority, which has a protection point.
  protectionSection: (_, { placement }) => authorityTo(placement),
  guaranteeAnswer: (answer, { placement }) => ({
    ...authorityTo(placement),
    ...(answer === STOP_GUARANTEE.cannotStop && CREEPING),
  }),
  obstacleSection(_, { placement }) {
    const authority = authorityTo(placement)
    return { ...authority, obstacleOffsetCm: authority.protectionOffsetCm }
  },
}

/** The ATO mode and the driving mode say the same in two messages, so each follows the other out of AM. */
function withModesAgreed(messages: OutgoingMessage[]): OutgoingMessage[] {
  const isManual = messages.some(({ values }) => MANUAL_MODES.includes(values.drivingMode))
  const isWithoutAto = messages.some(({ values }) => values.atoMode === ATO_MODE.notEstablished)
  return messages.map((each) => {
    if (each.table === ATO_STATUS && isManual)
      return { ...each, values: { ...each.values, atoMode: ATO_MODE.notEstablished } }
    if (each.table !== TRAIN_INFORMATION || isManual || !isWithoutAto) return each
    return { ...each, values: { ...each.values, drivingMode: DRIVING_MODE.CM } }
  })
}

/**
 * Sets fields of the train's packets, with the others in keeping. An ATS may hold a packet against its data
 * (6.1.3.3 a 3), so where that takes more than the profile gives, it first has to show that it does not.
 */
export async function reportingInKeeping(train: PlayedTrain, words: Message): Promise<Tamper> {
  const reporting =
    (entries: Entry[]): Tamper =>
    ({ header, messages }) => ({
      header,
      messages: withModesAgreed(withEntries(messages, words.term.table, entries)),
    })
  const entries: Entry[] = []
  for (const { field, value, isLast } of await entriesOf(train.world, words)) {
    const report = isLast ? undefined : FROM_PROJECT_DATA[field.key]?.(train, field, value)
    entries.push({ field, value, isLast, others: COMPANIONS[field.key]?.(value, train), ...report })
    if (!report?.madeUp) continue
    try {
      await expectLinkHolds(await beginTrial(train.world, reporting([{ field, ...report.madeUp.plain }])))
    } catch (error) {
      if (!(error instanceof CheckFailed)) throw error
      notRun(`the ATS checks packets against its data, so this needs ${report.madeUp.lacking} in the profile`)
    }
    train.peer.tamper = undefined
  }
  return reporting(entries)
}
