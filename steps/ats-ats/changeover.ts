import { Given, Then, When } from '@cucumber/cucumber'
import { SET_ATS_STANDBY_SYNC } from '../../support/interfaces/ats-ats/operations'
import { required } from '../../support/common/errors'
import {
  ChangeoverWatch,
  needsStandby,
  otherHost,
  requireLink,
  senderOf,
} from '../../support/interfaces/ats-ats/tester/hosts'
import { type Leg, missing } from '../../support/interfaces/ats-ats/tester/legs'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, inconclusive } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'

const newWatch = (world: World): ChangeoverWatch => new ChangeoverWatch(neighbourOf(world))

function betweenActiveHosts(neighbour: Neighbour): Leg[] {
  return [...neighbour.legs({ direction: 'in', host: 'active' }), ...neighbour.ownPair.legs]
}

function toDeviceStandby(neighbour: Neighbour): Leg[] {
  return neighbour.legs({ direction: 'out', host: otherHost(neighbour.inCharge) })
}

const PATHS: Record<string, (neighbour: Neighbour) => Leg[]> = {
  'the two active hosts': betweenActiveHosts,
  'the two active hosts on network A': (neighbour) =>
    betweenActiveHosts(neighbour).filter(({ network }) => network === 'A'),
  "the neighbour's active host and both hosts of the device": (neighbour) => [
    ...toDeviceStandby(neighbour),
    ...betweenActiveHosts(neighbour),
  ],
  "the neighbour's active host and the device's standby": toDeviceStandby,
  "the device's active host and the neighbour's standby"(neighbour) {
    needsStandby(neighbour, 'neighbour')
    return neighbour.legs({ direction: 'in', host: 'standby' })
  },
}

/** The delay may run from the break itself or from the timeout that follows it. */
function latestChangeoverMs(world: World): number {
  const { link, settleMs } = neighbourOf(world)
  return link.timeoutMs + link.changeoverDelayMs + 2 * link.periodMs + settleMs + world.once(newWatch).lagMs
}

function breakPath(world: World, path: string): Leg[] {
  const legs = required(PATHS[path], `the path "${path}"`)(neighbourOf(world))
  world.once(newWatch).sinceMs = world.clock.nowMs()
  for (const leg of legs) leg.stop()
  return legs
}

Given('all hosts of the two ATS are connected', async function (this: World) {
  const neighbour = neighbourOf(this)
  needsStandby(neighbour, 'device')
  await requireLink(neighbour)
  const problem = missing(neighbour.legs())
  if (problem) inconclusive(`no working link: ${problem}`)
  // Each host has to have heard from the neighbour before it can tell that its link works.
  await this.sleep(neighbour.periodMs + neighbour.settleMs)
  await this.once(newWatch).confirmHostInCharge()
})

When('the ATS link between {} breaks', function (this: World, path: string) {
  return breakPath(this, path)
})

When('the two active ATS hosts lose each other for half the changeover delay', async function (this: World) {
  const neighbour = neighbourOf(this)
  const legs = breakPath(this, 'the two active hosts')
  await this.sleep(neighbour.link.changeoverDelayMs / 2)
  await neighbour.start(legs)
})

When("the neighbour's active host falls silent towards the active ATS host", function (this: World) {
  const neighbour = neighbourOf(this)
  this.once(newWatch).sinceMs = this.clock.nowMs()
  for (const leg of betweenActiveHosts(neighbour)) leg.muted = true
})

Then('the ATS changes over to its standby, and not before the changeover delay', async function (this: World) {
  const { link, periodMs } = neighbourOf(this)
  const watch = this.once(newWatch)
  const latestMs = latestChangeoverMs(this)
  // A device that goes by frames alone counts from the last one, which came up to a cycle before the break.
  const earliestMs = link.changeoverDelayMs - Math.max(periodMs, link.periodMs) - this.profile.toleranceMs
  const atMs = await watch.changeoverAtMs(latestMs)
  this.checkTiming({
    what: 'changeover after the break',
    earliestMs,
    latestMs,
    observedMs: atMs && atMs - watch.sinceMs,
  })
})

/** Restores every connection, and gives whether the device then sends to the neighbour's active host. */
async function heardAgain(neighbour: Neighbour): Promise<boolean> {
  const { world, received } = neighbour
  const sinceMs = world.clock.nowMs()
  await neighbour.start()
  const heard = (): boolean =>
    received.some(({ atMs, connection: { leg } }) => atMs >= sinceMs && leg.direction === 'in' && leg.host === 'active')
  return (await world.until(heard, neighbour.connectMs)) === true
}

Then('the new active ATS host connects to the neighbour', async function (this: World) {
  const expected = "frames at the neighbour's active host on its return"
  const neighbour = neighbourOf(this)
  check(await heardAgain(neighbour), { expected, observed: `none in ${neighbour.connectMs} ms` })
})

Then('the ATS does not change over', async function (this: World) {
  const watch = this.once(newWatch)
  const atMs = await watch.changeoverAtMs(latestChangeoverMs(this))
  this.timed = true
  const observed = `a changeover after ${Math.round((atMs ?? 0) - watch.sinceMs)} ms`
  check(atMs === undefined, { expected: 'no changeover', observed })
  if (!(await heardAgain(neighbourOf(this)))) inconclusive('the device did not change over, but has fallen silent')
})

Then('the active ATS host tries to reconnect before any changeover', async function (this: World) {
  const neighbour = neighbourOf(this)
  const watch = this.once(newWatch)
  const formerHost = neighbour.inCharge
  const changedAtMs = await watch.changeoverAtMs(latestChangeoverMs(this))
  this.timed = true
  const attempt = neighbour.connections.find((connection) => {
    const { leg, openedAtMs } = connection
    const frame = neighbour.received.find((each) => each.connection === connection)
    const sender = frame && senderOf(neighbour, frame)
    // Where the hosts look alike, the new host's own connections must not pass for an attempt.
    const byFormerHost = sender ? sender === formerHost : openedAtMs < (changedAtMs ?? Infinity) - 2 * watch.lagMs
    return leg.direction === 'in' && leg.host === 'active' && openedAtMs > watch.sinceMs && byFormerHost
  })
  check(attempt, {
    expected: "a new connection to the neighbour's active host after the timeout",
    observed: changedAtMs === undefined ? `none in ${latestChangeoverMs(this)} ms` : 'a changeover without one',
  })
})

When("the ATS's standby host is out of step with its active host", async function (this: World) {
  await this.call(SET_ATS_STANDBY_SYNC, { state: 'outOfStep' })
  if (!this.freshDevice) this.atEnd(() => this.call(SET_ATS_STANDBY_SYNC, { state: 'inStep' }))
  await this.sleep(neighbourOf(this).answerMs)
})

Then('the standby ATS host sends the neighbour nothing', function (this: World) {
  const neighbour = neighbourOf(this)
  const { sinceMs } = this.once(newWatch)
  const standby = otherHost(neighbour.inCharge)
  const frame = neighbour.received.find((each) => each.atMs >= sinceMs && senderOf(neighbour, each) === standby)
  check(!frame, { expected: 'no frame from the standby host', observed: `one on ${frame?.connection.leg.name}`, frame })
})
