import { bytes, uint, type ValuesOf } from '../../../wire/fields'

/** T/CAMET 04011.6 Tables 1 and 2. */
export const DEFAULT_PORT = 9900
export const INTERFACE_TYPE = 0x0404
export const END_MARKER = 0xfdfd
export const MAX_FRAME_BYTES = 65_000
export const MARKER_BYTES = 2
export const HEADER_BYTES = 42
export const PACKET_HEADER_BYTES = 8
/** A packet's length counts its header from the type on. */
export const COUNTED_HEADER_BYTES = 6
export const MAX_CONTENT_BYTES = MAX_FRAME_BYTES - HEADER_BYTES - PACKET_HEADER_BYTES - MARKER_BYTES
export const MAX_CYCLE = 2 ** 31 - 1
export const NO_CYCLE = 0xffffffff

const ECHO = { range: [1, MAX_CYCLE], default: NO_CYCLE } as const

export const HEADER_FIELDS = [
  uint('startMarker', 2, 'start marker', '帧头'),
  bytes('dualNumber', 8, 'dual-network number', '双网序列号', (content) => String(content.readBigUInt64BE())),
  uint('interfaceType', 2, 'interface type', '接口信息类型', { codes: { 'ATS–ATS': INTERFACE_TYPE } }),
  uint('sourceId', 4, 'source ID', '源ID'),
  uint('destinationId', 4, 'destination ID', '目的ID'),
  uint('dataVersion', 4, 'data version', '数据版本'),
  uint('sequence', 4, 'own sequence number', '本方消息序列号', { range: [1, MAX_CYCLE] }),
  uint('periodMs', 2, 'period', '通信周期', { unit: 'ms' }),
  uint('peerSequence', 4, 'peer sequence number', '对方消息序列号', ECHO),
  uint('sequenceAtReceipt', 4, 'sequence number at last receipt', '收到上一条消息时本方序列号', ECHO),
  uint('protocolVersion', 1, 'protocol version', '协议版本号'),
  uint('packetCount', 1, 'packet count', '应用层信息包个数', { range: [0, 0xff] }),
  uint('applicationLength', 2, 'application data length', '应用层信息长度', { unit: 'bytes' }),
] as const

export type FrameHeader = Omit<ValuesOf<typeof HEADER_FIELDS>, 'dualNumber'> & { dualNumber: bigint }

export const TRAILER_FIELDS = [uint('endMarker', 2, 'end marker', '帧尾', { codes: { end: END_MARKER } })] as const

export const PACKET_HEADER_FIELDS = [
  uint('length', 2, 'packet length', '报文长度', { unit: 'bytes' }),
  uint('type', 2, 'packet type', '报文类型'),
  uint('parts', 2, 'total parts', '总包数', { range: [0, 0xffff] }),
  uint('part', 2, 'part number', '当前包号', { range: [0, 0xffff] }),
] as const

export type PacketHeader = ValuesOf<typeof PACKET_HEADER_FIELDS>
