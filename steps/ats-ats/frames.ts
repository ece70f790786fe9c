import {
  HEADER_FIELDS,
  MARKER_BYTES,
  NO_CYCLE,
  PACKET_HEADER_FIELDS,
  TRAILER_FIELDS,
} from '../../support/interfaces/ats-ats/messages/frame-tables'
import { HOSTS } from '../../support/interfaces/ats-ats/settings'
import { fromClient, otherHost, senderOf } from '../../support/interfaces/ats-ats/tester/hosts'
import { type Neighbour, neighbourOf, type Received, TABLES } from '../../support/interfaces/ats-ats/tester/neighbour'
import { echoLagMs, receiptErrorMs } from '../../support/interfaces/ats-ats/tester/numbering'
import type { Carried } from '../../support/tester/peer'
import { type Datum, defineTerms, type FieldTerm, scaleOf } from '../../support/vocabulary'
import type { MessageTerm } from '../../support/vocabulary/terms'

/** Tables 1 to 3: frames, packets, and the seven messages. */

const FRAME = { name: { en: 'frame', zh: '通用消息包' }, fields: HEADER_FIELDS }
const PACKET = { name: { en: 'packet', zh: '应用层信息包' }, fields: PACKET_HEADER_FIELDS }

const ofFrame =
  (read: (frame: Received, neighbour: Neighbour) => Datum | undefined) =>
  ({ frame }: Carried, neighbour: Neighbour): Datum | undefined =>
    read(frame as Received, neighbour)

const fields: Record<string, FieldTerm<Neighbour>> = {
  'end marker': {
    ...scaleOf(TRAILER_FIELDS[0]),
    read: ofFrame(({ bytes }) => bytes.readUInt16BE(bytes.length - MARKER_BYTES)),
  },
  size: { read: ofFrame(({ bytes }) => bytes.length) },
  'number of packet types': { read: ofFrame(({ packets }) => new Set(packets.map(({ type }) => type)).size) },
  client: { codes: { 'the ATS': true, 'the neighbour': false }, read: ofFrame(fromClient) },
  'receiving host': {
    codes: HOSTS,
    read: ofFrame((frame) => (fromClient(frame) ? frame.connection.leg.host : 'active')),
  },
  'lag of the echo': { dimension: 'duration', read: ofFrame((frame, neighbour) => echoLagMs(neighbour, frame)) },
  'error in the cycle of receipt': {
    dimension: 'duration',
    read: ofFrame((frame, neighbour) => receiptErrorMs(neighbour, frame)),
  },
}

function frames(isOne: (frame: Received, neighbour: Neighbour) => unknown): MessageTerm<Neighbour> {
  return {
    table: FRAME,
    fields,
    find: (frame: Received, _, neighbour) =>
      isOne(frame, neighbour)
        ? [{ frame, table: FRAME, values: { ...frame.header, dualNumber: undefined }, offset: 0 }]
        : [],
  }
}

defineTerms(['ATSATS'], neighbourOf, {
  messages: {
    ...Object.fromEntries([...TABLES.values()].map((table) => [table.name.en, { table }])),
    frame: {
      ...frames(() => true),
      answerMs: ({ link }) => link.timeoutMs,
      parts: (neighbour) =>
        neighbour
          .legs({ direction: 'in' })
          .filter(({ open }) => open.length > 0)
          .map((leg) => ({
            name: `on ${leg.name}`,
            isIn: ({ frame }: Carried) => (frame as Received).connection.leg === leg,
          })),
    },
    heartbeat: { ...frames(({ header }) => header.packetCount === 0), once: true, interpretation: 'ats-ats-timing' },
    'data frame': {
      ...frames(({ packets }) => packets[0]),
      once: true,
      answerMs: ({ changeShowsMs }) => changeShowsMs,
    },
    'frame with an echo': frames(({ header }) => header.peerSequence !== NO_CYCLE),
    'frame from the standby host': {
      ...frames((frame, neighbour) => senderOf(neighbour, frame) === otherHost(neighbour.inCharge)),
      once: true,
    },
    packet: {
      table: PACKET,
      find: (frame: Received) =>
        frame.packets.map(({ length, type, parts, part, offset }) => ({
          ...{ frame, table: PACKET, offset },
          values: { length, type, parts, part },
        })),
    },
  },
})
