import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../../support/common/errors'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { check, inconclusive, notRun, type World } from '../../../../support/vocabulary'

/** The ways of driving the simulated train. */

const WALKING_KM_PER_H = 5
const FURTHER_TRIES = 2
/** The longest that an ATO is given for one run. */
const JOURNEY_MS = 300_000

const endOf = ({ endCm }: atp.ClosedLoop): number => required(endCm, 'an authority')

defineParameterType({ name: 'byAto', regexp: /(?: by the ATO)?/, useForSnippets: false, transformer: Boolean })

Given('the simulated train runs at {speed}', function (this: World, speedCmPerS: number) {
  return atp.reachSpeed(atp.loopOf(this), atp.kmPerH(speedCmPerS))
})

Then('the simulated train can move off', function (this: World) {
  return atp.reachSpeed(atp.loopOf(this), WALKING_KM_PER_H)
})

Then('the simulated train cannot be moved{byAto}', function (this: World, byAto: boolean) {
  const loop = atp.loopOf(this)
  const pressStart = (): Promise<void> => {
    loop.driver = atp.COASTING
    return loop.press('atoStart')
  }
  return byAto ? atp.expectImmobile(loop, pressStart, atp.COASTING) : atp.expectImmobile(loop)
})

Then('a careful driver stops at {distance}, unhindered', function (this: World, stopCm: number) {
  return atp.driveUnhindered(atp.loopOf(this), { stopCm })
})

Then(
  'a careful driver heads for {distance} at up to {speed}, and passes {distance} unhindered',
  function (this: World, stopCm: number, topCmPerS: number, passedCm: number) {
    if (stopCm <= passedCm) notRun('the track is too short for the train to pass that place')
    const route = { stopCm, topKmPerH: atp.kmPerH(topCmPerS) }
    return atp.driveUnhindered(atp.loopOf(this), route, ({ frontCm }) => frontCm > passedCm)
  },
)

When('the driver stops the simulated train', async function (this: World) {
  atp.loopOf(this).driver = atp.BRAKING
  await atp.awaitStandstill(atp.loopOf(this))
  this.noteCause()
})

When('the driver holds full traction, and tries again after each stop', async function (this: World) {
  const loop = atp.loopOf(this)
  atp.requireUnbraked(loop)
  await atp.holdFullTraction(loop, endOf(loop))
  for (let tries = 0; tries < FURTHER_TRIES && loop.now.frontCm <= endOf(loop); tries++) {
    await atp.tryRelease(loop)
    await atp.holdFullTraction(loop, endOf(loop))
  }
  await loop.until(atp.isStanding, loop.answerMs)
})

Then('the simulated train has not passed the end of its authority', function (this: World) {
  const loop = atp.loopOf(this)
  atp.checkShortOf(loop, endOf(loop), 'the end of its authority')
  atp.requireTested(loop, WALKING_KM_PER_H)
  const runCm = loop.now.frontCm - (loop.trace[0]?.frontCm ?? NaN)
  if (endOf(loop) - loop.now.frontCm > runCm)
    inconclusive('something else stopped the train before it was halfway there')
})

Then('full traction does not take the simulated train into the platform', async function (this: World) {
  const loop = atp.loopOf(this)
  const { entryCm } = loop.course.station
  atp.requireUnbraked(loop)
  await atp.holdFullTraction(loop, entryCm)
  await loop.until(atp.isStanding, loop.answerMs)
  atp.checkShortOf(loop, entryCm, 'the platform')
  if (loop.trace.every(atp.isStanding)) return this.observe('The VOBC did not let the train start.')
  atp.requireTested(loop, 0)
})

Then('the ATO start button starts the simulated train', async function (this: World) {
  const loop = atp.loopOf(this)
  const withinMs = loop.answerMs
  loop.driver = atp.COASTING
  const lit = await loop.until(({ outputs }) => outputs.atoStartLamp, withinMs)
  check(lit, { expected: `the ATO start lamp within ${withinMs} ms`, observed: 'it stayed dark' })
  await loop.press('atoStart')
  const driven = await loop.until((sample) => sample.outputs.atoActive && !atp.isStanding(sample), withinMs)
  const expected = `the ATO to be active and to give traction within ${withinMs} ms`
  check(driven, { expected, observed: 'the train did not start' })
})

Then('the ATO brings the simulated train to {speed}', async function (this: World, wantedCmPerS: number) {
  const loop = atp.loopOf(this)
  const isReached = (sample: atp.Sample): boolean =>
    wantedCmPerS > 0 ? sample.speedCmPerS >= wantedCmPerS : atp.isStanding(sample)
  check(await loop.until(isReached, JOURNEY_MS), {
    expected: `${Math.round(atp.kmPerH(wantedCmPerS))} km/h under the ATO`,
    observed: `it was ${atp.describeState(loop, loop.now)}`,
  })
  this.noteCause()
})
