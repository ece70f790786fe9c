import { packs } from '../../common/packs'
import type { Endpoint } from '../../link/network'
import type { Profile } from '../profile/profile'

/** A UDP service on the host of a link, for which the profile gives only a port. */
export interface SideService {
  link: Endpoint
  /** How far above the link's port it lies, where it moves with that. */
  portsAbove?: number
  /** Its port, given the link's, where the device serves it. */
  portBeside(linkPort: number): number | undefined
  /** The profile with the service so far above the link's port. */
  movedTo(portsAbove: number): Profile
}

export interface LaunchFacet {
  /** Which end opens the address at this key, if the key is this pack's. Any other address is the device's. */
  ownerOf?(profile: Profile, key: string): 'device' | 'tester' | undefined
  /** Only its host tells this address from another, so it needs a loopback host of its own. */
  needsOwnHost?(path: readonly string[]): boolean
  sideService?(profile: Profile): SideService | undefined
  /** Where the profile names keys, as `file:PATH` or `env:NAME`. */
  keyPaths?(profile: Profile): string[][]
}

export const launchFacets = packs<LaunchFacet>

export function sideServiceOf(profile: Profile): SideService | undefined {
  return launchFacets().flatMap(({ sideService }) => sideService?.(profile) ?? [])[0]
}
