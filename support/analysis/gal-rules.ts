import { atsOptions } from '../bench/profile/ats'
import { checkCommand } from '../tester/ats/command-rules'
import { fieldBytes } from '../tester/vobc-ats/messages'
import { findMessage, type GalPacket, locateHeaderField, summarisePacket } from '../wire/gal/decode'
import { type GalHeader, type MessageTable, NO_SEQUENCE, type Side } from '../wire/gal/tables'
import { ATO_COMMAND, HEARTBEAT } from '../wire/vobc-ats/from-ats'
import { STATUS } from '../wire/vobc-ci/from-ci'
import { CONTROL } from '../wire/vobc-ci/from-vobc'
import { PERIOD_RANGE_MS } from '../wire/vobc-ci/interface'
import { POSITION_REPORT } from '../wire/vobc-zc/from-vobc'
import { SPECIAL_CONTROL, TRAIN_CONTROL } from '../wire/vobc-zc/from-zc'
import type { GalLink } from './gal-link'
import type { GalSender } from './gal-sender'
import { requirementFor, type Seen } from './party'
import { MAX_TIMEOUT_MS } from './traffic'
import { authorityRules, registrationRules } from './zc-rules'

/** The first packet of one of a sender's cycles. */
export interface Cycle {
  sender: GalSender
  side: Side
  packet: GalPacket
  header: GalHeader
  seen: Seen
  /** The capture has the cycle before it too. */
  follows: boolean
}

export type ApplicationRules = (cycle: Cycle) => void

/** What a device sends only while it takes its link for alive. */
const NEED_A_LINK = new Set<MessageTable | undefined>([
  TRAIN_CONTROL,
  SPECIAL_CONTROL,
  POSITION_REPORT,
  HEARTBEAT,
  ATO_COMMAND,
  STATUS,
  CONTROL,
])
const NO_ATS_OPTIONS = atsOptions.parse({})

/** The rules of one link that go beyond the single packet and the sender's count. */
export function applicationRules(link: GalLink): ApplicationRules {
  const { name } = link.protocol
  const own =
    name === 'vobc-zc'
      ? [registrationRules(), ...authorityRules(link)]
      : [name === 'vobc-ats' ? commandRules : ciPeriod]
  const all = [timeoutRule(), ...own]
  return (cycle) => all.forEach((rule) => rule(cycle))
}

/** The sender's own header says when it last received something, so what the tap missed does not matter. */
function timeoutRule(): ApplicationRules {
  const receipts = { vobc: { cycle: NaN, sinceMs: 0 }, wayside: { cycle: NaN, sinceMs: 0 } }
  return ({ sender, side, packet, header: { sequence, sequenceAtReceipt, periodMs }, seen }) => {
    const { atMs } = seen.stamp
    const receipt = receipts[side]
    if (receipt.cycle !== sequenceAtReceipt) {
      receipt.cycle = sequenceAtReceipt
      receipt.sinceMs = atMs
      return
    }
    if (sequenceAtReceipt === NO_SEQUENCE || !packet.messages.some(({ table }) => NEED_A_LINK.has(table))) return
    const { link, party, peer } = sender
    const declaredMs = sender.isTheDevice ? link.settings?.timeoutMs : undefined
    const limitMs = (declaredMs ?? MAX_TIMEOUT_MS) + 2 * periodMs + link.trial.toleranceMs
    const deafMs = Math.round(Math.min((sequence - sequenceAtReceipt) * periodMs, atMs - receipt.sinceMs))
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

function commandRules({ sender: { link, party }, side, packet, seen }: Cycle): void {
  const command = side === 'wayside' && findMessage(packet, ATO_COMMAND)
  if (!command) return
  const options = link.settings && link.trial.profile?.ats
  for (const { field, ...finding } of checkCommand(command, options ?? NO_ATS_OPTIONS)) {
    // Only a profile says which two ids are the sides of one platform.
    if (options || field !== 'arrivalPlatform')
      party.object({ ...finding, code: field, ...fieldBytes(packet, ATO_COMMAND, field) }, seen)
  }
}

function ciPeriod({ sender, side, header: { periodMs }, seen }: Cycle): void {
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  if (periodMs >= leastMs && periodMs <= mostMs) return
  const objection = {
    code: 'period-out-of-range',
    requirement: '04011.2:7.3.2.1.period',
    expected: `a period of ${leastMs} to ${mostMs} ms in the header`,
    observed: `${periodMs} ms`,
    interpretation: side === 'wayside' ? 'ci-period' : undefined,
  }
  sender.party.object({ ...objection, ...locateHeaderField('periodMs') }, seen)
}
