import { type GalHeader, NO_SEQUENCE } from '../messages/tables'
import { notRun } from '../../../tester/outcome'
import type { GalFrame, GalPeer } from './peer'

/** Chapters 6 and 7 do not have a VOBC reset its echo fields when it gives a link up. This is for one that keeps them. */

/** A VOBC that is merely late shows it within this many timeouts. */
const TIMEOUTS_WATCHED = 10

/** For how long the sender has received nothing, by its own header. */
export function unheardMs(header: GalHeader | undefined): number {
  if (!header || header.peerSequence === NO_SEQUENCE) return 0
  return (header.sequence - header.sequenceAtReceipt) * header.periodMs
}

/** By its own header the VOBC has received nothing for its timeout, although we went on sending. */
export function disownsOurPackets({ link, sent, allowanceMs }: GalPeer, { header, atMs }: GalFrame): boolean {
  const sinceMs = unheardMs(header)
  return sinceMs >= link.timeoutMs && (sent.at(-1)?.atMs ?? 0) > atMs - sinceMs + allowanceMs
}

/** Falls silent, and ends the scenario unless the VOBC sooner or later shows on the wire that it has given up. */
export async function needVisibleTimeout(
  peer: GalPeer,
  usesLink: (frame: GalFrame) => boolean,
  quietMs: number,
): Promise<void> {
  if (peer.signalsRelease) return
  peer.tamper = () => undefined
  const { clock } = peer.world
  const untilMs = clock.nowMs() + TIMEOUTS_WATCHED * peer.link.timeoutMs
  while (clock.nowMs() < untilMs) if (!(await peer.next(usesLink, quietMs))) return
  notRun('the VOBC goes on echoing a silent peer, so only the release of an RSSP-II connection could show its timeout')
}
