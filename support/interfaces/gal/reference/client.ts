import { type Channel, connectChannel } from '../link/channel'
import type { OutgoingMessage } from '../messages/encode'
import { GalSession } from './session'
import type { GalStation, Inspected } from './station'

/** What a VOBC does on one link. `State` is kept per connection. */
export interface ClientApplication<State> {
  /** A new connection begins with the echo of the last, instead of defaults. */
  readonly keepsEcho?: boolean
  /** Asked each cycle while there is no connection. Giving a state opens one. */
  opens(): State | undefined
  /** Gives false for a packet that is to count as not received. */
  receive(state: State, packet: Inspected): boolean
  /** This cycle's messages. Giving nothing sends no packet. */
  compose(state: State): OutgoingMessage[] | undefined
  /** Asked each cycle before `compose`: whether to release the connection now. */
  isDone?(state: State): boolean
  /** Begins to deregister, on a link that has such a procedure. */
  leave?(state: State): void
  /** The connection has ended, for whatever reason. */
  ended?(state: State): void
  /** For faults that keep a connection beyond its timeout. */
  outlivesTimeout?(state: State): boolean
}

/** The VOBC's end of a GAL link: one VOBC id towards one wayside device, on a new channel for each connection. */
export class GalClient<State> {
  private connection?: { session: GalSession; state: State }
  private former?: GalSession
  private connecting = false

  constructor(
    readonly station: GalStation,
    private readonly application: ClientApplication<State>,
  ) {}

  /** Nothing while there is no connection. */
  get state(): State | undefined {
    return this.connection?.state
  }

  start(): void {
    this.station.startCycles(() => this.runCycle())
  }

  private runCycle(): void {
    const { application, connection } = this
    if (!connection) return this.open()
    const { session, state } = connection
    const done = application.isDone?.(state)
    if (done && this.station.context.has('calls-after-leaving')) return session.send([])
    if (done || (!application.outlivesTimeout?.(state) && session.hasTimedOut())) {
      this.release()
      return this.open()
    }
    const messages = application.compose(state)
    if (messages) session.send(messages)
  }

  private open(): void {
    const state = this.connecting ? undefined : this.application.opens()
    if (state === undefined) return
    const { station } = this
    const { context, link, ownId } = station
    const isCurrent = (channel: Channel): boolean => channel === this.connection?.session.channel
    this.connecting = true
    void connectChannel(
      context.environment,
      { transport: link, vobcId: ownId, waysideId: link.waysideId, periodMs: link.periodMs, has: context.has },
      {
        onPacket: (bytes, channel) => station.admit(bytes, () => isCurrent(channel) && this.receive(bytes)),
        onRelease: (channel) => isCurrent(channel) && this.release(),
      },
    )
      .then(
        (channel) =>
          (this.connection = { session: new GalSession(station, link.waysideId, channel, this.former), state }),
        () => station.alarm('could not open a connection', link.waysideId),
      )
      .finally(() => (this.connecting = false))
  }

  private receive(bytes: Buffer): void {
    const { station, application, connection } = this
    const { has } = station.context
    const packet = station.inspect(bytes)
    if (!packet || !connection) return
    const { session, state } = connection
    if (!station.isSame(packet.header.sourceId, session.peerId) && !has('accepts-wrong-source-id')) {
      return station.alarm('packet from a stranger', packet.header.sourceId)
    }
    const judgement = session.judge(packet)
    if (judgement === 'leave' && application.leave) application.leave(state)
    else if (judgement === 'disconnect' || judgement === 'leave') this.release()
    else if (judgement === 'take' && application.receive(state, packet)) session.take(packet)
    else if (judgement === 'drop' && has('acts-on-discarded-packets')) application.receive(state, packet)
  }

  private release(): void {
    const { connection } = this
    if (!connection) return
    this.connection = undefined
    if (this.application.keepsEcho) this.former = connection.session
    connection.session.channel.close()
    this.application.ended?.(connection.state)
  }
}
