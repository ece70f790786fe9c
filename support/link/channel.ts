import { type Endpoint, type Environment, type Listener, localEndpointFor } from './network'

/** Carries whole GAL packets between one VOBC and one wayside device, whatever lies beneath. */
export interface Channel {
  /** Whether the peer learns of `close`. Over bare UDP it can only time out. */
  readonly signalsRelease: boolean
  send(packet: Buffer): void
  /** Releases the connection. */
  close(): void
}

export interface ChannelHandlers {
  onPacket(packet: Buffer, channel: Channel): void
  /** The peer released the connection, or it broke. */
  onRelease(channel: Channel): void
}

/** How a link is carried, as the profile declares it. */
export interface TransportSettings {
  /** Where the wayside end listens. */
  address: Endpoint
}

export interface ChannelEnds {
  transport: TransportSettings
  vobcId: number
  waysideId: number
  /** Where the VOBC sends from. Any free port when absent. */
  vobcAddress?: Endpoint
  /** The cycle of the end that is being opened. */
  periodMs: number
}

/** The VOBC's end. It returns without waiting for the wayside; packets sent before the link is up are lost. */
export async function connectChannel(
  { network }: Environment,
  { transport, vobcAddress }: ChannelEnds,
  handlers: ChannelHandlers,
): Promise<Channel & { local: Endpoint }> {
  const local = vobcAddress ?? localEndpointFor(transport.address)
  const socket = await network.bind(local, (packet) => handlers.onPacket(packet, channel))
  const channel = {
    local: socket.local,
    signalsRelease: false,
    send: (packet: Buffer) => socket.send(packet, transport.address),
    close: () => socket.close(),
  }
  return channel
}

/** The wayside's end. Each packet comes with a channel that answers to wherever it came from. */
export async function acceptChannels(
  { network }: Environment,
  { transport }: Omit<ChannelEnds, 'vobcId' | 'vobcAddress'>,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const socket = await network.bind(transport.address, (packet, from) =>
    handlers.onPacket(packet, { signalsRelease: false, send: (reply) => socket.send(reply, from), close: () => {} }),
  )
  return socket
}
