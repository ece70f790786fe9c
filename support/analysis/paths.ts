import type { FlowEnds } from '../capture/flows'
import type { Stamp } from '../capture/tcp'
import { packs } from '../common/packs'
import type { Trial } from './party'
import { Path } from './path'
import type { CaptureFacet, DatagramReader, Recogniser, StreamKind, StreamReader } from './recogniser'

/** A stream that shows no frame in twice the size of the largest is another protocol's. */
const MAX_SEARCHED_BYTES = 132_000
/** Bounds the work on a stream that comes a few bytes at a time. */
const MAX_SEARCHES = 256
/** More than any header, so that a frame which begins in the last bytes is not missed. */
const UNDECIDED_BYTES = 128

export function pathOpener(trial: Trial): (ends: FlowEnds, reverse?: Path) => Path {
  const recognisers = packs<CaptureFacet>().flatMap(({ recogniser }) => recogniser?.(trial) ?? [])
  const kinds = recognisers.flatMap(({ stream }) => stream ?? [])
  return (ends, reverse) => {
    const path = ends.transport === 'udp' ? new DatagramPath(ends, recognisers) : new StreamPath(ends, kinds)
    path.reverse = reverse
    if (reverse) reverse.reverse = path
    return path
  }
}

class DatagramPath extends Path {
  private reader?: DatagramReader

  constructor(
    ends: FlowEnds,
    private readonly recognisers: readonly Recogniser[],
  ) {
    super(ends)
  }

  read(bytes: Buffer, stamp: Stamp): void {
    for (const { datagram } of this.recognisers) {
      const taken = this.reader ?? datagram?.(bytes, stamp, this)
      if (taken === true) return
      if (taken) return (this.reader = taken).read(bytes, stamp)
    }
  }
}

class StreamPath extends Path {
  private kind?: StreamKind
  private reader?: StreamReader
  /** While there is no reader: the bytes in which a frame may yet begin. */
  private held: Buffer = Buffer.alloc(0)
  private heldIsStart = this.ends.fromStart
  private searchedBytes = 0
  private searches = 0

  constructor(
    ends: FlowEnds,
    private readonly kinds: readonly StreamKind[],
  ) {
    super(ends)
  }

  read(chunk: Buffer, stamp: Stamp): void {
    const bytes = this.reader ? chunk : this.search(chunk)
    if (bytes && !this.reader?.read(bytes, stamp)) this.loseStep()
  }

  override miss(cause: 'unseen' | 'snapped'): void {
    super.miss(cause)
    if (cause === 'unseen')
      this.party?.remark('The capture lacks part of a TCP stream; judging went on at the next frame')
    this.loseStep()
  }

  private loseStep(): void {
    this.reader = undefined
    this.held = Buffer.alloc(0)
    this.heldIsStart = false
    this.searches = 0
  }

  /** Gives the bytes from the first frame on, once there is one. */
  private search(chunk: Buffer): Buffer | undefined {
    if (!this.kind && this.searchedBytes > MAX_SEARCHED_BYTES) return undefined
    this.searchedBytes += chunk.length
    if (++this.searches > MAX_SEARCHES) this.loseStep()
    const bytes = Buffer.concat([this.held, chunk])
    const { kind, at, end } = findFrameStart(bytes, this.heldIsStart, this.kind ? [this.kind] : this.kinds)
    this.heldIsStart &&= at === 0
    this.held = kind ? Buffer.alloc(0) : Buffer.from(bytes.subarray(at))
    if (!kind) return undefined
    this.kind = kind
    this.reader = kind.open(this, bytes.subarray(at, end), this.heldIsStart)
    return bytes.subarray(at)
  }
}

/** The first frame in part of a stream. Without a `kind` there is none, and bytes before `at` can begin none. */
function findFrameStart(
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
