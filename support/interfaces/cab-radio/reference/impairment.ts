import type { Clock } from '../../../link/clock'
import type { Environment, Network } from '../../../link/network'

export interface Impairment {
  delayMs?: number
  /** Every packet with this number, or a multiple of it, is lost. */
  loseEvery?: number
  rateKbps?: number
}

/** A packet that would queue for longer is dropped. */
const QUEUE_MS = 200

/** One direction of a poor network. The function that it gives delivers a packet late, or never. */
export function bottleneck(
  clock: Clock,
  { delayMs = 0, loseEvery = Infinity, rateKbps = Infinity }: Impairment,
): (bytes: Buffer, deliver: () => void) => void {
  let count = 0
  let freeAtMs = 0
  return (bytes, deliver) => {
    const nowMs = clock.nowMs()
    if (++count % loseEvery === 0 || freeAtMs - nowMs > QUEUE_MS) return
    freeAtMs = Math.max(freeAtMs, nowMs) + (8 * bytes.length) / rateKbps
    clock.at(freeAtMs + delayMs, deliver)
  }
}

/** An environment whose UDP sockets lie behind a poor network. */
export function behind({ clock, network }: Environment, eachWay: Impairment): Environment {
  const [arrive, leave] = [bottleneck(clock, eachWay), bottleneck(clock, eachWay)]
  const bind: Network['bind'] = async (local, onDatagram) => {
    const socket = await network.bind(local, (bytes, from) => arrive(bytes, () => onDatagram(bytes, from)))
    return { ...socket, send: (bytes, to) => leave(bytes, () => socket.send(bytes, to)) }
  }
  return { clock, network: { ...network, bind } }
}
