import { Given, Then, When } from '@cucumber/cucumber'
import { expect } from 'chai'
import { READ_ALARMS } from '../../support/bench/control/common-operations'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import {
  beginTrial,
  currentTrial,
  disturb,
  establishAgain,
  expectActedOn,
  expectDiscarded,
  expectLinkHolds,
  expectLostAtTimeout,
  observeEitherReaction,
  quietMs,
  timedOutByMs,
} from '../../support/interfaces/gal/tester/trial'
import { shortfall } from '../../support/tester/monitored'
import { check, inconclusive } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { summarisePacket } from '../../support/interfaces/gal/messages/decode'

Given('a working link', async function (this: World) {
  const problem = await (await counterpartOf(this)).establish()
  if (problem) inconclusive(`no working link: ${problem}`)
})

When('a link is set up and runs for {int} cycles', async function (this: World, cycles: number) {
  const counterpart = await counterpartOf(this)
  const { peer } = counterpart
  // What the device sent is judged even if its faults keep the link from coming up.
  const problem = await counterpart.establish()
  await this.sleep(cycles * peer.link.periodMs)
  const wentOn = problem ?? (await peer.next((frame) => counterpart.showsLinkUp(frame)))
  this.once(shortfall).cause = problem ? `no working link: ${problem}` : wentOn ? undefined : 'the link did not stay up'
})

When('the tester falls silent', async function (this: World) {
  await beginTrial(this, () => undefined)
})

When('the tester is silent for just under the timeout', async function (this: World) {
  const { peer } = await counterpartOf(this)
  // A device that times the link by the echo sees one cycle of its own more than the silence.
  const cyclesApart = Math.floor((peer.link.timeoutMs - peer.allowanceMs) / peer.periodMs)
  if (cyclesApart < 2) inconclusive('the cycles and the tolerance leave no room for a silence under the timeout')
  let kept = 0
  // RSSP-I would lose the packet that ends the silence. Duplicates realign it first, and count as not received.
  const silentCycles = cyclesApart - Math.ceil(peer.realignmentMs / peer.periodMs)
  const duplicate = peer.sent.at(-1)?.bytes
  await disturb(this, (packet) => (++kept >= cyclesApart ? packet : kept >= silentCycles ? duplicate : undefined))
  this.observe(`The tester left ${cyclesApart * peer.periodMs} ms between two packets.`)
})

Given('the link has timed out', async function (this: World) {
  const trial = await beginTrial(this, () => undefined)
  await this.sleepUntil(timedOutByMs(trial))
})

Then('the device keeps the link beyond the timeout', function (this: World) {
  return expectLinkHolds(currentTrial(this))
})

Then('the device acts on the news', function (this: World) {
  return expectActedOn(currentTrial(this))
})

Then('the device gives the link up at the timeout', function (this: World) {
  return expectLostAtTimeout(currentTrial(this))
})

Then('the device discards them, and the link times out', function (this: World) {
  return expectDiscarded(currentTrial(this))
})

Then('the device either keeps the link or discards them', function (this: World) {
  return observeEitherReaction(currentTrial(this))
})

Then('the device is still alive', async function (this: World) {
  const problem = await establishAgain(this)
  if (problem) inconclusive(`its silence proves nothing, as no new link came up afterwards: ${problem}`)
})

Then('a new link can be set up', async function (this: World) {
  const problem = await establishAgain(this)
  check(!problem, {
    expected: 'a new link comes up',
    observed: `${problem}. A wait that is meant has to be declared, as the link's holdOff or a VOBC's callTime`,
  })
})

Then('the device sends nothing more of its own accord', async function (this: World) {
  const { peer } = await counterpartOf(this)
  const frame = await peer.next(() => true, 2 * quietMs(peer))
  check(!frame, {
    expected: 'nothing until the train calls again',
    observed: frame ? `a ${summarisePacket(frame)}` : '',
    frame,
  })
})

Then(
  'the declared timeout lies between {int} and {int} s',
  async function (this: World, leastS: number, mostS: number) {
    const { peer } = await counterpartOf(this)
    expect(peer.link.timeoutMs, 'the timeout in the profile, in ms').to.be.within(leastS * 1000, mostS * 1000)
  },
)

const alarmsBefore = (): { count: number } => ({ count: 0 })

Given('the alarms recorded so far are noted', async function (this: World) {
  this.once(alarmsBefore).count = (await this.call(READ_ALARMS, {})).alarms.length
})

Then('the device records an alarm', async function (this: World) {
  const { peer } = await counterpartOf(this)
  const newAlarm = async (): Promise<string | undefined> =>
    (await this.call(READ_ALARMS, {})).alarms.slice(this.once(alarmsBefore).count).map(({ text }) => `"${text}"`)[0]
  const alarm = await this.poll(newAlarm, peer.answerMs)
  check(alarm, { expected: `a new alarm within ${peer.answerMs} ms`, observed: 'none' })
  this.observe(`The device recorded the alarm ${alarm}.`)
})
