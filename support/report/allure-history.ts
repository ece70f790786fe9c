import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { UsageError } from '../common/errors'
import { ALLURE_RESULTS, historyIdOf, STATUS } from './allure-results'
import { type RunResults, VERDICTS } from './result'
import { readJson, writeJson, writeWhole } from './whole-files'

export const HISTORY_FILE = 'history.json'
const RUNS_KEPT = 20

const pastRun = z.object({
  startedAt: z.iso.datetime(),
  finishedAt: z.iso.datetime(),
  device: z.string(),
  scenarios: z.array(
    z.object({ id: z.string(), verdict: z.enum(VERDICTS), startedAt: z.iso.datetime(), durationMs: z.number() }),
  ),
})
type PastRun = z.output<typeof pastRun>

/** Latest first. A file that is not there yet is an empty history. */
export function readHistory(file: string): PastRun[] {
  if (!existsSync(file)) return []
  const history = readJson(file, z.object({ format: z.literal(1), runs: z.array(pastRun) }))
  if (!history) throw new UsageError(`${file}: not a history of this suite. Remove it, or name another with --history.`)
  return history.runs
}

/**
 * Shows Allure the earlier runs of this device, and adds this one to the file. The history is kept in a file of our
 * own because Allure's single-file page has none to copy, and a night without Java would break the chain.
 */
export function carryHistory(file: string, runFolder: string, run: RunResults): void {
  const device = run.devices.map(({ role, name }) => `${role} ${name}`).join(', ')
  // A resumed run or a repeated merge takes the place of its earlier self.
  const others = readHistory(file).filter(({ startedAt }) => startedAt !== run.startedAt)
  const earlier = others.filter((past) => past.device === device).slice(0, RUNS_KEPT)
  writeForAllure(join(runFolder, ALLURE_RESULTS, 'history'), run, earlier)
  const runs = [pastRun.parse({ ...run, device }), ...earlier, ...others.filter((past) => past.device !== device)]
  mkdirSync(dirname(file), { recursive: true })
  writeWhole(file, JSON.stringify({ format: 1, runs }))
}

function statistic(statuses: string[]): Record<string, number> {
  const counts = ['failed', 'broken', 'skipped', 'passed', 'unknown'].map((name): [string, number] => [
    name,
    statuses.filter((status) => status === name).length,
  ])
  return { ...Object.fromEntries(counts), total: statuses.length }
}

function writeForAllure(folder: string, latest: RunResults, runs: PastRun[]): void {
  const items = new Map<string, { uid: string; status: string; time: object }[]>()
  for (const { id, verdict, startedAt, durationMs } of runs.flatMap(({ scenarios }) => scenarios)) {
    const start = Date.parse(startedAt)
    const time = { start, stop: start + durationMs, duration: durationMs }
    items.set(id, [...(items.get(id) ?? []), { uid: `${id}-${start}`, status: STATUS[verdict], time }])
  }
  const tests = latest.scenarios.flatMap((result) => {
    const past = items.get(result.id)
    return past
      ? [[historyIdOf(latest, result), { statistic: statistic(past.map(({ status }) => status)), items: past }]]
      : []
  })
  const trend = (data: (run: PastRun) => object): object[] =>
    runs.map((run) => ({ reportName: run.startedAt, data: data(run) }))
  mkdirSync(folder, { recursive: true })
  writeJson(join(folder, 'history.json'), Object.fromEntries(tests))
  writeJson(
    join(folder, 'history-trend.json'),
    trend(({ scenarios }) => statistic(scenarios.map(({ verdict }) => STATUS[verdict]))),
  )
  writeJson(
    join(folder, 'duration-trend.json'),
    trend(({ startedAt, finishedAt }) => ({ duration: Date.parse(finishedAt) - Date.parse(startedAt) })),
  )
}
