import { type OutgoingHeader, type OutgoingPacket, splitPacket } from '../messages/encode'
import { END_MARKER, PACKET_HEADER_BYTES } from '../messages/frame-tables'
import {
  HANDOVER_FIELDS,
  SKIP_KIND,
  SKIP_RECEIPT,
  STATION_DISPLAY,
  TRAIN_FIELDS,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
} from '../messages/messages'
import { type Field, illegalNeighbours } from '../../../wire/fields'
import { notApplicable, notRun } from '../../../tester/outcome'
import type { Commands, Delivery } from './commands'
import { ONE_WAY_MESSAGES, requireBothNetworks } from './hosts'
import { newOperationId } from './line-data'
import type { Neighbour } from './neighbour'

/** The ways, sound and unsound, in which the neighbour puts a skip-stop command on the wire. */

const BYTE_GAP_MS = 3
const FRAMES_BEHIND = 40
/** The line ID, the time and the station count. */
const HEADING_BYTES = 14
/** Its ID and its train count. */
const EMPTY_STATION_BYTES = 6

function inFrame(packets: (commands: Commands, neighbour: Neighbour) => OutgoingPacket[]): Delivery {
  return (commands, neighbour) => neighbour.send(neighbour.ownPair, packets(commands, neighbour))
}

/** Keeps the cycle's own frames out of the stream meanwhile. */
async function undisturbed({ ownPair }: Neighbour, work: () => Promise<void>): Promise<void> {
  for (const leg of ownPair.legs) leg.muted = true
  await work()
  for (const leg of ownPair.legs) leg.muted = false
}

function numberedBack(frames: bigint): Delivery {
  return (commands, neighbour) => {
    const pair = neighbour.ownPair
    for (let sent = 0n; sent <= frames; sent++) neighbour.send(pair)
    neighbour.send(pair, [commands.next()], { dualNumber: pair.nextNumber - frames })
  }
}

function usedOnOtherNetwork(firstLeg: 0 | 1): Delivery {
  return (commands, neighbour) => {
    requireBothNetworks(neighbour)
    const pair = neighbour.ownPair
    return undisturbed(neighbour, async () => {
      const dualNumber = pair.nextNumber
      neighbour.write(pair.legs.slice(firstLeg, firstLeg + 1), neighbour.nextFrame(pair, []))
      await neighbour.world.sleep(neighbour.settleMs)
      neighbour.write(pair.legs.toSpliced(firstLeg, 1), neighbour.nextFrame(pair, [commands.next()], { dualNumber }))
    })
  }
}

/** A device that closes the connection at the first of them sees no more, so the order matters. */
function everyOtherVersion(step: 1 | -1): Delivery {
  return (commands, neighbour) => {
    for (let offset = 1; offset <= 0xff; offset++) {
      const protocolVersion = (neighbour.link.protocolVersion + step * offset) & 0xff
      neighbour.send(neighbour.ownPair, [commands.next()], { protocolVersion })
    }
  }
}

function copiedLate(firstLeg: 0 | 1): Delivery {
  return (commands, neighbour) => {
    requireBothNetworks(neighbour)
    const pair = neighbour.ownPair
    return undisturbed(neighbour, async () => {
      const frames = Array.from({ length: FRAMES_BEHIND }, (_, index) =>
        neighbour.nextFrame(pair, index === 0 ? [commands.next()] : []),
      )
      neighbour.write(pair.legs.slice(firstLeg, firstLeg + 1), Buffer.concat(frames))
      await neighbour.world.sleep(neighbour.settleMs)
      neighbour.write(pair.legs.toSpliced(firstLeg, 1), Buffer.concat(frames))
    })
  }
}

/** `offset` is that of the count's last byte. */
function countingOneMore(packet: OutgoingPacket, offset: number): OutgoingPacket {
  return { ...packet, content: Buffer.from(packet.content.map((byte, index) => (index === offset ? byte + 1 : byte))) }
}

const parts = (commands: Commands): OutgoingPacket[] => splitPacket(commands.next(), 20)

