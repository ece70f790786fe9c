import { SET_TRAIN_DOORS } from '../../../gal/operations/onboard'
import { required } from '../../../../common/errors'
import { isInCommunicationSection, platformAt } from '../places'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import { zcOf } from '../../../vobc-zc/tester/vobc/played-zc'
import { hasZc, keepAtCbtc } from '../../../vobc-zc/tester/vobc/staging'
import type { World } from '../../../../tester/world'

/** T/CAMET 04018.1 8.14.2 demands platform door commands only at CBTC level. */
export async function reachDoorLevel(world: World): Promise<void> {
  if (hasZc(world) && !(await zcOf(world)).report) await keepAtCbtc(world)
}

/** Side 1 is that of the platform's `psd`, and side 2 that of its `secondPsd`. */
export function driversSide(at: Placement, sideNumber: number): 'left' | 'right' {
  const { psdSide } = required(platformAt(at), 'a platform at the train')
  const isAsDeclared = (sideNumber === 1) === (at.sign === 1)
  return isAsDeclared === (psdSide === 'left') ? 'left' : 'right'
}

export async function operateDoors(
  world: World,
  at: Placement,
  sideNumber: number,
  state: 'open' | 'closed',
): Promise<void> {
  const side = driversSide(at, sideNumber)
  if (state === 'open') await world.change(SET_TRAIN_DOORS, { side, state }, { side, state: 'closed' })
  else await world.call(SET_TRAIN_DOORS, { side, state })
}

/** The first joint ahead of `start` at which the train enters, or leaves, the communication sections. */
export function communicationEdgeCm(world: World, edge: 'start' | 'end'): number {
  const start = Placement.at(world, 'start')
  const found = start.track.sectionsAlong(start.sign).find(({ entryCm }) => {
    if (start.sign * (entryCm - start.frontCm) <= 0) return false
    const [before, beyond] = [-start.sign, start.sign].map((stepCm) =>
      isInCommunicationSection(start, entryCm + stepCm),
    )
    return before !== beyond && beyond === (edge === 'start')
  })
  return found?.entryCm ?? notRun(`the profile's track has no ${edge} of a CI communication section ahead of the train`)
}

/** Whether the search for the next signal meets a point, whose state a train without an authority does not know. */
export function hasPointBeforeSignal(placement: Placement): boolean {
  const { track, sign } = placement
  const frontCm = placement.pointCm('minFront')
  const [signal] = placement.signalsAhead
  return track.settings.points.some(({ toe }) => {
    const toeCm = track.distanceCm(toe) ?? NaN
    return signal && sign * (toeCm - frontCm) >= 0 && sign * (track.exitCm(signal) - toeCm) >= 0
  })
}

/** The middle of a communication section from which the track has no signal ahead, either way. */
export function placeWithoutSignal(world: World): Placement {
  const start = Placement.at(world, 'start')
  const { track } = start
  const places = track.settings.sections
    .filter(({ ciCommunication }) => ciCommunication)
    .map(({ id }) => track.spanOf(id))
    .flatMap(({ fromCm, toCm }) =>
      [start, start.reversed()].map((each) => each.movedTo(Math.round((fromCm + toCm) / 2))),
    )
  return (
    places.find((each) => each.fitsTrack && !each.signalId) ??
    notRun("the profile's track has no CI communication section without a signal ahead")
  )
}
