import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { counterpartOf } from '../../support/tester/gal/counterpart'
import { expectCycleOfReceipt, expectFreshEcho, expectHonestProcessingTime } from '../../support/tester/gal/echo'
import type { GalPeer, Tamper } from '../../support/tester/gal/peer'
import { everyOther, withHeader } from '../../support/tester/gal/spoilers'
import { disturb, sendNothingBut } from '../../support/tester/gal/trial'
import { inconclusive } from '../../support/tester/outcome'
import { type GalHeader, MAX_SEQUENCE, NO_SEQUENCE } from '../../support/wire/gal/tables'

const lastHeader = (peer: GalPeer): GalHeader => required(peer.sent.at(-1)?.header, "the tester's last packet")

/** Numbers each packet from the one before. The cycle of receipt goes along, so that only the number is wrong. */
function numbering(peer: GalPeer, next: (previous: number) => number): Tamper {
  return withHeader((header) => {
    const sequence = next(lastHeader(peer).sequence)
    if (header.sequenceAtReceipt === NO_SEQUENCE) return { sequence }
    const heldCycles = header.sequence - header.sequenceAtReceipt
    return { sequence, sequenceAtReceipt: Math.min(MAX_SEQUENCE, Math.max(1, sequence - heldCycles)) }
  })
}

When('the tester repeats its last sequence number in every packet', async (world) => {
  const { peer } = await counterpartOf(world)
  await sendNothingBut(
    world,
    numbering(peer, (previous) => previous),
    'after an echoed packet',
  )
})

When('the tester counts its sequence number down', async (world) => {
  const { peer } = await counterpartOf(world)
  await sendNothingBut(
    world,
    numbering(peer, (previous) => previous - 1),
    'after an echoed packet',
  )
})

When('the tester counts on from {word}', async (world, first: string) => {
  const { peer } = await counterpartOf(world)
  peer.renumbered = true
  await sendNothingBut(
    world,
    numbering(peer, (previous) => Math.max(previous + 1, Number(first))),
  )
})

When('every other packet of the tester is {string}', async (world, kind: 'a duplicate' | 'out of order') => {
  const { peer } = await counterpartOf(world)
  const spoil = numbering(peer, (previous) => (kind === 'a duplicate' ? previous : previous - 1))
  await disturb(world, everyOther(peer, spoil))
})

When('the tester sends only in every other cycle', async (world) => {
  const { peer } = await counterpartOf(world)
  if (2 * peer.periodMs > peer.link.timeoutMs - peer.allowanceMs)
    inconclusive('two cycles come too close to the timeout')
  await disturb(world, (packet) => (packet.header.sequence % 2 === 0 ? packet : undefined))
})

Given('the tester has been away for the timeout and counts from {word}', async (world, first: string) => {
  const { peer } = await counterpartOf(world)
  peer.tamper = () => undefined
  if (!world.freshDevice) await world.sleep(peer.link.timeoutMs + peer.allowanceMs)
  peer.renumber(Number(first))
  peer.tamper = undefined
})

When('the tester sends nothing but fresh numbers with an echo older than the timeout', async (world) => {
  const { peer } = await counterpartOf(world)
  const { peerSequence } = lastHeader(peer)
  if (peerSequence === NO_SEQUENCE) inconclusive('the tester has no sequence number of the device to echo')
  await world.sleep(peer.link.timeoutMs + peer.allowanceMs)
  // The cycle of receipt stays fresh. An old one would say that we held the packet, which a receiver may subtract.
  await sendNothingBut(
    world,
    withHeader(() => ({ peerSequence })),
  )
})

Then("the device echoes the tester's latest sequence number", async (world) =>
  expectFreshEcho((await counterpartOf(world)).peer),
)

Then('the device gives the cycle in which that packet arrived', async (world) =>
  expectCycleOfReceipt((await counterpartOf(world)).peer),
)

Then('the device claims no more processing time than it took', async (world) =>
  expectHonestProcessingTime((await counterpartOf(world)).peer),
)
