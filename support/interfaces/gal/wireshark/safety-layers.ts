import { CRCS } from '../../../wire/crc'
import { bytes, uint } from '../../../wire/fields'
import { type Layout, PAYLOAD } from '../messages/layout'
import { crc16 } from '../messages/rssp-1/codes'
import * as rssp1 from '../messages/rssp-1/frames'
import * as ale from '../messages/rssp-2/ale'
import { CARRIED, MAC, RANDOM, SENDERS } from '../messages/rssp-2/dissector'
import * as masl from '../messages/rssp-2/masl'
import { EC_COUNTER, SAI_HEADER, SAI_TYPES, usesEc } from '../messages/rssp-2/sai'
import { bytesNode, filterName, type Node, numberNode, withNames } from '../../../wireshark/nodes'

/** The tables for safety.lua. */

/** `legal` has the only values that a key may have. */
function layoutNodes(
  parent: string,
  layout: Layout<string>,
  legal: Record<string, Readonly<Record<string, number>>> = {},
): Node[] {
  return layout.rows.map(([key, sizeBytes, en, zh]) => ({
    ...numberNode(parent, uint(key, sizeBytes, en, zh, { codes: legal[key] })),
    little: layout.order === 'LE' || undefined,
  }))
}

function runNode(parent: string, [key, en, zh]: readonly [string, string, string], sizeBytes?: number): Node {
  return bytesNode(parent, bytes(key, sizeBytes ?? 'rest', en, zh))
}

function mapNumbered<From, To>(table: Record<number, From>, convert: (from: From, key: number) => To): Map<number, To> {
  return new Map(Object.entries(table).map(([key, from]) => [Number(key), convert(from, Number(key))]))
}

export function rssp1Tables(): Node {
  const name = 'cbtc.rssp_1'
  return {
    name,
    title: 'RSSP-I',
    family: 'rssp1',
    udp: true,
    // A reflected CRC that starts from 0 makes its polynomial of the byte 0x80.
    crc: { polynomial: crc16(Buffer.of(0x80)), start: 0, reflected: true, finalXor: 0 },
    codeBytes: rssp1.CODE_BYTES,
    header: layoutNodes(name, rssp1.HEADER, { senderClass: rssp1.SENDER_CLASS, type: rssp1.FRAME_TYPE }),
    kinds: mapNumbered(rssp1.KINDS, (kind) => ({
      name: kind,
      body: layoutNodes(filterName(name, kind), rssp1.BODIES[kind], { version: { current: rssp1.ANSWER_VERSION } }),
    })),
    payload: runNode(name, PAYLOAD),
    crcField: layoutNodes(name, rssp1.TRAILER)[0],
  }
}

function pduNode(parent: string, kind: masl.PduKind): Node {
  const fields = layoutNodes(parent, masl.MASL_HEADER)
  if (kind === 'AU1' || kind === 'AU2') {
    fields.push(...layoutNodes(parent, masl.INTRODUCTION, { feature: { known: masl.SAFETY_FEATURE } }))
    fields.push(runNode(parent, RANDOM, masl.RANDOM_BYTES))
  } else if (kind === 'DI') {
    fields.push(...withNames(layoutNodes(parent, masl.RELEASE), 'reason', mapNumbered(masl.RELEASE_REASONS, String)))
  }
  const sender = SENDERS[kind]
  const leastBytes = masl.MASL_HEADER.sizeBytes + masl.CONTENT_BYTES[kind] + masl.macBytesOf(kind)
  return { name: kind, fields, leastBytes, direction: sender && masl.DIRECTION[sender] }
}

function saiNodes(parent: string): Map<number, Node> {
  const names = mapNumbered(SAI_TYPES, ({ name }) => name)
  return mapNumbered(SAI_TYPES, ({ name, content }, type) => ({
    name,
    carriesData: content === 'data',
    fields: [
      ...withNames(layoutNodes(parent, SAI_HEADER), 'type', names),
      ...(usesEc(type) ? layoutNodes(parent, EC_COUNTER) : []),
      ...(content === 'data' ? [] : layoutNodes(parent, content)),
    ],
  }))
}

export function rssp2Tables(): Node {
  const name = 'cbtc.rssp_2'
  const beforePdu: Record<string, Node[]> = {
    CR: layoutNodes(`${name}.ale`, ale.CALL),
    CC: layoutNodes(`${name}.ale`, ale.CONFIRMATION),
  }
  const packets = Object.entries(ale.ALE_TYPE).map(([kind, type]): [number, Node] => {
    const carries = Object.fromEntries((CARRIED[type] ?? []).map((pdu) => [pdu, true]))
    return [type, { name: kind, fields: beforePdu[kind] ?? [], carries }]
  })
  return {
    name,
    title: 'RSSP-II',
    family: 'rssp2',
    tcp: true,
    crc: CRCS['ccitt-false'],
    firstKeepAliveType: ale.FIRST_KEEP_ALIVE_TYPE,
    maxBodyBytes: ale.MAX_BODY_BYTES,
    header: layoutNodes(`${name}.ale`, ale.ALE_HEADER, { type: ale.ALE_TYPE }),
    packets: new Map(packets),
    pdus: new Map([...masl.KINDS].map(([type, kind]) => [type, pduNode(`${name}.masl`, kind)])),
    mac: runNode(`${name}.masl`, MAC, masl.MAC_BYTES),
    sai: saiNodes(`${name}.sai`),
    payload: runNode(`${name}.sai`, PAYLOAD),
  }
}
