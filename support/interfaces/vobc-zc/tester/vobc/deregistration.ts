import { findMessage } from '../../../gal/messages/decode'
import { DEREGISTRATION_REASON, REGISTRATION_REQUEST } from '../../messages/from-vobc'
import type { GalFrame } from '../../../gal/tester/peer'
import { check, fail } from '../../../../tester/outcome'
import { asksToDeregister, describePacket } from './messages'
import type { PlayedZc } from './played-zc'

const REASONS = {
  handover: DEREGISTRATION_REASON.handover,
  'all ZCs': DEREGISTRATION_REASON.allZcs,
  other: DEREGISTRATION_REASON.other,
}
export type Reason = keyof typeof REASONS

/** The scenario's first request to deregister, which may have come already. */
export async function expectDeregistration({ peer }: PlayedZc): Promise<GalFrame> {
  const request = await peer.next(asksToDeregister, peer.answerMs, 0)
  const frame = peer.received.at(-1)
  const expected = `a request to deregister within ${peer.answerMs} ms`
  return request ?? fail({ expected, observed: describePacket(frame), frame })
}

export async function expectReason(zc: PlayedZc, allowed: Reason[]): Promise<void> {
  const frame = await expectDeregistration(zc)
  const given = allowed.find((reason) => REASONS[reason] === findMessage(frame, REGISTRATION_REQUEST)?.reason)
  check(given, {
    requirement: '04011.2:5.4.3.2.reason',
    expected: `the reason "${allowed.join('" or "')}"`,
    observed: describePacket(frame),
    frame,
  })
  if (allowed.length > 1) zc.world.observe(`The VOBC gave the reason "${given}".`)
}
