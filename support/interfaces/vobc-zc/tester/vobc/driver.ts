import type { z } from 'zod'
import { DRIVE_TRAIN, RELEASE_BRAKE, SELECT_MODE } from '../../../gal/operations/onboard'
import { hasAto } from '../../settings/vobc'
import { notApplicable } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'

/** What the driver of the VOBC's train does through bench control, on whichever link it is tested. */

type Selection = z.output<typeof SELECT_MODE.params>

/** Slow enough for any driving mode. */
export const CREEP_CM_PER_S = 200
export const USUAL_SELECTION: Selection = { level: 'CBTC', mode: 'CM' }
/** A bench gets a train up to speed at least this fast. */
const SLOWEST_RATE_CM_PER_S2 = 30
/** The 2 km/h of T/CAMET 04018.1 Table A.1, and 0.5 km/h for how well a bench holds a speed. */
const SPEED_ERROR_CM_PER_S = 70
/** A bench holds a higher speed less closely. */
const SPEED_ERROR_SHARE = 0.2

export const speedingUpMs = (speedCmPerS: number): number =>
  Math.ceil((1000 * Math.abs(speedCmPerS)) / SLOWEST_RATE_CM_PER_S2)

export const isAboutSpeed = (reportedCmPerS: number, drivenCmPerS: number): boolean =>
  Math.abs(reportedCmPerS - drivenCmPerS) <= Math.max(SPEED_ERROR_CM_PER_S, SPEED_ERROR_SHARE * drivenCmPerS)

export function needAto({ profile }: World): void {
  if (!hasAto(profile)) notApplicable('the profile declares that no ATO is fitted', '04018.1 5.12')
}

const selected = (world: World): { selection: Selection } => {
  const state = { selection: USUAL_SELECTION }
  if (!world.freshDevice)
    world.atEnd(() => state.selection === USUAL_SELECTION || world.call(SELECT_MODE, USUAL_SELECTION))
  return state
}

export async function selectMode(world: World, selection: Selection): Promise<void> {
  await world.call(SELECT_MODE, selection)
  world.once(selected).selection = selection
}

/** A train without an authority moves only once its driver has confirmed RM. Tells whether the bench could select it. */
export async function readyInRm(world: World): Promise<boolean> {
  const selects = world.offers(SELECT_MODE)
  if (selects) {
    await selectMode(world, { level: 'interlocking', mode: 'RM' })
    await world.sleep(world.profile.responseTimeMs)
  }
  if (world.offers(RELEASE_BRAKE)) await world.call(RELEASE_BRAKE, {})
  return selects
}

export function driveAt(world: World, speedCmPerS: number): Promise<void> {
  return world.change(DRIVE_TRAIN, { speedCmPerS }, { speedCmPerS: 0 })
}

/** Where no ZC is played: in RM, unless the scenario has selected a level of its own. */
export async function driveWithoutZc(world: World, speedCmPerS: number): Promise<void> {
  if (world.once(selected).selection === USUAL_SELECTION) await readyInRm(world)
  await driveAt(world, speedCmPerS)
}
