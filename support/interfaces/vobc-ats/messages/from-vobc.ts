import { hex } from '../../../common/text'
import { RESERVED_NOT_ZERO } from '../../../wire/codec'
import { bytes, coded, list, type NumberField, uint, type Values } from '../../../wire/fields'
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
  POINT_STATE,
  positionFields,
  STANDSTILL,
  STOP_GUARANTEE,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../gal/messages/codes'
import { type CombinationRule, customTable, messageTable, type MessageValues } from '../../gal/messages/tables'
import { NO_NUMBER, yesOrNo } from './codes'
import { ATO_COMMAND, type AtoCommand } from './from-ats'

export const ATO_MODE = { AM: 0x03, notEstablished: 0x00 } as const
/** Here 0xFF is a state of its own, not a default. */
export const DOOR_STATE = { open: 0x55, closed: 0xaa, bypassed: 0xff } as const
export const UNATTENDED_TURNBACK = { runningIn: 0x55, runningOut: 0xaa, none: 0x00 } as const
export const PRESELECTED_MODE = { 'CBTC-AM': 1, 'CBTC-CM': 2, 'ITC-AM': 3, 'ITC-CM': 4, 'IL-RM': 5 } as const
export const EQUIPMENT_STATE = { faulty: 0x55, sound: 0xaa } as const
/** The most that Table 23 can give. */
export const MOST_CARS = 20
export const BOARD_INFORMATION_BYTES = 6

/** Tables 22 and 23 leave these bytes to the line's owner, while 6.3.2.1 has every reserved field sent as 0. */
const OWNER_RESERVE = uint('ownerReserve', 4, 'owner reserve', '预留（业主定义）')
const OWNER_RESERVE_RULE: CombinationRule<{ ownerReserve: number }> = {
  code: RESERVED_NOT_ZERO,
  requirement: '04011.2:6.3.2.1.reserved',
  field: 'ownerReserve',
  expected: "0 in the reserved bytes, unless the line's owner has defined them",
  interpretation: 'owner-reserve',
  broken: ({ ownerReserve }) => (ownerReserve === 0 ? undefined : hex(ownerReserve, 4)),
}

/** A field that Table 22 has just as Table 19 does. */
function asInCommand<Key extends keyof AtoCommand>(key: Key): NumberField<Key> {
  return ATO_COMMAND.fields.find((field) => field.key === key) as NumberField<Key>
}

export const ATO_STATUS = messageTable({
  type: 0x0202,
  name: { en: 'ATO status', zh: 'ATO状态信息帧' },
  table: 22,
  sender: 'vobc',
  requirement: '04011.2:6.3.2.3.1.table22',
  fields: [
    asInCommand('serviceNumber'),
    uint('line', 2, 'line number', '线路编号', { default: NO_NUMBER }),
    asInCommand('unitLine'),
    uint('unitNumber', 2, 'unit number', '车组号', { range: [0, 999], default: NO_NUMBER }),
    asInCommand('originLine'),
    uint('tripNumber', 2, 'trip number', '车次号', { range: [0, 9999], default: NO_NUMBER }),
    asInCommand('destinationLine'),
    asInCommand('destination'),
    uint('driverNumber', 2, 'driver number', '司机号', { range: [1, NO_NUMBER - 1], default: NO_NUMBER }),
    coded('atoMode', 'ATO mode', 'ATO工作模式', ATO_MODE, DEFAULT_BYTE),
    asInCommand('runAdjustment'),
    yesOrNo('skip', 'skip state', '跳停状态'),
    yesOrNo('hold', 'hold state', '扣车状态'),
    asInCommand('nextStopPlatform'),
    asInCommand('skipPlatform'),
    asInCommand('holdPlatform'),
    uint('dwellS', 2, 'dwell time', '站停时间', { unit: 's', default: NO_NUMBER }),
    asInCommand('doorStrategy'),
    OWNER_RESERVE,
  ],
  rules: [OWNER_RESERVE_RULE],
})
export type AtoStatus = MessageValues<typeof ATO_STATUS>

const RUNNING_DIRECTION = coded('direction', 'running direction', '运行方向', DIRECTION, DEFAULT_BYTE)
export const LOCATION_FIELDS = [RUNNING_DIRECTION, ...ENVELOPE_FIELDS] as const
export const AUTHORITY_FIELDS = [
  ...positionFields('protection', 'protection point', '安全防护点', 'optional'),
  ...positionFields('obstacle', 'obstacle', '障碍点', 'optional'),
] as const

function curveSpeed<Key extends string>(key: Key, en: string, zh: string): NumberField<Key> {
  return uint(key, 2, en, zh, { unit: 'cm/s', range: [0, NO_NUMBER - 1], default: NO_NUMBER })
}

function partlyDefault(values: Values): string | undefined {
  const isDefault = (field: NumberField): boolean => values[field.key] === field.default
  const missing =
    values.located === YES_NO.no
      ? 'it has no location'
      : ENVELOPE_FIELDS.some(isDefault) && 'part of the envelope is default'
  const given = LOCATION_FIELDS.find((field) => !isDefault(field))
  return missing && given ? `${missing}, yet the ${given.name.en} is given` : undefined
}

