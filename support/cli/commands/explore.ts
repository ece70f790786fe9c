import { randomInt } from 'node:crypto'
import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { type Command, InvalidArgumentError } from 'commander'
import { alreadyRunning } from '../../bench/device-source'
import { runGlobalHooks } from '../../campaign/cucumber/execute'
import { vet } from '../../campaign/cucumber/vetting'
import { Exploration, type Progress } from '../../campaign/explore/exploration'
import { Instance } from '../../campaign/instance'
import { catalogueWith, scenariosWith } from '../../campaign/own-features'
import { Pace } from '../../campaign/pace'
import { checkBeforeRun } from '../../campaign/preflight'
import { select } from '../../campaign/selection'
import { simulatedLane } from '../../campaign/simulation'
import { type Declared, describeDevice, type OpenSubject, subjectOf } from '../../campaign/subject'
import { isWalkStep } from '../../campaign/walk/walk'
import { required, UsageError } from '../../common/errors'
import { durationMs } from '../../common/settings'
import { printable } from '../../common/text'
import type { Endpoint, Environment } from '../../link/network'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import { SAMPLE_CONTROL } from '../../reference/samples'
import { explainResult } from '../../report/console'
import { deviceArguments, endpointArgument, interruption, repeatable } from '../arguments'
import { Conclusion } from '../conclusion'
import { rerunCommand } from '../result-printer'

interface Options {
  profile: string
  address?: Endpoint
  seed?: number
  for: number
  out: string
  tags?: string
  features?: string[]
  simulated?: boolean
  fault?: string
  allurePage: boolean
}

const FOUND = 'found'
const LONGEST_MS = 1000 * 3_600_000
/** Of the wall clock, also on simulated time. */
const PROGRESS_EVERY_MS = 15_000

export function register(program: Command): void {
  program
    .command('explore')
    .description('drive a device through moves that the suite chooses, and write each finding as a feature')
    .requiredOption('--profile <file>', 'the declaration of the device under test')
    .option('--address <host:port>', "replace the profile's address", endpointArgument)
    .option('--seed <n>', 'the same seed chooses the same moves; by default a new one, which is printed', seedArgument)
    .option('--for <duration>', 'how long to search, such as 8h (default: 10min)', durationArgument, 600_000)
    .option('--out <folder>', 'where the results go', 'exploration')
    .option('--tags <expression>', 'only the walks with these tags')
    .option('--features <folder>', 'add your own walks, requirements and steps; may be repeated', repeatable)
    .option('--simulated', 'explore the reference device that serves the profile, on simulated time')
    .option('--fault <name>', 'with --simulated, give that device a fault')
    .option('--no-allure-page', 'write allure-results, but do not build the page from them')
    .action(explore)
}

function seedArgument(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 0.')
  return Number(text)
}

function durationArgument(text: string): number {
  const { data } = durationMs(1000, LONGEST_MS).safeParse(text)
  if (data === undefined) throw new InvalidArgumentError('Expected a time from 1s to 1000h, such as 90s, 30min or 8h.')
  return data
}

async function simulatedSubject({ profile: declared }: Declared, fault?: string): Promise<[Environment, OpenSubject]> {
  const profile = { ...declared, control: declared.control ?? SAMPLE_CONTROL, operator: undefined }
  const { environment } = await simulatedLane(profile, { fault })
  const source = alreadyRunning(profile)
  return [
    environment,
    { sourceOf: () => source, describe: () => [describeDevice(source, true, [])], close: source.close },
  ]
}

function describeProgress({ elapsedMs, moves, pairs, findings }: Progress): string {
  const minutes = (elapsedMs / 60_000).toFixed(1).padStart(7)
  return `${minutes} min  moves 动作 ${moves}  pairs covered 已覆盖组合 ${pairs}  findings 发现 ${findings}`
}

async function explore(options: Options): Promise<void> {
  if (options.fault && !options.simulated) throw new UsageError('--fault is for a reference device: add --simulated')
  let isStopped = false
  void interruption().then(() => {
    isStopped = true
    console.log('Stopping after this move. The findings are kept. 本动作结束后停止，已有发现会保留。')
  })
  const realClock = new RealClock()
  const catalogue = catalogueWith(options.features)
  const all = scenariosWith(options.features, catalogue)
  const subject = subjectOf(options, all, catalogue, realClock)
  const declared = required(subject.declared, 'the profile')
  const walks = select(subject.scenarios, options, catalogue, all).filter(({ steps }) => steps.some(isWalkStep))
  if (walks.length === 0) throw new UsageError(`${options.profile}: no walk is selected for this device`)
  await vet(walks)
  const scenarios = [...walks]
  const conclusion = new Conclusion(options, scenarios, catalogue)
  const real = { clock: realClock, network: realNetwork }
  if (!options.simulated) await checkBeforeRun(real, declared, walks, 1)
  const [environment, opened] = options.simulated
    ? await simulatedSubject(declared, options.fault)
    : [real, await subject.open()]
  try {
    const folder = conclusion.openFolder({})
    const found = join(options.out, FOUND)
    if (existsSync(found) && !folder.earlierRun) throw new UsageError(`${found} is in the way; choose another --out`)
    if (existsSync(found) && folder.earlierRun) renameSync(found, join(folder.earlierRun, FOUND))
    const { seed = randomInt(1_000_000) } = options
    console.log(`Seed 种子: ${seed}`)
    const { clock } = environment
    const onNotice = (text: string): void => console.log(printable(text))
    const supervision = { pace: new Pace(clock, 1), onNotice, describe: declared.describe }
    const instance = new Instance(opened.sourceOf(required(walks[0], 'a walk')), environment, supervision)
    let shownAtMs = realClock.nowMs()
    const exploration = new Exploration(walks, {
      ...{ instance, clock, catalogue, seed, forMs: options.for, folder: found },
      isStopped: () => isStopped,
      onProgress(progress) {
        if (realClock.nowMs() - shownAtMs < PROGRESS_EVERY_MS) return
        shownAtMs = realClock.nowMs()
        console.log(describeProgress(progress))
      },
      onResult({ record, pcapng }, scenario) {
        const isFound = !walks.includes(scenario)
        if (isFound) scenarios.push(scenario)
        const result = folder.add(record, pcapng?.())
        onNotice(`${result.verdict.toUpperCase().padEnd(5)} ${result.id}  ${isFound ? scenario.file : result.title}`)
        const rerun = rerunCommand([...deviceArguments(options), '--features', found], result.id)
        if (result.verdict !== 'pass') console.log(explainResult(result, catalogue, isFound ? rerun : undefined))
      },
    })
    await runGlobalHooks('BeforeAll', conclusion.messagesBefore)
    await clock.run(() => exploration.run()).finally(() => instance.stop())
    await runGlobalHooks('AfterAll', conclusion.messagesAfter)
    console.log(describeProgress(exploration.progress))
    const facts = { simulated: Boolean(options.simulated), partial: true, interrupted: isStopped }
    process.exitCode = conclusion.finish(folder, { ...facts, devices: opened.describe(walks) })
  } finally {
    await opened.close()
  }
}
