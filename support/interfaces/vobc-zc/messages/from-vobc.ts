import { hex } from '../../../common/text'
import { coded, type NumberField, reserved, uint, type Values } from '../../../wire/fields'
import {
  ACTIVE_END,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DEFAULT_BYTE,
  DIRECTION,
  DRIVING_MODE,
  ENVELOPE_FIELDS,
  INTEGRITY,
  levelForbidsMode,
  NO_ID,
  positionFields,
  STANDSTILL,
  STOP_GUARANTEE,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../gal/messages/codes'
import { customTable, messageTable, type MessageValues, OPTIONAL_SEQUENCE } from '../../gal/messages/tables'
import { OVERLAP } from './from-zc'

export const TURNBACK_LAMP = { on: 0x55, off: 0xaa, flashing: 0xcc } as const
export const REQUEST = { register: 0x55, deregister: 0xcc } as const
export const DEREGISTRATION_REASON = { handover: 0x01, allZcs: 0x02, other: 0xff } as const

const RUNNING_DIRECTION = coded('direction', 'running direction', '运行方向', DIRECTION, DEFAULT_BYTE)
const LOCATION_FIELDS = [RUNNING_DIRECTION, ...ENVELOPE_FIELDS]

export const GUARANTEE_FIELDS = [
  coded('guaranteeAnswer', 'stop guarantee answer', '停车保证响应', STOP_GUARANTEE, DEFAULT_BYTE),
  uint('guaranteeSequence', 4, 'stop guarantee answer number', '停车保证响应序列号', OPTIONAL_SEQUENCE),
  ...positionFields('guaranteeProtection', 'guaranteed protection point', '停车保证对应安全防护点', 'optional'),
  ...positionFields('guaranteeObstacle', 'guaranteed obstacle', '停车保证对应障碍点', 'optional'),
  coded('guaranteeOverlap', 'guaranteed overlap validity', '停车保证对应保护区段有效性', OVERLAP, DEFAULT_BYTE),
] as const

function partlyDefault(values: Values): string | undefined {
  const isDefault = (field: NumberField): boolean => values[field.key] === field.default
  const missing = LOCATION_FIELDS.find(isDefault)
  const given = missing && [...LOCATION_FIELDS, ...GUARANTEE_FIELDS].find((field) => !isDefault(field))
  return given && `the ${missing.name.en} is default but the ${given.name.en} is not`
}

export const POSITION_REPORT = messageTable({
  type: 0x0202,
  name: { en: 'position report', zh: '列车位置信息' },
  table: 10,
  sender: 'vobc',
  requirement: '04011.2:5.4.3.1.table10',
  fields: [
    RUNNING_DIRECTION,
    coded('activeEnd', 'active end', '激活端', ACTIVE_END),
    ...ENVELOPE_FIELDS,
    uint('trainLengthCm', 2, 'train length', '列车长度', { unit: 'cm', range: [1000, 50_000] }),
    uint('overhangCm', 2, 'front overhang', '车头第一轮对到车钩长度', { unit: 'cm', range: [1, 1000] }),
    coded('controlLevel', 'control level', '列车运行控制级别', CONTROL_LEVEL),
    coded('drivingMode', 'driving mode', '列车驾驶模式', DRIVING_MODE),
    ...GUARANTEE_FIELDS,
    coded('turnbackState', 'turnback state', '折返状态', TURNBACK_STATE),
    coded('integrity', 'train integrity', '列车完整性', INTEGRITY),
    coded('turnbackLamp', 'turnback lamp', '无人折返指示灯', TURNBACK_LAMP),
    coded('brakeState', 'emergency brake state', '紧急制动状态', BRAKE_STATE),
    uint('speedCmPerS', 2, 'train speed', '列车速度', { unit: 'cm/s', range: [0, 15_000] }),
    coded('wheelDirection', 'wheel direction', '速度方向', WHEEL_DIRECTION),
    uint('rollbackCm', 2, 'rollback distance', '退行距离', { unit: 'cm', range: [1, 5000], default: 0xffff }),
    coded('standstill', 'standstill', '停准停稳信息', STANDSTILL),
    coded('overlapRelease', 'overlap release', '保护区段允许解锁', YES_NO),
    uint('controllingZcId', 4, 'controlling ZC ID', '受控ZC ID', { default: NO_ID }),
    uint('signalId', 4, 'signal ID', '信号机ID', { default: NO_ID }),
  ],
  rules: [
    {
      code: 'partly-default-position',
      requirement: '04011.2:5.4.3.1.table10.note-a.2',
      field: 'direction',
      expected: 'every position and stop guarantee field default as soon as one position field is',
      broken: partlyDefault,
    },
    {
      code: 'forbidden-level-and-mode',
      requirement: '04011.2:5.4.3.1.table11',
      field: 'drivingMode',
      expected: 'a driving mode that Table 11 allows at the control level',
      broken: ({ controlLevel, drivingMode }) =>
        levelForbidsMode(controlLevel, drivingMode)
          ? `mode ${hex(drivingMode)} at level ${hex(controlLevel)}`
          : undefined,
    },
    {
      code: 'overlap-release-without-signal',
      requirement: '04011.2:5.4.3.1.table10.signal',
      field: 'signalId',
      expected: 'a signal ID whenever the overlap may be released',
      broken: ({ overlapRelease, signalId }) =>
        overlapRelease === YES_NO.yes && signalId === NO_ID ? 'the default signal ID' : undefined,
    },
  ],
})
export type PositionReport = MessageValues<typeof POSITION_REPORT>

export const REGISTRATION_REQUEST = messageTable({
  type: 0x0206,
  name: { en: 'registration request', zh: '应用层注册/注销请求' },
  table: 12,
  sender: 'vobc',
  requirement: '04011.2:5.4.3.2.table12',
  fields: [
    coded('request', 'request', '注册/注销请求', REQUEST),
    coded('reason', 'deregistration reason', '注销原因', DEREGISTRATION_REASON, DEREGISTRATION_REASON.other),
    reserved(2),
  ],
  rules: [
    {
      code: 'reason-with-registration',
      requirement: '04011.2:5.4.3.2.table12',
      field: 'reason',
      expected: 'reason 0xFF in a request to register',
      broken: ({ request, reason }) =>
        request === REQUEST.register &&
        (reason === DEREGISTRATION_REASON.handover || reason === DEREGISTRATION_REASON.allZcs)
          ? `reason ${hex(reason)}`
          : undefined,
    },
  ],
})

export const VOBC_CITY_FRAME = customTable('VOBC', 'city', { type: 0x0208, table: 13 }, '04011.2:5.4.3.3')
export const VOBC_VENDOR_FRAME = customTable('VOBC', 'vendor', { type: 0x020a, table: 14 }, '04011.2:5.4.3.4')
