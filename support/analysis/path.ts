import type { FlowEnds } from '../capture/flows'
import type { FlowReader, Stamp } from '../capture/tcp'
import { formatEndpoint } from '../link/network'
import type { Party } from './party'

const SNAPPED = 'the snap length cut frames of this link, and those were not judged; capture with tcpdump -s 0'

/** One direction between two ports. A link on networks A and B has two each way. */
export abstract class Path implements FlowReader {
  reverse?: Path
  /** Who last sent on it. */
  party?: Party
  /** The snap length cut something before we knew whose it was. */
  private snapped = false
  private route?: string

  constructor(readonly ends: FlowEnds) {}

  abstract read(bytes: Buffer, stamp: Stamp): void

  miss(cause: 'unseen' | 'snapped'): void {
    if (cause === 'unseen') return
    this.snapped = true
    ;(this.party ?? this.reverse?.party)?.doubt(SNAPPED)
  }

  carries(party: Party, layer: string): void {
    if (party === this.party) return
    this.party = party
    if (this.snapped || (this.reverse?.snapped && !this.reverse.party)) party.doubt(SNAPPED)
    party.addRoute((this.route ??= `${formatEndpoint(this.ends.from)} > ${formatEndpoint(this.ends.to)} (${layer})`))
  }
}
