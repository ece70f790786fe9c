import { type AtsAtsSettings, hasHost, type HostName, hostsOf } from '../settings'
import { required } from '../../../common/errors'
import { MAX_CAPTURED_BYTES, MAX_CAPTURED_PACKETS } from '../../../link/capture'
import { after, everyCycle } from '../../../link/clock'
import { summariseFrame } from '../messages/decode'
import { encodeFrame, type OutgoingHeader, type OutgoingPacket } from '../messages/encode'
import { type FrameHeader, HEADER_BYTES, MAX_CYCLE, NO_CYCLE } from '../messages/frame-tables'
import { type Message, type MessageTable, SKIP_COMMAND, type SkipCommand, valuesIf } from '../messages/messages'
import { type Readings, startMarkerOf } from '../messages/readings'
import type { Frame } from '../../../tester/evidence'
import { type Carried, Peer } from '../../../tester/peer'
import { perScenario, type World } from '../../../tester/world'
import { type Connection, Leg, type LegName } from './legs'
import { LineData } from './line-data'
import { type JudgedFrame, SenderMonitor } from './monitor'
import { linkIn } from '../../../bench/profile/profile'

const PROTOCOL = 'ats-ats'
const OPENING_BYTES = 2048
const HOST_IN_CHARGE = 'ats-ats host in charge'

/** Of the A and B copies of a frame, only the first has its messages. */
export interface Received extends Frame, Omit<JudgedFrame, 'findings'> {
  header: FrameHeader
  connection: Connection
}

/** What we send may be unreadable on purpose, so it is kept as bytes only. */
const UNREAD = { header: {} as FrameHeader, packets: [], messages: [] }

export type Sighting<V> = Message<V> & { frame: Received }

export function valuesIn<V>({ messages }: Received, table: MessageTable<V>): V[] {
  return messages.flatMap((message) => valuesIf(message, table) ?? [])
}

/** The A and B legs between the same two hosts, which share a dual-network number. */
export interface Pair {
  legs: Leg[]
  nextNumber: bigint
  /** In every frame on it. */
  changes?: Partial<OutgoingHeader>
}

/** The neighbouring line's ATS, both hosts. Left alone it behaves as the standard asks. */
export class Neighbour extends Peer<Received> {
  readonly peer = this
  readonly link: AtsAtsSettings
  /** As declared, until the device's frames show that it takes another reading. */
  readonly readings: Readings
  readonly data: LineData
  readonly periodMs: number
  readonly pairs: Pair[] = []
  /** Every connection so far, open or not. */
  readonly connections: Connection[] = []
  /** How each connection's stream began, whatever it holds. */
  readonly openings = new Map<Connection, Buffer>()
  /** When each of our cycles first reached the wire. */
  readonly sentAtMs = new Map<number, number>()
  /** Which of its own hosts is the client. */
  clientHost: HostName = 'active'
  heartbeatsOnly = false
  /** Its active host sends the one in charge no heartbeats, as a sender may that has data in every cycle. */
  dataOnly = false
  /** How long a frame is held back, as by a congested network. */
  delayMs = (): number => 0
  /** How each cyclic message is put on the wire. */
  sendCyclic = (packet: OutgoingPacket): void => this.send(this.ownPair, [packet])
  /** The receipt that a skip-stop command gets, if any. */
  answer: (command: SkipCommand) => OutgoingPacket | undefined = ({ operationId }) => this.data.receipt({ operationId })
  private readonly monitor: SenderMonitor
  private readonly echoes = new Map<string, Pick<FrameHeader, 'peerSequence' | 'sequenceAtReceipt'>>()
  /** The frames with messages, so that the second copy of each can be told. */
  private readonly copiesSeen = new Set<string>()
  private readonly taken = { bytes: 0, events: 0 }
  private cyclesFromMs?: number
  private cyclesBefore?: number

