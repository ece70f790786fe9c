import { Given, Then, When } from '@cucumber/cucumber'
import {
  cyclesOfDeregistration,
  expectMessage,
  expectOnly,
  expectPeriodInRange,
  holds,
} from '../../../support/interfaces/vobc-ci/tester/ci/packets'
import { chosenPeriod, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { counterpartOf } from '../../../support/interfaces/gal/tester/counterpart'
import { messageNamed } from '../../../support/interfaces/gal/tester/named'
import { withDefaultEchoes } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, frameAfterTimeout, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { summarisePacket } from '../../../support/interfaces/gal/messages/decode'
import { message } from '../../../support/interfaces/gal/messages/encode'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { VOBC_CI } from '../../../support/interfaces/vobc-ci/messages/interface'

/** Heartbeat, control and deregistration. The steps that say "the device" serve both ends of the link. */

Given('the train sends to the CI every {int} ms', async function (this: World, periodMs: number) {
  this.once(chosenPeriod).periodMs = periodMs
  const { peer } = await vobcOf(this)
  // The CI may still know the train by the numbers of its usual period.
  if (!this.freshDevice) await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
})

When('the train calls the CI with heartbeats', async function (this: World) {
  return (await vobcOf(this)).begin('heartbeat')
})

When(
  'the train calls the CI with {word} packets that echo nothing',
  async function (this: World, kind: 'heartbeat' | 'control') {
    const vobc = await vobcOf(this)
    vobc.peer.tamper = withDefaultEchoes
    await vobc.begin(kind)
  },
)

When('the train sends the CI control messages', async function (this: World) {
  const vobc = await vobcOf(this)
  vobc.peer.tamper = undefined
  vobc.sending = 'control'
})

When('the train asks the CI to deregister it', async function (this: World) {
  ;(await vobcOf(this)).sending = 'deregistration'
})

Then('the CI answers with a heartbeat or a status message', async function (this: World) {
  const { peer } = await vobcOf(this)
  const frame = await peer.next((each) => holds(CI_HEARTBEAT)(each) || holds(STATUS)(each))
  check(frame, { expected: `a heartbeat or a status message within ${peer.answerMs} ms`, observed: 'neither' })
  this.observe(`The CI answered the first packet with a ${summarisePacket(frame)}.`)
})

Then('the CI link carries a {string} from the device', async function (this: World, name: string) {
  await expectMessage((await counterpartOf(this)).peer, messageNamed(VOBC_CI, name))
})

Then(
  'the CI link carries nothing but a {string} from the device, every cycle',
  async function (this: World, name: string) {
    const { peer } = await counterpartOf(this)
    const table = messageNamed(VOBC_CI, name)
    await expectOnly(peer, table, table === DEREGISTRATION_REPLY ? cyclesOfDeregistration(peer) : undefined)
  },
)

Then(
  'the CI link carries nothing but a {string} from the device, beyond the timeout',
  async function (this: World, name: string) {
    const { peer } = await counterpartOf(this)
    const cycles = Math.ceil((peer.link.timeoutMs + 2 * peer.allowanceMs) / peer.link.periodMs)
    await expectOnly(peer, messageNamed(VOBC_CI, name), cycles)
  },
)

Then("the device's period on the CI link is 300 to 1000 ms", async function (this: World) {
  await expectPeriodInRange((await counterpartOf(this)).peer)
})

Then('the replies of the CI end by its timeout once the train is silent', async function (this: World) {
  const late = await frameAfterTimeout(await beginTrial(this, () => undefined), holds(DEREGISTRATION_REPLY))
  check(!late, { expected: 'no reply once the link has timed out', observed: 'a deregistration reply', frame: late })
})

When('the tester sends nothing but CI link packets that hold {string}', async function (this: World, contents: string) {
  const tables = contents === 'nothing' ? [] : contents.split(' + ').map((name) => messageNamed(VOBC_CI, name))
  const { peer } = await counterpartOf(this)
  const content = peer.link.cityFrame ?? Buffer.alloc(4)
  await sendNothingBut(this, ({ header, messages }) => ({
    header,
    messages: tables.map((table) => messages.find((usual) => usual.table === table) ?? message(table, { content })),
  }))
})

Given('the CI has answered the heartbeats', async function (this: World) {
  const { peer } = await vobcOf(this)
  if (!(await peer.next(holds(CI_HEARTBEAT))))
    inconclusive(`the CI did not answer the heartbeats in ${peer.answerMs} ms`)
})
