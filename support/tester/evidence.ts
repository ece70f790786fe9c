import type { Attachment, Exchange, FrameReference } from '../report/result'
import type { Timing } from '../report/timing'

export const MAX_EXCHANGES = 2000

/** A frame that the suite sent or received, stamped as it passed. */
export interface Frame {
  atMs: number
  /** Its number in the capture. */
  number: number
  protocol: string
  bytes: Buffer
}

export interface ByteRange {
  offset: number
  sizeBytes: number
}

export function referTo({ number, protocol, bytes }: Frame, range?: ByteRange): FrameReference {
  return { number, protocol, hex: bytes.toString('hex'), offset: range?.offset, sizeBytes: range?.sizeBytes }
}

/** What a scenario leaves for the reports. */
export class Evidence {
  readonly exchanges: Exchange[] = []
  readonly observations: string[] = []
  readonly timings: Timing[] = []
  readonly attachments: Attachment[] = []
  stepIndex = 0
  framesReceived = 0
  private readonly latest = new Map<string, { content: Buffer; exchange: Exchange }>()

  constructor(private readonly startMs: number) {}

  /** Frames whose `content`, the part without counters, repeats within a step are folded into one entry. */
  log(frame: Frame, direction: Exchange['direction'], party: string, content: Buffer): void {
    if (direction === 'received') this.framesReceived++
    this.list(frame, direction, party, content)
  }

  /** As `log`, for a frame that only carries others and so does not count as something that the device said. */
  list(frame: Frame, direction: Exchange['direction'], party: string, content: Buffer): void {
    const atMs = Math.round(frame.atMs - this.startMs)
    const { protocol, number } = frame
    const stream = `${party} ${protocol} ${direction}`
    const previous = this.latest.get(stream)
    if (previous?.exchange.stepIndex === this.stepIndex && previous.content.equals(content)) {
      previous.exchange.lastAtMs = atMs
      previous.exchange.lastFrameNumber = number
      previous.exchange.count++
    } else if (this.exchanges.length < MAX_EXCHANGES) {
      const times = { atMs, lastAtMs: atMs, frameNumber: number, lastFrameNumber: number, stepIndex: this.stepIndex }
      const exchange = Object.assign(times, { count: 1, direction, party, protocol, hex: frame.bytes.toString('hex') })
      this.exchanges.push(exchange)
      this.latest.set(stream, { content, exchange })
    } else {
      this.latest.delete(stream)
      this.observe(`The list of decoded frames was cut after ${MAX_EXCHANGES} entries.`)
    }
  }

  observe(fact: string): void {
    if (!this.observations.includes(fact)) this.observations.push(fact)
  }
}
