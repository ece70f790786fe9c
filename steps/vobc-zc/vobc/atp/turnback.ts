import { CHANGE_ENDS } from '../../../../support/interfaces/gal/operations/onboard'
import { Then, When } from '@cucumber/cucumber'
import type { Sample } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { COASTING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  checkLimitsKept,
  describeState,
  isStanding,
  LONGEST_ROLLBACK_CM,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import { authorise, loopOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import {
  doorWaitMs,
  enables,
  JOURNEY_MS,
  SIDES,
  stationOf,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { check, inconclusive, notRun } from '../../../../support/tester/outcome'
import { limitAt } from '../../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { asksToDeregister } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { Turnback } from '../../../../support/interfaces/vobc-zc/tester/vobc/turnback'
import type { World } from '../../../../support/tester/world'
import { BUTTON } from '../../../../support/interfaces/vobc-zc/messages/from-zc'

/** The ZC serves either end, and gives a train that has turned the route to its next signal. */
async function serveBothEnds(world: World): Promise<void> {
  const { oldEnd, newEnd } = await Turnback.open(world)
  const { sign } = oldEnd.train
  const forwards = oldEnd.plan.limit
  oldEnd.plan.limit = (train) =>
    train.sign === sign && forwards ? forwards(train) : limitAt(train, train.signalsAhead[0])
  newEnd.plan = oldEnd.plan
  newEnd.serve()
}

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

When('the driver confirms an unattended turnback at its lamp, and leaves the cab', async function (this: World) {
  const loop = loopOf(this)
  const { course } = loop
  if (!stationOf(this).platform.unattendedTurnback) notRun('the platform has no "unattendedTurnback"')
  const [signal] = course.signalsFrom(course.placeCm('turnback'))
  await authorise(loop, Math.min((signal?.atCm ?? Infinity) - 1, course.reachCm(loop.now.frontCm)))
  await serveBothEnds(this)
  loop.driver = COASTING
  const lit = await loop.until(({ outputs }) => outputs.turnbackLamp, doorWaitMs(this))
  check(lit, { expected: `the turnback lamp within ${doorWaitMs(this)} ms`, observed: 'it stayed dark' })
  await loop.press('turnback')
  loop.inputs.activeCab = 'none'
  const { plan } = await zcOf(this)
  plan.fields.turnbackButton = BUTTON.pressed
})

Then('the simulated train runs into the turnback track by itself', async function (this: World) {
  const loop = loopOf(this)
  const { course } = loop
  const starts = await loop.until(({ speedCmPerS }) => speedCmPerS > 0, this.profile.vobc.turnbackTimeMs)
  check(starts, {
    expected: `the train to start without a driver within ${this.profile.vobc.turnbackTimeMs} ms`,
    observed: 'it stood still',
  })
  const { plan } = await zcOf(this)
  plan.fields.turnbackButton = BUTTON.released
  const last = (await loop.until(isStanding, JOURNEY_MS)) ?? loop.now
  const ends = [last.frontCm, last.frontCm - course.trainLengthCm].map((endCm) => course.convert(endCm))
  const hasLeft = last.frontCm - course.trainLengthCm > stationOf(this).exitCm
  check(isStanding(last) && hasLeft && course.track.isTurnbackTrack(Math.min(...ends), Math.max(...ends)), {
    expected: 'a stop wholly on the turnback track',
    observed: `it was ${describeState(loop, last)}`,
  })
  checkLimitsKept(loop)
})

Then('the simulated train starts out of the turnback track by itself', async function (this: World) {
  const loop = loopOf(this)
  const outCm = loop.now.frontCm - 2 * LONGEST_ROLLBACK_CM
  const runs = await loop.until(({ frontCm }) => frontCm < outCm, 3 * this.profile.vobc.turnbackTimeMs)
  check(runs?.outputs.atoActive && !runs.outputs.emergencyBrake, {
    expected: 'the ATO to drive the train out the other way',
    observed: `it was ${describeState(loop, loop.now)}`,
  })
})
