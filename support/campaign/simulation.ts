import type { Profile } from '../bench/profile/profile'
import { simulatedEnvironment } from '../link/simulated-network'
import { sampleProfile } from '../reference/samples'
import { type Deviations, startReference } from '../reference/start'
import type { Lane } from '../tester/world'
import { type LaneOutcome, LaneRunner } from './lane-runner'
import type { Scenario } from './scenarios'

/** A world of its own, on simulated time, with a reference device in it. It needs no clearing up. */
export async function simulatedLane(profile: Profile, deviations: Deviations = {}): Promise<Lane> {
  const environment = simulatedEnvironment()
  await environment.clock.run(() => startReference(environment, profile, deviations))
  return { environment, profile, trainIndex: 0, shared: false, memory: new Map() }
}

export async function simulate(
  scenario: Scenario,
  deviations: Deviations = { variant: scenario.variant },
): Promise<LaneOutcome> {
  const lane = await simulatedLane(sampleProfile(scenario.sample, deviations.variant), deviations)
  return new LaneRunner(lane).run(scenario)
}
