import { hex } from '../../../common/text'
import { coded } from '../../../wire/fields'
import { ASPECT, DEFAULT_BYTE, NO_ID } from '../../gal/messages/codes'
import { customTable, messageTable, type MessageValues } from '../../gal/messages/tables'
import {
  countedWithoutId,
  OPEN_CODE,
  OPEN_CODE_BITS,
  PSD_COUNT,
  psdCommand,
  psdId,
  psdState,
  usedBeyondCount,
} from './doors'
import { SECTION_ID, SIGNAL_ID } from './from-vobc'

export const CI_HEARTBEAT = messageTable({
  type: 0x0204,
  name: { en: 'CI heartbeat', zh: 'CI心跳帧' },
  table: 38,
  sender: 'wayside',
  requirement: '04011.2:7.3.3.1.table38',
  fields: [],
})

export const STATUS = messageTable({
  type: 0x0202,
  name: { en: 'status message', zh: '状态信息' },
  table: 39,
  sender: 'wayside',
  requirement: '04011.2:7.3.3.2.table39',
  fields: [
    SECTION_ID,
    OPEN_CODE,
    PSD_COUNT,
    psdId(1),
    psdState(1),
    psdCommand(1),
    psdId(2),
    psdState(2),
    psdCommand(2),
    SIGNAL_ID,
    coded('aspect', 'signal aspect', '信号机状态', ASPECT, DEFAULT_BYTE),
  ],
  rules: [
    OPEN_CODE_BITS,
    {
      code: 'door-count-mismatch',
      requirement: '04011.2:7.3.3.2.table39.doors',
      field: 'psdCount',
      expected: 'an ID for each PSD that is counted, and defaults beyond the count',
      interpretation: 'ci-door-slots',
      broken: (values) => usedBeyondCount(values) ?? countedWithoutId(values),
    },
    {
      code: 'aspect-without-signal',
      requirement: '04011.2:7.3.3.2.table39.aspect',
      field: 'aspect',
      expected: 'the default aspect when there is no signal',
      broken: ({ signalId, aspect }) =>
        signalId === NO_ID && (aspect === ASPECT.permissive || aspect === ASPECT.restrictive)
          ? `aspect ${hex(aspect)}`
          : undefined,
    },
  ],
})
export type Status = MessageValues<typeof STATUS>

export const CI_CITY_FRAME = customTable('CI', 'city', { type: 0x0206, table: 40 }, '04011.2:7.3.3.3')
export const CI_VENDOR_FRAME = customTable('CI', 'vendor', { type: 0x0208, table: 41 }, '04011.2:7.3.3.4')

export const DEREGISTRATION_REPLY = messageTable({
  type: 0x020a,
  name: { en: 'deregistration reply', zh: '注销回复帧' },
  table: 42,
  sender: 'wayside',
  requirement: '04011.2:7.3.3.5.table42',
  fields: [],
})
