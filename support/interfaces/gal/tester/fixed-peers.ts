import { checkEnds, linkKey } from '../settings/transports'
import { UsageError } from '../../../common/errors'
import { hex } from '../../../common/text'
import { formatEndpoint } from '../../../link/network'
import { declaredVobc } from '../link/transport'
import type { GalPeer } from './peer'

const holders = (): Map<string, number> => new Map()

/** Makes sure that the profile gives a played peer all that it needs to be told from the others. */
export function checkPlayedPeer(peer: GalPeer): void {
  const { world, link, protocol, side, ownId, deviceId } = peer
  checkEnds(world.profile, protocol.name, link, side === 'vobc' ? ownId : deviceId)
  if (side !== 'vobc' || !link.vobcAddresses?.length) return
  const key = `${linkKey(world.profile, protocol.name, link)}.vobcAddresses`
  const declared = declaredVobc(link, (id) => id === ownId)
  // The probe has shown that the device answers the lane's own train.
  if (!declared) return ownId === world.train.id ? undefined : doubtSilence(peer, key)
  if (link.safety?.layer === 'rssp-2' && link.safety['rssp-2'].sourcePort !== 'fixed') return
  for (const address of [declared.address, declared.addressB ?? []].flat().map(formatEndpoint)) {
    const holder = world.once(holders).get(address) ?? ownId
    if (holder !== ownId)
      throw new UsageError(
        `${key}: ${hex(holder, 4)} and ${hex(ownId, 4)} run at once, so they cannot share ${address}`,
      )
    world.once(holders).set(address, ownId)
  }
}

/** A device that knows some trains by their address may know no others, and is then right to ignore this one. */
function doubtSilence({ world, protocol, ownId, sent, received }: GalPeer, key: string): void {
  const { memory } = world.lane
  const answered = `${protocol.name} answered ${ownId}`
  world.beforeVerdict(() => {
    if (received.length > 0) memory.set(answered, true)
    if (sent.length > 0 && !memory.has(answered))
      world.repeatBecause(`the device never answered ${hex(ownId, 4)}, which has no entry in ${key}: add one`)
  })
}
