import { dirname } from 'node:path'
import { messageOf, UsageError } from '../../../common/errors'
import type { Complain } from '../../../common/settings'
import { hex } from '../../../common/text'
import { keysOf, loadKeys } from '../link/keys'
import { formatEndpoint } from '../../../link/network'
import { type Place, safetyIdOf, type SafetySettings } from '../link/transport'
import type { GalLinkSettings } from './link'
import type { Profile } from '../../../bench/profile/profile'

type Transport = Pick<GalLinkSettings, 'address' | 'addressB' | 'standby' | 'vobcAddresses' | 'safety' | 'waysideId'>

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

export function trainIds({ trains }: Profile): number[] {
  return [...new Set(trains.flatMap(({ id, rearId }) => [id, rearId ?? id]))]
}

/** Every VOBC that the profile names: both ends of each train, the train ahead, the fleet and the timetable's. */
export function vobcIds(profile: Profile): number[] {
  const { trainAhead, fleet } = profile.waysideAtp
  const planned = profile.ats.timetable.flatMap(({ train, rearId }) => [train, rearId ?? train])
  const others = [trainAhead?.id ?? [], ...fleet.map(({ ids }) => ids), planned].flat()
  return [...new Set([...trainIds(profile), ...others])]
}

/** The ATS beyond a boundary is called with the settings of the first. */
function waysideIds({ ats }: Profile, waysideId: number, path: string[]): number[] {
  const beyond = ats.boundaries.flatMap(({ nextAts, address }) => (address && nextAts) ?? [])
  return [waysideId, ...(path.includes('vobc-ats') ? beyond : [])]
}

function checkStandby({ address, addressB, standby }: Place, path: (string | number)[], complain: Complain): void {
  if (!standby) return
  if (!addressB !== !standby.addressB)
    complain([...path, 'standby'], 'give "addressB" for both machines, or for neither')
  const all = [address, addressB, standby.address, standby.addressB].flatMap((each) =>
    each ? formatEndpoint(each) : [],
  )
  if (new Set(all).size < all.length) complain([...path, 'standby'], 'a standby needs addresses of its own')
}

export function checkTransports(profile: Profile, complain: Complain): void {
  const known = vobcIds(profile)
  mapTransports(profile, (link, path) => {
    const { address, addressB, vobcAddresses, safety, waysideId } = link
    const hasFixedPort = safety?.['rssp-2'].sourcePort === 'fixed'
    checkStandby(link, path, complain)
    if (addressB && formatEndpoint(addressB) === formatEndpoint(address))
      complain([...path, 'addressB'], 'network B needs an address of its own')
    vobcAddresses?.forEach((entry, index) => {
      const place = [...path, 'vobcAddresses', index]
      if (!known.includes(entry.id)) complain([...place, 'id'], 'no train has this id')
      if (entry.addressB && !addressB) complain([...place, 'addressB'], 'the link has no addressB')
      checkStandby(entry, place, complain)
      if (safety?.layer === 'rssp-2' && !hasFixedPort && entry.standby?.address.host === entry.address.host)
        complain([...place, 'standby', 'address'], 'over TCP a standby needs a host of its own, or "sourcePort: fixed"')
    })
    if (!safety) return
    if (hasFixedPort && !vobcAddresses?.length)
      complain([...path, 'safety', 'rssp-2', 'sourcePort'], 'give the ports in vobcAddresses')
    safety.ids.forEach((entry, index) => {
      const place = [...path, 'safety', 'ids', index]
      if (![...waysideIds(profile, waysideId, path), ...known].includes(entry.device))
        complain([...place, 'device'], 'no end of the link has this id')
      if (safety.layer === 'rssp-1' && entry.safety > 0xffff)
        complain([...place, 'safety'], 'an RSSP-I address has 16 bits')
    })
    const safetyIds = trainIds(profile).map((id) => safetyIdOf(safety, id))
    const shared = safetyIds.find((id, index) => safetyIds.indexOf(id) !== index)
    if (shared !== undefined)
      complain([...path, 'safety', 'ids'], `two VOBCs would both be ${hex(shared, 2)}: give each its own`)
  })
}

function needKeys(safety: SafetySettings, vobcId: number, waysideId: number): void {
  const [vobc, wayside] = [safetyIdOf(safety, vobcId), safetyIdOf(safety, waysideId)]
  keysOf(safety).get(vobc, wayside)
  if (safety.layer === 'rssp-1') keysOf(safety).get(wayside, vobc)
}

/** Reads the keys of every link, and makes sure that each of its trains has one. */
export function loadProfileKeys(profile: Profile, file: string): void {
  mapTransports(profile, ({ safety, waysideId }, path) => {
    if (!safety) return
    try {
      loadKeys(safety, dirname(file))
      for (const wayside of waysideIds(profile, waysideId, path))
        for (const vobc of trainIds(profile)) needKeys(safety, vobc, wayside)
    } catch (error) {
      throw new UsageError(`${file}: ${path.join('.')}.safety.keys: ${messageOf(error)}`)
    }
  })
}

/** Where the profile has a link, such as `links.vobc-zc`. */
export function linkKey({ vobc }: Profile, interfaceName: string, { waysideId }: Transport): string {
  return interfaceName === 'vobc-zc' && waysideId === vobc.nextZc?.waysideId ? 'vobc.nextZc' : `links.${interfaceName}`
}

/**
 * Refuses a pair of ends that the link cannot carry. Only some scenarios play a rear end, the train ahead, the fleet,
 * a planned train or a next wayside, so what they lack is no reason to refuse the profile for all.
 */
export function checkEnds(profile: Profile, interfaceName: string, link: Transport, vobcId: number): void {
  const { safety, waysideId } = link
  if (!safety) return
  const key = `${linkKey(profile, interfaceName, link)}.safety`
  const isOccasional = !profile.trains.some(({ id }) => id === vobcId)
  const isNextWayside = waysideId !== profile.links[interfaceName as 'vobc-zc']?.waysideId
  const rivals = [...(isOccasional || isNextWayside ? [waysideId] : []), ...(isOccasional ? vobcIds(profile) : [])]
  const safetyId = safetyIdOf(safety, vobcId)
  const twin = rivals.find((id) => id !== vobcId && safetyIdOf(safety, id) === safetyId)
  if (twin !== undefined) {
    const entry = `{ device: ${hex(vobcId, 4)}, safety: ... }`
    throw new UsageError(
      `${key}.ids: ${hex(vobcId, 4)} and ${hex(twin, 4)} would both be ${hex(safetyId, 2)}: add ${entry}`,
    )
  }
  try {
    needKeys(safety, vobcId, waysideId)
  } catch (error) {
    throw new UsageError(`${key}.keys: for the VOBC ${hex(vobcId, 4)}: ${messageOf(error)}`)
  }
}
