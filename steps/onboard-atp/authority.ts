import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { brakes, type ClosedLoop, hasEmergencyBrake } from '../../support/tester/onboard-atp/closed-loop'
import { Course } from '../../support/tester/onboard-atp/course'
import { BRAKING } from '../../support/tester/onboard-atp/drivers'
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
} from '../../support/tester/onboard-atp/runs'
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
} from '../../support/tester/onboard-atp/staging'
import { standInCm } from '../../support/tester/onboard-atp/standing'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import { type Answer, openNextZc, zcOf } from '../../support/tester/vobc-zc/played-zc'
import { PROCESSING_MS, validityMs } from '../../support/tester/vobc-zc/staging'
import { YES_NO } from '../../support/wire/gal/codes'

/** 7.5.1 a). */
const COMMAND_MS = 1000
const FURTHER_TRIES = 2
const WALKING_KM_PER_H = 5
const BEFORE_BOUNDARY_CM = 2000

const endOf = ({ endCm }: ClosedLoop): number => required(endCm, 'an authority')

Given(
  'the simulated train stands {int} m before the end of its authority, {}',
  async (world, metres: number, where: string) => {
    const lengthCm = 100 * metres
    if (where === 'downhill') {
      const { course, toCm } = steepest(world, 'falling')
      return void (await standInCm(world, course, toCm - lengthCm, toCm))
    }
    const usual = where === 'on open line'
    const course = new Course(world, usual ? 'usual' : 'opposite')
    const startCm = course.declaredCm('openLine') - (usual ? 0 : lengthCm)
    await standInCm(world, course, startCm, startCm + lengthCm)
  },
)

When('the driver holds full traction, and tries again after each stop', async (world) => {
  const loop = loopOf(world)
  requireUnbraked(loop)
  await holdFullTraction(loop, endOf(loop))
  for (let tries = 0; tries < FURTHER_TRIES && loop.now.frontCm <= endOf(loop); tries++) {
    await tryRelease(loop)
    await holdFullTraction(loop, endOf(loop))
  }
  await loop.until(isStanding, answerMs(world))
})

Then('the simulated train has not passed the end of its authority', (world) => {
  const loop = loopOf(world)
  checkShortOf(loop, endOf(loop), 'the end of its authority')
  requireTested(loop, WALKING_KM_PER_H)
  const runCm = loop.now.frontCm - (loop.trace[0]?.frontCm ?? NaN)
  if (endOf(loop) - loop.now.frontCm > runCm)
    inconclusive('something else stopped the train before it was halfway there')
})

When('the ZC cuts the authority back to {int} m ahead of the simulated train', async (world, metres: number) => {
  const loop = loopOf(world)
  const zc = await zcOf(world)
  await zc.peer.nextSent()
  // From where the front will be as the packet leaves.
  const aheadCm = (loop.now.speedCmPerS * zc.peer.periodMs) / 1000 + world.train.uncertaintyCm + 100 * metres
  await authorise(loop, loop.now.frontCm + aheadCm)
  await noteNextPacket(loopOf(world))
})

Then('the VOBC brakes the simulated train within the processing time', (world) =>
  expectOutput(loopOf(world), 'brake after the packet', brakes),
)

When('the ZC orders the simulated train to brake', async (world) => {
  requireUnbraked(loopOf(world))
  ;(await zcOf(world)).plan.fields.emergencyBrake = YES_NO.yes
  await noteNextPacket(loopOf(world))
})

Then('the emergency brake output follows within the command time', (world) =>
  expectOutput(loopOf(world), 'emergency brake after the command', hasEmergencyBrake, COMMAND_MS),
)

When('the ZC withdraws its order once the simulated train is braked', async (world) => {
  const loop = loopOf(world)
  if (!(await loop.until(hasEmergencyBrake, answerMs(world))))
    inconclusive(`the VOBC did not obey the order within ${answerMs(world)} ms`)
  ;(await zcOf(world)).plan.fields.emergencyBrake = YES_NO.no
})

Then('the emergency brake stays on until the simulated train stands', (world) => expectBrakeHeld(loopOf(world)))

Then('the emergency brake releases by itself at standstill', async (world) => {
  const loop = loopOf(world)
  loop.driver = BRAKING
  await awaitStandstill(loop)
  // Zero speed takes 2 s to establish.
  const withinMs = 2000 + answerMs(world)
  const released = await loop.until((sample) => !hasEmergencyBrake(sample), withinMs)
  check(released, { expected: `the emergency brake released within ${withinMs} ms`, observed: 'it stayed on' })
})

When('the ZC sends the simulated train {} from now on', async (world, answer: Answer) => {
  await noteNextPacket(loopOf(world))
  ;(await zcOf(world)).send(answer)
})

Then('the VOBC brakes the simulated train when its authority expires', async (world) => {
  const zc = await zcOf(world)
  const loop = loopOf(world)
  const withinMs = validityMs(zc) + 2 * zc.peer.link.periodMs + PROCESSING_MS
  await expectOutput(loop, 'brake after the last authority', brakes, withinMs)
  loop.endCm = undefined
})

Then('the VOBC applies the emergency brake when the link has timed out', async (world) => {
  const { link } = (await zcOf(world)).peer
  const withinMs = link.timeoutMs + 2 * link.periodMs + PROCESSING_MS
  const loop = loopOf(world)
  await expectOutput(loop, 'emergency brake after the last packet', hasEmergencyBrake, withinMs)
  loop.driver = BRAKING
})

Given('the link of the simulated train has timed out', async (world) => {
  const { peer } = await zcOf(world)
  await loopOf(world).runFor(peer.link.timeoutMs + peer.allowanceMs)
})

When('the ZC comes within reach of the simulated train', async (world) => {
  const loop = loopOf(world)
  const zc = await zcOf(world)
  const count = zc.peer.sent.length
  const withinMs = await serveZc(loop)
  if (!(await world.until(() => zc.hasAuthorisedAfter(count), withinMs)))
    inconclusive(`the VOBC did not register and report a position within ${withinMs} ms`)
  await awaitAuthority(world)
})

Given('the simulated train stands before a ZC boundary, with an authority across it', async (world) => {
  const course = new Course(world)
  const next = await world.once(openNextZc)
  const boundaryCm = course.boundaryAfterCm(course.placeCm('start')) ?? notRun('the track has no ZC boundary ahead')
  const loop = await standInCm(world, course, boundaryCm - BEFORE_BOUNDARY_CM)
  await authorise(loop, course.reachCm(boundaryCm + 1))
  next.plan = (await zcOf(world)).plan
  next.serve()
  if (!(await world.until(() => next.sentAtMs('an authority') !== undefined, next.callMs))) {
    world.observe('The VOBC did not call the next ZC while it stood.')
  }
})

Then('a careful driver takes the whole train over the boundary, unhindered and still in CM', async (world) => {
  const loop = loopOf(world)
  const clearCm = loop.now.frontCm + 2 * BEFORE_BOUNDARY_CM + loop.course.trainLengthCm
  if (carefulStopCm(loop) <= clearCm) notRun('the track beyond the boundary is too short for the train')
  await driveUnhindered(loop, { stopCm: carefulStopCm(loop) }, ({ frontCm }) => frontCm > clearCm)
  await expectMode(world, 'CM')
})
