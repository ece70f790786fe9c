import { Given, Then, When } from '@cucumber/cucumber'
import { describeLast, expectMessage, holds } from '../../../support/interfaces/vobc-ci/tester/ci/packets'
import { platformAt } from '../../../support/interfaces/vobc-ci/tester/ci/places'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { check, fail, notApplicable, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { ciOf } from '../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import { isInCommunicationSection } from '../../../support/interfaces/vobc-ci/tester/vobc/staging'
import { changeEnds, leadingEnd } from '../../../support/interfaces/vobc-ci/tester/vobc/turnback'
import { placementOf, placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import type { World } from '../../../support/tester/world'
import { findMessage, summarisePacket } from '../../../support/interfaces/gal/messages/decode'
import { DEREGISTRATION_REPLY } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { CONTROL, DEREGISTRATION_REQUEST } from '../../../support/interfaces/vobc-ci/messages/from-vobc'

Given('the ends of the train have {word} connections to the CI', function (this: World, kind: 'shared' | 'separate') {
  const declared = this.train.rearId ? 'separate' : 'shared'
  if (declared !== kind) notApplicable(`the profile declares ${declared} connections`)
})

function checkBothEndsCommunicate(placement: Placement): void {
  if ([placement, placement.reversed()].every((end) => isInCommunicationSection(end, end.pointCm('maxFront')))) return
  notRun('both ends of the train have to stand in CI communication sections')
}

Given('the train stands on a turnback track of the CI', async function (this: World) {
  const placement = Placement.at(this, 'turnback')
  checkBothEndsCommunicate(placement)
  await placeTrain(this, placement)
})

Given('the train may change ends at these platform doors', function (this: World) {
  const placement = placementOf(this)
  const platform = platformAt(placement)
  const isTurnback = placement.track.isTurnbackTrack(placement.frontCm - 1, placement.frontCm)
  if (!(platform?.unattendedTurnback || isTurnback) || platformAt(placement.reversed()) !== platform)
    notRun('the place "platform" is none where the whole train may turn back')
  checkBothEndsCommunicate(placement)
})

When('the train changes ends before the CI', function (this: World) {
  return changeEnds(this)
})

When('the train changes ends, and the CI withholds its reply to the old end', async function (this: World) {
  ;(await ciOf(this)).withholdsReply = true
  await changeEnds(this)
})

/** The first control message for the new direction. */
async function firstOfNewEnd(world: World): Promise<GalFrame> {
  const { ci, placement, sinceMs } = await leadingEnd(world)
  const withinMs = world.profile.vobc.turnbackTimeMs + ci.callMs
  const isNew = (frame: GalFrame): boolean =>
    world.train.rearId ? holds(CONTROL)(frame) : findMessage(frame, CONTROL)?.direction === placement.directionCode
  const frame = await ci.peer.next(isNew, withinMs, sinceMs)
  const expected = `control messages for the new direction within ${withinMs} ms`
  return frame ?? fail({ expected, observed: describeLast(ci.peer, sinceMs), frame: ci.peer.received.at(-1) })
}

Then('the new end sends the CI control messages', async function (this: World) {
  ;(await leadingEnd(this)).sinceMs = (await firstOfNewEnd(this)).atMs
})

Then('the control messages go on without a break, and turn to the new direction', async function (this: World) {
  const { ci, sinceMs } = await leadingEnd(this)
  await firstOfNewEnd(this)
  const isCustom = ({ messages }: GalFrame): boolean => messages.every(({ table }) => table?.custom)
  const frame = ci.peer.receivedSince(sinceMs).find((each) => !ci.showsLinkUp(each) && !isCustom(each))
  const observed = frame && (holds(CONTROL)(frame) ? 'a new connection' : `a ${summarisePacket(frame)}`)
  check(!frame, { expected: 'only control messages, on the same connection', observed: observed ?? '', frame })
})

Then('the old end asks the CI to deregister it', async function (this: World) {
  await expectMessage((await ciOf(this)).peer, DEREGISTRATION_REQUEST, this.profile.vobc.turnbackTimeMs)
})

When('the CI answers the old end a little before its timeout', async function (this: World) {
  const old = await ciOf(this)
  const { peer } = old
  await this.sleep(peer.link.timeoutMs - 2 * peer.allowanceMs - peer.periodMs)
  old.send('reply')
})

When('the CI falls silent towards the old end', async function (this: World) {
  return (await ciOf(this)).send('nothing')
})

Then('the new end sends control messages only after that reply, or the timeout', async function (this: World) {
  const { peer } = await ciOf(this)
  const { ci, sinceMs } = await leadingEnd(this)
  const frame = await firstOfNewEnd(this)
  const [first] = ci.peer.received
  this.observe(`The new end first sent a ${summarisePacket(first ?? frame)}.`)
  if (peer.sent.some((sent) => sent.atMs < frame.atMs && holds(DEREGISTRATION_REPLY)(sent))) return
  const earliestMs = peer.link.timeoutMs - peer.allowanceMs
  const what = "the new end's first control message without a reply, after the change of ends began"
  this.checkTiming({ what, earliestMs, observedMs: frame.atMs - sinceMs }, { frame })
  const afterOldMs = Math.round(frame.atMs - (peer.received.findLast(holds(CONTROL))?.atMs ?? sinceMs))
  if (afterOldMs >= earliestMs) return
  const expected = "the timeout between the old end's last control message and the new end's first"
  if (afterOldMs < 0) fail({ expected, observed: 'both ends sent control messages at once', frame })
  this.warn({ expected, observed: `${afterOldMs} ms`, frame, interpretation: 'ci-turnback-wait' })
})
