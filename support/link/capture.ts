import type { Endpoint, Environment, Network, Stream } from './network'

export const MAX_CAPTURED_PACKETS = 20_000
export const MAX_CAPTURED_BYTES = 8 * 1024 * 1024
/** Keeps a TCP segment within what one IP packet can hold. */
const MAX_SEGMENT_BYTES = 60_000

export interface CapturedPacket {
  epochMs: number
  kind: 'udp' | 'tcp-syn' | 'tcp-syn-ack' | 'tcp' | 'tcp-fin'
  from: Endpoint
  to: Endpoint
  bytes: Buffer
}

const NO_BYTES = Buffer.alloc(0)

/** Records what passes through `network`, as the tester's sockets see it. */
export class Capture {
  readonly packets: CapturedPacket[] = []
  readonly network: Network
  /** How many packets came after the capture was full. */
  dropped = 0
  private storedBytes = 0

  constructor(private readonly environment: Environment) {
    const inner = environment.network
    this.network = {
      bind: async (local, onDatagram) => {
        const socket = await inner.bind(local, (bytes, from) => {
          this.record('udp', from, socket.local, bytes, environment.clock.arrivalMs())
          onDatagram(bytes, from)
        })
        return {
          local: socket.local,
          close: () => socket.close(),
          send: (bytes, to) => {
            socket.send(bytes, to)
            this.record('udp', socket.local, to, bytes)
          },
        }
      },
      listen: (local, onStream) =>
        inner.listen(local, (stream) => onStream(this.tap(stream, stream.remote, stream.local))),
      connect: async (remote, local) => {
        const stream = await inner.connect(remote, local)
        return this.tap(stream, stream.local, stream.remote)
      },
      refusesDatagrams: (remote) => inner.refusesDatagrams(remote),
    }
  }

  /** The number that Wireshark shows for the latest packet. */
  get frameNumber(): number {
    return this.packets.length + this.dropped
  }

  private tap(stream: Stream, client: Endpoint, server: Endpoint): Stream {
    const { local, remote } = stream
    this.record('tcp-syn', client, server, NO_BYTES)
    this.record('tcp-syn-ack', server, client, NO_BYTES)
    let open = true
    const recordEnd = (from: Endpoint, to: Endpoint): void => {
      if (open) this.record('tcp-fin', from, to, NO_BYTES)
      open = false
    }
    return {
      local,
      remote,
      closed: stream.closed,
      read: ({ onData, onClose }) =>
        stream.read({
          onData: (bytes) => {
            this.recordSegments(remote, local, bytes)
            onData(bytes)
          },
          onClose: () => {
            recordEnd(remote, local)
            onClose()
          },
        }),
      write: (bytes) => {
        stream.write(bytes)
        if (open) this.recordSegments(local, remote, bytes)
      },
      close: () => {
        recordEnd(local, remote)
        stream.close()
      },
    }
  }

  private recordSegments(from: Endpoint, to: Endpoint, bytes: Buffer): void {
    for (let offset = 0; offset < bytes.length; offset += MAX_SEGMENT_BYTES) {
      this.record('tcp', from, to, bytes.subarray(offset, offset + MAX_SEGMENT_BYTES))
    }
  }

  private record(kind: CapturedPacket['kind'], from: Endpoint, to: Endpoint, bytes: Buffer, atMs?: number): void {
    const full = this.packets.length >= MAX_CAPTURED_PACKETS || this.storedBytes + bytes.length > MAX_CAPTURED_BYTES
    if (full || this.dropped > 0) {
      this.dropped++
      return
    }
    const { clock } = this.environment
    this.storedBytes += bytes.length
    this.packets.push({ epochMs: clock.epochMs(atMs ?? clock.nowMs()), kind, from, to, bytes })
  }
}
