import { dirname } from 'node:path'
import { messageOf, UsageError } from '../../common/errors'
import type { Complain } from '../../common/settings'
import { hex } from '../../common/text'
import { loadKeys } from '../../link/keys'
import { formatEndpoint } from '../../link/network'
import { safetyIdOf } from '../../link/transport'
import type { GalLinkSettings } from './gal-link'
import type { Profile } from './profile'

type Transport = Pick<GalLinkSettings, 'address' | 'addressB' | 'vobcAddresses' | 'safety' | 'waysideId'>

/** A copy of the profile with changes to how each link of T/CAMET 04011.2 is carried. */
export function mapTransports(
  profile: Profile,
  change: (link: Transport, path: string[]) => Partial<Transport> | void,
): Profile {
  const links = { ...profile.links }
  for (const name of ['vobc-zc', 'vobc-ats', 'vobc-ci'] as const) {
    const link = links[name]
    if (link) links[name] = { ...link, ...change(link, ['links', name]) }
  }
  const { nextZc } = profile.vobc
  const vobc = nextZc ? { ...profile.vobc, nextZc: { ...nextZc, ...change(nextZc, ['vobc', 'nextZc']) } } : profile.vobc
  return { ...profile, links, vobc }
}

function vobcIds({ trains }: Profile): number[] {
  return [...new Set(trains.flatMap(({ id, rearId }) => [id, rearId ?? id]))]
}

/** The ATS beyond a boundary is called with the settings of the first. */
function waysideIds({ ats }: Profile, waysideId: number, path: string[]): number[] {
  const beyond = ats.boundaries.flatMap(({ nextAts, address }) => (address && nextAts) ?? [])
  return [waysideId, ...(path.includes('vobc-ats') ? beyond : [])]
}

export function checkTransports(profile: Profile, complain: Complain): void {
  const known = vobcIds(profile)
  mapTransports(profile, ({ address, addressB, vobcAddresses, safety, waysideId }, path) => {
    if (addressB && formatEndpoint(addressB) === formatEndpoint(address))
      complain([...path, 'addressB'], 'network B needs an address of its own')
    vobcAddresses?.forEach((entry, index) => {
      const place = [...path, 'vobcAddresses', index]
      if (!known.includes(entry.id)) complain([...place, 'id'], 'no train has this id')
      if (entry.addressB && !addressB) complain([...place, 'addressB'], 'the link has no addressB')
    })
    if (!safety) return
    safety.ids.forEach((entry, index) => {
      const place = [...path, 'safety', 'ids', index]
      if (![...waysideIds(profile, waysideId, path), ...known].includes(entry.device))
        complain([...place, 'device'], 'no end of the link has this id')
      if (safety.layer === 'rssp-1' && entry.safety > 0xffff)
        complain([...place, 'safety'], 'an RSSP-I address has 16 bits')
    })
    const safetyIds = known.map((id) => safetyIdOf(safety, id))
    const shared = safetyIds.find((id, index) => safetyIds.indexOf(id) !== index)
    if (shared !== undefined)
      complain([...path, 'safety', 'ids'], `two VOBCs would both be ${hex(shared, 2)}: give each its own`)
  })
}

/** Reads the keys of every link, and makes sure that each end has one. */
export function loadProfileKeys(profile: Profile, file: string): void {
  mapTransports(profile, ({ safety, waysideId }, path) => {
    if (!safety) return
    try {
      const keys = loadKeys(safety, dirname(file))
      const holders = [...vobcIds(profile), ...(safety.layer === 'rssp-1' ? waysideIds(profile, waysideId, path) : [])]
      for (const id of holders) keys.get(safetyIdOf(safety, id))
    } catch (error) {
      throw new UsageError(`${file}: ${path.join('.')}.safety.keys: ${messageOf(error)}`)
    }
  })
}
