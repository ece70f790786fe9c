import { messageOf } from '../common/errors'
import { sleep } from '../link/clock'
import type { ScenarioRecord } from '../report/result'
import { describeObstacle } from '../tester/checkup'
import { ENDED_EARLY } from '../tester/gal/trial'
import type { Suite } from '../tester/suite'
import { type Lane, World } from '../tester/world'
import { type Outcome, prepareBench, runScenario, ScenarioRun } from './scenario-run'
import type { Scenario } from './scenarios'
import { castDoubt, conclude } from './verdict'

const ATTEMPTS_WHEN_LATE = 3
/** A device that has worked gets this long to come back, for example from a restart. */
const RETURN_LIMIT_MS = 15_000
const PROBE_PAUSE_MS = 1000

export interface LaneOutcome {
  record: ScenarioRecord
  pcapng?: Outcome['pcapng']
}

interface Health {
  /** Why the device is taken for absent. */
  problem?: string
  /** Until when it is waited for. */
  awaitedUntilMs?: number
}

/** Runs scenarios on one lane, and keeps a device that is not there from costing a timeout per scenario. */
export class LaneRunner {
  private readonly health = new Map<Suite, Health>()
  private readonly endsLinksEarly = new Set<Suite>()
  /** The device stopped answering in the latest scenario. */
  lostDevice = false

  constructor(readonly lane: Lane) {}

  /** Probes a device that may still be starting, and does not hold silence against it. */
  async answers(suite: Suite): Promise<boolean> {
    if (await this.probe(suite)) return false
    this.health.set(suite, {})
    return true
  }

  /** Why the suite's device cannot be tested on this lane, if it cannot. */
  async problemWith(suite: Suite): Promise<string | undefined> {
    const { clock } = this.lane.environment
    const health = this.health.get(suite) ?? { problem: await this.probe(suite) }
    this.health.set(suite, health)
    while (health.problem && clock.nowMs() < (health.awaitedUntilMs ?? -Infinity)) {
      await clock.run(() => sleep(clock, PROBE_PAUSE_MS))
      health.problem = await this.probe(suite)
    }
    return health.problem
  }

  async run(scenario: Scenario): Promise<LaneOutcome> {
    this.lostDevice = false
    if (scenario.long && !this.lane.environment.clock.simulated) {
      const how = `it takes half an hour or more: ask for it with --tags @id:${scenario.id}, or for all with --tags '@long or not @long'`
      return { record: new ScenarioRun(scenario, this.lane).abandon(how, 'not-run') }
    }
    const problem = !scenario.standalone && (await this.problemWith(scenario.suite))
    if (problem) return { record: new ScenarioRun(scenario, this.lane).abandon(problem) }
    let outcome = await this.runPunctually(scenario)
    // A stall looks like a permitted disconnect, so the first one on a lane has to be seen twice.
    if (passedByEndingEarly(outcome.record) && !this.endsLinksEarly.has(scenario.suite)) {
      outcome = await this.runPunctually(scenario)
      if (passedByEndingEarly(outcome.record)) this.endsLinksEarly.add(scenario.suite)
      outcome.record.result.observations.push(
        'This is a repeat: the link ended early before, which a stall could explain.',
      )
    }
    if (!scenario.standalone) await this.checkStillThere(scenario, outcome.record)
    return outcome
  }

  private async runPunctually(scenario: Scenario): Promise<Outcome> {
    let outcome = await runScenario(scenario, this.lane)
    for (let attempt = 2; attempt <= ATTEMPTS_WHEN_LATE && outcome.disturbance; attempt++) {
      const { disturbance } = outcome
      outcome = await runScenario(scenario, this.lane)
      outcome.record.result.observations.push(`This is attempt ${attempt}. In the one before, ${disturbance}.`)
    }
    return outcome
  }

  /** A check that failed for want of an answer proves nothing if the device has gone altogether. */
  private async checkStillThere({ suite }: Scenario, { result }: ScenarioRecord): Promise<void> {
    if (!result.findings.some(({ source, verdict }) => source === 'step' || verdict === 'inconclusive')) return
    const cause = await this.probe(suite)
    if (!cause) return
    this.lostDevice = true
    const problem = `the device stopped answering: ${cause}`
    this.health.set(suite, { problem, awaitedUntilMs: this.lane.environment.clock.nowMs() + RETURN_LIMIT_MS })
    Object.assign(result, conclude(castDoubt(result.findings, problem, ({ source }) => source === 'step')))
  }

  private async probe(suite: Suite): Promise<string | undefined> {
    const world = new World(this.lane, suite)
    try {
      return await world.clock.run(async () => {
        await prepareBench(world)
        const found = await suite.probe(world, false)
        const problem = typeof found === 'object' ? describeObstacle(found) : found
        if (!problem) await world.cleanUp()
        return problem
      })
    } catch (error) {
      return messageOf(error)
    } finally {
      world.close()
    }
  }
}

function passedByEndingEarly({ result }: ScenarioRecord): boolean {
  return result.verdict === 'pass' && result.observations.includes(ENDED_EARLY)
}
