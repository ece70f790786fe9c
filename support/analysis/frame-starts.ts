import type { StreamKind } from './recogniser'

/** More than any header, so that a frame which begins in the last bytes is not missed. */
const UNDECIDED_BYTES = 128

/** The first frame in part of a stream. Without a `kind` there is none, and bytes before `at` can begin none. */
export function findFrameStart(
  bytes: Buffer,
  fromStart: boolean,
  kinds: readonly StreamKind[],
): { kind?: StreamKind; at: number; end: number } {
  let undecidedAt = Math.max(0, bytes.length - UNDECIDED_BYTES)
  for (let at = 0; at < bytes.length; at++) {
    for (const kind of kinds) {
      const end = kind.frameEnd(bytes, at, fromStart && at === 0)
      if (end === undefined) continue
      if (end <= bytes.length) return { kind, at, end }
      undecidedAt = Math.min(undecidedAt, at)
    }
  }
  return { at: undecidedAt, end: bytes.length }
}
