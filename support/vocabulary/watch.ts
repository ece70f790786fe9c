import { expect } from '../tester/assertions'
import type { Frame } from '../tester/evidence'
import { check, type Deviation, fail, inconclusive } from '../tester/outcome'
import { type Peer, STEADY_CYCLES } from '../tester/peer'
import type { Wanted } from './message'

/** The checks on what the device sends. */

/** A value that lasts for fewer messages than this was only passed through. */
const REACHED_MESSAGES = 3

const isOfKind =
  (wanted: Wanted) =>
  (frame: Frame): boolean =>
    wanted.allIn(frame).length > 0

const differsIn =
  (wanted: Wanted) =>
  (frame: Frame): boolean =>
    wanted.allIn(frame).some((message) => wanted.differenceIn(message))

function expectAllCarry(wanted: Wanted, frame: Frame | undefined, when: string): void {
  for (const message of frame ? wanted.allIn(frame) : []) expect(message).to.carry(wanted, when)
}

/** Points at the last message of the kind, or else says that none came. */
function whatCameInstead(wanted: Wanted, sinceMs: number): Partial<Deviation> {
  const { peer, term } = wanted
  const frame = peer.receivedSince(sinceMs).findLast(isOfKind(wanted))
  const [difference] = (frame ? wanted.allIn(frame) : []).flatMap((message) => wanted.differenceIn(message) ?? [])
  if (!difference) return { observed: peer.describeSince(sinceMs), interpretation: term.interpretation }
  const { expected, ...rest } = difference
  return { ...rest, frame }
}

/** A limit runs from the last cause, and the report shows the time taken. Without one, the device only has to answer. */
export async function expectSent(wanted: Wanted, limitMs?: number): Promise<Frame> {
  const { peer, term, answerMs } = wanted
  const { world } = peer
  if (limitMs === undefined) {
    const sinceMs = term.once ? world.cause.fromMs : undefined
    const fromMs = sinceMs ?? world.clock.nowMs()
    const frame = await peer.next(wanted.isIn, answerMs, sinceMs)
    if (frame) return frame
    const when = `within ${Math.round(answerMs)} ms`
    expectAllCarry(wanted, peer.receivedSince(fromMs).findLast(isOfKind(wanted)), when)
    const observed = peer.describeSince(fromMs)
    fail({ expected: `${wanted.describe()} ${when}`, observed, interpretation: term.interpretation })
  }
  const causedAtMs = await world.causedAtMs()
  const { fromMs } = world.cause
  // Watching on gives the report the true figure instead of "too late".
  const leftMs = causedAtMs + limitMs + world.profile.toleranceMs + answerMs - world.clock.nowMs()
  const frame = await peer.next(wanted.isIn, leftMs, fromMs)
  if (!frame) world.checkTiming({ what: wanted.describe(), latestMs: limitMs }, whatCameInstead(wanted, fromMs))
  if (world.step.kind !== 'given' && wasSoAlready(wanted, frame as Frame, fromMs))
    inconclusive(`the device sent ${wanted.describe()} before its cause already, so no time can be measured`)
  expectInTime(wanted, frame as Frame, causedAtMs, limitMs)
  return frame as Frame
}

function expectInTime({ peer, describe, term }: Wanted, frame: Frame, causedAtMs: number, latestMs: number): void {
  const observedMs = Math.max(0, frame.atMs - causedAtMs)
  peer.world.checkTiming({ what: describe(), latestMs, observedMs }, { frame, interpretation: term.interpretation })
}

/** The message before it had the wanted fields too, and came before the cause. */
function wasSoAlready(wanted: Wanted, frame: Frame, causeFromMs: number): boolean {
  if (wanted.term.once || !wanted.hasFields) return false
  const { received } = wanted.peer
  const before = received.slice(0, received.lastIndexOf(frame)).findLast(isOfKind(wanted))
  return before !== undefined && before.atMs < causeFromMs && wanted.isIn(before)
}

