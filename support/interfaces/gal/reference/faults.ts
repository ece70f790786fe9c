import type { Profile } from '../../../bench/profile/profile'
import { slug } from '../../../common/text'
import { illegalValueCode } from '../../../wire/codec'
import { illegalNeighbours, type NumberField } from '../../../wire/fields'
import { HEADER_FIELDS, type MessageTable, numberFields } from '../messages/tables'
import { derived, type Derived, type Variant } from '../../../reference/part'
import { CARRIER_FAULTS, CARRIER_VARIANTS } from './carriers'

/** The values at the edges of what is legal, by the word that features use for them. */
export function legalEdges(field: NumberField): [label: string, value: number][] {
  const edges = [
    ...Object.entries(field.codes ?? {}),
    ...(field.range ?? []).map((end): [string, number] => [String(end), end]),
  ]
  const { default: fallback } = field
  return fallback === undefined || edges.some(([, value]) => value === fallback)
    ? edges
    : [...edges, ['default', fallback]]
}

export function rejectionFault(field: NumberField, label: string): Derived {
  return derived(`rejects-${slug(field.name.en)}-${slug(label)}`)
}

function acceptanceFaults(fields: NumberField[]): [string, string][] {
  return fields
    .filter((field) => illegalNeighbours(field).length > 0)
    .map((field) => [`accepts-${illegalValueCode(field)}`, `takes a packet with an illegal ${field.name.en}`])
}

/** For the messages that a device receives: a fault for each illegal value, legal edge and combination rule. */
export function fieldFaults(tables: readonly MessageTable[], except: RegExp = /^$/): Record<string, string> {
  const fields = tables.flatMap((table) => numberFields(table.fields))
  const rejections = fields.flatMap((field) =>
    legalEdges(field).map(([label]) => [
      rejectionFault(field, label),
      `drops a packet whose ${field.name.en} is ${label}`,
    ]),
  )
  const rules = tables.flatMap((table) =>
    table.rules.map((rule) => [`accepts-${rule.code}`, `does not insist on ${rule.expected}`]),
  )
  const all = [...acceptanceFaults(fields), ...rejections, ...rules] as [string, string][]
  return Object.fromEntries(all.filter(([name]) => !except.test(name)))
}

