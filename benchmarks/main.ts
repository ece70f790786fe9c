import { mkdtempSync, rmSync } from 'node:fs'
import { loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Argument, Command } from 'commander'
import { countArgument } from '../support/cli/arguments'
import { type BenchOptions, describeMachine, type Figure, markdownTable } from './figure'
import { analyse } from './figures/analyse'
import { benchTime } from './figures/bench-time'
import { campaign } from './figures/campaign'
import { reportSize } from './figures/report-size'
import { shared } from './figures/shared'
import { timing } from './figures/timing'
import { trains } from './figures/trains'

/** docs/performance.md gives the method of each. */
const FIGURES = { campaign, shared, timing, trains, analyse, 'bench-time': benchTime, 'report-size': reportSize }
type Name = keyof typeof FIGURES

async function measure(names: Name[], options: Omit<BenchOptions, 'folder'>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'cbtc-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  process.on('SIGINT', () => process.exit(130))
  console.log(`${describeMachine()}; load average ${loadavg()[0]?.toFixed(1)} at the start\n`)
  console.log(markdownTable(['Figure', 'Target', 'Measured', 'Baseline', 'Result'], []))
  const figures: Figure[] = []
  for (const name of names.length > 0 ? names : (Object.keys(FIGURES) as Name[])) {
    // Row by row, so that what is measured is kept if a later figure is cut short.
    for (const figure of await FIGURES[name]({ ...options, folder })) {
      const { target, measured, baseline, met } = figure
      console.log(`| ${[figure.name, target, measured, baseline, met ? 'met' : 'missed'].join(' | ')} |`)
      figures.push(figure)
    }
  }
  process.exit(figures.every(({ met }) => met) ? 0 : 1)
}

void new Command('npm run bench --')
  .addArgument(new Argument('[figure...]', 'all of them when none is named').choices(Object.keys(FIGURES)))
  .option('--every <n>', 'take one scenario in N for the campaign', countArgument, 1)
  .option('--frames <n>', 'the size of the capture to analyse', countArgument, 1_000_000)
  .action(measure)
  .parseAsync()
