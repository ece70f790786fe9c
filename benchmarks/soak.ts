import { type ChildProcess, spawn } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { Command, Option } from 'commander'
import type { Job } from '../support/campaign/campaign'
import type { Scenario } from '../support/campaign/scenarios'
import { simulate } from '../support/campaign/simulation'
import { countArgument } from '../support/cli/arguments'
import type { Verdict } from '../support/report/result'
import { describeMachine, markdownTable, seconds } from './figure'
import { onSockets, referenceJob, scenariosWhere } from './rig'

/** Runs the tour again and again on real sockets. What is true of each device is its verdict on simulated time. */

const SEVERITY: Partial<Record<Verdict, number>> = { pass: 0, warning: 1, fail: 2 }
const KINDS = ['right', 'false fail', 'false pass', 'other', 'inconclusive'] as const
type Kind = (typeof KINDS)[number]
/** It ends by itself if this process is killed. */
const SPIN = 'for (const parent = process.ppid; process.ppid === parent; ) for (let i = 0; i < 1e8; i++);'

interface Case {
  job: Job
  fault?: string
  truth: Verdict
}

function kindOf(verdict: Verdict, truth: Verdict): Kind {
  if (verdict === truth) return 'right'
  if (verdict === 'inconclusive') return verdict
  const excess = (SEVERITY[verdict] ?? NaN) - (SEVERITY[truth] ?? NaN)
  return excess > 0 ? 'false fail' : excess < 0 ? 'false pass' : 'other'
}

/** One run: each scenario against its reference device, and against one of the faults that it names, in turn. */
async function casesOf(tour: Scenario[], run: number): Promise<Case[]> {
  const cases: Case[] = []
  for (const scenario of tour) {
    for (const fault of [undefined, scenario.faults[run % scenario.faults.length]]) {
      const { verdict } = (await simulate(scenario, { fault, variant: scenario.variant })).record.result
      // A copy of its own, by which the outcome finds its case.
      cases.push({ job: referenceJob({ ...scenario }, fault), fault, truth: verdict })
    }
  }
  return cases
}

async function tally(cases: Case[], lanes: number): Promise<{ counts: Record<Kind, number>; wallMs: number }> {
  const { finished, wallMs } = await onSockets(
    cases.map(({ job }) => job),
    { lanes },
  )
  const results = new Map(finished.map(({ scenario, result }) => [scenario, result]))
  const counts = Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Record<Kind, number>
  for (const { job, fault, truth } of cases) {
    const result = results.get(job.scenario)
    const kind = result ? kindOf(result.verdict, truth) : 'other'
    counts[kind]++
    if (kind !== 'right') console.error(`${kind}: ${job.scenario.id} (${fault ?? 'no fault'}): ${result?.reason}`)
  }
  return { counts, wallMs }
}

function spin(processes: number): ChildProcess[] {
  return Array.from({ length: processes }, () => spawn(process.execPath, ['-e', SPIN], { stdio: 'ignore' }))
}

async function soak({
  runs,
  load,
  lanes,
  busy,
}: {
  runs: number
  load: string
  lanes: number
  busy: number
}): Promise<void> {
  const tour = scenariosWhere(({ tags }) => tags.includes('@tour'))
  const loadedRuns = load === 'half' ? Math.floor(runs / 2) : load === 'all' ? runs : 0
  const rows: (string | number)[][] = []
  let wrong = 0
  for (const loaded of [false, true]) {
    const count = loaded ? loadedRuns : runs - loadedRuns
    if (count === 0) continue
    const cases: Case[] = []
    for (let run = 0; run < count; run++) cases.push(...(await casesOf(tour, run)))
    const spinners = spin(loaded ? busy : 0)
    const { counts, wallMs } = await tally(cases, lanes).finally(() => spinners.forEach((each) => each.kill()))
    const rate = `${counts.inconclusive} (${((100 * counts.inconclusive) / cases.length).toFixed(1)} %)`
    const mistakes = [counts['false fail'], counts['false pass'], counts.other]
    rows.push([
      loaded ? `${busy} busy processes` : 'no added load',
      count,
      cases.length,
      ...mistakes,
      rate,
      seconds(wallMs),
    ])
    wrong += cases.length - counts.right - counts.inconclusive
  }
  console.log(`${describeMachine()}; ${tour.length} scenarios in the tour, ${lanes} lanes\n`)
  const heading = ['Machine', 'Runs', 'Verdicts', 'False fail', 'False pass', 'Otherwise wrong', 'Inconclusive', 'Time']
  console.log(markdownTable(heading, rows))
  process.exit(wrong === 0 ? 0 : 1)
}

void new Command('npm run soak --')
  .option('--runs <n>', 'how often the tour runs', countArgument, 20)
  .addOption(
    new Option('--load <runs>', 'which runs have the added load').choices(['none', 'half', 'all']).default('half'),
  )
  .option('--busy <n>', 'how many busy processes are added', countArgument, availableParallelism())
  .option('--lanes <n>', 'the most scenarios that run at once', countArgument, 64)
  .action(soak)
  .parseAsync()
