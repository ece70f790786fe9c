import { findMessage } from '../../wire/gal/decode'
import type { MessageTable } from '../../wire/gal/tables'
import type { GalFrame, GalPeer } from '../gal/peer'
import { check } from '../outcome'

/** From its first coming on, the message keeps coming for longer than the link timeout. */
export async function expectCyclic(peer: GalPeer, table: MessageTable): Promise<void> {
  const { world, link } = peer
  const { name } = table
  const holdsIt = (frame: GalFrame): unknown => findMessage(frame, table)
  const expected = `the ${name.en}, again and again`
  const firstWithinMs = Math.max(link.timeoutMs, peer.answerMs)
  world.timed = true
  const first = await peer.next(holdsIt, firstWithinMs)
  check(first, { expected, observed: `none in ${firstWithinMs} ms` })
  await world.sleep(link.timeoutMs + peer.allowanceMs)
  const times = [
    ...peer
      .receivedSince(first.atMs)
      .filter(holdsIt)
      .map(({ atMs }) => atMs),
    world.clock.nowMs(),
  ]
  const longestGapMs = Math.round(Math.max(...times.slice(1).map((atMs, index) => atMs - (times[index] ?? atMs))))
  const observed = `a gap of ${longestGapMs} ms`
  check(longestGapMs < link.timeoutMs, { expected, observed })
  // One packet may be lost on the way.
  if (longestGapMs > peer.allowanceMs) {
    world.warn({ expected: `the ${name.en} in every cycle`, observed, interpretation: 'cyclic-on-ats-link' })
  }
}
