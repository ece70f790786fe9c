import { NO_SEQUENCE } from '../messages/tables'
import type { GalPeer } from './peer'

/** Waits until the device echoes a packet sent from now on. Any single one may be lost, or passed over for a newer. */
export async function heard(peer: GalPeer, withinMs = peer.answerMs): Promise<boolean> {
  const first = (await peer.nextSent())?.header?.sequence
  if (first === undefined) return false
  const echo = await peer.next(
    ({ header }) => header && header.peerSequence >= first && header.peerSequence !== NO_SEQUENCE,
    withinMs,
  )
  return echo !== undefined
}
