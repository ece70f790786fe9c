import type { Bilingual } from '../common/text'
import { DEVICE_TYPES } from '../wire/ats-ats/colour-codes'
import { locateInHeader } from '../wire/ats-ats/decode'
import { UNREAD_CONTENT } from '../wire/ats-ats/dissector'
import * as atsFrame from '../wire/ats-ats/frame-tables'
import { MESSAGES, type MessageTable } from '../wire/ats-ats/messages'
import { READING_CHOICES, type Readings, startMarkerOf } from '../wire/ats-ats/readings'
import { CRCS } from '../wire/cab-radio/crc'
import { ENVELOPE_NAMES } from '../wire/cab-radio/decode'
import { describeChange, type Framing, LENGTH_BYTES, otherFramings } from '../wire/cab-radio/framing'
import { ADDRESS_LENGTH_OFFSETS, GROUND_TABLES, TYPE_OFFSET, UNKNOWN_GROUND } from '../wire/cab-radio/ground'
import { REPLY, SIGNALLING } from '../wire/cab-radio/tables'
import { bytes, type Field, uint } from '../wire/fields'
import * as gal from '../wire/gal/tables'
import { bytesNode, filterName, labelOf, namesOf, type Node, nodesOf, numberNode, withNames } from './nodes'

/** The tables of each interface, for the runtime file of its `family`. */

/** Room for a dispatch order, and a bound on how long a false header holds back a stream. */
const MAX_RADIO_LENGTH = 2048

function messageNode(parent: string, { name, fields }: { name: Bilingual; fields: readonly Field[] }): Node {
  const within = filterName(parent, name.en.replace(/\(.*\)/, ''))
  return { name: name.en, label: labelOf(name), fields: nodesOf(within, fields) }
}

function byType<Table extends { type: number }, Value>(
  tables: readonly Table[],
  convert: (table: Table) => Value,
): Map<number, Value> {
  return new Map(tables.map((table) => [table.type, convert(table)]))
}

function typedHeader(
  parent: string,
  fields: readonly Field[],
  tables: readonly (gal.MessageTable | MessageTable)[],
): Node[] {
  const names = byType(tables, ({ name }) => name.en)
  return withNames(nodesOf(parent, fields), 'type', names)
}

export function galTables({ name: interfaceName, interfaceType, messages }: gal.GalInterface): Node {
  const name = filterName('cbtc', interfaceName)
  return {
    name,
    title: interfaceName.toUpperCase(),
    family: 'gal',
    udp: true,
    interfaceType,
    protocolVersion: gal.PROTOCOL_VERSION,
    maxBytes: gal.MAX_PACKET_BYTES,
    header: nodesOf(name, gal.HEADER_FIELDS),
    messageHeader: typedHeader(`${name}.message`, gal.MESSAGE_HEADER_FIELDS, messages),
    messages: byType(messages, (table) => messageNode(name, table)),
  }
}

/** The layout under the declared readings, then those under the others. */
function atsMessageNode(parent: string, table: MessageTable, declared: Readings): Node {
  const under = (readings: Readings): Node => messageNode(parent, { ...table, fields: table.fields(readings) })
  const { fields, ...names } = under(declared)
  const setting = table.lengthSetting
  const others = (setting ? [...READING_CHOICES[setting]].filter((choice) => choice !== declared[setting]) : []).map(
    (choice) => ({
      setting: `${setting}: ${choice}`,
      fields: under({ ...declared, [String(setting)]: choice }).fields,
    }),
  )
  return { ...names, layouts: [{ fields }, ...others] }
}

function deviceTypeNodes(parent: string): Map<number, Node> {
  return new Map(
    DEVICE_TYPES.map((type) => {
      const states = type.states.map(({ key, name, firstBit, bits, codes }) => ({
        filter: filterName(filterName(parent, type.key), key),
        label: labelOf(name),
        size: Math.ceil(bits / 8),
        names: codes && namesOf(codes),
        enumerated: codes && true,
        firstBit,
        bits,
      }))
      return [type.code, { size: type.sizeBytes, states }]
    }),
  )
}

export function atsAtsTables(readings: Readings): Node {
  const name = 'cbtc.ats_ats'
  return {
    name,
    title: 'ATS-ATS',
    family: 'ats',
    tcp: true,
    interfaceType: atsFrame.INTERFACE_TYPE,
    typeOffset: locateInHeader('interfaceType').offset,
    maxBytes: atsFrame.MAX_FRAME_BYTES,
    startMarker: startMarkerOf(readings),
    startMarkers: new Map(READING_CHOICES.startMarker.map((startMarker) => [startMarkerOf({ startMarker }), true])),
    colourCodeBigEndian: readings.colourCode === 'big-endian',
    header: nodesOf(name, atsFrame.HEADER_FIELDS),
    trailer: nodesOf(name, atsFrame.TRAILER_FIELDS),
    packetHeader: typedHeader(`${name}.packet`, atsFrame.PACKET_HEADER_FIELDS, MESSAGES),
    content: bytesNode(`${name}.packet`, bytes('content', 'rest', UNREAD_CONTENT.en, UNREAD_CONTENT.zh)),
    messages: byType(MESSAGES, (table) => atsMessageNode(name, table, readings)),
    deviceTypes: deviceTypeNodes(`${name}.state`),
  }
}

export function cabRadioTables(link: Framing, ground: Framing): Node {
  const name = 'cbtc.cab_radio'
  const framingNode = ({ crc, crcOrder, crcFrom, doubling }: Framing): Node => ({
    crc: Object.keys(CRCS).indexOf(crc) + 1,
    ...{ crcOrder, crcFrom, doubling },
  })
  const others = otherFramings(link).map((other) => ({ ...framingNode(other), setting: describeChange(link, other) }))
  const envelope = Object.entries(ENVELOPE_NAMES).map(([key, { en, zh }]) => [
    key,
    numberNode(name, uint(key, LENGTH_BYTES, en, zh, { unit: key === 'length' ? 'bytes' : undefined })),
  ])
  return {
    name,
    title: 'CAB-RADIO',
    family: 'radio',
    udp: true,
    tcp: true,
    maxLength: MAX_RADIO_LENGTH,
    crcs: Object.values(CRCS),
    framings: [framingNode(link), framingNode(ground), ...others],
    envelope: Object.fromEntries(envelope) as Node,
    signalling: messageNode(name, SIGNALLING),
    reply: messageNode(name, REPLY),
    ground: byType(GROUND_TABLES, (table) => messageNode(name, table)),
    unknownGround: messageNode(name, UNKNOWN_GROUND),
    typeOffset: TYPE_OFFSET,
    addressLengthOffsets: ADDRESS_LENGTH_OFFSETS,
  }
}
