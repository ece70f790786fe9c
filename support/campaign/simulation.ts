import type { Profile } from '../bench/profile/profile'
import { Jitter } from '../link/jitter'
import type { Environment } from '../link/network'
import { simulatedEnvironment } from '../link/simulated-network'
import { sampleProfile } from '../reference/samples'
import { type Deviations, startReference } from '../reference/start'
import type { Lane } from '../tester/world'
import { LaneRunner } from './lane-runner'
import type { Outcome } from './scenario-run'
import type { Scenario } from './scenarios'

/** A world of its own, on simulated time, with a reference device in it. It needs no clearing up. */
export async function simulatedLane(profile: Profile, deviations: Deviations = {}, jitter?: Jitter): Promise<Lane> {
  const { clock, network } = simulatedEnvironment(jitter && (() => jitter.latencyMs()))
  const newProcess = (): Environment => ({ clock: jitter?.heldUp(clock) ?? clock, network })
  const settlingMs = jitter && ((): number => jitter.phaseMs())
  await clock.run(() => startReference(newProcess(), profile, { ...deviations, settlingMs }))
  return { environment: newProcess(), profile, trainIndex: 0, shared: false, memory: new Map() }
}

/** Without a seed for jitter, every timer is exact and the device's cycles are in step with the tester's. */
export async function simulate(
  scenario: Scenario,
  deviations: Deviations = { variant: scenario.variant },
  jitterSeed?: number,
): Promise<Outcome> {
  const { variant, fault } = deviations
  const jitter = jitterSeed === undefined ? undefined : new Jitter([jitterSeed, scenario.id, variant, fault].join())
  const lane = await simulatedLane(sampleProfile(scenario.sample, variant), deviations, jitter)
  return new LaneRunner(lane).run(scenario)
}
