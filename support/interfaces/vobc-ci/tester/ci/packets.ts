import { findMessage, summarisePacket } from '../../../gal/messages/decode'
import { locateField } from '../../../../wire/codec'
import { type MessageTable, MESSAGE_HEADER_BYTES } from '../../../gal/messages/tables'
import { PERIOD_RANGE_MS } from '../../messages/interface'
import type { ByteRange } from '../../../../tester/evidence'
import { expectPeriodic } from '../../../gal/tester/cyclic'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { check, fail } from '../../../../tester/outcome'

/** Checks on the packets of either end of the VOBC–CI link. */

const CYCLES_WATCHED = 10

export function holds(table: MessageTable): (frame: GalFrame) => boolean {
  return (frame) => findMessage(frame, table) !== undefined
}

export function bytesOfField(frame: GalFrame | undefined, table: MessageTable, key: string): ByteRange | undefined {
  const found = frame?.messages.find((message) => message.table === table)
  const { offset, sizeBytes } = locateField(table.fields, {}, key)
  return found && { offset: found.offset + MESSAGE_HEADER_BYTES + offset, sizeBytes }
}

export function describeLast(peer: GalPeer, sinceMs: number): string {
  const last = peer.receivedSince(sinceMs).at(-1)
  return last ? `its last packet was a ${summarisePacket(last)}` : 'it sent nothing'
}

/** The device's next packet with this message. */
export async function expectMessage(peer: GalPeer, table: MessageTable, withinMs = peer.answerMs): Promise<GalFrame> {
  const sinceMs = peer.world.clock.nowMs()
  const frame = await peer.next(holds(table), withinMs)
  return frame ?? fail({ expected: `a ${table.name.en} within ${withinMs} ms`, observed: describeLast(peer, sinceMs) })
}

/** From its next such message on, the device sends it periodically, with nothing else but custom frames. */
export async function expectOnly(peer: GalPeer, table: MessageTable, cycles = CYCLES_WATCHED): Promise<void> {
  const first = await expectMessage(peer, table)
  const isOther = ({ messages }: GalFrame): boolean =>
    messages.some((each) => each.table && each.table !== table && !each.table.custom)
  await expectPeriodic(peer, cycles, `a ${table.name.en}`, holds(table), first)
  const other = peer.received.slice(peer.received.indexOf(first)).find(isOther)
  if (other) fail({ expected: `only the ${table.name.en}`, observed: `a ${summarisePacket(other)}`, frame: other })
}

/** A CI may count its timeout from the first request, and may have sent its first reply late. */
export function cyclesOfDeregistration({ link, allowanceMs }: GalPeer): number {
  return Math.max(1, Math.min(CYCLES_WATCHED, Math.floor((link.timeoutMs - 2 * allowanceMs) / link.periodMs)))
}

/** Both the period that the header gives and the one that the clock shows. */
export async function expectPeriodInRange(peer: GalPeer): Promise<void> {
  const { world } = peer
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  const firstIndex = peer.received.length
  await world.until(
    () => peer.received[firstIndex + CYCLES_WATCHED],
    (CYCLES_WATCHED + 1) * mostMs + world.profile.toleranceMs,
  )
  const frames = peer.received.slice(firstIndex)
  for (const frame of frames) {
    const periodMs = frame.header?.periodMs ?? leastMs
    const expected = `a period of ${leastMs} to ${mostMs} ms in the header`
    check(periodMs >= leastMs && periodMs <= mostMs, { expected, observed: `${periodMs} ms`, frame })
  }
  const gaps = frames.slice(1).map(({ atMs }, index) => atMs - (frames[index]?.atMs ?? atMs))
  const slackMs = Math.ceil(world.profile.toleranceMs / CYCLES_WATCHED)
  world.checkTiming({
    what: 'the mean time between packets',
    earliestMs: leastMs - slackMs,
    // The mean leaves room for one lost packet.
    latestMs: (mostMs + mostMs / (CYCLES_WATCHED - 1) + slackMs) | 0,
    observedMs: gaps.length > 0 ? gaps.reduce((sum, gap) => sum + gap) / gaps.length : undefined,
  })
}

/** The suite's own cycle keeps to the range, unless the profile says otherwise. */
export function withLegalTesterPeriod<Link extends { periodMs: number; testerPeriodMs?: number }>(link: Link): Link {
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  return { ...link, testerPeriodMs: link.testerPeriodMs ?? Math.min(mostMs, Math.max(leastMs, link.periodMs)) }
}
