import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { ControlError } from '../../../../support/bench/control/client'
import { LOSE_POSITION, READ_DISPLAY } from '../../../../support/interfaces/gal/operations/onboard'
import { type PlayedZc, zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { letAuthorityArrive } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { inconclusive, notRun, type Role, type World } from '../../../../support/vocabulary'

/** Standing the simulated train, and its levels and modes. */

const rmKmPerH = ({ data }: atp.Course): number => data.restrictedSpeedKmPerH - data.driving.marginKmPerH

defineParameterType({ name: 'atpMode', regexp: /RM|CM|AM/, useForSnippets: false })

Given(
  'the simulated train starts in {atpMode} at {distance}',
  async function (this: World, mode: atp.Mode, frontCm: number) {
    await (mode === 'RM' ? atp.standInRm : atp.standInCm)(this, frontCm)
  },
)

Given(
  'the simulated train starts in CM with an authority from {distance} to {distance}',
  async function (this: World, frontCm: number, endCm: number) {
    await atp.standInCm(this, frontCm, endCm)
  },
)

Given('the simulated train starts without a position, at the entry to the CBTC area', async function (this: World) {
  await atp.couple(this, atp.courseOf(this).declaredCm('entry'))
  await this.call(LOSE_POSITION, {})
})

Given(
  'the simulated train has taken an intermittent authority from the balise of an open signal',
  async function (this: World) {
    const course = atp.courseOf(this)
    const { readAtCm, signalId, endCm } = course.intermittentBlock
    const loop = await atp.standInRm(this, readAtCm - atp.BALISE_ROOM_CM)
    await atp.select(this, 'CM', 'intermittent')
    loop.openSignalIds = [signalId]
    await atp.driveUnhindered(loop, { stopCm: readAtCm + atp.BALISE_ROOM_CM, topKmPerH: rmKmPerH(course) })
    loop.driver = atp.BRAKING
    loop.endCm = endCm
    await atp.expectMode(this, 'CM', 'intermittent')
  },
)

When('the driver selects and confirms {atpMode}', function (this: World, mode: atp.Mode) {
  return atp.select(this, mode)
})

/** A bench may refuse what the VOBC does not offer under way. */
When('the driver asks for RM under way', function (this: World) {
  return atp.select(this, 'RM').catch((error: unknown) => {
    if (!(error instanceof ControlError)) throw error
    this.observe('The bench did not take the request for RM under way.')
  })
})

Then('the simulated train is in {atpMode}', function (this: World, mode: atp.Mode) {
  return atp.expectMode(this, mode)
})

Then('the VOBC goes up to CM{within}, by itself or at its prompt', function (this: World, withinMs?: number) {
  return atp.expectUpgrade(this, withinMs ?? atp.loopOf(this).answerMs)
})

Given('the ZC of the area serves the simulated train', async function (this: World) {
  await atp.serveZc(atp.loopOf(this))
})

Given('the VOBC has had time to call {played}', async function (this: World, role: Role) {
  const zc = (await role.played(this)) as PlayedZc
  if (!(await zc.nextAuthority(zc.callMs))) this.observe(`The VOBC did not call the ${role.name} by then.`)
})

When('the ZC comes within reach of the simulated train', async function (this: World) {
  const zc = await zcOf(this)
  zc.peer.tamper = undefined
  const withinMs = await atp.serveZc(atp.loopOf(this))
  if (!(await zc.nextAuthority(withinMs)))
    inconclusive(`the VOBC did not register and report a position within ${withinMs} ms`)
  await letAuthorityArrive(zc)
})

When('the simulated train runs in RM over two balises, and stops', async function (this: World) {
  const loop = atp.loopOf(this)
  const [, second] = loop.course.balisesAhead(loop.now.frontCm)
  if (!second) notRun('the profile has no two balises beyond "onboardAtp.entry"')
  const route = { stopCm: second.readAtCm + 2 * atp.BALISE_ROOM_CM, topKmPerH: rmKmPerH(loop.course) }
  await atp.driveUnhindered(loop, route, ({ frontCm }) => frontCm > second.readAtCm + atp.BALISE_ROOM_CM)
  this.observe(`Just past the second balise the VOBC was in ${(await this.call(READ_DISPLAY, {})).mode}.`)
  await atp.awaitStandstill(loop)
  this.noteCause()
})
