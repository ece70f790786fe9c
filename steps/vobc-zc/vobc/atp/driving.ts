import { READ_DISPLAY } from '../../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import { Course } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  awaitStandstill,
  carefulStopCm,
  driveUnhindered,
  expectImmobile,
  reachSpeed,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  askUnderWay,
  expectMode,
  loopOf,
  type Mode,
  select,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { standInCm, standInRm } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { check } from '../../../../support/tester/outcome'
import { needAto } from '../../../../support/interfaces/vobc-zc/tester/vobc/driver'
import type { World } from '../../../../support/tester/world'

/** What most closed-loop scenarios share: standing the train, driving it with care, and its mode. */

Given('the simulated train stands on open line in {word}', async function (this: World, mode: Mode) {
  const course = new Course(this)
  await (mode === 'RM' ? standInRm : standInCm)(this, course, course.declaredCm('openLine'))
})

Given('the simulated train has an ATO', function (this: World) {
  return needAto(this)
})

Given('the simulated train runs at {int} km\\/h', function (this: World, speedKmPerH: number) {
  return reachSpeed(loopOf(this), speedKmPerH)
})

Then('a careful driver runs {int} m and stops, unhindered', function (this: World, distanceM: number) {
  const loop = loopOf(this)
  return driveUnhindered(loop, { stopCm: loop.now.frontCm + 100 * distanceM })
})

Then('a careful driver reaches the end of the authority unhindered', function (this: World) {
  const loop = loopOf(this)
  return driveUnhindered(loop, { stopCm: carefulStopCm(loop) })
})

Then('the simulated train can move off', function (this: World) {
  return reachSpeed(loopOf(this), 5)
})

Then('the simulated train cannot be moved', function (this: World) {
  return expectImmobile(loopOf(this))
})

When('the driver stops the simulated train', function (this: World) {
  const loop = loopOf(this)
  loop.driver = BRAKING
  return awaitStandstill(loop)
})

When('the driver selects and confirms {word}', function (this: World, mode: Mode) {
  return select(this, mode)
})

Then('the simulated train is in {word}', function (this: World, mode: Mode) {
  return expectMode(this, mode)
})

/** The display is read for as long as the VOBC may take to answer. */
async function expectNever(world: World, expected: string, isWrong: (mode: string) => boolean): Promise<void> {
  const wrong = await world.poll(async () => {
    const display = await world.call(READ_DISPLAY, {})
    return isWrong(display.mode) && display
  }, answerMs(world))
  check(!wrong, { expected, observed: `${wrong?.mode} at ${wrong?.level} level` })
}

Then('the simulated train stays in {word}', function (this: World, mode: Mode) {
  return expectNever(this, `the train to stay in ${mode}`, (shown) => shown !== mode)
})

When('the driver asks for RM under way', function (this: World) {
  return askUnderWay(this, 'RM')
})

Then('the simulated train is not in RM while it moves', function (this: World) {
  return expectNever(this, 'no change to RM under way', (shown) => shown === 'RM' && loopOf(this).now.speedCmPerS !== 0)
})
