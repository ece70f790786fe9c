import type { GalFrame, GalPeer } from './peer'

/** A device may refuse a train for a while after it has lost its link. The profile says for how long. */

const hasMessages = ({ messages }: GalFrame): boolean => messages.length > 0

/** Whether the device is still sending on the link. */
export function isInUse(peer: GalPeer): boolean {
  return peer.receivedSince(peer.world.clock.nowMs() - peer.allowanceMs).some(hasMessages)
}

/** When the device takes the peer again if that falls silent now. Nothing where there was no link to lose. */
export function heldOffUntilMs(
  { link, received, sent, allowanceMs }: GalPeer,
  confirmsLeaving: (frame: GalFrame) => boolean = () => false,
): number | undefined {
  const lastUse = received.findLast((frame) => hasMessages(frame) && !confirmsLeaving(frame))
  const lastSent = sent.at(-1)
  if (!link.holdOffMs || !lastUse || !lastSent) return undefined
  // A device may also confirm that a train has left whose link it had lost before.
  const left = received.some(
    (frame) => frame.atMs > lastUse.atMs && frame.atMs <= lastUse.atMs + 2 * allowanceMs && confirmsLeaving(frame),
  )
  return left ? undefined : lastSent.atMs + link.timeoutMs + allowanceMs + link.holdOffMs
}
