import type { Profile } from '../../bench/profile/profile'
import { safetySettings } from '../../bench/profile/safety'
import { mapTransports } from '../../bench/profile/transports'
import type { Variant } from '../part'

const NETWORK_B_PORT_OFFSET = 500

/** Puts every link on two networks, inside a safety layer when one is given as a profile would have it. */
export function carriedBy(profile: Profile, layer?: Record<string, unknown>): Profile {
  const safety = layer && safetySettings.parse({ keys: 'demonstration', ...layer })
  return mapTransports(profile, ({ address }) => ({
    addressB: { ...address, port: address.port + NETWORK_B_PORT_OFFSET },
    safety,
  }))
}

function carrier(description: string, layer?: Record<string, unknown>): Variant {
  return { description, dedicated: true, adjust: (profile) => carriedBy(profile, layer) }
}

/** The ways in which a GAL link may be carried. */
export const CARRIER_VARIANTS: Readonly<Record<string, Variant>> = {
  'two-networks': carrier('bare UDP on networks A and B'),
  'rssp-1': carrier('RSSP-I on networks A and B', { layer: 'rssp-1', 'rssp-1': { ssrWait: 3 } }),
  'rssp-2': carrier('RSSP-II with the EC defence, on networks A and B', { layer: 'rssp-2' }),
  'rssp-2-tts': carrier('RSSP-II with the TTS defence, on networks A and B', {
    layer: 'rssp-2',
    'rssp-2': { defence: 'tts', tsnMode: 'strict', checkPeriod: '3s' },
  }),
}

/** What either end can get wrong beneath the GAL packets. They show only on a profile that has the layer. */
export const CARRIER_FAULTS: Readonly<Record<string, string>> = {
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
