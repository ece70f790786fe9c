import { isIPv4 } from 'node:net'
import type { HostName, NetworkName } from '../settings'
import { messageOf } from '../../../common/errors'
import { after, type Cancel } from '../../../link/clock'
import { type Endpoint, formatEndpoint, type Listener, type Stream } from '../../../link/network'
import type { Neighbour } from './neighbour'

const RETRY_MS = 200
/** Both of the device's hosts may be connected around a changeover, and a dead connection may linger. */
const MAX_OPEN_CONNECTIONS = 4

export type LegName = Pick<Leg, 'direction' | 'host' | 'network'>

export interface Connection {
  leg: Leg
  stream: Stream
  openedAtMs: number
  closed?: { atMs: number; byDevice: boolean }
}

/** One of the eight places where a connection belongs. It listens for the device's, or keeps one open to it. */
export class Leg {
  open: Connection[] = []
  /** Stays connected but sends nothing. */
  muted = false
  /** Why the last attempt to connect failed. */
  problem?: string
  private session?: { listener?: Listener; cancelRetry?: Cancel }

  constructor(
    private readonly neighbour: Neighbour,
    /** `in`: the device is the client. `out`: the neighbour's active host is. */
    readonly direction: 'in' | 'out',
    /** The host at the server end. */
    readonly host: HostName,
    readonly network: NetworkName,
    readonly address: Endpoint,
    private readonly environment = neighbour.world.environment,
  ) {}

  /** The device may take connections only from the neighbour that it knows. A host name cannot be bound to. */
  get source(): Endpoint {
    const { link, clientHost } = this.neighbour
    const { sourcePort = 0, standby } = link.neighbour
    const { address, addressB } = (clientHost === 'standby' && standby) || link.neighbour
    const { host } = (this.network === 'B' && addressB) || address
    return { host: isIPv4(host) ? host : '0.0.0.0', port: sourcePort }
  }

  get isStarted(): boolean {
    return this.session !== undefined
  }

  get pairName(): string {
    return this.direction === 'in' ? `to the neighbour's ${this.host} host` : `to the device's ${this.host} host`
  }

  get name(): string {
    return `the connection ${this.pairName} on network ${this.network}`
  }

  /** Where the profile has the address at its server end. */
  get key(): string {
    const line = this.direction === 'in' ? '.neighbour' : ''
    return `links.ats-ats${line}${this.host === 'standby' ? '.standby' : ''}.address${this.network === 'B' ? 'B' : ''}`
  }

  async start(): Promise<void> {
    if (this.session) return
    const session: Leg['session'] = (this.session = {})
    if (this.direction === 'out') return this.connect()
    session.listener = await this.environment.network.listen(this.address, (stream) => this.adopt(stream))
  }

  /** Closes its connections, and neither makes nor takes new ones. */
  stop(): void {
    this.session?.listener?.close()
    this.session?.cancelRetry?.()
    this.session = undefined
    this.hangUp()
  }

  hangUp(): void {
    for (const connection of this.open) this.end(connection, false)
  }

  private async connect(): Promise<void> {
    const { session } = this
    try {
      const stream = await this.environment.network.connect(this.address, this.source)
      if (session === this.session) this.adopt(stream)
      else stream.close()
    } catch (error) {
      this.problem = messageOf(error)
      if (session === this.session) this.retry()
    }
  }

  private retry(): void {
    if (this.session) this.session.cancelRetry = after(this.environment.clock, RETRY_MS, () => void this.connect())
  }

  private adopt(stream: Stream): void {
    const connection: Connection = { leg: this, stream, openedAtMs: this.environment.clock.nowMs() }
    const [oldest] = this.open
    if (oldest && this.open.length === MAX_OPEN_CONNECTIONS) this.end(oldest, false)
    this.problem = undefined
    this.open = [...this.open, connection]
    stream.read({ onData: this.neighbour.watch(connection), onClose: () => this.end(connection, true) })
  }

  private end(connection: Connection, byDevice: boolean): void {
    connection.closed = { atMs: this.environment.clock.nowMs(), byDevice }
    connection.stream.close()
    this.open = this.open.filter((other) => other !== connection)
    if (this.direction === 'out') this.retry()
  }
}

/** Names the first of these legs that has no connection. */
export function missing(legs: Leg[]): string | undefined {
  const leg = legs.find(({ open }) => open.length === 0)
  return leg && `${leg.name} (${formatEndpoint(leg.address)}) is not open${leg.problem ? `: ${leg.problem}` : ''}`
}
