import { join } from 'node:path'
import { defineStep } from '@cucumber/cucumber'
import { z } from 'zod'
import { CODE_ROOT, filesUnder, lazily } from '../../common/package-files'
import { readYamlFile } from '../../common/yaml-file'
import type { StepKind, World } from '../../tester/world'
import { unknown } from '../../vocabulary/terms'
import { type Line, type Perform, performLine } from '../walk/lines'

/** Phrases of earlier releases, each mapped to the steps that replace it. steps/retired/README.md has the format. */

const replacement = z.union([z.string(), z.record(z.string(), z.string())]).nullable()
type Replacement = z.output<typeof replacement>

export const retiredPhrases = lazily(() => {
  const phrases = new Map<string, Replacement>()
  for (const file of filesUnder(join(CODE_ROOT, 'steps', 'retired'), (name) => name.endsWith('.yaml'))) {
    for (const [phrase, steps] of Object.entries(readYamlFile(file, z.record(z.string(), replacement)))) {
      const earlier = phrases.get(phrase)
      if (earlier !== undefined && (typeof earlier === 'string' || typeof steps === 'string'))
        throw new Error(`${file}: "${phrase}" is retired twice`)
      phrases.set(phrase, earlier ? { ...(earlier as object), ...(steps as object) } : steps)
    }
  }
  return phrases
})

export function replacementOf(phrase: string, args: unknown[], rows: string[][]): Line[] {
  const steps = retiredPhrases().get(phrase) ?? ''
  const key = args.join(' | ')
  const entry = [key, ...args.map(String)].find((each) => Object.hasOwn(Object(steps), each)) ?? '*'
  const chosen = typeof steps === 'string' ? steps : steps[entry]
  const fill = (text: string): string => text.replace(/\$(\d)/g, (_, position) => String(args[position - 1])).trim()
  const lines: Line[] = []
  for (const line of (chosen ?? unknown('argument', key, Object.keys(steps))).split('\n').map((each) => each.trim())) {
    const table = lines.at(-1)?.rows
    const [, keyword, text = ''] = /^(?:(Given|When|Then) )?(.*)$/.exec(line) ?? []
    if (line.startsWith('|')) table?.push(line.split('|').slice(1, -1).map(fill))
    else if (line === '$rows') table?.push(...rows)
    else if (line === '$columns') table?.push(...(rows[0] ?? []).map((_, at) => rows.map((row) => row[at] ?? '')))
    else if (line) lines.push({ kind: keyword?.toLowerCase() as StepKind | undefined, text: fill(text), rows: [] })
  }
  return lines
}

export function defineRetired(perform: Perform): void {
  for (const [phrase, steps] of retiredPhrases()) {
    if (steps === null) continue
    const count = phrase.match(/(?<!\\)\{[^}]*\}/g)?.length ?? 0
    const takesTable = /\$(rows|columns)/.test(JSON.stringify(steps))
    async function step(this: World, ...given: unknown[]): Promise<void> {
      for (const line of replacementOf(phrase, given.slice(0, count), this.step.rows))
        await performLine(this, line, perform)
    }
    defineStep(phrase, Object.defineProperty(step, 'length', { value: count + Number(takesTable) }))
  }
}
