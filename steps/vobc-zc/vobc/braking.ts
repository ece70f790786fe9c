import { READ_OUTPUTS, RELEASE_BRAKE } from '../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { beginTrial, currentTrial } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import { isAboutSpeed, needAto, selectMode } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import {
  describePacket,
  isAtCbtc,
  isBraked,
  reportIn,
  reportWhere,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { openNextZc, type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import {
  cmPerS,
  drive,
  ensureUnbraked,
  establishAtCbtc,
  letAuthorityArrive,
  reachBeyond,
  STOPPING_MS,
  travelMs,
  validityMs,
} from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { DRIVING_MODE, STANDSTILL, WHEEL_DIRECTION, YES_NO } from '../../../support/interfaces/gal/messages/codes'

/** Enough that the end of the authority is no reason to brake while a scenario lasts. */
const CLEAR_RUN_CM = 10_000
const MAX_ZC_DELAY_MS = 10_000
/** Above the 2 km/h to which speed has to be resolved, and well under the 5 km/h at which rolling back is braked. */
const ROLLING_CM_PER_S = 60

Given('the train is at CBTC level under the played ZC, and not braked', function (this: World) {
  return establishAtCbtc(this)
})

Given('the train under the played ZC is not braked', async function (this: World) {
  return ensureUnbraked(await zcOf(this))
})

Given('the played ZC gives it a clear run', async function (this: World) {
  const zc = await zcOf(this)
  reachBeyond(zc, zc.train.beyond(CLEAR_RUN_CM))
  await letAuthorityArrive(zc)
})

When(
  'the VOBC tells the ZC the speed of a train that is driven at {int} km\\/h',
  async function (this: World, speedKmPerH: number) {
    const zc = await zcOf(this)
    const wanted = cmPerS(speedKmPerH)
    await zc.expectReport(
      `about ${wanted} cm/s, moving and unbraked`,
      ['speedCmPerS', 'standstill', 'brakeState'],
      (report) =>
        isAboutSpeed(report.speedCmPerS, wanted) && report.standstill === STANDSTILL.moving && !isBraked(report),
      await drive(zc, wanted),
    )
  },
)

/**
 * Reads the output, since a train without a link reports nothing. Gives when it was first seen applied. An expired
 * authority may be met with another brake, and a train that stands by the end of its link needs none.
 */
async function brakeOutputAtMs(zc: PlayedZc, withinMs: number): Promise<number | undefined> {
  const { world } = zc
  const isApplied = async (): Promise<boolean> => (await world.call(READ_OUTPUTS, {})).emergencyBrake
  const hasStopped = (): boolean => zc.report?.speedCmPerS === 0 && !isBraked(zc.report)
  const seen = await world.poll(async () => ((await isApplied()) ? 'brake' : hasStopped() && 'stop'), withinMs, 100)
  if (seen === 'stop') world.observe('The VOBC stopped the train without the emergency brake, while it had its link.')
  return seen && world.clock.nowMs()
}

async function requireRunning(zc: PlayedZc): Promise<void> {
  if ((await zc.world.call(READ_OUTPUTS, {})).emergencyBrake || zc.report?.speedCmPerS === 0)
    inconclusive('the train was braked before there was a reason')
}

async function expectBrakeOutput(zc: PlayedZc, what: string, sinceMs: number, dueMs: number): Promise<void> {
  const { world, peer } = zc
  const latestMs = dueMs + peer.allowanceMs + world.profile.responseTimeMs
  await requireRunning(zc)
  const atMs = await brakeOutputAtMs(zc, sinceMs + latestMs - world.clock.nowMs())
  world.checkTiming({ what, latestMs, observedMs: atMs === undefined ? undefined : atMs - sinceMs })
}

Then('the VOBC puts out the emergency brake once the ZC link has timed out', async function (this: World) {
  const zc = await zcOf(this)
  await expectBrakeOutput(
    zc,
    'the emergency brake, after our last packet',
    currentTrial(this).sinceMs,
    zc.peer.link.timeoutMs,
  )
})

When('the played ZC gives a ZC to ZC delay that uses up the validity of each authority', async function (this: World) {
  const zc = await zcOf(this)
  if (validityMs(zc) > MAX_ZC_DELAY_MS) notRun('an authority is valid for longer than the greatest ZC to ZC delay')
  zc.plan.fields.zcDelayMs = Math.min(MAX_ZC_DELAY_MS, validityMs(zc) + zc.peer.allowanceMs)
  await beginTrial(this)
})

Then(
  'the VOBC puts out the emergency brake once the last valid authority of the ZC has expired',
  async function (this: World) {
    const zc = await zcOf(this)
    await expectBrakeOutput(
      zc,
      'the emergency brake, after the last authority without delay',
      currentTrial(this).sinceMs,
      validityMs(zc),
    )
  },
)

const afterOneCycleMs = ({ peer }: PlayedZc): number => peer.answerMs + 2 * peer.link.periodMs
/** An authority that lasts one cycle may expire just before the next comes, and the brake be off again at standstill. */
const earlyBrake = (): { seen?: boolean } => ({})

When(
  'the played ZC gives a ZC to ZC delay that leaves each authority one cycle, and then falls silent',
  async function (this: World) {
    const zc = await zcOf(this)
    if (validityMs(zc) > MAX_ZC_DELAY_MS) notRun('an authority is valid for longer than the greatest ZC to ZC delay')
    await requireRunning(zc)
    if (afterOneCycleMs(zc) >= Math.min(validityMs(zc), zc.peer.link.timeoutMs))
      notApplicable('an authority expires within the declared response time even without a delay')
    zc.plan.fields.zcDelayMs = validityMs(zc) - zc.peer.periodMs
    // A VOBC may drop these and hold on to an earlier authority, so that has to expire first.
    this.once(earlyBrake).seen = (await brakeOutputAtMs(zc, validityMs(zc))) !== undefined
    const next = await this.once(openNextZc)
    next.send('nothing')
    // The next ZC's last authority may be the later one.
    await zc.peer.nextSent()
    await beginTrial(this, () => undefined)
  },
)

Then(
  "the VOBC puts out the emergency brake once that cycle of the ZC's last authority is over",
  async function (this: World) {
    if (this.once(earlyBrake).seen) return this.observe('The VOBC braked while the delayed authorities still came.')
    const zc = await zcOf(this)
    const { sinceMs } = currentTrial(this)
    const latestMs = afterOneCycleMs(zc)
    const atMs = await brakeOutputAtMs(zc, sinceMs + latestMs - this.clock.nowMs())
    const what = 'the emergency brake, after the last delayed authority'
    this.checkTiming({ what, latestMs, observedMs: atMs === undefined ? undefined : atMs - sinceMs })
  },
)

Given('the driver has selected AM under the played ZC', async function (this: World) {
  const { peer } = await zcOf(this)
  needAto(this)
  await selectMode(this, { level: 'CBTC', mode: 'AM' })
  if (!(await peer.next(reportWhere(({ drivingMode }) => drivingMode === DRIVING_MODE.AM))))
    notRun(`the VOBC did not take AM within ${peer.answerMs} ms; declare "vobc.ato: false" if it has no ATO`)
})

When("the played ZC's authority commands the emergency brake", async function (this: World) {
  ;(await zcOf(this)).plan.fields.emergencyBrake = YES_NO.yes
})

When('the played ZC withdraws its brake command', async function (this: World) {
  const zc = await zcOf(this)
  delete zc.plan.fields.emergencyBrake
  await letAuthorityArrive(zc)
})

Then('the VOBC tells the ZC that it is braked, and stays in its mode', async function (this: World) {
  const zc = await zcOf(this)
  const sinceMs = this.clock.nowMs()
  await zc.expectReport('the emergency brake applied', ['brakeState'], isBraked)
  await zc.expectReport('a standstill', ['speedCmPerS'], ({ speedCmPerS }) => speedCmPerS === 0, STOPPING_MS)
  await zc.expectThroughout('the brake still applied', ['brakeState'], isBraked, zc.peer.answerMs)
  const frame = zc.peer.receivedSince(sinceMs).find(reportWhere((report) => !isAtCbtc(report)))
  check(!frame, {
    expected: 'CBTC level throughout',
    observed: describePacket(frame, ['controlLevel', 'drivingMode']),
    frame,
  })
})

Then('the driver cannot release the brake that the ZC commands', async function (this: World) {
  const zc = await zcOf(this)
  await this.call(RELEASE_BRAKE, {})
  await zc.expectThroughout('the brake still applied', ['brakeState'], isBraked, zc.peer.answerMs)
})

Then('the VOBC does not brake while the last authority of the ZC is valid', async function (this: World) {
  const zc = await zcOf(this)
  const forMs = validityMs(zc) - zc.peer.periodMs - zc.peer.allowanceMs
  if (forMs < zc.peer.allowanceMs)
    inconclusive('the cycles and the tolerance leave no time in which the authority is valid')
  this.timed = true
  await zc.expectThroughout('no emergency brake', ['brakeState'], (report) => !isBraked(report), forMs)
})

Then('the VOBC stays unbraked and connected to the ZC beyond the timeout', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  this.timed = true
  await zc.expectThroughout(
    'no emergency brake',
    ['brakeState'],
    (report) => !isBraked(report),
    peer.link.timeoutMs + peer.quietMs,
  )
})

