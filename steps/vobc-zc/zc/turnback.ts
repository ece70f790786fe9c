import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { ACTIVE_END, TURNBACK_STATE } from '../../../support/interfaces/gal/messages/codes'
import { heard } from '../../../support/interfaces/gal/tester/heard'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { settledExtent } from '../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { covers } from '../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import { gainAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/legal-reports'
import * as packet from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { rearEndOf } from '../../../support/interfaces/vobc-zc/tester/zc/other-trains'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { scene, setRoutesAsFarAs } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { check, inconclusive, notRun, type World } from '../../../support/vocabulary'

/** No vehicle could hide in it. */
const GAP_TO_JOINT_CM = 500

/** A ZC gives a first authority only where nothing can hide ahead of the train (04018.1 8.4.3). */
Given('the train has run up to there under an authority', async function (this: World) {
  const train = await trainOf(this)
  const { located: goal, movement } = train
  const { track, sign, frontCm, uncertaintyCm } = goal
  const { entryCm } = track.endsOf(goal.sections.at(-1) ?? NaN, sign)
  const starts = [Placement.at(this, 'turnback'), goal.movedTo(entryCm - sign * (GAP_TO_JOINT_CM + uncertaintyCm))]
  movement.standAt(starts.find((each) => each.fitsTrack && sign * (frontCm - each.frontCm) > 0) ?? goal)
  await setRoutesAsFarAs(train, goal.pointCm('maxFront'))
  await gainAuthority(train)
  if (!covers(await settledExtent(train), goal.pointCm('maxFront'))) notRun('the authority leaves no room to run up')
  await movement.runTo(frontCm)
  await this.sleep(train.peer.answerMs)
  if (!(await train.peer.next(packet.hasAuthority))) inconclusive('the train lost its authority on the way')
})

Given('VOBC2 has registered and reports inactive and AR', async function (this: World) {
  const [rear, front] = [await rearEndOf(this), await trainOf(this)]
  const { endsApartCm = 0 } = this.once(scene)
  const place = front.located.reversed()
  const places = [endsApartCm, -endsApartCm].map((byCm) => place.movedTo(place.frontCm + byCm))
  const fits = (each: typeof place): boolean =>
    place.track.isTurnbackTrack(each.pointCm('minRear'), each.pointCm('maxFront'))
  rear.movement.standAt(places.find(fits) ?? place)
  // Table 10 note b 2: the new end takes over the level and mode of the old one.
  const { controlLevel, drivingMode } = front.report
  rear.reported = { controlLevel, drivingMode, activeEnd: ACTIVE_END.inactive, turnbackState: TURNBACK_STATE.AR }
  const problem = await rear.register()
  if (problem) inconclusive(`VOBC2: ${problem}`)
  await rear.startReporting()
  const withinMs = Math.max(rear.peer.answerMs, rear.peer.link.timeoutMs)
  if (!(await rear.peer.next(packet.hasControl, withinMs)))
    inconclusive(`the ZC did not answer the position reports of VOBC2 in ${withinMs} ms`)
})

When('VOBC1 deregisters', async function (this: World) {
  const front = await trainOf(this)
  // 5.5.2 d) 1): the ZC learns that this end is inactive first.
  await heard(front.peer, front.peer.link.timeoutMs)
  front.sending = 'deregistration'
  if (!(await front.peer.next(packet.confirmsDeregistration)))
    inconclusive(`the ZC did not confirm the deregistration of VOBC1 in ${front.peer.answerMs} ms`)
  front.sending = 'nothing'
  if (front.peer.signalsRelease) front.peer.close()
})

const NO_BRAKE = { requirement: '04011.2:5.5.2.c.2', alsoBreaks: ['04011.2:5.4.2.4.note-3'] }

defineParameterType({ name: 'leadingEnd', regexp: /VOBC1|VOBC2|neither/, useForSnippets: false })

/** One step for both ends, because where one of them leads, an authority to both is only a warning. */
Then(
  '{leadingEnd} gets the authority, and any other end special control',
  async function (this: World, leader: string) {
    const ends = Object.entries({ VOBC1: await trainOf(this), VOBC2: await rearEndOf(this) })
    const { answerMs, quietMs, link } = (await trainOf(this)).peer
    const settledMs = this.clock.nowMs() + answerMs
    this.timed = true
    await this.sleep(answerMs + quietMs)
    // Special control need not come every cycle.
    await Promise.all(ends.map(([, { peer }]) => peer.next(packet.hasControl, link.timeoutMs, settledMs)))
    const answers = ends.map(([, { peer }]) => peer.receivedSince(settledMs).filter(packet.hasControl))
    const both =
      leader !== 'neither' && answers.every((frames) => frames.length > 0 && frames.every(packet.hasAuthority))
    for (const [index, [name, { peer, located }]] of ends.entries()) {
      const expectEach = (expected: string, isWrong: (frame: GalFrame) => boolean, charges = {}): void => {
        const frame = answers[index]?.find(isWrong)
        const observed = frame ? `a ${packet.describeAnswer(frame)}` : peer.describeSince(settledMs)
        check(answers[index]?.length && !frame, { expected: `for ${name}, ${expected}`, observed, frame, ...charges })
      }
      const isOwn = (frame: GalFrame): boolean => packet.authorityIn(frame)?.direction === located.directionCode
      if (name === leader || both) expectEach('an authority in its own direction', (frame) => !isOwn(frame))
      else expectEach('special control', packet.hasAuthority)
      if (leader !== 'neither') expectEach('no brake command', packet.commandsBrake, NO_BRAKE)
    }
    const deviation = { expected: `an authority for ${leader} alone`, observed: 'one for each end' }
    if (both) this.warn({ ...deviation, frame: answers[1]?.[0], interpretation: 'authority-to-both-ends' })
  },
)
