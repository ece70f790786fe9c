import type { Bilingual } from '../common/text'

/** Something wrong with a frame. */
export interface WireFinding {
  /** A stable name for the kind of defect, such as `illegal-train-speed`. */
  code: string
  requirement: string
  expected: string
  observed: string
  offset: number
  sizeBytes: number
  /** Set when the finding rests on a reading of unclear text; it can then only be a warning. */
  interpretation?: string
}

export interface DissectedField {
  /** Unique within its message, such as `points[2].state`. */
  path: string
  /** The header or message that holds it. */
  group: string
  name: Bilingual
  offset: number
  sizeBytes: number
  /** A number, or hex digits for a run of bytes. */
  value: number | string
  text: string
}

export interface Dissection {
  summary: string
  fields: DissectedField[]
  findings: WireFinding[]
}

/** Explains the frames of one interface or safety layer. It never throws, whatever the bytes. */
export interface Dissector {
  name: string
  dissect(bytes: Buffer): Dissection
}

export function describeDissection({ summary, fields, findings }: Dissection): string {
  const lines = [summary]
  let group: string | undefined
  for (const field of fields) {
    if (field.group !== group) lines.push(`  ${(group = field.group)}`)
    lines.push(`    ${String(field.offset).padStart(4)}  ${field.name.en} ${field.name.zh}: ${field.text}`)
  }
  for (const { requirement, offset, expected, observed } of findings) {
    lines.push(`  ! ${requirement} at byte ${offset}: expected ${expected}; observed ${observed}`)
  }
  return lines.join('\n')
}
