import { DRIVE_TRAIN, SET_TRAIN_DOORS } from '../../bench/control/operations/onboard'
import { required } from '../../common/errors'
import { platformAt } from '../ci/places'
import { notRun } from '../outcome'
import { Placement } from '../placement'
import type { World } from '../world'

/** Slow enough for any driving mode. */
export const CREEP_CM_PER_S = 200

/** Side 1 is that of the platform's `psd`, and side 2 that of its `secondPsd`. */
export async function operateDoors(
  world: World,
  at: Placement,
  sideNumber: number,
  state: 'open' | 'closed',
): Promise<void> {
  const { psdSide } = required(platformAt(at), 'a platform at the train')
  const isAsDeclared = (sideNumber === 1) === (at.sign === 1)
  const side = isAsDeclared === (psdSide === 'left') ? 'left' : 'right'
  await world.call(SET_TRAIN_DOORS, { side, state })
  if (state === 'open' && !world.freshDevice) world.atEnd(() => world.call(SET_TRAIN_DOORS, { side, state: 'closed' }))
}

export async function creep(world: World): Promise<void> {
  await world.call(DRIVE_TRAIN, { speedCmPerS: CREEP_CM_PER_S })
  if (!world.freshDevice) world.atEnd(() => world.call(DRIVE_TRAIN, { speedCmPerS: 0 }))
}

export function isInCommunicationSection({ track }: Placement, placeCm: number): boolean {
  const { section } = track.positionAt(placeCm)
  return track.settings.sections.some(({ id, ciCommunication }) => id === section && ciCommunication)
}

/** The first joint ahead of `start` at which the train enters, or leaves, the communication sections. */
export function communicationEdgeCm(world: World, edge: 'start' | 'end'): number {
  const start = Placement.at(world, 'start')
  const { track, sign } = start
  const joints = track.settings.sections.slice(1).map(({ id }) => track.spanOf(id).fromCm)
  const found = (sign === 1 ? joints : joints.toReversed()).find((jointCm) => {
    const [before, beyond] = [-sign, sign].map((stepCm) => isInCommunicationSection(start, jointCm + stepCm))
    return sign * (jointCm - start.frontCm) > 0 && before !== beyond && beyond === (edge === 'start')
  })
  return found ?? notRun(`the profile's track has no ${edge} of a CI communication section ahead of the train`)
}
