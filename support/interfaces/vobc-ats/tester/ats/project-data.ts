import { isLegal, type NumberField, type Values } from '../../../../wire/fields'
import { POINT_STATE } from '../../../gal/messages/codes'
import type { Placement } from '../../../gal/tester/placement'
import type { PlayedTrain } from './played-train'

/** The fields of a train's packets that an ATS can hold against its map and its fleet. */

/** The value of one field, and what goes with it. */
export interface Report {
  value: number
  others?: Values
  /** Set where the profile does not bear it out. `plain` is just as made up, but has a value of no interest. */
  madeUp?: { lacking: string; plain: Report }
}

type Point = { id: number; state: number }

function pointsAhead(placement: Placement): (Point & { atCm: number })[] {
  const { track, sign } = placement
  return track.settings.points
    .map(({ id, toe, lies }) => ({ id, state: POINT_STATE[lies], atCm: track.distanceCm(toe) ?? NaN }))
    .filter(({ atCm }) => sign * (atCm - placement.pointCm('minRear')) > 0)
    .sort((a, b) => sign * (a.atCm - b.atCm))
}

/** An authority up to a place, and at least up to the train's front, with the points on the way. */
export function authorityTo(
  placement: Placement,
  toCm = placement.pointCm('maxFront'),
): { protectionSection: number; protectionOffsetCm: number; points: Point[] } {
  const { track, sign } = placement
  const endCm = sign * Math.max(sign * toCm, sign * placement.pointCm('maxFront'))
  const { section, offsetCm } = track.positionAt(endCm)
  const points = pointsAhead(placement).filter(({ atCm }) => sign * (endCm - atCm) >= 0)
  return { protectionSection: section, protectionOffsetCm: offsetCm, points }
}

function overPoints({ placement }: PlayedTrain, field: NumberField, value: number): Report {
  const ahead = pointsAhead(placement)
  const isLie = field.key === 'state' && isLegal(field, value)
  const isCount = field.key === 'pointCount'
  const last = isLie ? ahead.find(({ state }) => state === value) : ahead[isCount ? value - 1 : 0]
  if (last) {
    const others = authorityTo(placement, last.atCm)
    // The field is that of the first point, which has to stay as it lies.
    return { value: isLie ? (others.points[0]?.state ?? value) : value, others }
  }
  const withPoints = (length: number): Values => ({
    ...authorityTo(placement),
    points: Array.from({ length }, (_, index) => ({ id: index + 1, state: POINT_STATE.normal })),
  })
  const otherLie = value === POINT_STATE.normal ? POINT_STATE.reverse : POINT_STATE.normal
  const lie = isLie ? ` that lies ${value === POINT_STATE.normal ? 'normal' : 'reverse'}` : ''
  const lacking = `${isCount ? `${value} points` : `a point${lie}`} ahead of the first train`
  const plain = { value: field.key === 'state' ? otherLie : 1, others: withPoints(1) }
  return { value, others: withPoints(isCount ? value : 1), madeUp: { lacking, plain } }
}

/** The authority ends at this offset of the nearest section where that is ahead of the train. */
function atOffset({ placement }: PlayedTrain, field: NumberField, offsetCm: number): Report {
  const { track, sign } = placement
  const frontCm = placement.pointCm('maxFront')
  const [aheadCm] = track.settings.sections
    .flatMap(({ id }) => track.distanceCm({ section: id, offsetCm }) ?? [])
    .filter((atCm) => sign * (atCm - frontCm) >= 0)
    .sort((a, b) => sign * (a - b))
  const authority = authorityTo(placement, aheadCm)
  const others =
    field.key === 'obstacleOffsetCm' ? { ...authority, obstacleSection: authority.protectionSection } : authority
  const madeUp = { lacking: 'a further section ahead of the first train', plain: { value: offsetCm + 1, others } }
  return { value: offsetCm, others, madeUp: aheadCm === undefined ? madeUp : undefined }
}

function besideOwn(key: string, own: number, field: NumberField, value: number): Report {
  if (value === own || value === field.default || !isLegal(field, value)) return { value }
  return { value, madeUp: { lacking: `a train with "${key}: ${value}"`, plain: { value: own + (own < 3 ? 2 : -1) } } }
}

export const FROM_PROJECT_DATA: Record<string, (train: PlayedTrain, field: NumberField, value: number) => Report> = {
  pointCount: overPoints,
  id: overPoints,
  state: overPoints,
  protectionOffsetCm: atOffset,
  obstacleOffsetCm: atOffset,
  unitNumber: ({ unitNumber }, field, value) => besideOwn('unit', unitNumber, field, value),
  cars: ({ cars }, field, value) => besideOwn('cars', cars, field, value),
}