  constructor(world: World) {
    super(world)
    const link = (this.link = linkIn(world.profile, 'ats-ats'))
    this.readings = { ...link.readings }
    this.data = new LineData(link, this.readings, world.clock)
    this.periodMs = link.testerPeriodMs ?? link.periodMs
    this.monitor = new SenderMonitor(link, world.profile.toleranceMs)
    if (world.freshDevice) world.lane.memory.delete(HOST_IN_CHARGE)
    for (const direction of ['in', 'out'] as const) {
      for (const { name: host, addresses } of hostsOf(direction === 'in' ? link.neighbour : link)) {
        const legs = addresses.map(({ network, address }) => new Leg(this, direction, host, network, address))
        this.pairs.push({ legs, nextNumber: 0n })
      }
    }
  }

  /** Which of the device's hosts is active now. A changeover outlasts its scenario unless the device is reset. */
  get inCharge(): HostName {
    return (this.world.lane.memory.get(HOST_IN_CHARGE) as HostName | undefined) ?? 'active'
  }

  set inCharge(host: HostName) {
    this.world.lane.memory.set(HOST_IN_CHARGE, host)
  }

  /** Where our own line's data goes. */
  get ownPair(): Pair {
    return this.pairOf({ direction: 'out', host: this.inCharge })
  }

  /** Time for the device to notice that connections have closed. */
  get settleMs(): number {
    return this.link.periodMs + this.world.profile.toleranceMs
  }

  /** How long the device may take to answer or reconnect. */
  get answerMs(): number {
    return this.world.profile.responseTimeMs + this.world.profile.toleranceMs
  }

  get dataPeriodMs(): number {
    return Math.max(this.link.periodMs, this.link.dataPeriodMs ?? 0)
  }

  /** How long a change on the line may take to reach the wire. */
  get changeShowsMs(): number {
    return this.answerMs + this.dataPeriodMs
  }

  /** Time for the device to connect and send a frame. */
  get connectMs(): number {
    return this.answerMs + 2 * this.link.periodMs
  }

  legs({ direction, host, network }: Partial<LegName> = {}): Leg[] {
    return this.pairs
      .flatMap(({ legs }) => legs)
      .filter((leg) => (direction ?? leg.direction) === leg.direction && (host ?? leg.host) === leg.host)
      .filter((leg) => (network ?? leg.network) === leg.network)
  }

  /** The standby comes last: reaching only that one is what makes a device change over. */
  async start(legs = this.legs()): Promise<void> {
    const { world } = this
    if (this.cyclesFromMs === undefined) {
      if (!world.freshDevice) await world.sleep(this.settleMs)
      this.cyclesFromMs = world.clock.nowMs()
      everyCycle(world.clock, this.periodMs, () => this.sendCycle())
    }
    const toStandby = legs.filter(({ direction, host }) => direction === 'out' && host !== this.inCharge)
    await Promise.all(legs.filter((leg) => !toStandby.includes(leg)).map((leg) => leg.start()))
    this.send(this.ownPair)
    await Promise.all(toStandby.map((leg) => leg.start()))
  }

  /** Closes these legs for long enough that the device notices, and opens them again. */
  async restart(legs = this.legs()): Promise<void> {
    const streams = legs.flatMap(({ open }) => open.map(({ stream }) => stream))
    for (const leg of legs) leg.stop()
    // A connection from a fixed port takes a while to end.
    await Promise.all(streams.map(({ closed }) => closed))
    await this.world.sleep(this.settleMs)
    await this.start(legs)
  }

  /** Goes down for longer than the timeout, and comes back knowing nothing, with its cycle count at 1. */
  async reboot(): Promise<void> {
    const { world } = this
    const legs = this.legs().filter(({ isStarted }) => isStarted)
    for (const leg of legs) leg.stop()
    await world.sleep(this.link.timeoutMs + this.allowanceMs)
    this.cyclesBefore = -Math.floor((world.clock.nowMs() - (this.cyclesFromMs ?? 0)) / this.periodMs)
    this.echoes.clear()
    this.sentAtMs.clear()
    await this.start(legs)
  }

  /** Its active host fails, and its standby becomes the client, with its own id and addresses. */
  async changeOver(): Promise<void> {
    for (const leg of this.legs({ direction: 'in', host: 'active' })) leg.stop()
    this.clientHost = 'standby'
    await this.restart(this.legs({ direction: 'out' }))
  }

  messagesIn(frame: Received): Carried[] {
    return frame.messages.map((message) => ({ frame, ...message }))
  }

