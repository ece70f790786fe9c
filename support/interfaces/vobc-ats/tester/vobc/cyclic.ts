import { findMessage } from '../../../gal/messages/decode'
import type { MessageTable } from '../../../gal/messages/tables'
import { expectPeriodic } from '../../../gal/tester/cyclic'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { check } from '../../../../tester/outcome'

/** From its first coming on, the message keeps coming for longer than the link timeout. */
export async function expectCyclic(peer: GalPeer, table: MessageTable): Promise<void> {
  const { timeoutMs, periodMs } = peer.link
  const what = `the ${table.name.en}`
  const holdsIt = (frame: GalFrame): boolean => findMessage(frame, table) !== undefined
  const withinMs = Math.max(timeoutMs, peer.answerMs)
  peer.world.timed = true
  const first = await peer.next(holdsIt, withinMs)
  check(first, { expected: `${what} periodically`, observed: `none in ${withinMs} ms` })
  await expectPeriodic(peer, Math.ceil((timeoutMs + peer.allowanceMs) / periodMs), what, holdsIt, first)
}
