import { inconclusive } from '../../../tester/outcome'
import type { ReadingTerm } from '../../../vocabulary/terms'
import { locateHeaderField } from '../messages/decode'
import type { GalHeader } from '../messages/tables'
import type { Counterpart } from './counterpart'
import type { GalFrame, GalPeer } from './peer'

const FRAMES_JUDGED = 5

/** `echoed` is our packet that the frame echoes. */
type Measure = (frame: GalFrame, header: GalHeader, echoed?: GalFrame) => number

/** One packet may have been held up on the way, so this is the median of the device's latest. */
function median(peer: GalPeer, measure: Measure): { frame: GalFrame; ms: number } {
  const measured = peer.received.slice(-FRAMES_JUDGED).flatMap((frame) => {
    const { header } = frame
    return header ? { frame, ms: Math.round(measure(frame, header, peer.echoedBy(frame))) } : []
  })
  const middle = measured.sort((a, b) => a.ms - b.ms)[Math.floor(FRAMES_JUDGED / 2)]
  if (!middle || measured.length < FRAMES_JUDGED) inconclusive(`the device sent only ${measured.length} packets`)
  peer.world.timed = true
  return middle
}

function reading(key: keyof GalHeader, measure: Measure): ReadingTerm<Counterpart> {
  return {
    dimension: 'duration',
    read: ({ peer }) => median(peer, measure).ms,
    evidence: ({ peer }) => ({ frame: median(peer, measure).frame, bytes: locateHeaderField(key) }),
    describe: (ms) => (ms === Infinity ? 'no echo of a packet that the tester sent' : `${Math.round(Number(ms))} ms`),
  }
}

export const ECHO_READINGS = {
  'age of the echoed packet': reading('peerSequence', ({ atMs }, _, echoed) => atMs - (echoed?.atMs ?? -Infinity)),
  'claimed processing time less the true one': reading('sequenceAtReceipt', ({ atMs }, header, echoed) =>
    echoed
      ? (header.sequence - header.sequenceAtReceipt) * header.periodMs - (atMs - echoed.atMs)
      : inconclusive('the device does not echo our packets'),
  ),
}
