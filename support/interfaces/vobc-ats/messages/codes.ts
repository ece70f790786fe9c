import { coded, type NumberField, uint } from '../../../wire/fields'
import { DEFAULT_BYTE, NO_ID, YES_NO } from '../../gal/messages/codes'

/** What the ATO command and the ATO status have in common. */
export const NO_NUMBER = 0xffff
export const NO_DESTINATION = 0xffffffff
export const DEPART_NOW = 1

export const DOOR_STRATEGY = {
  left: 0x55,
  right: 0xcc,
  bothAtOnce: 0xaa,
  leftThenRight: 0x11,
  rightThenLeft: 0x22,
  closeBoth: 0x88,
  leftCloseThenRight: 0x33,
  rightCloseThenLeft: 0x44,
} as const

/** For a field whose table does not call the other values illegal (非法). */
export function othersInvalid<Key extends string>(field: NumberField<Key>): NumberField<Key> {
  return { ...field, othersInvalid: true }
}

export const SERVICE_NUMBER = uint('serviceNumber', 2, 'service number', '服务号/表号', {
  range: [0, NO_NUMBER - 1],
  default: NO_NUMBER,
})
export const UNIT_LINE = uint('unitLine', 2, 'unit line', '车组所属线路号', { default: NO_NUMBER })
export const ORIGIN_LINE = uint('originLine', 2, 'origin line', '源线路号', { default: NO_NUMBER })
export const DESTINATION_LINE = uint('destinationLine', 2, 'destination line', '目的地线路号', { default: NO_NUMBER })
export const DESTINATION = uint('destination', 4, 'destination code', '目的地号', { default: NO_DESTINATION })
export const RUN_ADJUSTMENT = uint('runAdjustment', 2, 'run adjustment', '区间运行调整命令', { default: NO_NUMBER })
export const SKIP_PLATFORM = uint('skipPlatform', 4, 'skip platform', '跳停站台ID', { default: NO_ID })
export const NEXT_STOP_PLATFORM = uint('nextStopPlatform', 4, 'next stop platform', '下一停车站台ID', {
  default: NO_ID,
})
export const HOLD_PLATFORM = uint('holdPlatform', 4, 'hold platform', '扣车站台ID', { default: NO_ID })
export const DOOR_STRATEGY_FIELD = othersInvalid(
  coded('doorStrategy', 'door strategy', '门控策略', DOOR_STRATEGY, DEFAULT_BYTE),
)

export function yesOrNo<Key extends string>(key: Key, en: string, zh: string): NumberField<Key> {
  return coded(key, en, zh, YES_NO, DEFAULT_BYTE)
}

/** Up to four ASCII characters, with spaces in front. */
export function destinationCode(text: string): number {
  return Buffer.from(text.padStart(4), 'latin1').readUInt32BE()
}

export function destinationText(code: number): string {
  return Buffer.from(code.toString(16).padStart(8, '0'), 'hex').toString('latin1')
}