export const TRAIN_INFORMATION = messageTable({
  type: 0x0204,
  name: { en: 'train information', zh: '列车信息帧' },
  table: 23,
  sender: 'vobc',
  requirement: '04011.2:6.3.2.3.2.table23',
  fields: [
    uint('line', 2, 'line number', '线路编号'),
    coded('located', 'location state', '列车定位状态', YES_NO),
    RUNNING_DIRECTION,
    coded('activeEnd', 'active end', '激活端', ACTIVE_END),
    coded('wheelDirection', 'wheel direction', '车轮转向', WHEEL_DIRECTION),
    ...ENVELOPE_FIELDS,
    coded('drivingMode', 'driving mode', '列车驾驶模式', DRIVING_MODE, DEFAULT_BYTE),
    coded('controlLevel', 'control level', '列车运行控制级别', CONTROL_LEVEL, DEFAULT_BYTE),
    coded('integrity', 'train integrity', '列车完整性', INTEGRITY),
    coded('brakeState', 'emergency brake state', '列车紧急制动状态', BRAKE_STATE),
    coded('turnbackState', 'AR state', '列车AR状态', TURNBACK_STATE),
    uint('speedCmPerS', 2, 'train speed', '列车速度信息', { unit: 'cm/s', range: [0, 15_000] }),
    coded('doorState', 'door state', '车门状态', DOOR_STATE),
    coded('standstill', 'standstill', '列车停稳状态', STANDSTILL),
    coded('guaranteeAnswer', 'stop guarantee state', '停车保证状态', STOP_GUARANTEE, DEFAULT_BYTE),
    coded('unattendedTurnback', 'unattended turnback state', '无人折返状态', UNATTENDED_TURNBACK, DEFAULT_BYTE),
    coded('preselectedMode', 'preselected mode', '预选模式', PRESELECTED_MODE),
    uint('brakeReason', 1, 'emergency brake reason', '紧急制动原因'),
    curveSpeed('interventionCmPerS', 'intervention speed', '当前紧急制动触发速度'),
    curveSpeed('recommendedCmPerS', 'recommended speed', '当前推荐速度'),
    ...AUTHORITY_FIELDS,
    list(
      'points',
      { en: 'points', zh: 'MA路径信息' },
      uint('pointCount', 2, 'number of points', '道岔信息个数', { range: [0, 20] }),
      [uint('id', 4, 'point ID', '道岔ID'), coded('state', 'point state', '道岔状态', POINT_STATE)],
    ),
    uint('cars', 1, 'number of cars', '列车编组信息', { range: [1, MOST_CARS] }),
    OWNER_RESERVE,
  ],
  rules: [
    {
      code: 'partly-default-position',
      requirement: '04011.2:6.3.2.3.2.table23.note-a',
      field: 'direction',
      expected: 'the direction and the whole envelope default while the position is unknown',
      interpretation: 'partly-known-position',
      broken: partlyDefault,
    },
    {
      code: 'forbidden-level-and-mode',
      requirement: '04011.2:6.3.2.3.2.table24',
      field: 'drivingMode',
      expected: 'a driving mode that Table 24 allows at the control level',
      broken: ({ controlLevel, drivingMode }) =>
        levelForbidsMode(controlLevel, drivingMode)
          ? `mode ${hex(drivingMode)} at level ${hex(controlLevel)}`
          : undefined,
    },
    OWNER_RESERVE_RULE,
  ],
})
export type TrainInformation = MessageValues<typeof TRAIN_INFORMATION>

function equipment<Key extends string>(key: Key, en: string, zh: string): NumberField<Key> {
  return coded(key, `${en} fault`, `${zh}故障`, EQUIPMENT_STATE, DEFAULT_BYTE)
}

export const FIXED_ALARMS = [
  equipment('ato', 'ATO', 'ATO'),
  equipment('btm', 'BTM', 'BTM'),
  equipment('display', 'display', '车载人机界面'),
  equipment('radar', 'radar', '雷达'),
  equipment('trainManagement', 'train management link', '与列车信息管理系统通信'),
  equipment('speedSensor', 'speed sensor', '测速传感器'),
  equipment('accelerometer', 'accelerometer', '加速度计'),
  equipment('atp', 'ATP', 'ATP'),
] as const

/** How many bytes follow the fixed alarms: one for each alarm that the project adds, then the board information. */
export function alarmTailBytes(alarmCount: number): number {
  return alarmCount - FIXED_ALARMS.length + BOARD_INFORMATION_BYTES
}

export const ONBOARD_ALARMS = messageTable({
  type: 0x0206,
  name: { en: 'on-board alarm report', zh: '车载设备报警信息帧' },
  table: 25,
  sender: 'vobc',
  requirement: '04011.2:6.3.2.3.3.table25',
  fields: [
    uint('alarmCount', 1, 'number of alarms', '报警信息数量', { range: [FIXED_ALARMS.length, 20] }),
    ...FIXED_ALARMS,
    bytes('tail', 'rest', 'further alarms and board information', '其他报警信息及板卡信息'),
  ],
  rules: [
    {
      code: 'miscounted-alarms',
      requirement: '04011.2:6.3.2.3.3.table25',
      field: 'alarmCount',
      expected: `as many alarms as the count says, then ${BOARD_INFORMATION_BYTES} bytes of board information`,
      broken: ({ alarmCount, tail }) =>
        tail.length === alarmTailBytes(alarmCount)
          ? undefined
          : `a count of ${alarmCount} before ${FIXED_ALARMS.length + tail.length} bytes`,
    },
  ],
})

export const DAILY_CHECK = messageTable({
  type: 0x0208,
  name: { en: 'daily check report', zh: '车载设备日检状态信息帧' },
  table: 26,
  sender: 'vobc',
  requirement: '04011.2:6.3.2.3.4.table26',
  fields: [bytes('state', 6, 'daily check state', '日检状态')],
})

export const VOBC_CITY_FRAME = customTable('VOBC', 'city', { type: 0x020a, table: 27 }, '04011.2:6.3.2.3.5')
export const VOBC_VENDOR_FRAME = customTable('VOBC', 'vendor', { type: 0x020c, table: 28 }, '04011.2:6.3.2.3.6')
