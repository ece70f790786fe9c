import type { NumberField, Values } from '../../../../wire/fields'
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
import { entriesOf, type Entry, withEntries } from '../vobc/messages'
import type { PlayedTrain } from './played-train'
import { authorityTo, fromProjectData } from './project-data'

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

/** The other fields that have to change with this one, so that the packet has no second oddity. */
function companions({ placement, world }: PlayedTrain, { key }: NumberField, value: number): Values {
  // Points, an obstacle and a stop guarantee come from an authority, which has a protection point.
  const authority = authorityTo(placement, placement.pointCm('maxFront'))
  switch (key) {
    case 'preselectedMode':
      return UNDER_PRESELECTION[value] ?? {}
    case 'standstill':
      return value === STANDSTILL.moving ? CREEPING : {}
    case 'wheelDirection':
      // Wheels that do not turn count as turning forward.
      return value === WHEEL_DIRECTION.backward ? { ...CREEPING, drivingMode: DRIVING_MODE.CM } : {}
    case 'integrity':
      return value === INTEGRITY.incomplete ? { brakeState: BRAKE_STATE.applied } : {}
    case 'guaranteeAnswer':
      return { ...authority, ...(value === STOP_GUARANTEE.cannotStop && CREEPING) }
    case 'drivingMode':
      return levelForbidsMode(CONTROL_LEVEL.CBTC, value) ? { controlLevel: CONTROL_LEVEL.interlocking } : {}
    case 'controlLevel':
      return levelForbidsMode(value, DRIVING_MODE.AM) ? { drivingMode: DRIVING_MODE.RM } : {}
    case 'located':
      return value === YES_NO.no ? UNLOCATED : {}
    case 'direction':
      return value === placement.reversed().directionCode ? placement.reversed().envelope : {}
    case 'speedCmPerS':
      // No track is long enough for such speeds, and no mode but this one allows them.
      return value > 0 ? { ...UNLOCATED, drivingMode: DRIVING_MODE.EUM, standstill: STANDSTILL.moving } : {}
    case 'skip':
    case 'hold': {
      const platforms = [placement.track.settings, ...(world.profile.line?.tracks ?? [])].flatMap(
        (track) => track.platforms,
      )
      return value === YES_NO.yes ? { [`${key}Platform`]: platforms[0]?.id } : {}
    }
    case 'alarmCount':
      // The further alarms are the project's, so they are left default.
      return {
        tail: Buffer.alloc(alarmTailBytes(value), DEFAULT_BYTE).fill(
          0,
          Math.max(0, alarmTailBytes(value) - BOARD_INFORMATION_BYTES),
        ),
      }
    case 'protectionSection':
      return authority
    case 'obstacleSection':
      return { ...authority, obstacleOffsetCm: authority.protectionOffsetCm }
    default:
      return {}
  }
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
  for (const { field, value } of await entriesOf(train.world, words)) {
    const report = fromProjectData(train, field, value) ?? { value, others: companions(train, field, value) }
    entries.push({ field, ...report })
    if (!report.madeUp) continue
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
