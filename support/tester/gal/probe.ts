import { hex } from '../../common/text'
import { formatEndpoint } from '../../link/network'
import { counterpartOf } from './counterpart'
import type { GalFrame, GalPeer } from './peer'

/** A safety layer needs a few cycles before it delivers anything. */
const START_UP_CYCLES = 5
/** Long enough for the slowest known stack to ask for realignment several times. */
const REFUSAL_CYCLES = 40

/** Waits for a packet that is recognisably the device's, however faulty. Gives the likely cause when none comes. */
export async function probeGalDevice(peer: GalPeer, answerMs = peer.answerMs): Promise<string | undefined> {
  const { link, world, deviceId, ownId } = peer
  const limitMs = answerMs + START_UP_CYCLES * link.periodMs
  const isTheDevice = ({ header }: GalFrame): boolean =>
    header?.sourceId === deviceId || header?.destinationId === ownId
  if (await peer.next(isTheDevice, limitMs, 0)) return oneWayOnly(peer)

  const address = formatEndpoint(link.address)
  const [answer] = peer.received
  if (answer && peer.sent.some(({ bytes }) => bytes.equals(answer.bytes))) {
    return `${address} only sends our own packets back: it is an echo service, not the device`
  }
  if (answer) {
    const start = answer.bytes.subarray(0, 16).toString('hex')
    return `what arrives on ${address} is no ${peer.protocol.name} packet from ${hex(deviceId, 4)} (it begins ${start}): check the address, the ids and the safety layer`
  }
  if (link.safety && peer.carrier.problem)
    return `the safety layer on ${address} does not come up: ${peer.carrier.problem}`
  if (peer.side === 'wayside') {
    return `no VOBC called ${address} within ${limitMs} ms: check that it is running and sends to this address`
  }
  if (link.safety?.layer !== 'rssp-2' && (await world.lane.environment.network.refusesDatagrams(link.address))) {
    return `nothing listens on UDP ${address}: start the device, or correct the address`
  }
  const layer = link.safety ? 'the safety layer and its ids' : 'that it needs no safety layer'
  return `no answer from ${address} within ${limitMs} ms: check the address and any firewall, ${layer}, and that the device has the id ${hex(deviceId, 4)} and data version ${hex(link.dataVersion, 4)} and knows train ${hex(ownId, 4)}`
}

/** RSSP-I protects each direction by itself, so a VOBC that we hear may still refuse all that we send. */
async function oneWayOnly(peer: GalPeer): Promise<string | undefined> {
  const { link, carrier } = peer
  if (link.safety?.layer !== 'rssp-1' || peer.side === 'vobc') return undefined
  peer.fillsSilence = true
  const echoesUs = ({ header }: GalFrame): boolean =>
    peer.sent.some((sent) => sent.header?.sequence === header?.peerSequence)
  await peer.next(
    (frame) => carrier.refusal ?? echoesUs(frame),
    REFUSAL_CYCLES * Math.max(link.periodMs, peer.periodMs),
  )
  peer.fillsSilence = false
  // A VOBC may also ask anew because it ends its link at each empty packet.
  if (!carrier.refusal || !(await (await counterpartOf(peer.world)).establish())) return undefined
  return `the safety layer works in one direction only: ${carrier.refusal}`
}
