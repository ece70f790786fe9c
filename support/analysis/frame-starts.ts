import { locateInHeader } from '../wire/ats-ats/decode'
import { END_MARKER, HEADER_BYTES, INTERFACE_TYPE, MARKER_BYTES } from '../wire/ats-ats/frame-tables'
import { READING_CHOICES, startMarkerOf } from '../wire/ats-ats/readings'
import { HEADER, TRAILER } from '../wire/cab-radio/framing'
import { ALE_HEADER, ALE_TYPE, ALE_TYPE_AT, aleChecksum } from '../wire/rssp-2/ale'
import { radioKindOf } from './cab-radio'

export type StreamKind = 'ats-ats' | 'rssp-2' | 'cab-radio'

const TYPE_AT = locateInHeader('interfaceType').offset
const LENGTH_AT = locateInHeader('applicationLength').offset
const START_MARKERS = READING_CHOICES.startMarker.map((startMarker) => startMarkerOf({ startMarker }))
/** A frame of Table G.1 with every byte doubled. It is also more than any header. */
const MAX_RADIO_BYTES = 128

/** The end of a frame that begins here, which may lie beyond the bytes. */
type Test = (bytes: Buffer, at: number, isDue: boolean) => number | undefined

/** Where a frame is due, one of its three marks may be wrong. Elsewhere all have to be right: data can imitate two. */
const atsFrame: Test = (bytes, at, isDue) => {
  if (at + HEADER_BYTES > bytes.length || (!isDue && bytes[at + TYPE_AT] !== INTERFACE_TYPE >> 8)) return undefined
  const spare = isDue ? 1 : 0
  const wrong =
    Number(!START_MARKERS.includes(bytes.readUInt16BE(at))) +
    Number(bytes.readUInt16BE(at + TYPE_AT) !== INTERFACE_TYPE)
  if (wrong > spare) return undefined
  const end = at + HEADER_BYTES + bytes.readUInt16BE(at + LENGTH_AT) + MARKER_BYTES
  return wrong < spare || end > bytes.length || bytes.readUInt16BE(end - MARKER_BYTES) === END_MARKER ? end : undefined
}

const alePacket: Test = (bytes, at) => {
  const end = at + ALE_HEADER.sizeBytes
  const type = bytes[at + ALE_TYPE_AT] ?? 0
  if (end > bytes.length || type < ALE_TYPE.CR || type > ALE_TYPE.DI || bytes[at + ALE_TYPE_AT - 1]! > 1)
    return undefined
  return aleChecksum(bytes.subarray(at, end)) === bytes.readUInt16BE(end - 2) ? end : undefined
}

const radioFrame: Test = (bytes, at) => {
  if (bytes[at] !== HEADER[0] || bytes[at + 1] !== HEADER[1]) return undefined
  const near = bytes.subarray(at, at + MAX_RADIO_BYTES)
  for (let found = near.indexOf(TRAILER); found > 0; found = near.indexOf(TRAILER, found + 1)) {
    if (radioKindOf(near.subarray(0, found + TRAILER.length))) return at + found + TRAILER.length
  }
  return undefined
}

const TESTS = Object.entries({ 'ats-ats': atsFrame, 'rssp-2': alePacket, 'cab-radio': radioFrame }) as [
  StreamKind,
  Test,
][]

/** The first frame in part of a stream. Without a `kind` there is none, and bytes before `at` can begin none. */
export function findFrameStart(
  bytes: Buffer,
  fromStart: boolean,
  only?: StreamKind,
): { kind?: StreamKind; at: number; end: number } {
  const tests = TESTS.filter(([kind]) => kind === (only ?? kind))
  let undecidedAt = Math.max(0, bytes.length - MAX_RADIO_BYTES)
  for (let at = 0; at < bytes.length; at++) {
    for (const [kind, test] of tests) {
      const end = test(bytes, at, fromStart && at === 0)
      if (end === undefined) continue
      if (end <= bytes.length) return { kind, at, end }
      undecidedAt = Math.min(undecidedAt, at)
    }
  }
  return { at: undecidedAt, end: bytes.length }
}
