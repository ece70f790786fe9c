/** When and where some bytes were seen. */
export interface Stamp {
  /** The frame's number in the file. */
  number: number
  atMs: number
  /** Of a datagram. A packet that the tap saw twice has the same both times. */
  ipId?: number
}

/** Takes one direction of a UDP exchange or a TCP connection. */
export interface FlowReader {
  /** A datagram, valid only during the call, or the next bytes of a stream. */
  read(bytes: Buffer, stamp: Stamp): void
  /** The capture lacks something here, because it never saw it or because the snap length cut it. */
  miss(cause: 'unseen' | 'snapped'): void
}

interface Segment {
  sequence: number
  bytes: Buffer
  missingBytes: number
  stamp: Stamp
}

const MAX_WAITING_SEGMENTS = 256
const MAX_WAITING_BYTES = 16 * 1024 * 1024
/** What a waiting segment costs besides its bytes. */
const SEGMENT_OVERHEAD_BYTES = 256

/** Puts one direction of a connection in order, each byte once. */
export class TcpStream {
  private readonly waiting: Segment[] = []
  private acknowledged?: number

  /** `budget` is shared by all streams. */
  constructor(
    private readonly reader: FlowReader,
    private readonly budget: { waitingBytes: number },
    private next?: number,
  ) {}

  add(segment: Segment): void {
    const { waiting, budget } = this
    this.next ??= segment.sequence
    const before = waiting.findLastIndex(({ sequence }) => ((segment.sequence - sequence) | 0) >= 0)
    waiting.splice(before + 1, 0, segment)
    budget.waitingBytes += segment.bytes.length + SEGMENT_OVERHEAD_BYTES
    this.deliver()
  }

  /** The other end has everything before this, so a hole there is the capture's and will not be filled. */
  acknowledge(sequence: number): void {
    this.acknowledged = sequence
    if (this.waiting.length > 0) this.deliver()
  }

  flush(): void {
    this.deliver(true)
  }

  private deliver(all = false): void {
    const { waiting, budget, reader } = this
    for (let first = waiting[0]; first; first = waiting[0]) {
      const { sequence, bytes, missingBytes, stamp } = first
      const knownBytes = ((this.next ?? sequence) - sequence) | 0
      if (knownBytes < 0) {
        const full = waiting.length > MAX_WAITING_SEGMENTS || budget.waitingBytes > MAX_WAITING_BYTES
        const passed = this.acknowledged !== undefined && ((this.acknowledged - sequence) | 0) >= 0
        if (!all && !full && !passed) return
        reader.miss('unseen')
      }
      waiting.shift()
      budget.waitingBytes -= bytes.length + SEGMENT_OVERHEAD_BYTES
      if (knownBytes >= bytes.length + missingBytes) continue
      this.next = (sequence + bytes.length + missingBytes) >>> 0
      if (knownBytes < bytes.length) reader.read(knownBytes > 0 ? bytes.subarray(knownBytes) : bytes, stamp)
      if (missingBytes > 0) reader.miss('snapped')
    }
  }
}
