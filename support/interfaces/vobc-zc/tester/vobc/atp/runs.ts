import { check, type Deviation, fail, inconclusive } from '../../../../../tester/outcome'
import { cmPerS } from '../staging'
import { RELEASE_BRAKE } from '../../../../gal/operations/onboard'
import { GRAVITY_CM_PER_S2 } from '../../../settings/onboard-atp'
import {
  BRAKING,
  brakes,
  type ClosedLoop,
  type Driver,
  FULL_TRACTION,
  hasEmergencyBrake,
  intervenes,
  isStanding,
  type Sample,
} from './closed-loop'
import { type Course, kmPerH } from './course'

/** The ways in which scenarios drive the train, and what is judged of each. Only declared data and the standard count. */

/** No run is waited for longer than it would take at this speed. */
const CRAWL_CM_PER_S = 100
const SETTLING_S = 0.2
const ARRIVED_CM = 2
const START_MS = 10_000
const PAUSE_MS = 3500
const GENTLE_EFFORT = 0.1
/** Play in the couplers and brakes, which is not yet a movement. */
const STILL_CM = 10
/** The most that Table A.1 lets a train move the wrong way. */
export const LONGEST_ROLLBACK_CM = 500
/** A brake that holds the train only for a moment does not keep it from rolling. */
export const HOLDING_MS = 15_000

export const metres = (distanceCm: number): string => `${(distanceCm / 100).toFixed(2)} m`
const speedOf = ({ speedCmPerS }: Sample): string => `${kmPerH(Math.abs(speedCmPerS)).toFixed(1)} km/h`

const patienceMs = (distanceCm: number): number => START_MS + (1000 * Math.abs(distanceCm)) / CRAWL_CM_PER_S

/** Enough for the weakest brake that a profile can declare. */
const stoppingMs = ({ now }: ClosedLoop): number => START_MS + 100 * Math.abs(now.speedCmPerS)

function best(samples: readonly Sample[], value: (sample: Sample) => number): Sample {
  return samples.reduce((found, sample) => (value(sample) > value(found) ? sample : found))
}

export function describeState({ trace }: ClosedLoop, sample: Sample): string {
  return `at ${speedOf(sample)}, ${metres(sample.frontCm - (trace[0]?.frontCm ?? 0))} from the start`
}

export async function awaitStandstill(loop: ClosedLoop): Promise<void> {
  const withinMs = stoppingMs(loop)
  if (!(await loop.until(isStanding, withinMs)))
    inconclusive(`the train did not stop within ${Math.round(withinMs)} ms`)
}

/** Has the driver try to release the emergency brake, if it is on and the bench can. */
export async function tryRelease(loop: ClosedLoop): Promise<void> {
  const { world } = loop
  await loop.settle()
  if (!loop.now.outputs.emergencyBrake) return
  if (world.offers(RELEASE_BRAKE)) await world.call(RELEASE_BRAKE, {})
  await loop.until(({ outputs }) => !outputs.emergencyBrake, loop.answerMs)
}

/** A train that is braked from the outset proves nothing by being braked. */
export function requireUnbraked(loop: ClosedLoop): void {
  if (loop.now.outputs.emergencyBrake) inconclusive('the emergency brake was on before the train was put to the test')
}

/** Keeps the declared margin under every limit, and stops at a place. It knows the line, not the VOBC's curve. */
function carefulDriver(course: Course, stopCm: number, topKmPerH = Infinity): Driver {
  const { driving, vehicle: data } = course.data
  const { marginKmPerH, approachCm, brakingCmPerS2 } = driving
  return ({ frontCm, speedCmPerS }) => {
    if (stopCm - frontCm <= ARRIVED_CM) return -1
    const targets = course.limits
      .filter(({ toCm }) => frontCm - course.trainLengthCm <= toCm + approachCm)
      .map(({ fromCm, kmPerH }) => ({ atCm: fromCm - approachCm, speed: cmPerS(kmPerH - marginKmPerH) }))
    const rates = [...targets, { atCm: stopCm, speed: 0 }, { atCm: -Infinity, speed: cmPerS(topKmPerH) }].map(
      ({ atCm, speed }) => {
        const aheadCm = Math.max(0, atCm - frontCm)
        const wanted = Math.sqrt(speed ** 2 + 2 * brakingCmPerS2 * aheadCm)
        return (wanted - speedCmPerS) / SETTLING_S - (aheadCm > 0 ? brakingCmPerS2 : 0)
      },
    )
    const rate = Math.min(...rates) + (GRAVITY_CM_PER_S2 * course.risePerMille(frontCm)) / 1000
    return Math.max(-1, Math.min(1, rate / (rate > 0 ? data.accelerationCmPerS2 : data.serviceBrakeCmPerS2)))
  }
}

