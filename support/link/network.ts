import type { Clock } from './clock'

export interface Endpoint {
  host: string
  port: number
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host}:${port}`
}

export function isAt(a: Endpoint, b: Endpoint | undefined): boolean {
  return a.port === b?.port && a.host === b.host
}

export class NetworkError extends Error {
  constructor(
    message: string,
    readonly endpoint: Endpoint,
    /** Our own address is in use, or not this machine's. */
    readonly isLocal: boolean,
  ) {
    super(message)
  }
}

export interface DatagramSocket {
  readonly local: Endpoint
  send(bytes: Buffer, to: Endpoint): void
  close(): void
}

export interface StreamHandlers {
  onData(bytes: Buffer): void
  /** The other end closed, or the connection broke. Not called after our own `close`. */
  onClose(): void
}

export interface Stream {
  readonly local: Endpoint
  readonly remote: Endpoint
  /** Resolves when both ends have closed. A simulated stream has none, since it lingers nowhere. */
  readonly closed?: Promise<void>
  /** Starts delivery. Nothing is lost before this is called. */
  read(handlers: StreamHandlers): void
  /** A peer that leaves too much unread is cut off, so it cannot grow our memory. */
  write(bytes: Buffer): void
  close(): void
}

export interface Listener {
  readonly local: Endpoint
  close(): void
}

/** UDP and TCP over IPv4. Port 0 asks for any free port. */
export interface Network {
  bind(local: Endpoint, onDatagram: (bytes: Buffer, from: Endpoint) => void): Promise<DatagramSocket>
  listen(local: Endpoint, onStream: (stream: Stream) => void): Promise<Listener>
  connect(remote: Endpoint, local?: Endpoint): Promise<Stream>
  /** Whether the host says that nothing listens on this UDP port. */
  refusesDatagrams(remote: Endpoint): Promise<boolean>
}

/** The time and network that a tester or a reference device lives in. */
export interface Environment {
  clock: Clock
  network: Network
}

/** Any free port, on loopback when that is where the peer is. */
export function localEndpointFor(remote: Endpoint): Endpoint {
  return { host: remote.host.startsWith('127.') ? '127.0.0.1' : '0.0.0.0', port: 0 }
}
