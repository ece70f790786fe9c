import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../../support/tester/world'
import { type ClosedLoop, hasEmergencyBrake } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import {
  driveUnhindered,
  metres,
  reachSpeed,
  SPEED_ERROR_KM_PER_H,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import { answerMs, loopOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { check, inconclusive } from '../../../../support/tester/outcome'
import { asksToDeregister } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { cmPerS, PROCESSING_MS } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { NO_ID } from '../../../../support/interfaces/gal/messages/codes'

/** Table A.1. */
const POSITION_ERROR = 0.02
/** Just over the coarsest resolution allowed, so that each step has to show. */
const SPEED_STEP_KM_PER_H = 2.1
const SPEED_STEPS = 4
const WORN_WHEEL_FACTOR = 1.05

/** Lets a report be sent that was made after the train's state last changed. */
async function settledZc(loop: ClosedLoop): ReturnType<typeof zcOf> {
  const zc = await zcOf(loop.world)
  await loop.runFor(PROCESSING_MS)
  await zc.expectReport('a position report', [], () => true)
  return zc
}

async function reportedKmPerH(loop: ClosedLoop): Promise<number> {
  return kmPerH((await settledZc(loop)).report?.speedCmPerS ?? NaN)
}

async function checkSpeed(loop: ClosedLoop): Promise<void> {
  const reported = await reportedKmPerH(loop)
  const actual = kmPerH(loop.now.speedCmPerS)
  check(Math.abs(reported - actual) <= SPEED_ERROR_KM_PER_H, {
    expected: `a reported speed within ${SPEED_ERROR_KM_PER_H} km/h of ${actual.toFixed(1)} km/h`,
    observed: `${reported.toFixed(1)} km/h`,
  })
  loop.world.observe(`At ${actual.toFixed(1)} km/h the VOBC reported ${reported.toFixed(1)} km/h.`)
}

/** Of a standing train. */
async function checkEnvelope(loop: ClosedLoop): Promise<void> {
  const { course, world } = loop
  const { train, peer } = await settledZc(loop)
  const { frontCm } = loop.now
  const [maxFrontCm, minFrontCm, minRearCm] = [train.maxFrontCm, train.minFrontCm, train.minRearCm].map((placeCm) =>
    course.convert(placeCm),
  ) as [number, number, number]
  const outsideCm = Math.max(frontCm - maxFrontCm, minFrontCm - frontCm, minRearCm - (frontCm - course.trainLengthCm))
  check(outsideCm < 1, {
    expected: 'a reported envelope that holds both ends of the train',
    observed: `an end lies ${metres(outsideCm)} outside it`,
    frame: peer.received.at(-1),
  })
  world.observe(
    `The reported front was ${metres(Math.abs(course.convert(train.frontCm) - frontCm))} from the true one.`,
  )
}

Then("the reported speed is within 2 km\\/h at the careful driver's top speed", async function (this: World) {
  const loop = loopOf(this)
  await reachSpeed(loop, loop.course.limitAt(loop.now.frontCm).kmPerH - loop.course.data.driving.marginKmPerH)
  await checkSpeed(loop)
})

Then('each step of just over 2 km\\/h shows in the reported speed', async function (this: World) {
  const loop = loopOf(this)
  const firstKmPerH = kmPerH(loop.now.speedCmPerS)
  let before = await reportedKmPerH(loop)
  for (let step = 1; step <= SPEED_STEPS; step++) {
    const actual = firstKmPerH + step * SPEED_STEP_KM_PER_H
    await reachSpeed(loop, actual)
    const reported = await reportedKmPerH(loop)
    check(reported > before, {
      expected: `a higher reported speed at ${actual.toFixed(1)} km/h than ${SPEED_STEP_KM_PER_H} km/h below it`,
      observed: `${reported.toFixed(1)} km/h after ${before.toFixed(1)} km/h`,
    })
    before = reported
  }
})

Then('a run of {int} m is measured to within 2 %', async function (this: World, distanceM: number) {
  const loop = loopOf(this)
  const reportedFrontCm = async (): Promise<number> => loop.course.convert((await settledZc(loop)).train.frontCm)
  const [reportedCm, trueCm] = [await reportedFrontCm(), loop.now.frontCm]
  await driveUnhindered(loop, { stopCm: trueCm + 100 * distanceM })
  const measuredCm = (await reportedFrontCm()) - reportedCm
  const runCm = loop.now.frontCm - trueCm
  check(Math.abs(measuredCm - runCm) <= POSITION_ERROR * runCm, {
    expected: `${metres(runCm)} to within 2 %`,
    observed: `the reported front moved ${metres(measuredCm)}`,
  })
  this.observe(`A run of ${metres(runCm)} was measured as ${metres(measuredCm)}.`)
})

Then('the reported envelope holds the simulated train', function (this: World) {
  return checkEnvelope(loopOf(this))
})

Given('the wheels of the simulated train are worn by 5 %', function (this: World) {
  loopOf(this).wheelFactor = WORN_WHEEL_FACTOR
})

When(
  'the wheels turn {int} km\\/h {word} than the simulated train runs',
  function (this: World, gapKmPerH: number, way: string) {
    loopOf(this).slipCmPerS = (way === 'faster' ? 1 : -1) * cmPerS(gapKmPerH)
  },
)

When('the wheels grip again after {int} s', async function (this: World, seconds: number) {
  const loop = loopOf(this)
  await loop.runFor(1000 * seconds)
  loop.slipCmPerS = 0
})

Then('the VOBC has lost no ground, or reports that it has no position', async function (this: World) {
  const loop = loopOf(this)
  // A VOBC without a position may leave its ZC instead of reporting defaults.
  if ((await zcOf(this)).peer.received.some(asksToDeregister) && loop.trace.some(hasEmergencyBrake))
    return this.observe('The VOBC braked and deregistered.')
  const { report } = await settledZc(loop)
  if (report?.maxFrontSection === NO_ID) return this.observe('The VOBC gave its position up.')
  await checkEnvelope(loop)
})

Then('the VOBC stops the simulated train, or goes on measuring its speed', async function (this: World) {
  const loop = loopOf(this)
  if (await loop.until(({ outputs }) => outputs.emergencyBrake, answerMs(this))) return this.observe('The VOBC braked.')
  if (loop.now.speedCmPerS === 0) inconclusive('the train stands, so its speed tells nothing')
  await checkSpeed(loop)
})
