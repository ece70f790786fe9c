import { groupBy } from '../../common/group-by'
import type { Bilingual } from '../../common/text'
import type { Catalogue, Requirement } from '../catalogue'
import { type Content, type Markup, markup } from '../markup'
import { type RunResults, writtenIdOf } from '../result'
import type { TestRecordRow } from '../test-record'
import { type Entry, LEFT_OUT, type MatrixRow } from './matrix'
import { table } from './table'
import { badge, both, LEVELS, linkLeftOut, say } from './words'

const REQUIREMENT = say('Requirement', '条款')
const SCENARIOS = say('Scenarios', '场景')
export const NOTHING = markup`<p>${say('None.', '无。')}</p>`

const groupsOf = <T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] => [
  ...groupBy(items, keyOf).values(),
]

/** The rows and situations of one scenario are named once, with their number, unless they failed. */
function scenarioList(entries: readonly Entry[]): Markup[] {
  const outlineOf = ({ scenario, verdict }: Entry): string =>
    verdict === 'fail' ? scenario : writtenIdOf(scenario).replace(/\.\w+$/, '')
  return groupsOf(entries, outlineOf).map(([first, ...rest], index) => {
    const name = rest.length > 0 ? `${outlineOf(first)} ×${rest.length + 1}` : first.scenario
    return markup`${index > 0 && ', '}${first.reason === LEFT_OUT ? name : markup`<a href="#${first.scenario}">${name}</a>`}`
  })
}

function untestedPart({ untested, untestedZh }: Requirement): Content {
  return untested && markup`<br><small>${say(`Not tested: ${untested}`, `未测试：${untestedZh}`)}</small>`
}

export function matrixSection(rows: readonly MatrixRow[]): Markup[] {
  const columns: [Content, number][] = [
    [markup`${REQUIREMENT} / T/CAMET 04012.1`, 28],
    [say('What it asks', '要求'), 32],
    [SCENARIOS, 28],
    [say('Result', '结论'), 12],
  ]
  return groupsOf(rows, ({ role }) => role).map((ofRole) => {
    const cells = ofRole.map(({ requirement, entries, standing, lacksLink }) => {
      const byVerdict = groupsOf(entries, ({ verdict }) => verdict)
      return [
        markup`${requirement.id}<br><small>${both(LEVELS[requirement.level])} ${requirement.traceId}</small>`,
        [both(requirement), untestedPart(requirement)],
        lacksLink && entries.length === 0
          ? both(linkLeftOut(requirement.interface))
          : byVerdict.map(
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
      .map(({ id, verdict, reason, findings }) => ({ scenario: id, verdict, reason, gap: findings[0]?.gap })),
    ...run.leftOut.map(({ id }): Entry => ({ scenario: id, verdict: 'not-run', reason: LEFT_OUT })),
  ]
  const scenarioRows = groupsOf(unjudged, ({ verdict, reason }) => verdict + reason).flatMap((group) =>
    group
      .slice(0, 1)
      .map(({ verdict, reason, gap }) => [
        markup`<span class="long">${scenarioList(group)}</span>`,
        badge(gap ? 'gap' : verdict),
        reason === LEFT_OUT ? say(LEFT_OUT, '本次未选择或未及执行') : reason,
      ]),
  )
  const linkRows = groupsOf(
    rows.filter(({ lacksLink }) => lacksLink),
    ({ role, requirement }) => `${role} ${requirement.interface}`,
  ).flatMap(([first, ...rest]) => {
    const count = say(`${rest.length + 1} requirements`, `${rest.length + 1} 项要求`)
    return first
      ? [[markup`${first.role.toUpperCase()}: ${count}`, badge('gap'), both(linkLeftOut(first.requirement.interface))]]
      : []
  })
  const requirementRows = rows
    .filter(({ lacksLink }) => !lacksLink)
    .filter(({ standing, entries }) => standing === 'not-testable' || (standing === 'not-run' && entries.length === 0))
    .map(({ standing, requirement: { id, reason, reasonZh } }) => [
      id,
      badge(standing),
      say(reason ?? 'no scenario applies', reasonZh ?? '无适用场景'),
    ])
  const all = [...linkRows, ...scenarioRows, ...requirementRows]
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
    .filter(({ requirement, evidence, lacksLink }) => evidence ?? (requirement.method === 'evidence' && !lacksLink))
    .map(({ role, standing, evidence, requirement }) => {
      const { id, method, reason = '', reasonZh = '' } = requirement
      const { name, reference, sha256 } = evidence?.document ?? {}
      const document = markup`${badge(evidence?.status ?? standing)} ${name} ${reference !== name && reference} ${sha256 && markup`<br><code>SHA-256 ${sha256}</code>`}`
      const tested = [say('A document does not replace its test.', '证明材料不能代替测试。'), untestedPart(requirement)]
      return [
        markup`${id}<br><small>${role.toUpperCase()}</small>`,
        method === 'test' ? tested : say(reason, reasonZh),
        document,
      ]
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
  return groupsOf(rows, (row) => row.table.en).map((ofTable) => {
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
