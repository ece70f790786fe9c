import { randomBytes } from 'node:crypto'
import { messageOf } from '../../../../common/errors'
import { RANDOM_BYTES } from '../../messages/rssp-2/masl'
import { sleep } from '../../../../link/clock'
import { keysOf } from '../keys'
import { machinesOf, routeTo } from '../machines'
import { type Endpoint, formatEndpoint, localEndpointFor } from '../../../../link/network'
import { declaredVobc, safetyIdOf, waysideAddresses } from '../transport'
import type { ChannelEnds, MachineAddresses, NetworkName, SafetySettings, VobcChannel, VobcEnd } from '../transport'
import { AleLink, type Rssp2Context } from './ale-link'
import { type ConnectionEvents, type Parties, SafeConnection } from './connection'

/** A cyclic stack reads the DI in one cycle, and has freed the caller's place in the next. */
const RELEASE_CYCLES = 2
/** The most that the end of the last connection is waited for. */
const CLOSE_WAIT_MS = 3000
/** A machine that stands by turns every call away, so it is called less often. */
const STANDBY_REST_MS = 1000

/** What one call leaves for the next, on whichever channel that is made. */
interface History {
  /** Infinity while the connection lasts. */
  endedAtMs: number
  closing: Partial<Record<NetworkName, Promise<void>>>
  random?: Buffer
}

/** Where a VOBC calls from. */
export function callingFrom(
  { transport, vobcId }: Pick<ChannelEnds, 'transport' | 'vobcId'>,
  name: NetworkName,
): Endpoint {
  const declared = routeTo(declaredVobc(transport, (id) => id === vobcId))[name]
  if (!declared) return localEndpointFor(routeTo(transport)[name] ?? transport.address)
  return transport.safety?.['rssp-2'].sourcePort === 'fixed' ? declared : { ...declared, port: 0 }
}

/** How long a wayside gets to forget one connection before the next. */
export function restBetweenCallsMs({ safety, periodMs }: ChannelEnds['transport']): number {
  return Math.max(safety?.['rssp-2'].reconnectMs ?? 0, RELEASE_CYCLES * periodMs)
}

/** Calls one machine of a wayside, on each network. */
class Caller {
  connection?: SafeConnection
  /** The wayside's other machine has a connection. */
  standsBy = false
  private readonly history: History
  private readonly mayDialAtMs = { A: 0, B: 0 }
  private closed = false
  private waiting: (() => void)[] = []

  constructor(
    private readonly context: Rssp2Context & VobcEnd,
    private readonly addresses: MachineAddresses,
    private readonly parties: Omit<Parties, 'ownRandom'>,
    private readonly events: ConnectionEvents,
  ) {
    const { memory } = context.ends
    const key = `calls of ${parties.ownId} to ${formatEndpoint(addresses.address)}`
    this.history = (memory?.get(key) as History | undefined) ?? { endedAtMs: -Infinity, closing: {} }
    // The end of a scenario closes sockets without a word.
    this.history.endedAtMs = Math.min(this.history.endedAtMs, context.clock.nowMs())
    memory?.set(key, this.history)
  }

  dialMissing(): void {
    for (const [name, remote] of waysideAddresses(this.addresses))
      if (!this.connection?.uses(name) && this.context.clock.nowMs() >= this.mayDialAtMs[name])
        void this.dial(name, remote)
  }

  /** Resolves when the connection is up, or this attempt has failed. */
  attempt(): Promise<void> {
    this.dialMissing()
    return new Promise((resolve) => {
      this.waiting.push(resolve)
      this.settle()
    })
  }

  close(): void {
    this.closed = true
    if (!this.context.ends.has?.('never-releases')) this.connection?.release()
  }

  private settle(): void {
    const isUnderWay = this.connection ? !this.connection.up : Object.values(this.mayDialAtMs).includes(Infinity)
    if (!isUnderWay) this.waiting.splice(0).forEach((resolve) => resolve())
  }

  private async rest(): Promise<void> {
    const { clock, ends } = this.context
    const closing = Object.values(this.history.closing)
    if (closing.length > 0) await Promise.race([Promise.all(closing), sleep(clock, CLOSE_WAIT_MS)])
    const restMs = Math.max(restBetweenCallsMs(ends.transport), this.standsBy ? STANDBY_REST_MS : 0)
    const leftMs = Math.min(this.history.endedAtMs - clock.nowMs(), 0) + restMs
    if (leftMs > 0) await sleep(clock, leftMs)
  }

