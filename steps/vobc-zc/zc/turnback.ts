import { Given, Then, When } from '@cucumber/cucumber'
import { heard } from '../../../support/interfaces/gal/tester/heard'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { check, fail, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { expectNone } from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import {
  authorityIn,
  commandsBrake,
  confirmsDeregistration,
  describeAnswer,
  describeLast,
  hasAuthority,
  hasControl,
} from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { PlayedTrain, trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { ACTIVE_END, TURNBACK_STATE } from '../../../support/interfaces/gal/messages/codes'

type EndName = 'VOBC1' | 'VOBC2'
type Activity = keyof typeof ACTIVE_END
type TurnbackState = keyof typeof TURNBACK_STATE

const openRearEnd = (world: World): Promise<PlayedTrain> =>
  PlayedTrain.open(world, world.train.rearId ?? notRun('the profile gives the train no "rearId"'))

const endOf = (world: World, name: EndName): Promise<PlayedTrain> =>
  name === 'VOBC1' ? trainOf(world) : world.once(openRearEnd)

Given('the ZC supports turnback on {word} connections', function (this: World, kind: 'shared' | 'separate') {
  if (!this.profile.zc.turnback.includes(kind))
    notApplicable(`the profile does not declare turnback on ${kind} connections`)
})

When('the train reports from its other end', async function (this: World) {
  const train = await trainOf(this)
  train.movement.standAt(train.located.reversed())
})

Given('the train is not on a turnback track', async function (this: World) {
  const { located } = await trainOf(this)
  const ends = [located.pointCm('minRear'), located.pointCm('maxFront')]
  if (located.track.isTurnbackTrack(Math.min(...ends), Math.max(...ends)))
    notRun('the start place is on a turnback track')
})

Then('the ZC gives no authority in the new direction', async function (this: World) {
  const train = await trainOf(this)
  const isReversed = (frame: GalFrame): boolean => authorityIn(frame)?.direction === train.located.directionCode
  await expectNone(train, 'no authority in the new direction', isReversed, train.peer.answerMs)
  train.comeHome()
})

Given('VOBC2 has registered and reports inactive and AR', async function (this: World) {
  const rear = await endOf(this, 'VOBC2')
  const front = await trainOf(this)
  rear.movement.standAt(front.located.reversed())
  // Table 10 note b 2: the new end takes over the level and mode of the old one.
  const { controlLevel, drivingMode } = front.report
  rear.reported = { controlLevel, drivingMode, activeEnd: ACTIVE_END.inactive, turnbackState: TURNBACK_STATE.AR }
  const problem = await rear.register()
  if (problem) inconclusive(`VOBC2: ${problem}`)
  await rear.startReporting()
  const withinMs = Math.max(rear.peer.answerMs, rear.peer.link.timeoutMs)
  if (!(await rear.peer.next(hasControl, withinMs)))
    inconclusive(`the ZC did not answer the position reports of VOBC2 in ${withinMs} ms`)
})

When(
  '{word} reports {word} and {word}',
  async function (this: World, name: EndName, activity: Activity, state: TurnbackState) {
    Object.assign((await endOf(this, name)).reported, {
      activeEnd: ACTIVE_END[activity],
      turnbackState: TURNBACK_STATE[state],
    })
  },
)

When('VOBC1 deregisters', async function (this: World) {
  const front = await trainOf(this)
  // 5.5.2 d) 1): the ZC learns that this end is inactive first.
  await heard(front.peer, front.peer.link.timeoutMs)
  front.sending = 'deregistration'
  if (!(await front.peer.next(confirmsDeregistration)))
    inconclusive(`the ZC did not confirm the deregistration of VOBC1 in ${front.peer.answerMs} ms`)
  front.sending = 'nothing'
  if (front.peer.signalsRelease) front.peer.close()
})

/** What each end gets once the ZC has had its response time. Special control need not come every cycle. */
async function settledAnswers(world: World, ends: PlayedTrain[]): Promise<GalFrame[][]> {
  const { peer } = await trainOf(world)
  const settledMs = world.clock.nowMs() + peer.answerMs
  world.timed = true
  await world.sleep(peer.answerMs + peer.quietMs)
  await Promise.all(ends.map((end) => end.peer.next(hasControl, peer.link.timeoutMs, settledMs)))
  return ends.map((end) => end.peer.receivedSince(settledMs).filter(hasControl))
}

/** A wrong answer, or else that none came for as long as `settledAnswers` waited. */
function describeWrong({ peer }: PlayedTrain, frame?: GalFrame): string {
  return describeLast(frame ? [frame] : [], peer.quietMs + peer.link.timeoutMs)
}

function expectOwnAuthority(end: PlayedTrain, name: string, frames: GalFrame[]): void {
  const frame = frames.find((candidate) => authorityIn(candidate)?.direction !== end.located.directionCode)
  const observed = frame && hasAuthority(frame) ? 'an authority in the other direction' : describeWrong(end, frame)
  check(frames.length > 0 && !frame, { expected: `an authority for ${name} in its own direction`, observed, frame })
}

Then(
  '{word} gets the authority, and any other end special control',
  async function (this: World, leader: EndName | 'neither') {
    const names = ['VOBC1', 'VOBC2'] as const
    const ends = await Promise.all(names.map((name) => endOf(this, name)))
    const answers = await settledAnswers(this, ends)
    const both = answers.every((frames) => frames.length > 0 && frames.every(hasAuthority))
    names.forEach((name, index) => {
      const frames = answers[index] ?? []
      if (name === leader || both) return expectOwnAuthority(ends[index] as PlayedTrain, name, frames)
      const frame = frames.find(hasAuthority)
      check(frames.length > 0 && !frame, {
        expected: `special control for ${name}`,
        observed: describeWrong(ends[index] as PlayedTrain, frame),
        frame,
      })
      const braking = leader === 'neither' ? undefined : frames.find(commandsBrake)
      if (braking)
        fail({
          expected: `no brake command for ${name}`,
          observed: describeAnswer(braking),
          frame: braking,
          requirement: '04011.2:5.5.2.c.2',
        })
    })
    if (both)
      this.warn({
        expected: `an authority for ${leader} alone`,
        observed: 'one for each end',
        frame: answers[1]?.[0],
        interpretation: 'authority-to-both-ends',
      })
  },
)

Then('VOBC2 keeps its authority', async function (this: World) {
  const rear = await endOf(this, 'VOBC2')
  const sinceMs = this.clock.nowMs()
  const [settled = []] = await settledAnswers(this, [rear])
  expectOwnAuthority(rear, 'VOBC2', settled.length > 0 ? rear.peer.receivedSince(sinceMs).filter(hasControl) : [])
})
