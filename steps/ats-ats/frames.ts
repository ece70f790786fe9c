import {
  HEADER_FIELDS,
  MARKER_BYTES,
  NO_CYCLE,
  PACKET_HEADER_FIELDS,
  TRAILER_FIELDS,
} from '../../support/interfaces/ats-ats/messages/frame-tables'
import { MESSAGES } from '../../support/interfaces/ats-ats/messages/messages'
import { HOSTS } from '../../support/interfaces/ats-ats/settings'
import { fromClient, otherHost, senderOf } from '../../support/interfaces/ats-ats/tester/hosts'
import { type Neighbour, neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { echoLagMs, receiptErrorMs } from '../../support/interfaces/ats-ats/tester/numbering'
import type { Carried } from '../../support/tester/peer'
import { type Datum, defineTerms, type FieldTerm, scaleOf } from '../../support/vocabulary'
import type { MessageTerm } from '../../support/vocabulary/terms'

/** Tables 1 to 3: frames, packets, and the seven messages. */

const FRAME = { name: { en: 'frame', zh: '通用消息包' }, fields: HEADER_FIELDS }
const PACKET = { name: { en: 'packet', zh: '应用层信息包' }, fields: PACKET_HEADER_FIELDS }

type FrameTerm = FieldTerm<Neighbour>

function ofFrame(read: (frame: Received, neighbour: Neighbour) => Datum | undefined, scale?: FrameTerm): FrameTerm {
  return { ...scale, read: ({ frame }, neighbour) => read(frame as Received, neighbour) }
}

const fields = {
  'end marker': ofFrame(({ bytes }) => bytes.readUInt16BE(bytes.length - MARKER_BYTES), scaleOf(TRAILER_FIELDS[0])),
  size: ofFrame(({ bytes }) => bytes.length),
  'number of packet types': ofFrame(({ packets }) => new Set(packets.map(({ type }) => type)).size),
  client: ofFrame(fromClient, { codes: { 'the ATS': true, 'the neighbour': false } }),
  'receiving host': ofFrame((frame) => (fromClient(frame) ? frame.connection.leg.host : 'active'), { codes: HOSTS }),
  'lag of the echo': ofFrame(echoLagMs, { dimension: 'duration' }),
  'error in the cycle of receipt': ofFrame(receiptErrorMs, { dimension: 'duration' }),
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
    ...Object.fromEntries(MESSAGES.map((table) => [table.name.en, { table }])),
    frame: {
      ...frames(() => true),
      answerMs: ({ link, connectMs }) => Math.max(link.timeoutMs, connectMs),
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
    'frame without packets': { ...frames(({ header }) => header.packetCount === 0), unprompted: true },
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
      answerMs: ({ link, changeShowsMs }) => link.timeoutMs + changeShowsMs,
      find: (frame: Received) =>
        frame.packets.map(({ length, type, parts, part, offset }) => ({
          ...{ frame, table: PACKET, offset },
          values: { length, type, parts, part },
        })),
    },
  },
})
