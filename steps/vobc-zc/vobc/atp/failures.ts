import { READ_ALARMS } from '../../../../support/bench/control/common-operations'
import { type EQUIPMENT, RUN_DAILY_CHECK, SET_EQUIPMENT } from '../../../../support/interfaces/vobc-ats/operations/vobc'
import { CYCLE_POWER } from '../../../../support/interfaces/vobc-zc/operations/vehicle'
import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../../support/common/errors'
import {
  brakes,
  hasEmergencyBrake,
  intervenes,
  type Sample,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { COASTING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import { expectOutput, LONGEST_ROLLBACK_CM, metres } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  answerMs,
  indicationsOf,
  loopOf,
  requireUnbraked,
  steepest,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { standInCm } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/standing'
import { check, inconclusive } from '../../../../support/tester/outcome'
import { PROCESSING_MS } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import type { World } from '../../../../support/tester/world'
import { change } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'

/** Table A.1, with its allowance for the error of the measured speed. */
const ROLLBACK_KM_PER_H = 5 + 2
const SHORTEST_ROLLBACK_CM = 50
/** 7.5.2. */
const START_UP_MS = 60_000
const REVERSING_EFFORT = 0.3
const ROLLING_MS = 60_000
/** A brake that holds the train only for a moment does not guard against rollback. */
const HOLDING_MS = 15_000

const event = (): { alarmsBefore?: number; held?: boolean } => ({})

async function cause(world: World, act: () => unknown): Promise<void> {
  await act()
  loopOf(world).causeAtMs = world.clock.nowMs()
}

Given("the VOBC's alarms so far are noted", async function (this: World) {
  this.once(event).alarmsBefore = (await this.call(READ_ALARMS, {})).alarms.length
})

Then('the VOBC has raised an alarm since', async function (this: World) {
  const { alarmsBefore, held } = this.once(event)
  if (held) return
  const isRaised = async (): Promise<boolean> =>
    (await this.call(READ_ALARMS, {})).alarms.length > required(alarmsBefore, 'the alarms before')
  check(await this.poll(isRaised, answerMs(this)), {
    expected: `a new alarm within ${answerMs(this)} ms`,
    observed: 'none',
  })
})

When('the simulated train loses its integrity', function (this: World) {
  return cause(this, () => (loopOf(this).inputs.integrity = false))
})

When('the {word} of the simulated train fails', function (this: World, equipment: (typeof EQUIPMENT)[number]) {
  return cause(this, () => change(this, SET_EQUIPMENT, { equipment, state: 'faulty' }, { equipment, state: 'sound' }))
})

When('a door of the running train unlocks', function (this: World) {
  return cause(this, () => (loopOf(this).inputs.doorsLocked = false))
})

When('the driver cuts the ATP out', function (this: World) {
  const loop = loopOf(this)
  loop.inputs.cutOut = true
  loop.course.setRestricted(false)
})

Then('the emergency brake output follows within the failure response time', function (this: World) {
  const loop = loopOf(this)
  const withinMs = loop.course.data.detectionTimeMs + PROCESSING_MS
  return expectOutput(loop, 'emergency brake after the failure', hasEmergencyBrake, withinMs)
})

Then('the VOBC cuts traction or applies the emergency brake', function (this: World) {
  const stops = ({ outputs }: Sample): boolean => outputs.emergencyBrake || outputs.tractionCut
  return expectOutput(loopOf(this), 'reaction to the door', stops, this.profile.responseTimeMs)
})

Then('the VOBC brakes, cuts traction or runs on', async function (this: World) {
  const reaction = await loopOf(this).until((sample) => brakes(sample) || sample.outputs.tractionCut, answerMs(this))
  this.observe(
    reaction ? `The VOBC ${brakes(reaction) ? 'braked' : 'cut traction'}.` : 'The VOBC let the train run on.',
  )
})

Given('the simulated train stands on the steepest rise', async function (this: World) {
  const { course, fromCm, toCm } = steepest(this, 'rising')
  await standInCm(this, course, Math.min(toCm, fromCm + course.trainLengthCm + 2 * LONGEST_ROLLBACK_CM))
})

When('the driver lets the simulated train roll', function (this: World) {
  requireUnbraked(loopOf(this))
  loopOf(this).driver = COASTING
})

When('the driver reverses the simulated train', function (this: World) {
  const loop = loopOf(this)
  requireUnbraked(loop)
  loop.inputs.reversing = true
  loop.driver = () => REVERSING_EFFORT
})

Then('the emergency brake comes at the rollback limit, unless the VOBC holds the train', async function (this: World) {
  const loop = loopOf(this)
  const startCm = loop.now.frontCm
  const allowedCm = Math.min(Math.max(this.profile.vobc.rollbackAllowedCm, SHORTEST_ROLLBACK_CM), LONGEST_ROLLBACK_CM)
  if (!(await loop.until(({ speedCmPerS }) => speedCmPerS < 0, HOLDING_MS))) {
    const { outputs } = loop.now
    if (!outputs.holdingBrake && !intervenes(loop.now))
      inconclusive(`the train did not roll back within ${HOLDING_MS} ms`)
    this.once(event).held = true
    return this.observe('The VOBC held the train, so that it did not roll back.')
  }
  const isOver = ({ frontCm, speedCmPerS }: Sample): boolean =>
    startCm - frontCm > allowedCm || kmPerH(-speedCmPerS) >= ROLLBACK_KM_PER_H
  const first = await loop.until((sample) => isOver(sample) || hasEmergencyBrake(sample), ROLLING_MS)
  if (!first) inconclusive(`the train rolled back only ${metres(startCm - loop.now.frontCm)}`)
  loop.causeAtMs = first.atMs
  await expectOutput(loop, `emergency brake after ${metres(allowedCm)} of rollback`, hasEmergencyBrake)
  this.observe(`The emergency brake came after ${metres(startCm - loop.now.frontCm)} of rollback.`)
})

Then('the VOBC is working less than 60 s after power comes back', async function (this: World) {
  await this.call(CYCLE_POWER, {})
  const startMs = this.clock.nowMs()
  await loopOf(this).runFor(2 * loopOf(this).course.data.exchangePeriodMs)
  const works = async (): Promise<boolean> => (await indicationsOf(this)).includes('atpWorking')
  const latestMs = START_UP_MS + this.profile.toleranceMs
  const found = await this.poll(works, latestMs + answerMs(this), 100)
  this.checkTiming({ what: 'start-up', latestMs, observedMs: found && this.clock.nowMs() - startMs })
})

Then('the daily check applies the emergency brake', async function (this: World) {
  const loop = loopOf(this)
  requireUnbraked(loop)
  const sinceMs = this.clock.nowMs()
  await this.call(RUN_DAILY_CHECK, {})
  const tested = loop.since(sinceMs).find(hasEmergencyBrake) ?? (await loop.until(hasEmergencyBrake, answerMs(this)))
  check(tested, {
    expected: `the emergency brake output during the daily check, or within ${answerMs(this)} ms`,
    observed: 'it stayed off',
  })
})
