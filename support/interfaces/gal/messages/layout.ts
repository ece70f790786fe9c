import { hex } from '../../../common/text'
import type { DissectedField, WireFinding } from '../../../wire/dissection'

type Row<Key> = readonly [key: Key, sizeBytes: number, en: string, zh: string]

/** A fixed run of unsigned numbers, as the headers of the safety layers are. */
export class Layout<Key extends string> {
  readonly sizeBytes: number

  constructor(
    readonly order: 'BE' | 'LE',
    readonly rows: readonly Row<Key>[],
  ) {
    this.sizeBytes = rows.reduce((sum, [, sizeBytes]) => sum + sizeBytes, 0)
  }

  /** The caller has made sure that the bytes are there. */
  read(bytes: Buffer, offset = 0): Record<Key, number> {
    const values = {} as Record<Key, number>
    for (const [key, sizeBytes] of this.rows) {
      values[key] = this.order === 'BE' ? bytes.readUIntBE(offset, sizeBytes) : bytes.readUIntLE(offset, sizeBytes)
      offset += sizeBytes
    }
    return values
  }

  write(values: Record<Key, number>): Buffer {
    const bytes = Buffer.allocUnsafe(this.sizeBytes)
    let offset = 0
    for (const [key, sizeBytes] of this.rows) {
      if (this.order === 'BE') offset = bytes.writeUIntBE(values[key], offset, sizeBytes)
      else offset = bytes.writeUIntLE(values[key], offset, sizeBytes)
    }
    return bytes
  }

  describe(bytes: Buffer, start: number, group: string): DissectedField[] {
    const values = this.read(bytes, start)
    let end = start
    return this.rows.map(([path, sizeBytes, en, zh]) => {
      const value = values[path]
      const offset = (end += sizeBytes) - sizeBytes
      return { path, group, name: { en, zh }, offset, sizeBytes, value, text: `${hex(value, sizeBytes)} (${value})` }
    })
  }
}

export const PAYLOAD = ['payload', 'application data', '应用数据'] as const

/** A run of bytes as a field. Gives nothing for an empty run. */
export function describeBytes(
  run: Buffer | undefined,
  offset: number,
  group: string,
  [path, en, zh]: readonly [path: string, en: string, zh: string],
): DissectedField[] {
  if (!run?.length) return []
  const value = run.toString('hex')
  return [{ path, group, name: { en, zh }, offset, sizeBytes: run.length, value, text: value }]
}

/** The RSSP texts were not available, so whatever is wrong with a safety frame rests on a reading. */
export function safetyFinding(
  code: string,
  expected: string,
  observed: string,
  offset = 0,
  sizeBytes = 1,
): WireFinding {
  const basis = { requirement: '04011.2:5.1.2.layer', interpretation: 'rssp-from-known-stacks' }
  return { code, expected, observed, offset, sizeBytes, ...basis }
}
