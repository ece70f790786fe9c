import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { LOSE_POSITION, READ_DISPLAY } from '../../../../support/interfaces/gal/operations/onboard'
import type { Course } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import { awaitStandstill, driveUnhindered } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import * as staging from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import {
  BALISE_ROOM_CM,
  coupleInRm,
  standInCm,
  standInRm,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { type PlayedZc, zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { letAuthorityArrive } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { inconclusive, notRun, type Role, type World } from '../../../../support/vocabulary'

/** Standing the simulated train, and its levels and modes. */

const { courseOf, expectMode, loopOf, select, serveZc } = staging

const rmKmPerH = ({ data }: Course): number => data.restrictedSpeedKmPerH - data.driving.marginKmPerH

defineParameterType({ name: 'atpMode', regexp: /RM|CM|AM/, useForSnippets: false })

Given(
  'the simulated train starts in {atpMode} at {distance}',
  async function (this: World, mode: staging.Mode, frontCm: number) {
    await (mode === 'RM' ? standInRm : standInCm)(this, courseOf(this), frontCm)
  },
)

Given(
  'the simulated train starts in CM with an authority from {distance} to {distance}',
  async function (this: World, frontCm: number, endCm: number) {
    await standInCm(this, courseOf(this), frontCm, endCm)
  },
)

Given('the simulated train starts without a position, at the entry to the CBTC area', async function (this: World) {
  await coupleInRm(this, courseOf(this), courseOf(this).declaredCm('entry'))
  await this.call(LOSE_POSITION, {})
})

Given(
  'the simulated train has taken an intermittent authority from the balise of an open signal',
  async function (this: World) {
    const course = courseOf(this)
    const { readAtCm, signalId, endCm } = course.intermittentBlock
    const loop = await standInRm(this, course, readAtCm - BALISE_ROOM_CM)
    await select(this, 'CM', 'intermittent')
    loop.openSignalIds = [signalId]
    await driveUnhindered(loop, { stopCm: readAtCm + BALISE_ROOM_CM, topKmPerH: rmKmPerH(course) })
    loop.driver = BRAKING
    loop.endCm = endCm
    await expectMode(this, 'CM', 'intermittent')
  },
)

When('the driver selects and confirms {atpMode}', function (this: World, mode: staging.Mode) {
  return select(this, mode)
})

When('the driver asks for RM under way', function (this: World) {
  return staging.askUnderWay(this, 'RM')
})

Then('the simulated train is in {atpMode}', function (this: World, mode: staging.Mode) {
  return expectMode(this, mode)
})

Then('the VOBC goes up to CM{within}, by itself or at its prompt', function (this: World, withinMs?: number) {
  return staging.expectUpgrade(this, withinMs ?? staging.answerMs(this))
})

Given('the ZC of the area serves the simulated train', async function (this: World) {
  await serveZc(loopOf(this))
})

Given('the VOBC has had time to call {played}', async function (this: World, role: Role) {
  const zc = (await role.played(this)) as PlayedZc
  const count = zc.peer.sent.length
  if (!(await this.until(() => zc.hasAuthorisedAfter(count), zc.callMs)))
    this.observe(`The VOBC did not call the ${role.name} by then.`)
})

When('the ZC comes within reach of the simulated train', async function (this: World) {
  const zc = await zcOf(this)
  const count = zc.peer.sent.length
  const withinMs = await serveZc(loopOf(this))
  if (!(await this.until(() => zc.hasAuthorisedAfter(count), withinMs)))
    inconclusive(`the VOBC did not register and report a position within ${withinMs} ms`)
  await letAuthorityArrive(zc)
})

When('the simulated train runs in RM over two balises, and stops', async function (this: World) {
  const loop = loopOf(this)
  const [, second] = loop.course.balisesAhead(loop.now.frontCm)
  if (!second) notRun('the profile has no two balises beyond "onboardAtp.entry"')
  const route = { stopCm: second.readAtCm + 2 * BALISE_ROOM_CM, topKmPerH: rmKmPerH(loop.course) }
  await driveUnhindered(loop, route, ({ frontCm }) => frontCm > second.readAtCm + BALISE_ROOM_CM)
  this.observe(`Just past the second balise the VOBC was in ${(await this.call(READ_DISPLAY, {})).mode}.`)
  await awaitStandstill(loop)
})
