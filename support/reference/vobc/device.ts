import type { ReferencePart } from '../part'
import { onboardOf } from './onboard'

export const parts: ReferencePart[] = [
  {
    role: 'vobc',
    sample: 'vobc',
    faults: {},
    variants: {
      'shared-connection': {
        description: 'both ends of the train share one id and one connection',
        adjust: (profile) => ({ ...profile, trains: profile.trains.map(({ rearId, ...train }) => train) }),
      },
    },
    serves: (profile) => profile.trains.length > 0,
    start: async (context) => context.once(onboardOf).offers(),
  },
]
