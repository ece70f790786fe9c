import { hex } from '../../common/text'
import { parseDatagram, type Rssp1Frame, SENDER_CLASS } from '../../wire/rssp-1/frames'
import { type DatagramPaths, openDatagramPaths, type Route, vobcRoute, waysideRoute } from '../datagram-paths'
import { keysOf } from '../keys'
import type { Environment, Listener } from '../network'
import {
  type Channel,
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobcAddresses,
  MAX_PEERS,
  remember,
  safetyIdOf,
  type SafetySettings,
  type VobcChannel,
  type WaysideEnds,
} from '../transport'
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
    transmit: (bytes) => paths?.send(bytes, waysideRoute(ends)),
    deliver: (payload) => paths && handlers.onPacket(payload, channel),
  })
  const receive = (datagram: Buffer): void => {
    const isPeer = (source: number): boolean => source === peerAddress
    for (const frame of framesFor(datagram, ownAddress, isPeer, { ...ends, onProblem })) node.receive(frame)
  }
  paths = await openDatagramPaths(network, ends, vobcRoute(ends), receive, onSafetyFrame)
  const channel: VobcChannel = { ...paths, signalsRelease: false, send: (packet) => node.send(packet) }
  return channel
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
  const peers = new Map<number, { node: Rssp1Node; route: Route; declared: Route }>()
  let paths: DatagramPaths | undefined = undefined

  const meet = (peerAddress: number): { node: Rssp1Node; route: Route; declared: Route } => {
    const declared = declaredVobcAddresses(ends.transport, (id) => safetyIdOf(safety, id) === peerAddress)
    const route = { ...declared }
    const node = new Rssp1Node({
      ...{ clock, ends, safety, ownAddress, peerAddress, onProblem },
      transmit: (bytes) => paths?.send(bytes, route),
      deliver: (payload) => handlers.onPacket(payload, channel),
    })
    const channel: Channel = { signalsRelease: false, send: (packet) => node.send(packet), close: () => {} }
    return { node, route, declared }
  }

  paths = await openDatagramPaths(
    network,
    ends,
    waysideRoute(ends),
    (datagram, name, from) => {
      for (const frame of framesFor(datagram, ownAddress, hasKey, { ...ends, onProblem })) {
        const { source, senderClass } = frame.header
        // A standby machine has an IP address of its own, and is not the one to answer.
        if (senderClass === SENDER_CLASS.standby) continue
        const { node, route, declared } = remember(peers, source, peers.get(source) ?? meet(source), MAX_PEERS)
        route[name] = declared[name] ?? from
        node.receive(frame)
      }
    },
    onSafetyFrame,
  )
  return paths
}
