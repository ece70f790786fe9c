import { createSocket } from 'node:dgram'

/** The baseline for timing: a process with one timer and one socket, and nothing of the suite in it. */

/** When a datagram was meant to leave, or when it was seen to arrive, in milliseconds since 1970. */
export interface Stamp {
  direction: 'sent' | 'received'
  epochMs: number
  fromPort: number
  toPort: number
  bytes: Buffer
}

/** About as many packets as 16 lanes send. */
const PERIOD_MS = 12.5
const LOOPBACK = '127.0.0.1'

const stamps: Stamp[] = []
const socket = createSocket('udp4')
socket.bind(0, LOOPBACK, () => process.send?.(socket.address().port))

function exchangeWith(peerPort: number): void {
  const { port } = socket.address()
  socket.on('message', (bytes) => {
    const epochMs = performance.timeOrigin + performance.now()
    stamps.push({ direction: 'received', epochMs, fromPort: peerPort, toPort: port, bytes })
  })
  const sendAt = (atMs: number): unknown =>
    setTimeout(
      () => {
        const bytes = Buffer.from(String(atMs))
        socket.send(bytes, peerPort, LOOPBACK)
        const epochMs = performance.timeOrigin + atMs
        stamps.push({ direction: 'sent', epochMs, fromPort: port, toPort: peerPort, bytes })
        sendAt(atMs + PERIOD_MS)
      },
      Math.max(0, atMs - performance.now()),
    )
  sendAt(performance.now() + PERIOD_MS)
}

process.on('message', (request: number | 'stamps') =>
  request === 'stamps' ? process.send?.(stamps) : exchangeWith(request),
)
process.on('disconnect', () => process.exit())
