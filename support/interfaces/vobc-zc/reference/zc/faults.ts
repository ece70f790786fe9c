import { after } from '../../../../link/clock'
import { POSITION_REPORT, REGISTRATION_REQUEST } from '../../messages/from-vobc'
import { fieldFaults, WAYSIDE_LINK_FAULTS } from '../../../gal/reference/faults'
import { type DeviceContext, type Switch } from '../../../../reference/part'

/** Over every single limit of T/CAMET 04018.1, and within the sample's response time. */
const SLOWNESS_MS = 2700
/** Over those limits added up. */
const GREAT_SLOWNESS_MS = 5800

export function slowIf({ has, environment }: DeviceContext, fault: Switch, action: () => unknown): void {
  if (has('very-slow')) after(environment.clock, GREAT_SLOWNESS_MS, action)
  else if (has(fault)) after(environment.clock, SLOWNESS_MS, action)
  else action()
}

/**
 * No test can show these: no section is that long, and dropping a report without a position is itself
 * a permitted reaction.
 */
const UNOBSERVABLE =
  /^rejects-(m..imum-safe-.*-(default|4294967294)|running-direction-default|request-.*|deregistration-reason-other)$/

export const ZC_FAULTS = {
  ...WAYSIDE_LINK_FAULTS,
  ...fieldFaults([POSITION_REPORT, REGISTRATION_REQUEST], UNOBSERVABLE),
  'accepts-position-with-request': 'takes a position report and a request in one packet',
  'accepts-packet-without-report': 'counts a packet without a position report as received',
  'alarms-only-for-lengths': 'records an alarm for a wrong length, but for no other defect of a packet',

  'registers-on-first-request': 'registers a train on a request whose delay it cannot judge',
  'empty-reply-without-echo': 'leaves the echo fields of the empty reply default',
  'confirms-registration-once': 'does not repeat the registration response',
  'tires-of-confirming': 'repeats the registration response for 12 cycles only',
  'control-before-position': 'sends special control before the first position report',
  'keeps-confirming-registration': 'goes on confirming the registration after position reports have come',
  'serves-unregistered-train': 'gives an authority without registration',
  'success-with-reason': 'gives a refusal reason with a successful response',
  'ignores-deregistration': 'does not answer a deregistration request',
  'confirms-deregistration-once': 'does not repeat the deregistration response',
  'deregistration-never-ends': 'goes on with a deregistration beyond the timeout',
  'dismisses-once': 'does not repeat its deregistration request',
  'illegal-dismissal-command': 'sends 0xCC as its deregistration command',
  'dismissal-with-control': 'sends special control along with its deregistration request',
  'dismissal-accepts-position': 'takes a train back on a position report while deregistering it',
  'dismissal-accepts-registration': 'takes a train back on a registration request while deregistering it',
  'dismissal-ignores-deregistration': 'goes on asking a train to deregister after it has',

  'silent-without-authority': 'sends nothing when it has no authority to give',
  'short-special-control': 'leaves the reason out of the special control message',
  'special-control-with-authority': 'sends special control and an authority in one packet',
  'no-brake-for-unknown-position': 'keeps the link with a train of unknown position without braking it',
  'authority-from-old-position': 'goes on giving authorities to a train that is lost or outside its area',

  'authority-every-third-cycle': 'does not send the authority every cycle',
  'skips-every-fourth-cycle': 'sends no authority in one cycle of four',
  'ma-length-counts-itself': 'counts the length field in the MA length',
  'illegal-destination': 'sends 0 as the destination attribute',
  'wrong-ma-direction': 'gives the opposite MA direction',
  'offsets-from-track-start': 'measures the protection point from the start of the track, not of its section',
  'start-ahead-of-rear': 'starts the authority 1 cm ahead of the minimum safe rear',
  'start-too-far-back': 'starts the authority 1 cm further back than the rollback distance',
  'processes-default-rollback': 'takes the default rollback distance for 655 m',
  'start-stays-behind': 'does not move the MA start up with the train',
  'obstacle-at-protection-point': 'puts the obstacle at the protection point',
  'obstacle-with-invalid-overlap': 'gives an obstacle although it calls the overlap invalid',
  'overlap-never-valid': 'calls a locked overlap invalid',
  'protection-at-signal': 'calls the overlap valid, but gives the train none of it',
  'protection-beyond-overlap': 'puts the protection point beyond the overlap',
  'released-overlap-still-used': 'goes on using an overlap that has been released',
  'passes-red-signal': 'runs the authority 1 cm past a red signal that has no overlap',
  'creeps-past-signal': 'ends its first authorities rightly, and later ones 2 m further on',
  'points-reversed': 'lists points from the protection point backwards',
  'point-left-out': 'leaves out the first point',
  'platforms-left-out': 'lists no PSD and no ESB',
  'psd-inverted': 'reports open doors as closed and closed ones as open',
  'esb-inverted': 'inverts the state of emergency stop buttons',
  'psd-shortens-authority': 'shortens the authority for an open PSD',
  'esb-shortens-authority': 'shortens the authority for a pressed ESB',
  'turnback-button-ignored': 'never reports the turnback button as pressed',
  'restriction-left-out': 'sends no speed restriction',
  'restriction-never-lifted': 'goes on sending a restriction that has been lifted',
  'restrictions-reversed': 'lists restrictions from the protection point backwards',
  'restriction-ends-swapped': 'gives restrictions against the direction of the authority',
  'restrictions-overlap': 'sends overlapping restrictions as they were set',
  'restriction-beyond-authority': 'does not cut restrictions to the authority',
  'restriction-behind-authority': 'does not cut restrictions at the start of the authority',
  'restricts-whole-authority': 'spreads each restriction over the whole authority',
  'restriction-too-slow': 'gives every restriction the speed 0',
  'guarantee-always-requested': 'asks for a stop guarantee without cause',
  'guarantee-number-without-request': 'numbers a stop guarantee request that it does not make',
  'guarantee-number-reused': 'gives every stop guarantee request the same number',
  'guarantee-ignored': 'keeps the route locked despite a stop guarantee',
  'trusts-default-guarantee': 'takes the default stop guarantee answer for a guarantee',
  'slow-to-unlock': 'unlocks a route only 10 s after the stop guarantee',
  'trusts-any-guarantee-answer': 'releases the route although the train cannot stop',
  'trusts-any-guarantee-number': 'trusts a stop guarantee with another number',
  'trusts-any-guarantee-position': 'trusts a stop guarantee for another place',
  'trusts-any-guarantee-section': 'compares only the offset of a stop guarantee',
  'signal-not-echoed': 'names the signal that ends the authority instead of the reported one',
  'aspect-inverted': 'inverts the signal aspect',
  'aspect-without-signal': 'gives an aspect where there is no signal',
  'brake-never-commanded': 'never commands the emergency brake in an authority',
  'brake-always-commanded': 'commands the emergency brake in every authority',
  'destination-without-function': 'sends a destination attribute although it declares no such function',
  'next-zc-left-out': 'does not name the next ZC',
  'next-zc-at-line-end': 'names a next ZC where the line ends',
  'delay-without-boundary': 'gives a ZC to ZC delay for an authority within its own area',
  'neighbour-delay-left-out': 'gives no ZC to ZC delay for an authority across the boundary',

  'ignores-change-of-ends': 'keeps the old direction after a change of ends',
  'changes-ends-anywhere': 'accepts a change of ends away from the turnback track',
  'turnback-rule-inverted': 'gives the first end the authority exactly when it should not have it',
  'authority-to-both-ends': 'gives both ends an authority at once',
  'brakes-idle-end': 'commands the brake at the end that has no authority',
  'stalls-after-handover': 'withdraws the authority when the old end has deregistered',

  'cancelled-route-still-used': 'runs the authority over a route that has been taken back',
  'authority-never-grows': 'does not give back what it has taken from an authority',
  'ignores-unlocked-section': 'runs the authority over a section that is not locked',
  'ignores-reversed-section': 'runs the authority over a section that is locked the other way',
  'ignores-point-detection': 'runs the authority over a point without detection',
  'ignores-blocking': 'runs the authority into a blocked section',
  'passes-buffer-stop': 'runs the authority past a buffer stop',
  'hold-ignored': 'lets a held train leave',
  'hold-stops-arrival': 'keeps a train out of a platform with a hold',
  'authority-into-train-ahead': 'runs the authority into a communicating train',
  'ignores-opposing-train': 'runs the authority into a train that faces the other way',
  'counts-on-braking-distance': 'adds the braking distance of the train ahead to the authority',
  'fixed-block-only': 'does not follow the train ahead within a section',
  'ignores-rollback-ahead': 'leaves the train ahead no room to roll back',
  'ignores-occupancy': 'runs the authority into a train that only train detection sees',
  'ignores-overhang': 'runs the authority right up to an occupied section',
  'no-free-section': 'leaves no clear section behind an unequipped train',
  'upgrades-unscreened': 'gives a first authority although a vehicle could hide ahead of the train',
  'never-upgrades': 'gives no authority to a train in RM',
  'first-command-sets': 'sets a restriction on the first command',
  'first-command-lifts': 'lifts a restriction on the first command',
  'second-command-suffices': 'carries out a second command that had no first',
  'acknowledges-no-command': 'carries out restriction commands without acknowledging them',
  'restrictions-not-reported': 'tells the ATS of no restriction',
  'restrictions-not-stored': 'loses its restrictions in a restart',
  'asks-no-confirmation': 'works normally straight after a restart',
  'works-unconfirmed': 'takes restriction commands while it waits for the confirmation',
  'confirmation-ignored': 'goes on waiting after the confirmation',
  'ignores-interlocking-loss': 'keeps its authorities without its interlocking',
  'ignores-neighbour-loss': 'keeps an authority across the boundary without its neighbour',
  'serves-29-trains': 'does not answer a 30th train',
  'slow-to-act': 'takes 2.7 s over a restriction command or an emergency stop button',
  'slow-to-take-reports': 'takes 2.7 s over a position report',
  'very-slow': 'takes 5.8 s over a restriction command, an emergency stop button or a position report',
}
