import { defineInterface } from '../../pack/pack'
import { fromChapter } from '../gal/chapter'
import type { GalLinkSettings } from '../gal/settings/link'
import { commandRules } from './capture'
import { ATO_COMMAND, HEARTBEAT } from './messages/from-ats'
import { VOBC_ATS } from './messages/interface'
import * as atsOperations from './operations/ats'
import * as vobcOperations from './operations/vobc'
import { parts as ats } from './reference/ats/device'
import { parts as vobc } from './reference/vobc/device'
import { type AtsOptions, atsOptions, checkAts, ntpPortOf } from './settings'
import { suites } from './tester/suite'

declare module '../../bench/profile/profile' {
  interface Links {
    'vobc-ats': GalLinkSettings
  }
  interface Profile {
    ats: AtsOptions
  }
}

/** T/CAMET 04011.2 chapter 6. */
export default defineInterface({
  ...fromChapter({
    protocol: VOBC_ATS,
    waysideRole: 'ats',
    declaredIn: ({ links }) => [links['vobc-ats']],
    needALink: [HEARTBEAT, ATO_COMMAND],
    rules: () => [commandRules],
  }),
  // Both ends of the link share the section.
  sections: { ats: { schema: atsOptions.prefault({}), isFor: ({ links }) => links['vobc-ats'] } },
  checkProfile: ({ ats, line, trains }, complain) => checkAts(ats, line, trains, complain),
  sideService(profile) {
    const link = profile.links['vobc-ats']?.address
    return (
      link && {
        link,
        portsAbove: profile.ats.ntpPortAboveLink,
        portBeside: (linkPort) => (profile.role === 'ats' ? ntpPortOf(profile.ats, linkPort) : undefined),
        movedTo: (ntpPortAboveLink) => ({ ...profile, ats: { ...profile.ats, ntpPort: undefined, ntpPortAboveLink } }),
      }
    )
  },
  operations: [atsOperations, vobcOperations],
  suites,
  references: [...ats, ...vobc],
})
