import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { type Plan, planSchema } from './plan'
import { type ScenarioRecord, VERDICTS } from './result'
import { readJson } from './whole-files'

/** Written before anything else. It marks the outputs beside it as ours. */
export const RUN_FILE = 'run.json'
export const CAPTURES = 'captures'
export const RECORDS = 'scenarios'

const runFile = z.object({
  format: z.literal(1),
  tool: z.literal('cbtc-conformance'),
  startedAt: z.iso.datetime(),
  /** The run of another version is still ours to move aside, even if its plan cannot be read. */
  plan: planSchema.optional().catch(undefined),
})

const recordFile = z.object({
  format: z.literal(1),
  result: z.looseObject({ id: z.string(), verdict: z.enum(VERDICTS), startedAt: z.iso.datetime() }),
  exchanges: z.array(z.unknown()),
  attachments: z.array(z.unknown()),
})

export function readRunFile(folder: string): { startedAt: string; plan?: Plan } | undefined {
  return readJson(join(folder, RUN_FILE), runFile)
}

export const capturePath = (id: string): string => `${CAPTURES}/${id}.pcapng`
export const recordPath = (id: string): string => `${RECORDS}/${id}.json`

/** Gives nothing unless the scenario's record and its capture are both there. */
export function readRecord(folder: string, id: string): ScenarioRecord | undefined {
  const record = readJson(join(folder, recordPath(id)), recordFile.loose()) as ScenarioRecord | undefined
  if (record?.result.id !== id) return undefined
  // The first release, whose records have no messages, marked these only by their words.
  for (const finding of record.messages ? [] : (record.result.findings ?? []))
    if (/^(the precondition was not|no working link)/.test(finding.observed)) finding.precondition = true
  const { capture } = record.result
  return capture === undefined || (capture === capturePath(id) && existsSync(join(folder, capture)))
    ? record
    : undefined
}

export function readCapture(folder: string, { result }: ScenarioRecord): Buffer | undefined {
  return result.capture === undefined ? undefined : readFileSync(join(folder, result.capture))
}
