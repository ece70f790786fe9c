import { After, AfterStep, Before, BeforeStep, setDefaultTimeout, Status } from '@cucumber/cucumber'
import type { Pickle, TestStepResult } from '@cucumber/messages'
import { required } from '../../common/errors'
import { builtInCatalogue } from '../../report/catalogue'
import { explainResult } from '../../report/console'
import { describeExchanges } from '../../report/exchanges'
import { type Finding, type ScenarioRecord, type Verdict, worstVerdict } from '../../report/result'
import type { Lane, World } from '../../tester/world'
import { type Omission, type Outcome, ScenarioRun } from '../scenario-run'
import type { Scenario } from '../scenarios'

/** Turns what Cucumber does into verdicts, and verdicts into Cucumber's statuses. `run` and cucumber-js share these. */

export const STEP_TIMEOUT_MS = 60_000
/** The hooks' own attachments, which the other reports make from the record. */
export const FRAMES_FILE = 'frames.txt'
/** Every wait of the suite's own has a limit. The longest are an operator's, and measurements of half an hour. */
export const OWN_TIMEOUT_MS = 6 * 3_600_000

/** Where a pickle runs, and who gets its outcome. */
export interface Stage {
  scenario: Scenario
  /** An attempt that cannot be judged is followed by another. */
  repeats?: boolean
  /** With an omission, the scenario is not run. */
  open(): Promise<{ lane: Lane; omission?: Omission }>
  /** Gives the record as it finally stands. */
  close(outcome: Outcome, world: World): Promise<ScenarioRecord>
}

export const stages = new WeakMap<Pickle, Stage>()
const runs = new WeakMap<World, ScenarioRun>()

export function statusOf(verdict: Verdict): TestStepResult['status'] {
  if (verdict === 'pass' || verdict === 'warning') return Status.PASSED
  return verdict === 'not-run' || verdict === 'not-applicable' ? Status.SKIPPED : Status.FAILED
}

export function explain(findings: Finding[]): string {
  const verdict = worstVerdict(findings.map((finding) => finding.verdict))
  return `${verdict}\n${explainResult({ findings }, builtInCatalogue())}`
}

/** A hook ends as the findings have it. Its stack would only point here. */
function endAs(world: World, findings: Finding[]): 'skipped' | undefined {
  const status = statusOf(worstVerdict(findings.map(({ verdict }) => verdict)))
  if (status === Status.FAILED) throw Object.assign(new Error(explain(findings)), { stack: '' })
  if (findings.length > 0) world.log(explain(findings))
  return status === Status.SKIPPED ? 'skipped' : undefined
}

/** Cucumber goes on from the result that it gave to the hook, and a check may throw without failing the device. */
function restate(world: World, run: ScenarioRun, result: TestStepResult, findings: Finding[]): void {
  const verdict = worstVerdict(findings.map((finding) => finding.verdict))
  const status = statusOf(verdict)
  const message = explain(findings)
  // A doubt does not end the scenario, since a later check may still fail. The last hook shows it.
  if (verdict === 'inconclusive' && result.status === Status.PASSED) return world.log(message)
  if (status !== Status.FAILED) {
    world.log(message)
    Object.assign(result, {
      status: run.endedEarly ? Status.SKIPPED : status,
      message: undefined,
      exception: undefined,
    })
    return
  }
  const stackTrace = [message, ...(result.exception?.stackTrace?.match(/^ +at .*$/gm) ?? [])].join('\n')
  Object.assign(result, { status, message: stackTrace, exception: { type: 'Verdict', message, stackTrace } })
  const exchanges = world.evidence.exchanges.filter(({ stepIndex }) => stepIndex === world.evidence.stepIndex)
  if (exchanges.length > 0)
    world.attach(describeExchanges(exchanges), { mediaType: 'text/plain', fileName: FRAMES_FILE })
}

export function defineHooks(): void {
  const timeout = OWN_TIMEOUT_MS
  const runOf = (world: World): ScenarioRun => required(runs.get(world), 'the scenario')
  setDefaultTimeout(STEP_TIMEOUT_MS)

  Before({ name: 'Prepare the bench', timeout }, async function (this: World, { pickle }) {
    const stage = stages.get(pickle)
    if (!stage) throw new Error("Cucumber needs this package's configuration: see docs/cucumber.md")
    const { lane, omission } = await stage.open()
    const run = new ScenarioRun(stage.scenario, this, lane)
    // A quick proof that comes to nothing needs a second attempt.
    this.mayProveQuickly = stage.scenario.isLaterRow && stage.repeats === true
    runs.set(this, run)
    return endAs(this, await run.begin(omission))
  })

  BeforeStep(function (this: World) {
    runOf(this).beginStep()
  })

  AfterStep(function (this: World, { result, error }) {
    // Another hook has kept the step from running.
    if (!result) return
    const run = runOf(this)
    const findings = run.endStep(result.status, error)
    if (findings.length > 0 && result.status !== Status.PENDING) restate(this, run, result, findings)
  })

  After({ name: 'Settle the verdict', timeout }, async function (this: World, { pickle, result }) {
    const run = runs.get(this)
    if (!run) return undefined
    const record = await required(stages.get(pickle), 'the stage').close(await run.finish(result), this)
    const { findings, verdict, observations } = record.result
    if (observations.length > 0) this.log(observations.join('\n'))
    const isShown = result?.status !== Status.PASSED && verdict === run.verdictShown
    return isShown ? undefined : endAs(this, findings)
  })
}
