import { Then, When } from '@cucumber/cucumber'
import { DEFAULT_BYTE, NO_ID } from '../../../support/interfaces/gal/messages/codes'
import { SELECT_MODE } from '../../../support/interfaces/gal/operations/onboard'
import { readyInRm, selectMode, USUAL_SELECTION } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import * as messages from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { bringToCbtc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { check, defineTerms, expectNone, inconclusive, type World } from '../../../support/vocabulary'

const { asksToDeregister, hasReport } = messages

Then('the ZC registers the VOBC, and gets a position report', async function (this: World) {
  const zc = await zcOf(this)
  zc.peer.tamper = undefined
  const problem = await zc.register('a registration success')
  check(!problem, { expected: 'position reports after a registration success', observed: problem ?? '' })
})

Then('the VOBC stops asking the ZC to deregister it, and leaves the connection', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  const { noticingMs } = peer
  const { responseTimeMs, toleranceMs } = this.profile
  const sentMs = (await peer.nextSent())?.atMs ?? this.clock.nowMs()
  // Well before the timeout, which would end the requests anyway.
  const { timeoutMs } = peer.link
  const latestMs = Math.max(noticingMs, Math.min(peer.periodMs + responseTimeMs, (timeoutMs - noticingMs) / 2))
  await this.sleep(latestMs + toleranceMs + peer.quietMs)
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
  const asksForMs = firstMs + timeoutMs - peer.allowanceMs - this.clock.nowMs()
  if (asksForMs < peer.noticingMs + peer.periodMs)
    inconclusive('the cycles and the tolerance leave no time in which the VOBC has to go on asking')
  await expectNone(peer, 'nothing but requests to deregister', hasReport, asksForMs, firstMs)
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
    earliestMs: Math.max(1, Math.round(heardMs + timeoutMs - peer.noticingMs - pauseMs - firstMs)),
    latestMs: Math.round(silentMs - firstMs) + timeoutMs + peer.noticingMs,
  }
  this.checkTiming({ what, ...window, observedMs: last && last.atMs - firstMs }, { frame: last })
})

When('the ZC keeps that up until the link would have timed out', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  if (!(await peer.next(asksToDeregister, peer.lostAfterMs))) return
  zc.send('a deregistration success')
  await this.sleep(peer.periodMs + peer.allowanceMs)
})

Then('the VOBC takes an authority again once the played ZC serves it', async function (this: World) {
  const zc = await zcOf(this)
  zc.serve()
  const placed: messages.ReportTest = ({ direction }) => direction !== DEFAULT_BYTE
  const withinMs = zc.callMs + 2 * zc.peer.answerMs
  // A VOBC may wait for its driver before it calls again.
  if (!(await zc.peer.next(messages.reportWhere(placed), withinMs))) {
    this.needs(SELECT_MODE)
    await readyInRm(this)
    await selectMode(this, USUAL_SELECTION)
    await zc.expectReport(
      'a report of its position, after the driver had selected RM and CM,',
      ['direction'],
      placed,
      withinMs,
    )
  }
  await bringToCbtc(zc)
})

const unplaced = messages.reportWhere((report) => report.direction === DEFAULT_BYTE || report.maxFrontSection === NO_ID)

defineTerms(['VZC'], zcOf, {
  readings: {
    'answer to the lost position': {
      codes: ['defaults throughout', 'some defaults', 'a position', 'a deregistration', 'silence'],
      async read({ peer }) {
        const frame = await peer.next((each) => unplaced(each) || asksToDeregister(each))
        if (!frame) return (await peer.next(hasReport, peer.quietMs)) ? 'a position' : 'silence'
        if (asksToDeregister(frame)) return 'a deregistration'
        return frame.findings.some(({ code }) => code === 'partly-default-position')
          ? 'some defaults'
          : 'defaults throughout'
      },
      evidence: ({ peer }) => ({ frame: peer.received.at(-1) }),
    },
  },
})
