import type { Clock } from '../link/clock'

/** After this long without a hold-up, one more lane is tried. */
const CALM_MS = 20_000

/** How many scenarios run at once. A busy host gets fewer, so that it costs time and not verdicts. */
export class Pace {
  private limit: number
  private running = 0
  private changedAtMs = -Infinity
  private readonly waiting: (() => void)[] = []

  constructor(
    private readonly clock: Clock,
    private readonly most: number,
    private readonly onNotice: (text: string) => void = () => {},
  ) {
    this.limit = most
  }

  /** Whether a hold-up was seen lately. A device on the same host may then have been held up as well. */
  get isBusy(): boolean {
    return this.limit < this.most || this.clock.nowMs() - this.changedAtMs < CALM_MS
  }

  async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < this.limit) this.running++
    else await new Promise<void>((resolve) => this.waiting.push(resolve))
    try {
      return await work()
    } finally {
      this.running--
      for (; this.running < this.limit && this.waiting.length > 0; this.running++) this.waiting.shift()?.()
    }
  }

  /** Takes note of work in its turn that began at `sinceMs`. All that ran at one hold-up report it, and it counts once. */
  review(sinceMs: number, toleranceMs: number): void {
    const nowMs = this.clock.nowMs()
    const lateMs = Math.round(this.clock.worstLatenessMs(Math.max(sinceMs, this.changedAtMs)))
    if (lateMs > toleranceMs && sinceMs >= this.changedAtMs) {
      this.limit = Math.ceil(Math.min(this.limit, this.running) / 2)
      this.changedAtMs = nowMs
      const lanes = this.limit === 1 ? 'one lane' : `${this.limit} lanes`
      this.onNotice(
        `The host is busy and held the tester up. It goes on with ${lanes}, and repeats what that spoilt. 主机繁忙，已减少并行数并重测受影响的场景。`,
      )
    } else if (this.limit < this.most && nowMs - this.changedAtMs > CALM_MS) {
      if (this.clock.worstLatenessMs(nowMs - CALM_MS) > toleranceMs / 2) return
      this.limit++
      this.changedAtMs = nowMs
    }
  }
}
