import { notRun } from '../../../../tester/outcome'
import { perScenario, type World } from '../../../../tester/world'
import type { WaysideAtpSettings } from '../../settings/wayside-atp'
import { PlayedTrain, trainOf } from './played-train'
import { choose, placementAt, setRoutesAsFarAs } from './staging'

export const declaredAhead = (world: World): NonNullable<WaysideAtpSettings['trainAhead']> =>
  world.profile.waysideAtp.trainAhead ?? notRun('the profile declares no "waysideAtp.trainAhead"')

/** It stands at its place, with the routes set up to it. */
export const aheadOf = perScenario(async (world) => {
  const { id, start } = declaredAhead(world)
  const trainAhead = await PlayedTrain.open(world, id)
  trainAhead.movement.standAt(placementAt(world, { ...world.train, start }))
  await setRoutesAsFarAs(await trainOf(world), trainAhead.located.frontCm)
  choose(world, { trainAhead })
  return trainAhead
})

/** The VOBC at the other end of the scenario's train. */
export const rearEndOf = perScenario((world) =>
  PlayedTrain.open(world, world.train.rearId ?? notRun('the profile gives the train no "rearId"')),
)
