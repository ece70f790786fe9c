import { type AtsAtsSettings, type AtsLine, hasHost, hostsOf, type NetworkName } from './settings'
import type { FlowEnds } from '../../capture/flows'
import type { Stamp } from '../../capture/tcp'
import { hex } from '../../common/text'
import { type Endpoint, isAt } from '../../link/network'
import { type ConnectionMonitor, type JudgedFrame, type MonitorFinding, SenderMonitor } from './tester/monitor'
import { decodeFrame } from './messages/decode'
import { type FrameHeader, HEADER_BYTES, MARKER_BYTES } from './messages/frame-tables'
import { DEFAULT_READINGS } from './messages/readings'
import { Drift } from '../../analysis/drift'
import { cyclesBetween } from '../../wire/sequence'
import type { Party, Seen, Trial } from '../../analysis/party'
import type { Path } from '../../analysis/path'
import { MAX_TIMEOUT_MS } from '../../analysis/traffic'

interface AtsSender {
  party: Party
  /** For a sender that the profile declares. Its connections share it, so that A is compared with B. */
  declared?: { link: AtsAtsSettings; monitor: SenderMonitor }
}

function addressesOf(line: AtsLine): { name: string; id: number; network: NetworkName; address: Endpoint }[] {
  return hostsOf(line).flatMap(({ name, id, addresses }) => addresses.map((each) => ({ name, id, ...each })))
}

/** Only the declared addresses show which two connections are the A and the B between the same two hosts. */
function pairOf(link: AtsAtsSettings, sourceId: number, { from, to }: FlowEnds): [string, NetworkName] | undefined {
  const called = addressesOf(link.neighbour).find(({ address }) => isAt(to, address))
  const callers = addressesOf(link).filter(({ id, network }) => id === sourceId && network === called?.network)
  const [caller, another] = callers.filter(({ address }) => callers.length === 1 || address.host === from.host)
  return called && caller && !another ? [`${caller.name} ${called.name}`, called.network] : undefined
}

/** A line has other neighbours too, so one id has to be as declared, and the other end known by id or address. */
function speaks(line: AtsLine, to: AtsLine, { sourceId, destinationId }: FrameHeader, ends: FlowEnds): boolean {
  if (hasHost(line, sourceId))
    return hasHost(to, destinationId) || addressesOf(to).some(({ address }) => isAt(ends.to, address))
  return hasHost(to, destinationId) && addressesOf(line).some(({ address }) => address.host === ends.from.host)
}

/** Finds the senders of T/CAMET 04011.6 by their ids. */
export class AtsLinks {
  private readonly senders = new Map<string, AtsSender>()
  readonly settings?: AtsAtsSettings

  constructor(readonly trial: Trial) {
    this.settings = trial.profile?.links['ats-ats']
  }

  senderOf(header: FrameHeader, ends: FlowEnds): AtsSender | undefined {
    const [name, peerName] = [hex(header.sourceId, 4), hex(header.destinationId, 4)]
    const known = this.senders.get(name + peerName)
    if (known || !this.trial.hasRoom()) return known
    const party = this.trial.add('ats-ats', 'ats', name, peerName)
    party.pairWith(this.senders.get(peerName + name)?.party)
    const link = this.declarationOf(header, ends)
    party.declared = link !== undefined
    // The profile's `sameVendor` is about the suite, and says nothing of the peer in a capture.
    const declared = link && { link, monitor: new SenderMonitor({ ...link, sameVendor: true }, this.trial.toleranceMs) }
    const sender = { party, declared }
    this.senders.set(name + peerName, sender)
    return sender
  }

  private declarationOf(header: FrameHeader, ends: FlowEnds): AtsAtsSettings | undefined {
    const link = this.settings
    if (!link || speaks(link, link.neighbour, header, ends)) return link
    if (!speaks(link.neighbour, link, header, ends)) return undefined
    const { neighbour } = link
    return { ...link, ...neighbour, standby: neighbour.standby, neighbour: link, periodMs: header.periodMs }
  }
}

