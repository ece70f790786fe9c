import { Given, Then, When } from '@cucumber/cucumber'
import { DEREGISTER_TRAIN } from '../../../support/interfaces/gal/operations/wayside'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import { withDefaultEchoes } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, currentTrial, frameAfterTimeout } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import {
  expectAnswer,
  expectNone,
  expectRepeated,
  watchMs,
} from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import {
  confirmsDeregistration,
  confirmsRegistration,
  describeAnswer,
  hasAuthority,
  hasControl,
  hasDismissal,
  isEmpty,
} from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { locateHeaderField } from '../../../support/interfaces/gal/messages/decode'
import { NO_SEQUENCE } from '../../../support/interfaces/gal/messages/tables'
import { REGISTRATION_REQUEST } from '../../../support/interfaces/vobc-zc/messages/from-vobc'

When('the train asks to register with default echo fields', async function (this: World) {
  const train = await trainOf(this)
  await train.startRegistering()
  train.peer.tamper = withDefaultEchoes
})

Then('the ZC answers with an empty packet whose echo fields are valid', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  // A ZC may send empty packets with default echoes before it has seen the request.
  const answer = await peer.next((frame) => !isEmpty(frame) || frame.header?.peerSequence !== NO_SEQUENCE)
  const frame = answer ?? peer.received.at(-1)
  const observed = answer
    ? describeAnswer(answer)
    : `${frame ? 'only empty packets with default echo fields' : 'nothing'} in ${peer.answerMs} ms`
  const bytes = locateHeaderField(answer ? 'applicationLength' : 'peerSequence')
  const echoed = peer.sent.some(({ header }) => header?.sequence === answer?.header?.peerSequence)
  check(answer && isEmpty(answer) && echoed, {
    expected: 'an empty packet that echoes the request',
    observed,
    frame,
    bytes,
  })
})

Then('the ZC sends no message while the echo fields stay default', async function (this: World) {
  const train = await trainOf(this)
  await expectNone(train, 'only empty packets', (frame) => !isEmpty(frame), train.peer.quietMs)
})

When('the train asks to register', async function (this: World) {
  return (await trainOf(this)).startRegistering()
})

When('the train asks to register again on the same connection', async function (this: World) {
  ;(await trainOf(this)).sending = 'registration'
})

Given('a registered train that has not reported yet', async function (this: World) {
  const problem = await (await trainOf(this)).register()
  if (problem) inconclusive(problem)
})

Given('a train that has had the empty reply but is not registered', async function (this: World) {
  const train = await trainOf(this)
  train.standBackForScreening()
  await train.movement.appear()
  await train.startRegistering()
  train.peer.tamper = withDefaultEchoes
  await expectAnswer(train, 'an empty packet', isEmpty)
  train.sending = 'nothing'
  train.peer.tamper = undefined
})

When('the train reports its position', async function (this: World) {
  await beginTrial(this)
  await (await trainOf(this)).startReporting()
})

Then('the ZC confirms the registration and goes on confirming it', async function (this: World) {
  const train = await trainOf(this)
  await expectAnswer(train, 'a successful registration response', confirmsRegistration, 2 * train.peer.answerMs)
  // A ZC may count its timeout from the first request.
  const { sent, link, allowanceMs } = train.peer
  const untilMs = (sent[0]?.atMs ?? 0) + link.timeoutMs - allowanceMs
  await expectRepeated(train, 'the registration response', confirmsRegistration, untilMs)
})

Then('the ZC has sent no control message', async function (this: World) {
  await expectNone(await trainOf(this), 'no control message before the first position report', hasControl, 0, 0)
})

Then('the ZC turns from confirming to control messages', async function (this: World) {
  const train = await trainOf(this)
  await expectAnswer(
    train,
    'a control message without the registration response',
    (frame) => hasControl(frame) && !confirmsRegistration(frame),
  )
})

Then('the ZC gives no authority', async function (this: World) {
  const train = await trainOf(this)
  this.timed = true
  await expectNone(train, 'no movement authority', hasAuthority, train.peer.answerMs)
})

When('the train asks to deregister with the reason {word}', async function (this: World, reason: string) {
  const train = await trainOf(this)
  train.deregistrationReason = valueNamed(fieldNamed(REGISTRATION_REQUEST.fields, 'deregistration reason'), reason)
  train.sending = 'deregistration'
})

Then('the ZC confirms the deregistration', async function (this: World) {
  const train = await trainOf(this)
  await expectAnswer(
    train,
    'a successful deregistration response',
    (frame) => confirmsDeregistration(frame) && !hasDismissal(frame),
  )
})

Given('the ZC has begun to deregister the train', async function (this: World) {
  const train = await trainOf(this)
  if (this.offers(DEREGISTER_TRAIN)) await this.call(DEREGISTER_TRAIN, { train: train.id })
  // Without the bench, a lost position is the one cause that the wire can give; not every ZC takes it as one.
  else train.knowsPosition = false
  const dismissed = await train.peer.next(hasDismissal)
  train.knowsPosition = true
  if (!dismissed && !this.offers(DEREGISTER_TRAIN))
    notRun(`needs the bench control operation "${DEREGISTER_TRAIN.name}", which is not offered`)
  if (!dismissed) inconclusive(`the ZC sent no deregistration request in ${train.peer.answerMs} ms`)
  this.once(dismissal).atMs = dismissed.atMs
})

const dismissal = (): { atMs?: number } => ({})

Then('the ZC repeats its deregistration request and takes nothing else', async function (this: World) {
  const train = await trainOf(this)
  const sinceMs = this.clock.nowMs()
  await expectRepeated(train, 'the deregistration request', hasDismissal, sinceMs + watchMs(train))
  const relents = await train.peer.next(
    (frame) => confirmsRegistration(frame) || (hasControl(frame) && !hasDismissal(frame)),
    0,
    sinceMs,
  )
  check(!relents, {
    expected: 'nothing but the deregistration request',
    observed: describeAnswer(relents),
    frame: relents,
  })
})

Then(
  'the ZC repeats its deregistration {word} until the timeout, and no longer',
  async function (this: World, kind: 'request' | 'response') {
    const train = await trainOf(this)
    const { peer } = train
    const trial = currentTrial(this)
    const wanted = kind === 'request' ? hasDismissal : confirmsDeregistration
    // The ZC may time the link from the last packet that it accepted before the deregistration began.
    const beganMs = this.once(dismissal).atMs ?? peer.received.findLast(hasControl)?.atMs ?? trial.sinceMs
    await expectRepeated(
      train,
      `the deregistration ${kind}`,
      wanted,
      beganMs + peer.link.timeoutMs - 2 * peer.allowanceMs - peer.periodMs,
    )
    await frameAfterTimeout(trial, wanted)
    const frame = peer.received.findLast(wanted)
    const window = { latestMs: peer.link.timeoutMs + peer.allowanceMs, observedMs: frame && frame.atMs - trial.sinceMs }
    this.checkTiming({ what: `the last deregistration ${kind}, after our last packet`, ...window }, { frame })
  },
)
