import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, required, UsageError } from '../common/errors'
import { packageVersion } from '../common/package-files'
import { ALLURE_PAGE } from './allure-page'
import { ALLURE_RESULTS, writeAllureResults } from './allure-results'
import type { Catalogue } from './catalogue'
import { conformanceMatrix } from './conformance/matrix'
import { matrixCsv } from './conformance/matrix-csv'
import { conformancePage } from './conformance/page'
import { tally } from './conformance/tally'
import { lockFolder } from './folder-lock'
import { toJunit } from './junit'
import { describeShard, mismatch, type Plan, plannedIds } from './plan'
import {
  countVerdicts,
  type RunResults,
  type ScenarioOutline,
  type ScenarioRecord,
  type ScenarioResult,
} from './result'
import { capturePath, CAPTURES, readRecord, readRunFile, recordPath, RECORDS, RUN_FILE } from './stored-run'
import { TEST_RECORD_FILE, testRecordCsv, testRecordRows } from './test-record'
import { writeJson, writeWhole } from './whole-files'

export const CONFORMANCE_PAGE = 'report.html'
const MATRIX = 'matrix.csv'
const MESSAGES = 'messages.ndjson'
const EARLIER = 'earlier'
/** What `finish` and the Allure page make from the records. */
const REPORTS = [
  'results.json',
  'junit.xml',
  MESSAGES,
  TEST_RECORD_FILE,
  CONFORMANCE_PAGE,
  MATRIX,
  ALLURE_RESULTS,
  ALLURE_PAGE,
]
/** The run file is last, so that it still marks the rest if moving them is cut short. */
const OUTPUTS = [...REPORTS, CAPTURES, RECORDS, RUN_FILE]

export type RunFacts = Pick<RunResults, 'simulated' | 'partial' | 'interrupted' | 'devices' | 'shard' | 'passive'> &
  Partial<Pick<RunResults, 'finishedAt' | 'strict'>>

export interface Opening {
  plan?: Plan
  /** Go on with the run that is in the folder, if there is one. */
  resume?: boolean
  startedAt?: string
}

/** The output of one run. Each scenario is on disk as soon as it ends. */
export class RunFolder {
  /** Where the output of an earlier run was moved to. */
  readonly earlierRun?: string
  readonly results: ScenarioResult[] = []
  private readonly startedAt: string
  private readonly unlock = (): void => {}

  constructor(
    readonly path: string,
    { plan, resume, startedAt = new Date().toISOString() }: Opening = {},
  ) {
    try {
      mkdirSync(path, { recursive: true })
      this.unlock = lockFolder(path)
      const earlier = readRunFile(path)
      if (!earlier) this.refuseForeignFiles()
      else if (resume) this.takeOver(earlier.plan, required(plan, 'the plan'))
      else this.earlierRun = this.setAside(earlier.startedAt)
      this.startedAt = resume && earlier ? earlier.startedAt : startedAt
      writeJson(join(path, RUN_FILE), { format: 1, tool: 'cbtc-conformance', startedAt: this.startedAt, plan })
      for (const folder of [CAPTURES, RECORDS]) mkdirSync(join(path, folder), { recursive: true })
    } catch (error) {
      this.unlock()
      throw error instanceof UsageError
        ? error
        : new UsageError(`${path}: cannot write results here: ${messageOf(error)}`)
    }
  }

  add(record: ScenarioRecord, pcapng?: Buffer): ScenarioResult {
    const capture = pcapng && capturePath(record.result.id)
    // A merge keeps the sum taken when the capture was made, so that a later change to the file shows.
    const captureSha256 = record.result.captureSha256 ?? (pcapng && createHash('sha256').update(pcapng).digest('hex'))
    const result = { ...record.result, capture, captureSha256 }
    // The record comes last: it is what says that the scenario is done.
    if (capture) this.write(capture, pcapng)
    this.write(recordPath(result.id), JSON.stringify({ format: 1, ...record, result }))
    const retried = this.results.findIndex(({ id }) => id === result.id)
    this.results.splice(retried < 0 ? Infinity : retried, 1, result)
    return result
  }

