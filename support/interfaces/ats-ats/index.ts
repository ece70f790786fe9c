import { join } from 'node:path'
import { defineInterface } from '../../pack/pack'
import { dissector } from './messages/dissector'
import { DEFAULT_READINGS } from './messages/readings'
import * as operations from './operations'
import { recogniser } from './recogniser'
import { parts } from './reference/device'
import { type AtsAtsSettings, atsAtsSettings } from './settings'
import { suites } from './tester/suite'
import { atsAtsTables } from './wireshark'

declare module '../../bench/profile/profile' {
  interface Links {
    'ats-ats': AtsAtsSettings
  }
}

/** T/CAMET 04011.6. */
export default defineInterface({
  name: 'ats-ats',
  system: 'CBTC',
  roles: ['ats'],
  documents: { '04011.6': 'T/CAMET 04011.6—2018' },
  dissectors: [dissector],
  link: atsAtsSettings,
  ownerOf: (_profile, key) => (key.startsWith('links.ats-ats.neighbour.') ? 'tester' : undefined),
  operations: [operations],
  suites,
  references: parts,
  recogniser,
  wireshark: (profile) => ({
    tables: [atsAtsTables(profile?.links['ats-ats']?.readings ?? DEFAULT_READINGS)],
    runtime: [join(__dirname, 'wireshark.lua')],
  }),
})
