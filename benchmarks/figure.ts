import { cpus, totalmem } from 'node:os'

/** One row of the table. */
export interface Figure {
  name: string
  target: string
  measured: string
  baseline: string
  met: boolean
}

export interface BenchOptions {
  /** The campaign takes every so-manieth scenario. */
  every: number
  /** The size of the capture that `analyse` and tshark read. */
  frames: number
  /** For files, removed afterwards. */
  folder: string
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)
export const seconds = (durationMs: number): string => `${(durationMs / 1000).toFixed(1)} s`
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`

export function markdownTable(heading: string[], rows: (string | number)[][]): string {
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return `${cpus().length} cores (${cpus()[0]?.model}), ${memory}, ${process.platform}, Node ${process.version}`
}
