import { prepareBench } from '../../support/campaign/scenario-run'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { startReference } from '../../support/reference/start'
import { describeObstacle } from '../../support/tester/checkup'
import { allSuites } from '../../support/tester/suite'
import { World } from '../../support/tester/world'

export async function serving(profile, deviations = {}) {
  const environment = simulatedEnvironment()
  await environment.clock.run(() => startReference(environment, profile, deviations))
  return environment
}

/** What one suite's probe finds in the way, or else all that it then examines. */
export async function checkUp(idPrefix: string, environment, profile) {
  const suite = allSuites().find((each) => each.idPrefix === idPrefix)
  const lane = { environment, profile, trainIndex: 0, shared: false, memory: new Map() }
  const inWorld = async (work) => {
    const world = new World(lane, suite)
    const found = await world.clock.run(() => prepareBench(world).then(() => work(world)))
    world.close()
    return found
  }
  const obstacle = await inWorld((world) => suite.probe(world, true))
  if (obstacle) return [{ state: 'problem', ...obstacle }]
  const sightings = []
  await inWorld(async (world) => {
    for await (const sighting of suite.examine(world)) sightings.push(sighting)
  })
  return sightings
}

export const problemsOf = (sightings, wanted = 'problem') =>
  sightings.flatMap((each) => (each.state === wanted ? `${each.layer}: ${describeObstacle(each)}` : [])).join('\n')