  private async dial(name: NetworkName, remote: Endpoint): Promise<void> {
    const { clock, network, ends, settings, onProblem } = this.context
    const { history } = this
    this.mayDialAtMs[name] = Infinity
    if (!this.connection) await this.rest()
    if (this.closed) return
    const joined = this.connection
    const stream = await network
      .connect(remote, callingFrom(ends, name))
      .catch((error: unknown) => onProblem?.(messageOf(error), 'network'))
    this.mayDialAtMs[name] = clock.nowMs() + (settings.reconnectMs ?? ends.periodMs / 2)
    if (stream) {
      if (stream.closed) history.closing[name] = stream.closed.then(() => void (history.endedAtMs = clock.nowMs()))
      if (this.closed || (joined && joined !== this.connection)) stream.close()
      else (this.connection ??= this.open()).join(new AleLink(this.context, stream, name))
    }
    this.settle()
  }

  private open(): SafeConnection {
    const { context, history, parties, events } = this
    const formerRandom = history.random
    history.random = randomBytes(RANDOM_BYTES)
    history.endedAtMs = Infinity
    const onEnd = (): void => {
      this.connection = undefined
      history.endedAtMs = context.clock.nowMs()
      this.settle()
    }
    const ownParties = { ...parties, ownRandom: history.random, formerRandom }
    return new SafeConnection(context, ownParties, { ...events, onUp: () => this.settle(), onEnd })
  }
}

/**
 * The initiator. Whenever it has a packet to send, it opens the links that are not open. It calls both machines of a
 * wayside, and the one that sends packets is in charge.
 */
export function connectRssp2(end: VobcEnd, safety: SafetySettings): VobcChannel {
  const { clock, ends } = end
  const { transport } = ends
  const [ownId, peerId] = [safetyIdOf(safety, ends.vobcId), safetyIdOf(safety, ends.waysideId)]
  const key = keysOf(safety).get(ownId, peerId)
  const settings = { ...safety['rssp-2'] }
  // A standby may take a call and never answer it, not even once it is in charge.
  if (transport.standby) settings.establishMs = Math.min(settings.establishMs, settings.answerMs)
  let closed = false
  let furthest = 0

  const callers = machinesOf(transport).map(([machine, addresses]) => {
    const isInCharge = (): boolean => machine === channel.machine || (!channel.machine && !caller.standsBy)
    const onProblem: VobcEnd['onProblem'] = (cause, kind) => {
      // That a standby turns a call away says less than how far the other machine's call came.
      const progress = kind === 'network' ? 0 : caller.connection?.isAnswered ? 2 : 1
      if (!isInCharge() || (transport.standby && !channel.machine && progress < furthest)) return
      furthest = Math.max(furthest, progress)
      end.onProblem?.(cause, kind)
    }
    const events: ConnectionEvents = {
      onPacket(packet) {
        channel.machine = machine
        if (!closed) end.onPacket(packet, channel)
      },
      onRelease: (byPeer) => !closed && isInCharge() && end.onRelease(channel, byPeer),
    }
    const caller: Caller = new Caller({ ...end, settings, onProblem }, addresses, { ownId, peerId, key }, events)
    return caller
  })
  const isUp = ({ connection }: Caller): boolean => Boolean(connection?.up)

  const channel: VobcChannel = {
    local: callingFrom(ends, 'A'),
    signalsRelease: true,
    send(packet) {
      if (closed || packet.length === 0) return
      for (const caller of callers) {
        caller.standsBy = callers.some((other) => other !== caller && isUp(other))
        caller.dialMissing()
        caller.connection?.send(packet)
      }
    },
    async ready() {
      const attempts = callers.map((caller) => caller.attempt())
      const all = Promise.all(attempts)
      await Promise.race([
        ...attempts.map((attempt) => attempt.then((): unknown => callers.some(isUp) || all)),
        sleep(clock, restBetweenCallsMs(transport) + settings.answerMs),
      ])
    },
    close() {
      closed = true
      callers.forEach((caller) => caller.close())
    },
  }
  callers.forEach((caller) => caller.dialMissing())
  return channel
}
