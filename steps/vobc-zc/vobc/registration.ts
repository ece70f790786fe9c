import { SET_SERVICE } from '../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { expectPeriodic } from '../../../support/interfaces/gal/tester/cyclic'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { check, inconclusive } from '../../../support/tester/outcome'
import {
  asksToDeregister,
  asksToRegister,
  describePacket,
  hasReport,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import {
  expectDeregistration,
  expectReason,
  type Reason,
} from '../../../support/interfaces/vobc-zc/tester/vobc/deregistration'
import { type Answer, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { NO_SEQUENCE } from '../../../support/interfaces/gal/messages/tables'

When('the played ZC waits to be called', async function (this: World) {
  const zc = await zcOf(this)
  const { callMs } = zc
  if (!(await zc.peer.next(({ messages }) => messages.length > 0, callMs)))
    inconclusive(`no VOBC called within ${callMs} ms`)
})

Given('the VOBC asks the played ZC to register it', async function (this: World) {
  const zc = await zcOf(this)
  const { callMs } = zc
  if (!(await zc.peer.next(asksToRegister, callMs)))
    inconclusive(`the VOBC did not ask to register within ${callMs} ms`)
})

Given(
  'the VOBC has just registered with the played ZC, which sends {string}',
  async function (this: World, answer: Answer) {
    const problem = await (await zcOf(this)).register(answer)
    if (problem) inconclusive(problem)
  },
)

When('the played ZC sends {string}', async function (this: World, answer: Answer) {
  return (await zcOf(this)).send(answer)
})

Then("the VOBC's first message to the ZC is a request to register, with default echoes", async function (this: World) {
  const frame = (await zcOf(this)).peer.received.find(({ messages }) => messages.length > 0)
  check(frame && asksToRegister(frame), { expected: 'a request to register', observed: describePacket(frame), frame })
  const echo = frame.header?.peerSequence
  check(echo === NO_SEQUENCE, { expected: 'default echoes', observed: `the echo of ${echo}`, frame })
})

Then('the VOBC goes on asking the ZC to register it, and reports no position', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  const sinceMs = this.clock.nowMs()
  await peer.next(hasReport, peer.link.timeoutMs + peer.allowanceMs)
  // One request for each new connection is no repetition, so two have to come well within one timeout.
  const repeats = (frame: GalFrame): boolean =>
    asksToRegister(frame) && peer.receivedSince(frame.atMs - peer.link.timeoutMs / 2).filter(asksToRegister).length > 1
  const repeated = await peer.next((frame) => hasReport(frame) || repeats(frame), zc.callMs)
  const frame = peer.receivedSince(sinceMs).find(hasReport)
  check(!frame, {
    expected: 'no position report before a registration success',
    observed: describePacket(frame),
    frame,
  })
  const count = peer.receivedSince(sinceMs).filter(asksToRegister).length
  const observed = `${count} requests in ${Math.round(this.clock.nowMs() - sinceMs)} ms`
  check(repeated, { expected: 'the request repeated beyond the timeout', observed })
})

Then('the VOBC reports its position once the played ZC registers it', async function (this: World) {
  const zc = await zcOf(this)
  zc.peer.tamper = undefined
  const problem = await zc.register('an authority')
  check(!problem, { expected: 'position reports after a registration success', observed: problem ?? '' })
})

Then('the VOBC no longer asks the ZC to register it', async function (this: World) {
  const { peer } = await zcOf(this)
  const frame = await peer.next(asksToRegister, peer.quietMs)
  check(!frame, { expected: 'no request after the first position report', observed: describePacket(frame), frame })
  if (!(await peer.next(hasReport))) inconclusive(`the VOBC sent no further report within ${peer.answerMs} ms`)
})

Then('the VOBC sends the ZC a position report in each of {int} cycles', async function (this: World, cycles: number) {
  await expectPeriodic((await zcOf(this)).peer, cycles, 'a position report', hasReport)
})

When('the train is taken out of service, and so has to leave every ZC', async function (this: World) {
  await this.call(SET_SERVICE, { state: 'out' })
  if (!this.freshDevice) this.atEnd(() => this.call(SET_SERVICE, { state: 'in' }))
})

Then('the VOBC asks the played ZC to deregister it', async function (this: World) {
  return void (await expectDeregistration(await zcOf(this)))
})

Then('the VOBC gives the played ZC the reason {string}', async function (this: World, reasons: string) {
  return expectReason(await zcOf(this), reasons.split(' or ') as Reason[])
})

Then('the VOBC stops asking the ZC to deregister it, and leaves the connection', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  const sentMs = (await peer.nextSent())?.atMs ?? this.clock.nowMs()
  // Well before the timeout, which would end the requests anyway.
  const { timeoutMs } = peer.link
  const latestMs = Math.max(peer.allowanceMs, Math.min(peer.answerMs, (timeoutMs - peer.allowanceMs) / 2))
  await this.sleep(latestMs + peer.quietMs)
  const frame = peer.received.findLast((each) => asksToDeregister(each) || hasReport(each))
  const firstAnswerMs =
    (peer.received.find(asksToDeregister)?.atMs ?? 0) - (zc.sentAtMs('a deregistration request') ?? 0)
  const tookMs = (frame?.atMs ?? 0) - sentMs
  if (tookMs > latestMs && tookMs <= Math.min(peer.answerMs, firstAnswerMs + peer.allowanceMs))
    inconclusive('the VOBC answers so slowly that its timeout may have ended the requests')
  const what = 'the last request or report, after the deregistration success'
  this.checkTiming({ what, latestMs, observedMs: frame && frame.atMs - sentMs }, { frame })
})

Then('the VOBC repeats nothing but that request to the ZC, and gives up at the timeout', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  const { timeoutMs } = peer.link
  const firstMs = peer.received.find(asksToDeregister)?.atMs ?? inconclusive('the VOBC did not ask to deregister')
  const frame = await peer.next(hasReport, firstMs + timeoutMs - peer.allowanceMs - this.clock.nowMs(), firstMs)
  check(!frame, { expected: 'nothing but requests to deregister', observed: describePacket(frame), frame })
  // A VOBC may count the packets that it does not accept as signs of life, so the timeout runs from our silence.
  peer.tamper = () => undefined
  const silentMs = Math.max(firstMs, peer.sent.at(-1)?.atMs ?? 0)
  await this.sleepUntil(silentMs + timeoutMs + peer.allowanceMs + peer.quietMs)
  const [last, before] = peer.received.filter(asksToDeregister).reverse()
  // The timeout may run from the packet before our request, and the VOBC need not repeat its own every cycle.
  const heardMs = (zc.sentAtMs('a deregistration request') ?? firstMs) - peer.periodMs
  const pauseMs = last && before ? Math.min(last.atMs - before.atMs, timeoutMs / 2) : 0
  const what = 'the last request to deregister, after the first'
  const window = {
    earliestMs: Math.max(1, Math.round(heardMs + timeoutMs - peer.allowanceMs - pauseMs - firstMs)),
    latestMs: Math.round(silentMs - firstMs) + timeoutMs + peer.allowanceMs,
  }
  this.checkTiming({ what, ...window, observedMs: last && last.atMs - firstMs }, { frame: last })
})
