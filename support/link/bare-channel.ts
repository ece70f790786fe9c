import { type DatagramPaths, openDatagramPaths, type Route, vobcRoute, waysideRoute } from './datagram-paths'
import type { Environment, Listener } from './network'
import {
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobcAddresses,
  MAX_PEERS,
  type NetworkName,
  remember,
  type VobcChannel,
  type WaysideEnds,
} from './transport'

const PACKETS_COMPARED = 256
const SOURCE_ID = { start: 2, end: 6 }

/**
 * Bare GAL has no counter of its own, so a copy is told by its bytes. Only the other network's copy is taken out:
 * a packet that the sender really repeats comes through each time.
 */
function copyFilter({ transport }: WaysideEnds): (packet: Buffer, network: NetworkName) => boolean {
  if (!transport.addressB) return () => false
  const counts = new Map<string, Record<NetworkName, number>>()
  return (packet, network) => {
    const key = packet.toString('latin1')
    const seen = remember(counts, key, counts.get(key) ?? { A: 0, B: 0 }, PACKETS_COMPARED)
    return ++seen[network] <= seen[network === 'A' ? 'B' : 'A']
  }
}

export async function connectBare(
  { network }: Environment,
  ends: ChannelEnds,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const isCopy = copyFilter(ends)
  let channel: VobcChannel | undefined = undefined
  const paths = await openDatagramPaths(network, ends, vobcRoute(ends), (packet, name) => {
    if (channel && !isCopy(packet, name)) handlers.onPacket(packet, channel)
  })
  channel = { ...paths, signalsRelease: false, send: (packet) => paths.send(packet, waysideRoute(ends)) }
  return channel
}

export async function acceptBare(
  { network }: Environment,
  ends: WaysideEnds,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const isCopy = copyFilter(ends)
  const routes = new Map<number, Route>()
  let paths: DatagramPaths | undefined = undefined
  paths = await openDatagramPaths(network, ends, waysideRoute(ends), (packet, name, from) => {
    // Only the source id says that an address on A and one on B are the same VOBC's.
    const vobcId = packet.length >= SOURCE_ID.end ? packet.readUInt32BE(SOURCE_ID.start) : 0
    const route = remember(routes, vobcId, routes.get(vobcId) ?? {}, MAX_PEERS)
    route[name] = declaredVobcAddresses(ends.transport, (id) => id === vobcId)[name] ?? from
    if (isCopy(packet, name)) return
    handlers.onPacket(packet, { signalsRelease: false, send: (reply) => paths?.send(reply, route), close: () => {} })
  })
  return paths
}
