import { Given, Then, When } from '@cucumber/cucumber'
import { Course } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import {
  checkShortOf,
  holdFullTraction,
  isStanding,
  requireTested,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  authorise,
  awaitAuthority,
  loopOf,
  noteNextPacket,
  requireUnbraked,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { standInCm } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { type Station, stationOf, stationOn } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { check, inconclusive, notRun } from '../../../../support/tester/outcome'
import { ciOf } from '../../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import type { World } from '../../../../support/tester/world'
import { BUTTON, PSD_STATE } from '../../../../support/interfaces/vobc-zc/messages/from-zc'

async function standAt(world: World, where: (station: Station, course: Course) => number): Promise<void> {
  const course = new Course(world)
  await standInCm(world, course, where(stationOn(course), course))
}

Given('the simulated train stands on the stopping mark', function (this: World) {
  return standAt(this, ({ markCm }) => markCm)
})

Given('the simulated train stands {int} m before the stopping mark', function (this: World, distanceM: number) {
  return standAt(this, ({ markCm }) => markCm - 100 * distanceM)
})

Given('the simulated train stands {int} m before the platform', function (this: World, distanceM: number) {
  return standAt(this, ({ entryCm }) => entryCm - 100 * distanceM)
})

Given('the simulated train stands just {word} the stopping window', function (this: World, where: string) {
  return standAt(this, ({ markCm }, { data }) => {
    const offCm = data.stoppingWindowCm + this.train.uncertaintyCm + 10
    return markCm + (where === 'beyond' ? offCm : -offCm)
  })
})

Given('the starting signal is closed to the simulated train', async function (this: World) {
  const loop = loopOf(this)
  const [signal] = loop.course.signalsFrom(stationOf(this).markCm)
  if (!signal || signal.atCm > stationOf(this).exitCm) notRun('the platform has no starting signal')
  await (signal.overlapCm
    ? authorise(loop, signal.atCm + signal.overlapCm, signal.atCm)
    : authorise(loop, signal.atCm - 1))
  await awaitAuthority(this)
})

Given('the authority lets only half of the simulated train leave the platform', async function (this: World) {
  const loop = loopOf(this)
  await authorise(loop, stationOf(this).exitCm + loop.course.trainLengthCm / 2)
  await awaitAuthority(this)
})

When('the ZC clears the way out of the platform', async function (this: World) {
  const loop = loopOf(this)
  Object.assign((await zcOf(this)).plan, { psdState: undefined, esbState: undefined })
  await authorise(loop, loop.course.reachCm(loop.now.frontCm))
  await awaitAuthority(this)
})

Given('the ZC tells the simulated train of {}', async function (this: World, hazard: string) {
  const { plan } = await zcOf(this)
  const equipment = hazard === 'open platform doors' ? 'psd' : 'esb'
  if (!stationOf(this).platform[equipment]) notRun(`the platform has no "${equipment}"`)
  requireUnbraked(loopOf(this))
  Object.assign(plan, equipment === 'psd' ? { psdState: PSD_STATE.notClosed } : { esbState: BUTTON.pressed })
  await noteNextPacket(loopOf(this))
  if (isStanding(loopOf(this).now)) await awaitAuthority(this)
})

Then('full traction does not take the simulated train into the platform', async function (this: World) {
  const loop = loopOf(this)
  const { entryCm } = stationOf(this)
  requireUnbraked(loop)
  await holdFullTraction(loop, entryCm)
  await loop.until(isStanding, answerMs(this))
  checkShortOf(loop, entryCm, 'the platform')
  if (loop.trace.every(isStanding)) return this.observe('The VOBC did not let the train start.')
  requireTested(loop, 0)
})

Then('the VOBC has not applied the emergency brake to the standing train', async function (this: World) {
  const braked = await loopOf(this).until(({ outputs }) => outputs.emergencyBrake, answerMs(this))
  check(!braked, { expected: 'no emergency brake', observed: 'the emergency brake' })
})

Given('the CI serves the simulated train', async function (this: World) {
  if (!this.profile.links['vobc-ci']) notRun('the profile has no "vobc-ci" link, which carries the door commands')
  if (!stationOf(this).platform.psd) notRun('the platform has no "psd"')
  const problem = await (await ciOf(this)).establish()
  if (problem) inconclusive(`no working link with the CI: ${problem}`)
})