  summarise(frame: Received): string {
    return `${summariseFrame(frame)} on ${frame.connection.leg.name}`
  }

  override isMeantBy(peerId: number): boolean {
    return peerId === this.link.neighbour.lineId || hasHost(this.link.neighbour, peerId)
  }

  sightings<V>(table: MessageTable<V>, sinceMs = this.world.startMs): Sighting<V>[] {
    return this.receivedSince(sinceMs).flatMap((frame) =>
      valuesIn(frame, table).map((values) => ({ frame, table, values })),
    )
  }

  /** The device's host at the other end, where the addresses tell the two apart. */
  hostAt({ leg, stream }: Connection): HostName | undefined {
    if (leg.direction === 'out') return leg.host
    const [host, another] = hostsOf(this.link).filter(({ addresses }) =>
      addresses.some(({ address }) => address.host === stream.remote.host),
    )
    return another ? undefined : host?.name
  }

  send(pair: Pair, packets: OutgoingPacket[] = [], changes: Partial<OutgoingHeader> = {}): void {
    const legs = pair.legs.filter(({ muted }) => !muted)
    if (legs.some(({ open }) => open.length > 0)) this.write(legs, this.nextFrame(pair, packets, changes))
  }

  /** Uses up a dual-network number, unless the changes bring their own. */
  nextFrame(pair: Pair, packets: OutgoingPacket[], changes: Partial<OutgoingHeader> = {}): Buffer {
    const { link } = this
    const leg = required(pair.legs[0], 'the A leg')
    const idOf = (line: typeof link.neighbour, host: HostName): number =>
      (host === 'standby' && line.standby?.id) || line.id
    const sequence = this.cycle()
    if (!this.sentAtMs.has(sequence)) this.sentAtMs.set(sequence, this.world.clock.nowMs())
    const header = {
      startMarker: startMarkerOf(this.readings),
      dualNumber: changes.dualNumber ?? pair.nextNumber++,
      sourceId: idOf(link.neighbour, leg.direction === 'in' ? leg.host : this.clientHost),
      destinationId: idOf(link, leg.direction === 'in' ? this.inCharge : leg.host),
      dataVersion: link.dataVersion,
      sequence,
      periodMs: this.periodMs,
      protocolVersion: link.protocolVersion,
      ...(this.echoes.get(this.endsOf(leg)) ?? { peerSequence: NO_CYCLE, sequenceAtReceipt: NO_CYCLE }),
    }
    return encodeFrame({ ...header, ...pair.changes, ...changes }, packets)
  }

  /** Writes to muted legs as well. */
  write(legs: Leg[], bytes: Buffer): void {
    const { world } = this
    const deliver = (): void => {
      for (const connection of legs.flatMap(({ open }) => open)) {
        const { stream, leg } = connection
        stream.write(bytes)
        const frame = world.stamp(PROTOCOL, bytes, 'sent')
        this.sent.push({ ...frame, ...UNREAD, connection })
        world.logFrame(frame, 'sent', partyOf(leg), bytes.subarray(HEADER_BYTES))
      }
    }
    const delayMs = this.delayMs()
    if (delayMs > 0) after(world.clock, delayMs, deliver)
    else deliver()
  }

  /** With the same last moment for every host and connection, whichever of them the device goes by. */
  fallSilent(): void {
    for (const pair of this.pairs) this.send(pair)
    for (const leg of this.legs()) leg.muted = true
  }

  sendLineData(): void {
    for (const packet of this.data.cyclicPackets()) this.sendCyclic(packet)
  }

  /** For a leg that has a new connection. Gives what takes its bytes. */
  watch(connection: Connection): (chunk: Buffer) => void {
    const { leg, openedAtMs } = connection
    const pair = this.pairOf(leg)
    if (pair.legs.flatMap(({ open }) => open).length === 1) pair.nextNumber = 0n
    if (this.withinBounds(0)) this.connections.push(connection)
    const judge = this.monitor.watch(`${leg.pairName} ${this.hostAt(connection)}`, leg.network, openedAtMs)
    return (chunk) => {
      if (!this.withinBounds(chunk.length)) return
      const opening = this.openings.get(connection) ?? Buffer.alloc(0)
      if (opening.length < OPENING_BYTES)
        this.openings.set(connection, Buffer.concat([opening, chunk]).subarray(0, OPENING_BYTES))
      for (const frame of judge(chunk, this.world.clock.nowMs())) if (this.withinBounds(0)) this.take(frame, connection)
    }
  }

