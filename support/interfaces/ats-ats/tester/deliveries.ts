import { required } from '../../../common/errors'
import { type OutgoingHeader, type OutgoingPacket, splitPacket } from '../messages/encode'
import { MAX_CONTENT_BYTES } from '../messages/frame-tables'
import { DEFAULT_WORD, HANDOVER_FIELDS, SKIP_KIND, type SkippingTrain, TRAIN_FIELDS } from '../messages/messages'
import { type Field, illegalNeighbours } from '../../../wire/fields'
import { notApplicable, notRun } from '../../../tester/outcome'
import type { Commands } from './commands'
import { requireBothNetworks } from './hosts'
import { newOperationId } from './line-data'
import type { Neighbour } from './neighbour'

/** The ways, sound and unsound, in which the neighbour sends a skip-stop command, by the words that features use. */
type Delivery = (commands: Commands, neighbour: Neighbour) => unknown

const BYTE_GAP_MS = 3
/** An end marker, then what looks like the start of the next frame. */
const MARKERS = Buffer.from('FDFDDFDF00000000000000000404FDFD', 'hex')

function inFrame(packets: (commands: Commands, neighbour: Neighbour) => OutgoingPacket[]): Delivery {
  return (commands, neighbour) => neighbour.send(neighbour.ownPair, packets(commands, neighbour))
}

function withHeader(changes: (neighbour: Neighbour, packet: OutgoingPacket) => Partial<OutgoingHeader>): Delivery {
  return (commands, neighbour) => {
    const packet = commands.next()
    neighbour.send(neighbour.ownPair, [packet], changes(neighbour, packet))
  }
}

/** A skip-stop that was really set is lifted again afterwards. */
function skipping(kind: number, trains: (neighbour: Neighbour) => SkippingTrain[] = () => []): Delivery {
  return inFrame((commands, neighbour) => {
    const { world, data } = neighbour
    if (!world.freshDevice) world.atEnd(() => commands.askPlainly())
    return [commands.next((id) => data.command(id, kind, trains(neighbour)))]
  })
}

/** Lists as many trips as give the command this size. A third digit in a service number adds one byte. */
function ofSize(contentBytes: number): Delivery {
  return skipping(SKIP_KIND.listedTrains, ({ data }) => {
    const trip = (index: number, service: string): SkippingTrain =>
      data.skippingTrain({ service, trip: String(index + 1).padStart(4, '0') })
    const sizeWith = (trains: SkippingTrain[]): number => data.command(MARKERS, 0, trains).content.length
    const roomBytes = contentBytes - sizeWith([])
    const entryBytes = sizeWith([trip(0, '01')]) - sizeWith([])
    const length = Math.floor(roomBytes / entryBytes)
    return Array.from({ length }, (_, index) => trip(index, index < roomBytes % entryBytes ? '001' : '01'))
  })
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

const otherThan = (id: number): number => (id ^ 0x00550000) >>> 0
const parts = (commands: Commands): OutgoingPacket[] => splitPacket(commands.next(), 20)

export const DELIVERIES: Record<string, Delivery> = {
  'for no train': inFrame((commands) => [commands.next()]),
  'for every train': skipping(SKIP_KIND.everyTrain),
  'for one trip': skipping(SKIP_KIND.listedTrains, ({ data, link }) => [
    data.skippingTrain({ service: link.train?.service ?? '01', trip: link.train?.trip ?? '0101' }),
  ]),
  'for one unit': skipping(SKIP_KIND.listedTrains, ({ data, link }) => [
    data.skippingTrain({ unit: link.train?.unit ?? '001' }),
  ]),
  'with the default skip kind': inFrame((commands, { data }) => [
    commands.next((id) => data.command(id, DEFAULT_WORD)),
  ]),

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
  'with both markers inside its data': inFrame((commands, { data }) => [
    // Some bytes stay random, as every operation needs an id of its own.
    commands.next((id) => (MARKERS.copy(id, 0, 0, 4), MARKERS.copy(id, 12, 12), data.command(id))),
  ]),
  'as the second packet of a frame': inFrame((commands, { data }) => [data.command(newOperationId()), commands.next()]),
  'in a frame of exactly 65 000 bytes': ofSize(MAX_CONTENT_BYTES),
  'split into parts within one frame': inFrame(parts),
  'split over consecutive frames': (commands, neighbour) => {
    for (const part of parts(commands)) neighbour.send(neighbour.ownPair, [part])
  },

  'with the number of the frame before': numberedBack(1n),
  'with an older number': numberedBack(3n),
  'on network B with a number already used on A': (commands, neighbour) => {
    requireBothNetworks(neighbour)
    const pair = neighbour.ownPair
    return undisturbed(neighbour, async () => {
      const dualNumber = pair.nextNumber
      neighbour.write(pair.legs.slice(0, 1), neighbour.nextFrame(pair, []))
      await neighbour.world.sleep(neighbour.settleMs)
      neighbour.write(pair.legs.slice(1), neighbour.nextFrame(pair, [commands.next()], { dualNumber }))
    })
  },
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

  'with a wrong start marker': withHeader(() => ({ startMarker: 0xdfde })),
  'with a wrong end marker': withHeader(() => ({ endMarker: 0xfdfc })),
  'with a wrong packet count': withHeader(() => ({ packetCount: 2 })),
  'with a wrong data length': withHeader((_, { content }) => ({ applicationLength: content.length + 11 })),
  'with a wrong packet length': inFrame((commands) => [commands.next(), { ...commands.next(), length: 0x0fff }]),
  'with a platform missing': inFrame((commands, { data }) => [
    commands.next((id) => data.command(id, SKIP_KIND.none, [], { platformCount: 2 })),
  ]),
  'with a nameless train': skipping(SKIP_KIND.listedTrains, ({ data }) => [data.skippingTrain({})]),
  'with another protocol version': withHeader(({ link }) => ({ protocolVersion: link.protocolVersion ^ 1 })),
  'with another interface type': withHeader(() => ({ interfaceType: 0x0102 })),
  'with another source id': withHeader(({ link }) => ({ sourceId: otherThan(link.neighbour.id) })),
  'with another destination id': withHeader(({ link }) => ({ destinationId: otherThan(link.id) })),
  'with another data version': withHeader(({ link }) => ({ dataVersion: otherThan(link.dataVersion) })),
  'with a packet of another type': inFrame((commands, { data }) => [commands.next(), data.trains([])]),
  'with one byte too many': async (commands, neighbour) => {
    // No profile has so many trips, so a refusal counts only if the device takes as many in a frame that fits.
    await ofSize(MAX_CONTENT_BYTES)(commands, neighbour)
    commands.plainReceipt = await commands.awaitReceipt(required(commands.operationIds.pop(), 'the command'))
    await ofSize(MAX_CONTENT_BYTES + 1)(commands, neighbour)
  },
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
    if (!link.receives) notApplicable('the profile says that no through train arrives on this line')
    return invalidChanges(HANDOVER_FIELDS).map((change) => data.regulation([change]))
  },
  'skip-stop command': ({ data }) => [0, 4].map((kind) => data.command(newOperationId(), kind)),
}
