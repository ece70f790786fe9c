import { check, type Deviation, gap, inconclusive, notApplicable, notRun } from '../tester/outcome'
import type { World } from '../tester/world'
import { Role } from './roles'
import type { Option, Reading } from './words'

/** The checks on what only the bench can see. */

/** Between two looks, where a limit is judged. */
const TIMED_LOOK_MS = 50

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

/** Looks until a look comes out this way or the time is up. Gives the last, and when the last other one began. */
async function lookUntil(
  world: World,
  reading: Reading,
  holds: boolean,
  withinMs: number,
  everyMs?: number,
): Promise<Look & { otherwiseAtMs?: number }> {
  let last: Look | undefined
  let otherwiseAtMs: number | undefined
  const comesOut = async (): Promise<boolean> => {
    const askedAtMs = world.clock.nowMs()
    last = await look(world, reading)
    if (last.holds !== holds) otherwiseAtMs = askedAtMs
    return last.holds === holds
  }
  await world.poll(comesOut, withinMs, everyMs)
  return { ...(last as Look), otherwiseAtMs }
}

/** A limit runs from the last cause. Without one, the device only has to answer. */
export async function expectShown(world: World, reading: Reading, limitMs?: number): Promise<void> {
  const { clock, profile } = world
  const fromMs = clock.nowMs()
  const watched = (): string => `after the ${Math.round(clock.nowMs() - fromMs)} ms that the suite watched`
  const answerMs = Math.round(await answerMsOf(world, reading))
  if (limitMs === undefined) {
    const { holds, expected, observed, evidence } = await lookUntil(world, reading, true, answerMs)
    return check(holds, {
      expected: `${expected} within ${answerMs} ms`,
      observed: `${observed} ${watched()}`,
      ...evidence,
    })
  }
  const causedAtMs = await world.causedAtMs()
  // Watching on gives the report the true figure instead of "too late".
  const leftMs = causedAtMs + limitMs + profile.toleranceMs + answerMs - clock.nowMs()
  const last = await lookUntil(world, reading, true, leftMs, TIMED_LOOK_MS)
  const { holds, expected, observed, evidence, otherwiseAtMs = causedAtMs } = last
  // It changed at some time between two looks, so a slow adapter cannot fail the device.
  const measured = holds && { observedMs: clock.nowMs() - causedAtMs, blurMs: clock.nowMs() - otherwiseAtMs }
  const details = { ...evidence, ...(!holds && { observed: `${observed} ${watched()}` }) }
  world.checkTiming({ what: expected, latestMs: limitMs, ...measured }, details)
}

export async function expectKept(world: World, reading: Reading, forMs?: number): Promise<void> {
  const untilMs = world.clock.nowMs() + (forMs ?? (await answerMsOf(world, reading)))
  const { holds, expected, observed, evidence } = await lookUntil(world, reading, false, untilMs - world.clock.nowMs())
  // An operator is asked afterwards whether their own time played a part.
  const isTooLate = forMs !== undefined && !world.operator && world.clock.nowMs() > untilMs + world.profile.toleranceMs
  if (!holds && isTooLate) inconclusive(`bench control answered too late to tell when the ${reading.name} changed`)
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

/** Ends the scenario unless the profile declares this. Only an option that the standard offers is not applicable. */
export async function needDeclared(world: World, option: Option): Promise<void> {
  const { holds, observed, isAbsent } = await look(world, option)
  if (holds) return
  const { term, named } = option.found
  const reason = `the profile ${isAbsent ? `does not declare the ${option.name}` : `declares the ${option.name} as ${observed}`}`
  const demandedBy = term.demandedBy?.(await option.context(world), ...named)
  if (demandedBy) gap(reason, demandedBy)
  if (term.offeredBy && !isAbsent) notApplicable(reason, term.offeredBy)
  notRun(reason)
}
