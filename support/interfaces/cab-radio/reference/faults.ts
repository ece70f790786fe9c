import { linkIn, type Profile, withLink } from '../../../bench/profile/profile'
import { confinedFaults } from '../../../reference/confined'
import type { Variant } from '../../../reference/part'

/** Of whichever end sends. A VOBC has other links too, so all its faults on this one begin with `radio-link-`. */
const SENDER_FAULTS = {
  'radio-link-wrong-header': 'begins frames with 10 01',
  'radio-link-wrong-length': 'counts the whole frame in the length field',
  'radio-link-wrong-crc': 'sends a CRC that fits no setting',
  'radio-link-wrong-trailer': 'ends frames with 10 04',
  'radio-link-changing-version': 'puts a counter in the version field',
  'radio-link-superseded-form': 'sends the 8-byte train number from before the record',
  'radio-link-space-padding': 'pads the 9-byte train number with 0x20',
  'radio-link-illegal-activation': 'sends activation 0x02',
  'radio-link-zero-reserved': 'fills the reserved bytes with 0x00',
}

const PLAIN_SIGNALLING_FAULTS = {
  ...SENDER_FAULTS,
  'radio-link-counts-by-two': 'adds 2 to the sequence number',
  'radio-link-wraps-to-one': 'follows sequence number 0xFF with 0x01',
  'radio-link-slow': 'sends at 1.6 times its declared period',
  'radio-link-bcd-time': 'sends date and time in BCD',
  'radio-link-frozen-time': 'always sends the time at which it started',
  'radio-link-keeps-train-number': 'ignores a new train number',
  'radio-link-keeps-activation': 'does not tell the radios of a change of ends',
  'radio-link-changes-ends-once': 'does not tell the radios of a change back to cab A',
  'radio-link-both-active': 'tells both radios that they are active',
  'radio-link-swapped-balise': 'sends the balise number low byte first',
  'radio-link-post-in-decimetres': 'sends the kilometre post in decimetres',
  'radio-link-post-without-position': 'goes on sending a kilometre post without a position',
  'radio-link-speed-in-cm': 'sends the speed in cm/s',
  'radio-link-never-starts': 'says "stopped" while the train runs',
  'radio-link-illegal-motion': 'sends start or stop 0x03',
  'radio-link-gives-up': 'stops sending after a missing, broken or unusual reply',
}

export const SIGNALLING_FAULTS = {
  ...PLAIN_SIGNALLING_FAULTS,
  ...confinedFaults(PLAIN_SIGNALLING_FAULTS, {
    'in-cab-b': ['radio-link-keeps-train-number', 'radio-link-frozen-time'],
    'now-and-then': ['radio-link-both-active', 'radio-link-keeps-train-number', 'radio-link-post-in-decimetres'],
  }),
}

const PLAIN_RADIO_FAULTS = {
  ...SENDER_FAULTS,
  'own-sequence': 'numbers its replies itself',
  'previous-sequence': 'answers with the sequence number of the frame before',
  'stops-at-wrap': 'ignores sequence numbers lower than the last',
  'trips-on-0x10': 'ignores frames that hold a 0x10',
  'illegal-state': 'reports the state 0x02',
  'says-faulty': 'reports the state 0x00 while it works',
  'cuts-train-number': 'confirms only the first 4 characters of a train number',
  'ignores-longest-train-number': 'goes on answering with the number before when it is given one of 9 characters',
  'keeps-train-number': 'keeps the first train number that it is given',
  'overlooks-last-digit': 'takes a train number that differs only in its ninth byte for the one before',
  'confirms-active': 'confirms its end as active whatever it is',
  'skips-crc': 'does not check the CRC',
  'reports-bad-frames': 'does not answer a frame with a wrong CRC, but reports the start in it',
  'starts-when-unknown': 'reports a start when it is told that start or stop is unknown',
  'takes-unknown-for-active': 'becomes active when it is told that the activation is unknown',
  'checks-slowly-while-running': 'leaves out every other train number check while the train runs',
  'keeps-activation': 'keeps the first activation that it is given',
  'refuses-rare-values': 'ignores frames with invalid, unknown or extreme values',
  'reads-little-endian': 'reads the speed low byte first, and ignores frames where it is then absurd',
  'answers-bad-frames': 'does not check header, length, CRC or trailer',
  'hangs-on-garbage': 'never answers again after bytes that are no frame',
  'frame-per-segment': 'takes each TCP segment for one frame',
  'both-ends-report': 'reports from the inactive end too',
  'old-end-reports': 'goes on reporting from an end that was active',
  'reports-other-number': 'reports a train number that is not its own',
  'reports-first-number': 'goes on reporting its first train number',
  'reports-16-bit-digits': 'keeps the digits of a reported train number in 16 bits',
  'reports-wrong-post': 'reports the kilometre post in tens of metres',
  'keeps-reported-post': 'goes on reporting the first kilometre post at which the train ran',
  'wrong-ground-checksum': 'sends reports with a wrong block checksum',
  'loses-reports': 'loses every tenth train number check',
  'loses-one-report': 'loses the 150th train number check',
  'no-start-report': 'does not report a start',
  'no-stop-report': 'does not report a stop',
  'no-acknowledgement': 'does not acknowledge orders',
  'loses-one-order': 'loses the 150th order',
  'signs-by-itself': 'signs orders without the driver',
  'no-signature': "does not send the driver's signature",
  'silent-order': 'shows an order without a tone',
  'fails-self-test': 'fails its self-test',
  'no-link-warning': 'does not warn when the signalling link is down',
  'never-notices-link-loss': 'shows the signalling as connected once it has heard from it',
  'no-ping': 'cannot ping the server',
  'blank-train-number': 'shows no train number',
  'always-shows-active': 'shows its end as active whatever it is',
  'no-manual-activation': 'ignores the activation button',
  'no-manual-number': 'ignores a train number entered by hand',
  'manual-activation-sticks': 'keeps a manual activation when the signalling is back',
  'manual-number-sticks': 'keeps a manual train number when the signalling is back',
  'stays-off-network': 'does not register again after losing its antenna',
  'rings-cab-a': 'takes calls to the driver in cab A whichever is active',
  'half-duplex-calls': 'makes individual calls in half duplex',
  'one-end-hears-group': 'hears group calls only at the active end',
  'no-break-in': 'does not let the dispatcher break in',
  'calls-first-station': 'always calls the first station',
  'plain-emergency-call': 'makes an emergency call as an ordinary group call',
  'slow-procedures': 'takes too long in 3 of 100 registrations, calls and floor requests',
  'failing-calls': 'fails 1 call in 100',
  'slow-network': 'lies behind a network that takes 2.1 s each way',
  'lossy-network': 'lies behind a network that loses 1 packet in 333',
  'narrow-network': 'lies behind a network that carries 480 kb/s',
}

