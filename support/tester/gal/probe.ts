import { hex } from '../../common/text'
import { formatEndpoint } from '../../link/network'
import type { GalFrame, GalPeer } from './peer'

/** A safety layer needs a few cycles before it delivers anything. */
const START_UP_CYCLES = 5

/** Waits for a packet that is recognisably the device's, however faulty. Gives the likely cause when none comes. */
export async function probeGalDevice(peer: GalPeer, answerMs = peer.answerMs): Promise<string | undefined> {
  const { link, world, deviceId, ownId } = peer
  const limitMs = answerMs + START_UP_CYCLES * link.periodMs
  const isTheDevice = ({ header }: GalFrame): boolean =>
    header?.sourceId === deviceId || header?.destinationId === ownId
  if (await peer.next(isTheDevice, limitMs, 0)) return undefined

  const address = formatEndpoint(link.address)
  const [answer] = peer.received
  if (answer && peer.sent.some(({ bytes }) => bytes.equals(answer.bytes))) {
    return `${address} only sends our own packets back: it is an echo service, not the device`
  }
  if (answer) {
    const start = answer.bytes.subarray(0, 16).toString('hex')
    return `what arrives on ${address} is no ${peer.protocol.name} packet from ${hex(deviceId, 4)} (it begins ${start}): check the address, the ids and the safety layer`
  }
  if (peer.side === 'wayside') {
    return `no VOBC called ${address} within ${limitMs} ms: check that it is running and sends to this address`
  }
  if (await world.lane.environment.network.refusesDatagrams(link.address)) {
    return `nothing listens on UDP ${address}: start the device, or correct the address`
  }
  return `no answer from ${address} within ${limitMs} ms: check the address and any firewall, and that the device has the id ${hex(deviceId, 4)} and data version ${hex(link.dataVersion, 4)} and knows train ${hex(ownId, 4)}`
}
