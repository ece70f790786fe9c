import { defineParameterType, Then } from '@cucumber/cucumber'
import {
  brakes,
  type ClosedLoop,
  hasEmergencyBrake,
  intervenes,
  type Sample,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/closed-loop'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import * as runs from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import { answerMs, loopOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { doorWaitMs, enablesAny, stationOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/station'
import { alarmWatch } from '../../../../support/tester/alarms'
import { check, defineTerms, inconclusive, type Role, type World } from '../../../../support/vocabulary'
import { unknown } from '../../../../support/vocabulary/terms'

/** The VOBC's outputs to the vehicle. These checks read the trace, so that no pulse between two looks is missed. */

const { isStanding, metres } = runs

const SHORTEST_ROLLBACK_CM = 50
const RUN_UP_MS = 30_000
const ROLLING_MS = 60_000
/** A brake that holds the train only for a moment does not guard against rollback. */
const HOLDING_MS = 15_000

export interface Output {
  name: string
  shows(sample: Sample, loop: ClosedLoop): boolean
  /** It has to wait for zero speed. */
  atStandstill?: boolean
}

const commands =
  (action: 'open' | 'close'): Output['shows'] =>
  (sample, { world }) =>
    isStanding(sample) &&
    sample.outputs.doorCommands.length > 0 &&
    stationOf(world).sides.some((side) => sample.outputs.doorCommands.includes(`${action}${side}`))

const OUTPUTS: Readonly<Record<string, Omit<Output, 'name'>>> = {
  'emergency brake': { shows: hasEmergencyBrake },
  'emergency or service brake': { shows: brakes },
  'emergency brake or traction cut': { shows: ({ outputs }) => outputs.emergencyBrake || outputs.tractionCut },
  intervention: { shows: intervenes },
  standstill: { shows: isStanding },
  'ATO active': { shows: ({ outputs }) => outputs.atoActive },
  'holding brake': { shows: ({ outputs }) => outputs.holdingBrake, atStandstill: true },
  'turnback lamp': { shows: ({ outputs }) => outputs.turnbackLamp, atStandstill: true },
  'door enable': { shows: enablesAny, atStandstill: true },
  'door open command': { shows: commands('open'), atStandstill: true },
  'door close command': { shows: commands('close'), atStandstill: true },
}

defineParameterType({
  name: 'output',
  regexp: /"[^"]+"/,
  useForSnippets: false,
  transformer(quoted: string): Output {
    const name = quoted.slice(1, -1)
    return {
      name,
      ...((Object.hasOwn(OUTPUTS, name) ? OUTPUTS[name] : undefined) ?? unknown('output', name, Object.keys(OUTPUTS))),
    }
  },
})

defineTerms(['VZC'], loopOf, {
  readings: Object.fromEntries(
    Object.entries(OUTPUTS).map(([name, { shows }]) => [
      name,
      { codes: { on: true, off: false }, read: (loop: ClosedLoop) => loop.runFor(0).then(() => shows(loop.now, loop)) },
    ]),
  ),
})

/** The first sample that shows the output, from a moment on. */
async function firstWith(
  { shows }: Output,
  loop: ClosedLoop,
  sinceMs: number,
  withinMs: number,
): Promise<Sample | undefined> {
  const isOn = (sample: Sample): boolean => shows(sample, loop)
  return loop.since(sinceMs).find(isOn) ?? loop.until(isOn, withinMs)
}

async function expectPutOut(world: World, output: Output, sinceMs: number): Promise<void> {
  const withinMs = output.atStandstill ? doorWaitMs(world) : answerMs(world)
  const found = await firstWith(output, loopOf(world), sinceMs, withinMs)
  check(found, { expected: `the ${output.name} within ${withinMs} ms`, observed: 'it stayed off' })
}

Then('{device} puts out {output}{within}', async function (this: World, _: Role, output: Output, limitMs?: number) {
  const loop = loopOf(this)
  if (limitMs === undefined) return expectPutOut(this, output, Infinity)
  await runs.expectOutput(loop, output.name, (sample) => output.shows(sample, loop), limitMs, await this.causedAtMs())
})

/** For a pulse, which may have come at any time since the last When step began. */
Then('{device} has put out {output}', function (this: World, _: Role, output: Output) {
  return expectPutOut(this, output, this.cause.fromMs)
})

/** Since the last When step began, and for that much longer. */
Then('{device} has put out no {output}{during}', async function (this: World, _: Role, output: Output, forMs?: number) {
  const loop = loopOf(this)
  const found = await firstWith(output, loop, this.cause.fromMs, forMs ?? 0)
  check(!found, { expected: `no ${output.name}`, observed: `it came ${runs.describeState(loop, found ?? loop.now)}` })
})

Then(
  'the emergency brake stops the train, at the latest {duration} after it passes {speed}',
  async function (this: World, limitMs: number, limitCmPerS: number) {
    const loop = loopOf(this)
    const { restrictedSpeedKmPerH, driving } = loop.course.data
    const isOver = ({ speedCmPerS }: Sample): boolean => speedCmPerS > limitCmPerS
    const first = await loop.until((sample) => isOver(sample) || hasEmergencyBrake(sample), RUN_UP_MS)
    if (first && isOver(first))
      await runs.expectOutput(loop, 'emergency brake after the overspeed', hasEmergencyBrake, limitMs, first.atMs)
    runs.requireTested(loop, restrictedSpeedKmPerH - driving.marginKmPerH)
    if (!first) return this.observe('The VOBC kept the train under that speed without the emergency brake.')
    const leftKmPerH = kmPerH(await runs.speedAtRelease(loop))
    const observed = `it was released at ${leftKmPerH.toFixed(1)} km/h`
    check(leftKmPerH === 0, { expected: 'the emergency brake until the train stands', observed })
  },
)

Then(
  'the emergency brake comes within {duration} of the allowed rollback or of {speed}, unless the VOBC holds the train',
  async function (this: World, limitMs: number, limitCmPerS: number) {
    const loop = loopOf(this)
    const startCm = loop.now.frontCm
    const declaredCm = this.profile.vobc.rollbackAllowedCm
    const allowedCm = Math.min(Math.max(declaredCm, SHORTEST_ROLLBACK_CM), runs.LONGEST_ROLLBACK_CM)
    if (!(await loop.until(({ speedCmPerS }) => speedCmPerS < 0, HOLDING_MS))) {
      if (!loop.now.outputs.holdingBrake && !intervenes(loop.now))
        inconclusive(`the train did not roll back within ${HOLDING_MS} ms`)
      this.once(alarmWatch).hasNoCause = true
      return this.observe('The VOBC held the train, so that it did not roll back.')
    }
    const isOver = ({ frontCm, speedCmPerS }: Sample): boolean =>
      startCm - frontCm > allowedCm || -speedCmPerS >= limitCmPerS
    const first = await loop.until((sample) => isOver(sample) || hasEmergencyBrake(sample), ROLLING_MS)
    if (!first) inconclusive(`the train rolled back only ${metres(startCm - loop.now.frontCm)}`)
    const what = `emergency brake after ${metres(allowedCm)} of rollback`
    await runs.expectOutput(loop, what, hasEmergencyBrake, limitMs, first.atMs)
    this.observe(`The emergency brake came after ${metres(startCm - loop.now.frontCm)} of rollback.`)
  },
)
