import type { TestStepResult, TestStepResultStatus } from '@cucumber/messages'
import { RESET } from '../bench/control/common-operations'
import { required } from '../common/errors'
import { toPcapng } from '../link/pcapng-writer'
import {
  type Finding,
  isDeviation,
  type ScenarioRecord,
  type StepResult,
  type Verdict,
  worstVerdict,
} from '../report/result'
import { notApplicable, Unjudged } from '../tester/outcome'
import type { Lane, NotedFinding, World } from '../tester/world'
import { chargesIn, unprovenAt } from './charging'
import { allowForOperator } from './operator-doubt'
import type { Scenario } from './scenarios'
import { castDoubt, conclude, findingFromError, weighed } from './verdict'

type Status = `${TestStepResultStatus}`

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
  endedLinkEarly: boolean
  lack?: string
  habits: ReadonlyMap<string, boolean>
  operationsNeeded: ReadonlySet<string>
  /** Built on demand: a self-check keeps no captures. */
  pcapng?(): Buffer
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

/** Why a scenario is not run at all. */
export interface Omission {
  verdict: 'inconclusive' | 'not-run'
  cause: string
}

/** What Cucumber may say of a step or hook that threw nothing. Nothing unfinished passes. */
const UNFINISHED: Partial<Record<Status, [Finding['verdict'], string]>> = {
  PENDING: ['error', 'is pending'],
  UNDEFINED: ['error', 'is not defined'],
  AMBIGUOUS: ['error', 'fits several definitions'],
  FAILED: ['error', 'failed'],
  SKIPPED: ['not-run', 'skipped the scenario'],
}

/** The bookkeeping of one scenario on one lane, which Cucumber's hooks drive. */
export class ScenarioRun {
  /** The verdict that the status of a step or hook has shown already. */
  verdictShown: Verdict = 'pass'
  private readonly steps: StepResult[] = []
  private stopped = false
  private omitted = false
  private stepStart = { atMs: 0, findings: 0 }
  private readonly shown = new Set<NotedFinding>()

  constructor(
    readonly scenario: Scenario,
    readonly world: World,
    lane: Lane,
  ) {
    world.enter(
      lane,
      scenario.suite,
      scenario.requirements.map(({ id }) => id),
    )
  }

  /** Steps remain that are not to run. */
  get endedEarly(): boolean {
    return this.stopped && this.steps.length < this.scenario.steps.length
  }

  /** Gives what keeps the steps from running. */
  async begin(omission?: Omission): Promise<Finding[]> {
    const { world, scenario } = this
    this.omitted = omission !== undefined
    await this.attempt(async () => {
      if (omission) throw new Unjudged(omission.verdict, omission.cause)
      const { edition } = required(scenario.requirements[0], 'a cited requirement')
      if (edition && edition !== world.profile.edition)
        notApplicable(`only the ${edition} text has this rule`, `the ${world.profile.edition} text`)
      await prepareBench(world, scenario.needs)
    })
    return this.show(world.findings)
  }

  beginStep(): void {
    const { evidence, clock, findings } = this.world
    this.world.step = required(this.scenario.steps[this.steps.length], 'the next step')
    this.world.charged = chargesIn(this.scenario, this.steps.length, this.world.profile.edition)
    if (this.world.step.kind === 'when') this.world.beginCause()
    evidence.stepIndex = this.steps.length
    this.stepStart = { atMs: clock.nowMs(), findings: findings.length }
  }

  /** Gives what the step itself has found. What monitors find is shown by the step that asks, or else at the end. */
  endStep(status: Status, error: unknown): Finding[] {
    const { world, scenario, stepStart } = this
    const step = required(scenario.steps[this.steps.length], 'the next step')
    const before = world.findings.length
    if (error === undefined) this.noteUnfinished(`the step "${step.text}"`, status)
    else {
      const finding = findingFromError(error, world, step)
      world.findings.push(finding.breaks ? { ...finding, unproven: unprovenAt(scenario, this.steps.length) } : finding)
    }
    this.stopped ||= status !== 'PASSED'
    const verdicts = world.findings.slice(stepStart.findings).map((finding) => weighed(finding, scenario).verdict)
    const times = {
      startMs: Math.round(stepStart.atMs - world.startMs),
      durationMs: Math.round(world.clock.nowMs() - stepStart.atMs),
    }
    const own = this.show(world.findings.filter((finding, index) => finding.source === 'step' || index >= before))
    const verdict = worstVerdict([...verdicts, ...own.map((finding) => finding.verdict)])
    this.steps.push({ keyword: step.keyword, text: step.text, verdict, ...times })
    return own
  }

  /** Settles the verdict, then puts the bench back. */
  async finish(worst?: TestStepResult): Promise<Outcome> {
    const { world } = this
    // Whatever went wrong outside a step's own code shows only in Cucumber's status.
    const isExplained = this.stopped || worst?.status === 'PASSED' || this.verdictShown === 'fail'
    if (worst && !isExplained) this.noteUnfinished('a step or hook', worst.status, worst.exception?.message)
    for (const look of world.lastLooks) await this.attempt(look)
    await this.attempt(() => allowForOperator(world, this.scenario.steps))
    const record = this.record()
    const packets = [...world.capture.packets]
    const { dropped } = world.capture
    const { verdict, findings } = record.result
    const signs = {
      disturbance: verdict === 'inconclusive' ? world.disturbance : undefined,
      failedOnTime: findings.some(isDeviation) && world.findings.every((each) => !isDeviation(each) || !each.certain),
      wantsReset:
        world.usedDevice && findings.some((each) => each.source === 'step' || each.verdict === 'inconclusive'),
      endedLinkEarly: world.endedLinkEarly,
      lack: world.lack,
      habits: new Map(world.habits),
      operationsNeeded: new Set(world.operationsNeeded),
    }
    await world.clock.run(() => world.cleanUp())
    world.close()
    const comment = `${this.scenario.id}${dropped > 0 ? `, cut after ${packets.length} packets` : ''}`
    return { record, ...signs, pcapng: this.omitted ? undefined : () => toPcapng(packets, comment) }
  }

  private noteUnfinished(what: string, status: Status, detail?: string): void {
    const [verdict, how] = UNFINISHED[status] ?? []
    if (verdict) this.world.note(verdict, `${what} ${how}${detail ? `: ${detail}` : ''}`)
  }

  private show(findings: NotedFinding[]): Finding[] {
    const fresh = findings.filter((finding) => !this.shown.has(finding))
    for (const finding of fresh) this.shown.add(finding)
    const judged = fresh.map((finding) => weighed(finding, this.scenario))
    this.verdictShown = worstVerdict([this.verdictShown, ...judged.map(({ verdict }) => verdict)])
    return judged
  }

  private async attempt(work: () => unknown): Promise<void> {
    try {
      await this.world.clock.run(async () => work())
    } catch (error) {
      this.stopped = true
      this.world.findings.push(findingFromError(error, this.world))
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
    const testerLatenessMs = this.omitted ? 0 : Math.round(clock.worstLatenessMs(world.startMs))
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
        rule: scenario.rule,
        situations: scenario.situations,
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
