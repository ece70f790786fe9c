import type { DeviceSource, RunningDevice } from '../bench/device-source'
import { messageOf } from '../common/errors'
import { sleep } from '../link/clock'
import type { Environment } from '../link/network'
import type { ScenarioRecord } from '../report/result'
import type { Suite } from '../tester/suite'
import { runScenario } from './cucumber/execute'
import { LaneRunner, type Performer, type Supervision } from './lane-runner'
import type { Outcome } from './scenario-run'
import type { Scenario } from './scenarios'
import { castDoubt, conclude } from './verdict'

const PROBE_PAUSE_MS = 250
const LAST_WORDS_CHARACTERS = 200

/** One life of a device, from its start to its exit or removal. */
interface Life {
  device?: RunningDevice
  /** Why it never came up. It is then not tried again. */
  failure?: string
  /** It has to be replaced before the next scenario. */
  over?: boolean
  runners: Map<number, LaneRunner>
  /** How much of the log each lane has attached. */
  logRead: Map<number, number>
}

/** One instance of a device, with its lanes. Where the suite started it, it is replaced when it exits or hangs. */
export class Instance {
  /** Several lanes are using it. */
  shared = false
  private life?: Promise<Life>

  constructor(
    readonly source: DeviceSource,
    private readonly environment: Environment,
    private readonly supervision: Supervision,
  ) {}

  /** Starts it if need be, and says why the suite's device cannot be tested on this lane, if it cannot. */
  async problemWith(suite: Suite, trainIndex = 0): Promise<string | undefined> {
    const runner = await this.runnerFor(suite, trainIndex)
    if (typeof runner === 'string') return runner
    const obstacle = await runner.obstacleTo(suite)
    return obstacle && this.supervision.describe(obstacle)
  }

  /** Starts it if need be. Gives the reason instead when it does not come up. */
  async runnerFor(suite: Suite, trainIndex = 0): Promise<LaneRunner | string> {
    const life = await this.living(suite)
    return life.failure ?? this.runner(life, trainIndex)
  }

  async run(scenario: Scenario, trainIndex = 0, performer?: Performer): Promise<Outcome> {
    const life = await this.living(scenario.suite)
    const runner = this.runner(life, trainIndex)
    if (life.failure) {
      const omission = { verdict: 'inconclusive', cause: life.failure } as const
      const omitted = await (performer?.(runner.lane, omission) ?? runScenario(scenario, runner.lane, omission))
      attachLog(omitted.record, life.device?.log?.since(0))
      return omitted
    }
    const outcome = await runner.run(scenario, performer)
    const { result } = outcome.record
    const ending = await life.device?.ending?.()
    if (ending) {
      // Neither a pass nor a missing answer means anything once the device is gone.
      const cause = `the device ${ending} during the scenario${lastWords(life)}`
      Object.assign(result, conclude(castDoubt(result.findings, cause, ({ source }) => source === 'step')))
    }
    life.over ||= ending !== undefined || (runner.lostDevice && this.source.startupMs !== undefined && !this.shared)
    const log = life.device?.log
    attachLog(outcome.record, log?.since(ending ? 0 : (life.logRead.get(trainIndex) ?? 0)))
    life.logRead.set(trainIndex, log?.length ?? 0)
    return outcome
  }

  async stop(): Promise<void> {
    await (await this.life)?.device?.stop()
  }

  /** Chained, so that the lanes of a shared device do not each replace it. */
  private living(suite: Suite): Promise<Life> {
    return (this.life = this.life?.then((life) => this.renew(life, suite)) ?? this.start(suite))
  }

  private async renew(life: Life, suite: Suite): Promise<Life> {
    if (life.failure) return life
    if (!life.over) {
      const ending = await life.device?.ending?.()
      if (!ending) return life
      this.supervision.onNotice(`The device ${ending} between two scenarios${lastWords(life)}`)
    }
    await life.device?.stop()
    return this.start(suite)
  }

  private async start(suite: Suite): Promise<Life> {
    const life: Life = { runners: new Map(), logRead: new Map() }
    try {
      life.device = await this.source.start()
    } catch (error) {
      return { ...life, failure: `the device could not be started: ${messageOf(error)}` }
    }
    const { clock } = this.environment
    const { startupMs, profile } = this.source
    const deadlineMs = clock.nowMs() + (startupMs === undefined ? 0 : startupMs + (profile.rack.startupMs ?? 0))
    // When time runs out, each suite's own probe says what is wrong with its link.
    for (let answered = false; !answered && clock.nowMs() < deadlineMs;) {
      const ending = await life.device.ending?.()
      if (ending) return { ...life, failure: `the device ${ending} before it answered${lastWords(life)}` }
      answered = await this.runner(life, 0).answers(suite)
      if (!answered) await sleep(clock, PROBE_PAUSE_MS)
    }
    return life
  }

  private runner({ runners, device }: Life, trainIndex: number): LaneRunner {
    const { environment, shared } = this
    const { profile } = device ?? this.source
    const onlyInstance = this.source.maxInstances === 1
    // Nobody knows what state a device is in that the suite did not start.
    const resetDue = onlyInstance && trainIndex === 0 && this.source.startupMs === undefined
    const lane = {
      environment,
      profile,
      trainIndex,
      shared,
      onlyInstance,
      resetDue,
      library: this.supervision.library,
      memory: new Map(),
    }
    const runner = runners.get(trainIndex) ?? new LaneRunner(lane, this.supervision)
    runners.set(trainIndex, runner)
    runner.lane.shared = shared
    return runner
  }
}

function lastWords({ device }: Life): string {
  const line = device?.log?.since(0).trim().split('\n').at(-1)?.trim()
  return line ? `; its log ends "${line.slice(-LAST_WORDS_CHARACTERS)}"` : ''
}

function attachLog({ attachments }: ScenarioRecord, content?: string): void {
  if (content) attachments.push({ name: 'Device log 设备日志', mediaType: 'text/plain', content })
}
