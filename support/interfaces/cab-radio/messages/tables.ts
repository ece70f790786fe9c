import type { Bilingual } from '../../../common/text'
import { encodeFields } from '../../../wire/codec'
import { bytes, coded, type Field, uint, type Values, type ValuesOf } from '../../../wire/fields'

/** The content of one kind of frame: what lies between the length and the CRC. */
export interface FrameTable {
  name: Bilingual
  fields: readonly Field[]
  /** The requirement that states a field, or `header`, `length`, `crc` or `trailer`. */
  requirementOf(key: string): string
  /** Set where the layout itself is a reading, so that no mismatch can be more than a warning. */
  interpretation?: string
}

export const ACTIVATION = { inactive: 0x00, active: 0x01, unknown: 0xff } as const
export const MOTION = { unset: 0x00, started: 0x01, stopped: 0x02, unknown: 0xff } as const
export const RADIO_STATE = { faulty: 0x00, working: 0x01, unknown: 0xff } as const

export const TRAIN_NUMBER_BYTES = 9
export const NO_BALISE = 0xffffff
export const NO_KILOMETRE_POST = 0xffffffff
export const RESERVED = Buffer.alloc(19, 0xff)

const sequence = uint('sequence', 1, 'sequence number', '通信序号', { range: [0, 0xff] })
const version = uint('version', 4, 'version', '版本号')
const trainNumber = bytes('trainNumber', TRAIN_NUMBER_BYTES, 'train number', '车次信息')
const reserved = bytes('reserved', RESERVED.length, 'reserved', '预留')

export const TIME_FIELDS = [
  uint('year', 2, 'year', '年', { range: [0, 0xfffe], default: 0xffff }),
  uint('month', 1, 'month', '月', { range: [1, 12], default: 0xff }),
  uint('day', 1, 'day', '日', { range: [1, 31], default: 0xff }),
  uint('hour', 1, 'hour', '时', { range: [0, 23], default: 0xff }),
  uint('minute', 1, 'minute', '分', { range: [0, 59], default: 0xff }),
  uint('second', 1, 'second', '秒', { range: [0, 60], default: 0xff }),
] as const

const SIGNALLING_FIELDS = [
  sequence,
  version,
  trainNumber,
  coded('activation', 'activation', '激活信息', ACTIVATION),
  ...TIME_FIELDS,
  uint('balise', 3, 'balise', '应答器编号', { default: NO_BALISE }),
  uint('kilometrePostM', 4, 'kilometre post', '公里标', { unit: 'm', default: NO_KILOMETRE_POST }),
  uint('speedKmPerH', 3, 'speed', '实速', { unit: 'km/h' }),
  coded('motion', 'start or stop', '车辆启动/停稳', MOTION),
  reserved,
] as const
export type SignallingValues = ValuesOf<typeof SIGNALLING_FIELDS>

const REPLY_FIELDS = [
  sequence,
  version,
  trainNumber,
  coded('activation', 'end confirmation', '换端状态确认', ACTIVATION),
  coded('state', 'radio state', '车载台的工作状态', RADIO_STATE),
  reserved,
] as const
export type ReplyValues = ValuesOf<typeof REPLY_FIELDS>

/** Each row of the two tables is a requirement, under its number in the table. */
function linkTable(table: string, name: Bilingual, fields: readonly Field[]): FrameTable {
  const rowOf = (key: string): string => (TIME_FIELDS.some((field) => field.key === key) ? 'time' : key)
  const rows = [...new Set(['header', 'length', ...fields.map(({ key }) => rowOf(key)), 'crc', 'trailer'])]
  return { name, fields, requirementOf: (key) => `2022-07:${table}.${rows.indexOf(rowOf(key)) + 1}` }
}

export const SIGNALLING = linkTable('G.1', { en: 'signalling frame (G.1)', zh: '信号设备数据帧' }, SIGNALLING_FIELDS)
export const REPLY = linkTable('G.2', { en: 'radio reply (G.2)', zh: '车载台应答帧' }, REPLY_FIELDS)

export function encodeContent({ fields }: FrameTable, values: Values): Buffer {
  return encodeFields(fields, { reserved: RESERVED, ...values })
}

/** For a table that ends in free text, the least size. */
export function contentBytes({ fields }: FrameTable): number {
  return fields.reduce(
    (sum, field) => sum + (field.kind === 'list' || field.sizeBytes === 'rest' ? 0 : field.sizeBytes),
    0,
  )
}