/** Drives with care until `done`. The VOBC has to let the train be. */
export async function driveUnhindered(
  loop: ClosedLoop,
  route: { stopCm: number; topKmPerH?: number },
  done: (sample: Sample) => boolean = (sample) => isStanding(sample) && route.stopCm - sample.frontCm <= STILL_CM,
): Promise<void> {
  const expected = 'a train that is driven within the declared margins to run unhindered'
  await tryRelease(loop)
  loop.driver = carefulDriver(loop.course, route.stopCm, route.topKmPerH)
  const moves = await loop.until((sample) => !isStanding(sample) && !intervenes(sample), loop.answerMs)
  check(moves, { expected, observed: `the VOBC did not let it start within ${loop.answerMs} ms` })
  const withinMs = patienceMs(route.stopCm - loop.now.frontCm)
  const last = await loop.until((sample) => done(sample) || intervenes(sample), withinMs)
  if (!last) inconclusive(`the train did not get there within ${Math.round(withinMs)} ms`)
  check(done(last), {
    expected,
    observed: `${brakes(last) ? 'a brake' : 'a traction cut'} ${describeState(loop, last)}`,
  })
}

/** Where a careful driver stops for the present authority. */
export function carefulStopCm({ endCm, course, vehicle }: ClosedLoop): number {
  return (endCm ?? course.reachCm(vehicle.frontCm)) - course.data.driving.approachCm
}

export async function reachSpeed(loop: ClosedLoop, speedKmPerH: number): Promise<void> {
  const isReached = ({ speedCmPerS }: Sample): boolean => Math.abs(speedCmPerS - cmPerS(speedKmPerH)) <= 2
  await driveUnhindered(loop, { stopCm: carefulStopCm(loop), topKmPerH: speedKmPerH }, isReached)
}

/** Full traction, until the VOBC has stopped the train, or the front has passed a place and a brake has had its time. */
export async function holdFullTraction(loop: ClosedLoop, untilCm: number): Promise<void> {
  const { tractionCutDelayMs, brakeBuildUpMs } = loop.course.data.vehicle
  loop.driver = FULL_TRACTION
  if (!(await loop.until((sample) => !isStanding(sample), loop.answerMs))) return
  const isOver = (sample: Sample): boolean => isStanding(sample) || sample.frontCm > untilCm
  if (!(await loop.until(isOver, patienceMs(untilCm - loop.now.frontCm))))
    inconclusive('the run did not come to an end')
  if (!isStanding(loop.now)) await loop.until(isStanding, tractionCutDelayMs + brakeBuildUpMs)
}

/** An excess that the bench's own delay could have caused is not held against the VOBC, nor does it pass. */
function checkExcess(loop: ClosedLoop, excess: number, perLagS: number, deviation: Deviation): void {
  if (excess <= 0) return
  if (excess > (perLagS * loop.lagMs) / 1000) fail(deviation)
  inconclusive(`${deviation.observed}, which the bench's delay of ${Math.round(loop.lagMs)} ms could explain`)
}

export function checkLimitsKept(loop: ClosedLoop, requirement?: string): void {
  const { course, trace, world } = loop
  const excess = ({ frontCm, speedCmPerS }: Sample): number => speedCmPerS - course.limitAt(frontCm).kmPerH / kmPerH(1)
  const worst = best(trace, excess)
  const limit = course.limitAt(worst.frontCm)
  const { accelerationCmPerS2, emergencyBrakeCmPerS2 } = course.data.vehicle
  const expected = `no more than the ${limit.kind} limit of ${limit.kmPerH} km/h`
  const observed = `the train ran ${describeState(loop, worst)}`
  checkExcess(loop, excess(worst), Math.max(accelerationCmPerS2, emergencyBrakeCmPerS2), {
    expected,
    observed,
    requirement,
  })
  world.observe(`Closest to a limit: ${speedOf(worst)} under the ${limit.kind} limit of ${limit.kmPerH} km/h.`)
}

/** Of one run under full traction, for a limit that has not held all along. */
export async function expectHeldUnder(loop: ClosedLoop, limitKmPerH: number, runCm: number): Promise<void> {
  await tryRelease(loop)
  requireUnbraked(loop)
  const from = loop.trace.length - 1
  await holdFullTraction(loop, loop.now.frontCm + runCm)
  loop.driver = BRAKING
  const fastest = best(loop.trace.slice(from), ({ speedCmPerS }) => speedCmPerS)
  if (isStanding(fastest)) inconclusive('the VOBC did not let the train start')
  checkExcess(loop, fastest.speedCmPerS - cmPerS(limitKmPerH), loop.course.data.vehicle.accelerationCmPerS2, {
    expected: `no more than ${Math.round(limitKmPerH)} km/h`,
    observed: `the train ran ${describeState(loop, fastest)}`,
  })
}