/** One direction of one connection, from the start of a frame on. */
export class AtsReader {
  private watched?: { party: Party; monitor: ConnectionMonitor; drift: Drift }
  private lastSequence?: number
  /** The last frame had a higher dual-network number than a first frame can. */
  private mayRestart = false
  private restartedAtMs = -Infinity

  /** `midMessage`: the first parts of a split message may have passed unseen. */
  constructor(
    private readonly links: AtsLinks,
    private readonly path: Path,
    private midMessage: boolean,
  ) {}

  /** The first chunk holds a whole frame. */
  read(chunk: Buffer, stamp: Stamp): boolean {
    const watched = (this.watched ??= this.watch(chunk, stamp))
    if (!watched) return false
    for (const frame of watched.monitor(chunk, stamp.atMs)) {
      const { party, drift } = watched
      const seen = { stamp, protocol: 'ats-ats', bytes: frame.bytes }
      for (const finding of frame.findings.filter(({ uncertain }) => !uncertain)) {
        if (finding.dependsOnTiming) drift.hold(finding, seen)
        else this.object(party, finding, frame, seen)
      }
      if (frame.packets.some(({ part, parts }) => part === 1 && parts > 1)) this.midMessage = false
      if (frame.header) this.count(frame.header, party, drift, stamp)
    }
    return true
  }

  private watch(chunk: Buffer, { atMs }: Stamp): AtsReader['watched'] {
    const { links, path } = this
    const { settings, trial } = links
    const readings = settings?.readings ?? DEFAULT_READINGS
    const { header } = decodeFrame(chunk.subarray(0, HEADER_BYTES + MARKER_BYTES), readings)
    const sender = header && links.senderOf(header, path.ends)
    if (!sender) return undefined
    const { party, declared } = sender
    path.carries(party, 'TCP')
    if (!party.declared) party.agreeOn(`versions ${hex(header.dataVersion, 4)} and ${header.protocolVersion}`)
    const undeclared = { readings, periodMs: header.periodMs, timeoutMs: MAX_TIMEOUT_MS, sameVendor: true }
    const monitor = declared?.monitor ?? new SenderMonitor(undeclared, trial.toleranceMs)
    const [pair, network] = (declared && pairOf(declared.link, header.sourceId, path.ends)) ?? ['unpaired', 'A']
    return { party, monitor: monitor.watch(pair, network, atMs), drift: new Drift(party) }
  }

  private object(party: Party, finding: MonitorFinding, { header }: JudgedFrame, seen: Seen): void {
    if (finding.code === 'wrong-part-number' && finding.interpretation && this.midMessage) return
    const restarts = finding.code === 'dual-count' && this.mayRestart && header !== undefined && header.dualNumber <= 1n
    if (!restarts) return party.object(finding, seen)
    const cause = 'the numbers may start again when the other network reconnects, which the capture need not show'
    if (seen.stamp.atMs - this.restartedAtMs < MAX_TIMEOUT_MS) party.object(finding, seen, cause)
    else party.remark('The dual-network number started again', seen.stamp)
    this.restartedAtMs = seen.stamp.atMs
  }

  private count(header: FrameHeader, party: Party, drift: Drift, stamp: Stamp): void {
    const { sequence, periodMs, peerSequence, dualNumber } = header
    const { traffic } = party
    const allowedMs = periodMs + this.links.trial.toleranceMs
    drift.advance(cyclesBetween(this.lastSequence ?? sequence, sequence) * periodMs, stamp, allowedMs)
    this.lastSequence = sequence
    this.mayRestart = dualNumber > 1n
    traffic.frames++
    const step = cyclesBetween(traffic.latest, sequence)
    const goesOn = stamp.atMs - traffic.lastAtMs < MAX_TIMEOUT_MS && Math.abs(step * periodMs) < 2 * MAX_TIMEOUT_MS
    if (goesOn && step <= 0) return
    traffic.advance(sequence, stamp.atMs, goesOn ? step : undefined, periodMs)
    traffic.echo(peerSequence, stamp.atMs, party.peer?.traffic)
  }
}
