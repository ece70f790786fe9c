import type { GalLinkSettings } from '../settings/link'
import { hex } from '../../../common/text'
import { MAX_CAPTURED_BYTES } from '../../../link/capture'
import { type Channel, type ChannelHandlers, connectChannel } from '../link/channel'
import { type Cancel, everyCycle } from '../../../link/clock'
import type { Machine, Threat, VobcChannel } from '../link/transport'
import { decodePacket, type GalPacket, summarisePacket } from '../messages/decode'
import { encodePacket, type OutgoingMessage, type OutgoingPacket } from '../messages/encode'
import {
  type GalInterface,
  HEADER_BYTES,
  MAX_SEQUENCE,
  MESSAGE_HEADER_BYTES,
  NO_SEQUENCE,
  PROTOCOL_VERSION,
  type Side,
} from '../messages/tables'
import { builtInCatalogue } from '../../../report/catalogue'
import type { Frame } from '../../../tester/evidence'
import { type Carried, Peer } from '../../../tester/peer'
import type { World } from '../../../tester/world'
import { watchBrake } from './brake-watch'
import { CarrierWatch } from './carrier-watch'
import { watchChangeovers } from './changeover'
import { ConnectionHistory } from './earlier-connection'
import { checkPlayedPeer } from './fixed-peers'
import { heldOffUntilMs, isInUse } from './hold-off'
import { unheardMs } from './old-echo'
import { SenderMonitor } from './sender-monitor'
import { acceptCalls } from './switchboard'

export const MAX_FRAMES_PER_PEER = 20_000
const TOO_MUCH = `the device sent over ${MAX_FRAMES_PER_PEER} packets or ${MAX_CAPTURED_BYTES / 2 ** 20} MiB; the rest were not examined`
/** Counting cycles from a fixed date keeps our numbers rising from one scenario, and one run, to the next. */
const COUNTING_SINCE_MS = Date.UTC(2026, 0, 1)

const NO_ECHO = { peerSequence: NO_SEQUENCE, sequenceAtReceipt: NO_SEQUENCE }

function requirementsStating(rule: string, interfaceName: string): string[] {
  const all = [...builtInCatalogue().requirements.values()]
  return all.filter((each) => each.interface === interfaceName && each.rules.includes(rule)).map(({ id }) => id)
}

export interface GalFrame extends Frame, GalPacket {}

/** Changes a packet on its way out. Giving nothing keeps it back, and a threat shapes its safety frame. */
export type Tamper = (packet: OutgoingPacket) => (OutgoingPacket & { threat?: Threat }) | Buffer | undefined

/** As if nothing had been heard from the device. */
export const withDefaultEchoes: Tamper = ({ header, messages }) => ({ header: { ...header, ...NO_ECHO }, messages })

/** For a scenario in which the tester has another period than the profile's. */
export const chosenPeriod = (): { periodMs?: number } => ({})

export interface PeerOptions {
  protocol: GalInterface
  link: GalLinkSettings
  /** The end that the suite plays. */
  side: Side
  /** What that end is called in the evidence, such as `train` or `ZC`. */
  name: string
  vobcId: number
  /** See `Counterpart`. */
  mayKeepEcho?: boolean
  /** Whether this ends the link by agreement, after which no hold-off applies. */
  confirmsLeaving?(frame: GalFrame): boolean
  /** The messages of this cycle's packet. Giving nothing sends no packet. */
  compose(): OutgoingMessage[] | undefined
  /** Called for each packet of the device, after the monitors. */
  onFrame?(frame: GalFrame): void
}

/** One end of a GAL link, played by the suite: it sends every cycle, echoes, and monitors all that it receives. */
export class GalPeer extends Peer<GalFrame> {
  readonly monitor: SenderMonitor
  readonly carrier: CarrierWatch
  readonly link: GalLinkSettings
  readonly protocol: GalInterface
  readonly ownId: number
  readonly deviceId: number
  readonly periodMs: number
  tamper?: Tamper
  /** Sends an empty packet in each cycle that has nothing to say. */
  fillsSilence = false
  /** When the device released the safety connection. UDP has none. */
  releasedAtMs?: number
  /** When our own safety layer released it. */
  gaveUpAtMs?: number
  /** When it last began a connection. */
  connectedAtMs = -Infinity
  /** Our numbers left the calendar's count, so the device has to forget them before the next scenario. */
  renumbered: boolean
  private channel?: Channel
  /** A connection on which nothing has been sent is as good as a new one. */
  private unused?: VobcChannel
  private heardFrom?: (machine?: Machine) => void
  private receivedBytes = 0
  private echo = { ...NO_ECHO }
  private readonly firstSequence: number
  private sequenceOfCycleZero: number
  private sequence: number
  private stopCycles?: Cancel
  private resting = false
  private readonly strangerIds = new Set<number>()
  private readonly history: ConnectionHistory
  private readonly party: string

