import { join } from 'node:path'
import type { z } from 'zod'
import { required, UsageError } from '../../common/errors'
import { endpoint, settings, text } from '../../common/settings'
import { parseYaml } from '../../common/yaml-file'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import { sampleProfile } from '../../reference/samples'
import type { Catalogue } from '../../report/catalogue'
import { type ScenarioRecord, type ScenarioResult } from '../../report/result'
import { RunFolder } from '../../report/run-folder'
import type { Lane } from '../../tester/world'
import { Instance } from '../instance'
import { LaneRunner, type Performer } from '../lane-runner'
import { Pace } from '../pace'
import { checkBeforeRun } from '../preflight'
import type { Omission, Outcome } from '../scenario-run'
import { outlineOf, type Scenario } from '../scenarios'
import { simulatedLane } from '../simulation'
import { type OpenSubject, type Subject, subjectOf } from '../subject'
import type { Stage } from './hooks'

const parametersSchema = settings({
  profile: text.optional(),
  address: endpoint.optional(),
  out: text.default(join('reports', 'cucumber')),
  suite: text.optional(),
  fault: text.optional(),
  variant: text.optional(),
})

/** One run of cucumber-js: against the device of a profile, or without one the reference devices on simulated time. */
export class Session {
  readonly scenarios: Scenario[]
  private readonly parameters: z.output<typeof parametersSchema>
  private readonly environment = { clock: new RealClock(), network: realNetwork }
  private readonly subject: Subject
  private running?: { folder: RunFolder; selected: Scenario[]; opened?: OpenSubject; instance?: Instance }

  constructor(
    worldParameters: unknown,
    all: Scenario[],
    private readonly catalogue: Catalogue,
  ) {
    this.parameters = parseYaml(JSON.stringify(worldParameters), '--world-parameters', parametersSchema)
    const { profile, suite, fault, variant } = this.parameters
    if (profile && (fault ?? variant))
      throw new UsageError('--world-parameters: "fault" and "variant" are for the reference devices, not for a profile')
    this.subject = subjectOf(this.parameters, all, catalogue, this.environment.clock)
    this.scenarios = this.subject.scenarios.filter((scenario) => !suite || scenario.suite.idPrefix === suite)
  }

  async begin(selected: Scenario[]): Promise<void> {
    const { environment, subject } = this
    const { declared } = subject
    if (declared) await checkBeforeRun(environment, declared, selected, 1)
    this.running = { folder: new RunFolder(this.parameters.out), selected }
    if (!declared) return
    const opened = (this.running.opened = await subject.open())
    const supervision = { pace: new Pace(environment.clock, 1), onNotice: console.error, describe: declared.describe }
    this.running.instance = new Instance(opened.sourceOf(required(selected[0], 'a scenario')), environment, supervision)
  }

  /** The lane runner does all that it does in `run`, but the one attempt that it makes is Cucumber's. */
  stage(scenario: Scenario): Stage {
    let handOver: (outcome: Outcome) => void
    let finished: Promise<Outcome>
    let earlier: ScenarioResult | undefined
    return {
      scenario,
      open: () =>
        new Promise((resolve, reject) => {
          const performer: Performer = (lane: Lane, omission?: Omission) => {
            resolve({ lane, omission })
            return new Promise((settle) => (handOver = settle))
          }
          finished = this.run(scenario, performer)
          finished.catch(reject)
        }),
      close: async (outcome, world): Promise<ScenarioRecord> => {
        handOver(outcome)
        const { record, pcapng } = await finished
        if (earlier)
          record.result.observations.push(`This is a retry. Before, it came to ${earlier.verdict}: ${earlier.reason}.`)
        earlier = record.result
        const capture = pcapng?.()
        this.running?.folder.add(record, capture)
        world.log(`${scenario.id}: ${record.result.verdict}`)
        const fileName = `${scenario.id}.pcapng`
        if (capture) await world.attach(capture, { mediaType: 'application/x-pcapng', fileName })
        return record
      },
    }
  }

  async end(): Promise<void> {
    if (!this.running) return
    const { folder, selected, opened, instance } = this.running
    await instance?.stop()
    await opened?.close()
    const applicable = this.subject.scenarios.map(outlineOf)
    const partial = !opened || folder.results.length < applicable.length
    const facts = { simulated: !opened, partial, interrupted: false, devices: opened?.describe(selected) ?? [] }
    folder.finish(facts, this.catalogue, opened ? applicable : [])
  }

  private async run(scenario: Scenario, performer: Performer): Promise<Outcome> {
    if (this.running?.instance) return this.running.instance.run(scenario, 0, performer)
    const { fault, variant = scenario.variant } = this.parameters
    const lane = await simulatedLane(sampleProfile(scenario.sample, variant), { fault, variant })
    return lane.environment.clock.run(() => new LaneRunner(lane).run(scenario, performer))
  }
}
