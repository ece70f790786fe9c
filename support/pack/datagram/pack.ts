import { join } from 'node:path'
import type { InterfaceSpec } from '../../api/pack-types'
import type { DissectedField } from '../../wire/dissection'
import { byType, filterName, messageNode, typedHeader } from '../../wireshark/nodes'
import { defineInterface, type Pack } from '../pack'
import { recogniserFor } from './capture'
import { controlOperation, linkSettings, readingOperation } from './link'
import { Protocol, summarise } from './protocol'
import { referenceFor } from './reference'
import { checkSpec } from './spec'
import { suiteFor } from './suite'

/** Makes a whole pack of the tables that a user gives. */
export function datagramPack(spec: InterfaceSpec): Pack {
  checkSpec(spec)
  const { name, documents } = spec
  const protocol = new Protocol(spec)
  const ends = Object.entries(spec.ends)
  const filter = filterName('cbtc', name)
  const dissect = (bytes: Buffer): ReturnType<NonNullable<Pack['dissectors']>[number]['dissect']> => {
    const fields: DissectedField[] = []
    const datagram = protocol.decode(bytes, {}, fields)
    return { summary: summarise(datagram), fields, findings: datagram.findings }
  }
  const tables = {
    name: filter,
    title: name.toUpperCase(),
    family: 'datagram',
    udp: true,
    header: typedHeader(filter, protocol.header, protocol.tables),
    messages: byType(protocol.tables, (table) => messageNode(filter, table)),
  }
  return defineInterface({
    name,
    documents,
    roles: ends.map(([role]) => role),
    cites: [spec.header, ...spec.messages, ...spec.messages.flatMap(({ rules = [] }) => rules)].map(
      (each) => each.requirement,
    ),
    dissectors: [{ name, dissect }],
    link: linkSettings(spec),
    ownerOf: (_profile, key) => (key === `links.${name}.testerAddress` ? 'tester' : undefined),
    operations: ends.flatMap(([, { controls = {}, readings = {} }]) => [
      Object.values(controls).map(controlOperation),
      Object.values(readings).map(readingOperation),
    ]),
    suites: ends.map(([role, end]) => suiteFor(protocol, role, end)),
    references: ends.flatMap(([role, end]) => referenceFor(protocol, role, end)),
    recogniser: (trial) => recogniserFor(protocol, trial),
    wireshark: () => ({ tables: [tables], runtime: [join(__dirname, 'wireshark.lua')] }),
  })
}
