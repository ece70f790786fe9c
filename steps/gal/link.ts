import { expect } from 'chai'
import { READ_ALARMS } from '../../support/bench/control/operations/common'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { counterpartOf } from '../../support/tester/gal/counterpart'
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
} from '../../support/tester/gal/trial'
import { shortfall } from '../../support/tester/monitored'
import { check, inconclusive } from '../../support/tester/outcome'
import { summarisePacket } from '../../support/wire/gal/decode'

Given('a working link', async (world) => {
  const problem = await (await counterpartOf(world)).establish()
  if (problem) inconclusive(`no working link: ${problem}`)
})

When('a link is set up and runs for {int} cycles', async (world, cycles: number) => {
  const counterpart = await counterpartOf(world)
  const { peer } = counterpart
  // What the device sent is judged even if its faults keep the link from coming up.
  const problem = await counterpart.establish()
  await world.sleep(cycles * peer.link.periodMs)
  const wentOn = problem ?? (await peer.next((frame) => counterpart.showsLinkUp(frame)))
  world.once(shortfall).cause = problem
    ? `no working link: ${problem}`
    : wentOn
      ? undefined
      : 'the link did not stay up'
})

When('the tester falls silent', async (world) => {
  await beginTrial(world, () => undefined)
})

When('the tester is silent for just under the timeout', async (world) => {
  const { peer } = await counterpartOf(world)
  // A device that times the link by the echo sees one cycle of its own more than the silence.
  const cyclesApart = Math.floor((peer.link.timeoutMs - peer.allowanceMs) / peer.periodMs)
  if (cyclesApart < 2) inconclusive('the cycles and the tolerance leave no room for a silence under the timeout')
  let kept = 0
  // RSSP-I would lose the packet that ends the silence. Duplicates realign it first, and count as not received.
  const silentCycles = cyclesApart - Math.ceil(peer.realignmentMs / peer.periodMs)
  const duplicate = peer.sent.at(-1)?.bytes
  await disturb(world, (packet) => (++kept >= cyclesApart ? packet : kept >= silentCycles ? duplicate : undefined))
  world.observe(`The tester left ${cyclesApart * peer.periodMs} ms between two packets.`)
})

Given('the link has timed out', async (world) => {
  const trial = await beginTrial(world, () => undefined)
  await world.sleepUntil(timedOutByMs(trial))
})

Then('the device keeps the link beyond the timeout', (world) => expectLinkHolds(currentTrial(world)))

Then('the device acts on the news', (world) => expectActedOn(currentTrial(world)))

Then('the device gives the link up at the timeout', (world) => expectLostAtTimeout(currentTrial(world)))

Then('the device discards them, and the link times out', (world) => expectDiscarded(currentTrial(world)))

Then('the device either keeps the link or discards them', (world) => observeEitherReaction(currentTrial(world)))

Then('the device is still alive', async (world) => {
  const problem = await establishAgain(world)
  if (problem) inconclusive(`its silence proves nothing, as no new link came up afterwards: ${problem}`)
})

Then('a new link can be set up', async (world) => {
  const problem = await establishAgain(world)
  check(!problem, {
    expected: 'a new link comes up',
    observed: `${problem}. A wait that is meant has to be declared, as the link's holdOff or a VOBC's callTime`,
  })
})

Then('the device sends nothing more of its own accord', async (world) => {
  const { peer } = await counterpartOf(world)
  const frame = await peer.next(() => true, 2 * quietMs(peer))
  check(!frame, {
    expected: 'nothing until the train calls again',
    observed: frame ? `a ${summarisePacket(frame)}` : '',
    frame,
  })
})

Then('the declared timeout lies between {int} and {int} s', async (world, leastS: number, mostS: number) => {
  const { peer } = await counterpartOf(world)
  expect(peer.link.timeoutMs, 'the timeout in the profile, in ms').to.be.within(leastS * 1000, mostS * 1000)
})

const alarmsBefore = (): { count: number } => ({ count: 0 })

Given('the alarms recorded so far are noted', async (world) => {
  world.once(alarmsBefore).count = (await world.call(READ_ALARMS, {})).alarms.length
})

Then('the device records an alarm', async (world) => {
  const { peer } = await counterpartOf(world)
  const newAlarm = async (): Promise<string | undefined> =>
    (await world.call(READ_ALARMS, {})).alarms.slice(world.once(alarmsBefore).count).map(({ text }) => `"${text}"`)[0]
  const alarm = await world.poll(newAlarm, peer.answerMs)
  check(alarm, { expected: `a new alarm within ${peer.answerMs} ms`, observed: 'none' })
  world.observe(`The device recorded the alarm ${alarm}.`)
})
