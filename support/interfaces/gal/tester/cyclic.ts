import { summarisePacket } from '../messages/decode'
import { PERIOD_RANGE_MS } from '../../vobc-ci/messages/interface'
import { check, fail } from '../../../tester/outcome'
import type { GalFrame, GalPeer } from './peer'

/** The share of packets that the network may lose. */
const LOSS = 0.1
/** The text allows at most one packet a cycle, and sets no least. Less often than this earns a warning. */
export const USUAL_STEP = 2

type Wanted = (frame: GalFrame) => boolean

/**
 * The one check of "sent periodically", watched for so many of the device's cycles from its next such message on,
 * or from one already `seen`. On every link the message has to go on, with no gap as long as the timeout.
 * Two links ask for more: on the ZC link each packet holds it and the sender keeps to its own pace, and a VOBC sends
 * to a CI at least once a second (7.3.2.1).
 */
export async function expectPeriodic(
  peer: GalPeer,
  cycles: number,
  what: string,
  holdsIt: Wanted,
  seen?: GalFrame,
): Promise<void> {
  const { world, link, protocol } = peer
  const expected = `${what} periodically, for ${cycles} cycles`
  const first = seen ?? (await peer.next(holdsIt))
  check(first, { expected, observed: `none in ${peer.answerMs} ms` })
  const frames = await watchFrom(peer, first, cycles, holdsIt, expected)
  const steps = frames.slice(1).map((frame, index) => cyclesBetween(peer, frames[index] ?? first, frame))
  const pace = `${frames.length} of them in ${sum(steps) + 1} cycles`
  const keepsTo = (mostStep: number): boolean =>
    sum(steps.map((step) => Math.ceil(step / mostStep) - 1)) <= Math.ceil((LOSS * cycles) / mostStep)
  const frame = frames[steps.indexOf(Math.max(...steps)) + 1]

  if (protocol.name === 'vobc-zc') {
    const other = peer.received.slice(peer.received.indexOf(first)).find((each) => !holdsIt(each))
    if (other) fail({ expected: `${what} in every packet`, observed: `a ${summarisePacket(other)}`, frame: other })
    check(keepsTo(Math.min(...steps)), { expected: `${what} at an even pace`, observed: pace, frame })
  }
  if (protocol.name === 'vobc-ci' && peer.side === 'wayside') {
    const [, mostMs] = PERIOD_RANGE_MS
    const mostStep = Math.max(1, Math.floor(mostMs / link.periodMs))
    check(keepsTo(mostStep), { expected: `${what} at least every ${mostMs} ms`, observed: pace, frame })
  } else if (!keepsTo(USUAL_STEP)) {
    world.warn({
      expected: `${what} in every cycle or every second`,
      observed: pace,
      frame,
      interpretation: 'periodic',
    })
  } else if (!keepsTo(1)) {
    world.observe(`The device sent ${what} less often than every cycle: ${pace}.`)
  }
}

/** The messages from the first up to the one that ends the watch. */
async function watchFrom(
  peer: GalPeer,
  first: GalFrame,
  cycles: number,
  holdsIt: Wanted,
  expected: string,
): Promise<GalFrame[]> {
  const { world, link } = peer
  const frames = [first]
  world.timed = true
  for (let last = first; cyclesBetween(peer, first, last) < cycles;) {
    const from = peer.received.indexOf(last) + 1
    const next = await world.until(() => peer.received.slice(from).find(holdsIt), link.timeoutMs)
    check(next, { expected, observed: `${frames.length} of them, then none in ${link.timeoutMs} ms`, frame: last })
    frames.push((last = next))
  }
  return frames
}

/** By the device's own count, so that no allowance for timing can hide a cycle. The clock shows a count that lags. */
function cyclesBetween({ link, world }: GalPeer, one: GalFrame, other: GalFrame): number {
  const counted = (other.header?.sequence ?? 0) - (one.header?.sequence ?? 0)
  return Math.max(1, counted, Math.floor((other.atMs - one.atMs - world.profile.toleranceMs) / link.periodMs))
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)
