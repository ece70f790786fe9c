import { findMessage } from '../../wire/gal/decode'
import type { MessageTable } from '../../wire/gal/tables'
import type { GalPeer } from '../gal/peer'
import { check } from '../outcome'

/** The message keeps coming for longer than the link timeout. */
export async function expectCyclic(peer: GalPeer, table: MessageTable): Promise<void> {
  const { world, link } = peer
  const { name } = table
  const sinceMs = world.clock.nowMs()
  await world.sleep(link.timeoutMs + peer.allowanceMs)
  world.timed = true
  const frames = peer.receivedSince(sinceMs).filter((frame) => findMessage(frame, table))
  const times = [sinceMs, ...frames.map(({ atMs }) => atMs), world.clock.nowMs()]
  const longestGapMs = Math.round(Math.max(...times.slice(1).map((atMs, index) => atMs - (times[index] ?? atMs))))
  const observed = frames.length === 0 ? 'none' : `a gap of ${longestGapMs} ms`
  check(frames.length > 1 && longestGapMs < link.timeoutMs, { expected: `the ${name.en}, again and again`, observed })
  // One packet may be lost on the way.
  if (longestGapMs > peer.allowanceMs) {
    world.warn({ expected: `the ${name.en} in every cycle`, observed, interpretation: 'cyclic-on-ats-link' })
  }
}
