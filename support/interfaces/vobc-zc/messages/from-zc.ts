import { hex } from '../../../common/text'
import { coded, list, reserved, uint } from '../../../wire/fields'
import {
  ASPECT,
  DEFAULT_BYTE,
  DIRECTION,
  NO_ID,
  NO_OFFSET,
  POINT_STATE,
  positionFields,
  YES_NO,
} from '../../gal/messages/codes'
import {
  customTable,
  messageTable,
  type MessageValues,
  NO_SEQUENCE,
  OPTIONAL_SEQUENCE,
} from '../../gal/messages/tables'

export const OVERLAP = { valid: 0x55, invalid: 0xaa } as const
export const PSD_STATE = { notClosed: 0x55, closed: 0xaa, interlockReleased: 0xcc } as const
export const BUTTON = { pressed: 0x55, released: 0xaa } as const
export const DESTINATION = { through: 0x55, turnback: 0xaa, depot: 0xcc } as const
export const RESPONSE = { registered: 0x55, refused: 0xaa, deregistered: 0xcc } as const
export const DEREGISTER_COMMAND = 0x55

export const TRAIN_CONTROL = messageTable({
  type: 0x0201,
  name: { en: 'train control message', zh: '列车控制信息' },
  table: 4,
  sender: 'wayside',
  requirement: '04011.2:5.4.2.1.table4',
  fields: [
    uint('nextZcId', 4, 'next ZC ID', '下一ZC ID', { default: NO_ID }),
    uint('maLength', 2, 'MA length', 'MA信息长度', { range: [49, 429], unit: 'bytes', lengthOfRest: true }),
    coded('direction', 'MA direction', 'MA方向', DIRECTION),
    coded('guaranteeRequest', 'stop guarantee request', '停车保证请求', YES_NO),
    uint('guaranteeSequence', 4, 'stop guarantee request number', '停车保证请求序列号', OPTIONAL_SEQUENCE),
    ...positionFields('start', 'MA start', 'MA起点', 'mandatory'),
    ...positionFields('protection', 'protection point', '安全防护点', 'mandatory'),
    ...positionFields('obstacle', 'obstacle', '障碍点', 'optional'),
    coded('overlap', 'overlap validity', '保护区段有效性', OVERLAP, DEFAULT_BYTE),
    list(
      'points',
      { en: 'points', zh: '道岔信息' },
      uint('pointCount', 2, 'point count', '道岔信息个数', { range: [0, 20] }),
      [uint('id', 4, 'point ID', '道岔ID'), coded('state', 'point state', '道岔状态', POINT_STATE)],
    ),
    list('psds', { en: 'PSDs', zh: 'PSD信息' }, uint('psdCount', 2, 'PSD count', 'PSD信息数', { range: [0, 10] }), [
      uint('id', 4, 'PSD ID', 'PSD ID'),
      coded('state', 'PSD state', 'PSD状态', PSD_STATE),
    ]),
    list('esbs', { en: 'ESBs', zh: 'ESB信息' }, uint('esbCount', 2, 'ESB count', 'ESB信息个数', { range: [0, 10] }), [
      uint('id', 4, 'ESB ID', 'ESB ID'),
      coded('state', 'ESB state', 'ESB状态', BUTTON),
    ]),
    coded('turnbackButton', 'turnback button', '无人折返按钮状态', BUTTON, BUTTON.released),
    list(
      'restrictions',
      { en: 'speed restrictions', zh: '临时限速信息' },
      uint('restrictionCount', 2, 'restriction count', '临时限速信息个数', { range: [0, 10] }),
      [
        ...positionFields('from', 'restriction start', '临时限速始端', 'mandatory'),
        ...positionFields('to', 'restriction end', '临时限速终端', 'mandatory'),
        reserved(1),
        uint('speedKmPerH', 1, 'restriction speed', '临时限速值', { unit: 'km/h', range: [0, 254], default: 0xff }),
      ],
    ),
    uint('zcDelayMs', 2, 'ZC to ZC delay', 'ZC-ZC通信延迟', { unit: 'ms', range: [0, 10_000] }),
    coded('emergencyBrake', 'emergency brake command', '紧急制动命令', YES_NO),
    coded('destination', 'destination attribute', '运行目的地属性', DESTINATION, DEFAULT_BYTE),
    uint('signalId', 4, 'signal ID', '信号机ID', { default: NO_ID }),
    coded('signalAspect', 'signal aspect', '信号机状态', ASPECT, DEFAULT_BYTE),
  ],
  rules: [
    {
      code: 'guarantee-number-mismatch',
      requirement: '04011.2:5.4.2.1.table4.note-a.3',
      field: 'guaranteeSequence',
      expected: 'a request number with a stop guarantee request, and the default without one',
      broken({ guaranteeRequest, guaranteeSequence }) {
        const numbered = guaranteeSequence !== NO_SEQUENCE
        if (guaranteeRequest === YES_NO.yes && !numbered) return 'a request with the default number'
        return guaranteeRequest === YES_NO.no && numbered ? `number ${guaranteeSequence} without a request` : undefined
      },
    },
    {
      code: 'obstacle-overlap-mismatch',
      requirement: '04011.2:5.4.2.1.table4.note-c.2.obstacle',
      field: 'obstacleSection',
      expected: 'an obstacle when the overlap is valid, and the defaults when it is not',
      broken({ overlap, obstacleSection, obstacleOffsetCm }) {
        const given = [obstacleSection !== NO_ID, obstacleOffsetCm !== NO_OFFSET]
        if (overlap === OVERLAP.valid) return given.includes(false) ? 'a valid overlap without an obstacle' : undefined
        const unused = overlap === OVERLAP.invalid || overlap === DEFAULT_BYTE
        return unused && given.includes(true) ? `an obstacle with overlap validity ${hex(overlap)}` : undefined
      },
    },
  ],
})
export type TrainControl = MessageValues<typeof TRAIN_CONTROL>

