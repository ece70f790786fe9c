import type { Bilingual } from '../../../common/text'
import {
  bytes,
  type BytesField,
  coded,
  countedBytes,
  type Field,
  list,
  type NumberField,
  uint,
  type Values,
  type ValuesOf,
} from '../../../wire/fields'
import { DEVICE_TYPES } from './colour-codes'
import { describeLineNumber, describeText, describeTime, HANDOVER_TIME_BYTES, TIME_BYTES } from './formats'
import { DEFAULT_READINGS, type Readings } from './readings'

/** T/CAMET 04011.6 Tables 3 to 10. The codes are this part's own: 04011.2 codes the same things differently. */

export const PUNCTUALITY = { onTime: 0, early: 1, late: 2 } as const
export const SKIP_KIND = { none: 1, everyTrain: 2, listedTrains: 3 } as const
export const RECEIPT_RESULT = { received: 1, failed: 2 } as const
export const ANSWERING_UNIT = { station: 1, centre: 2 } as const
export const DEFAULT_WORD = 0xffff
export const OPERATION_ID_BYTES = 16
/** A deviation holds seconds in bits 0 to 29, and a `PUNCTUALITY` above them. */
export const DEVIATION_FLAG = 2 ** 30
const DIRECTION = { unknown: 0, down: 1, up: 2 }
const COMMAND = { set: 0x55, notSet: 0xaa, notApplicable: 0xff }

function count<Key extends string>(key: Key, sizeBytes: number, en: string, zh: string): NumberField<Key> {
  return uint(key, sizeBytes, en, zh, { range: [0, 2 ** (8 * sizeBytes) - 1] })
}

function text<Key extends string>(key: Key, en: string, zh: string, lengthBytes = 1): BytesField<Key> {
  return countedBytes(key, count(`${key}Length`, lengthBytes, `${en} length`, `${zh}长度`), en, zh, describeText)
}

function position<Key extends string>(
  key: Key,
  zh: string,
): [NumberField<`${Key}Section`>, NumberField<`${Key}OffsetCm`>] {
  const range = [0, 0xfffffffe] as const
  return [
    uint(`${key}Section`, 4, `${key} section`, `${zh}所在逻辑区段编号`, { range, default: 0 }),
    uint(`${key}OffsetCm`, 4, `${key} offset`, `${zh}所在逻辑区段内偏移量`, { range, unit: 'cm', default: 0xffffffff }),
  ]
}

const TIME = bytes('time', TIME_BYTES, 'time', '时间', describeTime)
const LINE_ID = uint('lineId', 4, 'line ID', '线路号')
const STATION_ID = uint('stationId', 4, 'station ID', '站码')
const OPERATION_ID = bytes('operationId', OPERATION_ID_BYTES, 'operation ID', '操作ID')
const ORIGIN_LINE = bytes('originLine', 4, 'origin line', '源线路号', describeLineNumber)
const DESTINATION_LINE = bytes('destinationLine', 4, 'destination line', '目的线路号', describeLineNumber)
const NUMBERS = [
  text('serviceNumber', 'service number', '表号'),
  text('tripNumber', 'trip number', '车次号'),
  bytes('homeLine', 4, 'home line of the unit', '车组所属线路号', describeLineNumber),
  text('unitNumber', 'unit number', '车组号'),
] as const

const IDENTITY = [
  ORIGIN_LINE,
  DESTINATION_LINE,
  coded('trainKind', 'train kind', '列车类型', { timetabled: 1, byDestinationCode: 2, manual: 3 }),
  ...NUMBERS,
  text('destinationCode', 'destination code', '目的地号'),
] as const

export const DEVICE_FIELDS = [
  coded('type', 'device type', '设备类型', Object.fromEntries(DEVICE_TYPES.map(({ key, code }) => [key, code]))),
  uint('number', 4, 'device number', '设备编号'),
  countedBytes('colourCode', count('colourCodeLength', 1, 'colour code length', '色码长度'), 'colour code', '色码'),
] as const

