import { existsSync, realpathSync } from 'node:fs'
import type { Command } from 'commander'
import { catalogueWith, scenariosWith } from '../../campaign/own-features'
import { required, UsageError } from '../../common/errors'
import { packageVersion } from '../../common/package-files'
import { factsOf, plannedIds } from '../../report/plan'
import { readShards } from '../../report/shards'
import { readCapture, readRecord } from '../../report/stored-run'
import { Conclusion, type ReportOptions, withReportOptions } from '../conclusion'

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('join the shards of one campaign into one report')
    .argument('<folders...>', 'the output of each "run --shard"')
    .requiredOption('--out <folder>', 'where the joined results go')
  withReportOptions(command).action(merge)
}

function merge(folders: string[], options: ReportOptions): void {
  const shards = readShards(folders).sort((a, b) => (a.startedAt < b.startedAt ? -1 : 1))
  if (existsSync(options.out) && folders.some((folder) => realpathSync(folder) === realpathSync(options.out))) {
    throw new UsageError(`--out: ${options.out} is one of the shards; choose another folder`)
  }
  const first = required(shards[0], 'a shard')
  const plan = { ...first.plan, shard: undefined }
  if (plan.suiteVersion !== packageVersion()) {
    throw new UsageError(`the shards are from version ${plan.suiteVersion} of the suite; this is ${packageVersion()}`)
  }
  const catalogue = catalogueWith(options.features)
  const known = new Map(
    scenariosWith(options.features, catalogue, options.allSituations ? 'all' : 'covering').map((scenario) => [
      scenario.id,
      scenario,
    ]),
  )
  const applicable = plan.applicable.map((id) => {
    const scenario = known.get(id)
    if (!scenario)
      throw new UsageError(
        `the shards have a scenario ${id}; give "merge" the same --features and --all-situations as "run"`,
      )
    return scenario
  })
  const conclusion = new Conclusion(options, applicable, catalogue)
  const merged = conclusion.openFolder({ plan, startedAt: first.startedAt })
  let finishedMs = Date.parse(first.startedAt)
  for (const shard of shards) {
    for (const id of plannedIds(shard.plan)) {
      const record = required(readRecord(shard.folder, id), `the record of ${id}`)
      const { startedAt, durationMs } = merged.add(record, readCapture(shard.folder, record))
      finishedMs = Math.max(finishedMs, Date.parse(startedAt) + durationMs)
    }
  }
  const finishedAt = new Date(finishedMs).toISOString()
  process.exitCode = conclusion.finish(merged, { ...factsOf(plan), interrupted: false, finishedAt })
}
