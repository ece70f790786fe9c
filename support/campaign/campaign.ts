import { profileFacets } from '../bench/profile/profile'
import { RESET } from '../bench/control/common-operations'
import type { DeviceSource } from '../bench/device-source'
import { sleep, USUAL_CYCLE_MS } from '../link/clock'
import type { Environment } from '../link/network'
import { describeObstacle, type Obstacle } from '../tester/checkup'
import { Instance } from './instance'
import type { Supervision } from './lane-runner'
import { Pace } from './pace'
import type { Outcome } from './scenario-run'
import type { Scenario } from './scenarios'

export interface Job {
  scenario: Scenario
  source: DeviceSource
}

export interface CampaignOptions {
  environment: Environment
  /** The most scenarios that run at once. */
  parallel: number
  /** Lanes are counted from 0. */
  onOutcome(outcome: Outcome, scenario: Scenario, lane: number): void
  onNotice(text: string): void
  describe?(obstacle: Obstacle): string
  library?: Supervision['library']
}

type Campaign = CampaignOptions & Supervision

/** Waiting dominates, so scenarios run side by side in this one process. */
export async function runCampaign(jobs: readonly Job[], given: CampaignOptions): Promise<void> {
  const sources = [...new Set(jobs.map(({ source }) => source))]
  // A person does one thing at a time.
  const parallel = sources.some(({ profile }) => profile.operator) ? 1 : given.parallel
  const habits = new Map<string, boolean>()
  const options: Campaign = {
    ...given,
    parallel,
    describe: given.describe ?? describeObstacle,
    pace: new Pace(given.environment.clock, parallel, given.onNotice),
    onOutcome(outcome, scenario, lane) {
      for (const [habit, holds] of outcome.habits) habits.set(habit, holds && habits.get(habit) !== false)
      given.onOutcome(outcome, scenario, lane)
    },
  }
  // A slow device is reset before each of these and once after them, so they come together.
  const inOrder = jobs.toSorted((a, b) => Number(needsReset(a)) - Number(needsReset(b)))
  const ofSource = (source: DeviceSource): Job[] => inOrder.filter((job) => job.source === source)
  await runOnOwnInstances(sources.filter(({ maxInstances }) => maxInstances > 1).flatMap(ofSource), options)
  for (const source of sources.filter(({ maxInstances }) => maxInstances === 1)) {
    const instance = new Instance(source, options.environment, options)
    await runOnOneInstance(instance, ofSource(source), options).finally(() => instance.stop())
  }
  for (const [habit, holds] of habits) if (holds) given.onNotice(habit)
}

function needsReset({ scenario, source }: Job): boolean {
  return source.profile.rack.startupMs !== undefined && scenario.needs.includes(RESET.name)
}

/** Each lane has an instance of the device to itself. */
async function runOnOwnInstances(queue: Job[], options: Campaign): Promise<void> {
  const instanceFor = ({ source }: Job): Instance => new Instance(source, options.environment, options)
  const laneCount = Math.min(options.parallel, ...queue.map(({ source }) => source.maxInstances))
  const lanes = queue.splice(0, laneCount).map((job) => ({ job, instance: instanceFor(job) }))
  // All start before any is tested, because starting takes the processor away from those that run.
  await Promise.all(lanes.map(({ job, instance }) => instance.problemWith(job.scenario.suite)))

  let working = lanes.length
  const work = async (first: Job, instance: Instance, lane: number): Promise<void> => {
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
        options.onOutcome(await instance.run(job.scenario), job.scenario, lane)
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
      await work(job, instance, index)
    }),
  )
}

/** Lanes are the trains of the profile. Scenarios that may touch the whole device run alone, afterwards. */
async function runOnOneInstance(instance: Instance, jobs: Job[], options: Campaign): Promise<void> {
  const { profile } = instance.source
  const laneCount = Math.min(
    options.parallel,
    Math.max(1, ...profileFacets().map(({ lanesOn }) => lanesOn?.(profile) ?? 1)),
  )
  const isExclusive = (job: Job): boolean =>
    laneCount === 1 ||
    job.scenario.tags.includes('@alone') ||
    (profile.control !== undefined && (!job.scenario.anyTrain || needsReset(job)))
  const together = jobs.filter((job) => !isExclusive(job)).map(({ scenario }) => scenario)
  const alone = jobs.filter(isExclusive).map(({ scenario }) => scenario)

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
      const outcome = await instance.run(own, trainIndex)
      // A device that others are using cannot be reset now.
      if (outcome.wantsReset) alone.unshift(own)
      else options.onOutcome(outcome, own, trainIndex)
    }
  }
  // The first train meets the device alone, since that may take a reset or a long wait.
  const isAbsent = together[0] && (await instance.problemWith(together[0].suite))
  instance.shared = true
  await Promise.all(Array.from({ length: isAbsent ? 1 : laneCount }, (_, trainIndex) => work(trainIndex)))

  instance.shared = false
  for (const scenario of alone) options.onOutcome(await instance.run(scenario), scenario, 0)
}
