import { Layout } from '../layout'

export const EC_TYPE = { start: 0x81, data: 0x86, probe: 0x87, probeAnswer: 0x88 } as const
export const TTS_TYPE = { start: 1, answer1: 2, answer2: 3, estimate: 4, end: 5, data: 6 } as const
export const EC_VERSION = 1
export const TTS_TICK_MS = 10

export const SAI_HEADER = new Layout('BE', [
  ['type', 1, 'message type', '消息类型'],
  ['sn', 2, 'sequence number', '序列号'],
  ['sentAt', 4, "sender's time stamp", '发送方时间戳'],
  ['peerSentAt', 4, 'time stamp of the last message received', '上一接收方时间戳'],
  ['receivedAt', 4, 'time of that receipt', '上一消息接收时间戳'],
])

export const EC_COUNTER = new Layout('BE', [['ec', 4, 'cycle counter', 'EC 计数']])

export const EC_START = new Layout('BE', [
  ['version', 4, 'EC version', 'EC 版本'],
  ['cycleMs', 2, 'cycle in ms', 'EC 周期'],
])

export const TTS_PERIOD = new Layout('BE', [['period', 4, 'sending period in 10 ms', '发送周期']])

export const TTS_ESTIMATE = new Layout('BE', [
  ['minNegative', 1, 'sign of the least offset', '最小偏移符号'],
  ['min', 4, 'least offset', '最小偏移'],
  ['maxNegative', 1, 'sign of the greatest offset', '最大偏移符号'],
  ['max', 4, 'greatest offset', '最大偏移'],
])

export const TTS_END = new Layout('BE', [['check', 1, 'offset check passed', '偏移检查结果']])

/** What follows the header in each type: fixed fields, or application data. */
export const SAI_TYPES: Record<number, { name: string; content: Layout<string> | 'data' }> = {
  [EC_TYPE.start]: { name: 'EC start', content: EC_START },
  [EC_TYPE.data]: { name: 'EC data', content: 'data' },
  [EC_TYPE.probe]: { name: 'EC data, acknowledgement wanted', content: 'data' },
  [EC_TYPE.probeAnswer]: { name: 'EC data, acknowledging', content: 'data' },
  [TTS_TYPE.start]: { name: 'OffsetStart', content: TTS_PERIOD },
  [TTS_TYPE.answer1]: { name: 'OffsetAnsw1', content: TTS_PERIOD },
  [TTS_TYPE.answer2]: { name: 'OffsetAnsw2', content: new Layout('BE', []) },
  [TTS_TYPE.estimate]: { name: 'OffsetEst', content: TTS_ESTIMATE },
  [TTS_TYPE.end]: { name: 'OffsetEnd', content: TTS_END },
  [TTS_TYPE.data]: { name: 'TTS data', content: 'data' },
}

/** The three time stamps are zero under EC, and the counter is not sent under TTS. */
export type SaiMessage = ReturnType<typeof SAI_HEADER.read> & { ec: number; content: Buffer }

export function usesEc(type: number): boolean {
  return type >= EC_TYPE.start
}

export function encodeSai(message: SaiMessage): Buffer {
  const counter = usesEc(message.type) ? [EC_COUNTER.write(message)] : []
  return Buffer.concat([SAI_HEADER.write(message), ...counter, message.content])
}

/** Gives nothing for an unknown type or a wrong length. */
export function parseSai(bytes: Buffer): SaiMessage | undefined {
  const type = bytes[0] ?? 0
  const expected = SAI_TYPES[type]?.content
  const contentAt = SAI_HEADER.sizeBytes + (usesEc(type) ? EC_COUNTER.sizeBytes : 0)
  if (!expected || bytes.length < contentAt) return undefined
  if (expected !== 'data' && bytes.length !== contentAt + expected.sizeBytes) return undefined
  const { sn, sentAt, peerSentAt, receivedAt } = SAI_HEADER.read(bytes)
  const ec = usesEc(type) ? EC_COUNTER.read(bytes, SAI_HEADER.sizeBytes).ec : 0
  return { type, sn, sentAt, peerSentAt, receivedAt, ec, content: bytes.subarray(contentAt) }
}

/** How far one 16-bit sequence number is ahead of another, across the wrap. */
export function sequenceStep(later: number, earlier: number): number {
  return ((later - earlier) << 16) >> 16
}