export const DELIVERIES: Record<string, Delivery> = {
  'one byte at a time': (commands, neighbour) =>
    undisturbed(neighbour, async () => {
      for (const byte of neighbour.nextFrame(neighbour.ownPair, [commands.next()])) {
        neighbour.write(neighbour.ownPair.legs, Buffer.of(byte))
        await neighbour.world.sleep(BYTE_GAP_MS)
      }
    }),
  'joined to the frames around it': (commands, neighbour) => {
    const frames = [[], [commands.next()], []].map((packets) => neighbour.nextFrame(neighbour.ownPair, packets))
    neighbour.write(neighbour.ownPair.legs, Buffer.concat(frames))
  },
  'as the second packet of a frame': inFrame((commands, { data }) => [data.command(newOperationId()), commands.next()]),
  'three to a frame': inFrame((commands) => [commands.next(), commands.next(), commands.next()]),
  'set and lifted twice in a row': (commands, neighbour) => {
    for (const kind of [SKIP_KIND.everyTrain, SKIP_KIND.none, SKIP_KIND.everyTrain, SKIP_KIND.none])
      neighbour.send(neighbour.ownPair, [commands.next(kind)])
  },
  'split into parts within one frame': inFrame(parts),
  'split over consecutive frames': (commands, neighbour) => {
    for (const part of parts(commands)) neighbour.send(neighbour.ownPair, [part])
  },

  'after a gap in the numbers': (commands, neighbour) => {
    neighbour.ownPair.nextNumber += 2n
    neighbour.send(neighbour.ownPair, [commands.next()])
  },
  'with network B many frames behind': copiedLate(0),
  'with network A many frames behind': copiedLate(1),
  'with the number of the frame before': numberedBack(1n),
  'with an older number': numberedBack(3n),
  'with the number 0': (commands, neighbour) =>
    neighbour.send(neighbour.ownPair, [commands.next()], { dualNumber: 0n }),
  'on network B with a number already used on A': usedOnOtherNetwork(0),
  'on network A with a number already used on B': usedOnOtherNetwork(1),
  'after the numbers have jumped across 2^32 and 2^53': (commands, neighbour) => {
    const pair = neighbour.ownPair
    for (const bits of [32n, 53n]) {
      pair.nextNumber = 2n ** bits - 1n
      neighbour.send(pair)
      for (let sent = 0; sent < 2; sent++) neighbour.send(pair, [commands.next()])
    }
  },
  'on new connections, numbered from 0 again': async (commands, neighbour) => {
    for (let sent = 0; sent < 100; sent++) neighbour.send(neighbour.ownPair)
    await commands.reconnect()
    neighbour.send(neighbour.ownPair, [commands.next()])
  },

  'with every other protocol version from the next up': everyOtherVersion(1),
  'with every other protocol version from the next down': everyOtherVersion(-1),
  'with a data length 3 bytes too great': (commands, neighbour) => {
    const packet = commands.next()
    neighbour.send(neighbour.ownPair, [packet], { applicationLength: PACKET_HEADER_BYTES + packet.content.length + 3 })
  },
  'with a wrong packet length': inFrame((commands) => [commands.next(), { ...commands.next(), length: 0x0fff }]),
  'with a train missing': inFrame((commands, { data }) => {
    const packet = commands.next(SKIP_KIND.listedTrains, [data.throughTrip()])
    const head = data.command(newOperationId()).content
    return [countingOneMore(packet, head.length - 1)]
  }),
  'for every train, with a trip listed': inFrame((commands, { data }) => [
    commands.next(SKIP_KIND.everyTrain, [data.throughTrip()]),
  ]),
  'with a packet of another type': inFrame((commands, { data }) => [commands.next(), data.trains([])]),
}

export const cutShort = (packet: OutgoingPacket): OutgoingPacket => ({
  ...packet,
  content: packet.content.subarray(0, -1),
})

/** The ways in which it puts its cyclic messages there. */
export const CYCLIC_DELIVERIES: Record<
  string,
  (packet: OutgoingPacket, neighbour: Neighbour) => [OutgoingPacket, Partial<OutgoingHeader>?]
