import { advance, payloadCrc, SYSTEM_CHECK, xor } from '../../messages/rssp-1/codes'
import { type AnswerFrame, type DataFrame, type Rssp1Frame, SENDER_CLASS } from '../../messages/rssp-1/frames'
import type { Identity, Moment } from './sender'

export interface ReceiverRules {
  maxGap: number
  ssrWait: number
  timeout: number
  /**
   * For the tester, which has to see all that a device sends: a valid frame is taken after any gap or silence, and
   * a counter far behind is a restart to realign with at once.
   */
  witness?: boolean
  has?(fault: string): boolean
}

/** `invalid` and `unaligned` both call for realignment; the first is a wrong safety code. */
export type Reception = 'deliver' | 'drop' | 'unaligned' | 'invalid'

/** Follows one peer's counter and timestamps. `now` counts the receiver's cycles. */
export class Rssp1Receiver {
  private peerMoment?: Moment
  private lastGood = 0
  private outstanding?: { request: Rssp1Frame; askedAt: number }

  constructor(
    private readonly peer: Identity,
    private readonly rules: ReceiverRules,
  ) {}

  get aligned(): boolean {
    return this.peerMoment !== undefined
  }

  endCycle(now: number): void {
    if (this.isStale(now) && !this.rules.witness) this.peerMoment = undefined
  }

  /** Notes an SSE as outstanding. Gives false when an earlier one may still be answered, so that none is to be sent. */
  ask(request: Rssp1Frame, now: number): boolean {
    if (this.awaitsAnswer(now)) return false
    this.outstanding = { request, askedAt: now }
    return true
  }

  takeAnswer({ header, askedCounter, code }: AnswerFrame, now: number): void {
    const request = this.outstanding?.request
    if (request?.header.counter !== askedCounter || !this.awaitsAnswer(now)) return
    const timestamp = xor(code, request.code, this.peer.sid, this.peer.dataVersion)
    this.peerMoment = { counter: header.counter, timestamp }
    this.lastGood = now
    this.outstanding = undefined
  }

  takeData(frame: DataFrame, now: number): Reception {
    const reception = this.judge(frame, now)
    if (reception === 'unaligned' || reception === 'invalid') this.peerMoment = undefined
    return reception
  }

  private judge({ header, code, payload }: DataFrame, now: number): Reception {
    const { peerMoment } = this
    const { maxGap, witness, has } = this.rules
    if (header.senderClass === SENDER_CLASS.standby) return 'drop'
    if (!peerMoment) return 'unaligned'
    const gap = (header.counter - peerMoment.counter) | 0
    if (gap <= 0) {
      if (!has?.('ignores-safety-order')) return witness && (gap < -maxGap || this.isStale(now)) ? 'unaligned' : 'drop'
      this.lastGood = now
      return 'deliver'
    }
    const interrupted = (gap > maxGap && !has?.('ignores-safety-gaps')) || this.isStale(now)
    if (interrupted && !witness) return 'unaligned'
    const seen = xor(code, payloadCrc(payload), SYSTEM_CHECK, this.peer.sid)
    const expected = advance(peerMoment.timestamp, gap)
    const valid = seen[0] === expected[0] && seen[1] === expected[1]
    if (!valid && !has?.('ignores-safety-code')) return interrupted ? 'unaligned' : 'invalid'
    this.peerMoment = { counter: header.counter, timestamp: expected }
    this.lastGood = now
    return 'deliver'
  }

  private isStale(now: number): boolean {
    return ((now - this.lastGood) | 0) >= this.rules.timeout
  }

  private awaitsAnswer(now: number): boolean {
    const { outstanding, rules } = this
    if (!outstanding) return false
    return (now - outstanding.askedAt) >>> 0 <= rules.ssrWait || Boolean(rules.has?.('ignores-safety-delay'))
  }
}
