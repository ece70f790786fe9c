import { linkIn, type Profile, withLink } from '../../../bench/profile/profile'
import type { ReferencePart } from '../../../reference/part'
import { OPTIONAL_STATES } from '../settings'
import { NeighbourInterface } from './ats'
import { ATS_ATS_FAULTS } from './faults'

function withNeighbourElsewhere(profile: Profile): Profile {
  const { neighbour } = linkIn(profile, 'ats-ats')
  const address = { ...neighbour.address, host: '127.0.1.11' }
  const addressB = neighbour.addressB && { ...neighbour.addressB, host: '127.0.2.11' }
  return withLink(profile, 'ats-ats', { neighbour: { ...neighbour, address, addressB, sourcePort: 9920 } })
}

export const parts = [
  {
    role: 'ats',
    sample: 'ats-ats',
    faults: ATS_ATS_FAULTS,
    variants: {
      'strict-with-neighbour': {
        description: 'has the shortest times, disconnects wherever it may, and sends nothing as a server',
        behaviours: [
          'disconnects-on-bad-frame',
          'disconnects-at-timeout',
          'loses-message-with-invalid-value',
          'silent-server-ends',
          'first-number-is-1',
          'lacks-optional-states',
          'rests-dark-and-unrestricted',
        ],
        adjust: (profile) =>
          withLink(profile, 'ats-ats', {
            periodMs: 700,
            timeoutMs: 3000,
            changeoverDelayMs: 2000,
            repeats: 0,
            without: [...OPTIONAL_STATES],
          }),
      },
      'picky-about-neighbour': {
        description:
          "takes connections only from the neighbour's addresses and source port; disconnects at a device that is not in its data, and at states that contradict each other; looks only at the newest cyclic message of each kind in a cycle",
        behaviours: [
          'admits-only-its-neighbour',
          'checks-combinations',
          'takes-newest-of-each-kind',
          'disconnects-on-bad-frame',
        ],
        adjust: withNeighbourElsewhere,
      },
      'other-project': {
        description:
          'wholly different ids, stations, times and readings; splits its messages and sends them to both hosts',
        behaviours: [
          'splits-messages',
          'one-message-per-station',
          'data-to-both-hosts',
          'refuses-with-receipt',
          'station-answers',
          'centre-answers-too',
          'lists-earlier-handovers',
          'knows-only-declared-trips',
          'cycle-count-wraps',
          'changeover-delay-after-timeout',
        ],
        cannotStage: ['ATSATS-FRAME-009', 'ATSATS-CHECK-009'],
        profileFile: 'ats-ats-other-project.yaml',
      },
    },
    serves: (profile) => profile.links['ats-ats'] !== undefined,
    start: (context) => new NeighbourInterface(context).start(),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../reference/part' {
  interface Switches {
    'ats-ats': SwitchesOf<(typeof parts)[number]>
  }
}
