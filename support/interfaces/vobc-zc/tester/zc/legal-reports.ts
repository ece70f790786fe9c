import type { NumberField } from '../../../../wire/fields'
import { BRAKE_STATE, CONTROL_LEVEL, INTEGRITY, NO_ID, STANDSTILL, WHEEL_DIRECTION } from '../../../gal/messages/codes'
import { needLink, notRun } from '../../../../tester/outcome'
import type { EnvelopePoint, Placement } from '../../../gal/tester/placement'
import { establishAgain } from '../../../gal/tester/trial'
import { IN_RM, type PlayedTrain } from './played-train'
import { amendAnswers } from './stop-guarantee'

const CREEP_CM = 100
/** Table A.1 of T/CAMET 04018.1 has no shorter rollback distance. */
const LEAST_ROLLBACK_CM = 50

export async function gainAuthority({ world }: PlayedTrain): Promise<void> {
  needLink(await establishAgain(world))
}

/** Has the train report a value, with the rest of the report in keeping, so that nothing else can be objected to. */
export async function reportConsistently(train: PlayedTrain, { key }: NumberField, value: number): Promise<void> {
  // Such a train gets to CBTC level only through an authority.
  if (key === 'controlLevel' && value === CONTROL_LEVEL.CBTC && train.startsInRm) await gainAuthority(train)
  const { located, movement, reported } = train
  if (key === 'overlapRelease' && located.signalId === NO_ID)
    notRun("the profile's track has no signal ahead of the train")
  const envelopePoint = /^(m..(?:Front|Rear))OffsetCm$/.exec(key)?.[1] as EnvelopePoint | undefined
  const rollsBack = key === 'wheelDirection' && value === WHEEL_DIRECTION.backward
  if (rollsBack || (key === 'standstill' && value === STANDSTILL.moving)) return creep(train, rollsBack)
  if (envelopePoint) {
    movement.standAt(withPointAtOffset(located, envelopePoint, value))
  } else if (key === 'direction') {
    movement.standAt(located.directionCode === value ? located : located.reversed())
  } else if (key === 'trainLengthCm') {
    movement.standAt(located.movedTo(located.frontCm, value))
    if (!train.located.fitsTrack) notRun(`the profile's track has no room behind the train for a length of ${value} cm`)
  } else if (key.startsWith('guarantee') && train.answer) {
    amendAnswers(train, { [key]: value })
  } else {
    Object.assign(reported, { [key]: value })
    if (reported.speedCmPerS) reported.standstill = STANDSTILL.moving
    if (reported.integrity === INTEGRITY.incomplete) reported.brakeState = BRAKE_STATE.applied
    // A train at CBTC level follows some ZC.
    if (key === 'controllingZcId') Object.assign(reported, IN_RM)
  }
}

/** So slowly that it is still under way when the longest watch of the link ends. */
async function creep(train: PlayedTrain, rollsBack: boolean): Promise<void> {
  const { located, movement, peer, world } = train
  const distanceCm = rollsBack ? -Math.max(LEAST_ROLLBACK_CM, Math.min(CREEP_CM, world.train.rollbackCm)) : CREEP_CM
  const goal = located.movedTo(located.frontCm + located.sign * distanceCm)
  if (!goal.fitsTrack) notRun("the profile's track leaves the train no room to move")
  await train.startReporting()
  movement.setOffFor(goal.frontCm, (1000 * Math.abs(distanceCm)) / (2 * peer.link.timeoutMs + peer.allowanceMs))
}

function withPointAtOffset(placement: Placement, point: EnvelopePoint, offsetCm: number): Placement {
  const { track, frontCm } = placement
  const candidates = track.settings.sections
    .map(({ id }) => placement.movedTo(frontCm + track.spanOf(id).fromCm + offsetCm - placement.pointCm(point)))
    .filter((moved) => moved.fitsTrack)
    .sort((a, b) => Math.abs(a.frontCm - frontCm) - Math.abs(b.frontCm - frontCm))
  return candidates[0] ?? notRun("the profile's track has no joint between sections that the train can stand across")
}
