import { required } from '../../../common/errors'
import { encodeFields } from '../../../wire/codec'
import {
  COUNTED_HEADER_BYTES,
  encodePacket,
  message,
  type OutgoingMessage,
  type OutgoingPacket,
} from '../messages/encode'
import { type GalHeader, HEADER_BYTES, MAX_PACKET_BYTES, MESSAGE_HEADER_BYTES } from '../messages/tables'
import type { Change } from './changes'
import type { GalPeer, Tamper } from './peer'

/** Ways of changing the usual packet, under the words that the features use. */

const UNDEFINED_TYPE = 0x02f0

export function withHeader(change: (header: OutgoingPacket['header']) => Partial<GalHeader>): Tamper {
  return ({ header, messages }) => ({ header: { ...header, ...change(header) }, messages })
}

/**
 * The packets in between keep the link from timing out. Where the device's cycle is the longer, each kind lasts for
 * one of its cycles, since it may look only at the newest packet of each.
 */
export function everyOther({ link, periodMs }: GalPeer, tamper: Tamper): Tamper {
  const inARow = Math.ceil(link.periodMs / periodMs)
  let count = 0
  return (packet) => (Math.floor(count++ / inARow) % 2 === 0 ? tamper(packet) : packet)
}

/** An id or version that differs in its high and its low bits, so that it is nobody's neighbour. */
export function another(value: number, sizeBytes: number): number {
  return (value ^ (sizeBytes === 4 ? 0x40000040 : 0x0400)) >>> 0
}

type Wrong = (value: number, sizeBytes: number) => number[]

const inByte =
  (byte: number): Wrong =>
  (value, sizeBytes) =>
    [0x40, 0x20, 0x10, 0x08].map((bit) => (value ^ (bit << (8 * (sizeBytes - byte)))) >>> 0)

/** The choices for each way in which an id, a version or the interface type can be wrong. Byte 1 is the highest. */
export const WRONG_IDENTITIES: Record<string, Wrong> = {
  wrong: (value, sizeBytes) => [another(value, sizeBytes)],
  ...Object.fromEntries([1, 2, 3, 4].map((byte) => [`wrong in byte ${byte}`, inByte(byte)])),
  'all zeros': (value) => [value === 0 ? 1 : 0],
  'all ones': (value, sizeBytes) => [256 ** sizeBytes - (value === 256 ** sizeBytes - 1 ? 2 : 1)],
  'one higher': (value) => [(value + 1) >>> 0],
  'one lower': (value) => [(value - 1) >>> 0],
  'that of another link': (type) => [type === 0x0204 ? 0x0206 : 0x0204],
}

function withApplicationLength(change: (length: number) => number): Tamper {
  return (packet) =>
    withHeader(() => ({ applicationLength: change(encodePacket(packet).length - HEADER_BYTES) }))(packet)
}

function withLastMessage(change: (content: Buffer) => Partial<OutgoingMessage>): Tamper {
  return ({ header, messages }) => {
    const last = required(messages.at(-1), "a message in the tester's packet")
    return {
      header,
      messages: [...messages.slice(0, -1), { ...last, ...change(encodeFields(last.table.fields, last.values)) }],
    }
  }
}

function withMessageLength(change: (length: number) => number): Tamper {
  return withLastMessage((content) => ({ header: { length: change(COUNTED_HEADER_BYTES + content.length) } }))
}

export function customFrame(peer: GalPeer, kind: 'city' | 'vendor', content: Buffer): OutgoingMessage {
  const table = peer.protocol.messages.find(({ custom, sender }) => custom === kind && sender === peer.side)
  return message(required(table, `a ${kind} frame`), { content })
}

function adding(extra: (packet: OutgoingPacket) => OutgoingMessage): Tamper {
  return (packet) => ({ header: packet.header, messages: [...packet.messages, extra(packet)] })
}

function paddedTo(peer: GalPeer, totalBytes: number): Tamper {
  return adding((packet) =>
    customFrame(peer, 'city', Buffer.alloc(totalBytes - encodePacket(packet).length - MESSAGE_HEADER_BYTES)),
  )
}

const SAMPLE_CONTENT = Buffer.from([0, 0, 0, 0])

export const cityFrame = (peer: GalPeer): OutgoingMessage =>
  customFrame(peer, 'city', peer.link.cityFrame ?? SAMPLE_CONTENT)

type Messages = OutgoingMessage[]

