import type { NumberField, Values } from '../../wire/fields'
import { CONTROL_LEVEL, DRIVING_MODE, levelForbidsMode, POINT_STATE, STANDSTILL, YES_NO } from '../../wire/gal/codes'
import type { OutgoingMessage } from '../../wire/gal/encode'
import {
  alarmTailBytes,
  ATO_MODE,
  ATO_STATUS,
  LOCATION_FIELDS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
} from '../../wire/vobc-ats/from-vobc'
import { VOBC_ATS } from '../../wire/vobc-ats/interface'
import { changeField, fieldNamed, messageNamed, valueNamed } from '../gal/named'
import type { Tamper } from '../gal/peer'
import { withField } from '../vobc-ats/messages'
import type { PlayedTrain } from './played-train'

const UNDER_PRESELECTION: Record<number, Values> = {
  [PRESELECTED_MODE['CBTC-CM']]: { drivingMode: DRIVING_MODE.CM },
  [PRESELECTED_MODE['ITC-AM']]: { controlLevel: CONTROL_LEVEL.intermittent },
  [PRESELECTED_MODE['ITC-CM']]: { controlLevel: CONTROL_LEVEL.intermittent, drivingMode: DRIVING_MODE.CM },
  [PRESELECTED_MODE['IL-RM']]: { controlLevel: CONTROL_LEVEL.interlocking, drivingMode: DRIVING_MODE.RM },
}
const MANUAL_MODES: unknown[] = [DRIVING_MODE.CM, DRIVING_MODE.RM, DRIVING_MODE.EUM]

/** The other fields that have to change with this one, so that the packet has no second oddity. */
function companions({ placement }: PlayedTrain, { key }: NumberField, value: number): Values {
  const { maxFrontSection, maxFrontOffsetCm } = placement.envelope
  // Points and an obstacle come from an authority, which has a protection point.
  const authority = { protectionSection: maxFrontSection, protectionOffsetCm: maxFrontOffsetCm }
  switch (key) {
    case 'preselectedMode':
      return UNDER_PRESELECTION[value] ?? {}
    case 'standstill':
      return value === STANDSTILL.moving ? { speedCmPerS: 1 } : {}
    case 'drivingMode':
      return levelForbidsMode(CONTROL_LEVEL.CBTC, value) ? { controlLevel: CONTROL_LEVEL.interlocking } : {}
    case 'controlLevel':
      return levelForbidsMode(value, DRIVING_MODE.AM) ? { drivingMode: DRIVING_MODE.RM } : {}
    case 'located':
      if (value !== YES_NO.no) return {}
      return {
        ...Object.fromEntries(LOCATION_FIELDS.map((field) => [field.key, field.default])),
        controlLevel: CONTROL_LEVEL.interlocking,
        drivingMode: DRIVING_MODE.RM,
      }
    case 'direction':
      return value === placement.reversed().directionCode ? placement.reversed().envelope : {}
    case 'speedCmPerS':
      return value > 0 ? { standstill: STANDSTILL.moving } : {}
    case 'alarmCount':
      return { tail: Buffer.alloc(alarmTailBytes(value)) }
    case 'pointCount':
    case 'id':
    case 'state':
      return { ...authority, points: [{ id: placement.track.settings.points[0]?.id ?? 1, state: POINT_STATE.normal }] }
    case 'protectionSection':
    case 'protectionOffsetCm':
      return authority
    case 'obstacleSection':
    case 'obstacleOffsetCm':
      return { ...authority, obstacleSection: maxFrontSection, obstacleOffsetCm: maxFrontOffsetCm }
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

/** Sets one field of the train's packets, with the others in keeping. */
export function reportingInKeeping(train: PlayedTrain, messageName: string, fieldName: string, word: string): Tamper {
  const table = messageNamed(VOBC_ATS, messageName)
  const field = fieldNamed(table.fields, fieldName)
  const value = valueNamed(field, word)
  const others = companions(train, field, value)
  return ({ header, messages }) => ({
    header,
    messages: withModesAgreed(withField(messages, table, field, value, others)),
  })
}

export function reportingLevelAndMode(level: string, mode: string): Tamper {
  const [levelField, modeField] = [
    fieldNamed(TRAIN_INFORMATION.fields, 'control level'),
    fieldNamed(TRAIN_INFORMATION.fields, 'driving mode'),
  ]
  return ({ header, messages }) => {
    const atLevel = changeField(messages, TRAIN_INFORMATION, levelField, valueNamed(levelField, level))
    return {
      header,
      messages: withModesAgreed(changeField(atLevel, TRAIN_INFORMATION, modeField, valueNamed(modeField, mode))),
    }
  }
}
