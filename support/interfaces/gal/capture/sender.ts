import type { Stamp } from '../../../capture/tcp'
import { hex } from '../../../common/text'
import { remember } from '../../../common/remember'
import { SenderMonitor } from '../tester/sender-monitor'
import type { WireFinding } from '../../../wire/dissection'
import { decodePacket, type GalPacket, locateHeaderField } from '../messages/decode'
import { type GalHeader, HEADER_BYTES, MAX_SEQUENCE, NO_SEQUENCE, type Side } from '../messages/tables'
import { cyclesBetween } from '../../../wire/sequence'
import { Drift } from '../../../analysis/drift'
import type { GalLink } from './link'
import type { Party, Seen } from '../../../analysis/party'
import type { Path } from '../../../analysis/path'
import { fingerprintOf } from '../../../analysis/traffic'

const SEQUENCE_AT = locateHeaderField('sequence').offset
const MAX_PATHS = 8
/** The shortest link timeout. After such a silence, anything may be a new connection. */
const SILENCE_MS = 3000
/** A step this small across the highest sequence number is a wrap. */
const WRAP_CYCLES = 100_000
const LATE_CYCLES = 64
const PACKETS_OF_PROOF = 3
/** No network holds a packet back for so long, and no two taps disagree by as much as the second figure. */
const STALE_ECHO_MS = 60_000
const ECHO_SETTLES_MS = 2000

export type Layer = 'bare' | 'rssp-1' | 'rssp-2'

/** The first packet of one of a sender's cycles. */
export interface Cycle {
  sender: GalSender
  side: Side
  packet: GalPacket
  header: GalHeader
  seen: Seen
  /** The capture has the cycle before it too. */
  follows: boolean
}

export type ApplicationRules = (cycle: Cycle) => void

/** How a packet stands to the sender's count. A `fall` is a step back that no new connection explains. */
type Arrival = 'first' | 'next' | 'repeat' | 'late' | 'fall'

/** One end of a GAL link. It sorts out what the tap and the networks did, and leaves the judging to the monitor. */
export class GalSender {
  readonly party: Party
  /** The profile is this very device's, so its timeout and edition hold. */
  readonly isTheDevice: boolean
  /** Of its latest cycle. */
  header?: GalHeader
  /** Since then every cycle is in the capture, on one connection. */
  steadySinceMs = Infinity
  private readonly monitor: SenderMonitor
  private drift: Drift
  private readonly lastOnPath = new Map<Path, { sequence: number; ipId?: number }>()
  private latestPath?: Path
  private packetsBehind = 0
  private hasHeard = false
  private strangeEcho?: { first: number; sinceMs: number; changes: number }

  constructor(
    readonly link: GalLink,
    readonly id: number,
    peerId: number,
  ) {
    const { trial, protocol, settings } = link
    this.party = trial.add(protocol.name, 'vobc', hex(id, 4), hex(peerId, 4))
    this.party.recognised = false
    this.drift = new Drift(this.party)
    const { toleranceMs, profile } = trial
    const isOwnTrain = (vobcId: number): boolean =>
      profile?.role === 'vobc' && profile.trains.some((train) => train.id === vobcId || train.rearId === vobcId)
    this.isTheDevice = settings?.waysideId === id ? profile?.role !== 'vobc' : Boolean(settings) && isOwnTrain(id)
    this.party.declared = Boolean(settings) && (profile?.role !== 'vobc' || isOwnTrain(id) || isOwnTrain(peerId))
    const declared = { sourceId: id, destinationId: peerId, dataVersion: settings?.dataVersion }
    const edition = this.isTheDevice ? profile?.edition : undefined
    this.monitor = new SenderMonitor(protocol, { ...declared, toleranceMs, edition }, (echo, atMs) =>
      this.mayHaveBeenSent(echo, atMs),
    )
  }

  get peer(): GalSender {
    const { senders } = this.link
    return senders[senders[0] === this ? 1 : 0]
  }

  read(bytes: Buffer, stamp: Stamp, path: Path, layer: Layer): void {
    const { link, party } = this
    const { traffic } = party
    traffic.frames++
    const sequence = bytes.length < HEADER_BYTES ? 0 : bytes.readUInt32BE(SEQUENCE_AT)
    const fingerprint = fingerprintOf(bytes)
    const earlier = traffic.fingerprintOf(sequence, stamp.atMs)
    const sentTwice = this.isSentTwice(sequence, stamp, path, earlier === fingerprint) && earlier !== undefined
    if (earlier === fingerprint && !sentTwice) return void traffic.copies++

    const packet = decodePacket(link.protocol, bytes, { sender: link.sideOf(this) })
    const seen = { stamp, protocol: link.protocol.name, bytes }
    link.learnSides(this, packet)
    const { header } = packet
    if (!header || sequence < 1 || sequence > MAX_SEQUENCE) return this.report(packet.findings, seen)
    const step = this.stepTo(sequence)
    const arrival = sentTwice ? 'repeat' : this.arrivalOf(header, step, stamp, path, earlier !== undefined)
    if (arrival === 'late') {
      party.remark('A packet came after a later one, which the network may have caused', stamp)
      if (earlier === undefined) traffic.fill(sequence, stamp.atMs, fingerprint)
      return this.report(packet.findings, seen)
    }
    if (arrival === 'first') this.monitor.newConnection()
    if (arrival === 'first' || arrival === 'fall') this.drift = new Drift(party)
    for (const finding of this.monitor.said(packet, stamp.atMs)) {
      if (finding.uncertain) continue
      if (finding.dependsOnTiming) this.drift.hold(finding, seen)
      else this.report([finding], seen)
    }
    if (arrival === 'repeat') return
    this.compareWithSettings(header, layer)
    this.advance(packet, header, seen, arrival === 'next' ? step : undefined, fingerprint)
    this.latestPath = path
  }

