import { hex } from '../../../../common/text'
import { parseDatagram, type Rssp1Frame, SENDER_CLASS } from '../../messages/rssp-1/frames'
import { type DatagramPaths, openDatagramPaths, vobcRoute } from '../datagram-paths'
import { keysOf } from '../keys'
import { machineAt, type Route, routeTo } from '../machines'
import type { Endpoint, Environment, Listener } from '../../../../link/network'
import {
  type Channel,
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobc,
  type Machine,
  MAX_PEERS,
  type NetworkName,
  type Place,
  safetyIdOf,
  type SafetySettings,
  type VobcChannel,
  type WaysideEnds,
} from '../transport'
import { remember } from '../../../../common/remember'
import { Rssp1Node } from './node'

/** The sound frames of a datagram that are meant for this end. */
export function framesFor(
  datagram: Buffer,
  ownAddress: number,
  knows: (source: number) => boolean,
  { transport, has, onProblem }: Partial<WaysideEnds> & Pick<ChannelHandlers, 'onProblem'> = {},
): Rssp1Frame[] {
  return parseDatagram(datagram, transport?.safety?.['rssp-1'].ssrVersion).flatMap(({ frame, defect }) => {
    if (defect && !(defect.code === 'wrong-crc' && has?.('ignores-safety-code'))) {
      const hint = defect.code === 'wrong-version' ? ': check ssrVersion' : ''
      onProblem?.(
        `a datagram is no RSSP-I frame (expected ${defect.expected}; observed ${defect.observed})${hint}`,
        'frame',
      )
      return []
    }
    if (!frame) return []
    const { source, destination } = frame.header
    if ((destination === ownAddress || has?.('ignores-safety-address')) && knows(source)) return [frame]
    const route = `from ${hex(source, 2)} to ${hex(destination, 2)}`
    onProblem?.(`an RSSP-I frame ${route} reached ${hex(ownAddress, 2)}: check the addresses in ids and keys`, 'link')
    return []
  })
}

/** Whether a frame is of the machine in charge, which is the one whose RSDs say so. A standby may answer an SSE too. */
function isOfMachineInCharge({ kind, header }: Rssp1Frame, machine: Machine, channel: Channel): boolean {
  if (header.senderClass === SENDER_CLASS.standby) return false
  if (kind === 'RSD') channel.machine = machine
  return kind !== 'SSR' || machine === (channel.machine ?? machine)
}

export async function connectRssp1(
  { clock, network }: Environment,
  ends: ChannelEnds,
  safety: SafetySettings,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const { onProblem, onSafetyFrame } = handlers
  const [ownAddress, peerAddress] = [safetyIdOf(safety, ends.vobcId), safetyIdOf(safety, ends.waysideId)]
  let paths: DatagramPaths | undefined = undefined
  const node = new Rssp1Node({
    ...{ clock, ends, safety, ownAddress, peerAddress, onProblem },
    transmit: (bytes) => paths?.send(bytes, routeTo(ends.transport), ends.transport.standby),
    deliver: (payload) => paths && handlers.onPacket(payload, channel),
  })
  const receive = (datagram: Buffer, name: NetworkName, from: Endpoint): void => {
    const isPeer = (source: number): boolean => source === peerAddress
    for (const frame of framesFor(datagram, ownAddress, isPeer, { ...ends, onProblem }))
      if (isOfMachineInCharge(frame, machineAt(ends.transport, name, from), channel)) node.receive(frame)
  }
  paths = await openDatagramPaths(network, ends, vobcRoute(ends), receive, onSafetyFrame)
  const channel: VobcChannel = { ...paths, signalsRelease: false, send: (packet) => node.send(packet) }
  return channel
}

interface Peer {
  node: Rssp1Node
  channel: Channel
  route: Route
  declared?: Place
}

export async function acceptRssp1(
  { clock, network }: Environment,
  ends: WaysideEnds,
  safety: SafetySettings,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const { onProblem, onSafetyFrame } = handlers
  const ownAddress = safetyIdOf(safety, ends.waysideId)
  const keys = keysOf(safety)
  const hasKey = (source: number): boolean => Boolean(keys.find(source, ownAddress) && keys.find(ownAddress, source))
  const peers = new Map<number, Peer>()
  let paths: DatagramPaths | undefined = undefined

  const meet = (peerAddress: number): Peer => {
    const declared = declaredVobc(ends.transport, (id) => safetyIdOf(safety, id) === peerAddress)
    const route = routeTo(declared)
    const node = new Rssp1Node({
      ...{ clock, ends, safety, ownAddress, peerAddress, onProblem },
      transmit: (bytes) => paths?.send(bytes, route, declared?.standby),
      deliver: (payload) => handlers.onPacket(payload, channel),
    })
    const channel: Channel = { signalsRelease: false, send: (packet) => node.send(packet), close: () => {} }
    return { node, channel, route, declared }
  }

  paths = await openDatagramPaths(
    network,
    ends,
    routeTo(ends.transport),
    (datagram, name, from) => {
      for (const frame of framesFor(datagram, ownAddress, hasKey, { ...ends, onProblem })) {
        const { source } = frame.header
        const { node, channel, route, declared } = remember(peers, source, peers.get(source) ?? meet(source), MAX_PEERS)
        if (!isOfMachineInCharge(frame, machineAt(declared, name, from), channel)) continue
        route[name] = routeTo(declared)[name] ?? from
        node.receive(frame)
      }
    },
    onSafetyFrame,
  )
  return paths
}
