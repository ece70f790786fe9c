import { alreadyRunning } from '../../support/bench/device-source'
import { examineDevice } from '../../support/campaign/doctor'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { startReference } from '../../support/reference/start'
import { describeObstacle } from '../../support/tester/checkup'
import { allSuites } from '../../support/tester/suite'

export async function serving(profile, deviations = {}) {
  const environment = simulatedEnvironment()
  await environment.clock.run(() => startReference(environment, profile, deviations))
  return environment
}

/** What `doctor` finds on one link. */
export async function checkUp(idPrefix: string, environment, profile) {
  const suites = allSuites().filter((each) => each.idPrefix === idPrefix)
  const sightings = []
  const witness = { onLink() {}, onNotice() {}, onSighting: (each) => each.layer === 'control' || sightings.push(each) }
  await environment.clock.run(() => examineDevice(environment, alreadyRunning(profile), suites, witness))
  return sightings
}

export const problemsOf = (sightings, wanted = 'problem') =>
  sightings.flatMap((each) => (each.state === wanted ? `${each.layer}: ${describeObstacle(each)}` : [])).join('\n')
