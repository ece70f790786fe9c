/** Beyond this many, datagrams are delivered as fast as they are read, so that a flood cannot grow our memory. */
const MAX_WAITING = 64

const waiting: { arrivedMs: number; deliver(): void }[] = []
let deliveredArrivalMs: number | undefined

/**
 * Notes a datagram's time now, and delivers it in its turn. Sockets are read and timers run between two turns, so the
 * work on a burst neither falsifies the times within it nor holds up what we send.
 */
export function deliverInTurn(deliver: () => void): void {
  const count = waiting.push({ arrivedMs: performance.now(), deliver })
  if (count === 1 || count > MAX_WAITING) setImmediate(deliverNext)
}

function deliverNext(): void {
  const next = waiting.shift()
  if (waiting.length > 0) setImmediate(deliverNext)
  deliveredArrivalMs = next?.arrivedMs
  try {
    next?.deliver()
  } finally {
    deliveredArrivalMs = undefined
  }
}

export function arrivalMs(): number {
  return deliveredArrivalMs ?? performance.now()
}
