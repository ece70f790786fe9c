import type { DeviceSource } from '../bench/device-source'
import { sleep, USUAL_CYCLE_MS } from '../link/clock'
import type { Environment } from '../link/network'
import { Instance } from './instance'
import type { LaneOutcome } from './lane-runner'
import type { Scenario } from './scenarios'

export interface Job {
  scenario: Scenario
  source: DeviceSource
}

export interface CampaignOptions {
  environment: Environment
  /** The most scenarios that run at once. */
  parallel: number
  onOutcome(outcome: LaneOutcome, scenario: Scenario): void
  onNotice(text: string): void
}

/** Waiting dominates, so scenarios run side by side in this one process. */
export async function runCampaign(jobs: readonly Job[], given: CampaignOptions): Promise<void> {
  const sources = [...new Set(jobs.map(({ source }) => source))]
  // A person does one thing at a time.
  const options = sources.some(({ profile }) => profile.operator) ? { ...given, parallel: 1 } : given
  const ofSource = (source: DeviceSource): Job[] => jobs.filter((job) => job.source === source)
  await runOnOwnInstances(sources.filter(({ maxInstances }) => maxInstances > 1).flatMap(ofSource), options)
  for (const source of sources.filter(({ maxInstances }) => maxInstances === 1)) {
    const instance = new Instance(source, options.environment, options.onNotice)
    const scenarios = ofSource(source).map(({ scenario }) => scenario)
    await runOnOneInstance(instance, scenarios, options).finally(() => instance.stop())
  }
}

/** Each lane has an instance of the device to itself. */
async function runOnOwnInstances(queue: Job[], options: CampaignOptions): Promise<void> {
  const instanceFor = ({ source }: Job): Instance => new Instance(source, options.environment, options.onNotice)
  const laneCount = Math.min(options.parallel, ...queue.map(({ source }) => source.maxInstances))
  const lanes = queue.splice(0, laneCount).map((job) => ({ job, instance: instanceFor(job) }))
  // All start before any is tested, because starting takes the processor away from those that run.
  await Promise.all(lanes.map(({ job, instance }) => instance.problemWith(job.scenario.suite)))

  let working = lanes.length
  const work = async (first: Job, instance: Instance): Promise<void> => {
    try {
      for (let job: Job | undefined = first; job; job = queue.shift()) {
        if (job.source !== instance.source) {
          await instance.stop()
          instance = instanceFor(job)
        }
        // A lane without a device would use up the queue in no time, so it leaves the work to the others.
        const problem = await instance.problemWith(job.scenario.suite)
        if (problem && working > 1) {
          queue.unshift(job)
          return options.onNotice(`A lane is left out: ${problem}`)
        }
        options.onOutcome(await instance.run(job.scenario), job.scenario)
      }
    } finally {
      working--
      await instance.stop()
    }
  }
  await Promise.all(
    lanes.map(async ({ job, instance }, index) => {
      // In step, the lanes' packets would fall due at once and wait for each other.
      await sleep(options.environment.clock, (index * USUAL_CYCLE_MS) / lanes.length)
      await work(job, instance)
    }),
  )
}

/** Lanes are the trains of the profile. Scenarios that may touch the whole device run alone, afterwards. */
async function runOnOneInstance(instance: Instance, scenarios: Scenario[], options: CampaignOptions): Promise<void> {
  const { profile } = instance.source
  const laneCount = profile.role === 'vobc' ? 1 : Math.max(1, Math.min(options.parallel, profile.trains.length))
  const isExclusive = ({ anyTrain, tags }: Scenario): boolean =>
    laneCount === 1 || tags.includes('@alone') || (!anyTrain && profile.control !== undefined)
  const together = scenarios.filter((scenario) => !isExclusive(scenario))

  const work = async (trainIndex: number): Promise<void> => {
    for (;;) {
      // The first train takes what only it can run before it helps with the rest.
      const own =
        trainIndex === 0
          ? (together.find(({ anyTrain }) => !anyTrain) ?? together[0])
          : together.find(({ anyTrain }) => anyTrain)
      if (!own) return
      const problem = trainIndex > 0 && (await instance.problemWith(own.suite, trainIndex))
      if (problem) return options.onNotice(`trains[${trainIndex}] is left out: ${problem}`)
      if (!together.includes(own)) continue
      together.splice(together.indexOf(own), 1)
      options.onOutcome(await instance.run(own, trainIndex), own)
    }
  }
  instance.shared = true
  await Promise.all(Array.from({ length: laneCount }, (_, trainIndex) => work(trainIndex)))

  instance.shared = false
  for (const scenario of scenarios.filter(isExclusive)) options.onOutcome(await instance.run(scenario), scenario)
}
