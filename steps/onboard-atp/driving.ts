import { READ_DISPLAY } from '../../support/bench/control/operations/onboard'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { Course } from '../../support/tester/onboard-atp/course'
import { BRAKING } from '../../support/tester/onboard-atp/drivers'
import {
  awaitStandstill,
  carefulStopCm,
  driveUnhindered,
  expectImmobile,
  reachSpeed,
} from '../../support/tester/onboard-atp/runs'
import { answerMs, askUnderWay, expectMode, loopOf, type Mode, select } from '../../support/tester/onboard-atp/staging'
import { standInCm, standInRm } from '../../support/tester/onboard-atp/standing'
import { check } from '../../support/tester/outcome'
import { needAto } from '../../support/tester/vobc-zc/driver'
import type { World } from '../../support/tester/world'

/** What most closed-loop scenarios share: standing the train, driving it with care, and its mode. */

Given('the simulated train stands on open line in {word}', async (world, mode: Mode) => {
  const course = new Course(world)
  await (mode === 'RM' ? standInRm : standInCm)(world, course, course.declaredCm('openLine'))
})

Given('the simulated train has an ATO', needAto)

Given('the simulated train runs at {int} km\\/h', (world, speedKmPerH: number) =>
  reachSpeed(loopOf(world), speedKmPerH),
)

Then('a careful driver runs {int} m and stops, unhindered', (world, distanceM: number) => {
  const loop = loopOf(world)
  return driveUnhindered(loop, { stopCm: loop.now.frontCm + 100 * distanceM })
})

Then('a careful driver reaches the end of the authority unhindered', (world) => {
  const loop = loopOf(world)
  return driveUnhindered(loop, { stopCm: carefulStopCm(loop) })
})

Then('the simulated train can move off', (world) => reachSpeed(loopOf(world), 5))

Then('the simulated train cannot be moved', (world) => expectImmobile(loopOf(world)))

When('the driver stops the simulated train', (world) => {
  const loop = loopOf(world)
  loop.driver = BRAKING
  return awaitStandstill(loop)
})

When('the driver selects and confirms {word}', (world, mode: Mode) => select(world, mode))

Then('the simulated train is in {word}', (world, mode: Mode) => expectMode(world, mode))

/** The display is read for as long as the VOBC may take to answer. */
async function expectNever(world: World, expected: string, isWrong: (mode: string) => boolean): Promise<void> {
  const wrong = await world.poll(async () => {
    const display = await world.call(READ_DISPLAY, {})
    return isWrong(display.mode) && display
  }, answerMs(world))
  check(!wrong, { expected, observed: `${wrong?.mode} at ${wrong?.level} level` })
}

Then('the simulated train stays in {word}', (world, mode: Mode) =>
  expectNever(world, `the train to stay in ${mode}`, (shown) => shown !== mode),
)

When('the driver asks for RM under way', (world) => askUnderWay(world, 'RM'))

Then('the simulated train is not in RM while it moves', (world) =>
  expectNever(world, 'no change to RM under way', (shown) => shown === 'RM' && loopOf(world).now.speedCmPerS !== 0),
)
