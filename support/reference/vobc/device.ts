import { LINK_VARIANTS } from '../gal/faults'
import type { ReferencePart } from '../part'
import { ZC_LINK_FAULTS } from './faults'
import { onboardOf } from './onboard'
import { startZcLinks } from './zc-link'

export const parts: ReferencePart[] = [
  {
    role: 'vobc',
    sample: 'vobc',
    faults: { 'calls-after-leaving': 'goes on sending empty packets to a wayside device that it has left' },
    variants: {
      'shared-connection': {
        description: 'both ends share one id and one connection; it gives no stop guarantee and allows no rolling back',
        adjust: (profile) => ({
          ...profile,
          trains: profile.trains.map(({ rearId, ...train }) => train),
          vobc: { ...profile.vobc, stopGuarantee: false, rollbackAllowedCm: 0 },
        }),
      },
    },
    serves: (profile) => profile.trains.length > 0,
    start: async (context) => context.once(onboardOf).offers(),
  },
  {
    role: 'vobc',
    sample: 'vobc',
    faults: ZC_LINK_FAULTS,
    variants: {
      ...LINK_VARIANTS,
      'other-line': {
        description:
          'wholly different ids, track, direction, period and timeout, and the cautious choice wherever there is one',
        behaviours: [
          'brakes-at-standstill',
          'driver-releases-brake',
          'stops-short-of-obstacle',
          'deregisters-without-position',
          'drops-misfit-authority',
          'rests-between-connections',
          'repeats-deregistration-seldom',
          'ends-20cm-apart',
        ],
        profileFile: 'vobc-other-line.yaml',
      },
    },
    serves: (profile) => profile.links['vobc-zc'] !== undefined,
    async start(context) {
      startZcLinks(context)
      return []
    },
  },
]
