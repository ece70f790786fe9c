import { required } from '../../common/errors'
import type { NumberField } from '../../wire/fields'
import { STANDSTILL, STOP_GUARANTEE, WHEEL_DIRECTION } from '../../wire/gal/codes'
import type { PositionReport } from '../../wire/vobc-zc/from-vobc'
import { OVERLAP, type TrainControl } from '../../wire/vobc-zc/from-zc'
import { notRun } from '../outcome'
import type { EnvelopePoint, Placement } from '../placement'
import type { PlayedTrain } from './played-train'

const CREEP_CM_PER_S = 10

/** Has the train report a legal value, with the rest of the report in keeping, so that nothing else can be objected to. */
export function reportConsistently(train: PlayedTrain, field: NumberField, value: number): void {
  const { located, movement, reported } = train
  const envelopePoint = /^(m..(?:Front|Rear))OffsetCm$/.exec(field.key)?.[1] as EnvelopePoint | undefined
  if (envelopePoint) {
    movement.standAt(withPointAtOffset(located, envelopePoint, value))
  } else if (field.key === 'direction') {
    movement.standAt(located.directionCode === value ? located : located.reversed())
  } else if (field.key === 'trainLengthCm') {
    movement.standAt(located.movedTo(located.frontCm, value))
    if (!train.located.fitsTrack) notRun(`the profile's track has no room behind the train for a length of ${value} cm`)
  } else {
    Object.assign(reported, { [field.key]: value })
    if (reported.wheelDirection === WHEEL_DIRECTION.backward || reported.standstill === STANDSTILL.moving)
      reported.speedCmPerS ??= CREEP_CM_PER_S
    if (reported.speedCmPerS) reported.standstill = STANDSTILL.moving
    const withoutOverlap = field.key === 'guaranteeOverlap' && value !== OVERLAP.valid
    if (withoutOverlap || (field.key.startsWith('guaranteeObstacle') && value === field.default)) {
      delete reported.guaranteeObstacleSection
      delete reported.guaranteeObstacleOffsetCm
      if (!withoutOverlap) reported.guaranteeOverlap = OVERLAP.invalid
    }
  }
}

function withPointAtOffset(placement: Placement, point: EnvelopePoint, offsetCm: number): Placement {
  const { track, frontCm } = placement
  const candidates = track.settings.sections
    .map(({ id }) => placement.movedTo(frontCm + track.spanOf(id).fromCm + offsetCm - placement.pointCm(point)))
    .filter((moved) => moved.fitsTrack)
    .sort((a, b) => Math.abs(a.frontCm - frontCm) - Math.abs(b.frontCm - frontCm))
  return candidates[0] ?? notRun("the profile's track has no joint between sections that the train can stand across")
}

type Guaranteed = Pick<
  TrainControl,
  'guaranteeSequence' | 'overlap' | `${'protection' | 'obstacle'}${'Section' | 'OffsetCm'}`
>

/** The answer of a train that can stop within this authority. */
export function guaranteeFor(authority: Guaranteed): Partial<PositionReport> {
  return {
    guaranteeAnswer: STOP_GUARANTEE.canStop,
    guaranteeSequence: authority.guaranteeSequence,
    guaranteeProtectionSection: authority.protectionSection,
    guaranteeProtectionOffsetCm: authority.protectionOffsetCm,
    guaranteeObstacleSection: authority.obstacleSection,
    guaranteeObstacleOffsetCm: authority.obstacleOffsetCm,
    guaranteeOverlap: authority.overlap,
  }
}

/** A complete answer to a request that the ZC may have made earlier, for a place at the end of the train's track. */
export function lateGuarantee({ located: { track, sign } }: PlayedTrain): Partial<PositionReport> {
  const last = required(track.settings.sections.at(sign === 1 ? -1 : 0), 'a section')
  const [obstacleOffsetCm, protectionOffsetCm] = sign === 1 ? [0, last.lengthCm] : [last.lengthCm, 0]
  const places = { protectionSection: last.id, protectionOffsetCm, obstacleSection: last.id, obstacleOffsetCm }
  return guaranteeFor({ guaranteeSequence: 1, overlap: OVERLAP.valid, ...places })
}
