import { printable } from '../common/text'
import type { Catalogue } from './catalogue'
import { describeTally } from './conformance/tally'
import {
  chargedWith,
  type Finding,
  type FrameReference,
  type RunResults,
  type ScenarioResult,
  VERDICTS,
} from './result'

const MAX_BYTES_SHOWN = 128

/** The frame in hex, with the offending bytes in brackets. */
export function markedHex({ hex, offset, sizeBytes = 0 }: FrameReference): string {
  const pairs: string[] = hex.match(/../g) ?? []
  if (offset !== undefined && sizeBytes > 0 && offset < pairs.length) {
    pairs[offset] = `[${pairs[offset]}`
    pairs[Math.min(offset + sizeBytes, pairs.length) - 1] += ']'
  }
  const start = Math.max(0, (offset ?? 0) + 8 - MAX_BYTES_SHOWN)
  const shown = pairs.slice(start, start + MAX_BYTES_SHOWN).join(' ')
  return `${start > 0 ? `… (from byte ${start}) ` : ''}${shown}${pairs.length > start + MAX_BYTES_SHOWN ? ' …' : ''}`
}

function findingLines(finding: Finding, capture: string | undefined, catalogue: Catalogue): [string, string][] {
  const { requirement, expected, observed, frame, interpretation } = finding
  const lines: [string, string | undefined][] = [
    ['clause', requirement && `${requirement}  ${catalogue.requirements.get(requirement)?.en ?? ''}`],
    ['also', chargedWith(finding).slice(1).join(', ') || undefined],
    ['expected', expected],
    [expected ? 'observed' : 'reason', observed],
    ['frame', frame && `${frame.number} of ${capture ?? 'the capture'}`],
    ['bytes', frame && markedHex(frame)],
    ['reading', interpretation && `docs/interpretations.md#${interpretation}`],
  ]
  return lines.filter((line): line is [string, string] => line[1] !== undefined)
}

/** Why a scenario got its verdict, one labelled line per fact. */
export function explainResult(
  { findings, capture }: Pick<ScenarioResult, 'findings' | 'capture'>,
  catalogue: Catalogue,
  rerun?: string,
): string {
  const lines = findings.flatMap((finding) => findingLines(finding, capture, catalogue))
  if (rerun) lines.push(['rerun', rerun])
  return printable(lines.map(([label, text]) => `  ${label.padEnd(9)} ${text}`).join('\n'))
}

export function summaryLine({ summary, scenarios, requirements, partial, interrupted }: RunResults): string {
  const counts = [...VERDICTS]
    .reverse()
    .filter((verdict) => summary[verdict] > 0)
    .map((verdict) => `${summary[verdict]} ${verdict}`)
  const scope = interrupted ? ' The run was interrupted.' : partial ? ' This is a partial run.' : ''
  const total = `${scenarios.length} scenario${scenarios.length === 1 ? '' : 's'}`
  return [
    `${total}: ${counts.join(', ') || 'nothing ran'}.${scope}`,
    ...commonObstacle(scenarios),
    ...(requirements ? [describeTally(requirements).en] : []),
  ].join('\n')
}

/** The cause of a long row of inconclusive results has scrolled away by the end of the run. */
function commonObstacle(results: readonly ScenarioResult[]): string[] {
  const counts = new Map<string, number>()
  for (const { verdict, reason } of results)
    if (verdict === 'inconclusive') counts.set(reason, (counts.get(reason) ?? 0) + 1)
  const [reason = '', count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? []
  return count > 1 ? [printable(`${count} are inconclusive for one reason: ${reason}`)] : []
}
