import type { Stamp } from '../../capture/tcp'
import { formatEndpoint } from '../../link/network'
import { misfit } from './tester/inbox'
import {
  type JudgedFrame,
  type MonitorSettings,
  ReplyMonitor,
  RESTART_PERIODS,
  SEQUENCES,
  SignallingMonitor,
} from './tester/monitors'
import { anyTable, decodeFrame, OTHER_FRAMING } from './messages/decode'
import {
  CRC_BYTES,
  DEFAULT_FRAMING,
  describeChange,
  type Framing,
  HEADER,
  otherFramings,
  soundContent,
  TRAILER,
  unwrap,
} from './messages/framing'
import { groundTableOf, hasGroundEnvelope, ORDER } from './messages/ground'
import { contentBytes, REPLY, SIGNALLING } from './messages/tables'
import { TIMING_SLIP } from '../../analysis/drift'
import type { Party, Seen, Trial } from '../../analysis/party'
import type { Path } from '../../analysis/path'
import { fingerprintOf } from '../../analysis/traffic'

/** In a row. One stall in the network upsets the cadence of all the frames that queued behind it. */
const FRAMES_OF_PROOF = { count: 3, cadence: 10 }
const REPLY_GRACE_MS = 3000
const DEFAULT_PERIOD_MS = 1000
/** A reply gives these back, so an illegal one may be the signalling's. */
const REPEATED_FIELDS = [SIGNALLING, REPLY].flatMap((table) =>
  ['trainNumber', 'activation'].map((key) => table.requirementOf(key)),
)

type Kind = 'signalling' | 'radio' | 'report' | 'order'

/** Other protocols use these delimiters too, so the size has to be a table's, and two of three marks right. */
export function radioKindOf(bytes: Buffer): Kind | undefined {
  const marks =
    Number(bytes[0] === HEADER[0] && bytes[1] === HEADER[1]) +
    Number(bytes.at(-2) === TRAILER[0] && bytes.at(-1) === TRAILER[1])
  for (const doubling of marks > 0 ? [true, false] : []) {
    const frame = unwrap(bytes, { ...DEFAULT_FRAMING, doubling })
    if (!frame) continue
    const { content, length } = frame
    const allMarks = marks + Number(length === content.length + CRC_BYTES)
    const table = anyTable(content)
    if (table === SIGNALLING || table === REPLY) {
      if (allMarks >= 2 && content.length === contentBytes(table)) return table === REPLY ? 'radio' : 'signalling'
    } else if (allMarks === 3 && hasGroundEnvelope(content))
      return groundTableOf(content) === ORDER ? 'order' : 'report'
  }
  return undefined
}

/** One end of a cab's cable, or a radio on its way to the ground. These frames have no ids, so addresses name it. */
export class RadioSender {
  readonly party: Party
  readonly framing: Framing
  peer?: RadioSender
  private readonly settings: MonitorSettings
  /** A radio's profile gives only the period at which the suite would send. */
  private readonly periodIsDeclared: boolean
  private readonly signalling: SignallingMonitor
  private readonly replies: ReplyMonitor
  private last = { fingerprint: NaN, ipId: undefined as number | undefined }
  private badValueAtMs = NaN
  private readonly slips = new Map<string, number>()

  constructor(
    trial: Trial,
    private readonly kind: Exclude<Kind, 'order'>,
    [name, peerName]: [string, string],
    firstFrame: Buffer,
  ) {
    const link = trial.profile?.links['cab-radio']
    const declared = kind === 'report' ? trial.profile?.radio.ground : link
    const party = (this.party = trial.add('cab-radio', kind === 'signalling' ? 'vobc' : 'cab-radio', name, peerName))
    party.declared = declared !== undefined
    this.periodIsDeclared = party.declared && trial.profile?.role === 'vobc'
    const fitting = [DEFAULT_FRAMING, ...otherFramings(DEFAULT_FRAMING)].find((each) => soundContent(firstFrame, each))
    const framing = (this.framing = declared ?? fitting ?? DEFAULT_FRAMING)
    const change = describeChange(DEFAULT_FRAMING, framing)
    if (change && !declared) party.remark(`Its frames were read with "${change}"`)
    this.settings = { framing, periodMs: link?.periodMs ?? DEFAULT_PERIOD_MS, toleranceMs: trial.toleranceMs }
    this.signalling = new SignallingMonitor(this.settings)
    this.replies = new ReplyMonitor(framing, REPLY_GRACE_MS)
  }

  read(bytes: Buffer, stamp: Stamp): void {
    const { traffic } = this.party
    const seen = { stamp, protocol: 'cab-radio', bytes }
    const fingerprint = fingerprintOf(bytes)
    traffic.frames++
    const { ipId } = stamp
    if (ipId !== undefined && ipId === this.last.ipId && fingerprint === this.last.fingerprint)
      return void traffic.copies++
    this.last = { fingerprint, ipId }
    if (this.kind === 'signalling') this.readSignalling(seen)
    else if (this.kind === 'radio') this.readReply(seen)
    else this.report(decodeFrame(bytes, this.framing, groundTableOf), seen)
  }

