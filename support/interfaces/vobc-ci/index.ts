import type { z } from 'zod'
import { defineInterface } from '../../pack/pack'
import { fromChapter } from '../gal/chapter'
import type { GalLinkSettings } from '../gal/settings/link'
import { periodRule } from './capture'
import { STATUS } from './messages/from-ci'
import { CONTROL } from './messages/from-vobc'
import { VOBC_CI } from './messages/interface'
import * as ciOperations from './operations/ci'
import * as vobcOperations from './operations/vobc'
import { parts as ci } from './reference/ci/device'
import { parts as vobc } from './reference/vobc/device'
import { ciOptions } from './settings'
import { suites } from './tester/suite'

declare module '../../bench/profile/profile' {
  interface Links {
    'vobc-ci': GalLinkSettings
  }
  interface Profile {
    ci: z.output<typeof ciOptions>
  }
}

/** T/CAMET 04011.2 chapter 7. */
export default defineInterface({
  ...fromChapter({
    protocol: VOBC_CI,
    waysideRole: 'ci',
    declaredIn: ({ links }) => [links['vobc-ci']],
    needALink: [STATUS, CONTROL],
    rules: () => [periodRule],
  }),
  sections: { ci: { schema: ciOptions.prefault({}), isFor: ({ role }) => role === 'ci' } },
  operations: [ciOperations, vobcOperations],
  suites,
  references: [...ci, ...vobc],
})
