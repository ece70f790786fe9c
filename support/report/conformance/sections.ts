import type { Bilingual } from '../../common/text'
import type { Catalogue } from '../catalogue'
import { type Content, type Markup, markup } from '../markup'
import type { RunResults } from '../result'
import type { TestRecordRow } from '../test-record'
import { type Entry, LEFT_OUT, type MatrixRow } from './matrix'
import { table } from './table'
import { badge, both, LEVELS, say } from './words'

const REQUIREMENT = say('Requirement', '条款')
const SCENARIOS = say('Scenarios', '场景')
export const NOTHING = markup`<p>${say('None.', '无。')}</p>`

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return [...groups.values()]
}

/** The rows of one outline are named once, with their number, unless they failed. */
function scenarioList(entries: readonly Entry[]): Markup[] {
  const outlineOf = ({ scenario, verdict }: Entry): string =>
    verdict === 'fail' ? scenario : scenario.replace(/\.\w+$/, '')
  return groupBy(entries, outlineOf).flatMap(([first, ...rest], index) => {
    if (!first) return []
    const name = rest.length > 0 ? `${outlineOf(first)} ×${rest.length + 1}` : first.scenario
    return markup`${index > 0 && ', '}${first.reason === LEFT_OUT ? name : markup`<a href="#${first.scenario}">${name}</a>`}`
  })
}

export function matrixSection(rows: readonly MatrixRow[]): Markup[] {
  const columns: [Content, number][] = [
    [markup`${REQUIREMENT} / T/CAMET 04012.1`, 28],
    [say('What it asks', '要求'), 32],
    [SCENARIOS, 28],
    [say('Result', '结论'), 12],
  ]
  return groupBy(rows, ({ role }) => role).map((ofRole) => {
    const cells = ofRole.map(({ requirement, entries, standing }) => {
      const byVerdict = groupBy(entries, ({ verdict }) => verdict)
      return [
        markup`${requirement.id}<br><small>${both(LEVELS[requirement.level])} ${requirement.traceId}</small>`,
        both(requirement),
        byVerdict.map(
          (group) =>
            markup`<div>${byVerdict.length > 1 && group[0] && markup`${badge(group[0].verdict)}: `}${scenarioList(group)}</div>`,
        ),
        badge(standing),
      ]
    })
    return markup`<h3>${ofRole[0]?.role.toUpperCase()}</h3>${table(columns, cells)}`
  })
}

export function notTestedSection(run: RunResults, rows: readonly MatrixRow[]): Markup {
  const unjudged: Entry[] = [
    ...run.scenarios
      .filter(({ verdict }) => !['pass', 'warning', 'fail'].includes(verdict))
      .map(({ id, verdict, reason }) => ({ scenario: id, verdict, reason })),
    ...run.leftOut.map(({ id }): Entry => ({ scenario: id, verdict: 'not-run', reason: LEFT_OUT })),
  ]
  const scenarioRows = groupBy(unjudged, ({ verdict, reason }) => verdict + reason).flatMap((group) =>
    group
      .slice(0, 1)
      .map(({ verdict, reason }) => [
        markup`<span class="long">${scenarioList(group)}</span>`,
        badge(verdict),
        reason === LEFT_OUT ? say(LEFT_OUT, '本次未选择或未及执行') : reason,
      ]),
  )
  const requirementRows = rows
    .filter(({ standing, entries }) => standing === 'not-testable' || (standing === 'not-run' && entries.length === 0))
    .map(({ standing, requirement: { id, reason, reasonZh } }) => [
      id,
      badge(standing),
      say(reason ?? 'no scenario applies', reasonZh ?? '无适用场景'),
    ])
  const all = [...scenarioRows, ...requirementRows]
  return all.length === 0
    ? NOTHING
    : table(
        [
          [markup`${SCENARIOS} / ${REQUIREMENT}`, 44],
          [say('Result', '结论'), 12],
          [say('Why', '原因'), 44],
        ],
        all,
      )
}

export function interpretationsSection(run: RunResults, catalogue: Catalogue): Markup {
  const judged = run.scenarios.filter(({ verdict }) => !verdict.startsWith('not-'))
  const relied = new Set(judged.flatMap(({ interpretations }) => interpretations))
  const rows = [...catalogue.interpretations.values()]
    .filter(({ id }) => relied.has(id))
    .map((reading) => [
      markup`<span id="${reading.id}">${reading.id}</span><br><small>${reading.clause}</small>`,
      both(reading),
    ])
  return rows.length === 0
    ? NOTHING
    : table(
        [
          [say('Name and clause', '名称及条款'), 26],
          [say('Reading', '解释'), 74],
        ],
        rows,
      )
}

export function evidenceSection(rows: readonly MatrixRow[]): Markup {
  const cells = rows
    .filter(({ requirement }) => requirement.method === 'evidence')
    .map(({ role, standing, evidence, requirement: { id, reason = '', reasonZh = '' } }) => {
      const { name, reference, sha256 } = evidence?.document ?? {}
      const document = markup`${badge(standing)} ${name} ${reference !== name && reference} ${sha256 && markup`<br><code>SHA-256 ${sha256}</code>`}`
      return [markup`${id}<br><small>${role.toUpperCase()}</small>`, say(reason, reasonZh), document]
    })
  return cells.length === 0
    ? NOTHING
    : table(
        [
          [REQUIREMENT, 26],
          [say('Why it is not tested', '不作测试的原因'), 40],
          [say('Document', '证明材料'), 34],
        ],
        cells,
      )
}

export function capturesSection({ scenarios, passive }: RunResults): Markup {
  if (passive) return markup`<pre>${passive.sha256}  ${passive.file}</pre>`
  const sums = scenarios.flatMap(({ capture, captureSha256 }) => (capture ? `${captureSha256}  ${capture}\n` : []))
  return sums.length === 0 ? NOTHING : markup`<pre>${sums}</pre>`
}

export function testRecordSection(rows: readonly TestRecordRow[]): Markup[] {
  const columns: [Content, number][] = [
    [say('No.', '序号'), 7],
    [say('Step', '测试流程'), 25],
    [say('Expected', '预期结果'), 25],
    [say('Result', '测试结果'), 13],
    [say('Remarks', '备注'), 30],
  ]
  const lines = (text: Bilingual): Markup => markup`<span class="lines">${both(text)}</span>`
  return groupBy(rows, (row) => row.table.en).map((ofTable) => {
    const cells = ofTable.map(({ number, step, expected, verdict, remarks }) => [
      number,
      lines(step),
      lines(expected),
      badge(verdict),
      lines(remarks),
    ])
    return markup`<h3>${ofTable[0] && both(ofTable[0].table)}</h3>${table(columns, cells)}`
  })
}
