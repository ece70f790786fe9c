import { readFileSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import type { z } from 'zod'

/** The file appears whole or not at all, even if the process is killed or the disk fills up. */
export function writeWhole(path: string, content: string | Buffer): void {
  // Waiting for the disk would hold up every lane.
  writeFileAtomic.sync(path, content, { fsync: false })
}

export function writeJson(path: string, value: unknown): void {
  writeWhole(path, `${JSON.stringify(value, undefined, 2)}\n`)
}

/** Gives nothing for a file that is missing, damaged or of another kind. */
export function readJson<T>(path: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.safeParse(JSON.parse(readFileSync(path, 'utf8'))).data
  } catch {
    return undefined
  }
}
