import { notRun } from '../../../../../tester/outcome'
import type { World } from '../../../../../tester/world'
import type { ClosedLoop } from './closed-loop'
import type { Course } from './course'
import { BRAKING } from './drivers'
import { driveUnhindered } from './runs'
import { couple, expectMode, expectUpgrade, select, serveZc, tryRelease } from './staging'

/** Stands the simulated train where a scenario begins. */

/** How far before a balise a train starts, and how far beyond it the driver stops. */
export const BALISE_ROOM_CM = 500

/** Enough for a scenario that needs no position, or gives the train one itself. */
export async function coupleInRm(world: World, course: Course, frontCm: number, placeCm?: number): Promise<ClosedLoop> {
  const loop = await couple(world, course, frontCm, placeCm)
  await select(world, 'RM')
  await expectMode(world, 'RM')
  await tryRelease(loop)
  return loop
}

/** A VOBC that needs a positioning run is set down before the last two balises, and driven from there. */
export async function standInRm(world: World, course: Course, frontCm: number): Promise<ClosedLoop> {
  const runCm = world.profile.vobc.positioningRunCm
  if (!runCm) return coupleInRm(world, course, frontCm)
  const firstCm =
    course
      .balisesAhead(-Infinity)
      .map(({ readAtCm }) => readAtCm)
      .filter((readAtCm) => readAtCm < frontCm - BALISE_ROOM_CM)
      .at(-2) ?? notRun('"vobc.positioningRun" needs two of "onboardAtp.balises" before the place of this scenario')
  const loop = await coupleInRm(world, course, Math.min(firstCm - BALISE_ROOM_CM, frontCm - runCm), frontCm)
  loop.openSignalIds = course.balises.flatMap(({ signal }) => signal ?? [])
  await driveUnhindered(loop, { stopCm: frontCm })
  loop.driver = BRAKING
  loop.openSignalIds = []
  await loop.beginAnew()
  return loop
}

export async function standInCm(world: World, course: Course, frontCm: number, endCm?: number): Promise<ClosedLoop> {
  const loop = await standInRm(world, course, frontCm)
  await select(world, 'CM')
  await expectUpgrade(world, await serveZc(loop, endCm))
  await tryRelease(loop)
  return loop
}
