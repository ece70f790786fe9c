import type { Trial } from '../../analysis/party'
import type { Recogniser, StreamKind } from '../../analysis/recogniser'
import { radioKindOf, RadioLinks } from './capture'
import { Framer, piecesOfDatagram } from './messages/framer'
import { HEADER, TRAILER } from './messages/framing'

/** A frame of Table G.1 with every byte doubled. */
const MAX_RADIO_BYTES = 128

const frameEnd: StreamKind['frameEnd'] = (bytes, at) => {
  if (bytes[at] !== HEADER[0] || bytes[at + 1] !== HEADER[1]) return undefined
  const near = bytes.subarray(at, at + MAX_RADIO_BYTES)
  for (let found = near.indexOf(TRAILER); found > 0; found = near.indexOf(TRAILER, found + 1)) {
    if (radioKindOf(near.subarray(0, found + TRAILER.length))) return at + found + TRAILER.length
  }
  return undefined
}

export function recogniser(trial: Trial): Recogniser {
  const links = new RadioLinks(trial)
  return {
    datagram(first, _stamp, path) {
      const sender = links.senderOf(first, path)
      return (
        sender && {
          read: (bytes, stamp) => piecesOfDatagram(bytes, sender.framing).forEach((piece) => sender.read(piece, stamp)),
        }
      )
    },
    stream: {
      frameEnd,
      open(path, firstFrame) {
        const sender = links.senderOf(firstFrame, path)
        if (!sender) return undefined
        const framer = new Framer(sender.framing)
        return {
          read(chunk, stamp) {
            for (const piece of framer.push(chunk)) sender.read(piece, stamp)
            return true
          },
        }
      },
    },
  }
}
