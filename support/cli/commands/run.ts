import { join } from 'node:path'
import type { Command } from 'commander'
import { alreadyRunning, type DeviceSource } from '../../bench/device-source'
import { readProfile, withAddress } from '../../bench/profile/profile'
import { type Job, runCampaign } from '../../campaign/campaign'
import { ReferenceHost } from '../../campaign/reference-source'
import { builtInScenarios, type Scenario } from '../../campaign/scenarios'
import { appliesTo, select } from '../../campaign/selection'
import { matchStep } from '../../campaign/vocabulary'
import { messageOf, UsageError } from '../../common/errors'
import { printable, shellWord } from '../../common/text'
import { type Endpoint, formatEndpoint } from '../../link/network'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import { sampleProfile } from '../../reference/samples'
import { generateAllurePage } from '../../report/allure-page'
import { builtInCatalogue } from '../../report/catalogue'
import { explainResult, summaryLine } from '../../report/console'
import { exitStatus, type ScenarioResult } from '../../report/result'
import { RunFolder } from '../../report/run-folder'
import { countArgument, endpointArgument, interruption, repeatable } from '../arguments'
import { Progress } from '../progress'

interface Options {
  profile?: string
  address?: Endpoint
  clause?: string[]
  tags?: string
  out: string
  parallel: number
  allurePage: boolean
}

export function register(program: Command): void {
  program
    .command('run')
    .description('test a device; without a profile, all the reference devices')
    .option('--profile <file>', 'the declaration of the device under test')
    .option('--address <host:port>', "replace the profile's address", endpointArgument)
    .option('--clause <id>', 'only scenarios for this clause, such as 04011.2:5.1.4; may be repeated', repeatable)
    .option('--tags <expression>', 'only scenarios with these tags, such as "@id:ZC-MA-001"')
    .option('--out <folder>', 'where the results go', 'reports')
    .option('--parallel <n>', 'the most scenarios that run at once', countArgument, 16)
    .option('--no-allure-page', 'write allure-results, but do not build the page from them')
    .action(run)
}

/** Every scenario that the device could be given, each with where its device comes from. */
function possibleJobs({ profile: file, address }: Options, clock: RealClock): Job[] {
  if (file === undefined) {
    if (address) throw new UsageError('--address needs --profile; "init zc" prints one to start from')
    const host = new ReferenceHost(clock)
    const sources = new Map<string, DeviceSource>()
    return builtInScenarios().map((scenario) => {
      const source = sources.get(scenario.sample) ?? host.source(sampleProfile(scenario.sample))
      sources.set(scenario.sample, source)
      return { scenario, source }
    })
  }
  const declared = readProfile(file)
  const source = alreadyRunning(address ? withAddress(declared, address) : declared)
  return builtInScenarios()
    .filter((scenario) => appliesTo(scenario, source.profile))
    .map((scenario) => ({ scenario, source }))
}

/** Also loads the steps, which would otherwise hold up the first scenarios. */
function checkSteps({ file, line, steps }: Scenario): void {
  try {
    for (const { text } of steps) matchStep(text)
  } catch (error) {
    throw new UsageError(`${file}:${line}: ${messageOf(error)}`)
  }
}

function rerunCommand({ profile, address }: Options, id: string): string {
  const command = process.env.npm_lifecycle_event === 'cli' ? 'npm run --silent cli --' : 'npx cbtc-conformance'
  const args = [...(profile ? ['--profile', profile] : []), ...(address ? ['--address', formatEndpoint(address)] : [])]
  return `${command} run ${[...args, '--tags', `@id:${id}`].map(shellWord).join(' ')}`
}

function resultPrinter(progress: Progress, options: Options): (result: ScenarioResult) => void {
  let lastBenchReason: string | undefined
  return (result) => {
    const { id, title, verdict, reason, findings } = result
    progress.advance()
    const counter = `${progress.done}/${progress.total}`.padStart(9)
    const lines = [printable(`${counter}  ${verdict.toUpperCase().padEnd(5)} ${id}  ${title}`)]
    const aboutBench = findings.every(({ source }) => source === 'bench')
    const rerun = verdict.startsWith('not-') ? undefined : rerunCommand(options, id)
    // An absent device gives every scenario the same reason, which is worth reading once.
    if (verdict !== 'pass' && !(aboutBench && reason === lastBenchReason))
      lines.push(explainResult(result, builtInCatalogue(), rerun))
    if (aboutBench && verdict === 'inconclusive') lastBenchReason = reason
    progress.print(lines.join('\n'))
  }
}

async function run(options: Options): Promise<void> {
  const interrupted = interruption().then(() => true)
  const catalogue = builtInCatalogue()
  const clock = new RealClock()
  const possible = possibleJobs(options, clock)
  const wanted = new Set(select(builtInScenarios(), { clauses: options.clause, tags: options.tags }, catalogue))
  const jobs = possible.filter(({ scenario }) => wanted.has(scenario))
  for (const { scenario } of jobs) checkSteps(scenario)
  const sources = [...new Set(jobs.map(({ source }) => source))]

  const folder = new RunFolder(options.out)
  if (folder.earlierRun) console.log(`The earlier results in ${options.out} were moved to ${folder.earlierRun}.`)
  const progress = new Progress(jobs.length)
  const print = resultPrinter(progress, options)
  let open = true
  const campaign = runCampaign(jobs, {
    environment: { clock, network: realNetwork },
    parallel: options.parallel,
    onOutcome: ({ record, pcapng }) => open && print(folder.add(record, pcapng?.())),
    onNotice: (text) => progress.print(printable(text)),
  }).then(
    () => false,
    (error: unknown) => {
      if (open) progress.print(printable(`error: ${messageOf(error)}`))
      return true
    },
  )
  const cutShort = await Promise.race([campaign, interrupted])
  open = false
  progress.stop()

  const devices = sources.map(({ profile: { role, device } }) => {
    return {
      role,
      name: device.name,
      vendor: device.vendor,
      version: device.version,
      reference: options.profile === undefined,
    }
  })
  await Promise.allSettled(sources.map((source) => source.close()))
  const results = folder.finish(
    { simulated: false, partial: jobs.length < possible.length, interrupted: cutShort, devices },
    catalogue,
  )
  console.log(`\n${summaryLine(results)}\nResults:       ${join(options.out, 'results.json')}`)
  // A dead device is to be reported within seconds, and leaves nothing to look at.
  const judged = results.scenarios.some(({ capture }) => capture)
  if (options.allurePage && judged && !cutShort) console.log(`Allure report: ${generateAllurePage(options.out)}`)
  process.exitCode = exitStatus(results)
}
