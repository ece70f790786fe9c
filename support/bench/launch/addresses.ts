import { type Endpoint, formatEndpoint } from '../../link/network'
import { mapEndpoints, onFreePorts, placesFor } from '../free-ports'
import type { Profile } from '../profile/profile'
import { launchFacets } from './facet'

export interface Address {
  /** Where the profile has it, such as `control.address`. */
  key: string
  /** The end that opens this port. */
  owner: 'device' | 'tester'
  declared: Endpoint
}

/** Where each address of the profile lies for one end of one instance. */
export type View = (declared: Endpoint) => Endpoint

export function addressesOf(profile: Profile): Address[] {
  const found: Address[] = []
  mapEndpoints(profile, (declared, path) => {
    const key = path.join('.')
    const [owner = 'device'] = launchFacets().flatMap(({ ownerOf }) => ownerOf?.(profile, key) ?? [])
    found.push({ key, owner, declared })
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
