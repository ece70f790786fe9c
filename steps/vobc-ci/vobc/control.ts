import { DRIVE_TRAIN, READ_DISPLAY } from '../../../support/interfaces/gal/operations/onboard'
import { READ_FORWARD_TRACTION } from '../../../support/interfaces/vobc-ci/operations/vobc'
import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import {
  allOf,
  doorIs,
  type Expectation,
  expectSoon,
  expectThroughout,
  fieldIs,
  namesDoors,
} from '../../../support/interfaces/vobc-ci/tester/ci/expectations'
import {
  doorIdsOf,
  frontSection,
  openCodeAt,
  platformAt,
  signalAhead,
} from '../../../support/interfaces/vobc-ci/tester/ci/places'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { establishAgain } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { ciOf } from '../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import {
  hasPointBeforeSignal,
  isInCommunicationSection,
  placeWithoutSignal,
} from '../../../support/interfaces/vobc-ci/tester/vobc/staging'
import { leadingEnd, workDoors } from '../../../support/interfaces/vobc-ci/tester/vobc/turnback'
import { limitAt } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { CREEP_CM_PER_S, driveWithoutZc, selectMode } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { placementOf, placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { endAuthority, establishAtCbtc, hasZc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import type { World } from '../../../support/tester/world'
import { ASPECT, DEFAULT_BYTE, NO_ID, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { DOOR_STATE, NO_OPEN_CODE, OPEN_CODE, psdCommand } from '../../../support/interfaces/vobc-ci/messages/doors'
import { CONTROL, SECTION_ID, SIGNAL_ID } from '../../../support/interfaces/vobc-ci/messages/from-vobc'

const DIRECTION = fieldNamed(CONTROL.fields, 'running direction')
const OVERLAP_RELEASE = fieldNamed(CONTROL.fields, 'overlap release')

const pointsKnown = (): { known?: boolean } => ({})

async function standAtDoors(world: World, sides: number, shortM = 0): Promise<void> {
  const mark = Placement.at(world, 'platform')
  const placement = mark.movedTo(mark.frontCm - mark.sign * shortM * 100)
  if (
    doorIdsOf(platformAt(placement)).length < sides ||
    !isInCommunicationSection(placement, placement.pointCm('maxFront'))
  )
    notRun(`the place "platform" is not in a CI communication section with doors on ${sides} side(s)`)
  const isMoved = placementOf(world).frontCm === mark.frontCm && shortM > 0
  if ((await placeTrain(world, placement)).linkEnded && isMoved)
    notRun('the VOBC begins its link anew when the train is placed, which ends what it sent on the mark')
}

Given('the train stands on the mark at platform doors', function (this: World) {
  return standAtDoors(this, 1)
})

Given('the train stands on the mark between platform doors', function (this: World) {
  return standAtDoors(this, 2)
})

Given('the train stands {int} m short of the mark at platform doors', function (this: World, shortM: number) {
  return standAtDoors(this, 1, shortM)
})

Given('the train stands away from platform doors', function (this: World) {
  if (doorIdsOf(platformAt(placementOf(this))).length > 0) notRun('the place "start" of the profile has platform doors')
})

Given('the train stands in a CI communication section, facing the other way', async function (this: World) {
  const fitting = (['turnback', 'platform', 'start'] as const)
    .filter((name) => this.train.places[name])
    .map((name) => Placement.at(this, name).reversed())
    .filter((each) => isInCommunicationSection(each, each.pointCm('maxFront')))
  const placement =
    fitting.find((each) => each.signalId && !hasPointBeforeSignal(each)) ??
    fitting.find(({ signalId }) => signalId) ??
    fitting[0]
  await placeTrain(this, placement ?? notRun('at no place of the profile is the rear in a CI communication section'))
})

Given('the profile has a signal ahead of the train for the CI', function (this: World) {
  return void signalAhead(placementOf(this))
})

Given('the VOBC is at intermittent level, where the CI gives it the aspects', async function (this: World) {
  await selectMode(this, { level: 'intermittent', mode: 'CM' })
  const isThere = async (): Promise<boolean> => (await this.call(READ_DISPLAY, {})).level === 'intermittent'
  if (!(await this.poll(isThere, this.profile.responseTimeMs)))
    inconclusive(`the VOBC did not take intermittent level within ${this.profile.responseTimeMs} ms`)
  // What it sent at another level, or before it knew the aspect, is not judged.
  ;(await leadingEnd(this)).sinceMs = this.clock.nowMs()
})

Given('a ZC keeps the VOBC at CBTC level beside its CI link', async function (this: World) {
  if (!hasZc(this)) notRun('the profile has no vobc-zc link')
  await establishAtCbtc(this)
  const zc = await zcOf(this)
  // The authority gives the state of every point on the way to the signal.
  endAuthority(zc, limitAt(zc.train, zc.train.signalsAhead[0]))
  this.once(pointsKnown).known = true
})

Given('the CI shows the VOBC a {word} aspect', async function (this: World, aspect: keyof typeof ASPECT | 'default') {
  ;(await ciOf(this)).aspect = aspect === 'default' ? DEFAULT_BYTE : ASPECT[aspect]
})

Then("the control message gives the direction, section and signal of the train's place", async function (this: World) {
  const { ci, placement } = await leadingEnd(this)
  const place = [fieldIs(DIRECTION, placement.directionCode), fieldIs(SECTION_ID, frontSection(placement))]
  const mayEndAtPoint = hasPointBeforeSignal(placement) && !this.once(pointsKnown).known
  // Where the profile has no signal ahead, the VOBC may know one beyond the piece of line.
  const signal: Expectation = (values) =>
    !placement.signalId || (mayEndAtPoint && values.signalId === NO_ID)
      ? undefined
      : fieldIs(SIGNAL_ID, placement.signalId)(values)
  await expectSoon(ci.peer, allOf([...place, signal]))
})

Then("the control message names the doors of the train's place, and no others", async function (this: World) {
  const { ci, placement } = await leadingEnd(this)
  await expectSoon(ci.peer, namesDoors(doorIdsOf(platformAt(placement))))
})

When(
  'the driver {word} the doors of platform side {int}',
  async function (this: World, verb: 'opens' | 'closes', side: number) {
    await workDoors(this, side, verb === 'opens' ? 'open' : 'closed')
  },
)

/** "open, close" names each side in turn; a side that is left out has the default. */
function commandsAre(placement: Placement, words: string): Expectation {
  const commands = words.split(', ').map((word) => valueNamed(psdCommand(1), word))
  return allOf(
    doorIdsOf(platformAt(placement)).map((id, side) => doorIs(id, 'command', commands[side] ?? DEFAULT_BYTE)),
  )
}

Then('the VOBC sends the CI the door commands {string}', async function (this: World, words: string) {
  const { ci, placement } = await leadingEnd(this)
  await expectSoon(ci.peer, commandsAre(placement, words))
})

Then('the VOBC goes on sending the CI the door commands {string}', async function (this: World, words: string) {
  const { ci, placement } = await leadingEnd(this)
  await expectThroughout(ci.peer, commandsAre(placement, words), ci.peer.answerMs)
})

Then('the VOBC has sent the CI only default door commands, and goes on so', async function (this: World) {
  const { ci, placement, sinceMs } = await leadingEnd(this)
  await expectThroughout(ci.peer, noDoorCommand, ci.peer.answerMs, sinceMs)
  await expectThroughout(ci.peer, commandsAre(placement, 'default'), 0)
})

const noDoorCommand = allOf([fieldIs(psdCommand(1), DEFAULT_BYTE), fieldIs(psdCommand(2), DEFAULT_BYTE)])

Then('the VOBC sends the CI {word} open code', async function (this: World, which: 'its' | 'no') {
  const { ci, placement } = await leadingEnd(this)
  await expectSoon(ci.peer, fieldIs(OPEN_CODE, which === 'its' ? openCodeAt(this, placement) : NO_OPEN_CODE))
})

When(
  'the CI reports platform side {int} {word}',
  async function (this: World, side: number, state: keyof typeof DOOR_STATE) {
    const { ci, placement } = await leadingEnd(this)
    ci.doorStates.set(required(doorIdsOf(platformAt(placement))[side - 1], `side ${side}`), DOOR_STATE[state])
  },
)

When('the CI reports a door of another platform open for two cycles', async function (this: World) {
  const { ci, placement } = await leadingEnd(this)
  const { peer } = ci
  const own = doorIdsOf(platformAt(placement))
  const doors = (this.profile.line?.tracks ?? []).flatMap(({ platforms }) => platforms.flatMap(doorIdsOf))
  const otherId = doors.find((id) => !own.includes(id)) ?? notRun('the profile has no second platform with a "psd"')
  const slot = peer.sent.at(-1)?.messages[0]?.values?.psd2Id === own[0] ? 'psd2' : 'psd1'
  const stranger = { [`${slot}Id`]: otherId, [`${slot}State`]: DOOR_STATE.open }
  // Cycles of the slower end, or a VOBC that takes only its newest packet might see none.
  const untilMs = this.clock.nowMs() + 2 * Math.max(peer.periodMs, peer.link.periodMs)
  peer.tamper = ({ header, messages }) => ({
    header,
    messages: messages.map((each) =>
      this.clock.nowMs() <= untilMs ? { ...each, values: { ...each.values, ...stranger } } : each,
    ),
  })
})

When('the link with the CI is lost and set up again', async function (this: World) {
  const end = await leadingEnd(this)
  const { peer } = end.ci
  peer.tamper = () => undefined
  await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
  peer.tamper = undefined
  const problem = await end.ci.establish()
  if (problem) inconclusive(`no new link: ${problem}`)
  end.sinceMs = this.clock.nowMs()
})

When('the train creeps {int} m along the platform', async function (this: World, distanceM: number) {
  await driveWithoutZc(this, CREEP_CM_PER_S)
  await this.sleep((distanceM * 100_000) / CREEP_CM_PER_S)
  await this.call(DRIVE_TRAIN, { speedCmPerS: 0 })
})

Then('the VOBC allows the CI to release the overlap', async function (this: World) {
  if (signalAhead(placementOf(this)).overlapCm === undefined)
    notRun('the signal at the platform has no overlap in the profile')
  await expectSoon((await ciOf(this)).peer, fieldIs(OVERLAP_RELEASE, YES_NO.yes))
})

Then('the VOBC has not allowed the CI to release the overlap, and goes on so', async function (this: World) {
  const { ci, sinceMs } = await leadingEnd(this)
  await expectThroughout(ci.peer, fieldIs(OVERLAP_RELEASE, YES_NO.no), ci.peer.answerMs, sinceMs)
})

Then('the VOBC no longer allows the CI to release the overlap', async function (this: World) {
  await expectSoon((await ciOf(this)).peer, fieldIs(OVERLAP_RELEASE, YES_NO.no))
})

async function allowsTractionSoon(world: World): Promise<boolean | undefined> {
  const { answerMs } = (await ciOf(world)).peer
  return world.poll(async () => (await world.call(READ_FORWARD_TRACTION, {})).allowed, answerMs)
}

Given('the ATP allows forward traction towards the open signal', async function (this: World) {
  if (!(await allowsTractionSoon(this)))
    inconclusive(
      `the ATP allowed no traction within ${(await ciOf(this)).peer.answerMs} ms, even before the overlap was given up`,
    )
})

Then('the ATP forbids forward traction towards the released overlap', async function (this: World) {
  const expected = 'no forward traction until the signal is confirmed open'
  check(!(await allowsTractionSoon(this)), { expected, observed: 'traction is allowed' })
})

// A VOBC may end the link over such a status, and its command with it.
Then('the VOBC does not end its open command while that link lasts', async function (this: World) {
  const { ci, placement } = await leadingEnd(this)
  const opens = commandsAre(placement, 'open')
  const ended = (frame: GalFrame): unknown => ci.showsLinkUp(frame) && opens(findMessage(frame, CONTROL) ?? {})
  const frame = await ci.peer.next(ended, ci.peer.answerMs + ci.peer.allowanceMs)
  check(!frame, { expected: 'the open command until its own door is reported open', observed: 'it ended', frame })
  if (!(await ci.peer.next(() => true, ci.callMs))) inconclusive(`the VOBC sent nothing more within ${ci.callMs} ms`)
})

// Table 39 has the default aspect only for a train that names no signal.
Then('the VOBC keeps a link with the CI where no signal is ahead', async function (this: World) {
  await placeTrain(this, placeWithoutSignal(this))
  const problem = await establishAgain(this)
  check(!problem, { expected: 'a link on which the status has the default aspect', observed: problem ?? '' })
  const named = (await ciOf(this)).peer.received.map((frame) => findMessage(frame, CONTROL)).findLast(Boolean)
  if (named?.signalId !== NO_ID) notRun("the VOBC names a signal beyond the profile's track")
})
