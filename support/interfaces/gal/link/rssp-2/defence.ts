import type { SaiMessage } from '../../messages/rssp-2/sai'
import type { Rssp2Context } from './ale-link'

/** What a defence fills in of a message; the rest is zero. */
export type Stamped = Pick<SaiMessage, 'type'> & Partial<SaiMessage>

export interface DefenceHost {
  context: Rssp2Context
  initiator: boolean
  /** Sends a start-up message. */
  post(message: Stamped): void
  /** Sends a data message without application bytes. */
  postEmpty(): void
  onUp(): void
  abort(problem: string): void
}

/** One of the SAI's two ways to tell that a message is late. */
export interface Defence {
  /** Whether a message is due in every cycle, even with nothing to say. */
  readonly cyclic: boolean
  start(): void
  /** Gives false for a message that is not the next of the start-up. */
  startUp(message: SaiMessage): boolean
  /** The header of a data message that is sent now but claims to be `ageMs` old. */
  stamp(empty: boolean, ageMs: number): Stamped
  /** Whether a data message is fresh. */
  take(message: SaiMessage): boolean
  /** Called about once per cycle. */
  watch(): void
  /** The age at which a message is refused. */
  readonly maxAgeMs: number
}

/** The repeated round trip that both defences have: the delay probe of EC, and the offset refresh of TTS. */
export class RoundTripCheck {
  private dueAtMs: number
  private askedAtMs?: number
  private failures = 0

  constructor(private readonly host: DefenceHost) {
    this.dueAtMs = this.nowMs + host.context.settings.checkPeriodMs
  }

  get awaited(): boolean {
    return this.askedAtMs !== undefined
  }

  get due(): boolean {
    return !this.awaited && this.nowMs >= this.dueAtMs
  }

  hasten(): void {
    this.dueAtMs = this.nowMs
  }

  asked(): void {
    this.askedAtMs = this.nowMs
  }

  answered(): void {
    this.askedAtMs = undefined
    this.failures = 0
    this.dueAtMs = this.nowMs + this.host.context.settings.checkPeriodMs
  }

  watch(): void {
    const { answerMs, maxFailedChecks } = this.host.context.settings
    if (this.askedAtMs === undefined || this.nowMs - this.askedAtMs <= answerMs) return
    this.askedAtMs = undefined
    if (++this.failures >= maxFailedChecks) this.host.abort(`${this.failures} delay checks in a row got no answer`)
  }

  private get nowMs(): number {
    return this.host.context.clock.nowMs()
  }
}
