import { summarisePacket } from '../../wire/gal/decode'
import { check } from '../outcome'
import type { GalFrame, GalPeer } from './peer'

/** The share of packets that the network may lose. */
const LOSS = 0.1

/** Counts by the device's own sequence numbers, so that no allowance for timing can hide a cycle that it left out. */
export async function expectEveryCycle(
  peer: GalPeer,
  cycles: number,
  what: string,
  holdsIt: (frame: GalFrame) => boolean,
): Promise<void> {
  const { world, link } = peer
  const expected = `${what} in each of ${cycles} cycles`
  const first = await peer.next(holdsIt)
  check(first?.header, { expected, observed: 'none' })
  const { sequence } = first.header
  world.timed = true
  await world.sleep(cycles * link.periodMs + peer.allowanceMs)
  const frames = peer.received.filter(
    ({ header }) => header && header.sequence > sequence && header.sequence <= sequence + cycles,
  )
  const frame = frames.find((each) => !holdsIt(each))
  check(!frame, { expected, observed: frame ? `a ${summarisePacket(frame)}` : '', frame })
  const lostAtMost = Math.ceil(LOSS * cycles)
  check(frames.length >= cycles - lostAtMost, {
    expected: `${expected}, of which ${lostAtMost} may be lost`,
    observed: `${frames.length}`,
  })
}
