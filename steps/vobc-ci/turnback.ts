import { Given, Then, When } from '../../support/campaign/vocabulary'
import { describeLast, expectMessage, holds } from '../../support/tester/ci/packets'
import { platformAt } from '../../support/tester/ci/places'
import type { GalFrame } from '../../support/tester/gal/peer'
import { check, fail, notApplicable, notRun } from '../../support/tester/outcome'
import { Placement } from '../../support/tester/placement'
import { ciOf } from '../../support/tester/vobc-ci/played-ci'
import { isInCommunicationSection } from '../../support/tester/vobc-ci/staging'
import { changeEnds, leadingEnd } from '../../support/tester/vobc-ci/turnback'
import { placementOf, placeTrain } from '../../support/tester/vobc-zc/placing'
import type { World } from '../../support/tester/world'
import { findMessage, summarisePacket } from '../../support/wire/gal/decode'
import { DEREGISTRATION_REPLY } from '../../support/wire/vobc-ci/from-ci'
import { CONTROL, DEREGISTRATION_REQUEST } from '../../support/wire/vobc-ci/from-vobc'

Given('the ends of the train have {word} connections to the CI', (world, kind: 'shared' | 'separate') => {
  const declared = world.train.rearId ? 'separate' : 'shared'
  if (declared !== kind) notApplicable(`the profile declares ${declared} connections`)
})

function checkBothEndsCommunicate(placement: Placement): void {
  if ([placement, placement.reversed()].every((end) => isInCommunicationSection(end, end.pointCm('maxFront')))) return
  notRun('both ends of the train have to stand in CI communication sections')
}

Given('the train stands on a turnback track of the CI', async (world) => {
  const placement = Placement.at(world, 'turnback')
  checkBothEndsCommunicate(placement)
  await placeTrain(world, placement)
})

Given('the train may change ends at these platform doors', (world) => {
  const placement = placementOf(world)
  const platform = platformAt(placement)
  const isTurnback = placement.track.isTurnbackTrack(placement.frontCm - 1, placement.frontCm)
  if (!(platform?.unattendedTurnback || isTurnback) || platformAt(placement.reversed()) !== platform)
    notRun('the place "platform" is none where the whole train may turn back')
  checkBothEndsCommunicate(placement)
})

When('the train changes ends before the CI', changeEnds)

When('the train changes ends, and the CI withholds its reply to the old end', async (world) => {
  ;(await ciOf(world)).withholdsReply = true
  await changeEnds(world)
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

Then('the new end sends the CI control messages', async (world) => {
  ;(await leadingEnd(world)).sinceMs = (await firstOfNewEnd(world)).atMs
})

Then('the control messages go on without a break, and turn to the new direction', async (world) => {
  const { ci, sinceMs } = await leadingEnd(world)
  await firstOfNewEnd(world)
  const isCustom = ({ messages }: GalFrame): boolean => messages.every(({ table }) => table?.custom)
  const frame = ci.peer.receivedSince(sinceMs).find((each) => !ci.showsLinkUp(each) && !isCustom(each))
  const observed = frame && (holds(CONTROL)(frame) ? 'a new connection' : `a ${summarisePacket(frame)}`)
  check(!frame, { expected: 'only control messages, on the same connection', observed: observed ?? '', frame })
})

Then('the old end asks the CI to deregister it', async (world) => {
  await expectMessage((await ciOf(world)).peer, DEREGISTRATION_REQUEST, world.profile.vobc.turnbackTimeMs)
})

When('the CI answers the old end a little before its timeout', async (world) => {
  const old = await ciOf(world)
  const { peer } = old
  await world.sleep(peer.link.timeoutMs - 2 * peer.allowanceMs - peer.periodMs)
  old.send('reply')
})

When('the CI falls silent towards the old end', async (world) => (await ciOf(world)).send('nothing'))

Then('the new end sends control messages only after that reply, or the timeout', async (world) => {
  const { peer } = await ciOf(world)
  const { ci, sinceMs } = await leadingEnd(world)
  const frame = await firstOfNewEnd(world)
  const [first] = ci.peer.received
  world.observe(`The new end first sent a ${summarisePacket(first ?? frame)}.`)
  if (peer.sent.some((sent) => sent.atMs < frame.atMs && holds(DEREGISTRATION_REPLY)(sent))) return
  const earliestMs = peer.link.timeoutMs - peer.allowanceMs
  const what = "the new end's first control message without a reply, after the change of ends began"
  world.checkTiming({ what, earliestMs, observedMs: frame.atMs - sinceMs }, { frame })
  const afterOldMs = Math.round(frame.atMs - (peer.received.findLast(holds(CONTROL))?.atMs ?? sinceMs))
  if (afterOldMs >= earliestMs) return
  const expected = "the timeout between the old end's last control message and the new end's first"
  if (afterOldMs < 0) fail({ expected, observed: 'both ends sent control messages at once', frame })
  world.warn({ expected, observed: `${afterOldMs} ms`, frame, interpretation: 'ci-turnback-wait' })
})
