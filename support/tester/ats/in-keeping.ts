import type { NumberField, Values } from '../../wire/fields'
import { CONTROL_LEVEL, DRIVING_MODE, levelForbidsMode, POINT_STATE, STANDSTILL, YES_NO } from '../../wire/gal/codes'
import { alarmTailBytes, LOCATION_FIELDS, TRAIN_INFORMATION } from '../../wire/vobc-ats/from-vobc'
import { VOBC_ATS } from '../../wire/vobc-ats/interface'
import { changeField, fieldNamed, messageNamed, valueNamed } from '../gal/named'
import type { Tamper } from '../gal/peer'
import { settingWith } from '../vobc-ats/messages'
import type { PlayedTrain } from './played-train'

/** The other fields that have to change with this one, so that the packet has no second oddity. */
function companions({ placement }: PlayedTrain, { key }: NumberField, value: number): Values {
  switch (key) {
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
      return { points: [{ id: placement.track.settings.points[0]?.id ?? 1, state: POINT_STATE.normal }] }
    case 'protectionSection':
    case 'protectionOffsetCm':
      return { protectionSection: placement.envelope.maxFrontSection, protectionOffsetCm: 0 }
    case 'obstacleSection':
    case 'obstacleOffsetCm':
      return { obstacleSection: placement.envelope.maxFrontSection, obstacleOffsetCm: 0 }
    default:
      return {}
  }
}

/** Sets one field of the train's packets, with the others in keeping. */
export function reportingInKeeping(train: PlayedTrain, messageName: string, fieldName: string, word: string): Tamper {
  const table = messageNamed(VOBC_ATS, messageName)
  const field = fieldNamed(table.fields, fieldName)
  const value = valueNamed(field, word)
  return settingWith(table, field, value, companions(train, field, value))
}

export function reportingLevelAndMode(level: string, mode: string): Tamper {
  const [levelField, modeField] = [
    fieldNamed(TRAIN_INFORMATION.fields, 'control level'),
    fieldNamed(TRAIN_INFORMATION.fields, 'driving mode'),
  ]
  return ({ header, messages }) => {
    const atLevel = changeField(messages, TRAIN_INFORMATION, levelField, valueNamed(levelField, level))
    return { header, messages: changeField(atLevel, TRAIN_INFORMATION, modeField, valueNamed(modeField, mode)) }
  }
}
