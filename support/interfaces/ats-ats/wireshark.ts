import { bytes } from '../../wire/fields'
import {
  byType,
  bytesNode,
  filterName,
  labelOf,
  messageNode,
  namesOf,
  type Node,
  nodesOf,
  typedHeader,
} from '../../wireshark/nodes'
import { DEVICE_TYPES } from './messages/colour-codes'
import { UNREAD_CONTENT } from './messages/dissector'
import * as atsFrame from './messages/frame-tables'
import { TYPE_OFFSET } from './messages/framer'
import { MESSAGES, type MessageTable } from './messages/messages'
import { READING_CHOICES, type Readings, START_MARKERS, startMarkerOf } from './messages/readings'

/** The layout under the declared readings, then those under the others. */
function atsMessageNode(parent: string, table: MessageTable, declared: Readings): Node {
  const under = (readings: Readings): Node => messageNode(parent, { ...table, fields: table.layout(readings) })
  const { fields, ...names } = under(declared)
  const setting = table.lengthSetting
  if (!setting) return { ...names, layouts: [{ fields }] }
  const others = READING_CHOICES[setting]
    .filter((choice) => choice !== declared[setting])
    .map((choice) => ({ setting: `${setting}: ${choice}`, fields: under({ ...declared, [setting]: choice }).fields }))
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
    typeOffset: TYPE_OFFSET,
    maxBytes: atsFrame.MAX_FRAME_BYTES,
    startMarker: startMarkerOf(readings),
    startMarkers: new Map(START_MARKERS.map((marker) => [marker, true])),
    colourCodeBigEndian: readings.colourCode === 'big-endian',
    header: nodesOf(name, atsFrame.HEADER_FIELDS),
    trailer: nodesOf(name, atsFrame.TRAILER_FIELDS),
    packetHeader: typedHeader(`${name}.packet`, atsFrame.PACKET_HEADER_FIELDS, MESSAGES),
    content: bytesNode(`${name}.packet`, bytes('content', 'rest', UNREAD_CONTENT.en, UNREAD_CONTENT.zh)),
    messages: byType(MESSAGES, (table) => atsMessageNode(name, table, readings)),
    deviceTypes: deviceTypeNodes(`${name}.state`),
  }
}
