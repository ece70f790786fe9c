import { after, type Clock } from './clock'
import {
  type DatagramSocket,
  type Endpoint,
  type Environment,
  formatEndpoint,
  type Listener,
  type Network,
  NetworkError,
  type Stream,
  type StreamHandlers,
} from './network'
import { SimulatedClock } from './simulated-clock'

const LATENCY_MS = 1
const FIRST_FREE_PORT = 50_000

type Carry = (deliver: () => void) => void

class SimulatedStream implements Stream {
  peer?: SimulatedStream
  private handlers?: StreamHandlers
  private open = true
  /** `undefined` marks the end of the stream. */
  private readonly unread: (Buffer | undefined)[] = []

  constructor(
    private readonly clock: Clock,
    private readonly carry: Carry,
    readonly local: Endpoint,
    readonly remote: Endpoint,
  ) {}

  read(handlers: StreamHandlers): void {
    this.handlers = handlers
    after(this.clock, 0, () => this.drain())
  }

  write(bytes: Buffer): void {
    this.transmit(Buffer.from(bytes))
  }

  close(): void {
    this.transmit(undefined)
    this.open = false
  }

  private transmit(bytes: Buffer | undefined): void {
    const { peer } = this
    if (!this.open || !peer) return
    this.carry(() => {
      if (peer.open) peer.unread.push(bytes)
      peer.drain()
    })
  }

  private drain(): void {
    while (this.open && this.handlers && this.unread.length > 0) {
      const bytes = this.unread.shift()
      this.open = bytes !== undefined
      if (bytes) this.handlers.onData(bytes)
      else this.handlers.onClose()
    }
  }
}

/** A lossless network that keeps the order, with a small delay, on which every address exists. */
export class SimulatedNetwork implements Network {
  private readonly receivers = new Map<string, (bytes: Buffer, from: Endpoint) => void>()
  private readonly acceptors = new Map<string, (stream: Stream) => void>()
  private nextPort = FIRST_FREE_PORT
  private lastDeliveryMs = 0

  constructor(
    private readonly clock: Clock,
    private readonly latencyMs = (): number => LATENCY_MS,
  ) {}

  private readonly carry: Carry = (deliver) => {
    this.lastDeliveryMs = Math.max(this.lastDeliveryMs, this.clock.nowMs() + this.latencyMs())
    this.clock.at(this.lastDeliveryMs, deliver)
  }

  async bind(wanted: Endpoint, onDatagram: (bytes: Buffer, from: Endpoint) => void): Promise<DatagramSocket> {
    const { local, close } = this.occupy(this.receivers, wanted, onDatagram)
    let open = true
    return {
      local,
      send: (bytes, to) => {
        const copy = Buffer.from(bytes)
        if (open) this.carry(() => lookUp(this.receivers, to)?.(copy, local))
      },
      close() {
        open = false
        close()
      },
    }
  }

  async listen(wanted: Endpoint, onStream: (stream: Stream) => void): Promise<Listener> {
    return this.occupy(this.acceptors, wanted, onStream)
  }

  async connect(remote: Endpoint, wanted: Endpoint = { host: '127.0.0.1', port: 0 }): Promise<Stream> {
    await new Promise<void>(this.carry)
    const accept = lookUp(this.acceptors, remote)
    if (!accept) throw new Error(`cannot connect to ${formatEndpoint(remote)}: nothing listens there`)
    const local = this.withPort(wanted)
    const client = new SimulatedStream(this.clock, this.carry, local, remote)
    const server = new SimulatedStream(this.clock, this.carry, remote, local)
    client.peer = server
    server.peer = client
    accept(server)
    return client
  }

  async refusesDatagrams(remote: Endpoint): Promise<boolean> {
    return !lookUp(this.receivers, remote)
  }

  private withPort({ host, port }: Endpoint): Endpoint {
    return { host, port: port || this.nextPort++ }
  }

  private occupy<Handler>(table: Map<string, Handler>, wanted: Endpoint, handler: Handler): Listener {
    const local = this.withPort(wanted)
    const key = formatEndpoint(local)
    if (table.has(key)) throw new NetworkError(`cannot open ${key}: the port is already in use`, local, true)
    table.set(key, handler)
    return { local, close: () => table.get(key) === handler && table.delete(key) }
  }
}

function lookUp<Handler>(table: Map<string, Handler>, endpoint: Endpoint): Handler | undefined {
  return table.get(formatEndpoint(endpoint)) ?? table.get(`0.0.0.0:${endpoint.port}`)
}

export function simulatedEnvironment(latencyMs?: () => number): Environment {
  const clock = new SimulatedClock()
  return { clock, network: new SimulatedNetwork(clock, latencyMs) }
}
