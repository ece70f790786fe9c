import { RESET } from '../bench/control/operations/common'
import { required } from '../common/errors'
import { toPcapng } from '../link/pcapng-writer'
import { type Finding, type ScenarioRecord, type StepResult, worstVerdict } from '../report/result'
import { notApplicable } from '../tester/outcome'
import { type Lane, type NotedFinding, World } from '../tester/world'
import { allowForOperator } from './operator-doubt'
import type { Scenario } from './scenarios'
import { castDoubt, conclude, findingFromError, weighed } from './verdict'
import { matchStep } from './vocabulary'

const BENCH_HUNG_UP =
  'bench control: the adapter closed the connection during the scenario, so the device may have restarted'

export interface Outcome {
  record: ScenarioRecord
  /** Why this attempt could not be judged, where another may well be. */
  disturbance?: string
  /** A check did not hold that a hold-up of the device could explain. */
  failedOnTime: boolean
  /** It did not pass, on a device that was spared its reset. */
  wantsReset: boolean
  lack?: string
  habits: ReadonlyMap<string, boolean>
  operationsNeeded: ReadonlySet<string>
  /** Built on demand: a self-check keeps no captures. */
  pcapng(): Buffer
}

/** Gives the world bench control and, where that can be done, a device fresh from a reset. */
export async function prepareBench(world: World, needs: readonly string[] = []): Promise<void> {
  await world.connectControl()
  world.needs(...needs.map((name) => ({ name })))
  const { lane, profile } = world
  if (!world.offers(RESET)) return
  // A rack takes long to start, so its scenarios put back what they change.
  const spared = profile.rack.startupMs !== undefined && !needs.includes(RESET.name)
  world.usedDevice = spared && (lane.shared || !lane.resetDue)
  if (lane.shared || world.usedDevice) return
  await world.call(RESET, {})
  if (!needs.includes(RESET.name)) world.operationsNeeded.delete(RESET.name)
  lane.resetDue = world.freshDevice = !spared
}

/** One scenario on one lane, step by step. Both `run` and plain Cucumber drive it. */
export class ScenarioRun {
  readonly world: World
  private readonly steps: StepResult[] = []
  private stopped = false

  constructor(
    readonly scenario: Scenario,
    lane: Lane,
  ) {
    this.world = new World(
      lane,
      scenario.suite,
      scenario.requirements.map(({ id }) => id),
    )
  }

  async begin(): Promise<void> {
    const { world, scenario } = this
    await this.attempt(async () => {
      const { edition } = required(scenario.requirements[0], 'a cited requirement')
      if (edition && edition !== world.profile.edition) notApplicable(`only the ${edition} text has this rule`)
      await prepareBench(world, scenario.needs)
    })
  }

  /** Runs the next step, unless an earlier one ended the scenario. */
  async step(body: (world: World) => unknown): Promise<void> {
    if (this.stopped) return
    const { world } = this
    const index = (world.evidence.stepIndex = this.steps.length)
    const step = required(this.scenario.steps[index], 'the next step')
    const startMs = world.clock.nowMs()
    const findingsBefore = world.findings.length
    await this.attempt(() => body(world), index)
    const verdicts = world.findings.slice(findingsBefore).map((finding) => weighed(finding, this.scenario).verdict)
    const times = {
      startMs: Math.round(startMs - world.startMs),
      durationMs: Math.round(world.clock.nowMs() - startMs),
    }
    this.steps.push({ keyword: step.keyword, text: step.text, verdict: worstVerdict(verdicts), ...times })
  }

  /** Settles the verdict, then puts the bench back. */
  async finish(): Promise<Outcome> {
    const { world } = this
    for (const look of world.lastLooks) await this.attempt(look)
    await this.attempt(() => allowForOperator(world, this.scenario.steps))
    const record = this.record()
    const packets = [...world.capture.packets]
    const { dropped } = world.capture
    const { verdict, findings } = record.result
    const isDeviation = (finding: Finding): boolean => finding.verdict === 'fail' || finding.verdict === 'warning'
    const signs = {
      disturbance: verdict === 'inconclusive' ? world.disturbance : undefined,
      failedOnTime: findings.some(isDeviation) && world.findings.every((each) => !isDeviation(each) || !each.certain),
      wantsReset:
        world.usedDevice && findings.some((each) => each.source === 'step' || each.verdict === 'inconclusive'),
      lack: world.lack,
      habits: new Map(world.habits),
      operationsNeeded: new Set(world.operationsNeeded),
    }
    await world.clock.run(() => world.cleanUp())
    world.close()
    const comment = `${this.scenario.id}${dropped > 0 ? `, cut after ${packets.length} packets` : ''}`
    return { record, ...signs, pcapng: () => toPcapng(packets, comment) }
  }

