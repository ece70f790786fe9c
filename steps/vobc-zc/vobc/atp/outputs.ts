import { defineParameterType, Then } from '@cucumber/cucumber'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { check, inconclusive, type Role, type World } from '../../../../support/vocabulary'
import { entryNamed, unknown } from '../../../../support/vocabulary/terms'

/** The VOBC's outputs to the vehicle. These checks read the trace, so that no pulse between two looks is missed. */

const SHORTEST_ROLLBACK_CM = 50
const RUN_UP_MS = 30_000
const ROLLING_MS = 60_000

export interface Output {
  name: string
  shows(sample: atp.Sample, loop: atp.ClosedLoop): boolean
  /** It has to wait for zero speed. */
  atStandstill?: boolean
}

const commands =
  (action: 'open' | 'close'): Output['shows'] =>
  (sample, { course }) =>
    atp.isStanding(sample) &&
    sample.outputs.doorCommands.length > 0 &&
    course.station.sides.some((side) => sample.outputs.doorCommands.includes(`${action}${side}`))

export const OUTPUTS: Readonly<Record<string, Omit<Output, 'name'>>> = {
  'emergency brake': { shows: atp.hasEmergencyBrake },
  'emergency or service brake': { shows: atp.brakes },
  'emergency brake or traction cut': { shows: ({ outputs }) => outputs.emergencyBrake || outputs.tractionCut },
  intervention: { shows: atp.intervenes },
  standstill: { shows: atp.isStanding },
  'ATO active': { shows: ({ outputs }) => outputs.atoActive },
  'holding brake': { shows: ({ outputs }) => outputs.holdingBrake, atStandstill: true },
  'turnback lamp': { shows: ({ outputs }) => outputs.turnbackLamp, atStandstill: true },
  'door enable': { shows: atp.enablesAny, atStandstill: true },
  'door open command': { shows: commands('open'), atStandstill: true },
  'door close command': { shows: commands('close'), atStandstill: true },
}

defineParameterType({
  name: 'output',
  regexp: /"[^"]+"/,
  useForSnippets: false,
  transformer(quoted: string): Output {
    const name = quoted.slice(1, -1)
    return { name, ...(entryNamed(OUTPUTS, name)?.term ?? unknown('output', name, Object.keys(OUTPUTS))) }
  },
})

async function expectPutOut(world: World, output: Output, sinceMs: number): Promise<void> {
  const loop = atp.loopOf(world)
  const withinMs = output.atStandstill ? loop.standstillAnswerMs : loop.answerMs
  const found = await loop.firstSince(sinceMs, (sample) => output.shows(sample, loop), withinMs)
  check(found, { expected: `the ${output.name} within ${withinMs} ms`, observed: 'it stayed off' })
}

Then('{device} puts out {output}{within}', async function (this: World, _: Role, output: Output, limitMs?: number) {
  const loop = atp.loopOf(this)
  if (limitMs === undefined) return expectPutOut(this, output, Infinity)
  const causedAtMs = await this.causedAtMs()
  const before = loop.trace.findLast(({ atMs }) => atMs < causedAtMs)
  if (before && output.shows(before, loop)) inconclusive(`the ${output.name} was on before its cause already`)
  await atp.expectOutput(loop, output.name, (sample) => output.shows(sample, loop), limitMs, causedAtMs)
})

/** For a pulse, which may have come at any time since the last When step began. */
Then('{device} has put out {output}', function (this: World, _: Role, output: Output) {
  return expectPutOut(this, output, this.cause.fromMs)
})

/** Since the last When step began, and for that much longer. */
Then('{device} has put out no {output}{during}', async function (this: World, _: Role, output: Output, forMs?: number) {
  const loop = atp.loopOf(this)
  const found = await loop.firstSince(this.cause.fromMs, (sample) => output.shows(sample, loop), forMs ?? 0)
  check(!found, { expected: `no ${output.name}`, observed: `it came ${atp.describeState(loop, found ?? loop.now)}` })
})

Then(
  'the emergency brake stops the train, at the latest {duration} after it passes {speed}',
  async function (this: World, limitMs: number, limitCmPerS: number) {
    const loop = atp.loopOf(this)
    const { restrictedSpeedKmPerH, driving } = loop.course.data
    const isOver = ({ speedCmPerS }: atp.Sample): boolean => speedCmPerS > limitCmPerS
    const first = await loop.until((sample) => isOver(sample) || atp.hasEmergencyBrake(sample), RUN_UP_MS)
    if (first && isOver(first))
      await atp.expectOutput(loop, 'emergency brake after the overspeed', atp.hasEmergencyBrake, limitMs, first.atMs)
    atp.requireTested(loop, restrictedSpeedKmPerH - driving.marginKmPerH)
    if (!first) return this.observe('The VOBC kept the train under that speed without the emergency brake.')
    const leftKmPerH = atp.kmPerH(await atp.speedAtRelease(loop))
    const observed = `it was released at ${leftKmPerH.toFixed(1)} km/h`
    check(leftKmPerH === 0, {
      expected: 'the emergency brake until the train stands',
      observed,
      alsoBreaks: ['04018.1:8.2.5'],
    })
  },
)

Then(
  'the emergency brake comes within {duration} of the allowed rollback or of {speed}, unless the VOBC holds the train',
  async function (this: World, limitMs: number, limitCmPerS: number) {
    const loop = atp.loopOf(this)
    const startCm = loop.now.frontCm
    const declaredCm = this.profile.vobc.rollbackAllowedCm
    const allowedCm = Math.min(Math.max(declaredCm, SHORTEST_ROLLBACK_CM), atp.LONGEST_ROLLBACK_CM)
    if (!(await loop.until(({ speedCmPerS }) => speedCmPerS < 0, atp.HOLDING_MS))) {
      if (!loop.now.outputs.holdingBrake && !atp.intervenes(loop.now))
        inconclusive(`the train did not roll back within ${atp.HOLDING_MS} ms`)
      return this.observe('The VOBC held the train, so that it did not roll back.')
    }
    const isOver = ({ frontCm, speedCmPerS }: atp.Sample): boolean =>
      startCm - frontCm > allowedCm || -speedCmPerS >= limitCmPerS
    const first = await loop.until((sample) => isOver(sample) || atp.hasEmergencyBrake(sample), ROLLING_MS)
    if (!first) inconclusive(`the train rolled back only ${atp.metres(startCm - loop.now.frontCm)}`)
    const what = `emergency brake after ${atp.metres(allowedCm)} of rollback`
    await atp.expectOutput(loop, what, atp.hasEmergencyBrake, limitMs, first.atMs)
    this.observe(`The emergency brake came after ${atp.metres(startCm - loop.now.frontCm)} of rollback.`)
  },
)
