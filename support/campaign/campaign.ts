import type { DeviceSource, RunningDevice } from '../bench/device-source'
import type { Environment } from '../link/network'
import { type LaneOutcome, LaneRunner } from './lane-runner'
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
export async function runCampaign(jobs: readonly Job[], options: CampaignOptions): Promise<void> {
  const sources = [...new Set(jobs.map(({ source }) => source))]
  const ofSource = (source: DeviceSource): Job[] => jobs.filter((job) => job.source === source)
  await runOnOwnInstances(sources.filter(({ maxInstances }) => maxInstances > 1).flatMap(ofSource), options)
  for (const source of sources.filter(({ maxInstances }) => maxInstances === 1)) {
    const device = await source.start()
    try {
      await runOnOneInstance(
        device,
        ofSource(source).map(({ scenario }) => scenario),
        options,
      )
    } finally {
      await device.stop()
    }
  }
}

function laneOn({ profile }: RunningDevice, { environment }: CampaignOptions, trainIndex = 0): LaneRunner {
  return new LaneRunner({ environment, profile, trainIndex, shared: false, memory: new Map() })
}

/** Each lane has an instance of the device to itself. */
async function runOnOwnInstances(queue: Job[], options: CampaignOptions): Promise<void> {
  const work = async (): Promise<void> => {
    for (let job = queue.shift(); job;) {
      const { source } = job
      const device = await source.start()
      try {
        const runner = laneOn(device, options)
        for (; job?.source === source; job = queue.shift())
          options.onOutcome(await runner.run(job.scenario), job.scenario)
      } finally {
        await device.stop()
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(options.parallel, queue.length) }, work))
}

/** Lanes are the trains of the profile. Scenarios that may touch the whole device run alone, afterwards. */
async function runOnOneInstance(device: RunningDevice, scenarios: Scenario[], options: CampaignOptions): Promise<void> {
  const { profile } = device
  const laneCount = profile.role === 'vobc' ? 1 : Math.max(1, Math.min(options.parallel, profile.trains.length))
  const runners = Array.from({ length: laneCount }, (_, trainIndex) => laneOn(device, options, trainIndex))
  const isExclusive = ({ anyTrain }: Scenario): boolean =>
    laneCount === 1 || (!anyTrain && profile.control !== undefined)
  const together = scenarios.filter((scenario) => !isExclusive(scenario))

  const work = async (runner: LaneRunner, trainIndex: number): Promise<void> => {
    runner.lane.shared = true
    for (;;) {
      // The first train takes what only it can run before it helps with the rest.
      const own =
        trainIndex === 0
          ? (together.find(({ anyTrain }) => !anyTrain) ?? together[0])
          : together.find(({ anyTrain }) => anyTrain)
      if (!own) return
      const problem = trainIndex > 0 && (await runner.problemWith(own.suite))
      if (problem) return options.onNotice(`trains[${trainIndex}] is left out: ${problem}`)
      if (!together.includes(own)) continue
      together.splice(together.indexOf(own), 1)
      options.onOutcome(await runner.run(own), own)
    }
  }
  await Promise.all(runners.map(work))

  const [first = laneOn(device, options)] = runners
  first.lane.shared = false
  for (const scenario of scenarios.filter(isExclusive)) options.onOutcome(await first.run(scenario), scenario)
}
