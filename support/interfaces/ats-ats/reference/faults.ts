import { slug } from '../../../common/text'
import { confinedFaults } from '../../../reference/confined'
import { DEVICE_TYPES } from '../messages/colour-codes'
import type { OutgoingHeader } from '../messages/encode'
import { NO_CYCLE } from '../messages/frame-tables'
import type { Readings } from '../messages/readings'

export type Header = Omit<OutgoingHeader, 'dualNumber'>

const another =
  (key: 'sourceId' | 'destinationId' | 'dataVersion' | 'protocolVersion') =>
  (header: Header): Partial<Header> => ({ [key]: (header[key] ^ 0x40) >>> 0 })

/** What each sends, and how that changes a right header. */
export const HEADER_FAULTS: Record<string, [what: string, change: (header: Header) => Partial<Header>]> = {
  'wrong-start-marker': ['0xDFDE as its start marker', () => ({ startMarker: 0xdfde })],
  'wrong-end-marker': ['0xDFDF as its end marker', () => ({ endMarker: 0xdfdf })],
  'wrong-interface-type': ['interface type 0x0204', () => ({ interfaceType: 0x0204 })],
  'wrong-own-id': ['another source id', another('sourceId')],
  'wrong-neighbour-id': ['another destination id', another('destinationId')],
  'wrong-shared-data-version': ['another data version', another('dataVersion')],
  'wrong-agreed-version': ['another protocol version', another('protocolVersion')],
  'little-endian-period': [
    'its period low byte first',
    ({ periodMs }) => ({ periodMs: ((periodMs & 0xff) << 8) | (periodMs >> 8) }),
  ],
  'echo-before-receipt': [
    'an echo before it has received anything',
    ({ peerSequence }) => (peerSequence === NO_CYCLE ? { peerSequence: 1, sequenceAtReceipt: 1 } : {}),
  ],
  'receipt-cycle-is-now': [
    'its present cycle as that of the last receipt',
    ({ peerSequence, sequence }) => (peerSequence === NO_CYCLE ? {} : { sequenceAtReceipt: sequence }),
  ],
}

/** The decoder's findings that each of these faults lets through. */
export const OVERLOOKED_DEFECTS: Record<string, string[]> = {
  'accepts-a-wrong-start-marker': ['illegal-start-marker'],
  'accepts-a-wrong-end-marker': ['illegal-end-marker'],
  'accepts-a-wrong-packet-count': ['wrong-packet-count'],
  'accepts-a-wrong-data-length': ['illegal-end-marker', 'wrong-packet-length'],
  'accepts-a-wrong-packet-length': ['wrong-packet-length', 'wrong-packet-count'],
  'accepts-a-platform-missing': ['incomplete-message'],
  'accepts-a-nameless-train': ['nameless-train'],
  'accepts-a-train-missing': ['incomplete-message'],
  'accepts-a-needless-train': ['trains-without-list'],
  'accepts-another-interface-type': ['illegal-interface-type'],
  'accepts-a-packet-of-another-type': ['mixed-packet-types'],
  'accepts-one-byte-too-many': ['frame-too-long'],
}

export const OTHER_READINGS: Record<string, Partial<Readings>> = {
  'other-station-length': { stationLength: 'with-length' },
  'other-train-length': { trainLength: 'with-length' },
  'other-colour-order': { colourCode: 'big-endian' },
  'other-line-numbers': { lineNumbers: 'ascii' },
}

function describe(names: string[], text: (name: string) => string): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, text(name)]))
}

const UNCHECKED = ['source-id', 'destination-id', 'data-version', 'protocol-version']
const words = (name: string): string => name.replaceAll('-', ' ')

