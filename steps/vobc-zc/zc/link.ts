import { Given, Then, When } from '@cucumber/cucumber'
import { DEREGISTER_TRAIN } from '../../../support/interfaces/gal/operations/wayside'
import { withDefaultEchoes } from '../../../support/interfaces/gal/tester/peer'
import { currentTrial, frameAfterTimeout } from '../../../support/interfaces/gal/tester/trial'
import * as packet from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { IN_RM, type PlayedTrain, trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { check, inconclusive, type Message, type Role, type World } from '../../../support/vocabulary'
import { expectNotSent, expectSent } from '../../../support/vocabulary/watch'

/** The stages of a train's link with the ZC, and when the ZC answers on it. */

/** On a new connection. */
When('the train asks to register', async function (this: World) {
  await (await trainOf(this)).startRegistering()
  this.noteCause()
})

Given('a registered train that has not reported yet', async function (this: World) {
  const problem = await (await trainOf(this)).register()
  if (problem) inconclusive(problem)
})

Given('a train that has had the empty reply but is not registered', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  train.standBackForScreening()
  await train.movement.appear()
  await train.startRegistering()
  peer.tamper = withDefaultEchoes
  if (!(await peer.next(packet.isEmpty))) inconclusive(`the ZC sent no empty packet in ${peer.answerMs} ms`)
  train.sending = 'nothing'
  peer.tamper = undefined
})

When('{played} registers and reports in RM', async function (this: World, role: Role) {
  const train = (await role.played(this)) as PlayedTrain
  train.reported = { ...IN_RM }
  train.peer.tamper = undefined
  const problem = await train.enter()
  if (problem) inconclusive(problem)
  await this.sleep(train.peer.answerMs)
})

Given('the ZC has begun to deregister the train', async function (this: World) {
  const train = await trainOf(this)
  if (this.offers(DEREGISTER_TRAIN)) await this.call(DEREGISTER_TRAIN, { train: train.id })
  // Without the bench, a lost position is the one cause that the wire can give; not every ZC takes it as one.
  else train.knowsPosition = false
  const dismissed = await train.peer.next(packet.hasDismissal)
  train.knowsPosition = true
  if (dismissed) return
  this.needs(DEREGISTER_TRAIN)
  inconclusive(`the ZC sent no deregistration request in ${train.peer.answerMs} ms`)
})

/** Since the last When step began. */
Then('meanwhile the ZC has sent no {message}', async function (this: World, message: Message) {
  await expectNotSent(await message.wanted(this), 0, this.cause.fromMs)
})

/** Where it names somebody, that end has fallen silent, and the timeout runs from its last packet. */
Then(
  'after the timeout the ZC sends{to} no {message}',
  async function (this: World, to: Role | undefined, message: Message) {
    const { peer, isIn, describe } = await message.wanted(this, to)
    const counterpart = (await to?.played(this)) as PlayedTrain | undefined
    const trial = counterpart ? { counterpart, sinceMs: counterpart.peer.lastSentMs } : currentTrial(this)
    await frameAfterTimeout(trial, isIn)
    const frame = peer.receivedSince(trial.sinceMs).findLast(isIn)
    const what = `the last time that ${describe()} came, after our last valid packet`
    const latestMs = peer.link.timeoutMs + peer.noticingMs
    if (frame) this.checkTiming({ what, latestMs, observedMs: frame.atMs - trial.sinceMs }, { frame })
  },
)

/** The cause falls somewhere within the operation, so a slow bench can leave the question open. */
Then(
  'within {duration} of that operation the ZC sends {message}',
  async function (this: World, limitMs: number, message: Message) {
    const { fromMs, atMs } = this.cause
    const frame = await expectSent(await message.wanted(this), limitMs)
    if (frame.atMs - atMs <= limitMs && frame.atMs - fromMs > limitMs)
      inconclusive(`the bench took ${Math.round(atMs - fromMs)} ms over the operation, too long to time the ZC`)
  },
)

Then('the ZC goes on sending an authority or special control', async function (this: World) {
  const { peer } = await trainOf(this)
  const sinceMs = this.clock.nowMs()
  const frame = (await peer.next(packet.hasDismissal)) ?? (await peer.next(packet.hasControl, peer.link.timeoutMs))
  check(frame, { expected: 'an authority or a special control message', observed: peer.describeSince(sinceMs) })
})

/** Where the standard leaves the ZC a choice. */
Then('the result says how the ZC reacted', async function (this: World) {
  const { peer, knowsPosition } = await trainOf(this)
  const { sinceMs } = currentTrial(this)
  const settledMs = sinceMs + peer.periodMs + peer.answerMs
  const frame = knowsPosition ? undefined : peer.receivedSince(settledMs).find(packet.confirmsRegistration)
  const expected = 'a deregistration request, silence, or special control with the brake commanded'
  const interpretation = 'unknown-position-ignored'
  if (frame) this.warn({ expected, observed: packet.describeAnswer(frame), frame, interpretation })
  if (peer.receivedSince(sinceMs).some(packet.hasDismissal))
    return this.observe('The ZC asked the train to deregister.')
  const last = peer.receivedSince(Math.min(settledMs, sinceMs + peer.link.timeoutMs / 2)).findLast(packet.hasControl)
  this.observe(last ? `The ZC went on with a ${packet.describeAnswer(last)}.` : 'The ZC sent no more messages.')
})
