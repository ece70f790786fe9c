import { readFileSync, statSync } from 'node:fs'
import { messageOf, UsageError } from './errors'

export const MAX_TEXT_FILE_BYTES = 1024 * 1024

const CAUSES: Record<string, string> = { ENOENT: 'no such file', EACCES: 'permission denied' }

/** Reads a file that a person saved: UTF-8 with or without a BOM, UTF-16, or GBK. */
export function readText(file: string, maxBytes = MAX_TEXT_FILE_BYTES): string {
  const bytes = readBytes(file, maxBytes)
  for (const encoding of likelyEncodings(bytes)) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
    } catch {
      // Not this encoding; try the next.
    }
  }
  throw new UsageError(`${file}: not text in UTF-8, UTF-16 or GBK. Save it as UTF-8.`)
}

function readBytes(file: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(file)
    if (stats.isDirectory()) throw new Error('this is a folder, not a file')
    if (stats.size > maxBytes) throw new Error(`${stats.size} bytes is over the limit of ${maxBytes}`)
    return readFileSync(file)
  } catch (error) {
    throw new UsageError(`${file}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`)
  }
}

function likelyEncodings([first, second]: Buffer): string[] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return ['utf-16le']
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return ['utf-16be']
  return ['utf-8', 'gb18030']
}
