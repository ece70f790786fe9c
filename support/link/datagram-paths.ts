import { type DatagramSocket, type Endpoint, localEndpointFor, type Network } from './network'
import {
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobcAddresses,
  type NetworkName,
  passes,
  waysideAddresses,
  type WaysideEnds,
} from './transport'

/** Where a peer is on each network. */
export type Route = Partial<Record<NetworkName, Endpoint>>

/** One UDP socket on each network of a link. */
export interface DatagramPaths {
  local: Endpoint
  localB?: Endpoint
  /** The same bytes go out on every network. */
  send(bytes: Buffer, to: Route): void
  close(): void
}

type OnDatagram = (bytes: Buffer, network: NetworkName, from: Endpoint) => void

export function waysideRoute({ transport }: WaysideEnds): Route {
  return { A: transport.address, B: transport.addressB }
}

export function vobcRoute({ transport, vobcId, vobcAddress, vobcAddressB }: ChannelEnds): Route {
  const declared = declaredVobcAddresses(transport, (id) => id === vobcId)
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
    send(bytes, to) {
      for (const [name, socket] of sockets) {
        const remote = to[name]
        if (!remote || !passes(ends, name, 'out')) continue
        socket.send(bytes, remote)
        onSafetyFrame?.({ bytes, direction: 'sent', network: name })
      }
    },
  }
}
