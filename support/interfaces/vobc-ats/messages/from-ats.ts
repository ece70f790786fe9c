import { hex } from '../../../common/text'
import { coded, type NumberField, reserved, uint } from '../../../wire/fields'
import { DEFAULT_BYTE, DIRECTION, NO_ID } from '../../gal/messages/codes'
import { customTable, messageTable, type MessageValues } from '../../gal/messages/tables'
import { DEPART_NOW, destinationText, DOOR_STRATEGY, NO_DESTINATION, NO_NUMBER, yesOrNo } from './codes'

export const TURNBACK_COMMAND = { beforePlatform: 0x55, afterPlatform: 0xcc, unattended: 0xaa, none: 0x33 } as const
const NO_TRIP = 0

function clockField<Key extends string>(key: Key, zh: string, least: number, most: number): NumberField<Key> {
  return uint(key, 1, key, zh, { range: [least, most] })
}

export const HEARTBEAT = messageTable({
  type: 0x0201,
  name: { en: 'heartbeat', zh: 'ATS心跳信息帧' },
  table: 18,
  sender: 'wayside',
  requirement: '04011.2:6.3.2.2.1.table18',
  fields: [
    clockField('year', '年', 11, 99),
    clockField('month', '月', 1, 12),
    clockField('day', '日', 1, 31),
    clockField('hour', '小时', 0, 23),
    clockField('minute', '分钟', 0, 59),
    clockField('second', '秒钟', 0, 59),
  ],
})
export type Heartbeat = MessageValues<typeof HEARTBEAT>

/** Local time is in milliseconds since 1970, as if the local zone were UTC. */
export function heartbeatAt(localMs: number): Heartbeat {
  const date = new Date(localMs)
  return {
    year: date.getUTCFullYear() - 2000,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  }
}

export function localMsOf({ year, month, day, hour, minute, second }: Heartbeat): number {
  return Date.UTC(2000 + year, month - 1, day, hour, minute, second)
}

export const ATO_COMMAND = messageTable({
  type: 0x0203,
  name: { en: 'ATO command', zh: 'ATO命令信息帧' },
  table: 19,
  sender: 'wayside',
  requirement: '04011.2:6.3.2.2.2.table19',
  fields: [
    uint('serviceNumber', 2, 'service number', '服务号/表号', { range: [0, NO_NUMBER - 1], default: NO_NUMBER }),
    uint('line', 2, 'line number', '线路编号'),
    uint('nextZc', 4, 'next ZC', '下一ZC ID', { default: NO_ID }),
    uint('nextCi', 4, 'next CI', '下一CI ID', { default: NO_ID }),
    uint('nextAts', 4, 'next ATS', '下一ATS ID', { default: NO_ID }),
    uint('unitLine', 2, 'unit line', '车组所属线路号', { default: NO_NUMBER }),
    // Table 19 names no default, but the note of Table 22 needs one.
    uint('unitNumber', 2, 'unit number', '车组号', { range: [1, 999], default: NO_NUMBER }),
    uint('originLine', 2, 'origin line', '源线路号', { default: NO_NUMBER }),
    uint('tripNumber', 2, 'trip number', '车次号', { range: [1, 9999], default: NO_TRIP }),
    uint('destinationLine', 2, 'destination line', '目的地线路号', { default: NO_NUMBER }),
    uint('destination', 4, 'destination code', '目的地号', { default: NO_DESTINATION }),
    coded('plannedDirection', 'planned direction', '计划运行方向', DIRECTION, DEFAULT_BYTE),
    uint('skipPlatform', 4, 'skip platform', '跳停站台ID', { default: NO_ID }),
    uint('arrivalPlatform', 4, 'arrival platform', '到站站台ID', { default: NO_ID }),
    uint('nextStopPlatform', 4, 'next stop platform', '下一停车站台ID', { default: NO_ID }),
    uint('dwellS', 2, 'dwell time', '站停时间', {
      unit: 's',
      codes: { departNow: DEPART_NOW },
      range: [2, NO_NUMBER - 1],
      default: NO_NUMBER,
    }),
    yesOrNo('skip', 'skip command', '下一站跳停命令'),
    uint('runAdjustment', 2, 'run adjustment', '区间运行调整命令', { default: NO_NUMBER }),
    yesOrNo('hold', 'hold command', '扣车命令'),
    uint('holdPlatform', 4, 'hold platform', '扣车站台ID', { default: NO_ID }),
    coded('turnback', 'turnback command', '折返命令', TURNBACK_COMMAND, DEFAULT_BYTE),
    yesOrNo('depot', 'depot indication', '回段指示'),
    coded('doorStrategy', 'door strategy', '门控策略', DOOR_STRATEGY, DEFAULT_BYTE),
    reserved(4),
  ],
  rules: [
    {
      code: 'malformed-destination',
      requirement: '04011.2:6.3.2.2.2.table19.destination',
      field: 'destination',
      expected: 'a destination code of up to four ASCII characters, with spaces in front',
      broken: ({ destination }) =>
        destination === NO_DESTINATION || /^([ -~]{3}[!-~]| {4})$/.test(destinationText(destination))
          ? undefined
          : hex(destination, 4),
    },
  ],
})
export type AtoCommand = MessageValues<typeof ATO_COMMAND>

export const ATS_CITY_FRAME = customTable('ATS', 'city', { type: 0x0205, table: 20 }, '04011.2:6.3.2.2.3')
export const ATS_VENDOR_FRAME = customTable('ATS', 'vendor', { type: 0x0207, table: 21 }, '04011.2:6.3.2.2.4')
