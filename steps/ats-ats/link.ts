import { Given, Then, When } from '@cucumber/cucumber'
import { READ_NEIGHBOUR_ATS_LINK } from '../../support/interfaces/ats-ats/operations'
import { READ_ALARMS } from '../../support/bench/control/common-operations'
import { hostsOf, type NetworkName } from '../../support/interfaces/ats-ats/settings'
import { changeShowsMs } from '../../support/interfaces/ats-ats/tester/cyclic'
import { establish, needsNetworkB, needsStandby, requireLink } from '../../support/interfaces/ats-ats/tester/hosts'
import { missing } from '../../support/interfaces/ats-ats/tester/legs'
import { neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { describeObstacle } from '../../support/tester/checkup'
import { expectNothingBroken, shortfall } from '../../support/tester/monitored'
import { check, inconclusive, notApplicable } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'

const POLL_MS = 100
const QUIET_TRIES = 3

Given('the link between the two ATS works', function (this: World) {
  return requireLink(neighbourOf(this))
})

Given('the two ATS have networks A and B', function (this: World) {
  return needsNetworkB(neighbourOf(this))
})

Given('the {word} has a standby ATS host', function (this: World, whose: 'device' | 'neighbour') {
  return needsStandby(neighbourOf(this), whose)
})

Given('the two ATS are from different vendors', function (this: World) {
  if (neighbourOf(this).link.sameVendor) notApplicable("the device takes the neighbour for its own vendor's")
})

Given('the ATS hands through trains over to its neighbour', function (this: World) {
  if (!neighbourOf(this).link.handsOver) notApplicable('the profile says that no through train leaves this line')
})

Given('the ATS receives through trains from its neighbour', function (this: World) {
  if (!neighbourOf(this).link.receives) notApplicable('the profile says that no through train arrives on this line')
})

When('the two ATS exchange data for {int} cycles', async function (this: World, cycles: number) {
  const neighbour = neighbourOf(this)
  const { periodMs, dataPeriodMs = periodMs } = neighbour.link
  // What the device sent is judged even if its faults keep the link from coming up.
  const obstacle = await establish(neighbour)
  this.once(shortfall).cause = obstacle && describeObstacle(obstacle)
  await this.sleep(cycles * Math.max(periodMs, dataPeriodMs))
})

Then('nothing that the ATS sent to its neighbour breaks this', function (this: World) {
  return expectNothingBroken(this)
})

Then(
  'the ATS is connected as a {word} on every network, with active and standby host',
  async function (this: World, role: string) {
    const neighbour = neighbourOf(this)
    const legs = neighbour.legs({ direction: role === 'client' ? 'in' : 'out' })
    const sinceMs = this.clock.nowMs()
    await this.sleep(3 * neighbour.settleMs)
    const unsteady = legs.find(({ open }) => open.every(({ openedAtMs }) => openedAtMs > sinceMs))
    const observed = missing(legs) ?? `${unsteady?.name} did not stay open`
    check(!unsteady, { expected: `${legs.length} connections that stay open`, observed })
  },
)

Then("the ATS sends its line's data to the neighbour's active host", async function (this: World) {
  const neighbour = neighbourOf(this)
  const isThere = ({ packets, connection: { leg } }: Received): boolean =>
    packets.length > 0 && (leg.direction === 'out' || leg.host === 'active')
  check(await this.until(() => neighbour.received.some(isThere), changeShowsMs(neighbour)), {
    expected: "application packets at the neighbour's active host",
    observed: `none in ${changeShowsMs(neighbour)} ms`,
  })
})

Then("the ATS sends its line's data on connections that it opened", async function (this: World) {
  const neighbour = neighbourOf(this)
  const isThere = ({ packets, connection }: Received): boolean =>
    packets.length > 0 && connection.leg.direction === 'in'
  check(await this.until(() => neighbour.received.some(isThere), changeShowsMs(neighbour)), {
    expected: 'application packets on a connection of which the device is the client',
    observed: `none in ${changeShowsMs(neighbour)} ms`,
  })
})

When('network {word} between the two ATS fails', function (this: World, network: NetworkName) {
  for (const leg of neighbourOf(this).legs({ network })) leg.stop()
})

Then('the ATS goes on sending to its neighbour', async function (this: World) {
  const { received, link, settleMs } = neighbourOf(this)
  const sinceMs = this.clock.nowMs() + settleMs
  const frame = await this.until(() => received.findLast(({ atMs }) => atMs >= sinceMs), link.timeoutMs)
  check(frame, { expected: `a frame within the timeout of ${link.timeoutMs} ms`, observed: 'none' })
})

Then('the ATS opens its connections again at once when the neighbour closes them', async function (this: World) {
  const neighbour = neighbourOf(this)
  const legs = neighbour.legs({ direction: 'in' }).filter(({ open }) => open.length > 0)
  const closedAtMs = this.clock.nowMs()
  for (const leg of legs) leg.hangUp()
  await this.until(() => !missing(legs), neighbour.answerMs)
  for (const { name, open } of legs) {
    const observedMs = open[0] && open[0].openedAtMs - closedAtMs
    this.checkTiming({ what: `reopening ${name}`, latestMs: neighbour.answerMs, observedMs })
  }
})

const alarmsSoFar = (): { count: number } => ({ count: 0 })

/** All but those that name another peer. */
async function alarmsAboutNeighbour(world: World): Promise<string[]> {
  const { neighbour } = neighbourOf(world).link
  const ids = [neighbour.lineId, ...hostsOf(neighbour).map(({ id }) => id)]
  const { alarms } = await world.call(READ_ALARMS, {})
  return alarms.filter(({ peerId }) => peerId === undefined || ids.includes(peerId)).map(({ text }) => `"${text}"`)
}

async function newAlarm(world: World): Promise<string | undefined> {
  return (await alarmsAboutNeighbour(world))[world.once(alarmsSoFar).count]
}

/** Alarms that come without a cause would pass for the one that a scenario waits for. */
Given("the alarms of the ATS's start-up have passed", async function (this: World) {
  const { settleMs, answerMs } = neighbourOf(this)
  const soFar = this.once(alarmsSoFar)
  await this.sleep(settleMs)
  let alarms = await alarmsAboutNeighbour(this)
  for (let tries = 0; tries < QUIET_TRIES; tries++) {
    soFar.count = alarms.length
    await this.sleep(latestTimeoutMs(this) + answerMs)
    alarms = await alarmsAboutNeighbour(this)
    if (alarms.length === soFar.count) return
  }
  inconclusive(`the device keeps raising alarms while the link works, such as ${alarms.at(-1)}`)
})

Then('the ATS raises an alarm about its neighbour', async function (this: World) {
  const { answerMs } = neighbourOf(this)
  const alarm = await this.poll(() => newAlarm(this), answerMs)
  check(alarm, { expected: `a new alarm within ${answerMs} ms`, observed: 'none' })
  this.observe(`The device recorded the alarm ${alarm}.`)
})

async function linkIsUp(world: World): Promise<boolean> {
  return (await world.call(READ_NEIGHBOUR_ATS_LINK, {})).up
}

async function expectLinkUp(world: World): Promise<void> {
  const { answerMs } = neighbourOf(world)
  const up = await world.poll(() => linkIsUp(world), answerMs)
  check(up, { expected: `the link to count as up within ${answerMs} ms`, observed: 'it counts as lost' })
}

Given('the ATS counts the link to its neighbour as up', function (this: World) {
  return expectLinkUp(this)
})

Then('the ATS says so too, if the bench can ask it', async function (this: World) {
  if (this.offers(READ_NEIGHBOUR_ATS_LINK)) await expectLinkUp(this)
})

/** A cycle to take in the last frame, and a cycle to notice that no more have come. */
function latestTimeoutMs(world: World): number {
  const { timeoutMs, periodMs } = neighbourOf(world).link
  return timeoutMs + 2 * periodMs + world.profile.toleranceMs
}

When('the neighbouring ATS falls silent', function (this: World) {
  return neighbourOf(this).fallSilent()
})

When('the timeout of the ATS link passes', function (this: World) {
  return this.sleep(latestTimeoutMs(this))
})

Then('the ATS counts the link to its neighbour as lost at the timeout', async function (this: World) {
  const { link, lastSentAtMs, settleMs } = neighbourOf(this)
  const latestMs = latestTimeoutMs(this) + POLL_MS
  const lostAtMs = await this.poll(async () => !(await linkIsUp(this)) && this.clock.nowMs(), latestMs, POLL_MS)
  const observedMs = lostAtMs && lostAtMs - lastSentAtMs
  this.checkTiming({
    what: 'link loss after the last frame',
    earliestMs: link.timeoutMs - settleMs,
    latestMs,
    observedMs,
  })
})

Then("the ATS keeps the link up on its neighbour's heartbeats alone", async function (this: World) {
  neighbourOf(this).heartbeatsOnly = true
  const lost = await this.poll(async () => !(await linkIsUp(this)), latestTimeoutMs(this) + POLL_MS, POLL_MS)
  this.timed = true
  check(!lost, { expected: 'the link to stay up beyond the timeout', observed: 'it counts as lost' })
})

When('the neighbouring ATS speaks again on network {word} alone', async function (this: World, network: NetworkName) {
  const neighbour = neighbourOf(this)
  const legs = neighbour.legs({ network })
  for (const leg of legs) leg.muted = false
  // The device may have closed the connections at its timeout.
  await this.until(() => !missing(legs), neighbour.answerMs)
  await this.sleep(neighbour.periodMs + neighbour.settleMs)
})

Then("the ATS reports loss once the neighbour's frames are later than the timeout", async function (this: World) {
  const neighbour = neighbourOf(this)
  const { timeoutMs } = neighbour.link
  const startMs = this.clock.nowMs()
  // The delay grows slowly enough that no gap between frames reaches the timeout.
  const growth = Math.min(1, (timeoutMs / neighbour.periodMs - 1) / 2)
  const fullMs = latestTimeoutMs(this) + neighbour.periodMs
  neighbour.delayMs = () => Math.min(fullMs, (this.clock.nowMs() - startMs) * growth)
  const loss = async (): Promise<string | undefined> =>
    (await linkIsUp(this)) ? newAlarm(this).then((alarm) => alarm && `raised ${alarm}`) : 'counted the link as lost'
  const watchMs = Math.round(fullMs / growth + fullMs + neighbour.answerMs)
  const reaction = await this.poll(loss, watchMs)
  check(reaction, {
    expected: `link loss or an alarm for frames that are ${fullMs} ms late`,
    observed: `neither in ${watchMs} ms`,
  })
  this.observe(`On delayed frames the device ${reaction}.`)
})