/** What either end of any GAL link can get wrong. */
export const LINK_FAULTS = {
  ...CARRIER_FAULTS,
  ...Object.fromEntries(acceptanceFaults(numberFields(HEADER_FIELDS))),
  'accepts-wrong-interface-type': 'takes packets of another interface',
  'accepts-wrong-source-id': "takes a stranger's packets for its peer's",
  'accepts-wrong-destination-id': 'takes packets meant for another device',
  'accepts-wrong-data-version': 'does not check the data version',
  'compares-low-16-bits-only': 'compares only the low half of ids and of the data version',
  'compares-high-16-bits-only': 'compares only the high half of ids and of the data version',
  'unchecked-behind-city-frame': 'does not check the messages that follow a city frame',
  'accepts-wrong-lengths': 'takes packets whose lengths do not add up',
  'accepts-truncated-header': 'takes a packet shorter than a header',
  'accepts-oversize-packet': 'takes packets of more than 1000 bytes',
  'accepts-duplicates': 'takes a repeated sequence number',
  'accepts-reversed-order': 'takes a falling sequence number',
  'compares-with-last-seen': 'judges the order by the last number that it saw, even in a packet that it dropped',
  'remembers-sequence-numbers': "holds a peer's numbers against those of its earlier links",
  'accepts-unsent-echo': 'takes the echo of a number that it has not sent',
  'allows-half-the-delay': 'drops packets that are half its timeout late',
  'accepts-stale-echo': 'does not judge delay from the echo',
  'allows-too-much-delay': 'takes packets that are up to 1.5 s later than its timeout',
  'accepts-duplicates-on-later-links': "checks the order on a peer's first link only",
  'accepts-stale-echo-on-later-links': "judges delay on a peer's first link only",
  'accepts-wrong-headers-on-later-links': "checks ids and versions on a peer's first link only",
  'times-out-late-on-later-links': "takes twice its timeout from a peer's second link on",
  'acts-on-discarded-packets': 'uses the content of a packet that it counts as not received',
  'disconnects-on-disorder': 'ends the link at one repeated or late packet instead of dropping it',
  'leaves-on-disorder': 'ends the link at one repeated or late packet, by deregistering where it can',
  'compares-16-bits-of-sequence': 'judges the order of packets by the low 16 bits of their numbers',
  'judges-delay-of-new-echoes-only': 'works out the delay of a packet only when its echo has changed',
  'times-out-in-senders-cycles': "counts the timeout in the peer's cycles, as if those were as long as its own",
  'counts-delay-in-senders-cycles': "works the delay out with the peer's period, not its own",
  'rejects-sequence-gaps': 'insists on consecutive sequence numbers',
  'rejects-low-sequence': 'drops sequence numbers under 1000',
  'rejects-high-sequence': 'drops sequence numbers over 2^30',
  'rejects-city-frame': 'drops a packet that holds a city frame',
  'rejects-full-size-packet': 'drops a packet of exactly 1000 bytes',
  'locks-out-after-extras':
    'refuses a peer for good after anything unusual that is not illegal, such as an unknown message',
  'locks-out-after-timeout': 'refuses a peer for good after its link timed out',
  'times-out-early': 'gives the link up after half its timeout',
  'times-out-late': 'keeps the link for 4 s beyond its timeout',
  'times-out-after-11s': 'keeps the link for 11 s, whatever its timeout',
  'raises-no-alarm': 'records no alarm',
  'wrong-source-id': 'sends another source ID',
  'wrong-data-version': 'sends another data version',
  'wrong-protocol-version': 'sends protocol version 1',
  'wrong-application-length': 'counts the header in the application data length',
  'little-endian-length': 'sends the application data length with its low byte first',
  'wrong-message-length': 'counts the length field in the message length',
  'two-packets-per-cycle': 'sends each packet twice',
  'oversize-packets': 'pads its packets beyond 1000 bytes',
  'sends-peer-message': 'sends a message type that belongs to the other direction',
  'sends-vendor-frame': "sends its vendor frame to other vendors' equipment",
  'reserved-not-zero': 'fills reserved bytes with 0xFF',
  'sequence-runs-fast': 'counts two for every cycle',
  'sends-sequence-0': 'gives every fifth packet the sequence number 0',
  'half-default-echo': 'leaves the sequence number at the last receipt default',
  'echo-off-by-many': 'echoes a sequence number that it was never sent',
  'echo-frozen': 'goes on echoing the first packet that it took',
  'receipt-cycle-too-early': 'dates each receipt 20 cycles too early',
}

export const WAYSIDE_LINK_FAULTS = {
  ...LINK_FAULTS,
  'alarms-only-for-timeout': 'records no alarm for an illegal packet',
  'opens-safety-connection': 'sends an RSSP-II connection request of its own',
  'calls-lost-train': 'sends to a train after the link has timed out',
}

export function withLinks(
  profile: Profile,
  changes: { timeoutMs?: number; periodMs?: number; testerPeriodMs?: number; holdOffMs?: number },
): Profile {
  const links = Object.entries(profile.links).map(([name, link]) => [
    name,
    name.startsWith('vobc-') ? { ...link, ...changes } : link,
  ])
  return { ...profile, links: Object.fromEntries(links) as Profile['links'] }
}

/** What either end of any GAL link may do differently. */
export const LINK_VARIANTS = {
  ...CARRIER_VARIANTS,
  'timeout-3s': {
    description:
      'a 3 s timeout; it ends the link at an illegal or delayed packet where it may, and drops packets with unknown extras',
    behaviours: ['disconnects-on-illegal', 'strict-about-extras'],
    adjust: (profile) => withLinks(profile, { timeoutMs: 3000 }),
  },
  'newest-packet': {
    description:
      'takes only the newest packet of each 400 ms cycle, from a peer that sends every 200 ms; subtracts the time that the peer held a packet from its delay; a wayside refuses a lost train for 20 s',
    behaviours: ['subtracts-holding-time'],
    adjust: (profile) =>
      withLinks(profile, { periodMs: 400, testerPeriodMs: 200, ...(profile.role !== 'vobc' && { holdOffMs: 20_000 }) }),
  },
  'timeout-9s': {
    description: 'a 9 s timeout and a 1 s cycle; it echoes before it validates, and sends city frames',
    behaviours: ['echoes-before-validating', 'sends-city-frames'],
    adjust: (profile) => withLinks(profile, { timeoutMs: 9000, periodMs: 1000, testerPeriodMs: 300 }),
  },
} as const satisfies Record<string, Variant>
