import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Envelope } from '@cucumber/messages'
import type { Command } from 'commander'
import { runMessages } from '../campaign/cucumber/messages'
import { outlineOf, type Scenario } from '../campaign/scenarios'
import { UsageError } from '../common/errors'
import { printable } from '../common/text'
import { carryHistory, HISTORY_FILE, readHistory } from '../report/allure-history'
import { generateAllurePage } from '../report/allure-page'
import { type Baseline, compareWithBaseline, readBaseline, updatedBaseline } from '../report/baseline'
import type { Catalogue } from '../report/catalogue'
import { summaryLine } from '../report/console'
import { exitStatus, type RunResults } from '../report/result'
import { CONFORMANCE_PAGE, type Opening, type RunFacts, RunFolder } from '../report/run-folder'
import { writeWhole } from '../report/whole-files'
import { repeatable } from './arguments'

export interface ReportOptions {
  out: string
  features?: string[]
  allSituations?: boolean
  baseline?: string
  writeBaseline?: string
  history?: string
  allurePage: boolean
  strict?: boolean
}

export function withReportOptions(command: Command): Command {
  return command
    .option('--features <folder>', 'add your own features, requirements and steps; may be repeated', repeatable)
    .option('--all-situations', 'every scenario in every combination of the situations that suit it')
    .option('--strict', 'exit with 3 when a selected scenario is not run, and with 1 on a warning')
    .option('--baseline <file>', 'known failures, which do not turn the exit status red')
    .option('--write-baseline <file>', 'write the failures of this run as a baseline, keeping the reasons it has')
    .option('--history <file>', `carry Allure's history in this file (default: ${HISTORY_FILE} among the results)`)
    .option('--no-allure-page', 'write allure-results, but do not build the page from them')
}

/** How `run` and `merge` end: reports, history, baseline and exit status. It reads its files before the work begins. */
export class Conclusion {
  /** Of the hooks that run before and after all scenarios. */
  readonly messagesBefore: Envelope[] = []
  readonly messagesAfter: Envelope[] = []
  private readonly baseline?: Baseline
  private readonly toUpdate: Baseline = { failures: [] }
  private readonly applicable: string[]
  private readonly historyFile: string

  constructor(
    private readonly options: ReportOptions,
    private readonly scenarios: readonly Scenario[],
    private readonly catalogue: Catalogue,
  ) {
    const { baseline, writeBaseline, history, out } = options
    this.applicable = scenarios.map(({ id }) => id)
    if (baseline !== undefined) this.baseline = readBaseline(baseline, this.applicable)
    if (writeBaseline !== undefined) {
      if (!existsSync(dirname(writeBaseline))) throw new UsageError(`${dirname(writeBaseline)}: no such folder`)
      this.toUpdate = existsSync(writeBaseline) ? readBaseline(writeBaseline) : (this.baseline ?? this.toUpdate)
    }
    this.historyFile = history ?? join(out, HISTORY_FILE)
    readHistory(this.historyFile)
  }

  openFolder(opening: Opening): RunFolder {
    const folder = new RunFolder(this.options.out, opening)
    if (folder.earlierRun) console.log(`The earlier results in ${folder.path} were moved to ${folder.earlierRun}.`)
    return folder
  }

  /** Gives the exit status. */
  finish(folder: RunFolder, facts: RunFacts): number {
    const { out, writeBaseline, allurePage, strict } = this.options
    const sources = { scenarios: this.scenarios, before: this.messagesBefore, after: this.messagesAfter }
    const results = folder.finish({ ...facts, strict }, this.catalogue, this.scenarios.map(outlineOf), (run, records) =>
      runMessages(run, records, sources),
    )
    carryHistory(this.historyFile, out, results)
    console.log(`\n${summaryLine(results)}`)
    const status = this.judge(results)
    if (writeBaseline !== undefined) {
      writeWhole(writeBaseline, updatedBaseline(results, this.toUpdate, this.applicable))
      console.log(`New baseline:  ${writeBaseline}`)
    }
    console.log(`Results:       ${join(out, 'results.json')}`)
    console.log(`Report:        ${join(out, CONFORMANCE_PAGE)}`)
    // A dead device is to be reported within seconds, and leaves nothing to look at.
    const judged = results.scenarios.some(({ capture }) => capture)
    if (allurePage && judged && !facts.interrupted) console.log(`Allure report: ${generateAllurePage(out)}`)
    return status
  }

  private judge(results: RunResults): number {
    if (!this.baseline) return exitStatus(results)
    const { known, changes, status } = compareWithBaseline(results, this.baseline)
    console.log(`Baseline:      ${known} known, ${changes.length} changed`)
    for (const change of changes) console.log(printable(`  ${change}`))
    if (!this.baseline.passes)
      console.log('  It lists no passes, so it cannot notice a scenario that is no longer run: use --write-baseline.')
    return status
  }
}
