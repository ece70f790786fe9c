import { toCsv } from '../csv'
import type { MatrixRow } from './matrix'
import { LEVELS, STANDINGS } from './words'

const HEADINGS = [
  '角色 Role',
  '条款 Requirement',
  'T/CAMET 04012.1',
  '级别 Level',
  '方法 Method',
  '要求',
  'Paraphrase',
  '条款结论',
  'Requirement result',
  '场景 Scenario',
  '场景结论',
  'Scenario verdict',
  '原因 Reason',
]

/** One line per requirement and scenario, so that a spreadsheet can filter by either. */
export function matrixCsv(rows: readonly MatrixRow[]): string {
  const lines = rows.flatMap(
    ({ role, standing, entries, requirement: { id, traceId = '', level, method, zh, en, reason = '' } }) => {
      const about = [
        role,
        id,
        traceId,
        `${LEVELS[level].zh} ${level}`,
        method,
        zh,
        en,
        STANDINGS[standing].zh,
        standing,
      ]
      if (entries.length === 0) return [[...about, '', '', '', reason]]
      return entries.map((entry) => [
        ...about,
        entry.scenario,
        STANDINGS[entry.verdict].zh,
        entry.verdict,
        entry.reason,
      ])
    },
  )
  return toCsv([HEADINGS, ...lines])
}
