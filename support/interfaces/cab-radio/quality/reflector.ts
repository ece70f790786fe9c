import { randomInt } from 'node:crypto'
import type { Cancel } from '../../../link/clock'
import { type Endpoint, type Environment, formatEndpoint, type Listener } from '../../../link/network'
import { clockId } from './clock-id'
import { Meter, pace } from './load'
import {
  decodePacket,
  ECHO_SIZES,
  encodePacket,
  LOAD_BYTES,
  MAX_LOAD_MS,
  MAX_PACKETS_PER_SIZE,
  MAX_RATE_KBPS,
  type Packet,
} from './packets'

const MAX_SESSIONS = 16
/** The load ends this soon after a probe has stopped asking for it. */
export const LONGEST_PULL_MS = 10_000

interface Session {
  token: number
  greeting?: number
  heardAtMs: number
  /** The indexes of the echo requests that came, for each size. */
  arrived: Set<number>[]
  meter?: Meter
  pull?: { untilMs: number; stop: Cancel }
}

/** The ground end of a measurement. Without the token from its welcome, nobody gets back more bytes than they sent. */
export async function startReflector({ clock, network }: Environment, address: Endpoint): Promise<Listener> {
  const sessions = new Map<string, Session>()

  const admit = (peer: string): Session => {
    if (sessions.size >= MAX_SESSIONS) {
      const [idlest, { pull }] = [...sessions].reduce((a, b) => (a[1].heardAtMs <= b[1].heardAtMs ? a : b))
      pull?.stop()
      sessions.delete(idlest)
    }
    const session = {
      token: randomInt(1, 2 ** 48),
      heardAtMs: clock.nowMs(),
      arrived: ECHO_SIZES.map(() => new Set<number>()),
    }
    sessions.set(peer, session)
    return session
  }

  const answer = (
    session: Session,
    { kind, first, second }: Packet,
    sizeBytes: number,
    from: Endpoint,
  ): Buffer | undefined => {
    const { token, arrived } = session
    const nowMs = (session.heardAtMs = clock.nowMs())
    if (kind === 'echo' && Number.isInteger(first) && first < MAX_PACKETS_PER_SIZE) {
      arrived[ECHO_SIZES.findIndex((size) => size === sizeBytes)]?.add(first)
      return encodePacket('echoed', token, [first, clock.epochMs(nowMs)], sizeBytes)
    }
    if (kind === 'countEchoes') return encodePacket('echoCounts', token, [arrived[0]?.size ?? 0, arrived[1]?.size ?? 0])
    if (kind === 'countLoad') {
      const { meanKbps = 0, worstKbps = 0 } = session.meter?.throughput ?? {}
      return encodePacket('loadCounts', token, [meanKbps, worstKbps])
    }
    if (kind === 'load' && first > 0 && first <= MAX_LOAD_MS) (session.meter ??= new Meter(first)).add(sizeBytes, nowMs)
    if (kind === 'pull' && first <= MAX_RATE_KBPS) {
      if (!session.pull || session.pull.untilMs < nowMs) {
        session.pull?.stop()
        const load = encodePacket('load', token, [0], LOAD_BYTES)
        const untilMs = (): number => session.pull?.untilMs ?? 0
        session.pull = { untilMs: nowMs, stop: pace(clock, first, untilMs, () => socket.send(load, from)) }
      }
      session.pull.untilMs = nowMs + Math.min(second, LONGEST_PULL_MS)
    }
    return undefined
  }

  const socket = await network.bind(address, (bytes, from) => {
    const packet = decodePacket(bytes)
    const peer = formatEndpoint(from)
    const session = sessions.get(peer)
    if (packet?.kind === 'hello') {
      // A probe picks a number for its hellos, so that a repeated one is not taken for a new measurement.
      if (session?.greeting !== packet.token) {
        session?.pull?.stop()
        sessions.delete(peer)
      }
      const welcomed = sessions.get(peer) ?? Object.assign(admit(peer), { greeting: packet.token })
      socket.send(encodePacket('welcome', welcomed.token, [clockId(clock)]), from)
    } else if (packet && session?.token === packet.token) {
      const reply = answer(session, packet, bytes.length, from)
      if (reply) socket.send(reply, from)
    }
  })
  return {
    local: socket.local,
    close() {
      for (const { pull } of sessions.values()) pull?.stop()
      socket.close()
    },
  }
}
