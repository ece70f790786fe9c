import { type Route, routeTo } from './machines'
import { type DatagramSocket, type Endpoint, localEndpointFor, type Network } from '../../../link/network'
import {
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobc,
  type MachineAddresses,
  type NetworkName,
  passes,
  waysideAddresses,
  type WaysideEnds,
} from './transport'

/** One UDP socket on each network of a link. */
export interface DatagramPaths {
  local: Endpoint
  localB?: Endpoint
  /** The same bytes go out on every network, and to a standby too. */
  send(bytes: Buffer, to: Route, standby?: MachineAddresses): void
  close(): void
}

type OnDatagram = (bytes: Buffer, network: NetworkName, from: Endpoint) => void

export function vobcRoute({ transport, vobcId, vobcAddress, vobcAddressB }: ChannelEnds): Route {
  const declared = routeTo(declaredVobc(transport, (id) => id === vobcId))
  return { A: declared.A ?? vobcAddress, B: declared.B ?? vobcAddressB }
}

export async function openDatagramPaths(
  network: Network,
  ends: WaysideEnds,
  own: Route,
  onDatagram: OnDatagram,
  onSafetyFrame?: ChannelHandlers['onSafetyFrame'],
): Promise<DatagramPaths> {
  const sockets = new Map<NetworkName, DatagramSocket>()
  const close = (): void => sockets.forEach((socket) => socket.close())
  try {
    for (const [name, wayside] of waysideAddresses(ends.transport)) {
      const socket = await network.bind(own[name] ?? localEndpointFor(wayside), (bytes, from) => {
        if (!passes(ends, name, 'in')) return
        onSafetyFrame?.({ bytes, direction: 'received', network: name })
        onDatagram(bytes, name, from)
      })
      sockets.set(name, socket)
    }
  } catch (error) {
    close()
    throw error
  }
  return {
    local: sockets.get('A')!.local,
    localB: sockets.get('B')?.local,
    close,
    send(bytes, to, standby) {
      for (const [name, socket] of sockets) {
        const remote = to[name]
        if (!remote || !passes(ends, name, 'out')) continue
        socket.send(bytes, remote)
        onSafetyFrame?.({ bytes, direction: 'sent', network: name })
        const other = routeTo(standby)[name]
        if (other) socket.send(bytes, other)
      }
    },
  }
}
