import type { Environment, Listener } from '../../../link/network'
import { bareLayer } from './bare'
import { acceptDatagrams, connectDatagrams } from './datagram-channel'
import { rssp1Layer } from './rssp-1/channel'
import { connectRssp2 } from './rssp-2/caller'
import { acceptRssp2 } from './rssp-2/responder'
import type { ChannelEnds, ChannelHandlers, VobcChannel, WaysideEnds } from './transport'

export type { Channel, ChannelEnds, ChannelHandlers } from './transport'

/** The VOBC's end. It returns without waiting for the wayside; packets sent before the link is up are lost. */
export async function connectChannel(
  { clock, network }: Environment,
  ends: ChannelEnds,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const end = { clock, network, ends, ...handlers }
  const { safety } = ends.transport
  if (!safety) return connectDatagrams(end, bareLayer(end))
  return safety.layer === 'rssp-1'
    ? connectDatagrams(end, rssp1Layer(end, safety, ends.vobcId))
    : connectRssp2(end, safety)
}

/** The wayside's end. Each packet comes with a channel that answers to wherever it came from. */
export async function acceptChannels(
  { clock, network }: Environment,
  ends: WaysideEnds,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const end = { clock, network, ends, ...handlers }
  const { safety } = ends.transport
  if (!safety) return acceptDatagrams(end, bareLayer(end))
  return safety.layer === 'rssp-1'
    ? acceptDatagrams(end, rssp1Layer(end, safety, ends.waysideId))
    : acceptRssp2(end, safety)
}
