import { LINK_VARIANTS } from '../gal/faults'
import type { ReferencePart } from '../part'
import { ATS_FAULTS } from './faults'
import { Supervisor } from './supervisor'

export const parts: ReferencePart[] = [
  {
    role: 'ats',
    sample: 'ats',
    faults: ATS_FAULTS,
    variants: {
      ...LINK_VARIANTS,
      minimal: {
        description: 'follows the 2018 text in a project that uses none of the optional functions',
        behaviours: ['ntp-version-3-only'],
        adjust: (profile) => ({
          ...profile,
          edition: 2018,
          ats: {
            ...profile.ats,
            without: ['skip', 'hold', 'turnbackCommand', 'depotIndication', 'doorStrategy', 'nextAreas'],
          },
        }),
      },
      'other-line': {
        description:
          'wholly different ids, track, direction, timetable, time zone, period and timeout; it takes a train for departed once its rear is out, names the platform across the track, opens a link at any valid packet, checks the messages of a packet against each other, and takes 3 s to act on a report',
        behaviours: [
          'departs-with-rear',
          'names-other-side',
          'opens-on-any-packet',
          'command-before-heartbeat',
          'checks-logic',
          'acts-slowly',
        ],
        profileFile: 'ats-other-line.yaml',
      },
    },
    serves: (profile) => profile.links['vobc-ats'] !== undefined,
    start: (context) => new Supervisor(context).start(),
  },
]
