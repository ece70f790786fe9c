import { LINK_VARIANTS } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { ZC_LINK_FAULTS } from './faults'
import { onboardOf } from './onboard'
import { powerOf } from './power'
import { startZcLinks } from './zc-link'

export const parts = [
  {
    role: 'vobc',
    sample: 'vobc',
    faults: { 'calls-after-leaving': 'goes on sending empty packets to a wayside device that it has left' },
    variants: {
      'shared-connection': {
        description:
          'both ends share one id and one connection; it gives no stop guarantee, allows no rolling back and ignores the destination attribute',
        behaviours: ['accepts-illegal-destination-attribute'],
        adjust: (profile) => ({
          ...profile,
          trains: profile.trains.map(({ rearId, ...train }) => train),
          vobc: { ...profile.vobc, stopGuarantee: false, rollbackAllowedCm: 0, destinationAttribute: false },
        }),
      },
      'restarts-when-placed': {
        description:
          'restarts whenever it is placed, knows its place only after a positioning run, calls no ATS until then, and has no ATO',
        behaviours: ['no-ats-without-position'],
        incomplete: true,
        cannotStage: ['VCI-OVERLAP-005', 'VCI-DOOR-010'],
        adjust: (profile) => ({ ...profile, vobc: { ...profile.vobc, positioningRunCm: 4000, ato: false } }),
      },
      picky: {
        description: [
          'drops packets that contradict themselves, its place or its data',
          'sends in every second cycle, and to two ZCs in turn',
          'reports its speed 1.3 km/h high, and as 0 up to 1 km/h',
          "goes on with the next ZC's authority when one runs out, or else stops with the service brake",
          'leaves CBTC level only when the driver confirms RM',
          'commands platform doors only at CBTC level',
          'names no signal to the CI beyond a point of unknown state',
          'leaves the ATS when its ATP fails',
        ].join('; '),
        behaviours: [
          'drops-incoherent-packets',
          'drops-misfit-authority',
          'sends-in-every-second-cycle',
          'speed-reads-high',
          'falls-back-on-next-zc',
          'service-brake-at-expiry',
          'driver-confirms-rm',
          'psds-only-at-cbtc',
          'ci-search-ends-at-point',
          'silent-when-atp-fails',
        ],
        warnedIn: ['VCI-DOOR-012'],
        cannotStage: ['VZC-ILLEGAL-002.01', 'VZC-ILLEGAL-002.02', 'VZC-ILLEGAL-007'],
        adjust: (profile) => ({
          ...profile,
          responseTimeMs: 1500,
          vobc: { ...profile.vobc, authorityValidityMs: 2500 },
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
    start: async (context) => context.once(powerOf).run(startZcLinks),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-zc/vobc': SwitchesOf<(typeof parts)[number]>
  }
}
