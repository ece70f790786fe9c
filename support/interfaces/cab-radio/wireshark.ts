import { CRCS } from '../../wire/crc'
import { byType, messageNode, type Node, numberNode } from '../../wireshark/nodes'
import { ENVELOPE_FIELDS } from './messages/decode'
import { describeChange, type Framing, otherFramings } from './messages/framing'
import { ADDRESS_LENGTH_OFFSETS, GROUND_TABLES, TYPE_OFFSET, UNKNOWN_GROUND } from './messages/ground'
import { REPLY, SIGNALLING } from './messages/tables'

/** Room for a dispatch order, and a bound on how long a false header holds back a stream. */
const MAX_RADIO_LENGTH = 2048

export function cabRadioTables(link: Framing, ground: Framing): Node {
  const name = 'cbtc.cab_radio'
  const framingNode = ({ crc, crcOrder, crcFrom, doubling }: Framing): Node => ({
    crc: Object.keys(CRCS).indexOf(crc) + 1,
    ...{ crcOrder, crcFrom, doubling },
  })
  const others = otherFramings(link).map((other) => ({ ...framingNode(other), setting: describeChange(link, other) }))
  const envelope = ENVELOPE_FIELDS.map((field) => [field.key, numberNode(name, field)])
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
