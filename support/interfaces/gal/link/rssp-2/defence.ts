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

/**
 * One of the SAI's two ways to tell that a message is late. Both repeat a round trip: the delay probe of EC, and the
 * offset refresh of TTS.
 */
export abstract class Defence {
  /** Whether a message is due in every cycle, even with nothing to say. */
  abstract readonly cyclic: boolean
  /** The age at which a message is refused. */
  abstract readonly maxAgeMs: number
  protected readonly context: Rssp2Context
  protected checkDueAtMs: number
  private askedAtMs?: number
  private failures = 0

  constructor(protected readonly host: DefenceHost) {
    this.context = host.context
    this.checkDueAtMs = this.nowMs + this.context.settings.checkPeriodMs
  }

  abstract start(): void
  /** Gives false for a message that is not the next of the start-up. */
  abstract startUp(message: SaiMessage): boolean
  /** The header of a data message that is sent now but claims to be `ageMs` old. */
  abstract stamp(empty: boolean, ageMs: number): Stamped
  /** Whether a data message is fresh. */
  abstract take(message: SaiMessage): boolean

  /** Called about once per cycle. */
  watch(): void {
    const { answerMs, maxFailedChecks } = this.context.settings
    if (this.askedAtMs === undefined || this.nowMs - this.askedAtMs <= answerMs) return
    this.askedAtMs = undefined
    if (++this.failures >= maxFailedChecks) this.host.abort(`${this.failures} delay checks in a row got no answer`)
  }

  /** Whether a round trip is due. It then counts as begun. */
  protected beginsCheck(): boolean {
    if (this.askedAtMs !== undefined || this.nowMs < this.checkDueAtMs) return false
    this.askedAtMs = this.nowMs
    return true
  }

  /** Whether an answer was awaited. The round trip then counts as done. */
  protected endsCheck(): boolean {
    if (this.askedAtMs === undefined) return false
    this.askedAtMs = undefined
    this.failures = 0
    this.checkDueAtMs = this.nowMs + this.context.settings.checkPeriodMs
    return true
  }

  protected get nowMs(): number {
    return this.context.clock.nowMs()
  }
}