  /** The result of a scenario that is not run because the device is not there, or is left out. */
  abandon(cause: string, verdict: 'inconclusive' | 'not-run' = 'inconclusive'): ScenarioRecord {
    this.world.note(verdict, cause)
    this.world.close()
    return this.record()
  }

  private async attempt(work: () => unknown, stepIndex = -1): Promise<void> {
    try {
      await this.world.clock.run(async () => work())
    } catch (error) {
      this.stopped = true
      this.world.findings.push(findingFromError(error, this.world, this.scenario.steps[stepIndex]))
    }
  }

  private findings(latenessMs: number): Finding[] {
    const { world, scenario } = this
    const ownChecks = world.findings.filter(({ source }) => source === 'step')
    const isRepeated = ({ source, requirement, expected }: Finding): boolean =>
      source === 'monitor' && ownChecks.some((own) => own.requirement === requirement && own.expected === expected)
    let findings: (Finding & Partial<NotedFinding>)[] = world.findings
      .filter((each) => !isRepeated(each))
      .map((each) => weighed(each, scenario))
    const inDoubt = world.timed || findings.some(({ certain, verdict }) => !certain || verdict === 'inconclusive')
    // A device that restarts falls silent and takes a new link, which is just what many scenarios look for.
    if (world.benchHungUp)
      findings = castDoubt(findings, BENCH_HUNG_UP, ({ source, certain }) => source === 'step' || !certain)
    if (latenessMs > world.profile.toleranceMs && inDoubt)
      world.repeatBecause(
        `the tester was held up for ${latenessMs} ms, more than the tolerance of ${world.profile.toleranceMs} ms`,
      )
    if (world.disturbance) findings = castDoubt(findings, world.disturbance, ({ certain }) => !certain)
    return findings.map(({ certain, ...finding }) => finding)
  }

  private record(): ScenarioRecord {
    const { world, scenario } = this
    const { clock, evidence, capture } = world
    if (capture.dropped > 0) evidence.observe(`The capture was cut after ${capture.packets.length} packets.`)
    for (const [habit, holds] of world.habits) if (holds) evidence.observe(habit)
    const testerLatenessMs = Math.round(clock.worstLatenessMs(world.startMs))
    const durationMs = Math.round(clock.nowMs() - world.startMs)
    const conclusion = conclude(this.findings(testerLatenessMs))
    const skipped = scenario.steps.slice(this.steps.length).map(({ keyword, text }): StepResult => ({
      keyword,
      text,
      verdict: 'skipped',
      startMs: durationMs,
      durationMs: 0,
    }))
    const relied = conclusion.findings.flatMap(({ interpretation }) => interpretation ?? [])
    return {
      result: {
        id: scenario.id,
        title: scenario.title,
        feature: scenario.feature,
        interface: scenario.suite.interface,
        role: scenario.suite.role,
        requirements: [...world.requirements],
        interpretations: [...new Set([...scenario.interpretations, ...relied])],
        ...conclusion,
        startedAt: new Date(clock.epochMs(world.startMs)).toISOString(),
        durationMs,
        observations: [...evidence.observations],
        timings: evidence.timings,
        testerLatenessMs,
        steps: [...this.steps, ...skipped],
      },
      exchanges: evidence.exchanges.map((exchange) => ({ ...exchange })),
      attachments: evidence.attachments,
    }
  }
}

export async function runScenario(scenario: Scenario, lane: Lane): Promise<Outcome> {
  const run = new ScenarioRun(scenario, lane)
  await run.begin()
  for (const { text, table } of scenario.steps) {
    await run.step((world) => {
      const { definition, args } = matchStep(text)
      return definition.body(world, ...args, ...(table ? [table] : []))
    })
  }
  return run.finish()
}
