import { Given, Then, When } from '@cucumber/cucumber'
import { isDeepStrictEqual } from 'node:util'
import { required } from '../../../support/common/errors'
import { journeyOf } from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { PlayedTrain, trainOf } from '../../../support/interfaces/vobc-ats/tester/ats/played-train'
import { check, fail, notApplicable, notRun } from '../../../support/tester/outcome'
import { expectCyclic } from '../../../support/interfaces/vobc-ats/tester/vobc/cyclic'
import { latestMessage } from '../../../support/interfaces/vobc-ats/tester/vobc/messages'
import type { World } from '../../../support/tester/world'
import { hex } from '../../../support/common/text'
import { ACTIVE_END, TURNBACK_STATE } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { ATO_COMMAND } from '../../../support/interfaces/vobc-ats/messages/from-ats'

Given('the ATS link supports turnback on {word} connections', function (this: World, kind: 'shared' | 'separate') {
  if (!this.profile.ats.turnback.includes(kind)) notApplicable(`the device has no turnback on ${kind} connections`)
})

When('the played train runs on to the turnback track', async function (this: World) {
  const journey = await journeyOf(this)
  const { train } = journey
  const { track, sign } = train.placement
  const lastCallCm = journey.stations.at(-1)?.exitCm ?? train.placement.frontCm
  const holdsTrain = (maxFrontCm: number): boolean => {
    const rearCm = maxFrontCm - sign * (train.placement.lengthCm + 2 * train.placement.uncertaintyCm)
    return (
      sign * (maxFrontCm - lastCallCm) > 0 &&
      track.isTurnbackTrack(Math.min(rearCm, maxFrontCm), Math.max(rearCm, maxFrontCm))
    )
  }
  const stretch = track.settings.sections
    .map(({ id }) => journey.stretchOf(id))
    .find(({ markCm }) => holdsTrain(markCm))
  await journey.stopAt(stretch ?? notRun('no turnback track beyond the last call holds the whole train'))
  await this.sleep(train.peer.answerMs)
  const command = latestMessage(train.peer, ATO_COMMAND)
  if (command) this.observe(`On the turnback track the ATS sent the turnback command ${hex(command.turnback)}.`)
})

When('the played train changes ends on its one ATS connection', async function (this: World) {
  ;(await trainOf(this)).changeEnds()
})

async function openRearEnd(world: World): Promise<PlayedTrain> {
  const { settings, trip, placement, standstill } = await trainOf(world)
  const rear = await PlayedTrain.open(
    world,
    { ...settings, id: required(settings.rearId, 'the id of the rear end') },
    trip,
    placement.reversed(),
  )
  rear.standstill = standstill
  rear.reported = { activeEnd: ACTIVE_END.inactive, turnbackState: TURNBACK_STATE.AR }
  return rear
}

When('the rear end of the played train calls the ATS in the AR state', async function (this: World) {
  const problem = await (await this.once(openRearEnd)).establish()
  check(!problem, { expected: 'a link with the rear end too', observed: problem ?? '' })
})

Then('the ATS sends both ends the same commands', async function (this: World) {
  const [front, rear] = [(await trainOf(this)).peer, (await this.once(openRearEnd)).peer]
  await this.sleep(rear.answerMs)
  const sinceMs = this.clock.nowMs()
  await Promise.all([expectCyclic(front, ATO_COMMAND), expectCyclic(rear, ATO_COMMAND)])
  await this.sleep(rear.allowanceMs)
  for (const frame of rear.receivedSince(sinceMs).filter(({ atMs }) => atMs < this.clock.nowMs() - rear.allowanceMs)) {
    const command = findMessage(frame, ATO_COMMAND)
    // The two links need not change in the same cycle.
    const others = front
      .receivedSince(frame.atMs - rear.allowanceMs)
      .flatMap((each) => findMessage(each, ATO_COMMAND) ?? [])
    if (!command || others.some((other) => isDeepStrictEqual(other, command))) continue
    const differing = ATO_COMMAND.fields.filter(({ key }) => others[0]?.[key as 'line'] !== command[key as 'line'])
    const observed = `they differ in the ${differing.map(({ name }) => name.en).join(', ')}`
    fail({ expected: 'the same ATO command for both ends', observed, frame })
  }
})

When('the front end of the played train leaves the ATS, and the rear end takes over', async function (this: World) {
  ;(await trainOf(this)).peer.close()
  const rear = await this.once(openRearEnd)
  await rear.peer.nextSent()
  rear.reported = {}
})

Then("the ATS goes on commanding the new front end beyond the old one's timeout", async function (this: World) {
  const { peer } = await this.once(openRearEnd)
  await this.sleep(peer.link.timeoutMs)
  await expectCyclic(peer, ATO_COMMAND)
})
