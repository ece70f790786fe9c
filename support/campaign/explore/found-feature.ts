import type { Catalogue } from '../../report/catalogue'
import { chargedWith, type Finding } from '../../report/result'
import type { Step } from '../features'
import type { Scenario } from '../scenarios'
import { AFTER_EACH_MOVE, isWalkStep, stepsOf } from '../walk/walk'

/** A finding, written in the ordinary vocabulary. */

export interface Found {
  id: string
  walk: Scenario
  finding: Finding
  /** The steps of each move. */
  moves: string[]
}

/** Some of it is what a device sent, and has to stay on its line. */
const oneLine = (text = ''): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')

function written({ keyword, text, rows }: Step): string[] {
  const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/[\\|]/g, '\\$&')).join(' | ')} |`
  return [`${keyword} ${text}`, ...rows.map(row)]
}

/** `brief` judges only after the last move. */
export function featureOf({ id, walk, finding, moves }: Found, catalogue: Catalogue, brief: boolean): string {
  const broken = chargedWith(finding).flatMap((each) => catalogue.requirements.get(each) ?? [])
  // The first requirement decides on which link a scenario runs.
  const cited = broken[0]?.interface === walk.suite.interface ? broken : [...walk.requirements.slice(0, 1), ...broken]
  const own = walk.tags.filter((tag) => /^@(needs|sample|variant):/.test(tag))
  const tags = [`@id:${id}`, `@role:${walk.suite.role}`, '@alone', ...cited.map((each) => `@req:${each.id}`), ...own]
  const scene = walk.steps.slice(0, walk.steps.findIndex(isWalkStep)).flatMap(written)
  // A heading has to find a check above it.
  const opening = brief && !moves.some((move) => /^\s*\w+ under /m.test(move)) ? [] : [AFTER_EACH_MOVE]
  const made = moves.flatMap((move) => [...stepsOf(move).split('\n'), ...(brief ? [] : [AFTER_EACH_MOVE])])
  const before = [...opening, ...made]
  const steps = [
    ...scene,
    ...before.slice(0, before.at(-1) === AFTER_EACH_MOVE ? -1 : undefined),
    `${AFTER_EACH_MOVE} for the answer time`,
  ]
  return [
    `Feature: Found by exploring 探索发现`,
    '',
    `  Rule: ${oneLine([broken[0]?.id, broken[0]?.en].join(' '))}`,
    `    # ${oneLine(broken[0]?.zh)}`,
    '',
    `    ${tags.join(' ')}`,
    `    Scenario: Expected ${oneLine(finding.expected)}`,
    `      # Observed 实测: ${oneLine(finding.observed)}`,
    ...steps.map((line) => `${line.startsWith('|') ? '  ' : ''}      ${line}`),
    '',
  ].join('\n')
}
