import { CRC_BYTES, DLE, type Framing, HEADER, LENGTH_BYTES, soundContent, TRAILER } from './framing'

/** Leaves room above the 54 of Table G.1, and bounds how long a false header can hold frames back. */
const MAX_LINK_LENGTH = 128

/**
 * Cuts a byte stream into pieces: frames, and whatever lies between them. No byte is dropped, so the decoder can say
 * what is wrong with the rest. A frame is cut out under either doubling, so that the other one can be recognised.
 */
export class Framer {
  private pending: Buffer = Buffer.alloc(0)

  constructor(
    private readonly framing: Framing,
    private readonly maxLength = MAX_LINK_LENGTH,
  ) {}

  push(bytes: Buffer): Buffer[] {
    this.pending = Buffer.concat([this.pending, bytes])
    const pieces: Buffer[] = []
    for (let size = this.nextPieceSize(); size > 0; size = this.nextPieceSize()) {
      pieces.push(this.pending.subarray(0, size))
      this.pending = this.pending.subarray(size)
    }
    return pieces
  }

  /** What was still held back when the stream ended. */
  flush(): Buffer[] {
    const rest = this.pending
    this.pending = Buffer.alloc(0)
    return rest.length > 0 ? [rest] : []
  }

  /** 0 while more bytes are needed. */
  private nextPieceSize(): number {
    const { pending, framing } = this
    if (HEADER.equals(pending.subarray(0, HEADER.length))) {
      const end = this.frameEnd(0, framing.doubling) ?? this.frameEnd(0, !framing.doubling)
      if (end !== undefined && this.isSound(0, end)) return end
      // The header of a frame that was cut short must not swallow a good frame after it. Without doubling, an
      // unfinished frame cannot be told from that until it is complete.
      const limit = end === 'unfinished' ? (framing.doubling ? pending.length : 0) : (end ?? 0)
      const size = this.soundFrameBefore(limit) ?? end
      if (size !== undefined) return size === 'unfinished' ? 0 : size
    }
    const next = pending.indexOf(HEADER, 1)
    return next > 0 ? next : pending.length - (pending.at(-1) === DLE ? 1 : 0)
  }

  private isSound(start: number, end: number | 'unfinished' | undefined): end is number {
    return typeof end === 'number' && soundContent(this.pending.subarray(start, end), this.framing) !== undefined
  }

  private soundFrameBefore(limit: number): number | undefined {
    const { pending, framing } = this
    for (let at = pending.indexOf(HEADER, 1); at > 0 && at < limit; at = pending.indexOf(HEADER, at + 1)) {
      if (this.isSound(at, this.frameEnd(at, framing.doubling))) return at
    }
    return undefined
  }

  /** Where the frame with a header at `start` ends, if its length leads to a trailer. */
  private frameEnd(start: number, doubling: boolean): number | 'unfinished' | undefined {
    const { pending } = this
    let offset = start + HEADER.length
    let length = 0
    for (let count = 0; count < LENGTH_BYTES + length; count++) {
      const byte = pending[offset++]
      if (byte === undefined) return 'unfinished'
      if (doubling && byte === DLE) {
        if (offset === pending.length) return 'unfinished'
        if (pending[offset++] !== DLE) return undefined
      }
      if (count < LENGTH_BYTES) length = (length << 8) | byte
      if (count === LENGTH_BYTES - 1 && (length < CRC_BYTES || length > this.maxLength)) return undefined
    }
    const end = offset + TRAILER.length
    if (end > pending.length) return 'unfinished'
    return TRAILER.equals(pending.subarray(offset, end)) ? end : undefined
  }
}

/** A datagram is one frame, good or bad, unless good frames can be found inside it. */
export function piecesOfDatagram(datagram: Buffer, framing: Framing): Buffer[] {
  if (datagram.indexOf(HEADER, 1) < 0) return [datagram]
  const framer = new Framer(framing)
  const pieces = [...framer.push(datagram), ...framer.flush()]
  return pieces.some((piece) => soundContent(piece, framing)) ? pieces : [datagram]
}
