import { CHANGE_ENDS, DRIVE_TRAIN } from '../../../support/interfaces/gal/operations/onboard'
import { START_UNATTENDED_TURNBACK } from '../../../support/interfaces/vobc-ats/operations/vobc'
import { atsHandover } from '../../../support/interfaces/vobc-ats/settings'
import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { fieldNamed } from '../../../support/interfaces/gal/tester/named'
import type { GalFrame, GalPeer } from '../../../support/interfaces/gal/tester/peer'
import { establishAgain } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { MessageJudge, oneOf } from '../../../support/interfaces/vobc-ats/tester/vobc/messages'
import { atsLinkOf, atsOf, PlayedAts } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import { standTrain } from '../../../support/interfaces/vobc-ats/tester/vobc/staging'
import { driveWithoutZc } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { placementOf, placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { cmPerS, hasZc, keepAtCbtc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { turnbackOf } from '../../../support/interfaces/vobc-zc/tester/vobc/turnback'
import type { World } from '../../../support/tester/world'
import { change } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { ACTIVE_END, TURNBACK_STATE } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { TRAIN_INFORMATION, UNATTENDED_TURNBACK } from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import { BUTTON } from '../../../support/interfaces/vobc-zc/messages/from-zc'

/** Well under what RM allows on any line. */
const CROSSING_CM_PER_S = cmPerS(10)
const RUN_UP_CM = 1000

/** Waits until the VOBC has sent nothing for a while, and gives its last packet. Nothing when it does not stop in time. */
async function lastPacket(peer: GalPeer, withinMs: number): Promise<GalFrame | undefined> {
  const deadlineMs = peer.world.clock.nowMs() + withinMs
  for (let frame = peer.received.at(-1); frame && frame.atMs <= deadlineMs;) {
    const next = await peer.next(() => true, peer.quietMs)
    if (!next) return frame
    frame = next
  }
  return undefined
}

Then('the VOBC leaves the ATS once the train has been driven over the ATS boundary', async function (this: World) {
  const { peer } = await atsOf(this)
  const start = Placement.at(this, 'start')
  const { track, lengthCm } = start
  const { atCm, faces, nextLink } =
    atsHandover(this.profile.ats, track, peer.link) ?? notRun("the profile has no ATS boundary on the train's track")
  const heading = track.signOf(faces) === start.sign ? start : start.reversed()
  const next = nextLink && (await PlayedAts.open(this, this.train.id, nextLink))
  await next?.listen()
  await placeTrain(this, heading.movedTo(atCm - heading.sign * RUN_UP_CM))
  await this.sleep(peer.answerMs)
  await driveWithoutZc(this, CROSSING_CM_PER_S)

  const rearBeyondCm = (frame?: GalFrame): number => {
    const information = frame && findMessage(frame, TRAIN_INFORMATION)
    const rearCm =
      information && track.distanceCm({ section: information.minRearSection, offsetCm: information.minRearOffsetCm })
    return rearCm === undefined ? NaN : heading.sign * (rearCm - atCm)
  }
  const isOver = (): boolean => [peer, next?.peer].some((each) => rearBeyondCm(each?.received.at(-1)) > 0)
  const travelMs = Math.ceil((3000 * (RUN_UP_CM + lengthCm)) / CROSSING_CM_PER_S)
  const hasStopped = (): boolean => this.clock.nowMs() - (peer.received.at(-1)?.atMs ?? 0) > peer.quietMs
  if (!(await this.poll(async () => isOver() || hasStopped(), travelMs)))
    inconclusive(`the rear did not report itself over the boundary within ${travelMs} ms`)
  const last = await lastPacket(peer, peer.answerMs)
  this.timed = true
  check(last, {
    expected: `no more packets for the first ATS ${peer.answerMs} ms after the rear is over the boundary`,
    observed: 'they go on',
    frame: peer.received.at(-1),
  })
  const lastCm = rearBeyondCm(peer.received.findLast((frame) => findMessage(frame, TRAIN_INFORMATION)))
  // The report in which the rear is over need not be sent any more.
  if (!(lastCm >= (-CROSSING_CM_PER_S * peer.allowanceMs) / 1000)) {
    const observed = `it left with its rear ${-lastCm} cm short of the boundary`
    this.warn({
      expected: 'the link kept until the rear is over',
      observed,
      frame: last,
      interpretation: 'leaving-an-ats-early',
    })
  }
  await this.call(DRIVE_TRAIN, { speedCmPerS: 0 })
  await standTrain(this, 'at its start')
})

Given('the supervised train has {word} connections with the ATS', function (this: World, kind: 'shared' | 'separate') {
  const declared = this.train.rearId ? 'separate' : 'shared'
  if (kind !== declared) notApplicable(`the ends of the train have ${declared} connections`)
})

async function openNewEnd(world: World): Promise<PlayedAts> {
  const { rearId } = world.train
  if (!rearId) return atsOf(world)
  const ats = await PlayedAts.open(world, rearId, atsLinkOf(world))
  const oldEnd = await atsOf(world)
  oldEnd.ends = ats.ends = [oldEnd, ats]
  await ats.listen()
  return ats
}

Given('the supervised train is ready to change ends', async function (this: World) {
  await standTrain(this, 'on the turnback track')
  if (hasZc(this)) await keepAtCbtc(this)
})

When('the supervised train changes ends', async function (this: World) {
  const newEnd = await this.once(openNewEnd)
  if (hasZc(this)) await (await turnbackOf(this)).begin()
  else await change(this, CHANGE_ENDS, {}, {})
  // Changing back need not wait for an ATS that will not answer the first end again.
  this.atEnd(() => newEnd.peer.close())
})

Then('the ATS is told the new direction by the active end', async function (this: World) {
  const { peer } = await this.once(openNewEnd)
  const wanted = [
    oneOf(fieldNamed(TRAIN_INFORMATION.fields, 'running direction'), placementOf(this).reversed().directionCode),
    oneOf(fieldNamed(TRAIN_INFORMATION.fields, 'active end'), ACTIVE_END.active),
  ]
  await new MessageJudge(peer, TRAIN_INFORMATION, wanted).settles(this.profile.vobc.turnbackTimeMs)
})

const reportsAr = (state: number) => (frame: GalFrame) => findMessage(frame, TRAIN_INFORMATION)?.turnbackState === state

Then('the new end calls the ATS and reports the AR state', async function (this: World) {
  const { peer } = await this.once(openNewEnd)
  const withinMs = this.profile.vobc.turnbackTimeMs
  const frame = await peer.next((each) => findMessage(each, TRAIN_INFORMATION), withinMs, this.startMs)
  check(frame, { expected: `train information from the new end within ${withinMs} ms`, observed: 'none' })
  // The state begins once that end has its link with the ZC, which may come up later than this one.
  const inAr = await peer.next(reportsAr(TURNBACK_STATE.AR), withinMs, frame.atMs)
  check(inAr, {
    expected: `the AR state from the new end within ${withinMs} ms`,
    observed: 'it did not report it',
    frame,
  })
})

Then('the old end stops sending to the ATS', async function (this: World) {
  const { peer } = await atsOf(this)
  const withinMs = this.profile.vobc.turnbackTimeMs
  const last = await lastPacket(peer, withinMs)
  check(last, {
    expected: `the old end silent within ${withinMs} ms`,
    observed: 'its packets go on',
    frame: peer.received.at(-1),
  })
  if (!(await (await this.once(openNewEnd)).peer.next(() => true)))
    inconclusive('its silence proves nothing, as the new end is silent too')
})

Then(
  'the new end reports the end of the AR state, and not before the old end has left the ATS',
  async function (this: World) {
    const [oldEnd, newEnd] = [(await atsOf(this)).peer, (await this.once(openNewEnd)).peer]
    const withinMs = this.profile.vobc.turnbackTimeMs
    const sinceMs = required(newEnd.received.find(reportsAr(TURNBACK_STATE.AR)), 'a report of the AR state').atMs
    const frame = await newEnd.next(reportsAr(TURNBACK_STATE.notAR), withinMs, sinceMs)
    check(frame, {
      expected: `the end of the AR state within ${withinMs} ms`,
      observed: 'the new end stays in it',
      frame: newEnd.received.at(-1),
    })
    const earlyMs = Math.round((oldEnd.received.at(-1)?.atMs ?? 0) - frame.atMs)
    this.timed = true
    check(earlyMs <= this.profile.toleranceMs, {
      expected: 'the AR state until the old end has left',
      observed: `it ended ${earlyMs} ms before the old end's last packet`,
      frame,
    })
  },
)

async function expectUnattended(world: World): Promise<void> {
  const field = fieldNamed(TRAIN_INFORMATION.fields, 'unattended turnback state')
  const wanted = oneOf(field, UNATTENDED_TURNBACK.runningIn, UNATTENDED_TURNBACK.runningOut)
  await new MessageJudge((await atsOf(world)).peer, TRAIN_INFORMATION, [wanted]).settles()
}

Given('the supervised train has begun an unattended turnback', async function (this: World) {
  await this.call(START_UNATTENDED_TURNBACK, {})
  if (hasZc(this)) (await zcOf(this)).plan.fields.turnbackButton = BUTTON.pressed
  await expectUnattended(this)
})

Given('the played ATS answers again', async function (this: World) {
  const problem = await establishAgain(this)
  if (problem) inconclusive(`no new link came up: ${problem}`)
})

Then('the supervised train goes on with the unattended turnback', function (this: World) {
  return expectUnattended(this)
})
