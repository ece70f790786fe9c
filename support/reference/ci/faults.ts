import { CONTROL } from '../../wire/vobc-ci/from-vobc'
import { fieldFaults, WAYSIDE_LINK_FAULTS } from '../gal/faults'

/** A CI that refused what every control message of the sample holds would never have a link to show it on. */
const ALWAYS_SENT = /^rejects-(running-direction-up|overlap-release-no|psd-count-0|(open-code|psd-\d-\w+)-default)$/
/** Chapter 7 asks for no alarms. */
const { 'raises-no-alarm': _noAlarm, ...LINK_FAULTS } = WAYSIDE_LINK_FAULTS

export const CI_FAULTS: Readonly<Record<string, string>> = {
  ...LINK_FAULTS,
  ...fieldFaults([CONTROL], ALWAYS_SENT),
  'accepts-heartbeat-with-control': 'takes a packet with both a heartbeat and a control message',
  'accepts-request-in-company': 'takes a deregistration request that shares its packet',
  'accepts-empty-packets': 'lets packets without any message keep the link up',
  'period-too-short': 'sends every 200 ms',
  'refuses-period-300': 'drops the packets of a train whose period is 300 ms',
  'refuses-period-1000': 'drops the packets of a train whose period is 1000 ms',
  'no-heartbeat': 'is silent until it gets a control message',
  'heartbeat-keeps-nothing-up': 'lets the link time out on heartbeats',
  'ignores-control-as-first-packet': 'answers only a train that begins with a heartbeat',
  'status-before-control': 'sends status messages to a train that has sent only heartbeats',
  'heartbeat-after-control': 'goes on with heartbeats between its status messages',
  'heartbeat-with-status': 'puts a heartbeat in the packet of each status message',
  'status-every-other-cycle': 'sends its status in every other cycle',
  'section-not-repeated': 'sends the default section',
  'section-frozen': 'goes on repeating the first section of the link',
  'signal-frozen': 'goes on repeating the first signal of the link',
  'open-code-not-repeated': 'sends the default open code',
  'commands-not-repeated': 'sends default door commands',
  'reports-one-side': 'leaves the second side of a platform out',
  'doors-always-closed': 'reports open doors as closed',
  'interlock-release-as-open': 'reports doors whose interlock is released as open',
  'ignores-open-command': 'does not open the doors',
  'ignores-close-command': 'does not close the doors',
  'ignores-second-side': 'obeys only the command for PSD 1',
  'opens-both-sides': 'opens both sides when one is told to open',
  'default-command-closes': 'takes the default command for "close"',
  'illegal-aspect': 'sends aspect 0x00',
  'aspect-always-default': 'gives no aspect for a signal that it has',
  'aspect-always-permissive': 'reports every signal as permissive',
  'aspect-always-restrictive': 'reports every signal as restrictive',
  'aspect-of-first-signal': 'goes on giving the aspect of the first signal of the link',
  'aspect-without-signal': 'reports "restrictive" where there is no signal',
  'ignores-overlap-release': 'keeps the overlap locked although the profile says that it releases it',
  'releases-overlap-unasked': 'releases the overlap while the train does not allow it',
  'ignores-deregistration': 'does not answer a deregistration request',
  'deregisters-only-after-control': 'ignores the request of a train that has sent only heartbeats',
  'replies-once': 'sends a single deregistration reply',
  'replies-for-ever': 'goes on replying after the link has timed out',
  'status-with-reply': 'puts a status message in the packet of each deregistration reply',
  'status-after-deregistration': 'goes on with status messages between its deregistration replies',
  'one-vobc-at-a-time': 'ignores the new end of a train while the old one is connected',
  'section-stays-with-first-vobc': 'takes control messages for a section only from the first VOBC that sent one',
}
