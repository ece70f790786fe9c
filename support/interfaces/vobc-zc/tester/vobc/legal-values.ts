import type { NumberField } from '../../../../wire/fields'
import { ASPECT, DEFAULT_BYTE, NO_ID, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import type { PositionReport } from '../../messages/from-vobc'
import { BUTTON, DESTINATION, OVERLAP, TRAIN_CONTROL } from '../../messages/from-zc'
import { type Datum, type FieldTerm, inconclusive, notApplicable, notRun, scaleOf } from '../../../../vocabulary'
import { numberFields } from '../../../gal/messages/tables'
import { beginTrial } from '../../../gal/tester/trial'
import { Placement } from '../../../gal/tester/placement'
import { limitAt, limitOf, shortOf } from './authority'
import { tryInPlace } from './in-place'
import { reportWhere } from './messages'
import type { PlayedZc } from './played-zc'
import { placementOf, placeTrain } from './placing'
import * as staging from './staging'
import { Standing } from './standing'

const RESTRICTED_KM_PER_H = 30
const SHORT_AUTHORITY_CM = 500

/** Ways of making the authority hold something, under the words that the features use. */
export const CONTENTS = {
  'a point': (zc: PlayedZc) => coverPoint(zc),
  'a PSD': (zc: PlayedZc) => staging.reachBeyond(zc, staging.firstPlatformWith(zc.world, 'psd').entryCm),
  'an ESB': (zc: PlayedZc) => staging.reachBeyond(zc, staging.firstPlatformWith(zc.world, 'esb').entryCm),
  'an overlap': (zc: PlayedZc) => staging.endAuthority(zc, limitAt(zc.train, staging.firstSignalWithOverlap(zc.world))),
  'no overlap': (zc: PlayedZc) => {
    const limit = limitOf(zc.plan, zc.train)
    staging.endAuthority(zc, limit.obstacleCm === undefined ? limit : shortOf(zc.train, limit.obstacleCm))
  },
  'a restriction': (zc: PlayedZc) => restrict(zc, 1),
  'two points': (zc: PlayedZc) => coverSeveral(zc, 'points'),
  'two PSDs': (zc: PlayedZc) => coverSeveral(zc, 'psds'),
  'two ESBs': (zc: PlayedZc) => coverSeveral(zc, 'esbs'),
  'ten restrictions': (zc: PlayedZc) => restrict(zc, 10),
  'a restriction throughout': (zc: PlayedZc) => {
    const toCm = limitOf(zc.plan, zc.train).protectionCm
    zc.plan.restrictions = [{ fromCm: zc.train.minRearCm, toCm, speedKmPerH: RESTRICTED_KM_PER_H }]
  },
  'a stop guarantee request': (zc: PlayedZc) => void zc.requestGuarantee(),
  'the usual': () => {},
}

function coverPoint(zc: PlayedZc, state?: number): void {
  const { train, track } = zc
  const toesCm = track.settings.points
    .filter(({ lies }) => state === undefined || POINT_STATE[lies] === state)
    .map(({ toe }) => track.distanceCm(toe) ?? NaN)
  staging.reachBeyond(
    zc,
    train.nearest(toesCm, 0) ?? notRun("the profile's track has no such point ahead of the train"),
  )
}

/** Sets routes until a list has at least two items. */
function coverSeveral(zc: PlayedZc, list: 'points' | 'psds' | 'esbs'): void {
  const { train } = zc
  for (const signal of [...train.signalsAhead, undefined]) {
    staging.endAuthority(zc, limitAt(train, signal))
    if ((zc.authority[list]?.length ?? 0) >= 2) return
  }
  notRun(
    `the profile's track has no two ${list === 'points' ? list : `${list.slice(0, 3).toUpperCase()}s`} ahead of the train`,
  )
}

/** Divides the authority ahead of the train among that many restrictions. */
function restrict(zc: PlayedZc, count: number, speedKmPerH = RESTRICTED_KM_PER_H): void {
  const { train } = zc
  const stepCm = Math.floor(train.aheadCm(limitOf(zc.plan, train).protectionCm) / (2 * count + 1))
  zc.plan.restrictions = Array.from({ length: count }, (_, index) => ({
    fromCm: train.beyond((2 * index + 1) * stepCm),
    toCm: train.beyond((2 * index + 2) * stepCm),
    speedKmPerH,
  }))
}

/** The next joint between sections, which is offset 0 of one of them. */
function jointAheadCm({ train, track }: PlayedZc): number {
  const jointsCm = track.settings.sections.map(({ id }) => track.spanOf(id).fromCm)
  const jointCm = train.nearest(jointsCm, SHORT_AUTHORITY_CM)
  return jointCm ?? notRun("the profile's track has no joint between sections ahead of the train")
}

function restrictAtJoint(zc: PlayedZc, end: 'from' | 'to'): void {
  const jointCm = jointAheadCm(zc)
  const stepCm = zc.train.sign * SHORT_AUTHORITY_CM
  const fromCm = end === 'from' ? jointCm : jointCm - stepCm
  staging.reachBeyond(zc, jointCm + stepCm)
  zc.plan.restrictions = [{ fromCm, toCm: fromCm + stepCm, speedKmPerH: RESTRICTED_KM_PER_H }]
}

function withEmptyLists(zc: PlayedZc): void {
  staging.endAuthority(zc, { protectionCm: zc.train.beyond(SHORT_AUTHORITY_CM) })
  const { points, psds, esbs } = zc.authority
  if ([points, psds, esbs].some((items) => items?.length)) notRun('the train stands on a point or at a platform')
}

async function moveTrain(zc: PlayedZc, placement: Placement): Promise<void> {
  await placeTrain(zc.world, placement)
  const isThere = (report: PositionReport): boolean => {
    const train = Standing.of(zc.track, report)
    return train?.sign === placement.sign && Math.abs(train.frontCm - placement.frontCm) < placement.lengthCm / 2
  }
  if (!(await zc.peer.next(reportWhere(isThere))))
    inconclusive(`the VOBC did not report its new place within ${zc.peer.answerMs} ms`)
}

/** The attribute describes where the authority ends. */
async function headFor(zc: PlayedZc, destination: number): Promise<void> {
  const exitCm = (section: number): number => zc.track.endsOf(section, zc.train.sign).exitCm
  if (destination === DESTINATION.depot) {
    const placement = staging.onTransferTrack(zc.world)
    await moveTrain(zc, placement)
    staging.endAuthority(zc, shortOf(zc.train, exitCm(placement.envelope.maxFrontSection)))
  } else if (destination === DESTINATION.turnback) {
    const endsCm = zc.track.settings.sections.filter(({ turnback }) => turnback).map(({ id }) => exitCm(id))
    const endCm = zc.train.nearest(endsCm, SHORT_AUTHORITY_CM)
    staging.endAuthority(
      zc,
      shortOf(zc.train, endCm ?? notRun("the profile's track has no turnback section ahead of the train")),
    )
  }
}

function requestGuarantee(zc: PlayedZc, guaranteeSequence: number): void {
  if (!zc.world.profile.vobc.stopGuarantee)
    notApplicable('the VOBC has no stop guarantee function', '04011.2 5.4.2.1 Table 4')
  Object.assign(zc.plan.fields, { guaranteeRequest: YES_NO.yes, guaranteeSequence })
}

function showAspect(zc: PlayedZc, aspect: number): void {
  const signal = staging.nextSignal(zc)
  if (aspect === ASPECT.permissive) staging.reachBeyond(zc, zc.track.exitCm(signal))
  else staging.endAuthority(zc, limitAt(zc.train, signal))
  zc.plan.fields.signalId = signal.id
}

const withoutSignal = (zc: PlayedZc): unknown =>
  Object.assign(zc.plan.fields, { signalId: NO_ID, signalAspect: DEFAULT_BYTE })

/** By the name of the field. Those that are not here can take any legal value by themselves. */
const ARRANGEMENTS: Record<string, (zc: PlayedZc, value: number, field: NumberField) => unknown> = {
  'MA length': withEmptyLists,
  'point count': withEmptyLists,
  'PSD count': withEmptyLists,
  'ESB count': withEmptyLists,
  'MA direction': (zc, value) => zc.authority.direction === value || moveTrain(zc, placementOf(zc.world).reversed()),
  'stop guarantee request': (zc, value) => value === YES_NO.yes && requestGuarantee(zc, 1),
  'stop guarantee request number': (zc, value, field) => value !== field.default && requestGuarantee(zc, value),
  'protection point offset': (zc) => staging.endAuthority(zc, { protectionCm: jointAheadCm(zc) }),
  'obstacle section': CONTENTS['no overlap'],
  'obstacle offset': (zc, value) => CONTENTS[value === 0 ? 'an overlap' : 'no overlap'](zc),
  'overlap validity': (zc, value) => {
    CONTENTS[value === OVERLAP.valid ? 'an overlap' : 'no overlap'](zc)
    zc.plan.fields.overlap = value
  },
  'point state': coverPoint,
  'PSD state': (zc, value) => {
    CONTENTS['a PSD'](zc)
    zc.plan.psdState = value
  },
  'ESB state': (zc, value) => {
    CONTENTS['an ESB'](zc)
    zc.plan.esbState = value
  },
  'turnback button': async (zc, value) => {
    if (value === BUTTON.pressed) {
      if (!zc.track.platformIn(zc.world.train.places.platform?.section)?.unattendedTurnback)
        notRun('the place "platform" is not at a platform with unattended turnback')
      await moveTrain(zc, Placement.at(zc.world, 'platform'))
    }
    zc.plan.fields.turnbackButton = value
  },
  'restriction count': (zc, value) => restrict(zc, value),
  'restriction start offset': (zc) => restrictAtJoint(zc, 'from'),
  'restriction end offset': (zc) => restrictAtJoint(zc, 'to'),
  'restriction speed': (zc, value) => restrict(zc, 1, value),
  'signal ID': withoutSignal,
  'signal aspect': (zc, value) => (value === DEFAULT_BYTE ? withoutSignal(zc) : showAspect(zc, value)),
}

/** Begins a trial in which the authority holds a legal value, with the rest in keeping. */
async function tryConsistently(zc: PlayedZc, field: NumberField, datum: Datum | undefined): Promise<void> {
  const value = Math.round(Number(datum) / (scaleOf(field).factor ?? 1))
  const set = (): void => void Object.assign(zc.plan.fields, { [field.key]: value })
  if (field.key === 'destination') return tryInPlace(zc.world, () => headFor(zc, value), set)
  await (ARRANGEMENTS[field.name.en] ?? set)(zc, value, field)
  await beginTrial(zc.world)
}

export const FITTING_FIELDS = Object.fromEntries<FieldTerm<PlayedZc>>(
  numberFields(TRAIN_CONTROL.fields).map((field) => [
    field.name.en,
    { set: (zc, datum) => tryConsistently(zc, field, datum) },
  ]),
)
