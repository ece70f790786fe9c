import { LINK_VARIANTS } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { ZoneController } from './controller'
import { ZC_FAULTS } from './faults'

export const parts = [
  {
    role: 'zc',
    sample: 'zc',
    faults: ZC_FAULTS,
    variants: {
      ...LINK_VARIANTS,
      'keeps-link-without-position': {
        description:
          'brakes a train that it cannot place, or goes on with its last position until the timeout; also brakes for a defect in the route, and after a restart; gives no first authority across the entry of a turnback track',
        behaviours: [
          'start-at-rollback-distance',
          'holds-connection-until-timeout',
          'brakes-for-route-defect',
          'no-authority-until-confirmed',
          'screens-no-train-entering-turnback',
        ],
      },
      'answers-no-position-with-silence': {
        description:
          'sends nothing to a train that it cannot place, nor without its interlocking, and special control only now and then',
        behaviours: [
          'overlap-default-when-absent',
          'joints-as-section-ends',
          'silent-without-interlocking',
          'seldom-special-control',
        ],
      },
      wary: {
        description:
          'gives no authority without occupancy under the train or before a screening run, drops a train that jumps and reports that contradict themselves or the line, sends in every second cycle, and renumbers a stop guarantee request each time',
        behaviours: [
          'drops-train-that-jumps',
          'drops-contradictory-reports',
          'sends-every-second-cycle',
          'renumbers-guarantee-request',
        ],
        adjust: (profile) => ({ ...profile, rack: { ...profile.rack, occupancy: true, screeningRunCm: 1500 } }),
      },
      minimal: {
        description: 'has none of the optional functions, and follows the 2018 text',
        cannotStage: ['ZC-ATP-TSR-005', 'ZC-ATP-TSR-011'],
        adjust: (profile) => ({
          ...profile,
          edition: 2018,
          waysideAtp: { ...profile.waysideAtp, holdClosesSignal: false, restrictionsAfterRestart: 'initial' },
          zc: {
            ...profile.zc,
            stopGuarantee: false,
            emergencyBrakeCommand: false,
            destinationAttribute: false,
            psdInterlockRelease: false,
          },
        }),
      },
      'other-line': {
        description:
          'wholly different ids, track, direction, period and timeout; it builds an authority up over several cycles, and is wary of jumps and contradictions',
        behaviours: [
          'start-at-rollback-distance',
          'joints-as-section-ends',
          'builds-authority-gradually',
          'drops-train-that-jumps',
          'drops-contradictory-reports',
        ],
        profileFile: 'zc-other-line.yaml',
      },
    },
    serves: (profile) => profile.links['vobc-zc'] !== undefined,
    start: (context) => new ZoneController(context).start(),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-zc/zc': SwitchesOf<(typeof parts)[number]>
  }
}
