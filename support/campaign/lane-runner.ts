import { ControlError } from '../bench/control/client'
import type { Profile } from '../bench/profile/profile'
import { messageOf, UsageError } from '../common/errors'
import { sleep } from '../link/clock'
import type { ScenarioRecord } from '../report/result'
import { describeObstacle, type Obstacle } from '../tester/checkup'
import type { Suite } from '../tester/suite'
import { type Lane, World } from '../tester/world'
import { Attempts, ATTEMPTS_WHEN_DISTURBED } from './attempts'
import { runScenario } from './cucumber/execute'
import type { Library } from './cucumber/library'
import { Pace } from './pace'
import { type Omission, type Outcome, prepareBench } from './scenario-run'
import type { Scenario } from './scenarios'
import { castDoubt, conclude } from './verdict'

/** A device that has worked gets this long to come back, for example from a restart, on top of what it declares. */
const RETURN_LIMIT_MS = 15_000
const PROBE_PAUSE_MS = 1000

/** Runs a scenario once, or with an omission only records that. */
export type Performer = (lane: Lane, omission?: Omission) => Promise<Outcome>

/** What the lanes of one campaign have in common. */
export interface Supervision {
  pace: Pace
  onNotice(text: string): void
  library?: Library
  /** Words an obstacle for the results. */
  describe(obstacle: Obstacle): string
}

interface Health {
  /** Why the device is taken for absent. */
  obstacle?: Obstacle
  /** Until when it is waited for. */
  awaitedUntilMs?: number
}

/** For how long a sound device may not answer: while it starts, or holds off a train that it has lost. */
function absenceMs({ rack, links }: Profile): number {
  const holdOffsMs = Object.values(links).map((link) =>
    'holdOffMs' in link && link.holdOffMs ? link.holdOffMs + link.timeoutMs : 0,
  )
  return Math.max(rack.startupMs ?? 0, ...holdOffsMs)
}

/** Runs scenarios on one lane, and keeps a device that is not there from costing a timeout per scenario. */
export class LaneRunner {
  private readonly health = new Map<Suite, Health>()
  private readonly attempts: Attempts
  /** The device stopped answering in the latest scenario. */
  lostDevice = false

  constructor(
    readonly lane: Lane,
    private readonly supervision: Supervision = {
      pace: new Pace(lane.environment.clock, 1),
      onNotice() {},
      describe: describeObstacle,
    },
  ) {
    this.attempts = new Attempts(lane, supervision.pace)
  }

  /** Probes a device that may still be starting, and does not hold silence against it. */
  async answers(suite: Suite): Promise<boolean> {
    if (await this.probe(suite)) return false
    this.health.set(suite, {})
    return true
  }

  /** What keeps the suite's device from being tested on this lane, if anything does. */
  async obstacleTo(suite: Suite): Promise<Obstacle | undefined> {
    const health = this.health.get(suite) ?? (await this.meet(suite))
    this.health.set(suite, health)
    await this.awaitReturn(suite, health)
    return health.obstacle
  }

  /** A scenario that somebody else performs is not repeated. */
  async run(scenario: Scenario, performer?: Performer): Promise<Outcome> {
    const { lane } = this
    const perform: Performer = performer ?? ((_, omission) => runScenario(scenario, lane, omission))
    this.lostDevice = false
    if (scenario.long && !lane.environment.clock.simulated)
      return perform(lane, { verdict: 'not-run', cause: howToAskFor(scenario) })
    const obstacle = !scenario.standalone && (await this.obstacleTo(scenario.suite))
    if (obstacle) {
      const outcome = await perform(lane, { verdict: 'inconclusive', cause: this.supervision.describe(obstacle) })
      return { ...outcome, lack: obstacle.layer === 'profile' ? describeObstacle(obstacle) : undefined }
    }
    const outcome = await (performer?.(lane) ?? this.attempts.run(scenario))
    if (performer && outcome.wantsReset) lane.resetDue = true
    if (!scenario.standalone) await this.checkStillThere(scenario, outcome.record)
    return outcome
  }

  /** Does something other than a scenario with the device, and puts the bench back unless that finds an obstacle. */
  async visit(suite: Suite, work: (world: World) => Promise<Obstacle | undefined>): Promise<Obstacle | undefined> {
    const world = new World().enter(this.lane, suite)
    try {
      return await world.clock.run(async () => {
        await prepareBench(world)
        const obstacle = await work(world)
        if (!obstacle) await world.cleanUp()
        return obstacle
      })
    } catch (error) {
      if (error instanceof ControlError) return { layer: 'control', saw: error.message, keys: ['control'] }
      return { layer: error instanceof UsageError ? 'profile' : 'network', saw: messageOf(error) }
    } finally {
      world.close()
    }
  }

  /** The first train finds out all it can about a device that does not answer, once that has had its time. */
  private async meet(suite: Suite): Promise<Health> {
    const { environment, profile, trainIndex } = this.lane
    const waitMs = trainIndex === 0 ? absenceMs(profile) : 0
    if (waitMs > 0) {
      const health = { awaitedUntilMs: environment.clock.nowMs() + waitMs, obstacle: await this.probe(suite) }
      if (health.obstacle)
        this.supervision.onNotice(`The device does not answer yet. It gets ${waitMs / 1000} s. 正在等待设备就绪。`)
      await this.awaitReturn(suite, health)
      if (!health.obstacle) return {}
    }
    return { obstacle: await this.probe(suite, trainIndex === 0) }
  }

  private async awaitReturn(suite: Suite, health: Health): Promise<void> {
    const { clock } = this.lane.environment
    while (health.obstacle && clock.nowMs() < (health.awaitedUntilMs ?? -Infinity)) {
      await clock.run(() => sleep(clock, PROBE_PAUSE_MS))
      health.obstacle = await this.probe(suite)
    }
  }

  /** A check that failed for want of an answer proves nothing if the device has gone altogether. */
  private async checkStillThere({ suite }: Scenario, { result }: ScenarioRecord): Promise<void> {
    if (!result.findings.some(({ source, verdict }) => source === 'step' || verdict === 'inconclusive')) return
    const cause = await this.probe(suite)
    if (!cause) return
    const { lane } = this
    this.lostDevice = lane.resetDue = true
    const obstacle = { ...cause, saw: `the device stopped answering: ${cause.saw}` }
    const awaitedUntilMs = lane.environment.clock.nowMs() + RETURN_LIMIT_MS + absenceMs(lane.profile)
    this.health.set(suite, { obstacle, awaitedUntilMs })
    const problem = this.supervision.describe(obstacle)
    Object.assign(result, conclude(castDoubt(result.findings, problem, ({ source }) => source === 'step')))
  }

  private async probe(suite: Suite, thorough = false): Promise<Obstacle | undefined> {
    const { environment, profile } = this.lane
    for (let attempt = 1; ; attempt++) {
      const sinceMs = environment.clock.nowMs()
      const obstacle = await this.visit(suite, (world) => suite.probe(world, thorough))
      const wasLate = environment.clock.worstLatenessMs(sinceMs) > profile.responseTimeMs / 2
      if (!obstacle || !wasLate || attempt === ATTEMPTS_WHEN_DISTURBED) return obstacle
    }
  }
}

export function howToAskFor({ id }: Scenario): string {
  return `it takes half an hour or more: ask for it with --tags @id:${id}, or for all with --tags '@long or not @long'`
}