  private constructor(
    world: World,
    private readonly options: PeerOptions,
  ) {
    super(world)
    const { link, protocol, side, vobcId } = options
    this.link = link
    this.protocol = protocol
    ;[this.ownId, this.deviceId] = side === 'vobc' ? [vobcId, link.waysideId] : [link.waysideId, vobcId]
    this.party = `${options.name} ${hex(this.ownId, 4)}`
    this.carrier = new CarrierWatch(world, link, protocol.name, this.party)
    const usualMs = link.testerPeriodMs ?? link.periodMs
    this.periodMs = world.once(chosenPeriod).periodMs ?? usualMs
    // Another period counts the calendar differently.
    this.renumbered = this.periodMs !== usualMs
    const cycles = Math.abs(Math.ceil((world.clock.epochMs(world.clock.nowMs()) - COUNTING_SINCE_MS) / this.periodMs))
    // Peers count apart, so that an echo meant for one fits no other.
    const apart = 1000 * (this.ownId % 97)
    this.firstSequence = this.sequence = this.sequenceOfCycleZero = 1000 + apart + (cycles % (MAX_SEQUENCE - 1_100_000))
    const { toleranceMs, edition } = world.profile
    const declared = { sourceId: this.deviceId, destinationId: this.ownId, dataVersion: link.dataVersion }
    this.monitor = new SenderMonitor(protocol, { ...declared, toleranceMs, edition })
    const memoryKey = `${protocol.name} ${this.ownId} ${this.deviceId}`
    this.history = new ConnectionHistory(world, memoryKey, (echoed) => this.mayBeFromEarlierRun(echoed))
  }

  static async open(world: World, options: PeerOptions): Promise<GalPeer> {
    const peer = new GalPeer(world, options)
    checkPlayedPeer(peer)
    peer.heardFrom = watchChangeovers(peer)
    await peer.connect()
    peer.stopCycles = everyCycle(world.clock, peer.periodMs, (cycle) => peer.runCycle(cycle))
    if (peer.link.holdOffMs && !world.freshDevice)
      world.atEnd(() => {
        peer.close()
        return peer.rested()
      })
    return peer
  }

  get side(): Side {
    return this.options.side
  }

  /** Whether the device learns at once that we have gone, instead of by its timeout. */
  get signalsRelease(): boolean {
    return this.channel?.signalsRelease ?? false
  }

  /** Which of the device's machines is in charge. */
  get machine(): Machine | undefined {
    return this.channel?.machine
  }

  /** How long RSSP-I may lose our packets after a silence: an RSD, an SSE and an SSR have to pass first. */
  get realignmentMs(): number {
    return this.link.safety?.layer === 'rssp-1' ? 2 * this.link.periodMs + this.periodMs : 0
  }

  get answerMs(): number {
    return this.periodMs + this.world.profile.responseTimeMs + this.world.profile.toleranceMs
  }

  /** After so long without a valid packet the device has to have given the link up. */
  get lostAfterMs(): number {
    return this.link.timeoutMs + this.allowanceMs
  }

  /** When our last packet left. */
  get lastSentMs(): number {
    return this.sent.at(-1)?.atMs ?? this.world.clock.nowMs()
  }

  /** How long it takes from now until a wanted frame comes, if one does. */
  async timeUntil(wanted: (frame: GalFrame) => unknown, withinMs?: number): Promise<number | undefined> {
    const sinceMs = this.world.clock.nowMs()
    const frame = await this.next(wanted, withinMs)
    return frame && Math.max(this.periodMs, frame.atMs - sinceMs)
  }

  /** Our packet that a frame of the device echoes. */
  echoedBy({ header }: GalFrame): GalFrame | undefined {
    return this.sent.find((sent) => sent.header?.sequence === header?.peerSequence)
  }

  messagesIn(frame: GalFrame): Carried[] {
    return frame.messages.flatMap(({ table, values, offset }) =>
      table && values ? { frame, table, values, offset: offset + MESSAGE_HEADER_BYTES, custom: !!table.custom } : [],
    )
  }

  summarise(frame: GalFrame): string {
    return summarisePacket(frame)
  }

