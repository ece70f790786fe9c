import { hex } from '../../../../common/text'
import type { WireFinding } from '../../../../wire/dissection'
import { Layout, safetyFinding } from '../layout'
import { crc16, type Pair } from './codes'

export const SENDER_CLASS = { active: 1, standby: 2 } as const
export const FRAME_TYPE = { dataFromA: 0x80, dataFromB: 0x81, request: 0x90, answer: 0x91 } as const
export const ANSWER_VERSION = 1
/** The length field of an RSD also counts its two safety codes. */
export const CODE_BYTES = 8

export const HEADER = new Layout('LE', [
  ['senderClass', 1, 'protocol class', '协议交互类别'],
  ['type', 1, 'frame type', '报文类型'],
  ['source', 2, 'source address', '源地址'],
  ['destination', 2, 'destination address', '目的地址'],
  ['counter', 4, 'cycle counter', '序列号'],
])

export const BODIES = {
  RSD: new Layout('LE', [
    ['length', 2, 'safety data length', '安全数据长度'],
    ['code1', 4, 'SVC 1', '安全校验通道 1'],
    ['code2', 4, 'SVC 2', '安全校验通道 2'],
  ]),
  SSE: new Layout('LE', [
    ['code1', 4, 'SEQENQ 1', '时序请求通道 1'],
    ['code2', 4, 'SEQENQ 2', '时序请求通道 2'],
  ]),
  SSR: new Layout('LE', [
    ['askedCounter', 4, 'counter of the request', '请求方序列号'],
    ['code1', 4, 'SEQINI 1', '时序初始化通道 1'],
    ['code2', 4, 'SEQINI 2', '时序初始化通道 2'],
    ['version', 1, 'version', '数据版本号'],
  ]),
}

export const TRAILER = new Layout('LE', [['crc', 2, 'CRC16', 'CRC16 校验']])

export const KINDS: Record<number, keyof typeof BODIES> = { 0x80: 'RSD', 0x81: 'RSD', 0x90: 'SSE', 0x91: 'SSR' }

export type Rssp1Header = ReturnType<typeof HEADER.read>
type Common = { header: Rssp1Header; code: Pair }
export type DataFrame = Common & { kind: 'RSD'; payload: Buffer }
export type AnswerFrame = Common & { kind: 'SSR'; askedCounter: number; version: number }
export type Rssp1Frame = DataFrame | AnswerFrame | (Common & { kind: 'SSE' })

/** A stretch of a datagram. It has no frame when it cannot be delimited, and then runs to the end. */
export interface ParsedFrame {
  offset: number
  sizeBytes: number
  frame?: Rssp1Frame
  defect?: WireFinding
}

export function encodeFrame(frame: Rssp1Frame): Buffer {
  const [code1, code2] = frame.code
  const parts = [HEADER.write(frame.header)]
  if (frame.kind === 'RSD')
    parts.push(BODIES.RSD.write({ length: CODE_BYTES + frame.payload.length, code1, code2 }), frame.payload)
  else if (frame.kind === 'SSE') parts.push(BODIES.SSE.write({ code1, code2 }))
  else parts.push(BODIES.SSR.write({ ...frame, code1, code2 }))
  const covered = Buffer.concat(parts)
  return Buffer.concat([covered, TRAILER.write({ crc: crc16(covered) })])
}

/** Splits a datagram, which may hold several frames back to back, and checks what needs no key. It never throws. */
export function parseDatagram(bytes: Buffer, answerVersion = ANSWER_VERSION): ParsedFrame[] {
  const parsed: ParsedFrame[] = []
  let offset = 0
  do {
    const next = parseFrame(bytes, offset, answerVersion)
    parsed.push(next)
    offset += next.sizeBytes
  } while (offset < bytes.length)
  return parsed
}

function parseFrame(bytes: Buffer, offset: number, answerVersion: number): ParsedFrame {
  const leftBytes = bytes.length - offset
  const rest = (defect: WireFinding): ParsedFrame => ({ offset, sizeBytes: leftBytes, defect })
  const cutShort = (neededBytes: number): ParsedFrame =>
    rest(safetyFinding('truncated-frame', `${neededBytes} bytes`, `${leftBytes} bytes`, offset, leftBytes))
  const bodyAt = offset + HEADER.sizeBytes
  if (leftBytes < HEADER.sizeBytes + TRAILER.sizeBytes) return cutShort(HEADER.sizeBytes + TRAILER.sizeBytes)
  const header = HEADER.read(bytes, offset)
  const kind = KINDS[header.type]
  if (!kind) return rest(safetyFinding('unknown-type', 'type 0x80, 0x81, 0x90 or 0x91', hex(header.type), offset + 1))
  const payloadBytes = kind === 'RSD' ? bytes.readUInt16LE(bodyAt) - CODE_BYTES : 0
  if (payloadBytes < 0)
    return rest(safetyFinding('wrong-length', 'a length of 8 or more', `${payloadBytes + CODE_BYTES}`, bodyAt, 2))
  const crcAt = bodyAt + BODIES[kind].sizeBytes + payloadBytes
  const sizeBytes = crcAt + TRAILER.sizeBytes - offset
  if (sizeBytes > leftBytes) return cutShort(sizeBytes)

  const { code1, code2 } = BODIES[kind].read(bytes, bodyAt)
  const code: Pair = [code1, code2]
  let frame: Rssp1Frame
  if (kind === 'RSD') frame = { kind, header, code, payload: bytes.subarray(crcAt - payloadBytes, crcAt) }
  else if (kind === 'SSE') frame = { kind, header, code }
  else {
    const { askedCounter, version } = BODIES.SSR.read(bytes, bodyAt)
    frame = { kind, header, code, askedCounter, version }
  }
  return { offset, sizeBytes, frame, defect: defectOf(frame, bytes, offset, crcAt, answerVersion) }
}

function defectOf(
  frame: Rssp1Frame,
  bytes: Buffer,
  offset: number,
  crcAt: number,
  answerVersion: number,
): WireFinding | undefined {
  const [expected, observed] = [crc16(bytes.subarray(offset, crcAt)), bytes.readUInt16LE(crcAt)]
  if (expected !== observed) return safetyFinding('wrong-crc', `CRC16 ${hex(expected, 2)}`, hex(observed, 2), crcAt, 2)
  const { senderClass } = frame.header
  if (senderClass !== SENDER_CLASS.active && senderClass !== SENDER_CLASS.standby)
    return safetyFinding('unknown-class', 'class 1 or 2', `${senderClass}`, offset)
  if (frame.kind === 'SSR' && frame.version !== answerVersion)
    return safetyFinding('wrong-version', `version ${answerVersion}`, `${frame.version}`, crcAt - 1)
  return undefined
}
