import { Given, Then, When } from '../../support/campaign/vocabulary'
import { type ClosedLoop, hasEmergencyBrake } from '../../support/tester/onboard-atp/closed-loop'
import { kmPerH } from '../../support/tester/onboard-atp/course'
import { driveUnhindered, metres, reachSpeed, SPEED_ERROR_KM_PER_H } from '../../support/tester/onboard-atp/runs'
import { answerMs, loopOf } from '../../support/tester/onboard-atp/staging'
import { check, inconclusive } from '../../support/tester/outcome'
import { asksToDeregister } from '../../support/tester/vobc-zc/messages'
import { zcOf } from '../../support/tester/vobc-zc/played-zc'
import { cmPerS, PROCESSING_MS } from '../../support/tester/vobc-zc/staging'
import { NO_ID } from '../../support/wire/gal/codes'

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

Then("the reported speed is within 2 km\\/h at the careful driver's top speed", async (world) => {
  const loop = loopOf(world)
  await reachSpeed(loop, loop.course.limitAt(loop.now.frontCm).kmPerH - loop.course.data.driving.marginKmPerH)
  await checkSpeed(loop)
})

Then('each step of just over 2 km\\/h shows in the reported speed', async (world) => {
  const loop = loopOf(world)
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

Then('a run of {int} m is measured to within 2 %', async (world, distanceM: number) => {
  const loop = loopOf(world)
  const reportedFrontCm = async (): Promise<number> => loop.course.convert((await settledZc(loop)).train.frontCm)
  const [reportedCm, trueCm] = [await reportedFrontCm(), loop.now.frontCm]
  await driveUnhindered(loop, { stopCm: trueCm + 100 * distanceM })
  const measuredCm = (await reportedFrontCm()) - reportedCm
  const runCm = loop.now.frontCm - trueCm
  check(Math.abs(measuredCm - runCm) <= POSITION_ERROR * runCm, {
    expected: `${metres(runCm)} to within 2 %`,
    observed: `the reported front moved ${metres(measuredCm)}`,
  })
  world.observe(`A run of ${metres(runCm)} was measured as ${metres(measuredCm)}.`)
})

Then('the reported envelope holds the simulated train', (world) => checkEnvelope(loopOf(world)))

Given('the wheels of the simulated train are worn by 5 %', (world) => {
  loopOf(world).wheelFactor = WORN_WHEEL_FACTOR
})

When('the wheels turn {int} km\\/h {word} than the simulated train runs', (world, gapKmPerH: number, way: string) => {
  loopOf(world).slipCmPerS = (way === 'faster' ? 1 : -1) * cmPerS(gapKmPerH)
})

When('the wheels grip again after {int} s', async (world, seconds: number) => {
  const loop = loopOf(world)
  await loop.runFor(1000 * seconds)
  loop.slipCmPerS = 0
})

Then('the VOBC has lost no ground, or reports that it has no position', async (world) => {
  const loop = loopOf(world)
  // A VOBC without a position may leave its ZC instead of reporting defaults.
  if ((await zcOf(world)).peer.received.some(asksToDeregister) && loop.trace.some(hasEmergencyBrake))
    return world.observe('The VOBC braked and deregistered.')
  const { report } = await settledZc(loop)
  if (report?.maxFrontSection === NO_ID) return world.observe('The VOBC gave its position up.')
  await checkEnvelope(loop)
})

Then('the VOBC stops the simulated train, or goes on measuring its speed', async (world) => {
  const loop = loopOf(world)
  if (await loop.until(({ outputs }) => outputs.emergencyBrake, answerMs(world)))
    return world.observe('The VOBC braked.')
  if (loop.now.speedCmPerS === 0) inconclusive('the train stands, so its speed tells nothing')
  await checkSpeed(loop)
})