  /** By the device's own count, so that no allowance for timing can hide a cycle. The clock shows a count that lags. */
  override cyclesBetween(one: GalFrame, other: GalFrame): number {
    return Math.max(super.cyclesBetween(one, other), (other.header?.sequence ?? 0) - (one.header?.sequence ?? 0))
  }

  /** While this link is disturbed, an alarm has to name one of its ends. The other end of a train will do. */
  override isMeantBy(peerId: number): boolean {
    const { id, rearId } = this.world.train
    return !this.tamper || [this.ownId, this.deviceId, id, rearId, ...this.strangerIds].includes(peerId)
  }

  /** Sends bytes outside the cycle, and outside the record of what the device was told. */
  sendBeside(bytes: Buffer): void {
    this.channel?.send(bytes)
  }

  /** Goes on counting from another number. */
  renumber(nextSequence: number): void {
    const shift = nextSequence - (this.sequence + 1)
    this.sequenceOfCycleZero += shift
    this.sequence += shift
    if (this.echo.peerSequence !== NO_SEQUENCE)
      this.echo.sequenceAtReceipt = Math.max(1, this.echo.sequenceAtReceipt + shift)
    this.renumbered = true
  }

  /** Stays silent until a device that may have lost this peer would take it again. */
  async rested(): Promise<void> {
    const untilMs = heldOffUntilMs(this, this.options.confirmsLeaving)
    if (untilMs === undefined) return
    this.resting = true
    await this.world.sleepUntil(untilMs)
    this.resting = false
  }

  /** Begins a new connection, on which nothing has been heard yet. */
  async reconnect(): Promise<void> {
    if (this.link.holdOffMs && !isInUse(this)) await this.rested()
    this.connectedAtMs = this.world.clock.nowMs()
    this.echo = { ...NO_ECHO }
    this.releasedAtMs = this.gaveUpAtMs = undefined
    this.monitor.newConnection()
    if (!this.signalsRelease) return
    if (this.unused) return this.unused.ready?.()
    this.channel?.close()
    this.channel = undefined
    if (this.side === 'vobc') await this.connect()
  }

  /** Stops sending and releases the connection. */
  close(): void {
    this.stopCycles?.()
    this.release()
  }

  /** Ends the connection. `reconnect` opens the next. */
  release(): void {
    this.unused = undefined
    this.channel?.close()
  }

  private async connect(): Promise<void> {
    const { environment, lane } = this.world
    const ends = {
      transport: this.link,
      vobcId: this.options.vobcId,
      waysideId: this.link.waysideId,
      periodMs: this.periodMs,
      interference: this.carrier.interference,
      memory: lane.memory,
    }
    const handlers: ChannelHandlers = {
      ...this.carrier.handlers,
      onPacket: (bytes, channel) => this.receive(bytes, channel),
      onRelease: (channel, byPeer) => {
        if (channel === this.channel) this[byPeer ? 'releasedAtMs' : 'gaveUpAtMs'] ??= this.world.clock.nowMs()
      },
    }
    if (this.side === 'wayside') return acceptCalls(this.world, ends, handlers)
    // A real train keeps its address, and a device may rely on that.
    const channel = await connectChannel(
      environment,
      { ...ends, vobcAddress: this.history.own.address, vobcAddressB: this.history.own.addressB },
      handlers,
    ).catch(() => connectChannel(environment, ends, handlers))
    this.history.own.address = channel.local
    this.history.own.addressB = channel.localB
    // Resting and the handshake are no part of the time that the device takes to answer.
    await channel.ready?.()
    this.channel = this.unused = channel
  }

  private edited(message: OutgoingMessage): OutgoingMessage {
    const edit = this.edits.get(message.table)
    return edit ? { ...message, values: edit(message.values) } : message
  }

  private runCycle(cycle: number): void {
    this.sequence = this.sequenceOfCycleZero + cycle
    this.carrier.interference.threat = undefined
    const messages = this.options.compose()?.map((each) => this.edited(each)) ?? (this.fillsSilence ? [] : undefined)
    if (!messages || !this.channel || this.resting) return
    const header = {
      interfaceType: this.protocol.interfaceType,
      sourceId: this.ownId,
      destinationId: this.deviceId,
      dataVersion: this.link.dataVersion,
      sequence: this.sequence,
      periodMs: this.periodMs,
      ...this.echo,
      protocolVersion: PROTOCOL_VERSION,
    }
    const packet: ReturnType<Tamper> = this.tamper ? this.tamper({ header, messages }) : { header, messages }
    if (!packet) return
    const bytes = Buffer.isBuffer(packet) ? packet : encodePacket(packet)
    if (!Buffer.isBuffer(packet)) this.carrier.interference.threat = packet.threat
    this.channel.send(bytes)
    this.unused = undefined
    const frame = this.frameOf(bytes)
    // A device may echo a number before it validates the packet, so even a spoilt packet's counts as heard.
    const sequence = frame.header?.sequence ?? this.sequence
    this.monitor.heard(sequence)
    this.history.own.sequences.add(sequence)
    if (frame.header && frame.header.sourceId !== this.ownId) this.strangerIds.add(frame.header.sourceId)
    this.sent.push(frame)
    this.world.logFrame(frame, 'sent', this.party, bytes.subarray(HEADER_BYTES))
  }

