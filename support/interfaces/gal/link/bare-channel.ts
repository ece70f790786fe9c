import { type DatagramPaths, openDatagramPaths, vobcRoute } from './datagram-paths'
import { machineAt, machineInCharge, type Route, routeTo } from './machines'
import type { Environment, Listener } from '../../../link/network'
import {
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobc,
  MAX_PEERS,
  type NetworkName,
  type VobcChannel,
  type WaysideEnds,
} from './transport'
import { remember } from '../../../common/remember'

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
  { clock, network }: Environment,
  ends: ChannelEnds,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const isCopy = copyFilter(ends)
  const { transport } = ends
  const isInCharge = machineInCharge(clock, transport.periodMs)
  let channel: VobcChannel | undefined = undefined
  const paths = await openDatagramPaths(network, ends, vobcRoute(ends), (packet, name, from) => {
    const machine = machineAt(transport, name, from)
    if (!channel || !isInCharge(machine) || isCopy(packet, name)) return
    channel.machine = machine
    handlers.onPacket(packet, channel)
  })
  channel = {
    ...paths,
    signalsRelease: false,
    send: (packet) => paths.send(packet, routeTo(transport), transport.standby),
  }
  return channel
}

export async function acceptBare(
  { clock, network }: Environment,
  ends: WaysideEnds,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const isCopy = copyFilter(ends)
  const { transport } = ends
  const peers = new Map<number, { route: Route; isInCharge: ReturnType<typeof machineInCharge> }>()
  let paths: DatagramPaths | undefined = undefined
  paths = await openDatagramPaths(network, ends, routeTo(transport), (packet, name, from) => {
    // Only the source id says that an address on A and one on B are the same VOBC's.
    const vobcId = packet.length >= SOURCE_ID.end ? packet.readUInt32BE(SOURCE_ID.start) : 0
    const peer = peers.get(vobcId) ?? { route: {}, isInCharge: machineInCharge(clock, transport.periodMs) }
    const { route, isInCharge } = remember(peers, vobcId, peer, MAX_PEERS)
    const declared = declaredVobc(transport, (id) => id === vobcId)
    const machine = machineAt(declared, name, from)
    if (!isInCharge(machine)) return
    route[name] = routeTo(declared)[name] ?? from
    if (isCopy(packet, name)) return
    const send = (reply: Buffer): void => paths?.send(reply, route, declared?.standby)
    handlers.onPacket(packet, { signalsRelease: false, machine, send, close: () => {} })
  })
  return paths
}