export const RADIO_FAULTS = {
  ...PLAIN_RADIO_FAULTS,
  ...confinedFaults(PLAIN_RADIO_FAULTS, {
    'in-cab-b': [
      ...['skips-crc', 'radio-link-zero-reserved', 'stops-at-wrap', 'hangs-on-garbage', 'keeps-train-number'],
      ...['refuses-rare-values', 'no-link-warning', 'blank-train-number', 'no-manual-activation'],
      ...['half-duplex-calls', 'plain-emergency-call', 'calls-first-station', 'no-stop-report', 'no-signature'],
      'keeps-reported-post',
    ],
    'after-a-link-loss': ['no-link-warning', 'no-manual-activation', 'keeps-train-number'],
    'at-the-inactive-end': ['no-link-warning', 'keeps-train-number', 'plain-emergency-call'],
    'after-a-restart': ['no-acknowledgement'],
    'now-and-then': ['previous-sequence', 'cuts-train-number', 'confirms-active'],
    'from-the-second-time': ['no-start-report', 'no-acknowledgement', 'no-signature'],
  }),
}

export const PICKY = 'radio-link-picky'
export const OTHER_CHOICES = 'radio-link-other-choices'

const LINK_VARIANTS = {
  'radio-link-tcp': {
    description: 'TCP with the radio as server, every 2 s',
    adjust: (profile) => withLink(profile, 'cab-radio', { transport: 'tcp', periodMs: 2000 }),
  },
  [OTHER_CHOICES]: {
    description:
      'TCP with the signalling as server, another CRC, no doubling, other numbers and places, and the other permitted reactions',
    adjust: (profile) => ({
      ...withLink(profile, 'cab-radio', {
        transport: 'tcp',
        tcpServer: 'signalling',
        periodMs: 2500,
        crc: 'modbus',
        crcOrder: 'low-first',
        crcFrom: 'content',
        doubling: false,
      }),
      radio: {
        ...profile.radio,
        linkTimeoutMs: 9000,
        trainNumbers: { first: '0G7', afterTurnback: 'ABCD00016', manual: '55001' },
        start: { balise: 0x101003, kilometrePost: 4112 },
        ground: profile.radio.ground && {
          ...profile.radio.ground,
          reportPeriodMs: 15_000,
          doubling: false,
          vehicleNumber: '00010001',
        },
      },
    }),
  },
} as const satisfies Record<string, Variant>

const withClientAddresses = (profile: Profile, tcpServer: 'radio' | 'signalling'): Profile => {
  const { cabB } = linkIn(profile, 'cab-radio')
  const clientAddress = { host: '127.0.0.1', port: 47_063 }
  return withLink(profile, 'cab-radio', {
    ...{ transport: 'tcp', tcpServer, clientAddress },
    cabB: cabB && { ...cabB, clientAddress: { ...clientAddress, port: 47_064 } },
  })
}

export const RADIO_VARIANTS = {
  ...LINK_VARIANTS,
  'picky-radio': {
    description:
      'answers with the train number that the dispatcher confirmed; goes by the Ethernet carrier; takes TCP connections from one address only; drops frames that seem old or contradict themselves; takes calls 2 s after it becomes active',
    behaviours: ['answers-confirmed-number', 'goes-by-carrier', 'drops-old-frames', 'checks-logic', 'registers-slowly'],
    adjust: (profile) => ({
      ...withClientAddresses(profile, 'radio'),
      radio: { ...profile.radio, trainNumbers: { first: 'G7001', afterTurnback: 'G7002', manual: 'G7003' } },
    }),
  },
} as const satisfies Record<string, Variant>

export const SIGNALLING_VARIANTS = {
  ...LINK_VARIANTS,
  [PICKY]: {
    description:
      'takes TCP connections from one address only, hangs up on a broken reply, restarts when its train is placed, and knows its place only after a positioning run',
    adjust: (profile) => ({
      ...withClientAddresses(profile, 'signalling'),
      vobc: { ...profile.vobc, positioningRunCm: 4000 },
    }),
  },
} as const satisfies Record<string, Variant>