export const TRAIN_FIELDS = [
  ...IDENTITY,
  ...position('front', '最大车头'),
  ...position('rear', '最小车头'),
  coded('direction', 'direction', '运行方向', DIRECTION),
  coded('atpDirection', 'direction reported by ATP', '车载ATP报告方向', DIRECTION),
  coded('wheelRotation', 'wheel rotation', '车轮转向', { forward: 1, backward: 2 }),
  coded('punctuality', 'punctuality', '早晚点标志', PUNCTUALITY),
  uint('offPlanSeconds', 4, 'time off plan', '早晚点时间', { unit: 's' }),
  coded('communication', 'communication state', '列车通信状态', {
    communicating: 0x01,
    notCommunicating: 0x02,
    unknown: 0x03,
    communicatingAtpCutOut: 0x81,
    notCommunicatingAtpCutOut: 0x82,
    unknownAtpCutOut: 0x83,
  }),
  coded('cbtcState', 'CBTC state', '列车状态', { cbtc: 1, notCbtc: 2 }),
  coded('stopState', 'stop state', '停准停稳', { stoppedOnMark: 1, other: 2 }),
  uint('speedCmPerS', 2, 'speed', '列车速度信息', { unit: 'cm/s', default: DEFAULT_WORD }),
  coded('doors', 'doors', '车门关闭状态', { open: 0, closed: 1, bypassed: 0xff }),
  coded('drivingMode', 'driving mode', 'ATP系统模式', { RM: 1, CM: 2, AM: 3, EUM: 4 }, 0xff),
  coded('atoMode', 'ATO mode', 'ATO工作模式', { notEstablished: 0, AM: 3 }),
  count('runRegulation', 2, 'run regulation', '区间运行调整命令'),
  coded('skipStop', 'skip-stop', '跳停命令', COMMAND),
  coded('hold', 'hold', '扣车命令', COMMAND),
  coded('blocked', 'blocked', '列车阻塞', { blocked: 1, notBlocked: 2 }),
  coded('activeCab', 'active cab', '列车激活端', { active: 0x55, inactive: 0xaa }),
  coded('integrity', 'integrity', '列车完整性', { complete: 1, incomplete: 2 }),
  coded('emergencyBrake', 'emergency brake', '列车紧急制动状态', { applied: 1, released: 2 }),
] as const

/** Those that hold a code or a quantity. */
export const TRAIN_STATE_FIELDS = TRAIN_FIELDS.filter((field) => field.kind === 'number')

export const HANDOVER_FIELDS = [
  ...IDENTITY,
  coded('direction', 'direction', '运行方向', DIRECTION),
  bytes('expectedTime', HANDOVER_TIME_BYTES, 'expected handover time', '预计交出时间', describeTime),
  uint('expectedDeviation', 4, 'expected deviation', '预计交出时刻的计划偏离时分', {
    range: [0, 3 * DEVIATION_FLAG - 1],
  }),
  bytes('actualTime', HANDOVER_TIME_BYTES, 'actual handover time', '实际交出时间', describeTime),
  uint('actualDeviation', 4, 'actual deviation', '实际交出时刻的计划偏离时分', { range: [0, 3 * DEVIATION_FLAG - 1] }),
  uint('runningSeconds', 2, 'running time between the lines', '跨线区间的预计运行时间', { unit: 's' }),
] as const

const SKIPPING_TRAIN_FIELDS = [
  ORIGIN_LINE,
  DESTINATION_LINE,
  ...NUMBERS,
  uint('nextPlatform', 2, 'next stopping platform', '下一停车站台编号', { default: DEFAULT_WORD }),
] as const

export type Identity = Omit<ValuesOf<typeof IDENTITY>, 'trainKind'>
export type DeviceRecord = ValuesOf<typeof DEVICE_FIELDS>
export type TrainRecord = ValuesOf<typeof TRAIN_FIELDS>
export type HandoverRecord = ValuesOf<typeof HANDOVER_FIELDS>
export type SkippingTrain = ValuesOf<typeof SKIPPING_TRAIN_FIELDS>

export interface MessageTable<V = Values> {
  type: number
  name: Bilingual
  requirement: string
  /** Under the default readings. The others change only what some lengths count. */
  fields: readonly Field[]
  layout(readings: Readings): readonly Field[]
  /** The reading that decides the layout. */
  lengthSetting?: 'stationLength' | 'trainLength'
  /** Only carries the type of the values. */
  values?: V
}

/** `clause` is the part of its requirement that follows 5.2.3.3. */
function messageTable<const Fields extends readonly Field[]>(
  type: number,
  clause: string,
  en: string,
  zh: string,
  layout: (readings: Readings) => Fields,
  lengthSetting?: MessageTable['lengthSetting'],
): MessageTable<ValuesOf<Fields>> {
  const requirement = `04011.6:5.2.3.3.${clause}`
  return { type, name: { en, zh }, requirement, fields: layout(DEFAULT_READINGS), layout, lengthSetting }
}

/** The bytes that a length counts besides those that follow it. */
const ALSO_COUNTED = { devices: 0, record: 0, 'with-length': 2, 'with-station-id': 6 }
const STATIONS = { en: 'stations', zh: '车站信息' }
const STATION_COUNT = count('stationCount', 1, 'station count', '车站信息个数')
const TRAIN_COUNT = count('trainCount', 2, 'train count', '列车数量')

function length(en: string, zh: string, reading: keyof typeof ALSO_COUNTED): NumberField {
  return uint('length', 2, en, zh, { unit: 'bytes', alsoCountsBytes: ALSO_COUNTED[reading] })
}

