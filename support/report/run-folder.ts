import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, UsageError } from '../common/errors'
import { packageVersion } from '../common/package-files'
import { ALLURE_PAGE } from './allure-page'
import { ALLURE_RESULTS, writeAllureResults } from './allure-results'
import type { Catalogue } from './catalogue'
import { toJunit } from './junit'
import { countVerdicts, type RunResults, type ScenarioRecord, type ScenarioResult } from './result'

const CAPTURES = 'captures'
const RECORDS = 'scenarios'
const EARLIER = 'earlier'
const OUTPUTS = ['results.json', 'junit.xml', CAPTURES, RECORDS, ALLURE_RESULTS, ALLURE_PAGE]

export type RunFacts = Pick<RunResults, 'simulated' | 'partial' | 'interrupted' | 'devices'>

/** The output of one run. Each scenario is on disk as soon as it ends. */
export class RunFolder {
  /** Where the output of an earlier run was moved to. */
  readonly earlierRun?: string
  private readonly startedAt = new Date().toISOString()
  private readonly results: ScenarioResult[] = []

  constructor(readonly path: string) {
    try {
      this.earlierRun = this.setAsideEarlierRun()
      for (const folder of [CAPTURES, RECORDS]) mkdirSync(join(path, folder), { recursive: true })
    } catch (error) {
      throw new UsageError(`${path}: cannot write results here: ${messageOf(error)}`)
    }
  }

  add(record: ScenarioRecord, pcapng?: Buffer): ScenarioResult {
    const capture = pcapng && `${CAPTURES}/${record.result.id}.pcapng`
    const result = { ...record.result, capture }
    if (capture) this.write(capture, pcapng)
    this.write(`${RECORDS}/${result.id}.json`, JSON.stringify({ format: 1, ...record, result }))
    this.results.push(result)
    return result
  }

  finish(facts: RunFacts, catalogue: Catalogue): RunResults {
    const scenarios = this.results.toSorted((a, b) => (a.id < b.id ? -1 : 1))
    const summary = countVerdicts(scenarios)
    const run: RunResults = {
      format: 1,
      suiteVersion: packageVersion(),
      startedAt: this.startedAt,
      finishedAt: new Date().toISOString(),
      ...facts,
      partial: facts.partial || facts.interrupted || summary['not-run'] > 0,
      summary,
      scenarios,
    }
    this.write('results.json', `${JSON.stringify(run, undefined, 2)}\n`)
    this.write('junit.xml', toJunit(run, catalogue))
    writeAllureResults(this.path, run, this.records(scenarios), catalogue)
    return run
  }

  /** One at a time, so that a long campaign's frames are never all in memory. */
  private *records(results: ScenarioResult[]): Generator<ScenarioRecord> {
    for (const { id } of results) {
      yield JSON.parse(readFileSync(join(this.path, RECORDS, `${id}.json`), 'utf8')) as ScenarioRecord
    }
  }

  /** A file appears whole or not at all. */
  private write(name: string, content: string | Buffer): void {
    const path = join(this.path, name)
    writeFileSync(`${path}.part`, content)
    renameSync(`${path}.part`, path)
  }

  private setAsideEarlierRun(): string | undefined {
    const present = OUTPUTS.filter((name) => existsSync(join(this.path, name)))
    if (present.length === 0) return undefined
    const target = join(this.path, EARLIER, this.startedAt.replaceAll(':', '-'))
    mkdirSync(target, { recursive: true })
    for (const name of present) renameSync(join(this.path, name), join(target, name))
    return target
  }
}
