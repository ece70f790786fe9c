import type { Carried } from '../../../../tester/peer'
import type { FieldTerm } from '../../../../vocabulary'
import type { MessageTerm } from '../../../../vocabulary/terms'
import { NO_ID, NO_OFFSET } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import type { GalFrame } from '../../../gal/tester/peer'
import {
  DEREGISTRATION_REASON,
  GUARANTEE_FIELDS,
  POSITION_REPORT,
  type PositionReport,
  REGISTRATION_REQUEST,
} from '../../messages/from-vobc'
import { limitOf } from './authority'
import { asksToDeregister, asksToRegister, stands } from './messages'
import { placementOf } from './placing'
import type { PlayedZc } from './played-zc'
import { runMs, STOPPING_MS } from './staging'
import { Standing } from './standing'

/** What features call the VOBC's messages and their derived fields. */

export const PLACES = ['on the turnback track', 'on other track', 'unknown'] as const

export function placeIn(report: Carried, zc: PlayedZc): (typeof PLACES)[number] {
  const standing = Standing.of(zc.track, report.values as PositionReport)
  return standing ? PLACES[standing.isOnTurnbackTrack ? 0 : 1] : 'unknown'
}

/** A joint has two names, and either will do. */
function pointField(key: string, requestedCm?: (zc: PlayedZc) => number | undefined): FieldTerm<PlayedZc> {
  const onward = ({ world }: PlayedZc, placeCm?: number): number | undefined =>
    placeCm === undefined ? undefined : placementOf(world).sign * placeCm
  return {
    dimension: 'distance',
    key: `${key}Section`,
    codes: ['default'],
    values: requestedCm && { 'as requested': (zc) => onward(zc, requestedCm(zc)) ?? 'default' },
    read({ values }, zc) {
      const [section, offsetCm] = [values[`${key}Section`], values[`${key}OffsetCm`]] as [number, number]
      const isDefault = section === NO_ID && offsetCm === NO_OFFSET
      return isDefault ? 'default' : onward(zc, zc.track.distanceCm({ section, offsetCm }))
    },
  }
}

const REPORT_FIELDS: Record<string, FieldTerm<PlayedZc>> = {
  place: { codes: PLACES, read: placeIn },
  'maximum safe front': pointField('maxFront'),
  'minimum safe front': pointField('minFront'),
  'maximum safe rear': pointField('maxRear'),
  'minimum safe rear': pointField('minRear'),
  'guaranteed protection point': pointField('guaranteeProtection', (zc) => limitOf(zc.plan, zc.train).protectionCm),
  'guaranteed obstacle': pointField('guaranteeObstacle', (zc) => limitOf(zc.plan, zc.train).obstacleCm),
  'guaranteed overlap validity': { values: { 'as requested': ({ authority }) => Number(authority.overlap) } },
  'stop guarantee answer number': { values: { 'as requested': ({ plan }) => Number(plan.fields.guaranteeSequence) } },
  'number of stop guarantee fields given': {
    read: ({ values }) => GUARANTEE_FIELDS.filter((field) => values[field.key] !== field.default).length,
  },
}

function messagesWhere(
  table: Carried['table'],
  isOne: (frame: GalFrame, zc: PlayedZc) => unknown,
  more: MessageTerm<PlayedZc>,
): MessageTerm<PlayedZc> {
  const find = (frame: GalFrame, _: unknown, zc: PlayedZc): Carried[] =>
    isOne(frame, zc) ? zc.peer.messagesIn(frame).filter((message) => message.table === table) : []
  return { table, find, ...more }
}

/** One request for each new connection is no repetition, so two have to come well within one timeout. */
const repeatsRequest = (frame: GalFrame, { peer }: PlayedZc): boolean =>
  asksToRegister(frame) &&
  peer.receivedSince(frame.atMs - peer.link.timeoutMs / 2).some((each) => each !== frame && asksToRegister(each))

/** Any other message reads as a request without fields. */
const requestOrOther = (frame: GalFrame): Carried[] =>
  frame.messages.length > 0
    ? [{ frame, table: REGISTRATION_REQUEST, values: { ...findMessage(frame, REGISTRATION_REQUEST) } }]
    : []

const CALL: MessageTerm<PlayedZc> = { answerMs: ({ callMs }) => callMs }
const REASON = { requirement: '04011.2:5.4.3.2.reason', values: { 'all ZCs': () => DEREGISTRATION_REASON.allZcs } }
const firstToDeregister = messagesWhere(
  REGISTRATION_REQUEST,
  (frame, { peer }) => asksToDeregister(frame) && frame === peer.received.find(asksToDeregister),
  { once: true, fields: { 'deregistration reason': REASON } },
)

export const VOBC_MESSAGES: Record<string, MessageTerm<PlayedZc>> = {
  'position report': { fields: REPORT_FIELDS },
  // From the start of the last When step on.
  'later position report': messagesWhere(POSITION_REPORT, ({ atMs }, { world }) => atMs >= world.cause.fromMs, {
    fields: REPORT_FIELDS,
  }),
  'report of a standstill': messagesWhere(POSITION_REPORT, stands, { answerMs: () => STOPPING_MS }),
  'request to register': messagesWhere(REGISTRATION_REQUEST, asksToRegister, CALL),
  'repeated request to register': messagesWhere(REGISTRATION_REQUEST, repeatsRequest, CALL),
  'first request to deregister': firstToDeregister,
  'request to deregister on the way': { ...firstToDeregister, answerMs: runMs },
  'packet with a message': { table: REGISTRATION_REQUEST, find: requestOrOther },
  'first message': {
    ...CALL,
    once: true,
    table: REGISTRATION_REQUEST,
    find: (frame: GalFrame, _, { peer }) =>
      frame === peer.received.find(({ messages }) => messages.length > 0) ? requestOrOther(frame) : [],
    fields: {
      'peer sequence number': {
        codes: { default: NO_SEQUENCE },
        read: ({ frame }) => (frame as GalFrame).header?.peerSequence,
      },
    },
  },
}
