import type { Frame } from './evidence'
import { type Deviation, fail, inconclusive } from './outcome'
import { perScenario, type World } from './world'

/** What the device owes about one subject, as things stand now. */
export interface Expectation extends Pick<Deviation, 'frame' | 'bytes' | 'interpretation'> {
  /** Such as `the state of PSD 0x4101`. Subjects keep their own time, so that a change in one excuses no other. */
  subject: string
  /** The device's time to follow runs from when this text last changed. */
  expected: string
  observed: string
  /** By default, whether the two texts are the same. */
  holds?: boolean
  /** When `observed` was so: the time of its frame or reading, or now for something that has not come. */
  seenAtMs: number
  /** How long it has to follow a change. `-Infinity` is for what each frame owes by itself. */
  withinMs: number
}

export interface Invariant {
  requirements: string[]
  /** Asks the bench for what the wire does not show. */
  look?(): unknown
  expectations(): Expectation[]
}

/** What is owed may follow the device's own frames, which a faulty one could go on changing. */
const LONGEST_SETTLING_MS = 600_000

interface Track {
  expected: string
  sinceMs: number
  held: boolean
  /** The device had followed all before this change, so once it shows this one it cannot be lagging. */
  wasInStep: boolean
  caughtUp: boolean
}

/** Holds the device to invariants, at each frame and each change on the bench. */
export class Vigil {
  /** Give the requirements that a breach in this frame breaks as well, such as the one on dropping a packet. */
  readonly suspects: ((frame?: Frame) => string[])[] = []
  private readonly tracks = new Map<Invariant, Map<string, Track>>()
  private breach?: Deviation
  private pendingUntilMs = -Infinity

  constructor(private readonly world: World) {
    world.onEvent(() => this.review())
  }

  get isKept(): boolean {
    return this.tracks.size > 0
  }

  watch(invariant: Invariant): void {
    this.tracks.set(invariant, new Map())
    this.review()
  }

  /** Waits at least so long, and then until the device has followed every change or has run out of time for one. */
  async expectHeld(leastMs: number, everyMs: number): Promise<void> {
    const { world } = this
    const { clock } = world
    if (!this.isKept) throw new Error('no step has named an invariant')
    const untilMs = clock.nowMs() + leastMs
    world.timed = true
    do {
      await world.sleep(Math.min(everyMs, leastMs))
      for (const invariant of this.tracks.keys()) await invariant.look?.()
      this.review()
      if (this.breach) fail(this.breach)
      if (clock.nowMs() > untilMs + LONGEST_SETTLING_MS) inconclusive('what the device owes never came to rest')
    } while (clock.nowMs() < untilMs || clock.nowMs() <= this.pendingUntilMs + 2 * everyMs)
  }

  private review(): void {
    if (this.breach) return
    this.pendingUntilMs = -Infinity
    for (const [invariant, before] of this.tracks) {
      const tracks = new Map<string, Track>()
      for (const expectation of invariant.expectations())
        tracks.set(expectation.subject, this.judge(invariant, expectation, before.get(expectation.subject)))
      this.tracks.set(invariant, tracks)
    }
  }

  private judge({ requirements }: Invariant, expectation: Expectation, before?: Track): Track {
    const { world } = this
    const { subject, expected, observed, holds = expected === observed, seenAtMs, withinMs, ...rest } = expectation
    const nowMs = world.clock.nowMs()
    const isSame = before?.expected === expected
    const wasInStep = before !== undefined && (before.caughtUp || (before.held && nowMs - before.sinceMs > withinMs))
    const track = isSame ? before : { expected, sinceMs: nowMs, held: false, wasInStep, caughtUp: false }
    // Time limits count from the bench's reply.
    if (track.sinceMs >= (world.bench.busySinceMs ?? Infinity)) track.sinceMs = nowMs
    // What fits the earlier picture as well is no sign that the device has followed.
    track.caughtUp ||= track.wasInStep && holds && !track.held && isSame
    track.held = holds
    if (holds) return track
    if (!track.caughtUp && seenAtMs <= track.sinceMs + withinMs) {
      this.pendingUntilMs = Math.max(this.pendingUntilMs, track.sinceMs + withinMs)
      return track
    }
    const [requirement, ...alsoBreaks] = [...this.suspects.flatMap((suspect) => suspect(rest.frame)), ...requirements]
    const deviation = { ...rest, requirement, alsoBreaks, expected: `${subject}: ${expected}`, observed }
    if (requirement && rest.interpretation) world.report({ ...deviation, requirement }, 'depends-on-timing')
    else this.breach ??= deviation
    return track
  }
}

export const vigilOf = perScenario((world) => new Vigil(world))