  private advance(packet: GalPacket, header: GalHeader, seen: Seen, step: number | undefined, print: number): void {
    const { link, party } = this
    const { stamp } = seen
    const { sequence, periodMs, peerSequence } = header
    if (step !== 1 || peerSequence === NO_SEQUENCE) this.steadySinceMs = stamp.atMs
    party.traffic.advance(sequence, stamp.atMs, step, periodMs, print)
    party.traffic.echo(peerSequence, stamp.atMs, party.peer?.traffic)
    this.drift.advance((step ?? 0) * periodMs, stamp, periodMs + link.trial.toleranceMs)
    this.hasHeard ||= peerSequence !== NO_SEQUENCE
    party.callsInVain = !this.hasHeard && party.traffic.cycles >= PACKETS_OF_PROOF
    this.header = header
    this.packetsBehind = 0
    const side = link.sideOf(this)
    if (side) link.rules({ sender: this, side, packet, header, seen, follows: step === 1 })
  }

  private report(findings: readonly WireFinding[], seen: Seen): void {
    for (const finding of findings) {
      const unsure = finding.code === 'wrong-direction' && !this.link.sidesAreCertain
      this.party.object(finding, seen, unsure ? 'without a profile it is not certain which end is the VOBC' : undefined)
    }
  }

  /** A copy that the tap or a switch made has the IP id of its original. A second sending has another. */
  private isSentTwice(sequence: number, { ipId }: Stamp, path: Path, sameBytes: boolean): boolean {
    const last = this.lastOnPath.get(path) ?? remember(this.lastOnPath, path, { sequence: NaN }, MAX_PATHS)
    const twice = sequence === last.sequence && (!sameBytes || ipId === undefined || ipId !== last.ipId)
    last.sequence = sequence
    last.ipId = ipId
    return twice && sequence === this.party.traffic.latest
  }

  private stepTo(sequence: number): number {
    const { latest } = this.party.traffic
    const step = cyclesBetween(latest, sequence)
    return Math.abs(step) < WRAP_CYCLES ? step : sequence - latest
  }

  private arrivalOf(header: GalHeader, step: number, { atMs }: Stamp, path: Path, numberUsed: boolean): Arrival {
    const { peer, header: previous } = this
    const { lastAtMs } = this.party.traffic
    if (!previous) return 'first'
    const calls = header.peerSequence === NO_SEQUENCE
    const silentMs = atMs - lastAtMs
    const mayBeNew = calls || peer.header?.peerSequence === NO_SEQUENCE || silentMs > SILENCE_MS
    // A count that went on through a silence or a new connection still shows what was lost.
    const inTime = Math.abs(step * header.periodMs - silentMs) <= header.periodMs + this.link.trial.toleranceMs
    if (step > 0) return mayBeNew && !inTime ? 'first' : 'next'
    if (mayBeNew) return 'first'
    if (step > -LATE_CYCLES && !numberUsed) return 'late'
    // The packets that opened a new connection may be just those that the capture lacks.
    if (this.packetsBehind === 0 && silentMs > 1.5 * header.periodMs) return 'first'
    if (++this.packetsBehind < PACKETS_OF_PROOF) return 'late'
    const unbroken = peer.steadySinceMs < lastAtMs - SILENCE_MS && peer.party.traffic.lastAtMs > lastAtMs
    return unbroken && path === this.latestPath ? 'fall' : 'first'
  }

  /**
   * The capture may lack the packet that is echoed, and an echo may be left from before the peer restarted. So only
   * echoes that go on changing, while the peer is seen to count far from them, were never sent.
   */
  private mayHaveBeenSent(echo: number, atMs: number): boolean {
    const { peer } = this
    const periodMs = peer.header?.periodMs
    const isStrange = (sequence: number): boolean => {
      const step = peer.stepTo(sequence)
      return step > 0 || -step * (periodMs ?? 0) > STALE_ECHO_MS
    }
    if (echo === NO_SEQUENCE || !periodMs || !isStrange(echo)) {
      this.strangeEcho = undefined
      return true
    }
    if (!this.strangeEcho || !isStrange(this.strangeEcho.first))
      this.strangeEcho = { first: echo, sinceMs: atMs, changes: 0 }
    const strange = this.strangeEcho
    if (echo === this.header?.peerSequence) return true
    return ++strange.changes <= PACKETS_OF_PROOF || peer.party.traffic.lastAtMs < strange.sinceMs + ECHO_SETTLES_MS
  }

  private compareWithSettings({ dataVersion }: GalHeader, layer: Layer): void {
    const { settings } = this.link
    if (!settings && dataVersion !== this.header?.dataVersion) this.party.agreeOn(`data version ${hex(dataVersion, 4)}`)
    const declared = settings?.safety?.layer
    if (declared && declared !== layer)
      this.party.doubt(`the profile declares ${declared}, which this link does not use`)
  }
}
