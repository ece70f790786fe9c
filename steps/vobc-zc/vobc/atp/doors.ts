import { Then } from '@cucumber/cucumber'
import { CHANGE_ENDS } from '../../../../support/interfaces/gal/operations/onboard'
import { asksToDeregister, hasReport, reportWhere } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { required } from '../../../../support/common/errors'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { check, inconclusive, notRun, type World } from '../../../../support/vocabulary'

Then('the doors are enabled on the platform side, and never on the other', async function (this: World) {
  const loop = atp.loopOf(this)
  const { sides } = loop.course.station
  const enabled = await loop.until((sample) => sides.some((side) => atp.enables(sample, side)), loop.standstillAnswerMs)
  const wrong = atp.SIDES.find(
    (side) => !sides.includes(side) && loop.trace.some((sample) => atp.enables(sample, side)),
  )
  if (!enabled && !wrong && loop.course.way === 'opposite')
    notRun(
      'no door was enabled, and the profile does not say that this platform has a stopping mark for the other direction',
    )
  check(enabled && !wrong, {
    requirement: wrong ? '04018.1:8.12.1' : '04018.1:9.1.6.table3',
    expected: `the doors enabled on the ${sides.join(' or ').toLowerCase()} only, within ${loop.standstillAnswerMs} ms`,
    observed: wrong ? `they were enabled on the ${wrong.toLowerCase()}` : 'they were not enabled',
  })
})

Then(
  'the doors were enabled only after {duration} at {speed} or less, measured to within {speed}',
  async function (this: World, leastMs: number, zeroCmPerS: number, errorCmPerS: number) {
    const { trace, course } = atp.loopOf(this)
    const enabled = required(trace.find(atp.enablesAny), 'a door enable')
    const lastAboveMs = (limitCmPerS: number): number =>
      required(
        trace.findLast(({ speedCmPerS }) => Math.abs(speedCmPerS) > limitCmPerS),
        'a run to the mark',
      ).atMs
    const trulyMs = lastAboveMs(zeroCmPerS)
    // A VOBC can only go by what it measures, which its reports show.
    const reports = (await zcOf(this)).peer.received.filter((frame) => hasReport(frame) && frame.atMs < trulyMs)
    const measured = reports.findLast(reportWhere(({ speedCmPerS }) => speedCmPerS > zeroCmPerS))
    const readsLow = measured && measured !== reports.at(-1)
    const sinceMs = readsLow ? Math.max(measured.atMs, lastAboveMs(zeroCmPerS + errorCmPerS)) : trulyMs
    const measure = { observedMs: enabled.atMs - sinceMs, blurMs: course.data.exchangePeriodMs }
    this.checkTiming({ what: 'door enable after zero speed began', earliestMs: leastMs, ...measure })
  },
)

Then('the open doors stay enabled, and are not closed, through a change of ends', async function (this: World) {
  const loop = atp.loopOf(this)
  const zc = await zcOf(this)
  if (!zc.train.isOnTurnbackTrack) notRun('the place "platform" is not on a turnback track')
  const side = atp.SIDES.find((each) => atp.enables(loop.now, each)) ?? inconclusive('the doors are not enabled')
  await atp.serveBothEnds(this)
  await this.call(CHANGE_ENDS, {})
  loop.inputs.activeCab = 'second'
  const closes = (sample: atp.Sample): boolean =>
    !atp.enables(sample, side) || sample.outputs.doorCommands.includes(`close${side}`)
  const closed = await loop.until(closes, this.profile.vobc.turnbackTimeMs)
  check(!closed, {
    expected: 'the doors to be left open',
    observed: 'the VOBC took the enable away or commanded them closed',
  })
  const hasTurned = this.train.rearId ? zc.peer.received.some(asksToDeregister) : zc.train.sign !== loop.course.sign
  if (!hasTurned) inconclusive('the VOBC did not change ends')
})
