import { TIME_RADIO_PROCEDURE } from '../operations'
import { type Attempts, type Procedure, PROCEDURES, readMeasurements } from '../measurements'
import { notRun } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { type Assessment, excessOver, judge } from './assessment'
import { distributionPlot } from './plot'
import { ascending, describeLosses, describePercentile, milliseconds, percentile } from './statistics'

/** With fewer, 99 % cannot be told from 100 %. */
const MIN_ATTEMPTS = 100
/** Leaves 100 times when some calls fail. */
const ATTEMPTS_ASKED = 120
const TOO_FEW = `at least ${MIN_ATTEMPTS} are needed`

export interface TimeLimit {
  percent: number
  valueMs: number
  /** The limit itself is still within it. */
  inclusive: boolean
}

/** The calls whose times the criteria limit, and the rest. */
const MAIN_CALLS: Procedure[] = [
  'call-to-dispatcher',
  'call-to-radio',
  'group-call-from-radio',
  'group-call-from-dispatcher',
]
const OTHER_CALLS: Procedure[] = ['station-call', 'emergency-call']

/** From the profile's CSV, or else from bench control, which is asked only once. */
async function findAttempts(world: World, procedure: Procedure): Promise<Attempts | undefined> {
  const file = world.profile.radio.measurements
  const written = file === undefined ? undefined : readMeasurements(file)[procedure]
  if (!written && !world.offers(TIME_RADIO_PROCEDURE)) return undefined
  world.observe(`The times of ${procedure} come from ${written ? 'the CSV in radio.measurements' : 'bench control'}.`)
  const key = `times of ${procedure}`
  const attempts =
    written ??
    (world.lane.memory.get(key) as Attempts | undefined) ??
    (await world.call(TIME_RADIO_PROCEDURE, { procedure, attempts: ATTEMPTS_ASKED }))
  world.lane.memory.set(key, attempts)
  return attempts
}

export async function attemptsOf(world: World, procedure: Procedure): Promise<Attempts> {
  const lacking = `needs rows for "${procedure}" in the CSV of radio.measurements, or the bench control operation "${TIME_RADIO_PROCEDURE.name}"`
  return (await findAttempts(world, procedure)) ?? notRun(lacking)
}

/** A failed call has its own criterion. Any other failed attempt is over every limit. */
function samplesOf(procedure: Procedure, { timesMs, failures }: Attempts): number[] {
  const isCall = [...MAIN_CALLS, ...OTHER_CALLS].includes(procedure)
  return [...ascending(timesMs), ...new Array<number>(isCall ? 0 : failures).fill(Infinity)]
}

export function assessTimes(procedure: Procedure, attempts: Attempts, limits: readonly TimeLimit[]): Assessment[] {
  const sorted = samplesOf(procedure, attempts)
  return limits.map(({ percent, valueMs, inclusive }) => {
    const reachedMs = percentile(sorted, percent)
    const holds = inclusive ? reachedMs <= valueMs : reachedMs < valueMs
    // One attempt is enough to break a limit on all of them.
    const decided = sorted.length >= MIN_ATTEMPTS || (percent === 100 && sorted.length > 0 && !holds)
    const expected = `${procedure}, ${percent} % ${inclusive ? 'within' : 'under'} ${milliseconds(valueMs)}`
    const observed = `${sorted.length} samples${sorted.length > 0 ? `, ${describePercentile(sorted, percent)}` : ''}`
    return judge({ expected, observed }, holds, !decided && TOO_FEW)
  })
}

export function plotTimes(procedure: Procedure, attempts: Attempts, limits: TimeLimit[]): string {
  const sortedMs = samplesOf(procedure, attempts)
  return distributionPlot({
    title: `${procedure} ${PROCEDURES[procedure]}`,
    series: [{ label: 'share of attempts within the time 累计比例', sortedMs }],
    limits,
    notes: sortedMs.length > 0 ? limits.map(({ percent }) => describePercentile(sortedMs, percent)) : [],
  })
}

export async function assessCallFailures(world: World, underPercent: number): Promise<Assessment> {
  const calls: Attempts[] = []
  for (const procedure of MAIN_CALLS) calls.push(await attemptsOf(world, procedure))
  for (const procedure of OTHER_CALLS)
    calls.push((await findAttempts(world, procedure)) ?? { timesMs: [], failures: 0 })
  const failures = calls.reduce((sum, each) => sum + each.failures, 0)
  const total = calls.reduce((sum, each) => sum + each.timesMs.length, failures)
  const expected = `fewer than ${underPercent} % of calls fail`
  const observed = describeLosses(failures, total, 'failed')
  return judge({ expected, observed }, excessOver(underPercent, failures, total) < 0, total < MIN_ATTEMPTS && TOO_FEW)
}
