import { Given, Then, When } from '../../support/campaign/vocabulary'
import { Course } from '../../support/tester/onboard-atp/course'
import { checkShortOf, holdFullTraction, isStanding, requireTested } from '../../support/tester/onboard-atp/runs'
import {
  answerMs,
  authorise,
  awaitAuthority,
  loopOf,
  noteNextPacket,
  requireUnbraked,
} from '../../support/tester/onboard-atp/staging'
import { standInCm } from '../../support/tester/onboard-atp/standing'
import { type Station, stationOf, stationOn } from '../../support/tester/onboard-atp/station'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import { ciOf } from '../../support/tester/vobc-ci/played-ci'
import { zcOf } from '../../support/tester/vobc-zc/played-zc'
import type { World } from '../../support/tester/world'
import { BUTTON, PSD_STATE } from '../../support/wire/vobc-zc/from-zc'

async function standAt(world: World, where: (station: Station, course: Course) => number): Promise<void> {
  const course = new Course(world)
  await standInCm(world, course, where(stationOn(course), course))
}

Given('the simulated train stands on the stopping mark', (world) => standAt(world, ({ markCm }) => markCm))

Given('the simulated train stands {int} m before the stopping mark', (world, distanceM: number) =>
  standAt(world, ({ markCm }) => markCm - 100 * distanceM),
)

Given('the simulated train stands {int} m before the platform', (world, distanceM: number) =>
  standAt(world, ({ entryCm }) => entryCm - 100 * distanceM),
)

Given('the simulated train stands just {word} the stopping window', (world, where: string) =>
  standAt(world, ({ markCm }, { data }) => {
    const offCm = data.stoppingWindowCm + world.train.uncertaintyCm + 10
    return markCm + (where === 'beyond' ? offCm : -offCm)
  }),
)

Given('the starting signal is closed to the simulated train', async (world) => {
  const loop = loopOf(world)
  const [signal] = loop.course.signalsFrom(stationOf(world).markCm)
  if (!signal || signal.atCm > stationOf(world).exitCm) notRun('the platform has no starting signal')
  await (signal.overlapCm
    ? authorise(loop, signal.atCm + signal.overlapCm, signal.atCm)
    : authorise(loop, signal.atCm - 1))
  await awaitAuthority(world)
})

Given('the authority lets only half of the simulated train leave the platform', async (world) => {
  const loop = loopOf(world)
  await authorise(loop, stationOf(world).exitCm + loop.course.trainLengthCm / 2)
  await awaitAuthority(world)
})

When('the ZC clears the way out of the platform', async (world) => {
  const loop = loopOf(world)
  Object.assign((await zcOf(world)).plan, { psdState: undefined, esbState: undefined })
  await authorise(loop, loop.course.reachCm(loop.now.frontCm))
  await awaitAuthority(world)
})

Given('the ZC tells the simulated train of {}', async (world, hazard: string) => {
  const { plan } = await zcOf(world)
  const equipment = hazard === 'open platform doors' ? 'psd' : 'esb'
  if (!stationOf(world).platform[equipment]) notRun(`the platform has no "${equipment}"`)
  requireUnbraked(loopOf(world))
  Object.assign(plan, equipment === 'psd' ? { psdState: PSD_STATE.notClosed } : { esbState: BUTTON.pressed })
  await noteNextPacket(loopOf(world))
  if (isStanding(loopOf(world).now)) await awaitAuthority(world)
})

Then('full traction does not take the simulated train into the platform', async (world) => {
  const loop = loopOf(world)
  const { entryCm } = stationOf(world)
  requireUnbraked(loop)
  await holdFullTraction(loop, entryCm)
  await loop.until(isStanding, answerMs(world))
  checkShortOf(loop, entryCm, 'the platform')
  if (loop.trace.every(isStanding)) return world.observe('The VOBC did not let the train start.')
  requireTested(loop, 0)
})

Then('the VOBC has not applied the emergency brake to the standing train', async (world) => {
  const braked = await loopOf(world).until(({ outputs }) => outputs.emergencyBrake, answerMs(world))
  check(!braked, { expected: 'no emergency brake', observed: 'the emergency brake' })
})

Given('the CI serves the simulated train', async (world) => {
  if (!world.profile.links['vobc-ci']) notRun('the profile has no "vobc-ci" link, which carries the door commands')
  if (!stationOf(world).platform.psd) notRun('the platform has no "psd"')
  const problem = await (await ciOf(world)).establish()
  if (problem) inconclusive(`no working link with the CI: ${problem}`)
})