  pairOf({ direction, host }: Omit<LegName, 'network'>): Pair {
    const pair = this.pairs.find(({ legs: [leg] }) => leg?.direction === direction && leg.host === host)
    return required(pair, `the pair of legs to the ${host} host`)
  }

  /** Our host and the device's. Each of ours echoes what it last had from that one, on either channel group. */
  private endsOf({ direction, host }: LegName): string {
    return direction === 'in' ? `${host} ${this.inCharge}` : `${this.clientHost} ${host}`
  }

  /** It follows the calendar, so that it goes on from one scenario to the next as a running ATS's would. */
  private cycle(): number {
    const { clock } = this.world
    const fromMs = this.cyclesFromMs ?? 0
    const before = this.cyclesBefore ?? Math.floor(clock.epochMs(fromMs) / this.periodMs)
    return ((before + Math.floor((clock.nowMs() - fromMs + 1) / this.periodMs)) % MAX_CYCLE) + 1
  }

  private sendCycle(): void {
    const spared = this.dataOnly ? [this.ownPair, this.pairOf({ direction: 'in', host: 'active' })] : []
    for (const pair of this.pairs) if (!spared.includes(pair)) this.send(pair)
    if (!this.heartbeatsOnly) this.sendLineData()
  }

  /** A peer that floods us is cut off, so that it cannot grow our memory. */
  private withinBounds(sizeBytes: number): boolean {
    const { taken } = this
    taken.bytes += sizeBytes
    if (taken.bytes <= MAX_CAPTURED_BYTES && ++taken.events <= 2 * MAX_CAPTURED_PACKETS) return true
    this.world.note('inconclusive', 'the device sent more than one scenario can hold, and was cut off')
    for (const leg of this.legs()) leg.stop()
    return false
  }

  private take({ findings, ...judged }: JudgedFrame, connection: Connection): void {
    const { world, link } = this
    const { bytes, header } = judged
    const frame = world.stamp(PROTOCOL, bytes, 'received')
    for (const { offset, sizeBytes, dependsOnTiming, fits, ...finding } of findings) {
      // A frame at the very end of its cycle is as far off, so only the scenario about the count is left in doubt.
      if (finding.uncertain && !world.requirements.includes(finding.requirement)) continue
      const timing = dependsOnTiming ? 'depends-on-timing' : 'certain'
      world.report({ ...finding, frame, bytes: { offset, sizeBytes } }, timing)
      if (fits) Object.assign(this.readings, fits)
    }
    if (header && (hasHost(link, header.sourceId) || hasHost(link.neighbour, header.destinationId))) {
      const copy = `${connection.leg.pairName} ${header.sourceId} ${header.dualNumber} ${header.sequence}`
      const messages = this.copiesSeen.has(copy) ? [] : judged.messages
      const received = { ...frame, ...judged, header, connection, messages }
      if (messages.length > 0) this.copiesSeen.add(copy)
      this.received.push(received)
      this.react(received)
    }
    world.logFrame(frame, 'received', partyOf(connection.leg), bytes.subarray(HEADER_BYTES))
  }

  private react(frame: Received): void {
    const { sequence } = frame.header
    if (sequence >= 1 && sequence <= MAX_CYCLE) {
      this.echoes.set(this.endsOf(frame.connection.leg), { peerSequence: sequence, sequenceAtReceipt: this.cycle() })
    }
    for (const command of valuesIn(frame, SKIP_COMMAND)) {
      const receipt = this.answer(command)
      if (receipt) this.send(this.ownPair, [receipt])
    }
  }
}

function partyOf({ direction, host, network }: LegName): string {
  return direction === 'in'
    ? `neighbour's ${host} host (server, ${network})`
    : `neighbour's active host (client of the ${host} host, ${network})`
}

export const neighbourOf = perScenario((world) => new Neighbour(world))