async function expectOneMore(wanted: Wanted, next: Promise<Frame | undefined>): Promise<Frame> {
  const { peer, term, kind } = wanted
  const sinceMs = peer.world.clock.nowMs()
  const frame = await next
  if (!frame && term.mayStop) inconclusive(`the device stopped sending ${kind}, as it may`)
  check(frame, {
    expected: `${kind} again`,
    observed: peer.describeSince(sinceMs),
    interpretation: term.interpretation,
  })
  return frame
}

/** The messages come to be as wanted in time, and not in passing only. */
export async function expectSteady(wanted: Wanted, limitMs?: number): Promise<void> {
  const { peer, answerMs } = wanted
  const { world } = peer
  const withinMs = limitMs === undefined ? answerMs : limitMs + world.profile.toleranceMs
  const causedAtMs = limitMs === undefined ? world.clock.nowMs() : await world.causedAtMs()
  const before = peer.received.findLast(isOfKind(wanted))
  const waitMs = before && differsIn(wanted)(before) ? 0 : peer.answerMs
  const watchUntilMs = wanted.term.unprompted ? world.clock.nowMs() + waitMs : 0
  let last = await expectSent(wanted, limitMs).catch((error: unknown) => {
    const goesOn = peer.receivedSince(world.clock.nowMs() - peer.quietMs).some(isOfKind(wanted))
    if (wanted.term.mayStop && !goesOn) inconclusive(`the device stopped sending ${wanted.kind}, as it may`)
    throw error
  })
  // Checks of one cause share their window.
  const sinceCause = peer.receivedSince(world.cause.fromMs).filter(isOfKind(wanted))
  let steadyFrom = sinceCause[sinceCause.findLastIndex(differsIn(wanted)) + 1] ?? last
  const cycles = world.step.kind === 'then' ? STEADY_CYCLES : 0
  const isShown = (inARow: number): boolean =>
    inARow >= REACHED_MESSAGES && last.atMs >= watchUntilMs && peer.cyclesBetween(steadyFrom, last) >= cycles
  for (let inARow = 1; !isShown(inARow);) {
    last = await expectOneMore(wanted, peer.nextAfter(last, isOfKind(wanted), Math.max(answerMs, peer.link.timeoutMs)))
    if (last.atMs > causedAtMs + withinMs) expectAllCarry(wanted, last, `steadily, from ${Math.round(withinMs)} ms on`)
    inARow = differsIn(wanted)(last) ? 0 : inARow + 1
    if (inARow === 1) steadyFrom = last
    if (inARow === 1 && limitMs !== undefined) expectInTime(wanted, last, causedAtMs, limitMs)
  }
}

/** Every message for a while is as wanted, and so is one more, which shows that the device is still sending. */
export async function expectThroughout(
  wanted: Wanted,
  forMs = Math.max(wanted.answerMs, wanted.peer.steadyMs),
  sinceMs?: number,
): Promise<void> {
  const { peer } = wanted
  expectAllCarry(wanted, await peer.next(differsIn(wanted), forMs, sinceMs), 'throughout')
  const next = peer.next(isOfKind(wanted), Math.max(wanted.answerMs, peer.link.timeoutMs))
  expectAllCarry(wanted, await expectOneMore(wanted, next), 'throughout')
}

/** Of all that the device has sent in the scenario. */
export function expectEvery(wanted: Wanted): void {
  const { peer, kind } = wanted
  expectAllCarry(wanted, peer.received.find(differsIn(wanted)), 'every time')
  if (!peer.received.some(isOfKind(wanted))) inconclusive(`the device never sent ${kind}, so there is none to judge`)
}

/** The one check of silence. It proves nothing alone: a scenario has to show as well that the device is alive. */
export async function expectNone<F extends Frame>(
  peer: Peer<F>,
  expected: string,
  unwanted: (frame: F) => unknown,
  forMs: number,
  sinceMs?: number,
  interpretation?: string,
): Promise<void> {
  const frame = await peer.next(unwanted, forMs, sinceMs)
  expect(frame).not.to.have.come({ expected, observed: frame ? `a ${peer.summarise(frame)}` : '', interpretation })
}

export function expectNotSent({ peer, describe, isIn, term }: Wanted, forMs: number, sinceMs?: number): Promise<void> {
  return expectNone(peer, describe().replace(/^an? /, 'no '), isIn, forMs, sinceMs, term.interpretation)
}
