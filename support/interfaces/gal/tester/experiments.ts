import { type Endpoint, localEndpointFor } from '../../../link/network'
import { locateHeaderField } from '../messages/decode'
import { encodePacket, type OutgoingPacket } from '../messages/encode'
import { type GalHeader, HEADER_FIELDS } from '../messages/tables'
import type { GalFrame, GalPeer } from './peer'

/** A wayside drops in silence what it does not like. These find out what it would answer, or where. */

const VERSIONS_PER_ROUND = 32
const ROUNDS = 256 / VERSIONS_PER_ROUND
const NEARBY_PORTS = 500

/** The number that somebody meant who wrote hex for decimal or the other way round, and the neighbouring versions. */
function otherDataVersions(declared: number): number[] {
  const guesses = [Number(declared.toString(16)), parseInt(String(declared), 16), declared + 1, declared - 1]
  return guesses.filter((guess) => guess >= 0 && guess <= 0xffffffff)
}

function alternativesTo(packet: OutgoingPacket, round: number): Buffer[] {
  const { header, messages } = packet
  const changed = (values: Partial<GalHeader>): Buffer => encodePacket({ header: { ...header, ...values }, messages })
  const reversed = encodePacket(packet)
  for (const { key, sizeBytes } of HEADER_FIELDS)
    reversed.subarray(locateHeaderField(key).offset).subarray(0, sizeBytes).reverse()
  const period = locateHeaderField('periodMs')
  const whole = encodePacket(packet)
  const likely = [
    changed({ sourceId: header.destinationId, destinationId: header.sourceId }),
    reversed,
    Buffer.concat([whole.subarray(0, period.offset), whole.subarray(period.offset + period.sizeBytes)]),
    ...otherDataVersions(header.dataVersion).map((dataVersion) => changed({ dataVersion })),
  ]
  const versions = Array.from({ length: VERSIONS_PER_ROUND }, (_, index) =>
    changed({ protocolVersion: (round % ROUNDS) * VERSIONS_PER_ROUND + index }),
  )
  // Each likely one comes last in some round, for a device that looks only at the newest packet.
  const cut = round % likely.length
  return [...versions, ...likely.slice(cut), ...likely.slice(0, cut)]
}

/** Sends other versions, ids and layouts beside the usual packet. Gives the first answer to any of them. */
export async function tryOtherHeaders(peer: GalPeer): Promise<GalFrame | undefined> {
  const { tamper = (packet) => packet, periodMs, link } = peer
  const cyclesPerRound = Math.ceil(link.periodMs / periodMs)
  let cycle = 0
  peer.tamper = (packet) => {
    const usual = tamper(packet)
    const round = Math.floor(cycle++ / cyclesPerRound)
    if (!usual || Buffer.isBuffer(usual) || round >= ROUNDS) return usual
    for (const bytes of alternativesTo(usual, round)) peer.sendBeside(bytes)
    return undefined
  }
  const answer = await peer.next(() => true, ROUNDS * cyclesPerRound * periodMs + peer.answerMs)
  peer.tamper = tamper
  return answer
}

/** Listens, until the world ends, on the free ports around the device's own. Tells where the device has sent to. */
export async function listenNearby({ world, link }: GalPeer): Promise<() => Endpoint | undefined> {
  const { host } = localEndpointFor(link.address)
  let heardOn: Endpoint | undefined
  const ports = Array.from({ length: 2 * NEARBY_PORTS + 1 }, (_, index) => link.address.port - NEARBY_PORTS + index)
  await Promise.allSettled(
    ports
      .filter((port) => port > 0 && port <= 0xffff)
      .map((port) =>
        world.environment.network.bind({ host, port }, (_bytes, from) => {
          if (from.host === link.address.host && from.port === link.address.port) heardOn = { host, port }
        }),
      ),
  )
  return () => heardOn
}
