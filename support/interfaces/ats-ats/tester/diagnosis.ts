import { hasHost } from '../settings'
import { hex } from '../../../common/text'
import { formatEndpoint } from '../../../link/network'
import { decodeFrame, locateInHeader } from '../messages/decode'
import { END_MARKER, type FrameHeader, HEADER_BYTES, MARKER_BYTES } from '../messages/frame-tables'
import { START_MARKERS } from '../messages/readings'
import { obstacle, type Obstacle } from '../../../tester/checkup'
import { type Leg, missing } from './legs'
import type { Neighbour } from './neighbour'

/** Why the link with an ATS does not come up, as far as the wire shows it. */

export const LINK = 'links.ats-ats'
/** How much longer or shorter than Table 1 a header is looked for. */
const HEADER_SPREAD_BYTES = 12
const SHORTEST_HEADER_BYTES = HEADER_BYTES - HEADER_SPREAD_BYTES
const VERSIONS = [
  ['protocolVersion', 'protocol version'],
  ['dataVersion', 'data version'],
] as const

/** A device that does not want a connection takes it first, and then closes it. */
export function isSteady({ world, settleMs }: Neighbour, { open }: Leg): boolean {
  return open.some(({ openedAtMs }) => world.clock.nowMs() - openedAtMs >= settleMs)
}

/** The size of the header that the first frame of a stream must have, if its last field is the data length. */
function headerBytesOf(stream: Buffer): number | undefined {
  const ends: number[] = []
  for (let at = SHORTEST_HEADER_BYTES; at + MARKER_BYTES <= stream.length; at++) {
    const next = at + MARKER_BYTES
    const isLast =
      next === stream.length || stream.subarray(0, MARKER_BYTES).equals(stream.subarray(next, next + MARKER_BYTES))
    if (isLast && stream.readUInt16BE(at) === END_MARKER) ends.push(at)
  }
  const sizes = Array.from({ length: 2 * HEADER_SPREAD_BYTES + 1 }, (_, index) => SHORTEST_HEADER_BYTES + index)
  return [HEADER_BYTES, ...sizes].find((size) =>
    ends.some((end) => size <= end && stream.readUInt16BE(size - 2) === end - size),
  )
}

function declaredValues({ link }: Neighbour, header: FrameHeader): Obstacle | undefined {
  const { sourceId, destinationId } = header
  const ids = `the device's frames are from ${hex(sourceId, 4)} to ${hex(destinationId, 4)}`
  const keys = [`${LINK}.id`, `${LINK}.neighbour.id`]
  if (hasHost(link.neighbour, sourceId) && hasHost(link, destinationId))
    return obstacle('header', `${ids}: the two ids are swapped`, ...keys)
  const areRight = [hasHost(link, sourceId), hasHost(link.neighbour, destinationId)]
  const wrong = keys.filter((_, index) => !areRight[index])
  if (wrong.length > 0)
    return obstacle('header', `${ids}, not from ${hex(link.id, 4)} to ${hex(link.neighbour.id, 4)}`, ...wrong)
  const [key, name] = VERSIONS.find(([each]) => header[each] !== link[each]) ?? []
  if (!key) return undefined
  const saw = `the device's frames have the ${name} ${hex(header[key])}, not ${hex(link[key])}`
  return obstacle('header', saw, `${LINK}.${key}`)
}

function misfitOf(neighbour: Neighbour, stream: Buffer, { name, address, key }: Leg): Obstacle | undefined {
  const { link } = neighbour
  const from = `${name} (${formatEndpoint(address)})`
  const idAt = locateInHeader('sourceId').offset
  if (stream.length < idAt + 4 || !START_MARKERS.includes(stream.readUInt16BE())) {
    const saw = `what arrives on ${from} is no ats-ats frame: it begins ${stream.toString('hex', 0, 20)}`
    return obstacle('header', saw, key)
  }
  if (!hasHost(link, stream.readUInt32BE(idAt)) && hasHost(link, stream.readUInt32LE(idAt))) {
    const saw = 'the byte order is reversed: the device sends its id low byte first, and 5.1 b has the high byte first'
    return obstacle('header', saw)
  }
  const size = headerBytesOf(stream) ?? HEADER_BYTES
  if (size !== HEADER_BYTES)
    return obstacle('header', `the device's header is ${size} bytes long, and that of Table 1 is ${HEADER_BYTES}`)
  const { header } = decodeFrame(stream, link.readings)
  if (header?.sourceId === link.neighbour.id && neighbour.sentAtMs.has(header.sequence))
    return obstacle('network', `${from} only sends our own frames back: it is an echo service, not the device`, key)
  return otherStartMarker(neighbour, stream) ?? (header && declaredValues(neighbour, header))
}

/** With the other start marker the device would drop all that we send, and fail for it. */
export function otherStartMarker({ link }: Neighbour, bytes: Buffer): Obstacle | undefined {
  const marker = decodeFrame(bytes, link.readings).findings.find(({ fits }) => fits?.startMarker)
  if (!marker) return undefined
  const saw = `the device's frames begin ${hex(bytes.readUInt16BE(), 2)}, so ${marker.observed}`
  return obstacle('header', saw, `${LINK}.readings.startMarker`)
}

/** Where what the device sends is not what the profile and Table 1 lead one to expect. */
export function headerMisfit(neighbour: Neighbour): Obstacle | undefined {
  return [...neighbour.openings].flatMap(([{ leg }, stream]) => misfitOf(neighbour, stream, leg) ?? [])[0]
}

/** Why a leg has no connection that lasts. */
export function legObstacle(neighbour: Neighbour, leg: Leg, watchedMs: number): Obstacle {
  const address = formatEndpoint(leg.address)
  const isClosed = neighbour.connections.some((each) => each.leg === leg && each.closed?.byDevice)
  if (leg.direction === 'in' && isClosed) {
    const keys = ['neighbour.id', 'protocolVersion', 'dataVersion'].map((key) => `${LINK}.${key}`)
    return obstacle('network', `the device connects to ${address} but closes the connection at once`, ...keys)
  }
  if (leg.direction === 'in') {
    const saw = `the device did not connect to ${address} in ${watchedMs} ms: it may have another address or port for its neighbour, or try less often`
    return obstacle('network', saw, leg.key, 'responseTime')
  }
  if (!isClosed) return obstacle('network', missing([leg]) ?? `${leg.name} (${address}) has only just opened`, leg.key)
  const { host, port } = leg.source
  const saw = `${address} closes each connection from ${port ? formatEndpoint(leg.source) : host} at once: the device may know its neighbour by another address or source port`
  const addressKey = `${LINK}.neighbour.address${leg.network === 'B' ? 'B' : ''}`
  return obstacle('network', saw, addressKey, `${LINK}.neighbour.sourcePort`)
}

export function diagnose(neighbour: Neighbour, watchedMs: number): Obstacle {
  const misfit = headerMisfit(neighbour)
  if (misfit) return misfit
  for (const legs of [neighbour.ownPair.legs, neighbour.legs({ direction: 'in' })]) {
    if (legs[0] && !legs.some((leg) => isSteady(neighbour, leg))) return legObstacle(neighbour, legs[0], watchedMs)
  }
  const saw = `the connections came up, but the device sent no frame on those that it opened in ${watchedMs} ms`
  return obstacle('header', saw, `${LINK}.period`, 'responseTime')
}
