import { EC_START, EC_TYPE, EC_VERSION, type SaiMessage } from '../../messages/rssp-2/sai'
import { Defence, type Stamped } from './defence'

/** The counter may start anywhere. */
const FIRST_COUNT = 100_000

/** EC: each end counts its cycles, and a count that falls behind the receiver's estimate is late. */
export class ExecutionCycle extends Defence {
  readonly cyclic = true
  private readonly startMs = this.nowMs
  private peerCycleMs = 0
  /** The peer's newest count, and when it was due by our estimate. */
  private newest?: { count: number; dueAtMs: number }
  private steadyLag = { cycles: 0, sinceMs: 0 }
  private owesAnswer = false

  /** The alarm state counts the sender's cycles, so this allows for the slower end. */
  get maxAgeMs(): number {
    return this.limitMs(Math.max(this.context.ends.periodMs, this.peerCycleMs))
  }

  start(): void {
    if (this.host.initiator) this.postStart()
  }

  startUp({ type, ec, content }: SaiMessage): boolean {
    if (type !== EC_TYPE.start) return false
    this.peerCycleMs = EC_START.read(content).cycleMs
    if (this.peerCycleMs === 0) return false
    if (this.host.initiator) this.newest = { count: ec, dueAtMs: this.nowMs }
    else this.postStart()
    this.host.onUp()
    return true
  }

  stamp(_empty: boolean, ageMs: number): Stamped {
    const type = this.owesAnswer ? EC_TYPE.probeAnswer : this.beginsCheck() ? EC_TYPE.probe : EC_TYPE.data
    this.owesAnswer = false
    return { type, ec: this.countAt(this.nowMs - ageMs) }
  }

  take({ type, ec }: SaiMessage): boolean {
    if (type < EC_TYPE.data) return false
    const { nowMs, peerCycleMs } = this
    const { negativeLimit, driftCycles } = this.context.settings
    const previous = this.newest ?? { count: ec, dueAtMs: nowMs }
    const newest = (this.newest = { count: ec, dueAtMs: previous.dueAtMs + ((ec - previous.count) | 0) * peerCycleMs })
    if (this.raisesAlarm()) return false
    const lagCycles = Math.floor((nowMs - newest.dueAtMs) / peerCycleMs)
    if (lagCycles <= -negativeLimit) newest.dueAtMs = nowMs
    if (lagCycles !== this.steadyLag.cycles) this.steadyLag = { cycles: lagCycles, sinceMs: nowMs }
    else if (lagCycles > 0 && nowMs - this.steadyLag.sinceMs >= driftCycles * this.context.ends.periodMs) {
      // A lag that stays the same is clock drift, provided that a probe then comes back in time.
      newest.dueAtMs += peerCycleMs
      this.checkDueAtMs = nowMs
    }
    if (type === EC_TYPE.probe) this.owesAnswer = true
    if (type === EC_TYPE.probeAnswer) this.endsCheck()
    return true
  }

  override watch(): void {
    if (!this.raisesAlarm()) super.watch()
  }

  private limitMs(cycleMs: number): number {
    const { settings, ends } = this.context
    return settings.alarmState === undefined ? ends.transport.timeoutMs : settings.alarmState * cycleMs
  }

  private countAt(atMs: number): number {
    return (FIRST_COUNT + Math.floor((atMs - this.startMs) / this.context.ends.periodMs)) >>> 0
  }

  private postStart(): void {
    const content = EC_START.write({ version: EC_VERSION, cycleMs: this.context.ends.periodMs })
    this.host.post({ type: EC_TYPE.start, ec: this.countAt(this.nowMs), content })
  }

  private raisesAlarm(): boolean {
    const { settings, ends } = this.context
    // The responder learns the peer's count from the first data message, which has to come promptly.
    const lagMs = this.nowMs - (this.newest?.dueAtMs ?? this.startMs)
    const limitMs = this.newest ? this.limitMs(this.peerCycleMs) : settings.answerMs + this.peerCycleMs
    if (lagMs < limitMs || ends.has?.('ignores-safety-delay')) return false
    this.host.abort(`the peer's cycle counter is ${Math.round(lagMs)} ms behind`)
    return true
  }
}
