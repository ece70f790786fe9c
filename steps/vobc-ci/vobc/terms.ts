import { required } from '../../../support/common/errors'
import { ASPECT, NO_ID } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import type { GalFrame, Tamper } from '../../../support/interfaces/gal/tester/peer'
import { DOOR_STATE } from '../../../support/interfaces/vobc-ci/messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { CONTROL, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../../support/interfaces/vobc-ci/messages/from-vobc'
import { READ_FORWARD_TRACTION } from '../../../support/interfaces/vobc-ci/operations/vobc'
import { holds } from '../../../support/interfaces/vobc-ci/tester/packets'
import { doorIdsAt, doorIdsOfLine, frontSection, openCodeAt } from '../../../support/interfaces/vobc-ci/tester/places'
import { bySide, PSD_IDS } from '../../../support/interfaces/vobc-ci/tester/door-fields'
import { ciOf, type PlayedCi } from '../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import { hasPointBeforeSignal } from '../../../support/interfaces/vobc-ci/tester/vobc/staging'
import {
  changeEnds,
  type LeadingEnd,
  leadingEnd,
  workDoors,
} from '../../../support/interfaces/vobc-ci/tester/vobc/turnback'
import type { Carried } from '../../../support/tester/peer'
import { defineTerms, type FieldTerm, inconclusive, isAmong, notRun } from '../../../support/vocabulary'

const FEWEST_REQUESTS = 4

function signalsThatMayBeNamed({ placement, knowsPoints }: LeadingEnd): number[] {
  // Where the profile has no signal ahead, the VOBC may know any beyond the piece of line.
  if (!placement.signalId) return []
  return hasPointBeforeSignal(placement) && !knowsPoints ? [placement.signalId, NO_ID] : [placement.signalId]
}

const CONTROL_FIELDS: Record<string, FieldTerm<LeadingEnd>> = {
  'running direction': { values: { "the train's": ({ placement }) => placement.directionCode } },
  'section ID': { values: { 'that of the maximum safe front': ({ placement }) => frontSection(placement) } },
  'signal ID': { values: { 'that of the next facing signal': signalsThatMayBeNamed }, matches: isAmong },
  'open code': { values: { "the train's own": ({ peer, placement }) => openCodeAt(peer.world, placement) } },
  'PSD IDs': PSD_IDS,
  'door commands': bySide('command'),
}

const STATUS_FIELDS: Record<string, FieldTerm<LeadingEnd>> = {
  'signal aspect': { set: ({ ci }, aspect) => (ci.aspect = Number(aspect ?? ASPECT.restrictive)) },
  'door state of side {int}': {
    codes: DOOR_STATE,
    set: ({ ci, placement }, state, side: number) =>
      ci.doorStates.set(required(doorIdsAt(placement)[side - 1], `side ${side}`), Number(state ?? DOOR_STATE.closed)),
  },
}

const messagesOf = (frame: GalFrame, { peer }: { peer: PlayedCi['peer'] }, ...tables: unknown[]): Carried[] =>
  peer.messagesIn(frame).filter(({ table }) => tables.includes(table))

/** In place of the door of side 1. A VOBC that takes only its newest packet might miss a shorter while. */
function strangeDoorForTwoCycles({ peer, placement }: LeadingEnd): Tamper {
  const { world } = peer
  const own = doorIdsAt(placement)
  const id =
    doorIdsOfLine(world).find((each) => !own.includes(each)) ??
    notRun('the profile has no second platform with a "psd"')
  const slot = peer.sent.at(-1)?.messages[0]?.values?.psd2Id === own[0] ? 'psd2' : 'psd1'
  const stranger = { [`${slot}Id`]: id, [`${slot}State`]: DOOR_STATE.open }
  const untilMs = world.clock.nowMs() + 2 * Math.max(peer.periodMs, peer.link.periodMs)
  return ({ header, messages }) => ({
    header,
    messages: messages.map((each) =>
      world.clock.nowMs() <= untilMs ? { ...each, values: { ...each.values, ...stranger } } : each,
    ),
  })
}

/** One that stands nowhere ahead of the train. */
function anotherSignalOpen({ placement }: LeadingEnd): Tamper {
  const { id } =
    placement.track.settings.signals.find((signal) => !placement.signalsAhead.includes(signal)) ??
    notRun("the profile's track has no signal behind the train or facing the other way")
  const open = { signalId: id, aspect: ASPECT.permissive }
  return ({ header, messages }) => ({
    header,
    messages: messages.map((each) => ({ ...each, values: { ...each.values, ...open } })),
  })
}

