import type { Bilingual } from '../../../common/text'
import type { Readings } from './readings'

/** T/CAMET 04011.6 Appendix A.1 and A.2. Bits that no state lists are spare. */
export interface StateBits {
  key: string
  name: Bilingual
  firstBit: number
  bits: number
  /** The values that have a meaning. Without them every value has one. */
  codes?: Readonly<Record<string, number>>
  /** A receiver that lacks the function may ignore these values. */
  ignorable?: readonly number[]
}

export interface DeviceType {
  key: string
  code: number
  name: Bilingual
  requirement: string
  /** Enough for the highest bit that its table lists. */
  sizeBytes: number
  states: readonly StateBits[]
}

export type DeviceState = Record<string, number>

function state(
  key: string,
  [firstBit, lastBit = firstBit]: [number, number?],
  en: string,
  zh: string,
  options: Pick<StateBits, 'codes' | 'ignorable'> = {},
): StateBits {
  return { key, name: { en, zh }, firstBit, bits: lastBit - firstBit + 1, ...options }
}

const COLOURS = ['none', 'green', 'yellow', 'red', 'white', 'blue', 'grey', 'purple', 'black', 'orange', 'cyan']
const COLOUR = { codes: Object.fromEntries(COLOURS.map((colour, code) => [colour, code])) }
const OD = { codes: { default: 0, illegal: 1, clear: 2, occupied: 3 }, ignorable: [1, 2, 3] }
export const RESTRICTION_STATE = { none: 0, settingVerified: 1, inForce: 2, cancellationVerified: 3 } as const
const RESTRICTION = { codes: RESTRICTION_STATE, ignorable: [1, 3] }

const LINK_FAULT = state('linkFault', [0], 'link fault', '通信故障状态')
const TRACK_STATES = [
  LINK_FAULT,
  state('occupiedByNonCommunicating', [1], 'occupied by a non-communicating train', '非通信列车占用状态'),
  state('locked', [2], 'locked', '锁闭状态'),
  state('faultLocked', [3], 'locked through a fault', '故障锁闭'),
]