const PLAIN_FAULTS = {
  ...describe(Object.keys(HEADER_FAULTS), (name) => `sends ${HEADER_FAULTS[name]?.[0]}`),
  ...describe([...Object.keys(OVERLOOKED_DEFECTS), ...UNCHECKED.map((name) => `accepts-another-${name}`)], (name) =>
    words(name).replace('accepts', 'acts on a frame with'),
  ),
  ...describe(Object.keys(OTHER_READINGS), (name) => `sends by the ${words(name)}, not the declared reading`),
  ...describe(
    DEVICE_TYPES.map(({ name }) => `loses-last-state-of-${slug(name.en)}`),
    (name) => words(name).replace('loses last state of', 'never sets the highest state bits of a'),
  ),

  'ignores-standby-neighbour': "does not connect to the neighbour's standby host",
  'standby-does-not-listen': 'has a standby host that takes no connection',
  'connects-on-a-only': 'opens no connection on network B',
  'sends-on-a-only': 'sends nothing on network B',
  'deaf-on-a': 'ignores what comes on network A',
  'deaf-on-b': 'ignores what comes on network B',
  'data-to-standby-only': "sends its data to the neighbour's standby host alone",
  'data-as-server': 'sends its data on the connections that the neighbour opened',
  'sends-no-cyclic-data': 'sends heartbeats and answers, but none of the cyclic messages',
  'sends-receipts-cyclically': 'sends a skip-stop receipt with its cyclic data',
  'reconnects-slowly': 'waits 4 s before it reconnects',
  'no-heartbeats': 'sends no heartbeats, so that some connections carry nothing',

  'wraps-frames': 'puts a header of its own before each frame',
  'wrong-packet-count': 'counts one packet too many',
  'data-length-counts-end-marker': 'counts the end marker in the application data length',
  'packet-length-counts-itself': 'counts the length field in the packet length',
  'parts-from-zero': 'numbers the parts of a message from 0',
  'oversize-frames': 'sends frames of 65 001 bytes',
  'mixes-types': 'sends all its cyclic messages in one frame',
  'unknown-packet-type': 'sends packets of type 0x0206',
  'vendor-message-to-anyone': "sends vendor-defined messages to another vendor's ATS",
  'counts-frames-not-cycles': 'raises its sequence number with each frame',
  'frozen-echo': 'echoes the first frame for ever',
  'numbers-networks-apart': 'gives the B copy of a frame another number',
  'keeps-counting': 'does not start its dual-network number again on new connections',
  'counts-by-two': 'raises its dual-network number by 2',

  'accepts-repeated-number': 'takes a frame with the number of the one before',
  'accepts-older-number': 'takes a frame with an older number',
  'filters-each-network-alone': 'compares numbers within each network only',
  'restarts-at-number-0': 'takes the number 0 for a new start, on connections that have stayed open',
  'trusts-network-a': 'takes a frame on network A whose number has come on B already',
  'compares-half-of-protocol-version': 'compares only the low 4 bits of the protocol version',
  'remembers-number': 'drops the low numbers of new connections',
  'compares-32-bits': 'compares only the low half of dual-network numbers',
  'expects-whole-frames': 'loses a frame that TCP delivers in pieces',
  'one-frame-per-read': 'loses frames that TCP delivers together',
  'frames-by-marker': 'ends a frame at the first end marker in its data',
  'small-buffer': 'loses frames of more than 16 KiB',
  'first-packet-only': 'reads only the first packet of a frame',
  'cannot-join-parts': 'drops split messages',
  'refuses-split-commands': 'answers a split command with a receipt that reports failure',
  'pads-short-messages': 'fills up a cyclic message that is cut short, and uses it',
  'trusts-no-count': 'uses a cyclic message that holds fewer stations or trains than it counts',
  'takes-undefined-for-permissive':
    'shows an undefined colour as green, door state as closed and brake state as released',
  'no-alarm-for-bad-frame': 'drops a bad frame without an alarm',
  'disconnects-on-invalid-value': 'closes its connections on an invalid value',
  'disconnects-on-custom-message': 'closes its connections on a city- or vendor-defined message',
  'rejects-defaults': 'takes default values for invalid ones',

  'times-out-early': 'gives the link up after 70 % of its timeout',
  'times-out-late': 'gives the link up after 140 % of its timeout',
  'times-network-a-only': 'counts only frames on network A as a sign of life',
  'times-network-b-only': 'counts only frames on network B as a sign of life',
  'finds-delay-too-soon': 'takes frames for late at a tenth of its timeout',
  'ignores-heartbeats': 'counts only frames with data as a sign of life',
  'never-recovers': 'does not take the link up again after a timeout',
  'accepts-late-frames': 'does not notice delay',
  'overlooks-held-frames': 'notices neither delay nor the silence before late frames',
  'no-alarm-for-link-loss': 'raises no alarm when the link is lost',
  'alarms-about-others-only': 'raises no alarm when the link is lost, but keeps raising them about another device',
  'no-alarm-for-standby-link': 'raises no alarm when a link of a standby host is lost',
  'records-no-alarm-again': 'raises an alarm for the first loss of the link, and for no later loss or changeover',
  'changes-over-though-recovered': 'lets the changeover delay run out although the link has come back',
  'stays-with-former-neighbour': "sends nothing to the neighbour's other host when that has taken charge",
  'never-changes-over': 'stays with a host that cannot reach the neighbour',
  'changes-over-at-once': 'changes over without waiting for the changeover delay',
  'changes-over-when-closed': 'changes over when a connection is closed, though it can be opened again',
  'changes-over-blindly': 'changes over to a standby that cannot reach the neighbour either',
  'changes-over-for-standby-link': 'changes over when a link of a standby host is lost',
  'changes-over-for-one-network': 'changes over when one network is lost',
  'changes-over-without-reconnecting': 'does not try a new connection after a timeout',
  'standby-talks-out-of-step': 'lets a standby that is out of step talk and take charge',

  'data-every-fifth-cycle': 'sends its cyclic data less often than declared',
  'frozen-message-time': 'always gives the same time in its cyclic messages',
  'wrong-line-id': 'sends another line id',
  'cuts-messages-short': 'leaves out the last byte of its cyclic messages',
  'omits-device': 'leaves a device out of each station',
  'lists-device-twice': 'lists a device twice in a station',
  'unknown-device-type': 'sends a device of type 0x12',
  'unassigned-colour': 'sends a reserved signal colour',
  'single-colour-in-upper-lamp': "puts a signal's only colour in the upper lamp",
  'reads-first-colour-byte-only': "ignores all but the first byte of the neighbour's colour codes",
  'sends-states-that-it-lacks': 'sets the bits of ATP cut-out, axle counter reset and OD occupancy, which it lacks',
  'shows-bypass-as-open': 'lacks the bypass states of screen doors, and shows them as open',
  'sets-neighbouring-bit': 'sends a section or points that are locked as an overlap as cut out too',
  'changes-devices-together': 'sends every device of a type with the states of the one that changed last',
  'freezes-later-devices': 'sends changes only for the first device of each type',
  'closes-doors-now-and-then': 'sends open screen doors and train doors as closed in 1 cycle of 20',
  'shows-neighbouring-bit': "shows the neighbour's locked section or points as blocked too",
  'shows-first-device-for-all': "shows each of the neighbour's devices with the states of the first of its type",
  'shows-last-device-for-all': "shows each of the neighbour's devices with the states of the last of its type",
  'reads-low-bit-of-doors': "takes any odd door state of the neighbour's train for closed",
  'skips-when-held': 'sends a train that is held as skipping its stop too',
  'keeps-rotation-at-rest': 'sends a train at rest with the wheel rotation of its last movement',
  'negative-when-early': 'sends the time off plan of an early train as a negative number',
  'keeps-upper-colour-when-off': 'blanks only the lower lamp of a signal that is switched off',
  'omits-train': 'leaves a train out',
  'wrong-front-section': 'places a train on the next section',
  'five-digit-trip': 'sends trip numbers of five digits',
  'direction-as-0x55': 'codes the direction as T/CAMET 04011.2 does',
  'swaps-up-and-down': 'sends up for down',
  'swaps-am-and-rm': 'codes the driving mode as T/CAMET 04011.2 does',
  'reads-am-as-rm': "reads the neighbour's driving mode as T/CAMET 04011.2 codes it",
  'speed-in-km-per-h': 'sends speeds in km/h',
  'deviation-flag-3': 'sets both flag bits of a deviation',
  'keeps-expected-time': 'goes on sending an expected time after the handover',
  'handover-time-follows-clock': 'gives the present time as that of a completed handover',
  'late-as-early': 'flags a late handover as early',

  'sends-no-receipt': 'does not answer skip-stop commands',
  'refuses-every-command': 'reports failure in every receipt',
  'receipt-with-other-id': 'reverses the bytes of the operation id in its receipt',
  'receipt-names-other-line': 'names the receiving line in its receipt',
  'text-on-success': 'gives a result text with a successful receipt',
  'answers-each-id-once': 'does not answer a repeated command',
  'sends-no-command': 'does not tell the neighbour of a skip-stop',
  'command-swaps-lines': 'swaps the receiving and the handing-over line in its command',
  'lists-trains-for-every-kind': 'lists trains in a command for every train',
  'reuses-operation-id': 'gives every operation the same id',
  'ignores-receipts': 'repeats a command that has been answered',
  'takes-any-receipt': "takes another operation's receipt for its own",
  'repeats-after-failure': 'repeats a command whose receipt reported failure',
  'never-repeats': 'does not repeat an unanswered command',
  'repeats-every-cycle': 'repeats a command without waiting for the receipt',
  'repeats-once-too-often': 'repeats a command once more than declared',
  'no-alarm-for-unanswered-command': 'raises no alarm when its repeats are used up',
  'compares-half-of-operation-id': 'compares only the first 8 bytes of the operation id in a receipt',
  'takes-earlier-receipt': 'takes the receipt of an earlier operation for that of the latest',
  'shares-repeats': 'counts the repeats of all its operations together',
  'keeps-lifting-to-itself': 'does not tell the neighbour that a skip-stop is lifted',
  'sends-each-kind-once': 'does not send a skip-stop that it has set before',
  'answers-once-a-cycle': 'answers only one command in each cycle',
}

export const ATS_ATS_FAULTS = {
  ...PLAIN_FAULTS,
  ...confinedFaults(PLAIN_FAULTS, {
    'after-a-changeover': [
      ...['sends-no-cyclic-data', 'sends-no-receipt', 'sends-no-command', 'connects-on-a-only'],
      ...['never-changes-over', 'times-out-late', 'accepts-older-number'],
    ],
    'after-a-timeout': ['sends-no-cyclic-data', 'times-out-late', 'no-alarm-for-link-loss'],
    'on-later-connections': ['accepts-repeated-number', 'reconnects-slowly', 'accepts-another-protocol-version'],
    'on-one-network': ['sends-no-cyclic-data', 'expects-whole-frames', 'never-recovers'],
    'at-the-standby-host': ['accepts-another-protocol-version'],
    'while-on-standby': ['accepts-another-protocol-version'],
    'as-a-client': ['accepts-another-protocol-version'],
  }),
}
