import { DRIVE_TRAIN, SET_SERVICE } from '../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { describeLast, expectMessage, expectOnly, holds } from '../../../support/interfaces/vobc-ci/tester/ci/packets'
import { withDefaultEchoes } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, frameAfterTimeout } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive } from '../../../support/tester/outcome'
import { ciOf } from '../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import { communicationEdgeCm } from '../../../support/interfaces/vobc-ci/tester/vobc/staging'
import { CREEP_CM_PER_S, driveWithoutZc } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { placeShortOf } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { summarisePacket } from '../../../support/interfaces/gal/messages/decode'
import { CONTROL, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../../support/interfaces/vobc-ci/messages/from-vobc'

const APPROACH_CM = 2000
/** Beyond the uncertainty that the profile declares. */
const CLEAR_OF_EDGE_CM = 300
const DEFAULT_ECHO_CYCLES = 3
const FEWEST_REQUESTS = 4

Then('the VOBC calls the CI of its own accord', async function (this: World) {
  const { peer, callMs } = await ciOf(this)
  const sinceMs = this.clock.nowMs()
  const call = await peer.next((frame) => holds(VOBC_HEARTBEAT)(frame) || holds(CONTROL)(frame), callMs)
  check(call, { expected: `a call within ${callMs} ms`, observed: describeLast(peer, sinceMs) })
  this.observe(`The VOBC called with a ${summarisePacket(call)}.`)
})

When("the CI's first heartbeats echo nothing", async function (this: World) {
  const ci = await ciOf(this)
  const { callMs } = ci
  if (!(await ci.peer.next(() => true, callMs))) inconclusive(`the VOBC did not call within ${callMs} ms`)
  ci.peer.tamper = withDefaultEchoes
  ci.send('heartbeat')
  // One has to be the newest at the end of a cycle of the VOBC.
  const cycles = Math.max(DEFAULT_ECHO_CYCLES, Math.ceil(ci.peer.link.periodMs / ci.peer.periodMs) + 1)
  for (let cycle = 0; cycle < cycles; cycle++) await ci.peer.nextSent()
  ci.peer.tamper = undefined
})

Then('the VOBC goes on to control messages on that connection', async function (this: World) {
  const ci = await ciOf(this)
  const { peer } = ci
  const firstMs = peer.sent[0]?.atMs ?? 0
  ci.serve()
  await expectMessage(peer, CONTROL, 2 * peer.answerMs)
  const request = peer.receivedSince(firstMs).find(holds(DEREGISTRATION_REQUEST))
  const observed = request ? 'a deregistration request' : 'it released the connection'
  check(!request && peer.releasedAtMs === undefined, { expected: 'the connection kept', observed, frame: request })
})

Given('the train stands 20 m before a CI communication section', async function (this: World) {
  await placeShortOf(this, communicationEdgeCm(this, 'start'), APPROACH_CM)
  ;(await ciOf(this)).serve()
})

When(
  "the train's maximum safe front stands just {word} the {word} of a CI communication section",
  async function (this: World, where: 'before' | 'beyond', edge: 'start' | 'end') {
    const clearCm = CLEAR_OF_EDGE_CM + 2 * this.train.uncertaintyCm
    await placeShortOf(this, communicationEdgeCm(this, edge), where === 'before' ? clearCm : -clearCm)
    ;(await ciOf(this)).serve()
  },
)

// A new connection of our making would clear the state under test, but a train that was placed may call anew.
Given('the CI goes on serving the VOBC', async function (this: World) {
  const ci = await ciOf(this)
  ci.serve()
  await expectMessage(ci.peer, CONTROL, ci.callMs + ci.peer.answerMs)
})

Then('the VOBC sends the CI no control message', async function (this: World) {
  const { peer, callMs } = await ciOf(this)
  await this.sleep(peer.answerMs)
  const frame = await peer.next(holds(CONTROL), callMs)
  check(!frame, {
    expected: 'no control message outside a communication section',
    observed: 'a control message',
    frame,
  })
})

Then('the VOBC sends the CI control messages', async function (this: World) {
  const { peer, callMs } = await ciOf(this)
  await expectMessage(peer, CONTROL, callMs + peer.answerMs)
})

Then('heartbeats come before the control messages as the train runs into the section', async function (this: World) {
  const { peer, callMs } = await ciOf(this)
  // Whatever the VOBC still sends for the place where it stood before has ended by then.
  await this.sleep(peer.answerMs)
  const sinceMs = this.clock.nowMs()
  await driveWithoutZc(this, CREEP_CM_PER_S)
  const first = await expectMessage(peer, CONTROL, callMs + (3000 * APPROACH_CM) / CREEP_CM_PER_S)
  await this.call(DRIVE_TRAIN, { speedCmPerS: 0 })
  const heartbeat = peer.receivedSince(sinceMs).find((frame) => frame.atMs < first.atMs && holds(VOBC_HEARTBEAT)(frame))
  check(heartbeat, {
    expected: 'heartbeats before the first control message',
    observed: `none in the ${Math.round(first.atMs - sinceMs)} ms before it`,
    frame: first,
  })
})

When('the train leaves service while the CI withholds its reply', async function (this: World) {
  await this.call(SET_SERVICE, { state: 'out' })
  if (!this.freshDevice) this.atEnd(() => this.call(SET_SERVICE, { state: 'in' }))
})

Then('the VOBC repeats its deregistration request to the CI every cycle', async function (this: World) {
  const { peer } = await ciOf(this)
  // A VOBC may count its timeout from the first request, whatever else it hears.
  const cycles = Math.floor((peer.link.timeoutMs - peer.allowanceMs) / peer.link.periodMs)
  if (cycles < FEWEST_REQUESTS) inconclusive('too few cycles fit into the timeout to see the request repeated')
  await expectOnly(peer, DEREGISTRATION_REQUEST, cycles)
})

When('the CI sends its deregistration reply', async function (this: World) {
  const ci = await ciOf(this)
  ci.send('reply')
  await ci.peer.nextSent()
})

Then('the VOBC stops sending to the CI', async function (this: World) {
  const { peer } = await ciOf(this)
  // Waiting any longer would let a timeout pass for the effect of the reply.
  const graceMs = Math.max(peer.allowanceMs, Math.min(peer.answerMs, peer.link.timeoutMs - 2 * peer.allowanceMs))
  await this.sleep(graceMs)
  this.timed = true
  const frame = await peer.next(() => true, peer.quietMs)
  const observed = frame ? `a ${summarisePacket(frame)}` : ''
  check(!frame, { expected: `nothing more from ${graceMs} ms after the reply`, observed, frame })
  check(!peer.signalsRelease || peer.releasedAtMs !== undefined, {
    expected: `the connection released within ${graceMs + peer.quietMs} ms`,
    observed: 'it is still open',
  })
})

Then('the requests of the VOBC end by its timeout once the CI is silent', async function (this: World) {
  const late = await frameAfterTimeout(await beginTrial(this, () => undefined), holds(DEREGISTRATION_REQUEST))
  check(!late, {
    expected: 'no request once the link has timed out',
    observed: 'a deregistration request',
    frame: late,
  })
})

When('the train returns to service and to the CI', async function (this: World) {
  await this.call(SET_SERVICE, { state: 'in' })
})
