import { acceptChannels, type Channel } from '../link/channel'
import type { OutgoingMessage } from '../messages/encode'
import { GalSession } from './session'
import type { GalStation, Inspected } from './station'

const MAX_TRAINS = 1024

/** What a wayside device does with the packets that the link rules let through. `State` is kept per connection. */
export interface WaysideApplication<State> {
  /** The state of a new connection, when this packet opens one. It replaces any that the train had. */
  opens(packet: Inspected, current: State | undefined): State | undefined
  /** Gives false for a packet that is to count as not received. */
  receive(state: State, packet: Inspected): boolean
  /** This cycle's messages. Giving nothing sends no packet. */
  compose(state: State): OutgoingMessage[] | undefined
  /** Begins to deregister the train, on a link that has such a procedure. */
  leave?(state: State): void
  /** Whether the train has deregistered, so that the end of its link is no loss. */
  hasLeft?(state: State): boolean
  /** For faults that keep a connection beyond its timeout. */
  outlivesTimeout?(state: State): boolean
  /** For faults that leave the link rules out in some phase. */
  checksNothing?(state: State | undefined): boolean
  /** For faults that use a part of a dropped packet. */
  peeksAt?(state: State, packet: Inspected): void
}

/** The wayside end of a GAL interface, serving any number of trains. */
export class WaysideServer<State> {
  private readonly connections = new Map<number, { session: GalSession; state: State }>()
  private readonly lost: GalSession[] = []
  private readonly refusedUntilMs = new Map<number, number>()

  constructor(
    private readonly station: GalStation,
    private readonly application: WaysideApplication<State>,
  ) {}

  async start(): Promise<void> {
    const { context, link, ownId } = this.station
    await acceptChannels(
      context.environment,
      { transport: link, waysideId: ownId, periodMs: link.periodMs, has: context.has },
      {
        onPacket: (bytes, channel) => this.station.admit(bytes, () => this.receive(bytes, channel)),
        onRelease: (channel) => this.released(channel),
      },
    )
    this.station.startCycles(() => this.runCycle())
  }

  stateOf(vobcId: number): State | undefined {
    return this.connections.get(vobcId)?.state
  }

  states(): State[] {
    return [...this.connections.values()].map(({ state }) => state)
  }

  private receive(bytes: Buffer, channel: Channel): void {
    const { station, application, connections } = this
    const packet = station.inspect(bytes)
    if (!packet) return
    const { sourceId } = packet.header
    const isSender = (id: number): boolean =>
      station.context.has('accepts-wrong-source-id') || station.isSame(id, sourceId)
    const vobcId = connections.has(sourceId) ? sourceId : ([...connections.keys()].find(isSender) ?? sourceId)
    if (this.station.nowMs < (this.refusedUntilMs.get(vobcId) ?? 0)) return
    const current = connections.get(vobcId)
    const session = current?.session ?? new GalSession(station, vobcId, channel)
    const judgement = application.checksNothing?.(current?.state) ? 'take' : session.judge(packet)
    if (judgement === 'leave' && current && application.leave) return application.leave(current.state)
    if (judgement === 'disconnect' || judgement === 'leave') return this.drop(vobcId)
    if (judgement === 'drop') {
      if (current) application.peeksAt?.(current.state, packet)
      if (current && station.context.has('acts-on-discarded-packets')) application.receive(current.state, packet)
      return
    }
    const state = application.opens(packet, current?.state) ?? current?.state
    if (state === undefined || (!current && connections.size >= MAX_TRAINS)) return
    if (!application.receive(state, packet)) return
    session.take(packet)
    if (state !== current?.state) session.carriedMessages = false
    session.isReopened ||=
      current !== undefined && state !== current.state && Boolean(application.hasLeft?.(current.state))
    session.channel = channel
    connections.set(vobcId, { session, state })
  }

  private released(channel: Channel): void {
    for (const [vobcId, { session }] of this.connections) if (session.channel === channel) this.forget(vobcId)
  }

  private drop(vobcId: number): void {
    this.connections.get(vobcId)?.session.channel.close()
    this.forget(vobcId)
  }

  private forget(vobcId: number): void {
    const connection = this.connections.get(vobcId)
    if (connection?.session.carriedMessages && !this.application.hasLeft?.(connection.state))
      this.refusedUntilMs.set(vobcId, this.station.nowMs + (this.station.link.holdOffMs ?? 0))
    this.connections.delete(vobcId)
  }

  private runCycle(): void {
    const { has } = this.station.context
    for (const session of this.lost) if (!this.connections.has(session.peerId)) session.send([], { withoutEcho: true })
    for (const [vobcId, { session, state }] of this.connections) {
      if (this.application.outlivesTimeout?.(state) || !session.hasTimedOut()) {
        const messages = this.application.compose(state)
        if (messages) session.send(messages, { withoutEcho: messages.length === 0 && has('empty-reply-without-echo') })
      } else if (has('calls-lost-train')) {
        this.lost.push(session)
        this.connections.delete(vobcId)
      } else {
        this.drop(vobcId)
      }
    }
  }
}
