import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RunResults } from '../../support/report/result'

const root = mkdtempSync(join(tmpdir(), 'cbtc test '))
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

export const scratchFolder = () => mkdtempSync(join(root, 'f'))

export function scratchFile(name: string, content: string | Buffer) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

export const readResults = (folder: string): RunResults =>
  JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))

/** Hex as a table gives it, with `#` starting a comment. */
export const bytesOf = (text: string) => Buffer.from(text.replace(/#.*|\s/g, ''), 'hex')