export const STATION_DISPLAY = messageTable(
  0x0201,
  '3.table4',
  'station display',
  '站场显示信息包',
  ({ stationLength }) => {
    const dataLength = length('station data length', '站信息长', stationLength)
    const devices = list('devices', { en: 'devices', zh: '设备信息' }, dataLength, DEVICE_FIELDS)
    return [LINE_ID, TIME, list('stations', STATIONS, STATION_COUNT, [STATION_ID, { ...devices, countsBytes: true }])]
  },
  'stationLength',
)

export type Listing<Train> = { lineId: number; time: Buffer; stations: { stationId: number; trains: Train[] }[] }

/** Tables 5 and 6 differ only in the record. */
function trainTable<const Item extends readonly Field[]>(
  type: number,
  clause: string,
  en: string,
  zh: string,
  record: Item,
): MessageTable<Listing<ValuesOf<Item>>> {
  const layout = ({ trainLength }: Readings): Field[] => {
    const itemLength = length('train record length', '列车信息长度', trainLength)
    const trains = { ...list('trains', { en: 'trains', zh: '列车信息' }, TRAIN_COUNT, record), itemLength }
    return [LINE_ID, TIME, list('stations', STATIONS, STATION_COUNT, [STATION_ID, trains])]
  }
  return { ...messageTable(type, clause, en, zh, layout, 'trainLength'), values: undefined }
}

export const TRAIN_INFORMATION = trainTable(0x0202, '4.table5', 'train information', '列车信息包', TRAIN_FIELDS)
export const TRAIN_REGULATION = trainTable(
  0x0203,
  '5.table6',
  'train regulation',
  '列车运行调整信息包',
  HANDOVER_FIELDS,
)

export const SKIP_COMMAND = messageTable(0x0204, '6.table7', 'skip-stop command', '列车接入站跳停命令信息包', () => [
  OPERATION_ID,
  uint('receivingLineId', 4, 'receiving line ID', '接入站所在线路号'),
  uint('receivingStationId', 4, 'receiving station ID', '接入站站码'),
  uint('handingLineId', 4, 'handing-over line ID', '交出站所在线路号'),
  uint('handingStationId', 4, 'handing-over station ID', '交出站站码'),
  TIME,
  list('platforms', { en: 'platforms', zh: '站台信息' }, count('platformCount', 2, 'platform count', '站台数量'), [
    count('platform', 2, 'platform number', '站台编号'),
    uint('kind', 2, 'skip kind', '跳停类型', { codes: SKIP_KIND, default: DEFAULT_WORD }),
    list('trains', { en: 'skipping trains', zh: '跳停列车信息' }, TRAIN_COUNT, SKIPPING_TRAIN_FIELDS),
  ]),
])

export const SKIP_RECEIPT = messageTable(0x0205, '7.table8', 'skip-stop receipt', '列车接入站跳停回执信息包', () => [
  OPERATION_ID,
  uint('handingLineId', 4, 'handing-over line ID', '交出线路号'),
  text('lineName', 'handing-over line name', '交出线路名称'),
  coded('unitKind', 'answering unit kind', '回执单位类型', ANSWERING_UNIT),
  count('unitCode', 2, 'answering unit code', '回执单位编码'),
  text('unitName', 'answering unit name', '回执单位名称'),
  text('moduleName', 'answering module name', '回执模块名称'),
  bytes('time', TIME_BYTES, 'time sent', '回执发送时间', describeTime),
  coded('result', 'result', '接收结果状态', RECEIPT_RESULT),
  text('resultText', 'result text', '接收返回信息', 2),
  countedBytes('spare', count('spareLength', 2, 'reserved data length', '预留信息长度'), 'reserved data', '预留信息'),
])

const CONTENT = bytes('content', 'rest', 'content', '信息定义')

export const CITY_MESSAGE = messageTable(0x020a, '8', 'city-defined message', 'ATS城市自定义信息包', () => [CONTENT])
export const VENDOR_MESSAGE = messageTable(0x020b, '9.send', 'vendor-defined message', 'ATS厂商自定义信息包', () => [
  CONTENT,
])

export const MESSAGES: readonly MessageTable[] = [
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
  SKIP_COMMAND,
  SKIP_RECEIPT,
  CITY_MESSAGE,
  VENDOR_MESSAGE,
]

type ValuesOfMessage<Table> = Table extends MessageTable<infer V> ? V : never
export type Display = ValuesOfMessage<typeof STATION_DISPLAY>
export type SkipCommand = ValuesOfMessage<typeof SKIP_COMMAND>
export type SkipReceipt = ValuesOfMessage<typeof SKIP_RECEIPT>

export interface Message<V = Values> {
  table: MessageTable<V>
  values: V
}

export function valuesIf<V>(message: Message, table: MessageTable<V>): V | undefined {
  return message.table === table ? (message.values as V) : undefined
}
