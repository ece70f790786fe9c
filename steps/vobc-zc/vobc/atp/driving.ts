import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import type { ClosedLoop, Sample } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING, COASTING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import * as runs from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  loopOf,
  requireUnbraked,
  tryRelease,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { JOURNEY_MS, stationOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { required } from '../../../../support/common/errors'
import { check, inconclusive, notRun, type World } from '../../../../support/vocabulary'

/** The ways of driving the simulated train. */

const { isStanding } = runs

const WALKING_KM_PER_H = 5
const FURTHER_TRIES = 2

const endOf = ({ endCm }: ClosedLoop): number => required(endCm, 'an authority')

defineParameterType({ name: 'byAto', regexp: /(?: by the ATO)?/, useForSnippets: false, transformer: Boolean })

Given('the simulated train runs at {speed}', function (this: World, speedCmPerS: number) {
  return runs.reachSpeed(loopOf(this), kmPerH(speedCmPerS))
})

Then('the simulated train can move off', function (this: World) {
  return runs.reachSpeed(loopOf(this), WALKING_KM_PER_H)
})

Then('the simulated train cannot be moved{byAto}', function (this: World, byAto: boolean) {
  const loop = loopOf(this)
  const pressStart = (): Promise<void> => {
    loop.driver = COASTING
    return loop.press('atoStart')
  }
  return runs.expectImmobile(loop, byAto ? pressStart : undefined)
})

Then('a careful driver stops at {distance}, unhindered', function (this: World, stopCm: number) {
  return runs.driveUnhindered(loopOf(this), { stopCm })
})

Then(
  'a careful driver heads for {distance} at up to {speed}, and passes {distance} unhindered',
  function (this: World, stopCm: number, topCmPerS: number, passedCm: number) {
    if (stopCm <= passedCm) notRun('the track is too short for the train to pass that place')
    const route = { stopCm, topKmPerH: kmPerH(topCmPerS) }
    return runs.driveUnhindered(loopOf(this), route, ({ frontCm }) => frontCm > passedCm)
  },
)

When('the driver stops the simulated train', async function (this: World) {
  loopOf(this).driver = BRAKING
  await runs.awaitStandstill(loopOf(this))
  this.noteCause()
})

When('the driver holds full traction, and tries again after each stop', async function (this: World) {
  const loop = loopOf(this)
  requireUnbraked(loop)
  await runs.holdFullTraction(loop, endOf(loop))
  for (let tries = 0; tries < FURTHER_TRIES && loop.now.frontCm <= endOf(loop); tries++) {
    await tryRelease(loop)
    await runs.holdFullTraction(loop, endOf(loop))
  }
  await loop.until(isStanding, answerMs(this))
})

Then('the simulated train has not passed the end of its authority', function (this: World) {
  const loop = loopOf(this)
  runs.checkShortOf(loop, endOf(loop), 'the end of its authority')
  runs.requireTested(loop, WALKING_KM_PER_H)
  const runCm = loop.now.frontCm - (loop.trace[0]?.frontCm ?? NaN)
  if (endOf(loop) - loop.now.frontCm > runCm)
    inconclusive('something else stopped the train before it was halfway there')
})

Then('full traction does not take the simulated train into the platform', async function (this: World) {
  const loop = loopOf(this)
  const { entryCm } = stationOf(this)
  requireUnbraked(loop)
  await runs.holdFullTraction(loop, entryCm)
  await loop.until(isStanding, answerMs(this))
  runs.checkShortOf(loop, entryCm, 'the platform')
  if (loop.trace.every(isStanding)) return this.observe('The VOBC did not let the train start.')
  runs.requireTested(loop, 0)
})

Then('the ATO start button starts the simulated train', async function (this: World) {
  const [loop, withinMs] = [loopOf(this), answerMs(this)]
  loop.driver = COASTING
  const lit = await loop.until(({ outputs }) => outputs.atoStartLamp, withinMs)
  check(lit, { expected: `the ATO start lamp within ${withinMs} ms`, observed: 'it stayed dark' })
  await loop.press('atoStart')
  const driven = await loop.until((sample) => sample.outputs.atoActive && !isStanding(sample), withinMs)
  const expected = `the ATO to be active and to give traction within ${withinMs} ms`
  check(driven, { expected, observed: 'the train did not start' })
})

Then('the ATO brings the simulated train to {speed}', async function (this: World, wantedCmPerS: number) {
  const loop = loopOf(this)
  const isReached = (sample: Sample): boolean =>
    wantedCmPerS > 0 ? sample.speedCmPerS >= wantedCmPerS : isStanding(sample)
  check(await loop.until(isReached, JOURNEY_MS), {
    expected: `${Math.round(kmPerH(wantedCmPerS))} km/h under the ATO`,
    observed: `it was ${runs.describeState(loop, loop.now)}`,
  })
  this.noteCause()
})
