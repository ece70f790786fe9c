import { packs } from '../common/packs'
import type { Bilingual } from '../common/text'
import { type Catalogue, isUnder, type Requirement } from './catalogue'
import { STANDINGS } from './conformance/words'
import { toCsv } from './csv'
import { chargedWith, type RunResults, type Standing, worstVerdict } from './result'

/** The test record tables of a trial outline, filled in from a run. */

export const TEST_RECORD_FILE = 'test-record.csv'

export interface TestRecordFacet {
  /** The rows of a table are the requirements `row1`, `row2` and so on under its clause. */
  testRecord?: { role: string; tables: { clause: string; name: Bilingual; notes?: Bilingual[] }[] }
}

const NO_SCENARIO = { en: 'part of this row was not in the run', zh: '本项有内容未纳入本次运行' }

export interface TestRecordRow {
  table: Bilingual
  number: number
  step: Bilingual
  expected: Bilingual
  /** The worst of the row's scenarios. A row that was only partly run cannot pass. */
  verdict: Standing
  result: Bilingual
  /** A reason is in English in both. */
  remarks: Bilingual
  scenarios: string[]
}

type Run = Pick<RunResults, 'scenarios' | 'leftOut'>

function bilingual(text: (language: keyof Bilingual) => string): Bilingual {
  return { en: text('en'), zh: text('zh') }
}

/** Empty for a run that tested no role with such an outline. */
export function testRecordRows(run: Run, catalogue: Catalogue): TestRecordRow[] {
  const tables = packs<TestRecordFacet>().flatMap(({ testRecord }) =>
    testRecord && run.scenarios.some(({ role }) => role === testRecord.role) ? testRecord.tables : [],
  )
  const all = [...catalogue.requirements.values()]
  return tables.flatMap(({ clause, name, notes = [] }) => {
    const rows: TestRecordRow[] = []
    for (let number = 1; ; number++) {
      const parts = all.filter(({ id }) => isUnder(id, `${clause}.row${number}`))
      if (parts.length === 0) return rows
      rows.push({ table: name, number, ...fillIn(parts, run, notes) })
    }
  })
}

function fillIn(
  parts: Requirement[],
  { scenarios: results, leftOut }: Run,
  notes: Bilingual[],
): Omit<TestRecordRow, 'table' | 'number'> {
  // A scenario may end on the breach of a row that it does not cite.
  const ofEachPart = parts.map(({ id }) =>
    results.filter(
      ({ requirements, findings, verdict }) =>
        requirements.includes(id) ||
        findings.some((each) => each.verdict === verdict && chargedWith(each).includes(id)),
    ),
  )
  const scenarios = [...new Set(ofEachPart.flat())]
  const incomplete =
    ofEachPart.some(({ length }) => length === 0) ||
    leftOut.some(({ requirements }) => parts.some(({ id }) => requirements.includes(id)))
  const worst = worstVerdict([
    ...scenarios.map((scenario) => scenario.verdict),
    ...(incomplete ? (['not-run'] as const) : []),
  ])
  const rest = parts.flatMap(({ untested: en, untestedZh: zh }) =>
    en ? { en: `not tested: ${en}`, zh: `未测试：${zh}` } : [],
  )
  const verdict = worst === 'pass' && rest.length > 0 ? 'pass-in-part' : worst
  const word = (each: Standing): Bilingual => ({ en: each, zh: STANDINGS[each].zh })
  // The catalogue words each part as "step: expected result".
  const half = (index: 1 | 2): Bilingual =>
    bilingual((language) =>
      parts
        .map(
          (part, at) =>
            `${parts.length > 1 ? `${at + 1}. ` : ''}${/^(.*?)(?:: |：)(.*?)[.。]?$/.exec(part[language])?.[index]}`,
        )
        .join('\n'),
    )
  const remarks = bilingual((language) =>
    [
      ...scenarios.map(({ id, verdict: own, reason, observations }) => {
        const details = own === 'pass' ? observations : [reason]
        return `${id} ${word(own)[language]}${details.length > 0 ? `: ${details.join(' ')}` : ''}`
      }),
      ...(incomplete ? [NO_SCENARIO] : []).map((note) => note[language]),
      ...(verdict === 'not-run' ? [] : [...rest, ...notes]).map((note) => note[language]),
    ].join('\n'),
  )
  return {
    step: half(1),
    expected: half(2),
    verdict,
    result: word(verdict),
    remarks,
    scenarios: scenarios.map(({ id }) => id),
  }
}

/** The columns of the outline in Chinese, then the same in English. */
export function testRecordCsv(rows: readonly TestRecordRow[]): string {
  const cells = (row: TestRecordRow, language: keyof Bilingual): string[] =>
    [row.step, row.expected, row.result, row.remarks].map((cell) => cell[language])
  return toCsv([
    ['测试表', '序号', '测试流程', '预期结果', '测试结果', '备注', 'Table', 'Step', 'Expected', 'Result', 'Remarks'],
    ...rows.map((row) => [row.table.zh, String(row.number), ...cells(row, 'zh'), row.table.en, ...cells(row, 'en')]),
  ])
}
