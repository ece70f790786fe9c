import { CHANGE_OVER } from '../../../bench/control/common-operations'
import { offer } from '../../../bench/control/operation'
import type { Profile } from '../../../bench/profile/profile'
import { safetySettings } from '../settings/safety'
import { mapTransports, vobcIds } from '../settings/transports'
import type { Endpoint } from '../../../link/network'
import type { MachineAddresses } from '../link/transport'
import type { Carrier, DeviceContext, Variant } from '../../../reference/part'
import { cyclicStack } from './cyclic-stack'
import { Machines } from './machines'
import { sharingPorts } from './shared-ports'

const NETWORK_B_PORT_OFFSET = 500
const STANDBY = { host: '127.0.0.2', portOffset: 200 }
const FIRST_VOBC_PORT = 48_000

export function carrierOf({
  environment,
  profile,
  has,
}: Pick<DeviceContext, 'environment' | 'profile' | 'has'>): Carrier {
  const machines = new Machines(profile, has('changes-over') ? environment.clock : undefined)
  const link = profile.links['vobc-zc'] ?? profile.links['vobc-ats'] ?? profile.links['vobc-ci']
  const isCyclic = has('cyclic-stack') && link?.safety?.layer === 'rssp-2'
  return {
    offers: machines.hasStandby ? [offer(CHANGE_OVER, () => machines.changeOver())] : [],
    around({ clock, network: plain }) {
      const network = machines.networkOver(plain)
      if (profile.role === 'vobc') return { clock, network: sharingPorts(network) }
      return { clock, network: isCyclic ? cyclicStack({ clock, network }, link) : network }
    },
  }
}

/** Puts every link on two networks, inside a safety layer when one is given as a profile would have it. */
export function carriedBy(profile: Profile, layer?: Record<string, unknown>): Profile {
  const safety = layer && safetySettings.parse({ keys: 'demonstration', ...layer })
  return mapTransports(profile, ({ address }) => ({
    addressB: { ...address, port: address.port + NETWORK_B_PORT_OFFSET },
    safety,
  }))
}

/** Gives the device a standby machine, on each network that it has. */
export function withStandby(profile: Profile): Profile {
  const moved = ({ port }: Endpoint): Endpoint => ({ host: STANDBY.host, port: port + STANDBY.portOffset })
  const standbyOf = ({ address, addressB }: MachineAddresses): MachineAddresses => ({
    address: moved(address),
    addressB: addressB && moved(addressB),
  })
  let port = FIRST_VOBC_PORT
  return mapTransports(profile, (link) => {
    if (profile.role !== 'vobc') return { standby: standbyOf(link) }
    const next = (): Endpoint => ({ host: link.address.host, port: port++ })
    const places = vobcIds(profile).map((id) => ({ id, address: next(), addressB: link.addressB && next() }))
    return { vobcAddresses: places.map((place) => ({ ...place, standby: standbyOf(place) })) }
  })
}

function carrier(description: string, layer?: Record<string, unknown>): Variant {
  return { description, dedicated: true, adjust: (profile) => carriedBy(profile, layer) }
}

function changingOver(layer: string, name: string): Variant {
  return {
    description: `a standby that takes over 5 s after the device first speaks, and then every 10 minutes; shown on ${name}`,
    dedicated: true,
    behaviours: ['changes-over'],
    adjust: (profile) => withStandby(carriedBy(profile, { layer, 'rssp-1': { ssrWait: 3 } })),
  }
}

/** The ways in which a GAL link may be carried. */
export const CARRIER_VARIANTS = {
  'two-networks': carrier('bare UDP on networks A and B'),
  'rssp-1': carrier('RSSP-I on networks A and B', { layer: 'rssp-1', 'rssp-1': { ssrWait: 3 } }),
  'rssp-2': carrier('RSSP-II with the EC defence, on networks A and B', { layer: 'rssp-2' }),
  'rssp-2-tts': {
    description: 'RSSP-II with the TTS defence, on networks A and B; it follows the 2018 text',
    dedicated: true,
    adjust(profile) {
      const settings = { defence: 'tts', tsnMode: 'strict', checkPeriod: '3s' }
      return carriedBy({ ...profile, edition: 2018 }, { layer: 'rssp-2', 'rssp-2': settings })
    },
  },
  'rssp-2-cyclic': {
    ...carrier('an RSSP-II wayside that reads once in each cycle, and keeps one place for each caller', {
      layer: 'rssp-2',
    }),
    behaviours: ['cyclic-stack'],
  },
  changeover: changingOver('rssp-1', 'RSSP-I'),
  'changeover-rssp-2': changingOver('rssp-2', 'RSSP-II'),
} as const satisfies Record<string, Variant>

/** What either end can get wrong beneath the GAL packets. They show only on a profile that has the layer. */
export const CARRIER_FAULTS = {
  'deaf-on-network-a': 'receives nothing on network A',
  'deaf-on-network-b': 'receives nothing on network B',
  'mute-on-network-a': 'sends nothing on network A',
  'mute-on-network-b': 'sends nothing on network B',
  'sends-wrong-safety-codes': 'gives every seventh safety frame a wrong safety code or MAC',
  'ignores-safety-code': 'checks no CRC, safety code or MAC of a data frame',
  'ignores-safety-address': 'takes RSSP-I frames that are meant for another node',
  'ignores-safety-order': 'takes safety frames whose counter repeats or falls',
  'ignores-safety-gaps': 'does not notice that safety frames are missing',
  'ignores-safety-delay': 'takes safety frames however late they are',
  'never-releases': 'leaves an RSSP-II connection open when it has done with it',
}

declare module '../../../reference/part' {
  interface Switches {
    carriers: 'changes-over'
  }
}
