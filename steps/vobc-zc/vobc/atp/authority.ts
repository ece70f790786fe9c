import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../../support/tester/world'
import { required } from '../../../../support/common/errors'
import {
  brakes,
  type ClosedLoop,
  hasEmergencyBrake,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { Course } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  awaitStandstill,
  carefulStopCm,
  checkShortOf,
  driveUnhindered,
  expectBrakeHeld,
  expectOutput,
  holdFullTraction,
  isStanding,
  requireTested,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  authorise,
  awaitAuthority,
  expectMode,
  loopOf,
  noteNextPacket,
  requireUnbraked,
  serveZc,
  steepest,
  tryRelease,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { standInCm } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { check, inconclusive, notRun } from '../../../../support/tester/outcome'
import { type Answer, openNextZc, zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { PROCESSING_MS, validityMs } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { YES_NO } from '../../../../support/interfaces/gal/messages/codes'

/** 7.5.1 a). */
const COMMAND_MS = 1000
const FURTHER_TRIES = 2
const WALKING_KM_PER_H = 5
const BEFORE_BOUNDARY_CM = 2000

const endOf = ({ endCm }: ClosedLoop): number => required(endCm, 'an authority')

Given(
  'the simulated train stands {int} m before the end of its authority, {}',
  async function (this: World, metres: number, where: string) {
    const lengthCm = 100 * metres
    if (where === 'downhill') {
      const { course, toCm } = steepest(this, 'falling')
      return void (await standInCm(this, course, toCm - lengthCm, toCm))
    }
    const usual = where === 'on open line'
    const course = new Course(this, usual ? 'usual' : 'opposite')
    const startCm = course.declaredCm('openLine') - (usual ? 0 : lengthCm)
    await standInCm(this, course, startCm, startCm + lengthCm)
  },
)

When('the driver holds full traction, and tries again after each stop', async function (this: World) {
  const loop = loopOf(this)
  requireUnbraked(loop)
  await holdFullTraction(loop, endOf(loop))
  for (let tries = 0; tries < FURTHER_TRIES && loop.now.frontCm <= endOf(loop); tries++) {
    await tryRelease(loop)
    await holdFullTraction(loop, endOf(loop))
  }
  await loop.until(isStanding, answerMs(this))
})

Then('the simulated train has not passed the end of its authority', function (this: World) {
  const loop = loopOf(this)
  checkShortOf(loop, endOf(loop), 'the end of its authority')
  requireTested(loop, WALKING_KM_PER_H)
  const runCm = loop.now.frontCm - (loop.trace[0]?.frontCm ?? NaN)
  if (endOf(loop) - loop.now.frontCm > runCm)
    inconclusive('something else stopped the train before it was halfway there')
})

When(
  'the ZC cuts the authority back to {int} m ahead of the simulated train',
  async function (this: World, metres: number) {
    const loop = loopOf(this)
    const zc = await zcOf(this)
    await zc.peer.nextSent()
    // From where the front will be as the packet leaves.
    const aheadCm = (loop.now.speedCmPerS * zc.peer.periodMs) / 1000 + this.train.uncertaintyCm + 100 * metres
    await authorise(loop, loop.now.frontCm + aheadCm)
    await noteNextPacket(loopOf(this))
  },
)

Then('the VOBC brakes the simulated train within the processing time', function (this: World) {
  return expectOutput(loopOf(this), 'brake after the packet', brakes)
})

When('the ZC orders the simulated train to brake', async function (this: World) {
  requireUnbraked(loopOf(this))
  ;(await zcOf(this)).plan.fields.emergencyBrake = YES_NO.yes
  await noteNextPacket(loopOf(this))
})

Then('the emergency brake output follows within the command time', function (this: World) {
  return expectOutput(loopOf(this), 'emergency brake after the command', hasEmergencyBrake, COMMAND_MS)
})

When('the ZC withdraws its order once the simulated train is braked', async function (this: World) {
  const loop = loopOf(this)
  if (!(await loop.until(hasEmergencyBrake, answerMs(this))))
    inconclusive(`the VOBC did not obey the order within ${answerMs(this)} ms`)
  ;(await zcOf(this)).plan.fields.emergencyBrake = YES_NO.no
})

Then('the emergency brake stays on until the simulated train stands', function (this: World) {
  return expectBrakeHeld(loopOf(this))
})

Then('the emergency brake releases by itself at standstill', async function (this: World) {
  const loop = loopOf(this)
  loop.driver = BRAKING
  await awaitStandstill(loop)
  // Zero speed takes 2 s to establish.
  const withinMs = 2000 + answerMs(this)
  const released = await loop.until((sample) => !hasEmergencyBrake(sample), withinMs)
  check(released, { expected: `the emergency brake released within ${withinMs} ms`, observed: 'it stayed on' })
})

When('the ZC sends the simulated train {} from now on', async function (this: World, answer: Answer) {
  await noteNextPacket(loopOf(this))
  ;(await zcOf(this)).send(answer)
})

Then('the VOBC brakes the simulated train when its authority expires', async function (this: World) {
  const zc = await zcOf(this)
  const loop = loopOf(this)
  const withinMs = validityMs(zc) + 2 * zc.peer.link.periodMs + PROCESSING_MS
  await expectOutput(loop, 'brake after the last authority', brakes, withinMs)
  loop.endCm = undefined
})

Then('the VOBC applies the emergency brake when the link has timed out', async function (this: World) {
  const { link } = (await zcOf(this)).peer
  const withinMs = link.timeoutMs + 2 * link.periodMs + PROCESSING_MS
  const loop = loopOf(this)
  await expectOutput(loop, 'emergency brake after the last packet', hasEmergencyBrake, withinMs)
  loop.driver = BRAKING
})

Given('the link of the simulated train has timed out', async function (this: World) {
  const { peer } = await zcOf(this)
  await loopOf(this).runFor(peer.link.timeoutMs + peer.allowanceMs)
})

When('the ZC comes within reach of the simulated train', async function (this: World) {
  const loop = loopOf(this)
  const zc = await zcOf(this)
  const count = zc.peer.sent.length
  const withinMs = await serveZc(loop)
  if (!(await this.until(() => zc.hasAuthorisedAfter(count), withinMs)))
    inconclusive(`the VOBC did not register and report a position within ${withinMs} ms`)
  await awaitAuthority(this)
})

Given('the simulated train stands before a ZC boundary, with an authority across it', async function (this: World) {
  const course = new Course(this)
  const next = await this.once(openNextZc)
  const boundaryCm = course.boundaryAfterCm(course.placeCm('start')) ?? notRun('the track has no ZC boundary ahead')
  const loop = await standInCm(this, course, boundaryCm - BEFORE_BOUNDARY_CM)
  await authorise(loop, course.reachCm(boundaryCm + 1))
  next.plan = (await zcOf(this)).plan
  next.serve()
  if (!(await this.until(() => next.sentAtMs('an authority') !== undefined, next.callMs))) {
    this.observe('The VOBC did not call the next ZC while it stood.')
  }
})

Then(
  'a careful driver takes the whole train over the boundary, unhindered and still in CM',
  async function (this: World) {
    const loop = loopOf(this)
    const clearCm = loop.now.frontCm + 2 * BEFORE_BOUNDARY_CM + loop.course.trainLengthCm
    if (carefulStopCm(loop) <= clearCm) notRun('the track beyond the boundary is too short for the train')
    await driveUnhindered(loop, { stopCm: carefulStopCm(loop) }, ({ frontCm }) => frontCm > clearCm)
    await expectMode(this, 'CM')
  },
)
