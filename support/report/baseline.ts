import { stringify } from 'yaml'
import { z } from 'zod'
import { choice, crossChecked, integer, settings, text } from '../common/settings'
import { suggestion } from '../common/text'
import { readYamlFile } from '../common/yaml-file'
import { isOfOneKind, missOf, quantitiesIn } from './misses'
import { chargedWith, describeFinding, EXIT, type Finding, type RunResults, type ScenarioResult } from './result'

/** Raised when the steps come to word their findings otherwise. */
const WORDING = 2

const entry = settings({
  id: text,
  /** A known defect often keeps other scenarios from reaching their precondition. Warnings are for `--strict`. */
  verdict: choice(['fail', 'inconclusive', 'warning']).default('fail'),
  /** Why it is put up with, in the user's words. */
  reason: text.refine((reason) => reason.trim() !== '', 'say why this failure is put up with'),
  /** How it fails. Without these, any failure of the scenario counts as known. */
  findings: z.array(text, { error: 'expected a list, as --write-baseline writes it' }).optional(),
  wording: integer(1, 1000).optional(),
})
type Entry = z.output<typeof entry>

export interface Baseline {
  failures: readonly Entry[]
  /** Absent where it was written by hand, or by a version that did not keep them. */
  passes?: readonly string[]
}

const UNEXPLAINED = 'not explained yet'
const HEADING = '# Known failures. They still run and still fail. Give each a reason, such as its ticket.\n'

/** An entry for a scenario that the device is never given is stale, and an error. */
export function readBaseline(file: string, applicable?: readonly string[]): Baseline {
  const failures = z.array(entry, { error: 'expected a list of entries, each beginning "- id:"' }).nullable()
  const passes = z.array(text, { error: 'expected a list of scenario ids' }).optional()
  const schema = crossChecked(settings({ format: choice([1]), failures, passes }), ({ failures }, complain) => {
    failures?.forEach(({ id }, index) => {
      const path = ['failures', index, 'id']
      if (failures.findIndex((other) => other.id === id) < index) complain(path, `${id} is listed twice`)
      if (applicable && !applicable.includes(id))
        complain(path, `stale entry: this device has no scenario ${id}.${suggestion(id, applicable)}`)
    })
  })
  const written = readYamlFile(file, schema)
  return { failures: written.failures ?? [], passes: written.passes }
}

/** Times, counts, sequence numbers and ports change from run to run. Clauses and short hex codes do not. */
function signature({ requirement, ...finding }: Finding): string {
  const steady = describeFinding(finding).replace(
    /\b(?:0x[\da-f]+|[\da-f]{8,})\b|(?<![a-z\d])-?\d+(?:\.\d+)*/gi,
    (number) => (/^0x.{1,4}$/i.test(number) ? number : 'N'),
  )
  return `${requirement ? `${requirement}: ` : ''}${steady}`
}

const OFF_BY = / \[off by (.*)\]$/

function lineOf(finding: Finding): string {
  const miss = missOf(finding)
  return `${signature(finding)}${miss ? ` [off by ${miss.amount > 0 ? '+' : ''}${miss.amount} ${miss.unit}]` : ''}`
}

function fits(finding: Finding, line: string): boolean {
  if (line.replace(OFF_BY, '') !== signature(finding)) return false
  const [[known], miss] = [quantitiesIn(OFF_BY.exec(line)?.[1] ?? ''), missOf(finding)]
  return !known || !miss || isOfOneKind(known, miss)
}

const deciding = ({ findings, verdict }: ScenarioResult): Finding[] =>
  findings.filter((finding) => finding.verdict === verdict)

/** What a step found under another wording can be told only by its clause. */
function isListed(finding: Finding, { findings, wording }: Entry): boolean {
  if (!findings || findings.some((line) => fits(finding, line))) return true
  if (wording === WORDING || finding.source === 'monitor') return false
  return finding.precondition ?? chargedWith(finding).some((id) => findings.some((line) => line.startsWith(`${id}: `)))
}

/** A crash, an absent device or a late tester is never a known failure. A precondition that was not reached can be. */
function hadBenchTrouble({ findings }: ScenarioResult): boolean {
  return findings.some(
    ({ source, verdict, precondition }) => source === 'bench' && !verdict.startsWith('not-') && !precondition,
  )
}

export interface Comparison {
  known: number
  /** What turns the pipeline red. */
  changes: string[]
  status: number
}

const turnsRed = ({ verdict }: ScenarioResult, strict?: boolean): boolean =>
  verdict === 'fail' || (verdict === 'warning' && Boolean(strict))

export function compareWithBaseline(run: RunResults, { failures, passes = [] }: Baseline): Comparison {
  const { scenarios, leftOut, interrupted, strict } = run
  const applicable = new Set([...scenarios, ...leftOut].map(({ id }) => id))
  const changes = passes
    .filter((id) => !applicable.has(id))
    .map((id) => `no longer run   ${id}: this device has no such scenario`)
  let known = 0
  let undecided = interrupted || !scenarios.some(({ verdict }) => ['pass', 'warning', 'fail'].includes(verdict))
  for (const result of scenarios) {
    const { id, verdict, reason } = result
    const listed = failures.find((each) => each.id === id)
    undecided ||= verdict === 'not-run' && Boolean(strict)
    if (listed?.verdict === verdict) {
      const unlisted = deciding(result).find((finding) => !isListed(finding, listed))
      if (!unlisted) known++
      else if (turnsRed(result, strict)) changes.push(`changed reason  ${id}: ${lineOf(unlisted)}`)
      undecided ||= hadBenchTrouble(result) || (verdict === 'inconclusive' && unlisted !== undefined)
    } else if (turnsRed(result, strict))
      changes.push(`new ${(verdict === 'fail' ? 'failure' : verdict).padEnd(11)} ${id}: ${reason}`)
    else if (verdict === 'inconclusive' || verdict === 'error') undecided = true
    else if (listed && verdict.startsWith('not-')) changes.push(`stale entry     ${id} is ${verdict}: remove its entry`)
    else if (listed) changes.push(`now passes      ${id}: remove its entry`)
    else if (verdict.startsWith('not-') && passes.includes(id))
      changes.push(`no longer run   ${id} is ${verdict}: ${reason}`)
  }
  return { known, changes, status: changes.length > 0 ? EXIT.failed : undecided ? EXIT.undecided : EXIT.passed }
}

/** Keeps the reasons that people wrote, and what it has on scenarios that this run did not judge. */
export function updatedBaseline(
  { scenarios, strict }: RunResults,
  earlier: Baseline,
  applicable: readonly string[],
): string {
  const entries = new Map(earlier.failures.filter(({ id }) => applicable.includes(id)).map((each) => [each.id, each]))
  const passes = new Set(earlier.passes?.filter((id) => applicable.includes(id)))
  for (const result of scenarios) {
    const { id, verdict } = result
    if (verdict === 'error' || (verdict === 'inconclusive' && hadBenchTrouble(result))) continue
    const reason = entries.get(id)?.reason ?? UNEXPLAINED
    entries.delete(id)
    passes.delete(id)
    if (verdict === 'fail' || verdict === 'inconclusive' || (verdict === 'warning' && strict))
      entries.set(id, { id, verdict, reason, findings: [...new Set(deciding(result).map(lineOf))], wording: WORDING })
    else if (verdict === 'pass' || verdict === 'warning') passes.add(id)
  }
  const failures = [...entries.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  return HEADING + stringify({ format: 1, failures, passes: [...passes].sort() }, { lineWidth: 0 })
}
