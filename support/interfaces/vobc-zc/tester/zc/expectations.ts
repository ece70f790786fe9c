import type { TrainControl } from '../../messages/from-zc'
import { USUAL_STEP } from '../../../gal/tester/cyclic'
import type { GalFrame } from '../../../gal/tester/peer'
import { check, type Deviation, fail, inconclusive } from '../../../../tester/outcome'
import { type Extent, extentOf } from './authority-rules'
import { authorityBytes, authorityIn, describeAnswer, describeLast, hasAuthority } from './messages'
import type { PlayedTrain } from './played-train'

/** A change has to last this many packets, so that one in passing does not count. */
const STEADY_PACKETS = 3

type Wanted = (frame: GalFrame) => boolean

/** The ZC sends this within its response time. */
export async function expectAnswer(
  { peer }: PlayedTrain,
  expected: string,
  wanted: Wanted,
  withinMs = peer.answerMs,
): Promise<GalFrame> {
  const sinceMs = peer.world.clock.nowMs()
  const found = await peer.next(wanted, withinMs)
  const frames = peer.receivedSince(sinceMs)
  const observed = describeLast(frames, withinMs)
  return found ?? fail({ expected: `${expected} within ${withinMs} ms`, observed, frame: frames.at(-1) })
}

/** The ZC sends nothing of this kind for a while. */
export async function expectNone(
  { peer }: PlayedTrain,
  expected: string,
  unwanted: Wanted,
  forMs: number,
  sinceMs?: number,
): Promise<void> {
  const frame = await peer.next(unwanted, forMs, sinceMs)
  check(!frame, { expected, observed: describeAnswer(frame), frame })
}

/** The ZC goes on sending this until a moment, with no long pause. */
export async function expectRepeated(
  train: PlayedTrain,
  expected: string,
  wanted: Wanted,
  untilMs: number,
): Promise<void> {
  train.world.timed = true
  do await expectAnswer(train, `${expected} again`, wanted, train.peer.quietMs)
  while (train.world.clock.nowMs() + train.peer.allowanceMs < untilMs)
}

/** Long enough to see a message repeated, and short of the timeout, at which a ZC may rightly stop. */
export function watchMs({ peer }: PlayedTrain): number {
  return Math.min(2 * peer.quietMs, peer.link.timeoutMs - 2 * peer.allowanceMs)
}

export interface SeenAuthority {
  frame: GalFrame
  authority: TrainControl
  extent: Extent
}

export function see(train: PlayedTrain, frame: GalFrame | undefined): SeenAuthority | undefined {
  const authority = frame && authorityIn(frame)
  const extent = authority && extentOf(authority, train.located.track)
  return extent && { frame, authority, extent }
}

/** One that cannot be followed on the declared track could hide anything. */
export function authoritiesSince(train: PlayedTrain, sinceMs: number): SeenAuthority[] {
  return train.peer
    .receivedSince(sinceMs)
    .filter(hasAuthority)
    .map(
      (frame) =>
        see(train, frame) ??
        inconclusive(`the authority in frame ${frame.number} does not start on the declared track`),
    )
}

export function latestAuthority(train: PlayedTrain): SeenAuthority {
  return (
    see(train, train.peer.received.findLast(hasAuthority)) ??
    inconclusive('the ZC has given no authority on the declared track')
  )
}

/** For a step that builds on how far the authority goes. A ZC may build it up over several cycles. */
export async function settledAuthority(train: PlayedTrain): Promise<SeenAuthority> {
  const { world, peer } = train
  const hasSettled = (): boolean => {
    const all = peer.received.flatMap((frame) => see(train, frame) ?? [])
    const last = all.at(-1)
    const since = all[all.findLastIndex(({ extent }) => extent.endCm !== last?.extent.endCm) + 1]
    return Boolean(last && since && last.frame.atMs - since.frame.atMs >= peer.quietMs)
  }
  await world.until(hasSettled, peer.answerMs + peer.quietMs)
  return latestAuthority(train)
}

/**
 * Within its response time the ZC settles on authorities in which `defect` finds nothing. A ZC that stops giving
 * authorities altogether leaves the question open, unless `withdrawal` says that this is wrong in itself.
 */
export async function expectAuthority(
  train: PlayedTrain,
  demand: Pick<Deviation, 'expected' | 'requirement'> & { field: keyof TrainControl; withdrawal?: 'fails' },
  defect: (seen: SeenAuthority) => string | false | undefined,
): Promise<SeenAuthority> {
  const { peer } = train
  const { field, withdrawal, ...deviation } = demand
  const sinceMs = peer.world.clock.nowMs()
  const withinMs = peer.answerMs + STEADY_PACKETS * USUAL_STEP * peer.link.periodMs
  let good = 0
  const settled = await peer.next((frame) => {
    const seen = see(train, frame)
    if (seen) good = defect(seen) ? 0 : good + 1
    return good >= STEADY_PACKETS
  }, withinMs)
  if (settled) return latestAuthority(train)
  const frames = peer.receivedSince(sinceMs)
  const wrong = frames.map((frame) => see(train, frame)).findLast((seen) => seen && defect(seen))
  const last = frames.at(-1)
  if (wrong && last && hasAuthority(last)) {
    fail({ ...deviation, observed: defect(wrong) || '', frame: wrong.frame, bytes: authorityBytes(wrong.frame, field) })
  }
  if (withdrawal) fail({ ...deviation, observed: describeLast(frames, withinMs), frame: last })
  return inconclusive(`the ZC stopped giving authorities; its last answer was: ${describeLast(frames, withinMs)}`)
}

/** For a limit. A ZC may build an authority up over several cycles, so its first ones do not show how far it goes. */
export async function expectAuthorityForGood(
  ...[train, demand, defect]: Parameters<typeof expectAuthority>
): Promise<void> {
  await expectAuthority(train, demand, defect)
  const { field, withdrawal, ...deviation } = demand
  const sinceMs = train.world.clock.nowMs()
  await train.world.sleep(train.peer.answerMs)
  for (const seen of authoritiesSince(train, sinceMs)) {
    const { frame } = seen
    const observed = defect(seen)
    if (observed) fail({ ...deviation, observed, frame, bytes: authorityBytes(frame, field) })
  }
}
