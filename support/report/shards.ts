import { UsageError } from '../common/errors'
import { mismatch, type Plan, plannedIds } from './plan'
import { readRecord, readRunFile, RUN_FILE } from './stored-run'

export interface Shard {
  folder: string
  startedAt: string
  plan: Plan
}

/** Reads the runs in the folders, and refuses them unless together they are exactly one finished campaign. */
export function readShards(folders: readonly string[]): Shard[] {
  const shards = folders.map(readShard)
  const byIndex = new Map<number, Shard>()
  const [first] = shards
  const countOf = (shard?: Shard): number => shard?.plan.shard?.count ?? 1
  const count = countOf(first)
  for (const shard of shards) {
    const split = countOf(shard) === count ? undefined : `one is split in ${count}, the other in ${countOf(shard)}`
    const problem = first && (mismatch(first.plan, shard.plan) ?? split)
    if (problem) throw new UsageError(`${first.folder} and ${shard.folder} are not of one campaign: ${problem}`)
    const index = shard.plan.shard?.index ?? 1
    const twin = byIndex.get(index)
    if (twin) throw new UsageError(`shard ${index}/${count} is given twice: ${twin.folder} and ${shard.folder}`)
    byIndex.set(index, shard)
  }
  for (let index = 1; index <= count; index++) {
    if (!byIndex.has(index)) throw new UsageError(`shard ${index}/${count} is missing; ${shards.length} were given`)
  }
  for (const { folder, plan } of shards) {
    const lacking = plannedIds(plan).filter((id) => !readRecord(folder, id))
    if (lacking.length === 0) continue
    const more = lacking.length > 1 ? ` and ${lacking.length - 1} more` : ''
    throw new UsageError(`${folder} is unfinished: it lacks ${lacking[0]}${more}. Finish it with "run --resume".`)
  }
  return shards
}

function readShard(folder: string): Shard {
  const { startedAt, plan } = readRunFile(folder) ?? {}
  if (!startedAt || !plan) throw new UsageError(`${folder} is not the output of "run": it has no readable ${RUN_FILE}`)
  return { folder, startedAt, plan }
}
