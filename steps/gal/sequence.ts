import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import {
  expectCycleOfReceipt,
  expectFreshEcho,
  expectHonestProcessingTime,
} from '../../support/interfaces/gal/tester/echo'
import type { GalPeer, Tamper } from '../../support/interfaces/gal/tester/peer'
import { everyOther, withHeader } from '../../support/interfaces/gal/tester/spoilers'
import { disturb, sendNothingBut } from '../../support/interfaces/gal/tester/trial'
import { inconclusive } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { type GalHeader, MAX_SEQUENCE, NO_SEQUENCE } from '../../support/interfaces/gal/messages/tables'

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

When('the tester repeats its last sequence number in every packet', async function (this: World) {
  const { peer } = await counterpartOf(this)
  await sendNothingBut(
    this,
    numbering(peer, (previous) => previous),
    'after an echoed packet',
  )
})

When('the tester counts its sequence number down', async function (this: World) {
  const { peer } = await counterpartOf(this)
  await sendNothingBut(
    this,
    numbering(peer, (previous) => previous - 1),
    'after an echoed packet',
  )
})

When('the tester counts on from {word}', async function (this: World, first: string) {
  const { peer } = await counterpartOf(this)
  peer.renumbered = true
  await sendNothingBut(
    this,
    numbering(peer, (previous) => Math.max(previous + 1, Number(first))),
  )
})

When(
  'every other packet of the tester is {string}',
  async function (this: World, kind: 'a duplicate' | 'out of order') {
    const { peer } = await counterpartOf(this)
    const spoil = numbering(peer, (previous) => (kind === 'a duplicate' ? previous : previous - 1))
    await disturb(this, everyOther(peer, spoil))
  },
)

When('the tester sends only in every other cycle', async function (this: World) {
  const { peer } = await counterpartOf(this)
  if (2 * peer.periodMs > peer.link.timeoutMs - peer.allowanceMs)
    inconclusive('two cycles come too close to the timeout')
  await disturb(this, (packet) => (packet.header.sequence % 2 === 0 ? packet : undefined))
})

Given('the tester has been away for the timeout and counts from {word}', async function (this: World, first: string) {
  const { peer } = await counterpartOf(this)
  peer.tamper = () => undefined
  if (!this.freshDevice) await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
  peer.renumber(Number(first))
  peer.tamper = undefined
})

When('the tester sends nothing but fresh numbers with an echo older than the timeout', async function (this: World) {
  const { peer } = await counterpartOf(this)
  const { peerSequence } = lastHeader(peer)
  if (peerSequence === NO_SEQUENCE) inconclusive('the tester has no sequence number of the device to echo')
  await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
  // The cycle of receipt stays fresh. An old one would say that we held the packet, which a receiver may subtract.
  await sendNothingBut(
    this,
    withHeader(() => ({ peerSequence })),
  )
})

Then("the device echoes the tester's latest sequence number", async function (this: World) {
  return expectFreshEcho((await counterpartOf(this)).peer)
})

Then('the device gives the cycle in which that packet arrived', async function (this: World) {
  return expectCycleOfReceipt((await counterpartOf(this)).peer)
})

Then('the device claims no more processing time than it took', async function (this: World) {
  return expectHonestProcessingTime((await counterpartOf(this)).peer)
})
