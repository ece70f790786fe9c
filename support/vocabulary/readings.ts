import { check, type Deviation, inconclusive } from '../tester/outcome'
import type { World } from '../tester/world'
import { Role } from './roles'
import type { Reading } from './words'

/** The checks on what only the bench can see. */

interface Look {
  holds: boolean
  isAbsent: boolean
  expected: string
  observed: string
  evidence?: Pick<Deviation, 'frame' | 'bytes'>
}

export async function look(world: World, reading: Reading): Promise<Look> {
  const { term, named } = reading.found
  const context = await reading.context(world)
  const datum = await term.read(context, ...named)
  const { holds, describe } = await reading.condition(world)
  const words = { expected: `${reading.name} ${describe()}`, observed: reading.describe(datum) }
  return { holds: holds(datum), isAbsent: datum === undefined, evidence: term.evidence?.(context), ...words }
}

async function answerMsOf(world: World, reading: Reading): Promise<number> {
  const own = reading.found.term.answerMs?.(await reading.context(world))
  return own ?? (await Role.tester(world.suite.idPrefix).played(world)).peer.answerMs
}

/** Looks until a look comes out this way or the time is up, and gives the last. */
async function lookUntil(
  world: World,
  reading: Reading,
  holds: boolean,
  withinMs: number,
  everyMs?: number,
): Promise<Look> {
  let last: Look | undefined
  await world.poll(async () => (last = await look(world, reading)).holds === holds, withinMs, everyMs)
  return last as Look
}

/** A limit runs from the last cause. Without one, the device only has to answer. */
export async function expectShown(world: World, reading: Reading, limitMs?: number): Promise<void> {
  const fromMs = world.clock.nowMs()
  const watched = (): string => `after the ${Math.round(world.clock.nowMs() - fromMs)} ms that the suite watched`
  if (limitMs === undefined) {
    const withinMs = Math.round(await answerMsOf(world, reading))
    const { holds, expected, observed, evidence } = await lookUntil(world, reading, true, withinMs)
    return check(holds, {
      expected: `${expected} within ${withinMs} ms`,
      observed: `${observed} ${watched()}`,
      ...evidence,
    })
  }
  const { toleranceMs } = world.profile
  const causedAtMs = await world.causedAtMs()
  const latestMs = Math.round(limitMs + toleranceMs)
  const leftMs = causedAtMs + latestMs - world.clock.nowMs()
  const { holds, expected, observed, evidence } = await lookUntil(
    world,
    reading,
    true,
    leftMs,
    Math.max(10, toleranceMs / 4),
  )
  check(holds, {
    expected: `${expected} within ${latestMs} ms (tolerance ${toleranceMs} ms included)`,
    observed: `${observed} ${watched()}`,
    ...evidence,
  })
  world.checkTiming({ what: expected, latestMs, observedMs: world.clock.nowMs() - causedAtMs })
}

export async function expectKept(world: World, reading: Reading, forMs?: number): Promise<void> {
  const { holds, expected, observed, evidence } = await lookUntil(
    world,
    reading,
    false,
    forMs ?? (await answerMsOf(world, reading)),
  )
  check(holds, { expected: `${expected} throughout`, observed, ...evidence })
}

export async function expectReading(world: World, reading: Reading): Promise<void> {
  const { holds, expected, observed, evidence, isAbsent } = await look(world, reading)
  if (!holds && isAbsent) inconclusive(`the ${reading.name} could not be measured`)
  check(holds, { expected, observed, ...evidence })
  world.observe(`The ${reading.name} was ${observed}.`)
}

export async function expectDeclared(world: World, option: Reading): Promise<void> {
  const { holds, expected, observed } = await look(world, option)
  check(holds, { expected: `in the profile, ${expected}`, observed })
}
