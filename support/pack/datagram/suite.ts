import { basename } from 'node:path'
import type { EndSpec } from '../../api/pack-types'
import { formatEndpoint } from '../../link/network'
import type { Sighting } from '../../tester/checkup'
import type { Suite } from '../../tester/suite'
import type { World } from '../../tester/world'
import { type ControlTerm, defineTerms, type MessageTerm, type ReadingTerm } from '../../vocabulary/terms'
import { controlOperation, ownSetting, readingOperation } from './link'
import { DatagramPeer } from './peer'
import type { Protocol } from './protocol'

export const sampleName = (file: string): string => basename(file).replace(/\.ya?ml$/, '')

const mapValues = <From, To>(all: Record<string, From> = {}, convert: (each: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(all).map(([name, each]) => [name, convert(each)]))

async function establish(peer: DatagramPeer): Promise<string | undefined> {
  peer.isSilent = false
  if (await peer.next(({ table }) => table)) return undefined
  const [finding] = peer.received.at(-1)?.findings ?? []
  if (finding) return `expected ${finding.expected}; observed ${finding.observed}`
  return `nothing came from ${formatEndpoint(peer.link.address)} in ${peer.answerMs} ms`
}

/** Gives the shared steps the words of one end under test. */
function defineWords(
  protocol: Protocol,
  role: string,
  end: EndSpec,
  peerOf: (world: World) => Promise<DatagramPeer>,
): void {
  const { ends, settings = {} } = protocol.spec
  const named = (wanted: string): Record<string, (peer: DatagramPeer) => number> =>
    Object.fromEntries(
      Object.entries(settings).flatMap(([name, kind]) =>
        kind === wanted ? [[`the ${name}`, ({ link }: DatagramPeer) => ownSetting(link, name)]] : [],
      ),
    )
  const messages = protocol.tables.map((table): [string, MessageTerm<DatagramPeer>] => {
    const send = (peer: DatagramPeer): unknown => {
      if (table.sender === role) throw new Error(`only the ${end.name} sends the ${table.name.en}`)
      return table.once ? peer.send(table) : (peer.isSilent = false)
    }
    return [table.name.en, { table, once: table.once, send }]
  })
  defineTerms([end.idPrefix], peerOf, {
    device: [end.name],
    played: { [ends[protocol.otherEnd(role)]?.name ?? '']: peerOf },
    acts: {
      establish,
      staysUp: (peer) => peer.next(({ table }) => table),
      fallSilent(peer) {
        peer.isSilent = true
        // The silence began with our last datagram.
        peer.world.cause.atMs = peer.sent.at(-1)?.atMs ?? peer.world.cause.atMs
      },
    },
    messages: Object.fromEntries(messages),
    controls: mapValues(end.controls, (spec): ControlTerm<DatagramPeer> => ({
      codes: spec.states,
      set: ({ world }, state: string) => world.change(controlOperation(spec), { state }, { state: spec.states[0] }),
    })),
    readings: mapValues(end.readings, (spec): ReadingTerm<DatagramPeer> => ({
      codes: spec.states,
      read: async ({ world }) => (await world.call(readingOperation(spec), {})).state,
    })),
    durations: named('duration'),
    distances: named('distance'),
    values: named('number'),
    options: Object.fromEntries(
      Object.entries(settings).map(([name, kind]) => [
        name,
        { dimension: kind === 'number' ? undefined : kind, read: ({ link }: DatagramPeer) => ownSetting(link, name) },
      ]),
    ),
  })
}

export function suiteFor(protocol: Protocol, role: string, end: EndSpec): Suite {
  const open = (world: World): Promise<DatagramPeer> => new DatagramPeer(world, protocol).open()
  const keys = (...names: string[]): string[] => names.map((name) => `links.${protocol.name}.${name}`)
  defineWords(protocol, role, end, (world) => world.once(open))
  return {
    idPrefix: end.idPrefix,
    interface: protocol.name,
    role,
    sample: end.reference ? sampleName(end.reference.sample) : `${protocol.name}-${role}`,
    async probe(world) {
      const peer = await world.once(open)
      const saw = await establish(peer)
      // A device that answers wrongly is there to be failed.
      if (!saw || peer.received.length > 0) return undefined
      return { layer: 'network', saw, keys: keys('address', 'testerAddress') }
    },
    async *examine(world): AsyncIterable<Sighting> {
      const peer = await world.once(open)
      await establish(peer)
      yield { layer: 'network', state: 'ok', saw: `${formatEndpoint(peer.link.address)} answers` }
      const { requirement } = protocol.spec.header
      const wrong = peer.received.flatMap(({ findings }) => findings).find((each) => each.requirement === requirement)
      const saw = wrong && `expected ${wrong.expected}; observed ${wrong.observed}`
      yield saw
        ? { layer: 'header', state: 'problem', saw, keys: keys('deviceId', 'testerId') }
        : { layer: 'header', state: 'ok', saw: 'as the pack and the profile have it' }
    },
  }
}