/** A device has nothing to object to in the content that its profile declares. Any other is our invention. */
function withCityFrame(peer: GalPeer, place: (messages: Messages, frame: OutgoingMessage) => Messages): Change {
  const tamper: Tamper = ({ header, messages }) => ({ header, messages: place(messages, cityFrame(peer)) })
  return peer.link.cityFrame ? { tamper, usualValues: true } : { tamper, interpretation: 'custom-frames' }
}

export const SPOILERS: Record<string, (played: { peer: GalPeer }, count: number) => Tamper | Change> = {
  'an application data length 1 too large': () => withApplicationLength((length) => length + 1),
  'an application data length 1 too small': () => withApplicationLength((length) => length - 1),
  'an application data length of 0': () => withApplicationLength(() => 0),
  'a message length 1 too large': () => withMessageLength((length) => length + 1),
  'a message length 1 too small': () => withMessageLength((length) => length - 1),
  'a message length that counts only the content': () => withMessageLength((length) => length - COUNTED_HEADER_BYTES),
  'a message length of 0': () => withMessageLength(() => 0),
  'a message 1 byte short, in lengths that agree': () =>
    withLastMessage((content) => ({ content: content.subarray(0, -1) })),
  'a message 1 byte long, in lengths that agree': () =>
    withLastMessage((content) => ({ content: Buffer.concat([content], content.length + 1) })),
  'the last byte missing': () => (packet) => encodePacket(packet).subarray(0, -1),
  'a byte too many at the end': () => (packet) => Buffer.concat([encodePacket(packet), Buffer.alloc(1)]),
  '{int} stray bytes, counted in the length': (_, count) => (packet) => {
    const whole = withApplicationLength((length) => length + count)(packet) as OutgoingPacket
    return Buffer.concat([encodePacket(whole), Buffer.alloc(count)])
  },
  'only the header': () => (packet) => encodePacket(packet).subarray(0, HEADER_BYTES),
  'only 30 bytes of the header': () => (packet) => encodePacket(packet).subarray(0, HEADER_BYTES - 1),
  'a size of {int} bytes': ({ peer }, sizeBytes) => paddedTo(peer, sizeBytes),
  'a city frame added': ({ peer }) => withCityFrame(peer, (messages, frame) => [...messages, frame]),
  'a city frame in front': ({ peer }) => withCityFrame(peer, (messages, frame) => [frame, ...messages]),
  'a broken message added': ({ peer }) => adding(() => ({ ...cityFrame(peer), header: { length: MAX_PACKET_BYTES } })),
  'a vendor frame added': ({ peer }) => adding(() => customFrame(peer, 'vendor', SAMPLE_CONTENT)),
  'a message of unknown type added': ({ peer }) =>
    adding(() => ({ ...customFrame(peer, 'city', SAMPLE_CONTENT), header: { type: UNDEFINED_TYPE } })),
  'each message twice': () => (packet) => ({ ...packet, messages: [...packet.messages, ...packet.messages] }),
  'a period of 0': () => withHeader(() => ({ periodMs: 0 })),
  'reserved bytes that are not 0': () => withLastMessage(() => ({ header: { reserved: 0x5a5a } })),
}

const nextDefect = (): { index: number } => ({ index: 0 })

/** Each packet is illegal in one way, and the next in another. A later stretch goes on where the last one ended. */
export function defectsInTurn(played: { peer: GalPeer }): Tamper {
  const spoiler = (name: string, count = 0): Tamper => SPOILERS[name]?.(played, count) as Tamper
  const tooLong = spoiler('a message length 1 too large')
  const defects = [
    withHeader(({ dataVersion }) => ({ dataVersion: another(dataVersion, 4) })),
    spoiler('an application data length 1 too large'),
    withHeader(({ destinationId }) => ({ destinationId: another(destinationId, 4) })),
    withHeader(({ protocolVersion }) => ({ protocolVersion: protocolVersion + 1 })),
    spoiler('a message 1 byte short, in lengths that agree'),
    withHeader(({ interfaceType }) => ({ interfaceType: another(interfaceType, 2) })),
    spoiler('{int} stray bytes, counted in the length', 3),
  ]
  const turn = played.peer.world.once(nextDefect)
  return (packet) => {
    if (packet.messages.length === 0) return undefined
    const spoilt = defects[turn.index++ % defects.length]?.(packet)
    // A message without content cannot be cut short.
    return spoilt && !Buffer.isBuffer(spoilt) && encodePacket(spoilt).equals(encodePacket(packet))
      ? tooLong(packet)
      : spoilt
  }
}
