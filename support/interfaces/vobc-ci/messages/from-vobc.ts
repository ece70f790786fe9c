import { hex } from '../../../common/text'
import { coded, uint } from '../../../wire/fields'
import { DEFAULT_BYTE, DIRECTION, NO_ID, YES_NO } from '../../gal/messages/codes'
import { customTable, messageTable, type MessageValues } from '../../gal/messages/tables'
import {
  countedWithoutId,
  decodeOpenCode,
  DOOR_COMMAND,
  NO_OPEN_CODE,
  OPEN_CODE,
  OPEN_CODE_BITS,
  PSD_COUNT,
  psdCommand,
  psdId,
  usedBeyondCount,
} from './doors'

export const SECTION_ID = uint('section', 4, 'section ID', '轨道区段ID', { default: NO_ID })
export const SIGNAL_ID = uint('signalId', 4, 'signal ID', '信号机ID', { default: NO_ID })

export const VOBC_HEARTBEAT = messageTable({
  type: 0x0203,
  name: { en: 'VOBC heartbeat', zh: 'VOBC心跳帧' },
  table: 32,
  sender: 'vobc',
  requirement: '04011.2:7.3.2.2.1.table32',
  fields: [],
})

export const CONTROL = messageTable({
  type: 0x0201,
  name: { en: 'control message', zh: '控制信息' },
  table: 33,
  sender: 'vobc',
  requirement: '04011.2:7.3.2.2.2.table33',
  fields: [
    coded('direction', 'running direction', '列车运行方向', DIRECTION, DEFAULT_BYTE),
    coded('overlapRelease', 'overlap release', '允许保护区段解锁命令', YES_NO),
    SECTION_ID,
    OPEN_CODE,
    PSD_COUNT,
    psdId(1),
    psdCommand(1),
    psdId(2),
    psdCommand(2),
    SIGNAL_ID,
  ],
  rules: [
    OPEN_CODE_BITS,
    {
      code: 'door-beyond-count',
      requirement: '04011.2:7.3.2.2.2.table33.count',
      field: 'psdCount',
      expected: 'defaults for each PSD beyond the count',
      broken: usedBeyondCount,
    },
    {
      code: 'counted-door-without-id',
      requirement: '04011.2:7.3.2.2.2.table33.count',
      field: 'psdCount',
      expected: 'an ID for each PSD that is counted',
      interpretation: 'ci-door-slots',
      broken: countedWithoutId,
    },
    {
      code: 'open-without-code',
      requirement: '04011.2:7.3.2.2.2.table33.note-4.1',
      field: 'openCode',
      expected: 'an open code with every open command',
      broken: ({ openCode, psd1Command, psd2Command }) =>
        openCode === NO_OPEN_CODE && [psd1Command, psd2Command].includes(DOOR_COMMAND.open)
          ? 'the default open code'
          : undefined,
    },
    {
      code: 'code-without-open',
      requirement: '04011.2:7.3.2.2.2.table33.note-4.1',
      field: 'openCode',
      expected: 'the default open code when no door is told to open',
      broken: ({ openCode, psd1Command, psd2Command }) =>
        decodeOpenCode(openCode) && ![psd1Command, psd2Command].includes(DOOR_COMMAND.open)
          ? `open code ${hex(openCode)}`
          : undefined,
    },
  ],
})
export type Control = MessageValues<typeof CONTROL>

export const VOBC_CITY_FRAME = customTable('VOBC', 'city', { type: 0x0205, table: 35 }, '04011.2:7.3.2.2.3')
export const VOBC_VENDOR_FRAME = customTable('VOBC', 'vendor', { type: 0x0207, table: 36 }, '04011.2:7.3.2.2.4')

export const DEREGISTRATION_REQUEST = messageTable({
  type: 0x0209,
  name: { en: 'deregistration request', zh: '注销请求帧' },
  table: 37,
  sender: 'vobc',
  requirement: '04011.2:7.3.2.2.5.table37',
  fields: [],
})
