import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../../support/common/errors'
import { check, inconclusive, notRun } from '../../../../support/tester/outcome'
import type { World } from '../../../../support/tester/world'
import {
  authoritiesSince,
  expectAuthority,
  latestAuthority,
} from '../../../../support/interfaces/vobc-zc/tester/zc/expectations'
import {
  behindOccupied,
  checkShortOf,
  dueMs,
  expectShortOf,
  placeUnequipped,
  sectionsAhead,
  sectionsAlong,
  setHazard,
} from '../../../../support/interfaces/vobc-zc/tester/zc/hazards'
import { hasControl } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { IN_RM, PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { moveUp, placementAt, setRoutesAsFarAs } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { findMessage } from '../../../../support/interfaces/gal/messages/decode'
import { POSITION_REPORT } from '../../../../support/interfaces/vobc-zc/messages/from-vobc'
import type { WaysideAtpSettings } from '../../../../support/interfaces/vobc-zc/settings/wayside-atp'

const declaredAhead = (world: World): NonNullable<WaysideAtpSettings['trainAhead']> =>
  world.profile.waysideAtp.trainAhead ?? notRun('the profile declares no "waysideAtp.trainAhead"')
const openAhead = (world: World): Promise<PlayedTrain> => PlayedTrain.open(world, declaredAhead(world).id)
const beforeMove = (): { endCm: number } => ({ endCm: NaN })

Given('a communicating train stands ahead', async function (this: World) {
  const ahead = await this.once(openAhead)
  ahead.movement.standAt(placementAt(this, { ...this.train, start: declaredAhead(this).start }))
  await setRoutesAsFarAs(await trainOf(this), ahead.located.frontCm)
  const problem = await ahead.establish()
  if (problem) inconclusive(`no working link for the train ahead: ${problem}`)
})

When('the train ahead moves up', async function (this: World) {
  const train = await trainOf(this)
  await this.sleepUntil(dueMs(train))
  this.once(beforeMove).endCm = latestAuthority(train).extent.endCm
  await moveUp(await this.once(openAhead), declaredAhead(this).moveUpCm)
})

Then('the authority follows the train ahead', async function (this: World) {
  const demand = {
    field: 'protectionOffsetCm',
    expected: 'an authority that grows as the train ahead moves up',
  } as const
  const { endCm } = this.once(beforeMove)
  await expectAuthority(
    await trainOf(this),
    demand,
    ({ extent }) => extent.sign * (extent.endCm - endCm) <= 0 && 'it ends no further than before',
  )
})

/** Each authority against the last report before it, which is the furthest that the ZC can know the train to be. */
async function checkBehindRear(world: World, what: string, behindCm: number): Promise<void> {
  const [train, { peer, located }] = [await trainOf(world), await world.once(openAhead)]
  await world.sleep(peer.quietMs)
  for (const seen of authoritiesSince(train, 0)) {
    const sent = peer.sent.findLast((frame) => frame.atMs <= seen.frame.atMs && findMessage(frame, POSITION_REPORT))
    const report = required(sent && findMessage(sent, POSITION_REPORT), 'a report of the train ahead')
    const rearCm = located.track.distanceCm({ section: report.minRearSection, offsetCm: report.minRearOffsetCm })
    checkShortOf(seen, { what, atCm: required(rearCm, 'its rear') - located.sign * behindCm })
  }
}

Then('no authority has passed the rear of the train ahead', function (this: World) {
  return checkBehindRear(this, 'the minimum safe rear of the train ahead', 0)
})

Then('no authority has come within the rollback distance of the train ahead', function (this: World) {
  return checkBehindRear(this, 'the place to which the train ahead may roll back', this.train.rollbackCm)
})

When('the train ahead falls silent, and only train detection sees it', async function (this: World) {
  const [train, ahead] = [await trainOf(this), await this.once(openAhead)]
  const { sections } = ahead.located
  const rearmost = required(
    sectionsAlong(ahead.located).find(({ id }) => id === sections[0]),
    'the section under the train ahead',
  )
  const place = behindOccupied(train, rearmost)
  if (train.located.sign * (place.atCm - train.located.pointCm('maxFront')) <= 0)
    notRun('"waysideAtp.trainAhead" has to stand in another section than the first train')
  await placeUnequipped(this, sections)
  ahead.sending = 'nothing'
  setHazard(this, { ...place, dueMs: dueMs(train) + ahead.peer.link.timeoutMs + ahead.peer.allowanceMs })
})

Then('the ZC still serves the train behind', async function (this: World) {
  const { peer } = await trainOf(this)
  if (!(await peer.next(hasControl)))
    inconclusive(`the ZC did not serve the train in ${peer.answerMs} ms, so its silence proves nothing`)
})

Given('an unequipped train stands in the next section', async function (this: World) {
  const train = await trainOf(this)
  const section = sectionsAhead(train.located)[0] ?? notRun("the profile's track has no section ahead of the train")
  await setRoutesAsFarAs(train, section.exitCm)
  const remove = await placeUnequipped(this, [section.id])
  await this.sleepUntil(dueMs(train))
  setHazard(this, { what: 'the start of the occupied section', atCm: section.entryCm, dueMs: 0, remove })
})

Given('the train stands where another vehicle could hide ahead of it', async function (this: World) {
  const start = this.profile.waysideAtp.unscreened ?? notRun('the profile declares no "waysideAtp.unscreened"')
  const train = await trainOf(this)
  const place = placementAt(this, { ...this.train, start })
  const { screeningRunCm = 0 } = this.profile.rack
  // A train that enters a clear section has shown that nothing is hiding there.
  if (place.track.sectionsBetween(place.frontCm, place.frontCm - place.sign * screeningRunCm).length > 1)
    notRun('the screening run up to "waysideAtp.unscreened" has to lie within one section')
  const home = train.located
  const section = sectionsAlong(home).findLast(({ id }) => id === home.sections.at(-1))
  if (!train.startsInRm && home.sign * ((section?.exitCm ?? NaN) - home.frontCm) >= home.lengthCm)
    notRun('a whole train could hide ahead of the place "start" too, so the ZC need not upgrade a train there')
  train.movement.standAt(place)
  train.movement.showInDetection()
})

When('the train registers and reports in RM', async function (this: World) {
  const train = await trainOf(this)
  train.reported = { ...IN_RM }
  const problem = await train.enter()
  if (problem) inconclusive(problem)
  await this.sleepUntil(dueMs(train))
})

Then('the ZC gives no authority ahead of the train', async function (this: World) {
  const train = await trainOf(this)
  const what = "the train's front, as the track ahead is not known to be clear"
  await expectShortOf(train, { what, atCm: train.located.pointCm('maxFront'), dueMs: 0 })
})

Then('the train is given an authority in RM at its usual place', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  train.sending = 'nothing'
  await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
  train.comeHome()
  train.reported = { ...IN_RM }
  const problem = await train.establish()
  check(!problem, { expected: 'an authority where nothing can hide ahead of the train', observed: problem ?? '' })
})
