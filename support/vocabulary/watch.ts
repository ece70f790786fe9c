import { expect } from '../tester/assertions'
import type { Frame } from '../tester/evidence'
import { check, inconclusive } from '../tester/outcome'
import type { Peer } from '../tester/peer'
import type { Wanted } from './message'

/** The checks on what the device sends. */

/** A value that lasts for fewer messages than this was only passed through. */
const STEADY_MESSAGES = 3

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

/** Fails on the last message of the kind, or else because none came. */
function expectCame(wanted: Wanted, frame: Frame | undefined, sinceMs: number, when: string): asserts frame {
  const { peer } = wanted
  if (!frame) expectAllCarry(wanted, peer.receivedSince(sinceMs).findLast(isOfKind(wanted)), when)
  expect(frame).to.have.come({
    expected: `${wanted.describe()} ${when}`,
    observed: peer.describeSince(sinceMs),
    interpretation: wanted.term.interpretation,
  })
}

/** A limit runs from the last cause, and the report shows the time taken. Without one, the device only has to answer. */
export async function expectSent(wanted: Wanted, limitMs?: number): Promise<Frame> {
  const { peer, term, answerMs } = wanted
  const { world } = peer
  if (limitMs === undefined) {
    const sinceMs = term.once ? world.cause.fromMs : undefined
    const fromMs = sinceMs ?? world.clock.nowMs()
    const frame = await peer.next(wanted.isIn, answerMs, sinceMs)
    expectCame(wanted, frame, fromMs, `within ${Math.round(answerMs)} ms`)
    return frame
  }
  const causedAtMs = await world.causedAtMs()
  const latestMs = Math.round(limitMs + world.profile.toleranceMs)
  // Watching on gives the report the true figure instead of "too late".
  const frame = await peer.next(wanted.isIn, causedAtMs + latestMs + answerMs - world.clock.nowMs(), world.cause.fromMs)
  expectCame(wanted, frame, world.cause.fromMs, `within ${latestMs} ms`)
  world.checkTiming({ what: wanted.describe(), latestMs, observedMs: Math.max(0, frame.atMs - causedAtMs) }, { frame })
  return frame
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
  const deadlineMs = (limitMs === undefined ? world.clock.nowMs() : await world.causedAtMs()) + withinMs
  const before = peer.received.findLast(isOfKind(wanted))
  const waitMs = before && differsIn(wanted)(before) ? 0 : peer.answerMs
  const watchUntilMs = wanted.term.unprompted ? world.clock.nowMs() + waitMs : 0
  let last = await expectSent(wanted, limitMs).catch((error: unknown) => {
    const goesOn = peer.receivedSince(world.clock.nowMs() - peer.quietMs).some(isOfKind(wanted))
    if (wanted.term.mayStop && !goesOn) inconclusive(`the device stopped sending ${wanted.kind}, as it may`)
    throw error
  })
  for (let inARow = 1; inARow < STEADY_MESSAGES || last.atMs < watchUntilMs;) {
    last = await expectOneMore(wanted, peer.nextAfter(last, isOfKind(wanted), Math.max(answerMs, peer.link.timeoutMs)))
    if (last.atMs > deadlineMs) expectAllCarry(wanted, last, `steadily, from ${Math.round(withinMs)} ms on`)
    inARow = differsIn(wanted)(last) ? 0 : inARow + 1
  }
}

/** Every message for a while is as wanted, and so is one more, which shows that the device is still sending. */
export async function expectThroughout(wanted: Wanted, forMs = wanted.answerMs, sinceMs?: number): Promise<void> {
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
