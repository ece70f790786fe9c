import { stringify } from 'yaml'
import { z } from 'zod'
import { choice, crossChecked, integer, settings, text } from '../common/settings'
import { suggestion } from '../common/text'
import { readYamlFile } from '../common/yaml-file'
import { describeFinding, EXIT, type Finding, type RunResults, type ScenarioResult } from './result'

/** Raised when the steps come to word their findings otherwise. */
const WORDING = 2

const entry = settings({
  id: text,
  /** A known defect often keeps other scenarios from reaching their precondition. */
  verdict: choice(['fail', 'inconclusive']).default('fail'),
  /** Why it is put up with, in the user's words. */
  reason: text.refine((reason) => reason.trim() !== '', 'say why this failure is put up with'),
  /** How it fails. Without these, any failure of the scenario counts as known. */
  findings: z.array(text, { error: 'expected a list, as --write-baseline writes it' }).optional(),
  wording: integer(1, 1000).optional(),
})
type Entry = z.output<typeof entry>
export type Baseline = readonly Entry[]

const UNEXPLAINED = 'not explained yet'
const HEADING = '# Known failures. They still run and still fail. Give each a reason, such as its ticket.\n'

/** An entry for a scenario that the device is never given is stale, and an error. */
export function readBaseline(file: string, applicable?: readonly string[]): Baseline {
  const failures = z.array(entry, { error: 'expected a list of entries, each beginning "- id:"' }).nullable()
  const schema = crossChecked(settings({ format: choice([1]), failures }), ({ failures }, complain) => {
    failures?.forEach(({ id }, index) => {
      const path = ['failures', index, 'id']
      if (failures.findIndex((other) => other.id === id) < index) complain(path, `${id} is listed twice`)
      if (applicable && !applicable.includes(id))
        complain(path, `stale entry: this device has no scenario ${id}.${suggestion(id, applicable)}`)
    })
  })
  return readYamlFile(file, schema).failures ?? []
}

/** Times, counts, sequence numbers and ports change from run to run. Clauses and short hex codes do not. */
function signature({ requirement, ...finding }: Finding): string {
  const steady = describeFinding(finding).replace(
    /\b(?:0x[\da-f]+|[\da-f]{8,})\b|(?<![a-z\d])-?\d+(?:\.\d+)*/gi,
    (number) => (/^0x.{1,4}$/i.test(number) ? number : 'N'),
  )
  return `${requirement ? `${requirement}: ` : ''}${steady}`
}

const deciding = ({ findings, verdict }: ScenarioResult): Finding[] =>
  findings.filter((finding) => finding.verdict === verdict)

/** What a step found under another wording can be told only by its clause. */
function isListed(finding: Finding, { findings, wording }: Entry): boolean {
  if (!findings || findings.includes(signature(finding))) return true
  if (wording === WORDING || finding.source === 'monitor') return false
  return finding.precondition ?? findings.some((each) => each.startsWith(`${finding.requirement}: `))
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

export function compareWithBaseline({ scenarios, interrupted }: RunResults, baseline: Baseline): Comparison {
  const changes: string[] = []
  let known = 0
  let undecided = interrupted || !scenarios.some(({ verdict }) => ['pass', 'warning', 'fail'].includes(verdict))
  for (const result of scenarios) {
    const { id, verdict, reason } = result
    const listed = baseline.find((each) => each.id === id)
    if (listed?.verdict === verdict) {
      const unlisted = deciding(result).find((finding) => !isListed(finding, listed))
      if (!unlisted) known++
      else if (verdict === 'fail') changes.push(`changed reason  ${id}: ${signature(unlisted)}`)
      undecided ||= hadBenchTrouble(result) || (verdict !== 'fail' && unlisted !== undefined)
    } else if (verdict === 'fail') changes.push(`new failure     ${id}: ${reason}`)
    else if (verdict === 'inconclusive' || verdict === 'error') undecided = true
    else if (listed && verdict.startsWith('not-')) changes.push(`stale entry     ${id} is ${verdict}: remove its entry`)
    else if (listed) changes.push(`now passes      ${id}: remove its entry`)
  }
  return { known, changes, status: changes.length > 0 ? EXIT.failed : undecided ? EXIT.undecided : EXIT.passed }
}

/** Keeps the reasons that people wrote, and the entries of scenarios that this run did not judge. */
export function updatedBaseline({ scenarios }: RunResults, earlier: Baseline, applicable: readonly string[]): string {
  const entries = new Map(earlier.filter(({ id }) => applicable.includes(id)).map((each) => [each.id, each]))
  for (const result of scenarios) {
    const { id, verdict } = result
    if (verdict === 'fail' || (verdict === 'inconclusive' && !hadBenchTrouble(result))) {
      const reason = entries.get(id)?.reason ?? UNEXPLAINED
      entries.set(id, {
        id,
        verdict,
        reason,
        findings: [...new Set(deciding(result).map(signature))],
        wording: WORDING,
      })
    } else if (verdict !== 'inconclusive' && verdict !== 'error') entries.delete(id)
  }
  const failures = [...entries.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  return HEADING + stringify({ format: 1, failures }, { lineWidth: 0 })
}
