import { type Command, InvalidArgumentError } from 'commander'
import { type Job, runCampaign } from '../../campaign/campaign'
import { runGlobalHooks } from '../../campaign/cucumber/execute'
import { vet } from '../../campaign/cucumber/vetting'
import { forecast } from '../../campaign/forecast'
import { catalogueWith, scenariosWith } from '../../campaign/own-features'
import { checkBeforeRun, refuse } from '../../campaign/preflight'
import { select } from '../../campaign/selection'
import { subjectOf } from '../../campaign/subject'
import { messageOf } from '../../common/errors'
import { packageVersion } from '../../common/package-files'
import { printable } from '../../common/text'
import { type Endpoint, type Environment } from '../../link/network'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import type { Catalogue } from '../../report/catalogue'
import { factsOf, type Plan, plannedIds } from '../../report/plan'
import { EXIT } from '../../report/result'
import type { RunFolder } from '../../report/run-folder'
import type { Obstacle } from '../../tester/checkup'
import { countArgument, deviceArguments, endpointArgument, interruption, repeatable } from '../arguments'
import { Conclusion, type ReportOptions, withReportOptions } from '../conclusion'
import { describeForecast } from '../listing'
import { Progress } from '../progress'
import { resultPrinter } from '../result-printer'

interface Options extends ReportOptions {
  profile?: string
  address?: Endpoint
  clause?: string[]
  tags?: string
  parallel: number
  shard?: Plan['shard']
  resume?: boolean
  list?: boolean
}

const HOW_TO_RESUME = 'The finished scenarios are kept: the same command with --resume goes on from here.'

export function register(program: Command): void {
  const command = program
    .command('run')
    .description('test a device; without a profile, all the reference devices')
    .option('--profile <file>', 'the declaration of the device under test')
    .option('--address <host:port>', "replace the profile's address", endpointArgument)
    .option('--clause <id>', 'only scenarios for this clause, such as 04011.2:5.1.4; may be repeated', repeatable)
    .option('--tags <expression>', 'only scenarios with these tags, such as "@id:ZC-MA-001"')
    .option('--out <folder>', 'where the results go', 'reports')
    .option('--parallel <n>', 'the most scenarios that run at once', countArgument, 16)
    .option('--shard <i/n>', 'run part I of N, counted from 1; "merge" joins the parts', shardArgument)
    .option('--resume', 'go on with the run in the output folder, keeping its finished scenarios')
    .option('--list', 'test nothing: print what would run and what not, the bench operations needed, and the time')
  withReportOptions(command).action(run)
}

function shardArgument(text: string): Plan['shard'] {
  const [index = 0, count = 0] = /^\d{1,5}\/\d{1,5}$/.test(text) ? text.split('/').map(Number) : []
  if (index < 1 || index > count) throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/3.')
  return { index, count }
}

async function run(options: Options): Promise<void> {
  const interrupted = interruption()
  const clock = new RealClock()
  const catalogue = catalogueWith(options.features)
  const all = scenariosWith(options.features, catalogue, options.allSituations ? 'all' : 'covering')
  const subject = subjectOf(options, all, catalogue, clock)
  const selected = select(subject.scenarios, { clauses: options.clause, tags: options.tags }, catalogue, all)
  await vet(selected)
  const applicable = subject.scenarios.map(({ id }) => id)
  const conclusion = new Conclusion(options, subject.scenarios, catalogue)
  const environment = { clock, network: realNetwork }
  const { declared } = subject
  const planned = new Set(plannedIds({ selected: selected.map(({ id }) => id), shard: options.shard }))
  const own = selected.filter(({ id }) => planned.has(id))
  if (options.list) {
    const expected = await Promise.race([forecast(environment, declared, own, options.parallel), interrupted])
    if (!expected) throw new Error('interrupted')
    console.log(describeForecast(expected))
    return declared && refuse(declared, expected.lacks)
  }
  if (declared) await checkBeforeRun(environment, declared, own, options.parallel)

  const opened = await Promise.race([subject.open(), interrupted])
  if (!opened) throw new Error('interrupted before the device was ready')
  try {
    const plan: Plan = {
      suiteVersion: packageVersion(),
      devices: opened.describe(selected),
      applicable,
      selected: selected.map(({ id }) => id),
      shard: options.shard,
    }
    const folder = conclusion.openFolder({ plan, resume: options.resume })
    const due = new Set(planned)
    if (options.resume) console.log(`Resuming: ${folder.results.length} of ${due.size} scenarios are done.`)
    for (const { id } of folder.results) due.delete(id)
    const jobs = selected
      .filter(({ id }) => due.has(id))
      .map((scenario) => ({ scenario, source: opened.sourceOf(scenario) }))
    await runGlobalHooks('BeforeAll', conclusion.messagesBefore)
    const setting = { folder, catalogue, environment, describe: declared?.describe, interrupted }
    const cutShort = await perform(jobs, setting, options)
    // The results are written whatever these do.
    const lastHookFailure = await runGlobalHooks('AfterAll', conclusion.messagesAfter).catch(messageOf)
    await opened.close()
    try {
      process.exitCode = conclusion.finish(folder, { ...factsOf(plan), interrupted: cutShort })
    } catch (error) {
      throw new Error(`the reports could not be written: ${messageOf(error)}. ${HOW_TO_RESUME}`)
    }
    if (cutShort) console.log(HOW_TO_RESUME)
    if (lastHookFailure) {
      console.error(printable(`error: ${lastHookFailure}`))
      process.exitCode ||= EXIT.undecided
    }
  } finally {
    await opened.close()
  }
}

interface Setting {
  folder: RunFolder
  catalogue: Catalogue
  environment: Environment
  describe?(obstacle: Obstacle): string
  interrupted: Promise<void>
}

/** Gives whether the campaign was cut short. */
async function perform(
  jobs: Job[],
  { folder, catalogue, environment, describe, interrupted }: Setting,
  options: Options,
): Promise<boolean> {
  const progress = new Progress(
    jobs.length,
    jobs.some(({ source }) => source.profile.operator),
  )
  const print = resultPrinter(progress, catalogue, deviceArguments(options))
  const notices = new Set<string>()
  let open = true
  const notify = (text: string): void => {
    if (open && !notices.has(text)) progress.print(printable(text))
    notices.add(text)
  }
  const campaign = runCampaign(jobs, {
    environment,
    describe,
    parallel: options.parallel,
    onOutcome({ record, pcapng }, _scenario, lane) {
      record.result.lane = `${options.shard ? `shard ${options.shard.index}, ` : ''}lane ${lane + 1}`
      if (open) print(folder.add(record, pcapng?.()))
    },
    onNotice: notify,
  }).catch((error: unknown) => notify(`error: ${messageOf(error)}`))
  await Promise.race([campaign, interrupted])
  open = false
  progress.stop()
  return progress.done < jobs.length
}
