import type { Profile } from '../../../../bench/profile/profile'
import { required } from '../../../../common/errors'
import { LINK_VARIANTS } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { FUNCTIONS } from '../../settings'
import { withStrayAlarms } from '../stray-alarms'
import { ATS_FAULTS } from './faults'
import { Supervisor } from './supervisor'

/** One more than an authority can hold, lying either way, in the first train's second section. */
function withPoints(profile: Profile): Profile {
  const line = required(profile.line, 'the line')
  const tracks = line.tracks.map((track) => {
    const section = track.name === profile.trains[0]?.track && track.sections[1]?.id
    if (!section) return track
    const points = Array.from({ length: 21 }, (_, index) => ({
      id: 0x2201 + index,
      toe: { section, offsetCm: 400 * (index + 1) },
      lies: index % 3 === 1 ? ('reverse' as const) : ('normal' as const),
    }))
    return { ...track, points }
  })
  return { ...profile, line: { ...line, tracks } }
}

export const parts = [
  {
    role: 'ats',
    sample: 'ats',
    faults: ATS_FAULTS,
    variants: {
      ...LINK_VARIANTS,
      minimal: {
        description: 'follows the 2018 text in a project that uses none of the optional functions, nor holds and skips',
        incomplete: true,
        behaviours: ['ntp-version-3-only'],
        adjust: (profile) => ({
          ...profile,
          edition: 2018,
          ats: { ...profile.ats, without: [...FUNCTIONS] },
        }),
      },
      'picky-about-trains': {
        description:
          "drops a packet in AM without the ATO status, and one that contradicts itself or the map; uses the ATO status of a packet without train information; clears the ATO status as a train leaves AM, and the unit with it; sends its first command after 1 s, and the arrival platform's door strategy; answers a first NTP request with a RATE kiss-o'-death",
        behaviours: [
          'checks-logic',
          'checks-map',
          'clears-status-on-leaving-am',
          'clears-unit-with-status',
          'commands-late',
          'doors-of-arrival-platform',
          'limits-ntp-rate',
          'takes-status-alone',
        ],
        adjust: withPoints,
      },
      'tracks-by-occupancy': {
        description: 'believes a train only where train detection has it, and drops the packets of one that jumps',
        adjust: (profile) => ({ ...profile, rack: { ...profile.rack, occupancy: true } }),
      },
      'knows-its-fleet': {
        description:
          "drops a packet with another unit number or number of cars than the train's, has no points on its map, and keeps raising an alarm about a fan",
        dedicated: true,
        behaviours: ['checks-fleet', 'checks-map', 'has-a-slow-fan'],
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
    start: (context) => new Supervisor(withStrayAlarms(context)).start(),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-ats/ats': SwitchesOf<(typeof parts)[number]>
  }
}
