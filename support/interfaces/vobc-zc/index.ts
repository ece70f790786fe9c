import type { z } from 'zod'
import { defineInterface } from '../../pack/pack'
import { fromChapter } from '../gal/chapter'
import type { GalLinkSettings } from '../gal/settings/link'
import { authorityRules, registrationRules } from './capture'
import { POSITION_REPORT } from './messages/from-vobc'
import { SPECIAL_CONTROL, TRAIN_CONTROL } from './messages/from-zc'
import { VOBC_ZC } from './messages/interface'
import * as vehicle from './operations/vehicle'
import { parts as atp } from './reference/vobc/atp/device'
import { parts as vobc } from './reference/vobc/device'
import { parts as zc } from './reference/zc/device'
import { checkOnboardAtp, onboardAtpSettings } from './settings/onboard-atp'
import { checkNextZc, nextZcLink, type VobcOptions, vobcOptions } from './settings/vobc'
import { checkWaysideAtp, waysideAtpSettings } from './settings/wayside-atp'
import { type ZcOptions, zcOptions } from './settings/zc'
import { suites as ofVobc } from './tester/vobc/suite'
import { suites as ofZc } from './tester/zc/suite'

declare module '../../bench/profile/profile' {
  interface Links {
    'vobc-zc': GalLinkSettings
  }
  interface Profile {
    zc: ZcOptions
    waysideAtp: z.output<typeof waysideAtpSettings>
    vobc: VobcOptions
    onboardAtp?: z.output<typeof onboardAtpSettings>
  }
}

/** T/CAMET 04011.2 chapter 5, and the ATP functions of T/CAMET 04018.1 at both its ends. */
export default defineInterface({
  ...fromChapter({
    protocol: VOBC_ZC,
    waysideRole: 'zc',
    declaredIn: ({ links: { 'vobc-zc': link }, vobc }) => [link, link && nextZcLink(vobc, link)],
    needALink: [TRAIN_CONTROL, SPECIAL_CONTROL, POSITION_REPORT],
    rules: (link) => [registrationRules(), ...authorityRules(link)],
  }),
  documents: { '04018.1': 'T/CAMET 04018.1—2019' },
  sections: {
    zc: { schema: zcOptions.prefault({}), isFor: ({ role }) => role === 'zc' },
    waysideAtp: { schema: waysideAtpSettings.prefault({}), isFor: ({ role }) => role === 'zc' },
    onboardAtp: { schema: onboardAtpSettings.optional() },
    vobc: { schema: vobcOptions.prefault({}), isFor: ({ role }) => role === 'vobc' },
  },
  checkProfile(profile, complain) {
    checkNextZc(profile.vobc, profile.links['vobc-zc'], complain)
    checkWaysideAtp(profile, complain)
    checkOnboardAtp(profile, complain)
  },
  operations: [vehicle],
  suites: [...ofZc, ...ofVobc],
  references: [...zc, ...vobc, ...atp],
})
