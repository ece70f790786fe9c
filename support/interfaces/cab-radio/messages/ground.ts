import { locateField } from '../../../wire/codec'
import { bytes, coded, type Field, uint, type ValuesOf } from '../../../wire/fields'
import { contentBytes, encodeContent, type FrameTable, NO_KILOMETRE_POST } from './tables'
import { type TimeValues, TRAIN_NUMBER } from './values'

/**
 * Radio to application interface server. The record does not print this protocol; the layouts are those of related
 * equipment. Little-endian and BCD fields are declared as bytes, and runs that the suite does not read are joined.
 */

export const PORT_CODE = { radio: 0x01, ctc: 0x23, server: 0x27 } as const
export const ORDER_KIND = { order: 0x01, routePreview: 0x07 } as const
export const ANSWER_KIND = { depotTest: 0x80, acknowledged: 0x81, signed: 0x82 } as const

const ENVELOPE = [
  uint('sourcePort', 1, 'source port code', '源端口代码'),
  uint('sourceAddressLength', 1, 'source address length', '源地址长度', { range: [4, 4], default: 4 }),
  bytes('sourceAddress', 4, 'source address', '源地址'),
  uint('destinationPort', 1, 'destination port code', '目的端口代码'),
  uint('destinationAddressLength', 1, 'destination address length', '目的地址长度', { range: [4, 4], default: 4 }),
  bytes('destinationAddress', 4, 'destination address', '目的地址'),
  uint('type', 2, 'service and command', '业务类型及命令'),
] as const

const REPORT_FIELDS = [
  ...ENVELOPE,
  bytes('firstBlockStart', 6, 'first block start', '第一数据块头'),
  bytes('letters', 4, 'train number letters', '车次种类标识符'),
  bytes('crew', 18, 'crew and route', '乘务及交路'),
  bytes('digits', 3, 'train number digits, little-endian', '车次数字部分'),
  uint('firstChecksum', 1, 'first checksum', '检查和 1'),
  bytes('secondBlockStart', 3, 'second block start', '第二数据块头'),
  bytes('packedTime', 4, 'time, packed, little-endian', '年月日时分秒'),
  bytes('speed', 3, 'speed, little-endian', '实速'),
  bytes('signal', 5, 'signal and traction', '信号及工况'),
  bytes('kilometrePost', 3, 'kilometre post, little-endian', '公里标'),
  bytes('train', 21, 'train and vehicle data', '列车及机车数据'),
  uint('secondChecksum', 1, 'second checksum', '检查和 2'),
  uint('lineCode', 2, 'line code', '线路代码'),
  uint('sentInAll', 2, 'reports sent in all', '发送总次数'),
  uint('sentToServer', 2, 'reports sent to this server', '本服务器发送次数'),
  uint('sentForTrain', 2, 'reports sent under this train number', '本车次发送次数'),
  bytes('spare', 35, 'spare', '预留'),
  bytes('cell', 4, 'tracking area and cell', '跟踪区及小区'),
  coded('fix', 'satellite fix', '定位状态', { valid: 0x41, invalid: 0x56 }, 0x56),
  bytes('position', 9, 'longitude and latitude, BCD', '经纬度'),
  bytes('time', 6, 'date and time, BCD', '时间'),
] as const
export type ReportValues = ValuesOf<typeof REPORT_FIELDS>

const addressee = [
  bytes('trainNumber', 7, 'train number', '车次号'),
  bytes('vehicleNumber', 8, 'vehicle number', '机车号'),
] as const
const officeLow = uint('officeLow', 1, 'issuing office, low byte', '发令处所低字节')
const officeHigh = uint('officeHigh', 1, 'issuing office, high byte', '发令处所高字节')
const orderNumber = bytes('orderNumber', 6, 'order number', '命令编号')
const orderKind = uint('orderKind', 1, 'order function', '功能码')
const packetNumber = uint('packetNumber', 1, 'packet number', '包号')
const time = bytes('time', 6, 'date and time, BCD', '日期时间')

const ORDER_FIELDS = [
  ...ENVELOPE,
  orderKind,
  time,
  bytes('sentTime', 3, 'time sent, BCD', '发送时间'),
  ...addressee,
  officeLow,
  orderNumber,
  bytes('issuer', 8, 'issuer', '发令人'),
  uint('status', 1, 'status', '命令状态'),
  officeHigh,
  bytes('spare', 4, 'spare', '预留'),
  uint('packetCount', 1, 'packet count', '总包数'),
  packetNumber,
  bytes('text', 'rest', 'text, GBK', '命令正文'),
] as const
export type OrderValues = ValuesOf<typeof ORDER_FIELDS>

const ANSWER_FIELDS = [
  ...ENVELOPE,
  coded('answerKind', 'kind of answer', '信息名称', ANSWER_KIND),
  orderKind,
  time,
  ...addressee,
  officeLow,
  orderNumber,
  bytes('kilometrePost', 3, 'kilometre post, little-endian', '公里标'),
  bytes('position', 9, 'longitude and latitude, BCD', '经纬度'),
  officeHigh,
  bytes('spare', 4, 'spare', '预留'),
  packetNumber,
] as const
export type AnswerValues = ValuesOf<typeof ANSWER_FIELDS>

export interface GroundTable extends FrameTable {
  /** The service byte, then the command byte. */
  type: number
}

