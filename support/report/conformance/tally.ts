import type { Bilingual } from '../../common/text'
import type { RunResults, Standing } from '../result'
import type { MatrixRow } from './matrix'

/** How much of what binds the devices has come to what. */

export type Tally = NonNullable<RunResults['requirements']>

const GROUPS: readonly (Bilingual & { standings: Standing[]; always?: true })[] = [
  { en: 'passed', zh: '通过', standings: ['pass'], always: true },
  { en: 'passed in part', zh: '部分通过', standings: ['pass-in-part'] },
  { en: 'with a warning', zh: '有警告', standings: ['warning'] },
  { en: 'failed', zh: '不通过', standings: ['fail'], always: true },
  { en: 'undecided', zh: '无法判定', standings: ['inconclusive', 'error'] },
  { en: 'not run', zh: '未执行', standings: ['not-run'], always: true },
  { en: 'in a missing function or link', zh: '所需功能或接口缺失', standings: ['gap'] },
  { en: 'left to evidence', zh: '须依据证明材料判定', standings: ['supplied', 'missing'], always: true },
]

export function tally(rows: readonly MatrixRow[]): Tally {
  const counts: Tally = {}
  for (const { standing } of rows) counts[standing] = (counts[standing] ?? 0) + 1
  return counts
}

export const countOf = (counts: Tally, ...standings: Standing[]): number =>
  standings.reduce((sum, standing) => sum + (counts[standing] ?? 0), 0)

/** An option that the device lacks, and a clause with nothing to test, do not bind it. */
export const bindingCount = (counts: Tally): number => countOf(counts, ...GROUPS.flatMap(({ standings }) => standings))

export function describeTally(counts: Tally): Bilingual {
  const total = bindingCount(counts)
  const shown = GROUPS.map((group) => ({ ...group, count: countOf(counts, ...group.standings) })).filter(
    ({ count, always }) => always || count > 0,
  )
  // Only all of them make 100 %, and only none 0 %.
  const share = (count: number): number =>
    count === 0 ? 0 : count === total ? 100 : Math.min(99, Math.max(1, Math.round((100 * count) / total)))
  return {
    en: `Of ${total} binding requirements: ${shown.map(({ en, count }) => `${count} ${en} (${share(count)} %)`).join(', ')}.`,
    zh: `适用的 ${total} 项要求中：${shown.map(({ zh, count }) => `${zh} ${count} 项（${share(count)}%）`).join('，')}。`,
  }
}
