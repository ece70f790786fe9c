import { relative, sep } from 'node:path'
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { type FeatureChild, type GherkinDocument, type Pickle, PickleStepType } from '@cucumber/messages'
import { messageOf, UsageError } from '../common/errors'
import { PACKAGE_ROOT } from '../common/package-files'
import { readText } from '../common/read-text'
import { slug } from '../common/text'
import type { StepKind } from '../tester/world'

export interface Step {
  keyword: string
  text: string
  kind: StepKind
  line: number
  rows: string[][]
}

/** A scenario, or one Examples row of an outline, as the feature file has it. */
export interface WrittenScenario {
  file: string
  line: number
  feature: string
  /** The name of the `Rule` that it stands under. */
  rule?: string
  title: string
  /** With each `<column>` replaced by the row's cell. */
  tags: string[]
  /** The row's `case` column. */
  caseNumber?: string
  /** Another scenario tries the same steps, so this one may prove them in a quicker way. */
  isLaterRow: boolean
  steps: Step[]
  document: GherkinDocument
  pickle: Pickle
}

const KINDS: Partial<Record<string, StepKind>> = {
  [PickleStepType.CONTEXT]: 'given',
  [PickleStepType.ACTION]: 'when',
  [PickleStepType.OUTCOME]: 'then',
}

export function readFeature(file: string): WrittenScenario[] {
  const uri = (file.startsWith(PACKAGE_ROOT + sep) ? relative(PACKAGE_ROOT, file) : file).replaceAll(sep, '/')
  let count = 0
  // Unique among all files, and the same in every run, so that the messages of shards fit together.
  const newId = (): string => `${uri}#${count++}`
  const source = readText(file)
  let document: GherkinDocument
  try {
    document = { ...new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(source), uri }
  } catch (error) {
    throw new UsageError(`${file}: ${messageOf(error)}`)
  }
  const { keywords, rows } = indexNodes(file, document.feature?.children ?? [])
  const rules = (document.feature?.children ?? []).flatMap(({ rule }) => rule ?? [])
  return compile(document, uri, newId).map((pickle, index, all) => {
    const row = rows.get(pickle.astNodeIds[1] ?? '')
    // A step with `*` is of the kind of the one before.
    let kind: StepKind = 'given'
    return {
      document,
      pickle,
      file,
      line: pickle.location?.line ?? 0,
      feature: document.feature?.name ?? '',
      rule: rules.find(({ children }) => children.some(({ scenario }) => scenario?.id === pickle.astNodeIds[0]))?.name,
      isLaterRow: all[index - 1]?.astNodeIds[0] === pickle.astNodeIds[0],
      title: pickle.name,
      tags: pickle.tags.map(({ name }) =>
        name.replace(/<(\w+)>/g, (whole, column: string) => slug(row?.[column] ?? whole)),
      ),
      caseNumber: row?.case,
      steps: pickle.steps.map(({ text, type, astNodeIds, argument }) => ({
        ...(keywords.get(astNodeIds[0] ?? '') ?? { keyword: '*', line: 0 }),
        rows: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)) ?? [],
        text,
        kind: (kind = KINDS[type ?? ''] ?? kind),
      })),
    }
  })
}

function indexNodes(
  file: string,
  children: readonly FeatureChild[],
): {
  keywords: Map<string, Pick<Step, 'keyword' | 'line'>>
  rows: Map<string, Record<string, string>>
} {
  const keywords = new Map<string, Pick<Step, 'keyword' | 'line'>>()
  const rows = new Map<string, Record<string, string>>()
  for (const { scenario, background } of children.flatMap((child) => child.rule?.children ?? [child])) {
    for (const { id, keyword, location } of (scenario ?? background)?.steps ?? [])
      keywords.set(id, { keyword: keyword.trim(), line: location.line })
    const isOutline = scenario && (scenario.examples.length > 0 || /outline|template|大纲|大綱/i.test(scenario.keyword))
    if (isOutline && scenario.examples.every(({ tableBody }) => tableBody.length === 0))
      throw new UsageError(
        `${file}:${scenario.location.line}: this outline has no rows of examples, so it would test nothing`,
      )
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
