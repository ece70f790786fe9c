import { hex } from '../../common/text'
import { formatEndpoint } from '../../link/network'
import { decodeFrame } from '../../wire/ats-ats/decode'
import type { Suite } from '../suite'
import type { World } from '../world'
import { missing } from './hosts'
import { neighbourOf } from './neighbour'

/** Waits for a frame that is recognisably the device's, however faulty. Gives the likely cause when none comes. */
async function probe(world: World): Promise<string | undefined> {
  const neighbour = neighbourOf(world)
  const { link, received, connections } = neighbour
  const limitMs = neighbour.answerMs + 2 * link.periodMs
  await neighbour.start()
  const frame = await world.until(() => received[0], limitMs)
  if (frame) {
    // With the other start marker the device would drop all that we send, and fail for it.
    const marker = decodeFrame(frame.bytes, link.readings).findings.find(({ fits }) => fits?.startMarker)
    return marker && `the device's frames begin ${hex(frame.header.startMarker, 2)}, so ${marker.observed}`
  }
  const { strayBytes } = neighbour
  if (strayBytes && decodeFrame(strayBytes, link.readings).header?.sourceId === link.neighbour.id) {
    return `${formatEndpoint(link.address)} only sends our own frames back: it is an echo service, not the device`
  }
  if (strayBytes) {
    return `what arrives is no ats-ats frame from ${hex(link.id, 4)} (it begins ${strayBytes.toString('hex', 0, 20)}): check the addresses and the ids`
  }
  const silence = `no frame within ${limitMs} ms`
  const expected = `the device is to connect to ${formatEndpoint(link.neighbour.address)}`
  if (connections.length > 0) return `${silence}, though a connection came up: ${expected} and send heartbeats`
  return `${silence}: ${missing(neighbour.ownPair.legs)}. Start the device, or correct the addresses; ${expected}`
}

export const suites: Suite[] = [{ idPrefix: 'ATSATS', interface: 'ats-ats', role: 'ats', probe }]
