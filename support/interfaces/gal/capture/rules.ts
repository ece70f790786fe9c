import { requirementFor } from '../../../analysis/party'
import { MAX_TIMEOUT_MS } from '../../../analysis/traffic'
import { locateHeaderField, summarisePacket } from '../messages/decode'
import { type MessageTable, NO_SEQUENCE } from '../messages/tables'
import type { ApplicationRules } from './sender'

/** The sender's own header says when it last received something, so what the tap missed does not matter. */
export function timeoutRule(needALink: readonly (MessageTable | undefined)[]): ApplicationRules {
  const receipts = { vobc: { cycle: NaN, sinceMs: 0 }, wayside: { cycle: NaN, sinceMs: 0 } }
  return ({ sender, side, packet, header: { sequence, sequenceAtReceipt, periodMs }, seen }) => {
    const { atMs } = seen.stamp
    const receipt = receipts[side]
    if (receipt.cycle !== sequenceAtReceipt) {
      receipt.cycle = sequenceAtReceipt
      receipt.sinceMs = atMs
      return
    }
    if (sequenceAtReceipt === NO_SEQUENCE || !packet.messages.some(({ table }) => needALink.includes(table))) return
    const { link, party, peer } = sender
    const declaredMs = sender.isTheDevice ? link.settings?.timeoutMs : undefined
    const limitMs = (declaredMs ?? MAX_TIMEOUT_MS) + 2 * periodMs
    const deafMs = Math.round(Math.min((sequence - sequenceAtReceipt) * periodMs, atMs - receipt.sinceMs))
    // The sender's own count is not blurred by the tap, so it needs no tolerance.
    if (deafMs <= limitMs) return
    const requirement = requirementFor('timeout', party.interfaceName, party.role)
    const bounded = declaredMs ?? requirementFor('timeout-range', party.interfaceName, party.role)
    if (!requirement || !bounded) return
    const peerWentOn = peer.party.traffic.lastAtMs > receipt.sinceMs + limitMs / 2
    const objection = {
      code: 'link-outlives-timeout',
      requirement,
      expected: `the link given up within ${limitMs} ms of the last receipt`,
      observed: `a ${summarisePacket(packet)} when its header had shown no receipt for ${deafMs} ms${
        peerWentOn ? ' (the peer went on sending, so the echo fields may be what is wrong)' : ''
      }`,
    }
    party.object({ ...objection, ...locateHeaderField('sequenceAtReceipt') }, seen)
  }
}