> = {
  sound: (packet) => [packet],
  'one byte short': (packet) => [cutShort(packet)],
  ...Object.fromEntries(
    [STATION_DISPLAY, TRAIN_INFORMATION, TRAIN_REGULATION].map(({ name, type }) => [
      `one byte short in the ${name.en}`,
      (packet: OutgoingPacket): [OutgoingPacket] => [packet.type === type ? cutShort(packet) : packet],
    ]),
  ),
  'with a station missing': (packet) => [countingOneMore(packet, HEADING_BYTES - 1)],
  'with a train missing'(packet, { link: { neighbour } }) {
    const { stations, boundary } = neighbour
    const isLastEmpty = stations.at(-1)?.id !== boundary.station
    const countEnd = isLastEmpty ? packet.content.length : HEADING_BYTES + stations.length * EMPTY_STATION_BYTES
    return [packet.type === TRAIN_INFORMATION.type ? countingOneMore(packet, countEnd - 1) : packet]
  },
  'with the number of the frame before': (packet, { ownPair: { nextNumber } }) => [
    packet,
    { dualNumber: nextNumber > 0n ? nextNumber - 1n : 0n },
  ],
  'with another protocol version': (packet, { link }) => [packet, { protocolVersion: link.protocolVersion ^ 1 }],
  'with a wrong end marker': (packet) => [packet, { endMarker: END_MARKER - 1 }],
  'with a wrong packet count': (packet) => [packet, { packetCount: 2 }],
}

/** For each field, the invalid values next to its valid ones. */
function invalidChanges(fields: readonly Field[]): Record<string, number>[] {
  return fields.flatMap((field) =>
    field.kind === 'number' ? illegalNeighbours(field).map((value) => ({ [field.key]: value })) : [],
  )
}

/** Packets that are sound but for one invalid value each. */
export const WITH_INVALID_VALUES: Record<string, (neighbour: Neighbour) => OutgoingPacket[]> = {
  'station display'({ data }) {
    const [first = notRun('needs a device under links.ats-ats.neighbour.stations')] = data.devices
    const unassigned = { signal: { lowerColour: 11 }, lamp: { colour: 15 }, powerSection: { power: 3 } }
    const packets = Object.entries(unassigned).flatMap(([key, changes]) => {
      const device = data.devices.find(({ type }) => type.key === key)
      return device ? data.display(data.devices.map((each) => (each === device ? { ...each, changes } : each))) : []
    })
    const ofNoType = { ...first, type: { ...first.type, code: 0x12 } }
    return [...packets, data.display([ofNoType, ...data.devices])]
  },
  'train information': ({ data }) => invalidChanges(TRAIN_FIELDS).map((change) => data.trains([change])),
  'train regulation'({ data, link }) {
    if (!link.receives) notApplicable('the profile says that no through train arrives on this line', ONE_WAY_MESSAGES)
    return invalidChanges(HANDOVER_FIELDS).map((change) => data.regulation([change]))
  },
  'skip-stop command': ({ data }) => [0, 4].map((kind) => data.command(newOperationId(), kind)),
  'skip-stop receipt'({ data, link }) {
    if (!link.receives) notApplicable('the profile says that no through train arrives on this line', ONE_WAY_MESSAGES)
    return invalidChanges(SKIP_RECEIPT.fields).map((change) =>
      data.receipt({ operationId: newOperationId(), ...change }),
    )
  },
}

/** A device may look only at the newest message of each kind in a cycle, so each has a cycle to itself. */
export async function sendEach(neighbour: Neighbour, packets: OutgoingPacket[]): Promise<void> {
  const { world, link, settleMs } = neighbour
  const inARow = Math.max(1, Math.floor(link.timeoutMs / 3 / settleMs))
  for (const [index, packet] of packets.entries()) {
    neighbour.heartbeatsOnly = true
    neighbour.send(neighbour.ownPair, [packet])
    await world.sleep(settleMs)
    if ((index + 1) % inARow > 0 && index + 1 < packets.length) continue
    // A failed check voids the device's cycle, so it needs sound ones in between to keep the link.
    neighbour.heartbeatsOnly = false
    await world.sleep(link.periodMs)
    neighbour.sendLineData()
    await world.sleep(settleMs)
  }
}
