import { locateInHeader } from './decode'
import { HEADER_BYTES, INTERFACE_TYPE, MARKER_BYTES } from './frame-tables'
import { START_MARKERS } from './readings'

/** A whole frame, sound or not, or bytes that belong to no frame. */
export interface Piece {
  kind: 'frame' | 'junk'
  bytes: Buffer
}

export const TYPE_OFFSET = locateInHeader('interfaceType').offset
const LENGTH_OFFSET = locateInHeader('applicationLength').offset
const RECOGNISABLE_BYTES = TYPE_OFFSET + 2

/** How many of the start marker and the interface type are wrong, for a frame that begins here. */
export function wrongMarksAt(bytes: Buffer, start: number): number {
  const marked = START_MARKERS.includes(bytes.readUInt16BE(start))
  return Number(!marked) + Number(bytes.readUInt16BE(start + TYPE_OFFSET) !== INTERFACE_TYPE)
}

export function endOfFrameAt(bytes: Buffer, start: number): number {
  return start + HEADER_BYTES + bytes.readUInt16BE(start + LENGTH_OFFSET) + MARKER_BYTES
}

/**
 * Cuts one direction of a TCP connection into frames. Markers may occur inside data, so it goes by length. The frames
 * do not depend on how the stream was cut, and it never holds more than one frame's bytes between calls.
 */
export class Framer {
  private held: Buffer = Buffer.alloc(0)
  private inStep = true

  /** The start of a frame whose end has not come. */
  get heldBytes(): number {
    return this.held.length
  }

  push(chunk: Buffer): Piece[] {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk
    const pieces: Piece[] = []
    let offset = 0
    for (;;) {
      const start = this.findStart(bytes, offset)
      if (start > offset) pieces.push({ kind: 'junk', bytes: bytes.subarray(offset, start) })
      offset = start
      if (start + HEADER_BYTES > bytes.length) break
      const end = endOfFrameAt(bytes, start)
      if (end > bytes.length) break
      pieces.push({ kind: 'frame', bytes: bytes.subarray(start, end) })
      offset = end
      this.inStep = true
    }
    this.held = bytes.subarray(offset)
    return pieces
  }

  /** Where a frame is due, either marker or interface type may be wrong. After junk both have to be right. */
  private findStart(bytes: Buffer, from: number): number {
    let start = from
    for (; start + RECOGNISABLE_BYTES <= bytes.length; start++) {
      if (wrongMarksAt(bytes, start) <= (this.inStep ? 1 : 0)) break
      this.inStep = false
    }
    return start
  }
}
