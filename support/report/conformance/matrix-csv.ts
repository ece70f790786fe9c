import { toCsv } from '../csv'
import type { MatrixRow } from './matrix'
import { LEVELS, linkLeftOut, STANDINGS } from './words'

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
  '未测试的部分',
  'Part not tested',
]

/** One line per requirement and scenario, so that a spreadsheet can filter by either. */
export function matrixCsv(rows: readonly MatrixRow[]): string {
  const lines = rows.flatMap(({ role, standing, entries, lacksLink, requirement }) => {
    const { id, traceId = '', level, method, zh, en, reason = '', untested = '', untestedZh = '' } = requirement
    const rest = [untestedZh, untested]
    const about = [role, id, traceId, `${LEVELS[level].zh} ${level}`, method, zh, en, STANDINGS[standing].zh, standing]
    if (entries.length === 0)
      return [[...about, '', '', '', lacksLink ? linkLeftOut(requirement.interface).en : reason, ...rest]]
    return entries.map((entry) => [
      ...about,
      entry.scenario,
      STANDINGS[entry.verdict].zh,
      entry.verdict,
      entry.reason,
      ...rest,
    ])
  })
  return toCsv([HEADINGS, ...lines])
}