  private readSignalling(seen: Seen): void {
    const { party, settings, peer } = this
    const { atMs } = seen.stamp
    const frame = this.signalling.see(seen.bytes, atMs)
    this.report(frame, seen)
    const sequence = frame.values?.sequence as number | undefined
    if (sequence === undefined) return
    const step = this.count(sequence, atMs)
    if (!this.periodIsDeclared && party.traffic.period.count > 0) settings.periodMs = party.traffic.period.meanMs
    // The radio may yet answer those that the capture lacks.
    for (let back = (step ?? 1) - 1; back >= 0; back--) peer?.replies.noteRequest((sequence - back) & 0xff, atMs)
    if (this.periodIsDeclared) this.judgeTiming(frame, seen)
  }

  /** Frames that the tap missed upset count and cadence once. A fault of the sender does so frame after frame. */
  private judgeTiming({ findings }: JudgedFrame, seen: Seen): void {
    const lost = findings.some(({ code, interpretation }) => code === 'sequence-step' && interpretation)
    const timed = lost ? [] : findings.filter((finding) => finding.timed)
    for (const code of this.slips.keys()) if (!timed.some((finding) => finding.code === code)) this.slips.delete(code)
    for (const finding of timed) {
      const inARow = (this.slips.get(finding.code) ?? 0) + 1
      this.slips.set(finding.code, inARow)
      if (inARow >= FRAMES_OF_PROOF[finding.code === 'cadence' ? 'cadence' : 'count']) this.party.object(finding, seen)
      else if (finding.interpretation) this.party.remark(TIMING_SLIP, seen.stamp)
      else this.party.object(finding, seen, 'a frame that was lost beside one that was late would look the same')
    }
  }

  private readReply(seen: Seen): void {
    const { peer, party } = this
    const { atMs } = seen.stamp
    const frame = this.replies.see(seen.bytes, atMs)
    const sequence = frame.values?.sequence as number | undefined
    if (sequence !== undefined) {
      if (peer) this.settings.periodMs = peer.settings.periodMs
      this.count(sequence, atMs)
      party.traffic.echo(sequence, atMs, party.peer?.traffic)
      if (!peer || peer.mayHaveSentUnseen(sequence, atMs))
        frame.findings = frame.findings.filter(({ code }) => code !== 'unasked-sequence')
    }
    this.report(frame, seen)
  }

  private mayHaveSentUnseen(sequence: number, atMs: number): boolean {
    const { latest, lastAtMs, period } = this.party.traffic
    const { periodMs, toleranceMs } = this.settings
    const due = (atMs - lastAtMs + toleranceMs) / periodMs
    return period.count === 0 || due > RESTART_PERIODS || ((sequence - latest) & 0xff) <= Math.round(due)
  }

  /** Gives the step, or nothing where the count starts anew. */
  private count(sequence: number, atMs: number): number | undefined {
    const { traffic } = this.party
    const step = (sequence - traffic.latest + SEQUENCES) % SEQUENCES
    if (step === 0) return step
    const { periodMs } = this.settings
    const goesOn =
      step < SEQUENCES / 2 && (!this.periodIsDeclared || atMs - traffic.lastAtMs < (step + RESTART_PERIODS) * periodMs)
    traffic.advance(sequence, atMs, goesOn ? step : undefined, periodMs)
    return goesOn ? step : undefined
  }

  private report({ findings, fits }: JudgedFrame, seen: Seen): void {
    const { atMs } = seen.stamp
    if (fits) this.party.doubt(misfit(fits, this.kind === 'report' ? 'radio.ground' : undefined), OTHER_FRAMING)
    for (const finding of findings) {
      if (finding.timed || finding.code === OTHER_FRAMING) continue
      const isRepeated = REPEATED_FIELDS.includes(finding.requirement)
      if (isRepeated) this.badValueAtMs = atMs
      const wasGiven = isRepeated && this.kind === 'radio' && atMs - (this.peer?.badValueAtMs ?? NaN) < REPLY_GRACE_MS
      if (wasGiven) this.party.remark('It repeated an illegal value that it was sent', seen.stamp)
      else this.party.object(finding, seen)
    }
  }
}

export class RadioLinks {
  private readonly senders = new Map<string, RadioSender>()

  constructor(private readonly trial: Trial) {}

  /** Nothing unless these bytes are a frame of the signalling or of a radio. */
  senderOf(frame: Buffer, path: Path): RadioSender | undefined {
    const kind = radioKindOf(frame)
    // The interface server is no device of this standard.
    if (!kind || kind === 'order') return undefined
    const [from, to] = [formatEndpoint(path.ends.from), formatEndpoint(path.ends.to)]
    let sender = this.senders.get(`${from} ${to}`)
    if (!sender && this.trial.hasRoom()) {
      this.senders.set(`${from} ${to}`, (sender = new RadioSender(this.trial, kind, [from, to], frame)))
      const peer = (sender.peer = this.senders.get(`${to} ${from}`))
      if (peer) peer.peer = sender
      sender.party.pairWith(peer?.party)
    }
    if (sender) path.carries(sender.party, path.ends.transport.toUpperCase())
    return sender
  }
}
