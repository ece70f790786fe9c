import { isDeepStrictEqual } from 'node:util'
import { Given, Then } from '@cucumber/cucumber'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { DEREGISTRATION_REASON } from '../../../support/interfaces/vobc-zc/messages/from-vobc'
import { asksToDeregister, hasReport, reportIn } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { nextZcOf, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { runMs } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import type { Deviation } from '../../../support/tester/outcome'
import { defineTerms, fail, inconclusive, notApplicable, type World } from '../../../support/vocabulary'

/** Reports that are further apart than this share of a cycle may belong to neighbouring cycles. */
const ONE_CYCLE_SHARE = 0.75

/** What delays one of two authorities across the boundary delays the other. */
Given('the next ZC serves the VOBC with the same authority', async function (this: World) {
  const next = await nextZcOf(this)
  next.plan = (await zcOf(this)).plan
  next.serve()
})

Given('the next ZC registers the VOBC, but gives it no authority', async function (this: World) {
  const next = await nextZcOf(this)
  next.reconsider = (due) => (due === 'an authority' ? 'empty packets' : due)
  next.serve()
})

Given('the next ZC serves the VOBC, with a wrong data version', async function (this: World) {
  const [{ peer, plan }, next] = [await zcOf(this), await nextZcOf(this)]
  const isShared = peer.link.dataVersion === next.peer.link.dataVersion
  const dataVersion = isShared ? (peer.link.dataVersion ^ 1) >>> 0 : peer.link.dataVersion
  next.peer.tamper = ({ header, messages }) => ({ header: { ...header, dataVersion }, messages })
  next.plan = plan
  next.serve()
})

Given('the VOBC has called the next ZC', async function (this: World) {
  const { peer, callMs } = await nextZcOf(this)
  if (!(await this.until(() => peer.sent.length > 0, callMs))) inconclusive('the VOBC did not call the next ZC')
})

Given('the VOBC has registered with the next ZC as well', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = await nextZcOf(this)
  const withinMs = runMs(zc)
  if (!(await peer.next(hasReport, withinMs)))
    inconclusive(`the VOBC did not report to the next ZC within ${withinMs} ms`)
  if (!(await zc.peer.next(hasReport))) inconclusive('the VOBC had left the first ZC by then')
})

Then('both ZCs get the same report in each of {int} cycles', async function (this: World, cycles: number) {
  const [first, next] = [(await zcOf(this)).peer, (await nextZcOf(this)).peer]
  const apartMs = first.link.periodMs + this.profile.toleranceMs
  const sinceMs = this.clock.nowMs() + apartMs
  this.timed = true
  await this.sleep(2 * apartMs + cycles * first.link.periodMs)
  const others = first.received.filter(hasReport)
  const untilMs = (others.at(-1)?.atMs ?? 0) - apartMs
  const judged = next.receivedSince(sinceMs).filter((frame) => hasReport(frame) && frame.atMs <= untilMs)
  if (judged.length < cycles / 3) inconclusive(`only ${judged.length} reports went to both ZCs`)
  const sequences = judged.map(({ header }) => header?.sequence ?? 0)
  const skipsCycles = !sequences.some((sequence) => sequences.includes(sequence + 1))
  const sharesCycle = ({ atMs }: GalFrame): boolean =>
    others.some((other) => Math.abs(other.atMs - atMs) < first.link.periodMs / 2)
  if (skipsCycles && !judged.some(sharesCycle))
    notApplicable('the VOBC reports to the two ZCs in turn, never in one cycle', '04011.2 5.1.3.2')
  // Each link counts its own cycles, so reports are paired by time. One of a pair may be lost on the way.
  const deviationWithin = (withinMs: number): Deviation | undefined => {
    const isPair = (one: GalFrame, other: GalFrame): boolean =>
      Math.abs(one.atMs - other.atMs) <= withinMs && isDeepStrictEqual(reportIn(one), reportIn(other))
    const unmatched = judged.filter((frame) => !others.some((other) => isPair(frame, other)))
    const expected = 'each report to the next ZC equal to that of the same cycle to the first'
    const observed = `${unmatched.length} of ${judged.length} without an equal`
    return unmatched.length > 1 ? { expected, observed, frame: unmatched[0] } : undefined
  }
  const [certain, possible] = [deviationWithin(apartMs), deviationWithin(ONE_CYCLE_SHARE * first.link.periodMs)]
  if (certain) fail(certain)
  if (possible) this.doubt(possible)
})

Given('the VOBC has had time to answer the first ZC', async function (this: World) {
  const { peer } = await zcOf(this)
  if (!(await peer.next(asksToDeregister)) && !(await peer.next(hasReport)))
    inconclusive(`the VOBC sent the first ZC no report within ${peer.answerMs} ms`)
})

defineTerms(['VZC'], zcOf, {
  values: {
    "the next ZC's id": ({ world }) => world.profile.vobc.nextZc?.waysideId ?? NaN,
    'all ZCs if it leaves the first too, else other': ({ peer }) =>
      DEREGISTRATION_REASON[peer.received.some(asksToDeregister) ? 'allZcs' : 'other'],
  },
})