  /** Spelt out, because frames made by spreading are several times slower to make and to search. */
  private frameOf(bytes: Buffer, sender?: Side): GalFrame {
    const { atMs, number, protocol } = this.world.stamp(this.protocol.name, bytes, sender ? 'received' : 'sent')
    const { header, messages, findings } = decodePacket(this.protocol, bytes, { sender })
    return { atMs, number, protocol, bytes, header, messages, findings }
  }

  private receive(bytes: Buffer, channel: Channel): void {
    const { world } = this
    this.receivedBytes += bytes.length
    if (this.received.length >= MAX_FRAMES_PER_PEER || this.receivedBytes > MAX_CAPTURED_BYTES)
      return world.note('inconclusive', TOO_MUCH)
    const sender = this.side === 'vobc' ? 'wayside' : 'vobc'
    const frame = this.frameOf(bytes, sender)
    this.heardFrom?.(channel.machine)
    if (!this.isForAnotherConnection(frame)) {
      if (this.side === 'wayside') this.channel = channel
      this.examine(frame)
      const sequence = frame.header?.sequence ?? 0
      if (sequence >= 1 && sequence <= MAX_SEQUENCE)
        this.echo = { peerSequence: sequence, sequenceAtReceipt: this.sequence }
      this.received.push(frame)
      this.options.onFrame?.(frame)
    }
    world.logFrame(frame, 'received', this.party, bytes.subarray(HEADER_BYTES))
  }

  /** An answer to a false source id of ours, or the tail of the previous scenario's connection. */
  private isForAnotherConnection({ header }: GalFrame): boolean {
    if (!header) return false
    if (this.strangerIds.has(header.destinationId)) return true
    const { peerSequence } = header
    if (!this.history.isEarlier(peerSequence)) return false
    const isNewCall = this.options.mayKeepEcho && unheardMs(header) >= this.lostAfterMs
    if (!isNewCall) return true
    this.monitor.heard(peerSequence)
    this.history.own.sequences.add(peerSequence)
    return false
  }

  /** A VOBC that was not reset goes on calling, with the echo of a number that the calendar gave shortly before. */
  private mayBeFromEarlierRun(echoed: number): boolean {
    const ageMs = (this.firstSequence - echoed) * this.periodMs
    return this.side === 'wayside' && !this.world.freshDevice && ageMs >= 0 && ageMs <= 4 * this.link.timeoutMs
  }

  private examine(frame: GalFrame): void {
    const { world, link } = this
    for (const { offset, sizeBytes, dependsOnTiming, ...finding } of this.monitor.said(frame, frame.atMs)) {
      // On a bench with jitter, such doubt would spoil scenarios that are about something else.
      if (finding.uncertain && !world.requirements.includes(finding.requirement)) continue
      const timing = dependsOnTiming ? 'depends-on-timing' : 'certain'
      const alsoBreaks = finding.code === 'repeated-cycle' ? requirementsStating('packing', this.protocol.name) : []
      world.report({ ...finding, alsoBreaks, frame, bytes: { offset, sizeBytes } }, timing)
    }
    watchBrake(world, frame)
    if (frame.header && frame.header.periodMs !== link.periodMs) {
      const cause = `the device gives a period other than the profile's ${link.periodMs} ms, on which time limits rest`
      world.note('inconclusive', cause)
    }
    const vendorFrame = frame.messages.find(({ table }) => table?.custom === 'vendor')
    if (vendorFrame?.table && !link.sameVendor) {
      world.report({
        requirement: vendorFrame.table.requirement,
        expected: 'no vendor frame for a peer of another vendor',
        observed: `a ${vendorFrame.table.name.en}`,
        frame,
        bytes: { offset: vendorFrame.offset + 2, sizeBytes: 2 },
      })
    }
  }
}
