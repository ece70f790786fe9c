import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { counterpartOf } from '../../support/tester/gal/counterpart'
import { expectCycleOfReceipt, expectFreshEcho, expectHonestProcessingTime } from '../../support/tester/gal/echo'
import type { GalPeer, Tamper } from '../../support/tester/gal/peer'
import { everyOther, withHeader } from '../../support/tester/gal/spoilers'
import { disturb, sendNothingBut } from '../../support/tester/gal/trial'
import { inconclusive } from '../../support/tester/outcome'
import { type GalHeader, NO_SEQUENCE } from '../../support/wire/gal/tables'

const lastHeader = (peer: GalPeer): GalHeader => required(peer.sent.at(-1)?.header, "the tester's last packet")

/** Numbers each packet from the one before. The cycle of receipt goes along, so that only the order is wrong. */
function numbering(peer: GalPeer, next: (previous: number) => number): Tamper {
  return withHeader(({ sequenceAtReceipt }) => {
    const sequence = next(lastHeader(peer).sequence)
    return { sequence, sequenceAtReceipt: Math.min(sequenceAtReceipt, sequence) }
  })
}

When('the tester repeats its last sequence number in every packet', async (world) => {
  const { peer } = await counterpartOf(world)
  await sendNothingBut(
    world,
    numbering(peer, (previous) => previous),
  )
})

When('the tester counts its sequence number down', async (world) => {
  const { peer } = await counterpartOf(world)
  await sendNothingBut(
    world,
    numbering(peer, (previous) => previous - 1),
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
  await disturb(world, everyOther(spoil))
})

When('the tester sends only in every other cycle', async (world) => {
  const { peer } = await counterpartOf(world)
  if (2 * peer.periodMs > peer.link.timeoutMs - peer.allowanceMs)
    inconclusive('two cycles come too close to the timeout')
  await disturb(
    world,
    everyOther(() => undefined),
  )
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
  const { peerSequence, sequenceAtReceipt } = lastHeader(peer)
  if (peerSequence === NO_SEQUENCE) inconclusive('the tester has no sequence number of the device to echo')
  await world.sleep(peer.link.timeoutMs + peer.allowanceMs)
  await sendNothingBut(
    world,
    withHeader(() => ({ peerSequence, sequenceAtReceipt })),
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