/** The ATP's scenarios on the ZC link work the platform doors too. */
defineTerms(['VCI', 'VZC'], leadingEnd, {
  played: { CI: leadingEnd },
  messages: {
    'control message': {
      table: CONTROL,
      find: (frame: GalFrame, _, end) => (end.hasSent(frame) ? messagesOf(frame, end, CONTROL) : []),
      fields: CONTROL_FIELDS,
    },
    'status message': { table: STATUS, fields: STATUS_FIELDS },
  },
  controls: {
    'doors of side {int}': {
      codes: ['open', 'closed'],
      set: ({ peer }, state: 'open' | 'closed', side: number) => workDoors(peer.world, side, state),
    },
  },
})

defineTerms(['VCI'], leadingEnd, {
  device: ['VOBC', 'train'],
  messages: {
    call: {
      find: (frame: GalFrame, _, end) => messagesOf(frame, end, VOBC_HEARTBEAT, CONTROL),
      answerMs: ({ ci }) => ci.callMs,
    },
    'control message on the same link': {
      table: CONTROL,
      find: (frame: GalFrame, _, end) => (end.ci.showsLinkUp(frame) ? messagesOf(frame, end, CONTROL) : []),
      fields: CONTROL_FIELDS,
    },
  },
  changes: {
    "another platform's door open for two cycles": strangeDoorForTwoCycles,
    'another signal open': anotherSignalOpen,
  },
  controls: { 'change of ends': { press: ({ peer }) => changeEnds(peer.world) } },
  readings: {
    'number of packets since the change of ends that break the link or the control messages': {
      read: ({ ci, peer, sinceMs }) =>
        peer
          .receivedSince(sinceMs)
          .filter((frame) => !ci.showsLinkUp(frame) && !frame.messages.every(({ table }) => table?.custom)).length,
    },
  },
})

/** The CI of the end that led first. */
defineTerms(['VCI'], ciOf, {
  played: { 'old-end CI': ciOf },
  messages: {
    'CI heartbeat': { send: (ci) => ci.send(CI_HEARTBEAT) },
    'deregistration reply': {
      send(ci) {
        ci.send(DEREGISTRATION_REPLY)
        return ci.peer.nextSent()
      },
    },
    // One that came before the CI's first packet belongs to an earlier link.
    'deregistration request': {
      find: (frame: GalFrame, { sent }, ci) =>
        frame.atMs >= (sent[0]?.atMs ?? Infinity) ? messagesOf(frame, ci, DEREGISTRATION_REQUEST) : [],
    },
  },
  durations: {
    'the call time': ({ callMs }) => callMs,
    // Waiting any longer would let a timeout pass for the effect of the reply.
    'the grace time'({ peer: { link, answerMs, allowanceMs } }) {
      if (2 * allowanceMs > link.timeoutMs)
        inconclusive('the tolerance leaves no room to tell the reply from the timeout')
      return Math.max(allowanceMs, Math.min(answerMs, link.timeoutMs - 2 * allowanceMs))
    },
    // A VOBC may count its timeout from the first request, whatever else it hears.
    'the repetition time'({ peer: { link, allowanceMs } }) {
      const cycles = Math.floor((link.timeoutMs - allowanceMs) / link.periodMs)
      if (cycles < FEWEST_REQUESTS) inconclusive('too few cycles fit into the timeout to see the request repeated')
      return cycles * link.periodMs
    },
  },
  controls: {
    "CI's answer to the old end": {
      codes: ['no reply', 'nothing'],
      set: (ci, answer) => (answer === 'nothing' ? ci.send(undefined) : (ci.withholdsReply = true)),
    },
  },
  options: {
    'signals that the VOBC names': {
      codes: ['known'],
      read: ({ peer }) =>
        peer.received.map((frame) => findMessage(frame, CONTROL)).findLast(Boolean)?.signalId === NO_ID
          ? 'known'
          : notRun("the VOBC names a signal beyond the profile's track"),
    },
  },
  readings: {
    connection: {
      codes: ['open', 'released'],
      read: ({ peer }) => (peer.releasedAtMs !== undefined ? 'released' : peer.signalsRelease ? 'open' : undefined),
    },
    'forward traction': {
      codes: { allowed: true, forbidden: false },
      read: async ({ world }) => (await world.call(READ_FORWARD_TRACTION, {})).allowed,
    },
    'number of heartbeats before the first control message': {
      read({ peer, world }) {
        const frames = peer.receivedSince(world.cause.fromMs)
        return frames.slice(0, frames.findIndex(holds(CONTROL))).filter(holds(VOBC_HEARTBEAT)).length
      },
    },
  },
})
