import { acceptBare, connectBare } from './bare-channel'
import type { Environment, Listener } from '../../../link/network'
import { acceptRssp1, connectRssp1 } from './rssp-1/channel'
import { connectRssp2 } from './rssp-2/caller'
import { acceptRssp2 } from './rssp-2/responder'
import type { ChannelEnds, ChannelHandlers, VobcChannel, WaysideEnds } from './transport'

export type { Channel, ChannelEnds, ChannelHandlers, TransportSettings } from './transport'

/** The VOBC's end. It returns without waiting for the wayside; packets sent before the link is up are lost. */
export function connectChannel(
  environment: Environment,
  ends: ChannelEnds,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const { safety } = ends.transport
  if (!safety) return connectBare(environment, ends, handlers)
  return (safety.layer === 'rssp-1' ? connectRssp1 : connectRssp2)(environment, ends, safety, handlers)
}

/** The wayside's end. Each packet comes with a channel that answers to wherever it came from. */
export function acceptChannels(
  environment: Environment,
  ends: WaysideEnds,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const { safety } = ends.transport
  if (!safety) return acceptBare(environment, ends, handlers)
  return (safety.layer === 'rssp-1' ? acceptRssp1 : acceptRssp2)(environment, ends, safety, handlers)
}
