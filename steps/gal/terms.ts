import { required } from '../../support/common/errors'
import { THREATS } from '../../support/interfaces/gal/link/transport'
import { HEADER_FIELDS, MAX_SEQUENCE } from '../../support/interfaces/gal/messages/tables'
import { vobcIds } from '../../support/interfaces/gal/settings/transports'
import { SET_SERVICE } from '../../support/interfaces/gal/operations/onboard'
import {
  choosePeriod,
  cityFrameFirst,
  everyOtherCycle,
  frozenEcho,
  lateEcho,
  numbering,
  PACKET,
  staleEcho,
} from '../../support/interfaces/gal/tester/changes'
import { type Counterpart, counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { reversedFields } from '../../support/interfaces/gal/tester/misfit'
import type { GalFrame, Tamper } from '../../support/interfaces/gal/tester/peer'
import { countRequests, linkUnderTest, releaseByDevice } from '../../support/interfaces/gal/tester/safety'
import { defectsInTurn, SPOILERS, withHeader, WRONG_IDENTITIES } from '../../support/interfaces/gal/tester/spoilers'
import { beginTrial } from '../../support/interfaces/gal/tester/trial'
import type { Carried } from '../../support/tester/peer'
import { vigilOf } from '../../support/tester/vigil'
import { defineTerms, type FieldTerm, scaleOf } from '../../support/vocabulary'
import { chapters, GAL_SUITES } from './suites'

const HEADER = { name: { en: PACKET, zh: '通用消息包' }, fields: HEADER_FIELDS }

const headerOf = (frame: GalFrame): Carried[] =>
  frame.header ? [{ frame, table: HEADER, values: frame.header, offset: 0 }] : []

/** No device has been sent a number that lies so far ahead. */
const FAR_AHEAD = 1_000_000
/** The tester counts from 1000 at the least. */
const FAR_BEHIND = 900

/** The range that chapter 7 gives. The other chapters give none. */
const [FASTEST_PERIOD_MS, SLOWEST_PERIOD_MS] = [300, 1000]

/** An id or a version may also be `wrong`, in several ways. */
const identities = HEADER_FIELDS.slice(0, 4).map((field): [string, FieldTerm<Counterpart>] => [
  field.name.en,
  {
    ...scaleOf(field),
    codes: Object.keys(WRONG_IDENTITIES),
    write(values, datum, { peer }) {
      const choices = WRONG_IDENTITIES[String(datum)]?.(values[field.key] as number, field.sizeBytes) ?? [Number(datum)]
      // Another train of the profile may be using its id meanwhile.
      const taken = field.key === 'sourceId' ? vobcIds(peer.world.profile) : []
      return { ...values, [field.key]: choices.find((choice) => !taken.includes(choice)) ?? choices[0] }
    },
  },
])

for (const { protocol, ids } of chapters) {
  const messages = Object.fromEntries(protocol.messages.map((table) => [table.name.en, { table }]))
  defineTerms(ids, counterpartOf, { messages })
}

defineTerms(GAL_SUITES, counterpartOf, {
  played: { tester: counterpartOf },
  acts: {
    establish: (counterpart) => counterpart.establish(),
    staysUp: (counterpart) => counterpart.peer.next((frame) => counterpart.showsLinkUp(frame)),
    async fallSilent({ peer }) {
      const { world } = peer
      if (peer !== (await counterpartOf(world)).peer) peer.tamper = () => undefined
      else await beginTrial(world, () => undefined)
      // The silence began with our last packet.
      world.cause = { fromMs: world.cause.fromMs, atMs: peer.lastSentMs }
    },
  },
  messages: {
    [PACKET]: {
      table: HEADER,
      find: headerOf,
      fields: {
        ...Object.fromEntries(identities),
        size: { read: ({ frame }) => frame.bytes.length },
        'number of little-endian fields': {
          read: ({ frame }, { peer }) => reversedFields(peer, frame as GalFrame).length,
        },
      },
    },
    'empty packet': { table: HEADER, find: (frame: GalFrame) => (frame.messages.length === 0 ? headerOf(frame) : []) },
  },
  values: {
    "the device's id": ({ peer }) => peer.deviceId,
    "the tester's id": ({ peer }) => peer.ownId,
    'the declared data version': ({ peer }) => peer.link.dataVersion,
  },
  durations: { "the tester's cycle": ({ peer }) => peer.periodMs },
  changes: {
    ...SPOILERS,
    'one defect after another': defectsInTurn,
    ...Object.fromEntries(
      THREATS.map((threat) => [
        `a safety frame that shows ${threat}`,
        (): Tamper => (packet) => ({ ...packet, threat }),
      ]),
    ),
    // How late is too late is the project's choice.
    'a safety frame that shows delay'({ peer }) {
      const { layer, 'rssp-2': rssp2 } = required(peer.link.safety, 'the safety layer')
      const limit = layer === 'rssp-2' && (rssp2.defence === 'ec' ? rssp2.alarmState : rssp2.maxAgeMs)
      const tamper: Tamper = (packet) => ({ ...packet, threat: 'delay' })
      return limit ? tamper : { tamper, interpretation: 'threats-that-only-warn' }
    },
    'the last sequence number again': ({ peer }) => ({ tamper: numbering(peer, (last) => last), afterEcho: true }),
    'a falling sequence number': ({ peer }) => ({ tamper: numbering(peer, (last) => last - 1), afterEcho: true }),
    'sequence numbers from {word} on'({ peer }, first: string) {
      peer.renumbered = true
      return numbering(peer, (last) => Math.max(last + 1, Number(first)))
    },
    async 'a count that has passed {word}'({ peer }, number: string) {
      while ((peer.sent.at(-1)?.header?.sequence ?? Infinity) < Number(number)) if (!(await peer.nextSent())) break
      return { tamper: (packet) => packet, usualValues: true }
    },
    'rising sequence numbers from far behind'({ peer }) {
      let backBy = FAR_BEHIND
      const next = (last: number): number => {
        const sequence = Math.max(0, last - backBy) + 1
        backBy = 0
        return sequence
      }
      return { tamper: numbering(peer, next), afterEcho: true }
    },
    'one sequence number far ahead, and then the usual ones'({ peer }) {
      peer.renumbered = true
      const jump = numbering(peer, (last) => Math.min(MAX_SEQUENCE, last + FAR_AHEAD))
      let count = 0
      return (packet) => (count++ === 0 ? jump(packet) : packet)
    },
    'a sequence number that the device has echoed'({ peer }) {
      const echoed = required(peer.received.at(-1)?.header, 'a packet of the device').peerSequence
      return numbering(peer, () => echoed)
    },
    'the number that the device has echoed, and an older one, in turn'({ peer }) {
      const echoed = required(peer.received.at(-1)?.header, 'a packet of the device').peerSequence
      return numbering(peer, (last) => (last === echoed ? echoed - 2 : echoed))
    },
    'an echo that has stood still for the timeout': ({ peer }) => frozenEcho(peer),
    'the echo of a number that the device has not sent': () =>
      withHeader(({ peerSequence }) => ({ peerSequence: Math.min(MAX_SEQUENCE, peerSequence + FAR_AHEAD) })),
    'an echo just younger than the timeout': ({ peer }) => lateEcho(peer),
    async 'an echo older than the timeout'(counterpart) {
      // After a restart the old number could be one of the device's latest again.
      const staged = !vigilOf(counterpart.peer.world).isKept && (await counterpart.stageMarker?.())
      return staleEcho(counterpart.peer, Boolean(staged))
    },
    'every other cycle left out': ({ peer }) => everyOtherCycle(peer),
  },
  controls: {
    "tester's first sequence number": {
      async set({ peer }, first: number) {
        peer.tamper = () => undefined
        // The device may still know our usual numbers.
        if (!peer.world.freshDevice) await peer.world.sleep(peer.lostAfterMs)
        peer.renumber(first)
        peer.tamper = undefined
      },
    },
    'first message of the packets to be discarded': {
      codes: ['a city frame'],
      set: ({ peer }) => (peer.world.once(cityFrameFirst).isOn = true),
    },
    'broken network': {
      codes: ['A', 'B'],
      async set({ peer }, network: 'A' | 'B') {
        await beginTrial(peer.world)
        peer.carrier.interference.cut = network
      },
    },
    "VOBC's use of the link": {
      codes: { ended: 'out', resumed: 'in' },
      async set(counterpart, state: 'out' | 'in') {
        const { world } = counterpart.peer
        if (state === 'out') counterpart.serve?.()
        await world.call(SET_SERVICE, { state })
        if (state === 'out' && !world.freshDevice) world.atEnd(() => world.call(SET_SERVICE, { state: 'in' }))
      },
    },
  },
  readings: {
    'safety connection': {
      codes: ['open', 'released'],
      read: ({ peer }) => (releaseByDevice(peer) === undefined ? 'open' : 'released'),
    },
  },
})

/** These come before the tester's own connection. */
defineTerms(GAL_SUITES, (world) => world, {
  options: {
    'safety layer': {
      codes: { 'RSSP-I': 'rssp-1', 'RSSP-II': 'rssp-2' },
      offeredBy: '04011.2 5.1.2, 6.1.2, 7.1.2',
      read: (world) => linkUnderTest(world).safety?.layer,
    },
    // A safety layer is configured with the periods of both ends.
    'other periods of the peer': {
      codes: ['allowed', 'not allowed'],
      offeredBy: '04011.2 5.1.2, 6.1.2, 7.1.2',
      read(world) {
        const { safety } = linkUnderTest(world)
        return safety ? 'not allowed' : 'allowed'
      },
    },
    'network B': { codes: ['present'], read: (world) => linkUnderTest(world).addressB && 'present' },
  },
  controls: {
    "tester's period": { dimension: 'duration', set: choosePeriod },
  },
  durations: {
    'the slow period'(world) {
      const { periodMs, timeoutMs } = linkUnderTest(world)
      return Math.max(periodMs, Math.min(SLOWEST_PERIOD_MS, timeoutMs / 5, 3 * periodMs))
    },
    'the quick period': (world) =>
      Math.max(world.suite.interface === 'vobc-ci' ? FASTEST_PERIOD_MS : 0, linkUnderTest(world).periodMs / 2),
  },
  readings: { 'number of connection requests from the wayside': { read: countRequests } },
})
