import { inconclusive } from '../../../tester/outcome'
import { locateHeaderField } from '../messages/decode'
import type { GalHeader } from '../messages/tables'
import type { GalPeer } from './peer'

const FRAMES_JUDGED = 5

const claimedMs = ({ sequence, sequenceAtReceipt, periodMs }: GalHeader): number =>
  (sequence - sequenceAtReceipt) * periodMs

/** `ageMs` runs from when the packet that is echoed left us. */
export const ECHO_TIMES = {
  'age of the packet': { key: 'peerSequence', measure: (ageMs) => ageMs },
  'processing time claimed in excess': {
    key: 'sequenceAtReceipt',
    measure: (ageMs, header) => claimedMs(header) - ageMs,
  },
  'processing time left out': { key: 'sequenceAtReceipt', measure: (ageMs, header) => ageMs - claimedMs(header) },
} satisfies Record<string, { key: keyof GalHeader; measure(ageMs: number, header: GalHeader): number }>
export type EchoTime = keyof typeof ECHO_TIMES

/** One packet may have been held up on the way, so this judges the median of the device's latest. */
export function expectEchoTime(peer: GalPeer, name: EchoTime, latestMs: number): void {
  const { key, measure } = ECHO_TIMES[name]
  const measured = peer.received.slice(-FRAMES_JUDGED).flatMap((frame) => {
    const ageMs = frame.atMs - (peer.echoedBy(frame)?.atMs ?? -Infinity)
    return frame.header ? { frame, ms: measure(ageMs, frame.header) } : []
  })
  const middle = measured.sort((a, b) => a.ms - b.ms)[Math.floor(FRAMES_JUDGED / 2)]
  if (!middle || measured.length < FRAMES_JUDGED) inconclusive(`the device sent only ${measured.length} packets`)
  const check = { what: `in the echo fields, the ${name}`, latestMs }
  const evidence = { frame: middle.frame, bytes: locateHeaderField(key) }
  if (Number.isFinite(middle.ms))
    return peer.world.checkTiming({ ...check, observedMs: Math.max(0, middle.ms) }, evidence)
  if (key !== 'peerSequence') inconclusive('the device does not echo our packets')
  peer.world.checkTiming(check, { ...evidence, observed: 'no echo of a packet that the tester sent' })
}
