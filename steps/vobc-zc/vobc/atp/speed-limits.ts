import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../../support/common/errors'
import { hasEmergencyBrake, type Sample } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import {
  Course,
  EVERYWHERE,
  kmPerH,
  type SpeedLimit,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { FULL_TRACTION } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  checkLimitsKept,
  driveUnhindered,
  expectBrakeHeld,
  expectOutput,
  requireTested,
  holdFullTraction,
  SPEED_ERROR_KM_PER_H,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  awaitAuthority,
  loopOf,
  requireUnbraked,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { standInCm } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { notApplicable, notRun } from '../../../../support/tester/outcome'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import type { World } from '../../../../support/tester/world'

/** An unprotected train would be this much too fast where a limit is tried. */
const EXCESS_KM_PER_H = 15
/** And this much just as its rear leaves, so that the last metres of the limit are tried. */
const EXCESS_AT_EXIT_KM_PER_H = 6
const RESTRICTION = { kmPerH: 20, lengthCm: 6000 }
const INSIDE_CM = 500

type Where = 'before' | 'in' | 'leaving'

const trial = (): { limit?: SpeedLimit; untilCm?: number } => ({})
const limitOnTrial = (world: World): SpeedLimit => required(world.once(trial).limit, 'a limit to try')

function limitOfKind(course: Course, kind: SpeedLimit['kind']): SpeedLimit {
  if (kind === 'temporary') {
    const fromCm = Math.round(course.declaredCm('openLine') + course.runUpCm(RESTRICTION.kmPerH + EXCESS_KM_PER_H))
    const limit = { kind, fromCm, toCm: fromCm + RESTRICTION.lengthCm, kmPerH: RESTRICTION.kmPerH }
    course.limits.push(limit)
    return limit
  }
  const [lowest] = course.limits
    .filter((limit) => limit.kind === kind && Number.isFinite(limit.fromCm))
    .sort((a, b) => a.kmPerH - b.kmPerH)
  if (!lowest && kind === 'depot') notApplicable('the profile declares no depot that is worked with train movements')
  return lowest ?? notRun(`the profile has no limit of the kind "${kind}" under "onboardAtp.speedLimits"`)
}

function runFor(course: Course, { fromCm, toCm, kmPerH: limitKmPerH }: SpeedLimit, where: Where): [number, number] {
  const runUpCm = course.runUpCm(limitKmPerH + EXCESS_KM_PER_H)
  const clearCm = toCm + course.trainLengthCm
  if (where === 'before') return [fromCm - runUpCm, fromCm + INSIDE_CM]
  const insideCm = Math.max(fromCm + INSIDE_CM, course.firstFrontCm)
  if (where === 'in') return [insideCm, Math.min(clearCm, insideCm + runUpCm)]
  return [clearCm - course.runUpCm(limitKmPerH + EXCESS_AT_EXIT_KM_PER_H), clearCm]
}

Given(
  'the simulated train stands {word} a {word} speed limit',
  async function (this: World, where: Where, kind: SpeedLimit['kind']) {
    const course = new Course(this)
    const limit = limitOfKind(course, kind)
    const [startCm, untilCm] = runFor(course, limit, where)
    Object.assign(this.once(trial), { limit, untilCm })
    await standInCm(this, course, startCm)
    if (kind !== 'temporary') return
    const { plan } = await zcOf(this)
    const [fromCm, toCm] = [course.convert(limit.fromCm), course.convert(limit.toCm)]
    plan.restrictions = [{ fromCm, toCm, speedKmPerH: limit.kmPerH }]
    await awaitAuthority(this)
  },
)

Given('the simulated train stands where only its own top speed limits it', async function (this: World) {
  const course = new Course(this)
  const startCm = course.declaredCm('openLine')
  const limit = course.limitAt(startCm)
  if (limit.fromCm !== EVERYWHERE.fromCm) notRun('a lower limit holds at "onboardAtp.openLine"')
  if (limit.kmPerH < course.data.vehicle.maxSpeedKmPerH) notRun('the line speed is below the top speed of the train')
  Object.assign(this.once(trial), { limit, untilCm: startCm + course.runUpCm(limit.kmPerH + EXCESS_AT_EXIT_KM_PER_H) })
  await standInCm(this, course, startCm)
})

When('the driver holds full traction against the limit', function (this: World) {
  requireUnbraked(loopOf(this))
  return holdFullTraction(loopOf(this), required(this.once(trial).untilCm, 'a limit to try'))
})

Then('the simulated train has kept to every speed limit', function (this: World) {
  const loop = loopOf(this)
  checkLimitsKept(loop)
  requireTested(loop, limitOnTrial(this).kmPerH - loop.course.data.driving.marginKmPerH)
})

Then('a careful driver runs through the limit and speeds up beyond it, unhindered', async function (this: World) {
  const loop = loopOf(this)
  const { course } = loop
  const { toCm, kmPerH: limitKmPerH } = limitOnTrial(this)
  const stopCm = required(loop.endCm, 'an authority') - course.data.driving.approachCm
  const isPast = ({ frontCm, speedCmPerS }: Sample): boolean =>
    frontCm - course.trainLengthCm > toCm && (kmPerH(speedCmPerS) > limitKmPerH || speedCmPerS === 0)
  await driveUnhindered(loop, { stopCm }, isPast)
})

Then('full traction brings the emergency brake at the restricted speed, and a stop', async function (this: World) {
  const loop = loopOf(this)
  const { restrictedSpeedKmPerH, driving } = loop.course.data
  requireUnbraked(loop)
  loop.driver = FULL_TRACTION
  const isOver = ({ speedCmPerS }: Sample): boolean =>
    kmPerH(speedCmPerS) > restrictedSpeedKmPerH + SPEED_ERROR_KM_PER_H
  const first = await loop.until((sample) => isOver(sample) || hasEmergencyBrake(sample), 30_000)
  loop.causeAtMs = first?.atMs
  if (first && isOver(first)) await expectOutput(loop, 'emergency brake after the overspeed', hasEmergencyBrake)
  requireTested(loop, restrictedSpeedKmPerH - driving.marginKmPerH)
  if (first) await expectBrakeHeld(loop)
  else this.observe('The VOBC kept the train under the restricted speed without the emergency brake.')
})

Then('a careful driver reaches the restricted speed less the margin, unhindered', async function (this: World) {
  const loop = loopOf(this)
  const { course } = loop
  const wantedKmPerH = course.data.restrictedSpeedKmPerH - course.data.driving.marginKmPerH
  let reachedAtMs = Infinity
  await driveUnhindered(loop, { stopCm: course.reachCm(loop.now.frontCm) }, ({ atMs, speedCmPerS }) => {
    if (kmPerH(speedCmPerS) > wantedKmPerH - 1) reachedAtMs = Math.min(reachedAtMs, atMs)
    return atMs - reachedAtMs > answerMs(this)
  })
})

Then('the driver can exceed the restricted speed', async function (this: World) {
  const loop = loopOf(this)
  const wantedKmPerH = loop.course.data.restrictedSpeedKmPerH + EXCESS_AT_EXIT_KM_PER_H + SPEED_ERROR_KM_PER_H
  const route = { stopCm: loop.course.reachCm(loop.now.frontCm) }
  await driveUnhindered(loop, route, ({ speedCmPerS }) => kmPerH(speedCmPerS) > wantedKmPerH)
})