  /** Writes the reports. Every run, resumed run and merge ends here. */
  finish(
    facts: RunFacts,
    catalogue: Catalogue,
    applicable: readonly ScenarioOutline[] = [],
    messagesOf?: (run: RunResults, records: Iterable<ScenarioRecord>) => Iterable<object>,
  ): RunResults {
    const scenarios = this.results.toSorted((a, b) => (a.id < b.id ? -1 : 1))
    const summary = countVerdicts(scenarios)
    const done = new Set(scenarios.map(({ id }) => id))
    const run: RunResults = {
      format: 1,
      suiteVersion: packageVersion(),
      startedAt: this.startedAt,
      finishedAt: new Date().toISOString(),
      ...facts,
      partial: facts.partial || facts.interrupted || summary['not-run'] > 0,
      summary,
      scenarios,
      leftOut: applicable.filter(({ id }) => !done.has(id)),
    }
    const matrix = conformanceMatrix(run, catalogue)
    if (!run.passive) run.requirements = tally(matrix)
    run.partial ||= matrix.some(({ standing }) => standing === 'gap')
    writeJson(join(this.path, 'results.json'), run)
    this.write('junit.xml', toJunit(run, catalogue))
    if (messagesOf)
      this.write(
        MESSAGES,
        Array.from(messagesOf(run, this.records(scenarios)), (each) => `${JSON.stringify(each)}\n`).join(''),
      )
    this.write(MATRIX, matrixCsv(matrix))
    this.write(CONFORMANCE_PAGE, conformancePage(run, matrix, this.records(scenarios), catalogue))
    const testRecord = testRecordRows(run, catalogue)
    if (testRecord.length > 0) this.write(TEST_RECORD_FILE, testRecordCsv(testRecord))
    writeAllureResults(this.path, run, this.records(scenarios), catalogue)
    this.unlock()
    return run
  }

  /** One at a time, so that a long campaign's frames are never all in memory. */
  private *records(results: ScenarioResult[]): Generator<ScenarioRecord> {
    for (const { id } of results) yield required(readRecord(this.path, id), join(this.path, recordPath(id)))
  }

  private write(name: string, content: string | Buffer): void {
    writeWhole(join(this.path, name), content)
  }

  private refuseForeignFiles(): void {
    const foreign = OUTPUTS.filter((name) => {
      const stats = statSync(join(this.path, name), { throwIfNoEntry: false })
      return stats && !(stats.isDirectory() && readdirSync(join(this.path, name)).length === 0)
    })
    if (foreign.length === 0) return
    throw new UsageError(
      `${this.path}: holds ${foreign.join(', ')}, but no ${RUN_FILE} of this suite. Nothing was touched; choose another --out.`,
    )
  }

  private takeOver(earlier: Plan | undefined, plan: Plan): void {
    const problem = !earlier
      ? 'it was not made by "run"'
      : describeShard(earlier) === describeShard(plan)
        ? mismatch(earlier, plan)
        : `it is ${describeShard(earlier)}`
    if (problem) throw new UsageError(`--resume: cannot go on with the run in ${this.path}: ${problem}`)
    for (const id of plannedIds(plan)) {
      const record = readRecord(this.path, id)
      if (record) this.results.push(record.result)
    }
    for (const name of REPORTS) rmSync(join(this.path, name), { recursive: true, force: true })
  }

  private setAside(startedAt: string): string {
    const stem = join(this.path, EARLIER, startedAt.replaceAll(':', '-'))
    let target = stem
    for (let copy = 2; existsSync(target); copy++) target = `${stem}-${copy}`
    mkdirSync(target, { recursive: true })
    for (const name of OUTPUTS) {
      if (existsSync(join(this.path, name))) renameSync(join(this.path, name), join(target, name))
    }
    return target
  }
}
