import { hex } from '../../../common/text'
import { type DecodedFrame, decodeFrame } from '../messages/decode'
import type { Framing } from '../messages/framing'
import { type FrameTable, REPLY, SIGNALLING, type SignallingValues } from '../messages/tables'
import { keepsPeriod, periodSlackMs } from '../../../tester/cadence'
import type { WireFinding } from '../../../wire/dissection'

/** The rules for every frame. They take bytes and times and give findings, so a capture file can feed them too. */

export interface LinkFinding
  extends Omit<WireFinding, 'offset' | 'sizeBytes'>, Partial<Pick<WireFinding, 'offset' | 'sizeBytes'>> {
  /** A late time stamp could have caused it. */
  timed?: boolean
}

export interface JudgedFrame extends Omit<DecodedFrame, 'findings'> {
  findings: LinkFinding[]
}

export interface MonitorSettings {
  framing: Framing
  periodMs: number
  toleranceMs: number
}

const PERIOD = 'radio-period'
export const SEQUENCES = 0x100
/** After a silence of this many periods, the sender may have restarted. */
export const RESTART_PERIODS = 5

function inRow(table: FrameTable, key: string, code: string, expected: string, observed: string): LinkFinding {
  return { code, requirement: table.requirementOf(key), expected, observed }
}

function* versionChange(table: FrameTable, before: number | undefined, now: number): Generator<LinkFinding> {
  if (before === undefined || before === now) return
  const observed = `${hex(before, 4)}, then ${hex(now, 4)}`
  yield inRow(table, 'version', 'changing-version', 'a version that changes only with the software', observed)
}

/** Watches what one cab's signalling sends (Table G.1). */
export class SignallingMonitor {
  private last?: { sequence: number; version: number; atMs: number }

  constructor(private readonly settings: MonitorSettings) {}

  see(bytes: Buffer, atMs: number): JudgedFrame {
    const frame: JudgedFrame = decodeFrame(bytes, this.settings.framing, () => SIGNALLING)
    const { last } = this
    this.last = frame.values && { ...(frame.values as SignallingValues), atMs }
    if (!last || !this.last) return frame
    const gapMs = atMs - last.atMs
    frame.findings.push(...this.cadence(gapMs))
    if (gapMs > RESTART_PERIODS * this.settings.periodMs) return frame
    frame.findings.push(
      ...this.counting(last.sequence, this.last.sequence, gapMs),
      ...versionChange(SIGNALLING, last.version, this.last.version),
    )
    return frame
  }

  private *cadence(gapMs: number): Generator<LinkFinding> {
    const { periodMs, toleranceMs } = this.settings
    if (keepsPeriod(gapMs, periodMs, toleranceMs)) return
    const expected = `a frame every ${periodMs} ms, give or take ${periodSlackMs(periodMs, toleranceMs)} ms`
    const observed = `${Math.round(gapMs)} ms between two frames`
    yield { ...inRow(SIGNALLING, 'sequence', 'cadence', expected, observed), interpretation: PERIOD, timed: true }
  }

  private *counting(before: number, now: number, gapMs: number): Generator<LinkFinding> {
    const step = (now - before + SEQUENCES) % SEQUENCES
    if (step === 1) return
    // When the time that passed matches the step, the network lost or repeated a frame.
    const interpretation = Math.round(gapMs / this.settings.periodMs) === step ? PERIOD : undefined
    const expected = 'each sequence number one above the last, and 0x00 after 0xFF'
    const observed = `${hex(now)} after ${hex(before)}${interpretation ? ', as if the network had lost or repeated a frame' : ''}`
    yield { ...inRow(SIGNALLING, 'sequence', 'sequence-step', expected, observed), interpretation, timed: true }
  }
}

/** Watches what one radio answers (Table G.2). It has to be told of each frame sent to that radio. */
export class ReplyMonitor {
  /** The latest half of all sequence numbers, oldest first. */
  private readonly asked: number[] = []
  private inStep = false
  private firstAskedAtMs?: number
  private version?: number

  /** During `graceMs`, a reply may answer a frame from before the watch began. */
  constructor(
    private readonly framing: Framing,
    private readonly graceMs: number,
  ) {}

  noteRequest(sequence: number, atMs: number): void {
    this.firstAskedAtMs ??= atMs
    if (this.asked.push(sequence) > SEQUENCES / 2) this.asked.shift()
  }

  see(bytes: Buffer, atMs: number): JudgedFrame {
    const frame: JudgedFrame = decodeFrame(bytes, this.framing, () => REPLY)
    if (!frame.values) return frame
    const { sequence, version } = frame.values as { sequence: number; version: number }
    frame.findings.push(...versionChange(REPLY, this.version, version))
    this.version = version
    if (this.asked.includes(sequence)) this.inStep = true
    else if (this.inStep || atMs - (this.firstAskedAtMs ?? atMs) > this.graceMs) {
      const observed = `${hex(sequence)}, when the latest frame had ${hex(this.asked.at(-1) ?? 0)}`
      const expected = 'the sequence number of a frame that the radio was sent'
      frame.findings.push(inRow(REPLY, 'sequence', 'unasked-sequence', expected, observed))
    }
    return frame
  }
}