function groundTable(type: number, en: string, zh: string, fields: readonly Field[]): GroundTable {
  const requirementOf = (): string => '2022-07:1.ground-protocol'
  return { type, name: { en, zh }, fields, requirementOf, interpretation: 'radio-ground-layout' }
}

export const NUMBER_CHECK = groundTable(0x0521, 'train number check', '车次号校核', REPORT_FIELDS)
export const STARTED = groundTable(0x0703, 'start report', '列车启动', REPORT_FIELDS)
export const STOPPED = groundTable(0x0702, 'stop report', '列车停稳', REPORT_FIELDS)
export const ORDER = groundTable(0x0620, 'dispatch order', '调度命令', ORDER_FIELDS)
export const ANSWER = groundTable(0x0651, 'answer to an order', '调度命令确认及签收', ANSWER_FIELDS)
export const GROUND_TABLES = [NUMBER_CHECK, STARTED, STOPPED, ORDER, ANSWER]
export const UNKNOWN_GROUND = groundTable(0, 'unknown ground message', '未知地面报文', [
  ...ENVELOPE,
  bytes('body', 'rest', 'body', '数据'),
])

const offsetOf = (key: string): number => locateField(REPORT_FIELDS, {}, key).offset
export const TYPE_OFFSET = offsetOf('type')
export const ADDRESS_LENGTH_OFFSETS = ['sourceAddressLength', 'destinationAddressLength'].map(offsetOf)

export function groundTableOf(content: Buffer): GroundTable {
  const type = content.length >= contentBytes(UNKNOWN_GROUND) && content.readUInt16BE(TYPE_OFFSET)
  return GROUND_TABLES.find((table) => table.type === type) ?? UNKNOWN_GROUND
}

export function hasGroundEnvelope(content: Buffer): boolean {
  return ADDRESS_LENGTH_OFFSETS.every((offset) => content[offset] === 4)
}

/** The bytes from `start` up to and including the checksum add up to zero. */
export const CHECKSUMS = [
  { key: 'firstChecksum', start: offsetOf('firstBlockStart'), at: offsetOf('firstChecksum') },
  { key: 'secondChecksum', start: offsetOf('secondBlockStart'), at: offsetOf('secondChecksum') },
]

export function checksumOf(block: Buffer): number {
  return -block.reduce((sum, byte) => sum + byte, 0) & 0xff
}

export function encodeGround(table: GroundTable, values: Partial<ReportValues & OrderValues & AnswerValues>): Buffer {
  const content = encodeContent(table, { type: table.type, ...values })
  if (table.fields === REPORT_FIELDS) {
    for (const { start, at } of CHECKSUMS) content[at] = checksumOf(content.subarray(start, at))
  }
  return content
}

/** A host name has no place in the envelope, and becomes 0.0.0.0. */
export function addressBytes(host: string): Buffer {
  return /^\d+(\.\d+){3}$/.test(host) ? Buffer.from(host.split('.').map(Number)) : Buffer.alloc(4)
}

export function bcdTime({ year, month, day, hour, minute, second }: TimeValues): Buffer {
  return Buffer.from([year, month, day, hour, minute, second].map((part) => parseInt(String(part % 100), 16)))
}

function littleEndian(value: number, sizeBytes: number): Buffer {
  const buffer = Buffer.alloc(sizeBytes)
  buffer.writeUIntLE(value % 2 ** (8 * sizeBytes), 0, sizeBytes)
  return buffer
}

export interface TrainFacts {
  trainNumber: string
  speedKmPerH: number
  kilometrePostM: number
}

const SPEED_MASK = 0x3ff
const POST_MASK = 0x3fffff
const NO_POST = 0xffffff

export function reportValues(facts: TrainFacts, now: TimeValues): Partial<ReportValues> {
  const [, letters = '', digits = '0'] = TRAIN_NUMBER.exec(facts.trainNumber) ?? []
  const date = (((now.year % 2000) % 64) * 16 + now.month) * 32 + now.day
  return {
    firstBlockStart: Buffer.from([0x38, 0x30, 0x67]),
    letters: Buffer.from(letters.padStart(4), 'latin1'),
    digits: littleEndian(Number(digits), 3),
    secondBlockStart: Buffer.from([0x39, 0x30]),
    packedTime: littleEndian(((date * 32 + now.hour) * 64 + now.minute) * 64 + now.second, 4),
    speed: littleEndian(facts.speedKmPerH & SPEED_MASK, 3),
    kilometrePost: littleEndian(facts.kilometrePostM > POST_MASK ? NO_POST : facts.kilometrePostM, 3),
    time: bcdTime(now),
  }
}

export function trainFactsOf({ letters, digits, speed, kilometrePost }: ReportValues): TrainFacts {
  const post = kilometrePost.readUIntLE(0, 3)
  return {
    trainNumber: `${letters.toString('latin1').replace(/[\0 ]/g, '')}${digits.readUIntLE(0, 3)}`,
    speedKmPerH: speed.readUIntLE(0, 3) & SPEED_MASK,
    kilometrePostM: post === NO_POST ? NO_KILOMETRE_POST : post & POST_MASK,
  }
}

/** Reports carry the digits as a number, so leading zeros are lost; and makers differ on the order of the letters. */
export function namesTrain(report: ReportValues, trainNumber: string): boolean {
  const [, letters = '', digits] = TRAIN_NUMBER.exec(trainNumber) ?? []
  const spellings = [letters, [...letters].reverse().join('')].map((each) => `${each}${Number(digits)}`)
  return spellings.includes(trainFactsOf(report).trainNumber)
}
