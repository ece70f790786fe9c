import { STATUS } from '../../messages/from-ci'
import { fieldFaults, LINK_FAULTS } from '../../../gal/reference/faults'
import type { ReferencePart, SwitchesOf } from '../../../../reference/part'
import { powerOf } from '../../../vobc-zc/reference/vobc/power'
import { startCiLinks } from './link'

/** A VOBC may drop a status that does not repeat what it sent, and one that refused the usual status has no link. */
const UNOBSERVABLE = /^rejects-(?!psd-\d-state-(open|default)$|signal-aspect-(permissive|default)$)/
/** Chapter 7 asks for no alarms. */
const { 'raises-no-alarm': _noAlarm, ...CI_LINK_FAULTS } = LINK_FAULTS

export const parts = [
  {
    role: 'vobc',
    sample: 'vobc',
    faults: {
      ...CI_LINK_FAULTS,
      ...fieldFaults([STATUS], UNOBSERVABLE),
      'accepts-heartbeat-with-status': "takes a packet with both the CI's heartbeat and its status",
      'accepts-reply-in-company': 'takes a deregistration reply that shares its packet with a status',
      'ci-gives-up-at-odd-status': 'never calls the CI again after a status that does not repeat what it sent',
      'ci-refuses-default-echo': 'never calls the CI again after a heartbeat with default echoes',
      'ci-never-calls-again': 'does not call the CI again once a link with it has ended',
      'ci-period-too-short': 'sends to the CI every 200 ms',
      'ci-sends-seldom': 'sends a control message in every fourth cycle',
      'ci-no-heartbeat': 'sends the CI nothing before a communication section',
      'ci-bare-messages-with-content': 'puts a byte into its heartbeat and its deregistration request to the CI',
      'ci-heartbeat-after-control': 'goes on with heartbeats between its control messages',
      'ci-heartbeat-with-control': 'puts a heartbeat in the packet of each control message',
      'ci-control-everywhere': 'sends control messages outside the communication sections',
      'ci-illegal-direction': 'sends the CI direction 0x00',
      'ci-direction-inverted': 'sends the CI the opposite direction',
      'ci-direction-of-first-cab': 'goes on sending the CI the old direction after a change of ends',
      'ci-direction-always-up': 'always sends the CI the up direction',
      'ci-names-signal-behind': 'looks for its signal towards growing offsets, whichever way it faces',
      'ci-no-section': 'sends the CI the default section',
      'ci-names-second-signal': 'names the second signal ahead to the CI',
      'ci-no-signal-at-cbtc': 'names no signal to the CI at CBTC level',
      'ci-names-doors-everywhere': 'names platform doors where there are none',
      'ci-names-doors-only-on-mark': 'names the platform doors only while it stands on the mark',
      'ci-count-always-0': 'names platform doors with a PSD count of 0',
      'ci-closes-doors-unasked': 'sends "close" instead of the default while it stands',
      'ci-closes-doors-while-moving': 'sends "close" instead of the default while it moves',
      'ci-commands-off-the-mark': 'commands the platform doors wherever it stands',
      'ci-no-door-commands': 'never commands the platform doors',
      'ci-no-doors-at-intermittent-level': 'does not command the platform doors at intermittent level',
      'ci-undefined-door-state-is-closed': 'takes an undefined door state for "closed"',
      'ci-undefined-second-door-state-is-closed': 'takes an undefined state of PSD 2 for "closed"',
      'ci-ignores-second-door-state': 'reads the state of PSD 1 only',
      'ci-no-close-command': 'never commands the platform doors to close',
      'ci-commands-both-sides': 'commands both sides when one is operated',
      'ci-command-ends-at-echo': 'ends a door command when the CI repeats it, before the door has moved',
      'ci-command-never-ends': 'goes on with a door command that has been carried out',
      'ci-takes-any-door-for-its-own': 'ends a door command on the state of another PSD',
      'ci-command-outlives-link': 'resumes a door command after a lost link',
      'ci-command-outlives-change-of-ends': 'sends the door command of the old end from the new one',
      'ci-command-outlasts-stop': 'goes on with a door command when it is no longer on the mark',
      'ci-open-code-with-close': 'sends the open code with a close command',
      'ci-open-code-always': 'sends the open code without an open command',
      'ci-open-code-direction-inverted': 'inverts bit 7 of the open code',
      'ci-open-code-wrong-cars': 'gives one car too few in the open code',
      'ci-never-allows-release': 'never allows the CI to release the overlap',
      'ci-allows-release-while-moving': 'allows the CI to release the overlap while it moves',
      'ci-allows-release-off-the-mark': 'allows the CI to release the overlap wherever it stands',
      'ci-allows-release-at-open-signal': 'allows the CI to release the overlap whatever the aspect',
      'ci-traction-after-release': 'allows forward traction after giving the overlap up',
      'ci-traction-unless-at-stop': 'allows traction again once the aspect is unknown, not only when it is permissive',
      'ci-early-release-binds-nothing': 'allows overlap release at an open signal, and keeps traction when that closes',
      'ci-undefined-aspect-is-permissive': 'takes an undefined aspect for "permissive"',
      'ci-keeps-one-command': 'forgets the command for one side when the other is worked',
      'ci-names-doors-only-at-a-stand': 'names no PSD while the train moves',
      'ci-takes-any-signal-for-its-own': 'takes the aspect of another signal for that of the one ahead',
      'ci-link-loss-opens-signal': 'allows traction again when the link is lost',
      'ci-misses-open-signal': 'goes on forbidding traction when the CI reports the signal open',
      'ci-release-outlasts-stop': 'goes on allowing overlap release when it is no longer on the mark',
      'ci-leaves-unannounced': 'leaves the CI without a deregistration request',
      'ci-asks-once': 'does not repeat its deregistration request to the CI',
      'ci-asks-for-ever': 'goes on asking the CI to deregister it beyond the timeout',
      'ci-ignores-reply': "goes on asking after the CI's deregistration reply",
      'ci-request-with-city-frame': 'puts a city frame in the packet of its deregistration request',
      'ci-old-end-stays': 'never deregisters the old end from the CI',
      'ci-new-end-does-not-wait': 'sends control messages from the new end while the old end is registered',
      'ci-new-end-waits-too-little':
        'sends control messages from the new end after three unanswered requests of the old',
    },
    variants: {
      'opens-with-control': {
        description:
          'calls the CI with control messages where it may, connects the new end only after the old one has gone, and allows no overlap release at CBTC level',
        behaviours: ['new-end-calls-late', 'no-release-at-cbtc'],
      },
    },
    serves: (profile) => profile.links['vobc-ci'] !== undefined,
    start: async (context) => context.once(powerOf).run(startCiLinks),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../reference/part' {
  interface Switches {
    'vobc-ci/vobc': SwitchesOf<(typeof parts)[number]>
  }
}
