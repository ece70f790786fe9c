import { type Endpoint, formatEndpoint } from '../../link/network'
import { mapEndpoints, onFreePorts, placesFor } from '../free-ports'
import type { Profile } from '../profile/profile'

export interface Address {
  /** Where the profile has it, such as `links.vobc-zc.address`. */
  key: string
  /** The end that opens this port. */
  owner: 'device' | 'tester'
  declared: Endpoint
}

/** Where each address of the profile lies for one end of one instance. */
export type View = (declared: Endpoint) => Endpoint

function ownerOf({ role, links }: Profile, key: string): Address['owner'] {
  const heldBy = (onTrain: boolean): Address['owner'] => (onTrain === (role === 'vobc') ? 'device' : 'tester')
  if (key.startsWith('links.ats-ats.')) return key.includes('.neighbour.') ? 'tester' : 'device'
  if (key.startsWith('links.cab-radio.')) {
    const { transport, tcpServer } = links['cab-radio'] ?? {}
    if (key.endsWith('.clientAddress')) return heldBy(tcpServer === 'radio')
    return heldBy(key.endsWith('.signallingAddress') || (transport === 'tcp' && tcpServer === 'signalling'))
  }
  // On a link of T/CAMET 04011.2 the wayside listens, and so does the wayside beyond a boundary.
  if (/^(links|vobc|ats|ci)\./.test(key)) return heldBy(key.includes('.vobcAddresses.'))
  return key === 'radio.ground.server' ? 'tester' : 'device'
}

export function addressesOf(profile: Profile): Address[] {
  const found: Address[] = []
  mapEndpoints(profile, (declared, path) => {
    const key = path.join('.')
    found.push({ key, owner: ownerOf(profile, key), declared })
    return declared
  })
  return found
}

export function viewOf(addresses: readonly Address[], place: (address: Address) => Endpoint): View {
  const places = new Map(addresses.map((address) => [formatEndpoint(address.declared), place(address)]))
  return (declared) => places.get(formatEndpoint(declared)) ?? declared
}

/** How many instances may run at once, each on ports of its own. */
export function instancesWithPorts(profile: Profile): number {
  const { instances = Infinity, ports } = profile.device
  return ports ? Math.min(instances, placesFor(profile).length) : instances
}

/** Gives every address a free loopback port, until `release`. */
export async function reservePorts(profile: Profile): Promise<{ view: View; release(): void }> {
  const { profile: moved, release } = await onFreePorts(profile)
  const places = new Map(addressesOf(moved).map(({ key, declared }) => [key, declared]))
  return { view: viewOf(addressesOf(profile), ({ key, declared }) => places.get(key) ?? declared), release }
}

export const AS_DECLARED = { view: (declared: Endpoint): Endpoint => declared, release(): void {} }
