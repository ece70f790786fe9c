import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../../support/tester/world'
import { required } from '../../../../support/common/errors'
import type { ClosedLoop, Sample } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { BRAKING, COASTING } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import {
  checkLimitsKept,
  describeState,
  driveUnhindered,
  expectImmobile,
  isStanding,
  metres,
  SPEED_ERROR_KM_PER_H,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import { answerMs, loopOf, tryRelease } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import {
  doorWaitMs,
  enables,
  enablesAny,
  JOURNEY_MS,
  SIDES,
  stationOf,
  ZERO_SPEED,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { check } from '../../../../support/tester/outcome'
import { hasReport, reportWhere } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'

async function expectCommand(loop: ClosedLoop, action: 'open' | 'close', sinceMs: number): Promise<void> {
  const { sides } = stationOf(loop.world)
  const gives = ({ outputs }: Sample): boolean =>
    sides.some((side) => outputs.doorCommands.includes(`${action}${side}`))
  const found = loop.since(sinceMs).find(gives) ?? (await loop.until(gives, doorWaitMs(loop.world)))
  check(found, {
    expected: `a command to ${action} the doors on the platform side within ${doorWaitMs(loop.world)} ms`,
    observed: 'none',
  })
}

async function startAto(loop: ClosedLoop): Promise<void> {
  const { world } = loop
  loop.driver = COASTING
  const lit = await loop.until(({ outputs }) => outputs.atoStartLamp, answerMs(world))
  check(lit, { expected: `the ATO start lamp within ${answerMs(world)} ms`, observed: 'it stayed dark' })
  await loop.press('atoStart')
  const driven = await loop.until((sample) => sample.outputs.atoActive && !isStanding(sample), answerMs(world))
  check(driven, {
    expected: `the ATO to be active and to give traction within ${answerMs(world)} ms`,
    observed: 'the train did not start',
  })
}

const CREEP_KM_PER_H = 4

When('a careful driver stops the simulated train on the mark', function (this: World) {
  return driveUnhindered(loopOf(this), { stopCm: stationOf(this).markCm })
})

When('the simulated train creeps through the stopping window', function (this: World) {
  const loop = loopOf(this)
  const beyondCm = stationOf(this).markCm + loop.course.data.stoppingWindowCm
  return driveUnhindered(
    loop,
    { stopCm: beyondCm + 500, topKmPerH: CREEP_KM_PER_H },
    ({ frontCm }) => frontCm > beyondCm,
  )
})

When('the driver takes every brake off the simulated train', async function (this: World) {
  const loop = loopOf(this)
  loop.driver = COASTING
  await loop.runFor(answerMs(this))
})

When('the driver brakes the standing train again', function (this: World) {
  return void (loopOf(this).driver = BRAKING)
})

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

Then('the doors were enabled only after 2 s at zero speed', async function (this: World) {
  const { trace } = loopOf(this)
  const enabled = required(trace.find(enablesAny), 'a door enable')
  const lastAboveMs = (limitKmPerH: number): number =>
    required(
      trace.findLast(({ speedCmPerS }) => kmPerH(Math.abs(speedCmPerS)) > limitKmPerH),
      'a run to the mark',
    ).atMs
  // A VOBC can only go by what it measures, which its reports show and which may be lower by the error of Table A.1.
  const reports = (await zcOf(this)).peer.received.filter(
    (frame) => hasReport(frame) && frame.atMs < lastAboveMs(ZERO_SPEED.kmPerH),
  )
  const measured = reports.findLast(reportWhere(({ speedCmPerS }) => kmPerH(speedCmPerS) > ZERO_SPEED.kmPerH))
  const sinceMs =
    measured && measured !== reports.at(-1)
      ? Math.max(measured.atMs, lastAboveMs(ZERO_SPEED.kmPerH + SPEED_ERROR_KM_PER_H))
      : lastAboveMs(ZERO_SPEED.kmPerH)
  this.checkTiming({
    what: 'door enable after the speed fell to 1 km/h',
    earliestMs: ZERO_SPEED.forMs - this.profile.toleranceMs,
    observedMs: enabled.atMs - sinceMs,
  })
})

Then('no door of the simulated train has been enabled', async function (this: World) {
  const loop = loopOf(this)
  const enabled =
    loop.trace.find(enablesAny) ?? (await loop.until(enablesAny, isStanding(loop.now) ? doorWaitMs(this) : 0))
  check(!enabled, { expected: 'no door enable', observed: `an enable ${describeState(loop, enabled ?? loop.now)}` })
})

Then('the doors are not enabled unless the VOBC holds the train itself', function (this: World) {
  const loop = loopOf(this)
  if (loop.vehicle.braked) return this.observe('The VOBC kept a brake on.')
  check(!enablesAny(loop.now), { expected: 'no door enable while the train is unbraked', observed: 'an enable' })
})

When('the doors of the simulated train {word}', async function (this: World, action: string) {
  const loop = loopOf(this)
  loop.inputs.doorsLocked = action === 'lock'
  if (isStanding(loop.now)) await loop.runFor(answerMs(this))
})

When('the driver opens the doors of the simulated train', async function (this: World) {
  const loop = loopOf(this)
  for (const side of stationOf(this).sides.filter((each) => enables(loop.now, each))) await loop.press(`open${side}`)
  loop.inputs.doorsLocked = false
})

Then('the ATO start button does not move the simulated train', function (this: World) {
  const loop = loopOf(this)
  return expectImmobile(loop, () => {
    loop.driver = COASTING
    return loop.press('atoStart')
  })
})

Then('the ATO start button starts the simulated train', function (this: World) {
  return startAto(loopOf(this))
})

Given('the ATO has brought the simulated train to {int} km\\/h', async function (this: World, speedKmPerH: number) {
  const loop = loopOf(this)
  const reached = await loop.until(({ speedCmPerS }) => kmPerH(speedCmPerS) >= speedKmPerH, JOURNEY_MS)
  check(reached, { expected: `${speedKmPerH} km/h under the ATO`, observed: `it was ${describeState(loop, loop.now)}` })
})

When('the driver releases the emergency brake, if it is on', function (this: World) {
  return tryRelease(loopOf(this))
})

Then('the ATO start button takes the simulated train to the mark, where it is held', async function (this: World) {
  const loop = loopOf(this)
  const { markCm } = stationOf(this)
  loop.inputs.doorControl = 'automatic'
  await startAto(loop)
  const last =
    (await loop.until((sample) => isStanding(sample) || sample.outputs.emergencyBrake, JOURNEY_MS)) ?? loop.now
  const offCm = Math.abs(last.frontCm - markCm)
  check(isStanding(last) && offCm <= loop.course.data.stoppingWindowCm, {
    expected: 'a stop within the stopping window, without the emergency brake',
    observed: isStanding(last)
      ? `a stop ${metres(offCm)} from the mark`
      : `the train still ran ${describeState(loop, last)}`,
  })
  checkLimitsKept(loop)
  const held = await loop.until(({ outputs }) => outputs.holdingBrake, doorWaitMs(this))
  check(held, { expected: `the holding brake command within ${doorWaitMs(this)} ms`, observed: 'none' })
})

Then('the VOBC commands the doors open by itself, and closed at the button', async function (this: World) {
  const loop = loopOf(this)
  // The command may be a pulse that is already over.
  const lastMoving = required(
    loop.trace.findLast((sample) => !isStanding(sample)),
    'a run to the mark',
  )
  await expectCommand(loop, 'open', lastMoving.atMs)
  loop.inputs.doorsLocked = false
  const sinceMs = this.clock.nowMs()
  for (const side of stationOf(this).sides) await loop.press(`close${side}`)
  await expectCommand(loop, 'close', sinceMs)
})
