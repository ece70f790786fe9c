import { DataTable } from '@cucumber/cucumber'
import { CheckFailed, Unjudged } from '../../tester/outcome'
import type { StepKind, World } from '../../tester/world'

/** Steps that stand in no feature file: those of a retired phrase, and those of a move. */

export interface Line {
  /** Where it is not that of the step which it stands for. */
  kind?: StepKind
  text: string
  rows: string[][]
}

export type Perform = (world: World, text: string, table?: DataTable) => Promise<unknown>

export function readLines(steps: string): Line[] {
  const lines: Line[] = []
  for (const line of steps.split('\n').map((each) => each.trim())) {
    const [, keyword = '', text = ''] = /^(Given|When|Then|And) (.*)$/.exec(line) ?? []
    const kind = keyword === 'And' ? lines.at(-1)?.kind : (keyword.toLowerCase() as StepKind)
    const cells = line.split('|').map((cell) => cell.trim())
    if (line.startsWith('|')) lines.at(-1)?.rows.push(cells.slice(1, -1))
    else if (kind) lines.push({ kind, text, rows: [] })
    else if (line) throw new Error(`the step "${line}" has no keyword`)
  }
  return lines
}

export async function performLine(world: World, { kind, text, rows }: Line, perform: Perform): Promise<void> {
  world.step = { kind: kind ?? 'given', rows }
  if (kind === 'when') world.beginCause()
  await perform(world, text, rows.length > 0 ? new DataTable(rows) : undefined).catch((error: unknown) => {
    if (kind !== 'given' || !(error instanceof CheckFailed)) throw error
    throw new Unjudged('inconclusive', `the precondition was not reached: ${error.message}`, { precondition: true })
  })
}
