import { remember } from '../../../common/remember'
import { type DatagramSocket, type Endpoint, type Listener, localEndpointFor } from '../../../link/network'
import { machineAt, type Route, routeTo } from './machines'
import { declaredVobc, MAX_PEERS, passes, waysideAddresses } from './transport'
import type { Channel, End, Machine, NetworkName, Place, VobcChannel, VobcEnd } from './transport'

/** What lies between UDP and the packets. It knows its peers by ids of its own. */
export interface DatagramLayer<Frame> {
  idOf(deviceId: number): number
  /** What a datagram holds for this end, with the sender of each. A VOBC names its one peer. */
  framesIn(datagram: Buffer, peerId?: number): { source: number; frame: Frame }[]
  meet(peerId: number, channel: Channel, transmit: (datagram: Buffer) => void): Conversation<Frame>
}

export interface Conversation<Frame> {
  send(packet: Buffer): void
  /** Whether a frame is of the machine in charge. It keeps the channel's `machine` up to date. */
  heeds(frame: Frame, machine: Machine): boolean
  receive(frame: Frame, network: NetworkName): void
}

type OnDatagram = (bytes: Buffer, network: NetworkName, from: Endpoint) => void

/** One UDP socket on each network of a link. */
class Sockets extends Map<NetworkName, DatagramSocket> {
  constructor(private readonly end: End) {
    super()
  }

  async open(own: Route, onDatagram: OnDatagram): Promise<Listener> {
    const { network, ends } = this.end
    const addresses = waysideAddresses(ends.transport)
    const close = (): void => this.forEach((socket) => socket.close())
    try {
      for (const [name, wayside] of addresses) {
        const socket = await network.bind(own[name] ?? localEndpointFor(wayside), (bytes, from) => {
          if (this.size < addresses.length || !passes(ends, name, 'in')) return
          this.show(bytes, 'received', name)
          onDatagram(bytes, name, from)
        })
        this.set(name, socket)
      }
    } catch (error) {
      close()
      throw error
    }
    return { local: this.get('A')!.local, close }
  }

  /** The same bytes go out on every network, and to a standby too. */
  send(bytes: Buffer, to: Route, standby: Route): void {
    for (const [name, socket] of this) {
      if (!to[name] || !passes(this.end.ends, name, 'out')) continue
      socket.send(bytes, to[name])
      this.show(bytes, 'sent', name)
      if (standby[name]) socket.send(bytes, standby[name])
    }
  }

  private show(bytes: Buffer, direction: 'sent' | 'received', network: NetworkName): void {
    if (this.end.ends.transport.safety) this.end.onSafetyFrame?.({ bytes, direction, network })
  }
}

/** A peer is answered where the profile puts it, or else where it last sent from. */
class DatagramChannel<Frame> implements Channel {
  readonly signalsRelease = false
  machine?: Machine
  private readonly route: Route
  private readonly conversation: Conversation<Frame>

  constructor(
    layer: DatagramLayer<Frame>,
    sockets: Sockets,
    peerId: number,
    private readonly declared?: Place,
  ) {
    this.route = routeTo(declared)
    this.conversation = layer.meet(peerId, this, (bytes) => sockets.send(bytes, this.route, routeTo(declared?.standby)))
  }

  send(packet: Buffer): void {
    this.conversation.send(packet)
  }

  receive(frame: Frame, network: NetworkName, from: Endpoint): void {
    if (!this.conversation.heeds(frame, machineAt(this.declared, network, from))) return
    this.route[network] = routeTo(this.declared)[network] ?? from
    this.conversation.receive(frame, network)
  }

  close(): void {}
}

export async function connectDatagrams<Frame>(end: VobcEnd, layer: DatagramLayer<Frame>): Promise<VobcChannel> {
  const { transport, vobcId, waysideId, vobcAddress, vobcAddressB } = end.ends
  const [sockets, peerId] = [new Sockets(end), layer.idOf(waysideId)]
  const channel = new DatagramChannel(layer, sockets, peerId, transport)
  const { A = vobcAddress, B = vobcAddressB } = routeTo(declaredVobc(transport, (id) => id === vobcId))
  const listener = await sockets.open({ A, B }, (datagram, network, from) => {
    for (const { frame } of layer.framesIn(datagram, peerId)) channel.receive(frame, network, from)
  })
  return Object.assign(channel, listener, { localB: sockets.get('B')?.local })
}

export function acceptDatagrams<Frame>(end: End, layer: DatagramLayer<Frame>): Promise<Listener> {
  const { transport } = end.ends
  const sockets = new Sockets(end)
  const peers = new Map<number, DatagramChannel<Frame>>()
  const meet = (peerId: number): DatagramChannel<Frame> => {
    const declared = declaredVobc(transport, (id) => layer.idOf(id) === peerId)
    return new DatagramChannel(layer, sockets, peerId, declared)
  }
  return sockets.open(routeTo(transport), (datagram, network, from) => {
    for (const { source, frame } of layer.framesIn(datagram))
      remember(peers, source, peers.get(source) ?? meet(source), MAX_PEERS).receive(frame, network, from)
  })
}
