import type { Trial } from '../../analysis/party'
import type { Recogniser, StreamKind } from '../../analysis/recogniser'
import { AtsLinks, AtsReader } from './capture'
import { locateInHeader } from './messages/decode'
import { END_MARKER, HEADER_BYTES, INTERFACE_TYPE, MARKER_BYTES } from './messages/frame-tables'
import { READING_CHOICES, startMarkerOf } from './messages/readings'

const TYPE_AT = locateInHeader('interfaceType').offset
const LENGTH_AT = locateInHeader('applicationLength').offset
const START_MARKERS = READING_CHOICES.startMarker.map((startMarker) => startMarkerOf({ startMarker }))

/** Where a frame is due, one of its three marks may be wrong. Elsewhere all have to be right: data can imitate two. */
const frameEnd: StreamKind['frameEnd'] = (bytes, at, isDue) => {
  if (at + HEADER_BYTES > bytes.length || (!isDue && bytes[at + TYPE_AT] !== INTERFACE_TYPE >> 8)) return undefined
  const spare = isDue ? 1 : 0
  const wrong =
    Number(!START_MARKERS.includes(bytes.readUInt16BE(at))) +
    Number(bytes.readUInt16BE(at + TYPE_AT) !== INTERFACE_TYPE)
  if (wrong > spare) return undefined
  const end = at + HEADER_BYTES + bytes.readUInt16BE(at + LENGTH_AT) + MARKER_BYTES
  return wrong < spare || end > bytes.length || bytes.readUInt16BE(end - MARKER_BYTES) === END_MARKER ? end : undefined
}

export function recogniser(trial: Trial): Recogniser {
  const links = new AtsLinks(trial)
  return { stream: { frameEnd, open: (path, _frame, fromStart) => new AtsReader(links, path, !fromStart) } }
}
