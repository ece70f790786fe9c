import { hex } from '../../../common/text'
import type { Expectation } from '../../../tester/vigil'
import type { InvariantTerm } from '../../../vocabulary/walk-terms'
import { summarisePacket } from '../messages/decode'
import type { GalFrame, GalPeer } from './peer'
import { receptionOf } from './reception'

/** What holds on every GAL link, and what the invariants of each role are made of. */

export interface WatchedLink {
  peer: GalPeer
  /** The device would send this only while it takes the link for alive. */
  usesLink(frame: GalFrame): boolean
  /** False while the device may rightly be quiet or end the link, such as in a deregistration. */
  isOwed: boolean
}

export const nameOf = ({ ownId }: GalPeer): string => hex(ownId, 4)

/** An expectation of a frame, which the device has the answer time to meet. */
export function owed(
  peer: GalPeer,
  frame: GalFrame,
  subject: string,
  expected: string,
  observed: string,
  more: Partial<Expectation> = {},
): Expectation {
  const timing = { seenAtMs: frame.atMs, withinMs: peer.answerMs }
  return { subject: `${subject}, to ${nameOf(peer)}`, expected, observed, frame, ...timing, ...more }
}

function goesOn({ peer, usesLink, isOwed }: WatchedLink): Expectation[] {
  const frame = peer.received.findLast(usesLink)
  if (!frame || !isOwed || !receptionOf(peer).inForce) return []
  const seenAtMs = peer.world.clock.nowMs()
  const quietMs = Math.round(seenAtMs - frame.atMs)
  const holds = quietMs <= peer.quietMs + peer.periodMs
  return [owed(peer, frame, 'the link', 'in use', `not used for ${quietMs} ms`, { holds, seenAtMs })]
}

function endsInTime({ peer, usesLink }: WatchedLink): Expectation[] {
  const { isDown, lostAtMs } = receptionOf(peer)
  const frame = peer.received.findLast(usesLink)
  if (!frame || !isDown) return []
  const observed = `a ${summarisePacket(frame)} ${Math.round(frame.atMs - lostAtMs + peer.lostAfterMs)} ms after the last valid packet`
  const more = { holds: frame.atMs <= lostAtMs, withinMs: 0 }
  return [owed(peer, frame, 'the link', 'given up at the timeout', observed, more)]
}

function echoes({ peer, usesLink, isOwed }: WatchedLink): Expectation[] {
  const frame = peer.received.at(-1)
  const { inForce, taken } = receptionOf(peer)
  // A device may echo a packet before it drops it.
  if (!frame?.header || !usesLink(frame) || !isOwed || !inForce || peer.sent.at(-1) !== inForce) return []
  const { peerSequence, sequenceAtReceipt } = frame.header
  const ignored = taken.find(({ header }) => (header?.sequence ?? 0) > peerSequence)
  const lateMs = Math.round(frame.atMs - (ignored?.atMs ?? Infinity))
  const isFresh = { holds: lateMs <= peer.allowanceMs + peer.realignmentMs + 2 * peer.periodMs }
  const found = [owed(peer, frame, 'the echo', 'that of a late packet', `none for ${lateMs} ms`, isFresh)]
  const echoed = taken.findLast(({ header }) => header?.sequence === peerSequence)
  if (!echoed) return found
  const claimedMs = (frame.header.sequence - sequenceAtReceipt) * frame.header.periodMs
  const ageMs = Math.round(frame.atMs - echoed.atMs)
  const fits = { holds: Math.abs(ageMs - claimedMs) <= peer.allowanceMs + peer.link.periodMs }
  const observed = `${claimedMs} ms ago, for a packet that left ${ageMs} ms ago`
  return [...found, owed(peer, frame, 'the cycle of receipt', 'that in which the packet came', observed, fits)]
}

export function linkInvariants<C>(linksOf: (context: C) => WatchedLink[]): Record<string, InvariantTerm<C>> {
  const ofEach = (under: string[], expect: (link: WatchedLink) => Expectation[]): InvariantTerm<C> => ({
    under,
    expectations: (context) => linksOf(context).flatMap(expect),
  })
  return {
    'a link is in use for as long as valid packets come within the timeout': ofEach(['timeout'], goesOn),
    'a link ends once no valid packet has come for the timeout': ofEach(['timeout'], endsInTime),
    'the echo fields tell of the last packet received': ofEach(['header'], echoes),
  }
}
