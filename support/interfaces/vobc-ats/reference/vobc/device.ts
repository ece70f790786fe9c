import { STRAY_ALARM_FAULTS, withStrayAlarms } from '../stray-alarms'
import { ATO_COMMAND, HEARTBEAT } from '../../messages/from-ats'
import { ODD_VALUE_FAULT } from '../ats/wary-station'
import { fieldFaults, LINK_FAULTS } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { powerOf } from '../../../vobc-zc/reference/vobc/power'
import { AtsLinks } from './links'

export const parts = [
  {
    role: 'vobc',
    sample: 'vobc',
    faults: {
      ...LINK_FAULTS,
      // A VOBC may take any destination code, and may drop a command that has another unit's number.
      ...fieldFaults([HEARTBEAT, ATO_COMMAND], /^(accepts-malformed-destination|rejects-unit-number-\d+)$/),
      ...ODD_VALUE_FAULT,
      'waits-for-the-ats': 'sends nothing after a lost ATS link until the ATS sends to it',
      'information-only-once': 'sends train information only as the ATS link comes up',
      'status-only-once': 'sends the ATO status only as the ATS link comes up',
      ...STRAY_ALARM_FAULTS,
      'alarms-only-once': 'sends the alarm report only as the ATS link comes up',
      'ats-told-of-no-cars': 'reports 0 cars to the ATS',
      'ats-told-am-at-any-level': 'reports AM to the ATS whatever the level',
      'ats-direction-always-up': 'always reports the up direction to the ATS',
      'ats-offsets-from-far-end': "counts the front's offset from the far end of its section",
      'ats-offsets-zero-when-lost': 'reports an offset of 0 to the ATS when it has no position',
      'ats-speed-in-km-per-h': 'reports its speed to the ATS in km/h',
      'ats-never-told-on-mark': 'reports every stop to the ATS as off the mark',
      'ats-wheels-stay-backward': 'goes on reporting wheels that turn backward once the train has stopped',
      'ats-told-doors-closed': 'reports open doors to the ATS as closed',
      'ats-integrity-inverted': 'swaps the two integrity codes towards the ATS',
      'ats-brake-state-inverted': 'swaps the two brake codes towards the ATS',
      'ats-not-told-of-authority': 'leaves the authority in use out of its train information',
      'ats-told-of-invented-authority': 'reports a protection point without an authority',
      'ats-not-told-of-guarantee': 'leaves its stop guarantee out of its train information',
      'preselected-mode-always-rm': 'reports RM as its highest mode even in AM',
      'driver-number-zero': 'reports driver number 0',
      'ato-never-established': 'reports "ATO not established" in AM',
      'status-zeros-before-command': 'reports 0 instead of defaults before the first command',
      'status-invents-service': 'gives service number 0 when it is commanded none',
      'status-without-unit': 'does not give its unit number',
      'status-repeats-nothing': 'leaves the command out of its ATO status',
      'status-forgets-command': 'stops repeating a command 1 s after it came',
      'status-expires': 'stops repeating a command 2 s after the link timeout has passed without another',
      'status-gives-own-line': 'gives its own line as origin and destination, whatever was commanded',
      'ats-told-of-cbtc-am': 'reports AM at CBTC level to the ATS whatever is in force',
      'alarms-left-default': 'leaves every alarm default',
      'status-ignores-skip': 'never skips',
      'no-board-information': 'leaves the board information out of its alarm report',
      'reports-no-faults': 'reports faulty equipment as sound',
      'no-daily-check-report': 'does not report its daily check',
      'daily-check-too-short': 'reports its daily check in 5 bytes',
      'acts-on-defaults': 'takes the default hold command for a hold, and counts the default dwell time down',
      'dwells-off-the-mark': 'counts a dwell time down wherever it stands',
      'shows-no-hold': 'does not show a hold',
      'hold-icon-stays': 'goes on showing a hold that was cancelled',
      'departs-despite-hold': 'gives the departure indication while it is held',
      'knows-only-own-side': 'ignores a hold that names the platform across the track',
      'no-turnback-prompts': 'never prompts for turnback',
      'turnback-prompts-by-map-only': 'prompts for turnback whatever the ATS commands',
      'ats-ends-unattended-turnback': 'gives an unattended turnback up at "no turnback"',
      'link-loss-ends-unattended-turnback': 'gives an unattended turnback up when the ATS link is lost',
      'no-depot-prompt': 'never prompts for the depot',
      'depot-prompt-by-map-only': 'prompts for the depot whatever the ATS says',
      'stays-with-first-ats': 'keeps its link with the ATS that handed it over',
      'leaves-ats-with-front': 'leaves an ATS as soon as its front is over the boundary',
      'ats-reports-keep-first-cab': "goes on reporting the old end's direction to the ATS on a shared connection",
      'ats-never-told-of-ar': 'never reports the AR state to the ATS',
      'ats-told-of-ar-end-early': 'reports the end of the AR state while the old end still has its ATS link',
      'ats-told-of-ar-for-good': 'never reports the end of the AR state to the ATS',
      'old-end-stays-with-ats': "keeps the old end's ATS link after a change of ends",
    },
    variants: {
      'status-only-in-am': {
        description:
          'sends the ATO status only in AM, and three alarms of its project; a default leaves its next stop as it was, and it drops a packet without a heartbeat',
        behaviours: ['project-alarms', 'keeps-stop-over-default', 'wants-heartbeat'],
      },
      'keeps-echo': {
        description: 'calls the ATS and the CI anew with the echo of the link that it has given up',
        behaviours: ['opens-with-control'],
        dedicated: true,
      },
    },
    serves: (profile) => profile.links['vobc-ats'] !== undefined,
    start: async (context) => context.once(powerOf).run((powered) => new AtsLinks(withStrayAlarms(powered)).start()),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-ats/vobc': SwitchesOf<(typeof parts)[number]>
  }
}
