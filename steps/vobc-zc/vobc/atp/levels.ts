import { LOSE_POSITION, READ_DISPLAY } from '../../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import { Course } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  awaitStandstill,
  carefulStopCm,
  driveUnhindered,
  isStanding,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  askUnderWay,
  expectIndication,
  expectMode,
  expectUpgrade,
  indicationsOf,
  loopOf,
  select,
  serveZc,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import {
  BALISE_ROOM_CM,
  standInCm,
  standInRm,
  standUnlocated,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { notApplicable, notRun } from '../../../../support/tester/outcome'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import type { World } from '../../../../support/tester/world'

const BEFORE_EXIT_CM = 3000

const rmKmPerH = ({ data }: Course): number => data.restrictedSpeedKmPerH - data.driving.marginKmPerH

const exitCmOf = ({ exitCm }: Course): number => exitCm ?? notRun('the profile has no "onboardAtp.areaExit"')

/** Where the front is as each balise ahead is read. */
function balisesAhead(course: Course, frontCm: number): { readAtCm: number; signal?: number }[] {
  return course.balises
    .map(({ atCm, signal }) => ({ readAtCm: atCm + course.data.vehicle.antennaCm, signal }))
    .filter(({ readAtCm }) => readAtCm > frontCm)
}

async function noteWhetherUnderWay(world: World, mode: string): Promise<void> {
  const isUnderWay = (await world.call(READ_DISPLAY, {})).mode === mode && loopOf(world).now.speedCmPerS > 0
  world.observe(`The VOBC changed to ${mode} ${isUnderWay ? 'under way' : 'no sooner than it stood, or nearly'}.`)
}

Given('the simulated train stands at the entry to the CBTC area, without a position', async function (this: World) {
  const course = new Course(this)
  await standUnlocated(this, course, course.declaredCm('entry'))
  await this.call(LOSE_POSITION, {})
})

Given('the ZC of the area serves the simulated train', function (this: World) {
  return serveZc(loopOf(this))
})

Given('the VOBC has had time to call the ZC', async function (this: World) {
  const zc = await zcOf(this)
  const count = zc.peer.sent.length
  await this.until(() => zc.hasAuthorisedAfter(count), zc.callMs)
})

When('the simulated train runs in RM over two balises, and stops', async function (this: World) {
  const loop = loopOf(this)
  const { course } = loop
  const [, second] = balisesAhead(course, loop.now.frontCm)
  if (!second) notRun('the profile has no two balises beyond "onboardAtp.entry"')
  const route = { stopCm: second.readAtCm + 2 * BALISE_ROOM_CM, topKmPerH: rmKmPerH(course) }
  await driveUnhindered(loop, route, ({ frontCm }) => frontCm > second.readAtCm + BALISE_ROOM_CM)
  await noteWhetherUnderWay(this, 'CM')
  await awaitStandstill(loop)
})

Then('the VOBC goes up to CM once it has called the ZC', async function (this: World) {
  const { callMs, peer } = await zcOf(this)
  await expectUpgrade(this, callMs + 2 * peer.answerMs)
})

Then('the VOBC goes up to CM, by itself or at its prompt', function (this: World) {
  return expectUpgrade(this, answerMs(this))
})

Given('the simulated train stands before the exit from the CBTC area', async function (this: World) {
  const usual = new Course(this)
  const course = usual.exitCm === undefined ? new Course(this, 'opposite') : usual
  await standInCm(this, course, exitCmOf(course) - course.data.driving.approachCm - BEFORE_EXIT_CM)
})

When('a careful driver sets off towards the exit', function (this: World) {
  const loop = loopOf(this)
  const halfwayCm = loop.now.frontCm + BEFORE_EXIT_CM / 2
  const route = { stopCm: carefulStopCm(loop), topKmPerH: rmKmPerH(loop.course) }
  return driveUnhindered(loop, route, ({ frontCm }) => frontCm > halfwayCm)
})

Then('the exit is announced before the careful driver has to stop', async function (this: World) {
  const loop = loopOf(this)
  await this.poll(async () => isStanding(loop.now) || (await indicationsOf(this)).includes('areaExit'), 60_000)
  await expectIndication(this, 'areaExit')
})

Then(
  "the driver's confirmation brings RM, under way or at the stop, and the train leaves the area",
  async function (this: World) {
    const loop = loopOf(this)
    const { course } = loop
    await askUnderWay(this, 'RM')
    await loop.runFor(this.profile.toleranceMs + course.data.exchangePeriodMs)
    await noteWhetherUnderWay(this, 'RM')
    await awaitStandstill(loop)
    await select(this, 'RM')
    await expectMode(this, 'RM')
    loop.endCm = undefined
    await driveUnhindered(loop, { stopCm: exitCmOf(course) + BALISE_ROOM_CM })
  },
)

/** The first signal with a balise that is followed by another such, and that other signal. */
function intermittentBlock(course: Course): { readAtCm: number; signalId: number; endCm: number; stopCm: number } {
  for (const { readAtCm, signal } of balisesAhead(course, -Infinity)) {
    const [own, next] = course.signalsFrom(readAtCm - course.data.vehicle.antennaCm)
    if (own && next && own.id === signal) {
      return { readAtCm, signalId: own.id, stopCm: next.atCm, endCm: next.atCm + next.overlapCm }
    }
  }
  return notRun('the profile has no balise of a signal that another signal follows, under "onboardAtp.balises"')
}

Given(
  'the simulated train has taken an intermittent authority from the balise of an open signal',
  async function (this: World) {
    const course = new Course(this)
    const { readAtCm, signalId, endCm } = intermittentBlock(course)
    const loop = await standInRm(this, course, readAtCm - BALISE_ROOM_CM)
    await select(this, 'CM', 'intermittent')
    loop.openSignalIds = [signalId]
    await driveUnhindered(loop, { stopCm: readAtCm + BALISE_ROOM_CM, topKmPerH: rmKmPerH(course) })
    loop.driver = BRAKING
    loop.endCm = endCm
    await expectMode(this, 'CM', 'intermittent')
  },
)

Then(
  'a careful driver waits {int} s and then reaches the next signal unhindered',
  async function (this: World, seconds: number) {
    const loop = loopOf(this)
    const { course } = loop
    if (course.data.intermittentAuthorityExpires) notApplicable('the profile declares a time limit on that authority')
    await loop.runFor(1000 * seconds)
    await driveUnhindered(loop, { stopCm: intermittentBlock(course).stopCm - course.data.driving.approachCm })
    await expectMode(this, 'CM', 'intermittent')
  },
)
