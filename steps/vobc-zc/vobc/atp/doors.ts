import { Then } from '@cucumber/cucumber'
import { CHANGE_ENDS } from '../../../../support/interfaces/gal/operations/onboard'
import type { Sample } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { loopOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import {
  doorWaitMs,
  enables,
  enablesAny,
  serveBothEnds,
  SIDES,
  stationOf,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { asksToDeregister, hasReport, reportWhere } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { required } from '../../../../support/common/errors'
import { check, inconclusive, notRun, type World } from '../../../../support/vocabulary'

Then('the doors are enabled on the platform side, and never on the other', async function (this: World) {
  const loop = loopOf(this)
  const { sides } = stationOf(this)
  const enabled = await loop.until((sample) => sides.some((side) => enables(sample, side)), doorWaitMs(this))
  const wrong = SIDES.find((side) => !sides.includes(side) && loop.trace.some((sample) => enables(sample, side)))
  check(enabled && !wrong, {
    expected: `the doors enabled on the ${sides.join(' or ').toLowerCase()} only, within ${doorWaitMs(this)} ms`,
    observed: wrong ? `they were enabled on the ${wrong.toLowerCase()}` : 'they were not enabled',
  })
})

Then(
  'the doors were enabled only after {duration} at {speed} or less, measured to within {speed}',
  async function (this: World, leastMs: number, zeroCmPerS: number, errorCmPerS: number) {
    const { trace } = loopOf(this)
    const enabled = required(trace.find(enablesAny), 'a door enable')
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
    const earliestMs = leastMs - this.profile.toleranceMs
    this.checkTiming({ what: 'door enable after zero speed began', earliestMs, observedMs: enabled.atMs - sinceMs })
  },
)

Then('the open doors stay enabled, and are not closed, through a change of ends', async function (this: World) {
  const loop = loopOf(this)
  const zc = await zcOf(this)
  if (!zc.train.isOnTurnbackTrack) notRun('the place "platform" is not on a turnback track')
  const side = SIDES.find((each) => enables(loop.now, each)) ?? inconclusive('the doors are not enabled')
  await serveBothEnds(this)
  await this.call(CHANGE_ENDS, {})
  loop.inputs.activeCab = 'second'
  const closes = (sample: Sample): boolean =>
    !enables(sample, side) || sample.outputs.doorCommands.includes(`close${side}`)
  const closed = await loop.until(closes, this.profile.vobc.turnbackTimeMs)
  check(!closed, {
    expected: 'the doors to be left open',
    observed: 'the VOBC took the enable away or commanded them closed',
  })
  const hasTurned = this.train.rearId ? zc.peer.received.some(asksToDeregister) : zc.train.sign !== loop.course.sign
  if (!hasTurned) inconclusive('the VOBC did not change ends')
})
