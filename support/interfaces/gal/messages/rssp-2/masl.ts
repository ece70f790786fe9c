import { Layout } from '../layout'

export const MAC_BYTES = 8
export const RANDOM_BYTES = 8
export const SAFETY_FEATURE = 1
export const DIRECTION = { initiator: 0, responder: 1 } as const

const MESSAGE_TYPE = { AU1: 1, AU2: 2, AU3: 3, DT: 5, DI: 8, AR: 9 } as const
export type PduKind = keyof typeof MESSAGE_TYPE
export const KINDS = new Map(Object.entries(MESSAGE_TYPE).map(([kind, type]) => [type as number, kind as PduKind]))

export const MASL_HEADER = new Layout('BE', [['header', 1, 'ID type, message type and direction', 'ETY/MTI/DF']])

/** What AU1 and AU2 have before their random number. */
export const INTRODUCTION = new Layout('BE', [
  ['identity', 3, 'identity of the sender', '发送方标识'],
  ['feature', 1, 'safety feature', '安全特征'],
])

export const RELEASE = new Layout('BE', [
  ['reason', 1, 'reason', '原因'],
  ['subReason', 1, 'sub-reason', '子原因'],
])

export const RELEASE_REASONS: Record<number, string> = {
  0: 'normal release',
  3: 'no key, or another parameter',
  4: 'wrong MAC',
  5: 'handshake on an established connection',
  6: 'wrong direction flag',
  7: 'time-out',
  8: 'bad field',
  9: 'handshake out of order',
  10: 'wrong length',
}

const INTRODUCTION_BYTES = INTRODUCTION.sizeBytes + RANDOM_BYTES
/** A DT has at least this much; the others have exactly this. */
export const CONTENT_BYTES = {
  AU1: INTRODUCTION_BYTES,
  AU2: INTRODUCTION_BYTES,
  AU3: 0,
  AR: 0,
  DT: 1,
  DI: RELEASE.sizeBytes,
}

export interface Pdu {
  kind: PduKind
  direction: number
  /** The header and the content: all that stands before the MAC. */
  message: Buffer
  content: Buffer
  /** Empty in AU1 and DI. */
  mac: Buffer
}

/** The low 24 bits of a CTCS ID. */
export function identityOf(ctcsId: number): number {
  return ctcsId & 0xffffff
}

/** A PDU without its MAC. */
export function encodeMessage(kind: PduKind, direction: number, content: Buffer = Buffer.alloc(0), idType = 0): Buffer {
  return Buffer.concat([Buffer.of(((idType & 7) << 5) | (MESSAGE_TYPE[kind] << 1) | direction), content])
}

/** AU1, or AU2 without its MAC. */
export function encodeIntroduction(kind: 'AU1' | 'AU2', ctcsId: number, random: Buffer): Buffer {
  const content = Buffer.concat([INTRODUCTION.write({ identity: identityOf(ctcsId), feature: SAFETY_FEATURE }), random])
  return encodeMessage(kind, kind === 'AU1' ? DIRECTION.initiator : DIRECTION.responder, content, ctcsId >>> 24)
}

export function parseIntroduction({ content }: Pdu): { identity: number; feature: number; random: Buffer } {
  return { ...INTRODUCTION.read(content), random: content.subarray(INTRODUCTION.sizeBytes) }
}

export function macBytesOf(kind: PduKind): number {
  return kind === 'AU1' || kind === 'DI' ? 0 : MAC_BYTES
}

/** Gives nothing for an unknown type or a wrong length. */
export function parsePdu(bytes: Buffer): Pdu | undefined {
  const header = bytes[0] ?? 0
  const kind = KINDS.get((header >> 1) & 0xf)
  if (!kind) return undefined
  const macAt = bytes.length - macBytesOf(kind)
  const surplusBytes = macAt - MASL_HEADER.sizeBytes - CONTENT_BYTES[kind]
  if (surplusBytes < 0 || (surplusBytes > 0 && kind !== 'DT')) return undefined
  const [message, mac] = [bytes.subarray(0, macAt), bytes.subarray(macAt)]
  return { kind, direction: header & 1, message, content: message.subarray(MASL_HEADER.sizeBytes), mac }
}

export function describeRelease(content: Buffer): string {
  const { reason, subReason } = RELEASE.read(content)
  return `${RELEASE_REASONS[reason] ?? 'other reason'}, ${reason}/${subReason}`
}
