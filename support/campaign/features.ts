import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { type FeatureChild, type GherkinDocument, IdGenerator, PickleStepType } from '@cucumber/messages'
import { messageOf, UsageError } from '../common/errors'
import { readText } from '../common/read-text'
import { slug } from '../common/text'

export interface Step {
  keyword: string
  text: string
  /** A check that fails in a `given` step leaves the scenario inconclusive. */
  kind: 'given' | 'when' | 'then'
  table?: string[][]
}

/** A scenario, or one Examples row of an outline, as the feature file has it. */
export interface WrittenScenario {
  file: string
  line: number
  feature: string
  title: string
  /** With each `<column>` replaced by the row's cell. */
  tags: string[]
  /** The row's `case` column. */
  caseNumber?: string
  steps: Step[]
}

const KINDS = { [PickleStepType.CONTEXT]: 'given', [PickleStepType.OUTCOME]: 'then' } as Record<string, Step['kind']>

export function readFeature(file: string): WrittenScenario[] {
  const newId = IdGenerator.incrementing()
  const source = readText(file)
  let document: GherkinDocument
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(source)
  } catch (error) {
    throw new UsageError(`${file}: ${messageOf(error)}`)
  }
  const { keywords, rows } = indexNodes(document.feature?.children ?? [])
  return compile(document, file, newId).map((pickle) => {
    const row = rows.get(pickle.astNodeIds[1] ?? '')
    return {
      file,
      line: pickle.location?.line ?? 0,
      feature: document.feature?.name ?? '',
      title: pickle.name,
      tags: pickle.tags.map(({ name }) =>
        name.replace(/<(\w+)>/g, (whole, column: string) => slug(row?.[column] ?? whole)),
      ),
      caseNumber: row?.case,
      steps: pickle.steps.map(({ text, type, astNodeIds, argument }) => ({
        keyword: keywords.get(astNodeIds[0] ?? '') ?? '*',
        text,
        kind: KINDS[type ?? ''] ?? 'when',
        table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
      })),
    }
  })
}

function indexNodes(children: readonly FeatureChild[]): {
  keywords: Map<string, string>
  rows: Map<string, Record<string, string>>
} {
  const keywords = new Map<string, string>()
  const rows = new Map<string, Record<string, string>>()
  for (const { scenario, background } of children.flatMap((child) => child.rule?.children ?? [child])) {
    for (const { id, keyword } of (scenario ?? background)?.steps ?? []) keywords.set(id, keyword.trim())
    for (const { tableHeader, tableBody } of scenario?.examples ?? []) {
      for (const { id, cells } of tableBody) {
        rows.set(
          id,
          Object.fromEntries(cells.map(({ value }, index) => [tableHeader?.cells[index]?.value, value])) as Record<
            string,
            string
          >,
        )
      }
    }
  }
  return { keywords, rows }
}
