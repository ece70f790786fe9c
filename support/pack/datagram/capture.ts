import type { Trial } from '../../analysis/party'
import type { Recogniser } from '../../analysis/recogniser'
import { formatEndpoint } from '../../link/network'
import { linkIn } from './link'
import type { Protocol } from './protocol'

/** Holds each datagram of a capture against the pack's tables and rules. */
export function recogniserFor(protocol: Protocol, trial: Trial): Recogniser {
  const link = linkIn(trial.profile, protocol.name)
  return {
    datagram(first, _stamp, path) {
      const { header, table } = protocol.recognises(first)
        ? protocol.decode(first)
        : { header: undefined, table: undefined }
      if (!table || !trial.hasRoom()) return undefined
      const { sender } = table
      const party = trial.add(protocol.name, sender, formatEndpoint(path.ends.from), formatEndpoint(path.ends.to))
      const ids = [link?.deviceId, link?.testerId]
      const [source, destination] = sender === trial.profile?.role ? ids : ids.reverse()
      party.declared = link !== undefined && (header?.source === source || header?.destination === destination)
      path.carries(party, 'UDP')
      party.pairWith(path.reverse?.party)
      const expected = party.declared ? { sender, source, destination } : { sender }
      const cyclic = protocol.tables.find((each) => each.sender === sender && !each.once)
      return {
        read(bytes, stamp) {
          const { traffic } = party
          const datagram = protocol.decode(bytes, expected)
          traffic.frames++
          if (datagram.table === cyclic)
            traffic.advance(traffic.cycles, stamp.atMs, traffic.cycles > 0 ? 1 : undefined, 1)
          for (const finding of datagram.findings) party.object(finding, { stamp, protocol: protocol.name, bytes })
        },
      }
    },
  }
}