export const REGISTRATION_RESPONSE = messageTable({
  type: 0x0205,
  name: { en: 'registration response', zh: '应用层注册/注销响应' },
  table: 5,
  sender: 'wayside',
  requirement: '04011.2:5.4.2.2.table5',
  fields: [
    coded('response', 'response', '注册/注销响应', RESPONSE),
    uint('refusalReason', 1, 'refusal reason', '注册失败原因', { default: DEFAULT_BYTE }),
    reserved(2),
  ],
  rules: [
    {
      code: 'reason-with-success',
      requirement: '04011.2:5.4.2.2.table5',
      field: 'refusalReason',
      expected: 'refusal reason 0xFF with a successful registration or deregistration',
      broken: ({ response, refusalReason }) =>
        (response === RESPONSE.registered || response === RESPONSE.deregistered) && refusalReason !== DEFAULT_BYTE
          ? `refusal reason ${hex(refusalReason)}`
          : undefined,
    },
  ],
})

export const ZC_DEREGISTRATION = messageTable({
  type: 0x0207,
  name: { en: 'ZC deregistration request', zh: 'ZC主动注销请求' },
  table: 6,
  sender: 'wayside',
  requirement: '04011.2:5.4.2.3.table6',
  fields: [
    coded('command', 'deregistration command', '注销命令', { deregister: DEREGISTER_COMMAND }),
    uint('reason', 1, 'reason', '注销原因'),
    reserved(2),
  ],
})

export const SPECIAL_CONTROL = messageTable({
  type: 0x0209,
  name: { en: 'special control message', zh: '特殊控制报文' },
  table: 7,
  sender: 'wayside',
  requirement: '04011.2:5.4.2.4.table7',
  fields: [
    coded('emergencyBrake', 'emergency brake command', '紧急制动命令', YES_NO),
    uint('reason', 4, 'special control reason', '特殊控制原因'),
  ],
})

export const ZC_CITY_FRAME = customTable('ZC', 'city', { type: 0x020b, table: 8 }, '04011.2:5.4.2.5')
export const ZC_VENDOR_FRAME = customTable('ZC', 'vendor', { type: 0x020d, table: 9 }, '04011.2:5.4.2.6')
