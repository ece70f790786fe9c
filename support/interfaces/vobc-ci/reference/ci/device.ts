import { LINK_VARIANTS, withLinks } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { CI_FAULTS } from './faults'
import { Interlocking } from './interlocking'

export const parts = [
  {
    role: 'ci',
    sample: 'ci',
    faults: CI_FAULTS,
    variants: {
      ...LINK_VARIANTS,
      wary: {
        description:
          'opens no doors without occupancy of the platform, drops a train that jumps and control messages that contradict the line, sends in every second cycle, and ends a deregistration 4 s after the first request',
        behaviours: [
          'drops-train-that-jumps',
          'drops-contradictory-control',
          'sends-every-second-cycle',
          'times-out-from-first-request',
        ],
        adjust: (profile) => ({
          ...withLinks(profile, { timeoutMs: 4000 }),
          rack: { ...profile.rack, occupancy: true },
        }),
      },
      minimal: {
        description: 'follows the 2018 text, releases no overlap for a train, and keeps a connection until its timeout',
        behaviours: ['holds-connection-until-timeout'],
        adjust: (profile) => ({ ...profile, edition: 2018, ci: { ...profile.ci, overlapRelease: false } }),
      },
      'other-line': {
        description:
          'wholly different ids, track, direction, period and timeout; it opens a link at any valid packet and answers it with status, and is wary of contradictions',
        behaviours: [
          'opens-on-any-packet',
          'trusts-first-packet',
          'lists-doors-reversed',
          'drops-contradictory-control',
        ],
        profileFile: 'ci-other-line.yaml',
      },
    },
    serves: (profile) => profile.links['vobc-ci'] !== undefined,
    start: (context) => new Interlocking(context).start(),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-ci/ci': SwitchesOf<(typeof parts)[number]>
  }
}
