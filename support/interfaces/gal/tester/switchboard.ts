import { acceptChannels, type ChannelEnds, type ChannelHandlers } from '../link/channel'
import { formatEndpoint } from '../../../link/network'
import { sourceIdOf } from '../messages/decode'
import { trainIds } from '../settings/transports'
import type { World } from '../../../tester/world'

const switchboards = (): Map<string, Map<number, ChannelHandlers>> => new Map()

/**
 * Takes the calls of one VOBC on a wayside address, which both ends of a train may call at once. A packet from an id
 * that the profile does not know goes to whoever listened first, whose monitor then objects to it.
 */
export async function acceptCalls(world: World, ends: ChannelEnds, handlers: ChannelHandlers): Promise<void> {
  const address = formatEndpoint(ends.transport.address)
  const existing = world.once(switchboards).get(address)
  if (existing) return void existing.set(ends.vobcId, handlers)
  const byVobc = new Map([[ends.vobcId, handlers]])
  world.once(switchboards).set(address, byVobc)
  const declared = new Set(trainIds(world.profile))
  await acceptChannels(world.environment, ends, {
    ...handlers,
    onPacket(packet, channel) {
      const sourceId = sourceIdOf(packet) ?? ends.vobcId
      const listener = byVobc.get(sourceId) ?? (declared.has(sourceId) ? undefined : handlers)
      listener?.onPacket(packet, channel)
    },
    onRelease: (channel, byPeer) => byVobc.forEach((each) => each.onRelease(channel, byPeer)),
  })
}