export const DEVICE_TYPES: readonly DeviceType[] = [
  {
    key: 'logicalSection',
    code: 0x11,
    name: { en: 'logical section', zh: '逻辑区段' },
    requirement: '04011.6:A.2.1',
    sizeBytes: 4,
    states: [
      ...TRACK_STATES,
      state('blocked', [4], 'blocked', '封锁状态'),
      state('occupiedByCbtc', [5], 'occupied by a CBTC train', 'CBTC通信列车占用状态'),
      state('overlapLocked', [6], 'locked as an overlap', '保护区段锁闭'),
      state('cutOut', [7], 'cut out', '区段切除'),
      state('axleCounterReset', [10], 'axle counter reset', '计轴复位', { ignorable: [1] }),
      state('arbFault', [23], 'ARB fault', 'ARB故障'),
      state('odOccupancy', [24, 25], 'OD occupancy', 'OD占用', OD),
    ],
  },
  {
    key: 'axleCounterSection',
    code: 0x16,
    name: { en: 'axle-counter section', zh: '物理区段（计轴区段）' },
    requirement: '04011.6:A.2.2',
    sizeBytes: 1,
    states: [
      LINK_FAULT,
      state('faultLocked', [1], 'locked through a fault', '故障锁闭'),
      state('cutOut', [2], 'cut out', '区段切除'),
      // The opposite polarity to the logical section's bit.
      state('axleCounterNotReset', [3], 'axle counter not reset', '计轴未复位'),
    ],
  },
  {
    key: 'points',
    code: 0x14,
    name: { en: 'points', zh: '道岔' },
    requirement: '04011.6:A.2.3',
    sizeBytes: 5,
    states: [
      ...TRACK_STATES,
      state('position', [4, 5], 'position', '道岔位置', {
        codes: { undetected: 0, normal: 1, reverse: 2, trailed: 3 },
      }),
      state('individuallyLocked', [6], 'individually locked', '单锁状态'),
      state('individuallyBlocked', [7], 'individually blocked', '单封状态'),
      state('occupiedByCbtc', [8], 'occupied by a CBTC train', 'CBTC通信列车占用状态'),
      state('overlapLocked', [9], 'locked as an overlap', '保护区段锁闭'),
      state('cutOut', [10], 'cut out', '轨道区段切除'),
      state('blocked', [11], 'section blocked', '区段封锁状态'),
      state('arbFault', [30], 'ARB fault', 'ARB故障'),
      state('odOccupancy', [31, 32], 'OD occupancy', 'OD占用', OD),
    ],
  },
  {
    key: 'restrictionSection',
    code: 0x18,
    name: { en: 'temporary speed restriction section', zh: '临时限速区段' },
    requirement: '04011.6:A.2.4',
    sizeBytes: 2,
    states: [
      state('valid', [0], 'valid', '限速状态有效'),
      state('interlockingState', [1, 2], 'state in the interlocking', '联锁限速状态', RESTRICTION),
      state('atpState', [3, 4], 'state in ATP', 'ATP限速状态', RESTRICTION),
      state('speedKmPerH', [5, 11], 'ATP speed limit', 'ATP限速等级'),
    ],
  },
  {
    key: 'signal',
    code: 0x21,
    name: { en: 'signal', zh: '信号机' },
    requirement: '04011.6:A.2.5',
    sizeBytes: 3,
    states: [
      LINK_FAULT,
      state('lowerColour', [1, 4], 'lower colour', '低位颜色', COLOUR),
      state('lowerFlashing', [5], 'lower lamp flashing', '低位闪烁'),
      state('upperColour', [6, 9], 'upper colour', '高位颜色', COLOUR),
      state('upperFlashing', [10], 'upper lamp flashing', '高位闪烁'),
      state('switchedOff', [12], 'lineside signal off', '室外信号机关闭'),
      state('restrictionOverride', [14], 'restriction overridden once', '屏蔽一次临时限速', { ignorable: [1] }),
    ],
  },
  {
    key: 'button',
    code: 0x31,
    name: { en: 'button', zh: '按钮' },
    requirement: '04011.6:A.2.6',
    sizeBytes: 1,
    states: [LINK_FAULT, state('pressed', [1], 'pressed', '按下状态')],
  },
  {
    key: 'countdown',
    code: 0x42,
    name: { en: 'interlocking countdown', zh: '联锁计数器' },
    requirement: '04011.6:A.2.7',
    sizeBytes: 2,
    states: [LINK_FAULT, state('seconds', [1, 8], 'seconds', '计时值')],
  },
  {
    key: 'lamp',
    code: 0x41,
    name: { en: 'indicator lamp', zh: '表示灯' },
    requirement: '04011.6:A.2.8',
    sizeBytes: 1,
    states: [LINK_FAULT, state('colour', [1, 4], 'colour', '颜色', COLOUR), state('flashing', [5], 'flashing', '闪烁')],
  },
  {
    key: 'emergencyStop',
    code: 0x52,
    name: { en: 'platform emergency stop', zh: '站台紧急关闭' },
    requirement: '04011.6:A.2.9',
    sizeBytes: 1,
    states: [LINK_FAULT, state('active', [1], 'active', '站台紧急关闭')],
  },
  {
    key: 'screenDoors',
    code: 0x54,
    name: { en: 'platform screen doors', zh: '安全门/屏蔽门' },
    requirement: '04011.6:A.2.10',
    sizeBytes: 1,
    states: [
      LINK_FAULT,
      state('doors', [1, 2], 'doors', '开关门状态', {
        codes: { closed: 0, open: 1, closedBypassed: 2, openBypassed: 3 },
        ignorable: [2, 3],
      }),
    ],
  },
  {
    key: 'powerSection',
    code: 0x61,
    name: { en: 'traction power section', zh: '供电区段' },
    requirement: '04011.6:A.2.11',
    sizeBytes: 1,
    states: [LINK_FAULT, state('power', [1, 2], 'power', '供电状态', { codes: { unknown: 0, live: 1, dead: 2 } })],
  },
]

export function deviceTypeOf(code: number): DeviceType | undefined {
  return DEVICE_TYPES.find((type) => type.code === code)
}

type ByteOrder = Readings['colourCode']

function inOrder(code: Buffer, order: ByteOrder): Buffer {
  return order === 'big-endian' ? Buffer.from(code).reverse() : code
}

/** A state that is left out is 0. */
export function encodeColourCode(type: DeviceType, values: DeviceState, order: ByteOrder): Buffer {
  const code = Buffer.alloc(type.sizeBytes)
  const word = type.states.reduce((sum, { key, firstBit }) => sum + (values[key] ?? 0) * 2 ** firstBit, 0)
  code.writeUIntLE(word, 0, type.sizeBytes)
  return inOrder(code, order)
}

/** Missing bits count as 0, and bytes beyond the table are an extension. */
export function decodeColourCode(type: DeviceType, code: Buffer, order: ByteOrder): DeviceState {
  const known = inOrder(code, order).subarray(0, type.sizeBytes)
  const word = known.length > 0 ? known.readUIntLE(0, known.length) : 0
  const values: DeviceState = {}
  for (const { key, firstBit, bits } of type.states) values[key] = Math.floor(word / 2 ** firstBit) % 2 ** bits
  return values
}

export function wordFor({ codes = {} }: Pick<StateBits, 'codes'>, value: unknown): string | undefined {
  return Object.keys(codes).find((word) => codes[word] === value)
}

export function describeState(type: DeviceType, values: DeviceState): string {
  const set = type.states.flatMap(({ key, name, bits, codes }) => {
    const value = values[key] ?? 0
    if (value === 0) return []
    return bits === 1 ? name.en : `${name.en} ${wordFor({ codes }, value) ?? value}`
  })
  return set.join(', ') || 'nothing set'
}