/** Stops twice within the allowed distance, for long enough to count as standing, and then goes on. */
export function backingInSteps({ world, now }: ClosedLoop): Driver {
  const stopsCm = [0.35, 0.75].map((share) => now.frontCm - share * world.profile.vobc.rollbackAllowedCm)
  let waitsUntilMs = -Infinity
  return ({ frontCm }) => {
    if (frontCm <= (stopsCm[0] ?? -Infinity)) {
      stopsCm.shift()
      waitsUntilMs = world.clock.nowMs() + PAUSE_MS
    }
    return world.clock.nowMs() < waitsUntilMs ? -1 : GENTLE_EFFORT
  }
}

export function checkShortOf(loop: ClosedLoop, placeCm: number, what: string): void {
  const { frontCm } = best(loop.trace, (sample) => sample.frontCm)
  // A delay in an earlier run, which ended short of the place, explains nothing.
  const runFrom = loop.trace.findLastIndex((sample) => isStanding(sample) && sample.frontCm <= placeCm)
  const { speedCmPerS } = best(loop.trace.slice(Math.max(0, runFrom)), (sample) => sample.speedCmPerS)
  const observed = `the front ran ${metres(frontCm - placeCm)} beyond it`
  // While the brake is late the train both runs on and gains speed.
  checkExcess(loop, frontCm - placeCm, 2 * speedCmPerS, { expected: `a stop short of ${what}`, observed })
  loop.world.observe(`The train stayed ${metres(placeCm - frontCm)} short of ${what}.`)
}

/** Without this a train that never ran, or never had to be held back, would pass. */
export function requireTested(loop: ClosedLoop, leastKmPerH: number): void {
  const fastest = best(loop.trace, ({ speedCmPerS }) => speedCmPerS)
  if (kmPerH(fastest.speedCmPerS) < leastKmPerH) {
    inconclusive(`the train reached only ${speedOf(fastest)}, and the test needs ${leastKmPerH} km/h`)
  }
  const first = loop.trace.find((sample) => !isStanding(sample) && intervenes(sample))
  if (!first) inconclusive('the VOBC never had to intervene, so the line offers too little run-up here')
  const { emergencyBrake, serviceBrake } = first.outputs
  const means = emergencyBrake ? 'the emergency brake' : serviceBrake ? 'the service brake' : 'a traction cut'
  loop.world.observe(`The VOBC intervened with ${means} ${describeState(loop, first)}.`)
}

/**
 * Checks how soon an output follows a cause. The cause goes in, and the output comes out, only with an exchange.
 * No bench sees when the VOBC notices a failure, so its declared time for that is uncertainty and moves no limit.
 */
export async function expectOutput(
  loop: ClosedLoop,
  what: string,
  shows: (sample: Sample) => boolean,
  latestMs: number,
  sinceMs: number,
): Promise<void> {
  const { world, course, hasFailure } = loop
  const blurMs = 2 * course.data.exchangePeriodMs + (hasFailure ? course.data.detectionTimeMs : 0)
  const found = await loop.firstSince(sinceMs, shows, sinceMs + latestMs + blurMs + loop.answerMs - world.clock.nowMs())
  world.checkTiming({ what, latestMs, blurMs, observedMs: found && found.atMs - sinceMs })
}

/** Follows a braked train. Gives its speed as the emergency brake comes off, or as it stands. */
export async function speedAtRelease(loop: ClosedLoop): Promise<number> {
  const last = await loop.until((sample) => isStanding(sample) || !hasEmergencyBrake(sample), stoppingMs(loop))
  return Math.abs((last ?? loop.now).speedCmPerS)
}

/** The driver releases what can be released and tries to start, for as long as the VOBC may take to answer. */
export async function expectImmobile(
  loop: ClosedLoop,
  tryToStart: () => unknown = () => (loop.driver = FULL_TRACTION),
  waiting = BRAKING,
): Promise<void> {
  await awaitStandstill(loop)
  loop.driver = waiting
  await tryRelease(loop)
  const fromCm = loop.now.frontCm
  const movedCm = ({ frontCm }: Sample): number => Math.abs(frontCm - fromCm)
  await tryToStart()
  await loop.runFor(loop.answerMs)
  const ended = await loop.until((sample) => isStanding(sample) || movedCm(sample) > LONGEST_ROLLBACK_CM, START_MS)
  loop.driver = BRAKING
  const observed = `it moved ${metres(movedCm(loop.now))}${ended && isStanding(ended) ? '' : ', and was not stopped'}`
  check(ended && movedCm(loop.now) <= STILL_CM, { expected: 'the train not to move', observed })
}
