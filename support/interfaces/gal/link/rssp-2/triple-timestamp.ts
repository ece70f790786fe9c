import { type SaiMessage, TTS_END, TTS_ESTIMATE, TTS_PERIOD, TTS_TICK_MS, TTS_TYPE } from '../../messages/rssp-2/sai'
import { Defence, type Stamped } from './defence'

/** TTS: the ends bound the offset between their clocks, which gives every message an age. Times are in ticks. */
export class TripleTimestamp extends Defence {
  readonly cyclic = false
  private awaited: number = this.host.initiator ? TTS_TYPE.answer1 : TTS_TYPE.start
  private last = { peerSentAt: 0, receivedAt: 0 }
  /** Bounds on our clock minus the peer's. */
  private offset = { min: 0, max: 0 }
  /** When our last empty message left, be it a request or an answer. */
  private emptySentAt?: number

  get maxAgeMs(): number {
    const { settings, ends } = this.context
    return settings.maxAgeMs ?? ends.transport.timeoutMs
  }

  start(): void {
    if (this.host.initiator) this.post(TTS_TYPE.start, this.period)
  }

  startUp(message: SaiMessage): boolean {
    const { type, content } = message
    if (type !== this.awaited) return false
    this.note(message)
    this.awaited = type + 2
    if (type === TTS_TYPE.answer1 || type === TTS_TYPE.answer2) this.measure(message)
    if (type === TTS_TYPE.start) this.post(TTS_TYPE.answer1, this.period)
    else if (type === TTS_TYPE.answer1) this.post(TTS_TYPE.answer2, Buffer.alloc(0))
    else if (type === TTS_TYPE.answer2) this.post(TTS_TYPE.estimate, this.estimate)
    else this.conclude(type === TTS_TYPE.estimate ? this.check(content) : TTS_END.read(content).check === 1)
    return true
  }

  stamp(empty: boolean, ageMs: number): Stamped {
    const sentAt = this.ticks(ageMs)
    if (empty) this.emptySentAt = sentAt
    return { type: TTS_TYPE.data, sentAt, ...this.last }
  }

  take(message: SaiMessage): boolean {
    const { settings, ends } = this.context
    if (message.type !== TTS_TYPE.data) return false
    const ageMs = ((this.ticks() - message.sentAt - this.offset.min) | 0) * TTS_TICK_MS + settings.extraDelayMs
    if ((ageMs < 0 || ageMs > this.maxAgeMs) && !ends.has?.('ignores-safety-delay')) return false
    this.note(message)
    if (message.content.length > 0) return true
    if (message.peerSentAt === this.emptySentAt) {
      // Answering what may be an answer could go on for ever. A true request is repeated.
      this.emptySentAt = undefined
      if (this.endsCheck()) this.measure(message)
    } else this.host.postEmpty()
    return true
  }

  override watch(): void {
    super.watch()
    if (this.beginsCheck()) this.host.postEmpty()
  }

  private ticks(agoMs = 0): number {
    return Math.floor(this.context.clock.epochMs(this.nowMs - agoMs) / TTS_TICK_MS) >>> 0
  }

  private get period(): Buffer {
    return TTS_PERIOD.write({ period: Math.round(this.context.ends.periodMs / TTS_TICK_MS) })
  }

  private get estimate(): Buffer {
    const { min, max } = this.offset
    const signs = { minNegative: Number(min < 0), maxNegative: Number(max < 0) }
    return TTS_ESTIMATE.write({ ...signs, min: Math.abs(min), max: Math.abs(max) })
  }

  private post(type: number, content: Buffer): void {
    this.host.post({ type, sentAt: this.ticks(), ...this.last, content })
  }

  private note({ sentAt }: SaiMessage): void {
    this.last = { peerSentAt: sentAt, receivedAt: this.ticks() }
  }

  private measure({ sentAt, peerSentAt, receivedAt }: SaiMessage): void {
    this.offset = { min: (peerSentAt - receivedAt) | 0, max: (this.last.receivedAt - sentAt) | 0 }
  }

  private check(estimate: Buffer): boolean {
    const { min, max, minNegative, maxNegative } = TTS_ESTIMATE.read(estimate)
    const errorMs = Math.abs((this.offset.min + (maxNegative === 1 ? -max : max)) | 0) * TTS_TICK_MS
    const agrees = ((this.offset.max + (minNegative === 1 ? -min : min)) | 0) === 0
    const passed = agrees && errorMs < this.context.settings.maxOffsetErrorMs
    this.post(TTS_TYPE.end, TTS_END.write({ check: Number(passed) }))
    return passed
  }

  private conclude(passed: boolean): void {
    if (passed) this.host.onUp()
    else this.host.abort('the two estimates of the clock offset disagree: check maxOffsetError')
  }
}
