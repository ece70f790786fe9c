import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { allOperations } from '../support/bench/control/operations'
import { operationsTable, protocolSchema } from '../support/bench/control/protocol-documents'
import { coverage, coverageTable } from '../support/campaign/coverage'
import { currentSteps } from '../support/campaign/cucumber/library'
import { retiredPhrases } from '../support/campaign/cucumber/retired'
import { builtInScenarios } from '../support/campaign/scenarios'
import { groupBy } from '../support/common/group-by'
import { PACKAGE_ROOT } from '../support/common/package-files'
import { builtInCatalogue } from '../support/report/catalogue'
import { stepsPage } from './steps-page'

/** Rewrites the files that are derived from the catalogue, the features and the steps. */

const NOTICE = '<!-- Written by `npm run generate`. -->'
const catalogue = builtInCatalogue()
const entries = coverage(catalogue, builtInScenarios())

function write(path: string, parts: string[], separator = '\n\n'): void {
  writeFileSync(join(PACKAGE_ROOT, path), `${parts.join(separator)}\n`)
}

write('docs/interpretations.md', [
  NOTICE,
  '# Interpretations',
  'Where a standard is unclear, this is the reading that the suite takes. Each result names the readings it relies on. Where two readings are defensible, the other one earns a `warning` or is a profile setting, never a `fail`.',
  ...[...catalogue.interpretations.values()].flatMap(({ id, clause, en, zh }) => [
    `## ${id}`,
    `\`${clause}\`. ${en}`,
    zh,
  ]),
])

write('docs/coverage.md', [
  NOTICE,
  '# Coverage',
  'Requirements and scenarios, counted once for each role that they bind. `cbtc-conformance clauses` lists each requirement with its scenarios.',
  coverageTable(entries),
  '## Situations',
  'How many scenarios a default run tries in each [situation](situations.md), alone or with another.',
  [
    '| Situation | | 工况 | Scenarios |',
    '|---|---|---|---|',
    ...[
      ...groupBy(
        builtInScenarios().flatMap(({ situations = [] }) => situations),
        ({ id }) => id,
      ).values(),
    ].map(([{ id, en, zh }, ...more]) => `| \`${id}\` | ${en} | ${zh} | ${more.length + 1} |`),
  ].join('\n'),
  '## Tested in part',
  [
    '| Requirement | Not tested |',
    '|---|---|',
    ...entries.flatMap(({ requirement: { id, untested } }) => (untested ? `| ${id} | ${untested} |` : [])),
  ].join('\n'),
  '## Not tested',
  '`evidence` is for an assessor to judge from documents. `none` leaves nothing to judge.',
  [
    '| Requirement | Method | Why |',
    '|---|---|---|',
    ...entries.flatMap(({ requirement: { id, method, reason } }) =>
      method === 'test' ? [] : `| ${id} | ${method} | ${reason} |`,
    ),
  ].join('\n'),
])

write('docs/bench-operations.md', [
  NOTICE,
  '# Bench control operations',
  'What an adapter or an operator may offer; see [bench control](bench-control.md). An `id` is an integer from 0 to 4294967295, `?` marks a key that may be left out, and [the schema](bench-control.schema.json) has the ranges.',
  operationsTable(allOperations()),
])
write('docs/bench-control.schema.json', [JSON.stringify(protocolSchema(allOperations()), undefined, 2)])

write('docs/steps.md', [NOTICE, ...stepsPage()])

const names = {
  'scenario-ids': builtInScenarios().map(({ id }) => id),
  'step-phrases': [...currentSteps().map(({ pattern }) => String(pattern)), ...retiredPhrases().keys()],
  'control-operations': allOperations().map(({ name }) => name),
}
for (const [file, list] of Object.entries(names)) write(`test/contract/${file}.txt`, list.toSorted(), '\n')
