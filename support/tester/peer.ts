import type { Bilingual } from '../common/text'
import type { Field, Values } from '../wire/fields'
import type { Frame } from './evidence'
import type { World } from './world'

const MIN_QUIET_MS = 1000
/** A state is watched for so long that one wrong cycle in twenty shows. */
export const STEADY_CYCLES = 21

export interface Table {
  name: Bilingual
  fields: readonly Field[]
}

/** One message of a frame. */
export interface Carried {
  frame: Frame
  table: Table
  values: Values
  /** Of its first field within the frame, where the two lie in the same bytes. */
  offset?: number
  /** A project defines its content, and it may go along with any other message. */
  custom?: boolean
}

export type Edit = (values: Values) => Values

/** One end of a link, played by the suite: all that the shared steps know of an interface. */
export abstract class Peer<F extends Frame = Frame> {
  readonly received: F[] = []
  readonly sent: F[] = []
  /** What features have changed in the messages that this end sends. */
  readonly edits = new Map<Table, Edit>()
  /** The device's period, and the time after which it takes a silent link for lost. */
  abstract readonly link: { periodMs: number; timeoutMs: number }

  constructor(readonly world: World) {}

  /** How long the answer to something may take, counted from when a step decides to send it. */
  abstract get answerMs(): number

  /** Those that could be read. */
  abstract messagesIn(frame: F): Carried[]

  abstract summarise(frame: F): string

  /** How far the device's own cycles put a timeout off: one to take in the last frame, and one to notice. */
  get noticingMs(): number {
    return 2 * this.link.periodMs
  }

  /** The same with the tolerance: how long to wait, never a limit. */
  get allowanceMs(): number {
    return this.noticingMs + this.world.profile.toleranceMs
  }

  /** How long a device that sends every cycle must be silent to count as having stopped. */
  get quietMs(): number {
    return Math.max(MIN_QUIET_MS, 3 * this.link.periodMs + this.world.profile.toleranceMs)
  }

  /** How long a state is watched where a step gives no time. */
  get steadyMs(): number {
    return Math.max(this.answerMs, STEADY_CYCLES * this.link.periodMs)
  }

  /** Whether an alarm that names this id may be about this end. */
  isMeantBy?(peerId: number): boolean

  /** How many of the device's cycles lie between two of its frames, at the least. */
  cyclesBetween(one: F, other: F): number {
    return Math.max(1, Math.floor((other.atMs - one.atMs - this.world.profile.toleranceMs) / this.link.periodMs))
  }

  /** The one way to wait for a frame: the device's first that is wanted, from now or from a moment on. */
  next(wanted: (frame: F) => unknown, withinMs = this.answerMs, sinceMs?: number): Promise<F | undefined> {
    const fromMs = sinceMs ?? -Infinity
    let index =
      sinceMs === undefined ? this.received.length : this.received.findLastIndex(({ atMs }) => atMs < fromMs) + 1
    return this.world.until(() => {
      for (let frame = this.received[index]; frame; frame = this.received[++index]) {
        if (frame.atMs >= fromMs && wanted(frame)) return frame
      }
      return undefined
    }, withinMs)
  }

  /** As `next`, from the frame after this one on. */
  nextAfter(last: F, wanted: (frame: F) => unknown, withinMs = this.answerMs): Promise<F | undefined> {
    const from = this.received.lastIndexOf(last) + 1
    return this.world.until(() => this.received.slice(from).find(wanted), withinMs)
  }

  receivedSince(sinceMs: number): F[] {
    return this.received.filter(({ atMs }) => atMs >= sinceMs)
  }

  /** Waits for our own next frame, so that what follows has a whole cycle before the one after. */
  nextSent(): Promise<F | undefined> {
    const count = this.sent.length
    return this.world.until(() => this.sent[count], this.link.timeoutMs)
  }

  /** What the device sent instead of something that did not come. */
  describeSince(sinceMs: number): string {
    const last = this.received.at(-1)
    const watched = `in the ${Math.round(this.world.clock.nowMs() - sinceMs)} ms that the suite watched`
    return last && last.atMs >= sinceMs
      ? `none ${watched}; its last frame was a ${this.summarise(last)}`
      : `it sent nothing ${watched}`
  }
}
