import { Given, Then } from '@cucumber/cucumber'
import {
  READ_ATS_HOST_IN_CHARGE,
  READ_NEIGHBOUR_ATS_LINK,
  SET_ATS_STANDBY_SYNC,
} from '../../support/interfaces/ats-ats/operations'
import {
  betweenActiveHosts,
  bringAboutChangeover,
  ChangeoverWatch,
  establish,
  fromClient,
  needsStandby,
  otherHost,
  senderOf,
} from '../../support/interfaces/ats-ats/tester/hosts'
import { type Leg, missing } from '../../support/interfaces/ats-ats/tester/legs'
import { type Neighbour, neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { describeObstacle } from '../../support/tester/checkup'
import { perScenario } from '../../support/tester/world'
import {
  check,
  type ControlTerm,
  defineTerms,
  inconclusive,
  needLink,
  notRun,
  type World,
} from '../../support/vocabulary'

const watchOf = perScenario((world) => new ChangeoverWatch(neighbourOf(world)))

function toDeviceStandby(neighbour: Neighbour): Leg[] {
  return neighbour.legs({ direction: 'out', host: otherHost(neighbour.inCharge) })
}

function path(legsOf: (neighbour: Neighbour) => Leg[]): ControlTerm<Neighbour> {
  return {
    codes: ['broken', 'closed once', 'silent', 'restored'],
    set(neighbour, state: 'broken' | 'closed once' | 'silent' | 'restored') {
      const legs = legsOf(neighbour)
      for (const leg of legs) leg.muted = state === 'silent'
      if (state === 'restored') return neighbour.start(legs)
      watchOf(neighbour.world).sinceMs = neighbour.world.clock.nowMs()
      if (state === 'closed once') return legs.forEach((leg) => leg.hangUp())
      return state === 'broken' && legs.forEach((leg) => leg.stop())
    },
  }
}

async function firstReaction(neighbour: Neighbour): Promise<string> {
  const watch = watchOf(neighbour.world)
  const formerHost = neighbour.inCharge
  const changedAtMs = await watch.changeoverAtMs()
  neighbour.world.timed = true
  const hasTried = neighbour.connections.some((connection) => {
    const { leg, openedAtMs } = connection
    const frame = neighbour.received.find((each) => each.connection === connection)
    const sender = frame && senderOf(neighbour, frame)
    // Where the hosts look alike, the new host's own connections must not pass for an attempt.
    const byFormerHost = sender ? sender === formerHost : openedAtMs < (changedAtMs ?? Infinity) - 2 * watch.lagMs
    return leg.direction === 'in' && leg.host === 'active' && openedAtMs > watch.sinceMs && byFormerHost
  })
  return hasTried ? 'a new connection' : changedAtMs === undefined ? 'none' : 'a changeover'
}

defineTerms(['ATSATS'], neighbourOf, {
  durations: {
    'the changeover delay': ({ link }) => link.changeoverDelayMs,
    'the longer cycle': ({ link, periodMs }) => Math.max(periodMs, link.periodMs),
  },
  options: { 'changeover delay': { dimension: 'duration', read: ({ link }) => link.changeoverDelayMs } },
  controls: {
    'link between the two active hosts': path(betweenActiveHosts),
    'link between the two active hosts on network A': path((neighbour) =>
      betweenActiveHosts(neighbour).filter(({ network }) => network === 'A'),
    ),
    "link between the neighbour's active host and both hosts of the device": path((neighbour) => [
      ...toDeviceStandby(neighbour),
      ...betweenActiveHosts(neighbour),
    ]),
    "link between the neighbour's active host and the device's standby": path(toDeviceStandby),
    "link between the device's active host and the neighbour's standby": path((neighbour) => {
      needsStandby(neighbour, 'neighbour')
      return neighbour.legs({ direction: 'in', host: 'standby' })
    }),
    'host in charge': {
      codes: ['the other one'],
      set(neighbour) {
        if (!neighbour.link.standby) notRun('needs "standby" in links.ats-ats')
        return bringAboutChangeover(neighbour, watchOf(neighbour.world))
      },
    },
    "neighbour's host in charge": {
      codes: ['the other one'],
      async set(neighbour) {
        needsStandby(neighbour, 'neighbour')
        const watch = watchOf(neighbour.world)
        watch.sinceMs = neighbour.world.clock.nowMs()
        await neighbour.changeOver()
        // The device may answer the failure with a changeover of its own.
        await watch.changeoverAtMs()
      },
    },
    "protocol version for the device's standby": {
      codes: { wrong: true, right: false },
      set(neighbour, isWrong: boolean) {
        const pair = neighbour.pairOf({ direction: 'out', host: otherHost(neighbour.inCharge) })
        pair.changes = isWrong ? { protocolVersion: neighbour.link.protocolVersion ^ 1 } : undefined
        for (const leg of pair.legs) leg.muted = false
        watchOf(neighbour.world).sinceMs = neighbour.world.clock.nowMs()
      },
    },
    "ATS's standby host": {
      codes: { 'in step': 'inStep', 'out of step': 'outOfStep' },
      async set({ world, answerMs }, state: 'inStep' | 'outOfStep') {
        await world.change(SET_ATS_STANDBY_SYNC, { state }, { state: 'inStep' })
        await world.sleep(answerMs)
      },
    },
  },
  readings: {
    'number of changeovers that follow': {
      read: async ({ world }) => Number((await watchOf(world).changeoverAtMs()) !== undefined),
    },
    'first reaction of the active host': { codes: ['none', 'a new connection', 'a changeover'], read: firstReaction },
  },
})

Given('all hosts of the two ATS are connected', async function (this: World) {
  const neighbour = neighbourOf(this)
  needsStandby(neighbour, 'device')
  const obstacle = await establish(neighbour)
  const problem = obstacle ? describeObstacle(obstacle) : missing(neighbour.legs())
  needLink(problem)
  // Each host has to have heard from the neighbour before it can tell that its link works.
  await this.sleep(neighbour.periodMs + neighbour.settleMs)
  await watchOf(this).confirmHostInCharge()
})

Then(
  'the ATS changes over no sooner than {duration} and no later than {duration}',
  async function (this: World, earliestMs: number, latestMs: number) {
    const watch = watchOf(this)
    const atMs = await watch.changeoverAtMs(latestMs + this.profile.toleranceMs + watch.lagMs)
    const measured = { what: 'changeover after the break', observedMs: atMs && atMs - watch.sinceMs }
    // It is never seen before it happens, so the time to see it blurs only the later limit.
    this.checkTiming({ ...measured, latestMs, blurMs: watch.lagMs })
    this.checkTiming({ ...measured, earliestMs })
  },
)

/** Restores every connection afterwards, to show that the device is still there. */
Then('the ATS does not change over', async function (this: World) {
  const [neighbour, watch] = [neighbourOf(this), watchOf(this)]
  const atMs = await watch.changeoverAtMs()
  const observed = `a changeover after ${Math.round((atMs ?? 0) - watch.sinceMs)} ms`
  check(atMs === undefined, { expected: 'no changeover', observed })
  const sinceMs = this.clock.nowMs()
  await neighbour.start()
  const isAtActiveHost = (frame: Received): boolean => fromClient(frame) && frame.connection.leg.host === 'active'
  if (!(await neighbour.next(isAtActiveHost, neighbour.connectMs, sinceMs)))
    inconclusive('the device did not change over, but has fallen silent')
})

/** The delay may have run out before the link came back, so either host may be in charge by then. */
Then(
  'the host that is in charge once the link is up stays so for {duration}',
  async function (this: World, forMs: number) {
    const neighbour = neighbourOf(this)
    const hostNow = async (): Promise<Neighbour['inCharge']> =>
      (neighbour.inCharge = (await this.call(READ_ATS_HOST_IN_CHARGE, {})).host)
    const isUp = async (): Promise<boolean> => (await this.call(READ_NEIGHBOUR_ATS_LINK, {})).up
    if (!(await this.poll(isUp, 2 * neighbour.connectMs))) inconclusive('the link did not come up again')
    await this.sleep(neighbour.settleMs)
    const host = await hostNow()
    await this.sleep(forMs)
    check((await hostNow()) === host, { expected: 'no changeover while the link is up', observed: 'a changeover' })
  },
)
