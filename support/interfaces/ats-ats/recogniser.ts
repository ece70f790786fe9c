import type { Trial } from '../../analysis/party'
import type { Recogniser, StreamKind } from '../../analysis/recogniser'
import { AtsLinks, AtsReader } from './capture'
import { END_MARKER, HEADER_BYTES, INTERFACE_TYPE, MARKER_BYTES } from './messages/frame-tables'
import { endOfFrameAt, TYPE_OFFSET, wrongMarksAt } from './messages/framer'

/** Where a frame is due, one of its three marks may be wrong. Elsewhere all have to be right: data can imitate two. */
const frameEnd: StreamKind['frameEnd'] = (bytes, at, isDue) => {
  if (at + HEADER_BYTES > bytes.length || (!isDue && bytes[at + TYPE_OFFSET] !== INTERFACE_TYPE >> 8)) return undefined
  const spare = isDue ? 1 : 0
  const wrong = wrongMarksAt(bytes, at)
  if (wrong > spare) return undefined
  const end = endOfFrameAt(bytes, at)
  return wrong < spare || end > bytes.length || bytes.readUInt16BE(end - MARKER_BYTES) === END_MARKER ? end : undefined
}

export function recogniser(trial: Trial): Recogniser {
  const links = new AtsLinks(trial)
  return { stream: { frameEnd, open: (path, _frame, fromStart) => new AtsReader(links, path, !fromStart) } }
}
