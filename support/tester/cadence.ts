import { expect } from './assertions'
import type { Frame } from './evidence'
import { check } from './outcome'
import type { Peer } from './peer'

/** The share of frames that the network may lose. */
const LOSS = 0.1
/** The texts allow at most one frame a cycle, and set no least. Less often than this earns a warning. */
export const USUAL_STEP = 2
/** The share by which a free-running period may be off. */
const PERIOD_SLACK = 0.1

/** What a clause asks beyond "periodically". */
export interface Pace {
  /** Each frame holds the message, and the sender keeps to its own pace. */
  even?: boolean
  longestGapMs?: number
  /** For a link that loses nothing. It is measured on arrival. */
  gapsUnderMs?: number
}

export interface Cadence<F> extends Pace {
  what: string
  holdsIt(frame: F): unknown
  /** The device's cycles to watch, from the first such frame on. */
  cycles: number
  /** With `gapsUnderMs`, each of these has to recur by itself. One frame need not hold them all. */
  parts?: readonly { name: string; isIn(frame: F): unknown }[]
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** How far one gap may stray from a period that no clause fixes. */
export function periodSlackMs(periodMs: number, toleranceMs: number): number {
  return Math.round(toleranceMs + PERIOD_SLACK * periodMs)
}

export function keepsPeriod(gapMs: number, periodMs: number, toleranceMs: number): boolean {
  return Math.abs(gapMs - periodMs) <= periodSlackMs(periodMs, toleranceMs)
}

export function longestGapBetween(frames: readonly Frame[], fromMs: number, toMs: number): number {
  const times = [fromMs, ...frames.map(({ atMs }) => atMs), toMs]
  return times.reduce((longest, atMs, index) => Math.max(longest, atMs - (times[index - 1] ?? atMs)), 0)
}

/** The one check of "sent periodically". On every link the message has to go on, with no gap as long as the timeout. */
export async function expectPeriodic<F extends Frame>(peer: Peer<F>, first: F, cadence: Cadence<F>): Promise<void> {
  const { what, holdsIt, cycles, even, longestGapMs, gapsUnderMs } = cadence
  if (gapsUnderMs !== undefined) return expectGapsUnder(peer, first, cadence, gapsUnderMs)
  const { world, link } = peer
  const frames = await watchFrom(peer, first, cadence)
  const steps = frames.slice(1).map((frame, index) => peer.cyclesBetween(frames[index] ?? first, frame))
  const observed = `${frames.length} of them in ${sum(steps) + 1} cycles`
  const keepsTo = (mostStep: number): boolean =>
    sum(steps.map((step) => Math.ceil(step / mostStep) - 1)) <= Math.ceil((LOSS * cycles) / mostStep)
  const frame = frames[steps.indexOf(Math.max(...steps)) + 1]

  if (even) {
    const other = peer.received.slice(peer.received.indexOf(first)).find((each) => !holdsIt(each))
    const instead = other ? `a ${peer.summarise(other)}` : ''
    expect(other).not.to.have.come({ expected: `${what} in every packet`, observed: instead })
    check(keepsTo(Math.min(...steps)), { expected: `${what} at an even pace`, observed, frame })
  }
  if (longestGapMs !== undefined) {
    const mostStep = Math.max(1, Math.floor(longestGapMs / link.periodMs))
    check(keepsTo(mostStep), { expected: `${what} at least every ${longestGapMs} ms`, observed, frame })
  } else if (!keepsTo(USUAL_STEP)) {
    world.warn({ expected: `${what} in every cycle or every second`, observed, frame, interpretation: 'periodic' })
  } else if (!keepsTo(1)) {
    world.observe(`The device sent ${what} less often than every cycle: ${observed}.`)
  }
}

async function expectGapsUnder<F extends Frame>(
  peer: Peer<F>,
  first: F,
  { what, holdsIt, cycles, parts = [] }: Cadence<F>,
  limitMs: number,
): Promise<void> {
  const { world, link } = peer
  const fromMs = Math.max(first.atMs, world.clock.nowMs())
  // A watch that is no longer than the limit could not show it broken.
  await world.sleep(Math.max(cycles * link.periodMs, limitMs + link.periodMs))
  const frames = peer.receivedSince(fromMs).filter(holdsIt)
  const gapOf = (some: F[]): number => longestGapBetween(some, fromMs, world.clock.nowMs())
  const worst = parts
    .map(({ name, isIn }) => ({ what: `${what} ${name}`, observedMs: gapOf(frames.filter(isIn)) }))
    .reduce((one, other) => (other.observedMs > one.observedMs ? other : one), { what, observedMs: gapOf(frames) })
  world.checkTiming({ ...worst, what: `the longest wait for ${worst.what}`, latestMs: Math.ceil(limitMs) - 1 })
}

/** The frames from the first up to the one that ends the watch. */
async function watchFrom<F extends Frame>(
  peer: Peer<F>,
  first: F,
  { what, holdsIt, cycles }: Cadence<F>,
): Promise<F[]> {
  const { timeoutMs } = peer.link
  const frames = [first]
  peer.world.timed = true
  for (let last = first; peer.cyclesBetween(first, last) < cycles; frames.push(last)) {
    const next = await peer.nextAfter(last, holdsIt, timeoutMs)
    const observed = `${frames.length} of them, then none in ${timeoutMs} ms`
    check(next, { expected: `${what} periodically, for ${cycles} cycles`, observed, frame: last })
    last = next
  }
  return frames
}
