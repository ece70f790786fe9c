import { byType, filterName, messageNode, type Node, nodesOf, typedHeader } from '../../../wireshark/nodes'
import * as gal from '../messages/tables'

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