Given('the VOBC under the played ZC may roll back', function (this: World) {
  if (this.profile.vobc.rollbackAllowedCm === 0) notApplicable('the VOBC allows no rolling back')
})

When('the train rolls back out of an authority that the played ZC starts at its rear', async function (this: World) {
  const zc = await zcOf(this)
  zc.plan.startCm = zc.train.minRearCm
  await letAuthorityArrive(zc)
  // Slowly enough that the reports show it well before the allowance is used up.
  const mostCmPerS = (250 * this.profile.vobc.rollbackAllowedCm) / zc.peer.allowanceMs
  await drive(zc, -Math.ceil(Math.min(ROLLING_CM_PER_S, mostCmPerS)))
})

Then(
  "the VOBC lets it roll back a third of the allowed distance beyond the start of the ZC's authority",
  async function (this: World) {
    const zc = await zcOf(this)
    const distanceCm = this.profile.vobc.rollbackAllowedCm / 3
    const outside = (): boolean => zc.train.aheadCm(zc.plan.startCm ?? NaN, zc.train.minRearCm) >= distanceCm
    const sinceMs = this.clock.nowMs()
    const withinMs = travelMs(zc, distanceCm, 5)
    const frame = await zc.peer.next(
      reportWhere((report) => isBraked(report) || outside()),
      withinMs,
    )
    if (!frame) inconclusive(`the train did not roll back that far within ${withinMs} ms`)
    check(!reportWhere(isBraked)(frame), {
      expected: 'no emergency brake',
      observed: describePacket(frame, ['brakeState']),
      frame,
    })
    // A VOBC that takes so slow a train for standing gives its wheels as forward.
    const rolling = zc.peer.receivedSince(sinceMs).findLast(reportWhere(({ speedCmPerS }) => speedCmPerS > 0))
    if (!rolling) return this.observe('The VOBC reported no speed while the train rolled back.')
    check(reportIn(rolling)?.wheelDirection === WHEEL_DIRECTION.backward, {
      requirement: '04011.2:5.4.3.1.table10.state',
      expected: 'wheel direction backward',
      observed: describePacket(rolling, ['speedCmPerS', 'wheelDirection']),
      frame: rolling,
    })
  },
)
