import { hex } from '../../../common/text'
import { locateHeaderField } from '../messages/decode'
import { type GalHeader, HEADER_BYTES, HEADER_FIELDS, PROTOCOL_VERSION } from '../messages/tables'
import { parseDatagram } from '../messages/rssp-1/frames'
import type { Obstacle } from '../../../tester/checkup'
import type { GalFrame, GalPeer } from './peer'

/** Reads from a device's packet why it and the profile do not fit. */

/** How many bytes a supplier's header may plausibly have more or fewer. */
const HEADER_SLACK_BYTES = 16

export const keyOf = ({ protocol }: GalPeer, key: string): string => `links.${protocol.name}.${key}`

/** The profile's keys for the id of the device, and of the end that the suite plays. */
export function idKeys(peer: GalPeer): [device: string, own: string] {
  const [wayside, train] = [keyOf(peer, 'waysideId'), `trains.${peer.world.lane.trainIndex}.id`]
  return peer.side === 'vobc' ? [wayside, train] : [train, wayside]
}

/** What makes the packet unreadable as one of this link, so that no scenario could work. */
export function misfitOfForm(peer: GalPeer, { bytes, header }: GalFrame): Obstacle | undefined {
  const { protocol, link, ownId, deviceId } = peer
  if (peer.sent.some((sent) => sent.bytes.equals(bytes))) {
    const saw = 'it only sends our own packets back: it is an echo service, not the device'
    return { layer: 'network', saw, keys: [keyOf(peer, 'address')] }
  }
  if (!link.safety && parseDatagram(bytes).some(({ frame, defect }) => frame && !defect))
    return { layer: 'safety', saw: 'the device sends RSSP-I frames: declare that layer', keys: [keyOf(peer, 'safety')] }
  if (bytes.length < 2) return undefined
  if (bytes.readUInt16LE(0) === protocol.interfaceType || (bytes.length >= 6 && isReversed(bytes, deviceId))) {
    const saw = `the device's byte order is reversed: its packets begin ${bytes.toString('hex', 0, 6)}. The standard sends the high byte first, so the device has to change`
    return { layer: 'header', saw }
  }
  if (bytes.readUInt16BE(0) !== protocol.interfaceType) return undefined
  const sizeBytes = headerSizeOf(peer, bytes)
  if (sizeBytes !== undefined && sizeBytes !== HEADER_BYTES) {
    const saw = `the device's header is ${sizeBytes} bytes long and not ${HEADER_BYTES}${missingField(peer, bytes, sizeBytes)}. The standard fixes it, so the device has to change`
    return { layer: 'header', saw }
  }
  if (header?.sourceId !== ownId || header.destinationId !== deviceId) return undefined
  const saw = `the ids are swapped: the device calls itself ${hex(ownId, 4)}, and its peer ${hex(deviceId, 4)}`
  return { layer: 'header', saw, keys: idKeys(peer) }
}

/** The first value of the header that is not the declared one. */
export function misfitOfValues(peer: GalPeer, { header }: GalFrame): Obstacle | undefined {
  if (!header) return undefined
  const [deviceKey, ownKey] = idKeys(peer)
  const keys: Partial<Record<keyof GalHeader, string>> = {
    interfaceType: keyOf(peer, 'address'),
    sourceId: deviceKey,
    destinationId: ownKey,
    dataVersion: keyOf(peer, 'dataVersion'),
  }
  const { periodMs, ...expected } = expectedValues(peer)
  const field = HEADER_FIELDS.find(({ key }) => key in expected && header[key] !== Reflect.get(expected, key))
  if (!field) return undefined
  const key = keys[field.key]
  const [seen, wanted] = [header[field.key], Reflect.get(expected, field.key) as number]
  const saw = key
    ? `the device's ${field.name.en} is ${hex(seen, field.sizeBytes)}, not ${hex(wanted, field.sizeBytes)}`
    : `the device's protocol version is ${seen}, not ${wanted}. The standard fixes it, so the device has to change`
  return { layer: 'header', saw, keys: key ? [key] : [] }
}

function expectedValues({ protocol, link, ownId, deviceId }: GalPeer): Partial<GalHeader> {
  return {
    interfaceType: protocol.interfaceType,
    sourceId: deviceId,
    destinationId: ownId,
    dataVersion: link.dataVersion,
    periodMs: link.periodMs,
    protocolVersion: PROTOCOL_VERSION,
  }
}

/** The header's fields of known value that have it with the low byte first. */
export function reversedFields(peer: GalPeer, { bytes, header }: GalFrame): (keyof GalHeader)[] {
  const expected: Partial<GalHeader> = { ...expectedValues(peer), applicationLength: bytes.length - HEADER_BYTES }
  return HEADER_FIELDS.map(({ key }) => key).filter((key) => {
    const { offset, sizeBytes } = locateHeaderField(key)
    return header && header[key] !== expected[key] && bytes.readUIntLE(offset, sizeBytes) === expected[key]
  })
}

function isReversed(bytes: Buffer, id: number): boolean {
  return bytes.readUInt32LE(2) === id && bytes.readUInt32BE(2) !== id
}

/** A header ends with the number of bytes that follow it, and then come messages or nothing. */
function headerSizeOf({ protocol }: GalPeer, bytes: Buffer): number | undefined {
  const messageBegins = (at: number): boolean =>
    at + 4 <= bytes.length && protocol.messages.some(({ type }) => type === bytes.readUInt16BE(at + 2))
  // A wrong length in a header of the right size is for the scenarios to find.
  if (messageBegins(HEADER_BYTES)) return HEADER_BYTES
  const endsHeader = (at: number): boolean =>
    (at === bytes.length || messageBegins(at)) && bytes.readUInt16BE(at - 2) === bytes.length - at
  const offsets = Array.from({ length: HEADER_SLACK_BYTES + 1 }, (_, offset) => [-offset, offset]).flat()
  return offsets.map((offset) => HEADER_BYTES + offset).find(endsHeader)
}

function missingField(peer: GalPeer, bytes: Buffer, headerBytes: number): string {
  const expected = expectedValues(peer)
  const first = HEADER_FIELDS.find(({ key, sizeBytes }) => {
    const { offset } = locateHeaderField(key)
    return (
      key in expected && (offset + sizeBytes > bytes.length || bytes.readUIntBE(offset, sizeBytes) !== expected[key])
    )
  })
  return first?.sizeBytes === HEADER_BYTES - headerBytes ? `; it seems to lack the ${first.name.en}` : ''
}
