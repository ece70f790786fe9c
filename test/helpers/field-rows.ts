import type { Step } from '../../support/campaign/features'
import { type MessageTable, numberFields } from '../../support/interfaces/gal/messages/tables'
import { illegalNeighbours, isLegal, type NumberField } from '../../support/wire/fields'
import { tagged } from './scenarios'

/** The first word that a step gives a field, as `whose "field" is value` or in its table. */
function wordsFor({ name }: NumberField, { text, rows }: Step): string[] {
  const inText = [...text.matchAll(/whose "([^"]+)" is ([^\s,]+)/g)].map((found) => found.slice(1))
  return [...inText, ...rows].filter(([field]) => field === name.en).map(([, words]) => words)
}

/** Nothing for a value that comes from the profile. */
function valueOf(field: NumberField, words: string): number | undefined {
  if (/^(\d+|0x[\da-f]+)$/i.test(words)) return Number(words)
  return words === 'default' ? field.default : field.codes?.[words]
}

/** What the Examples tables of a suite leave out of, or get wrong about, the messages that its device receives. */
export function missingRows(suite: string, tables: MessageTable[]) {
  const scenarios = tagged(`@suite:${suite}`)
  return tables.flatMap((table) =>
    numberFields(table.fields).flatMap((field) => {
      // A suite may have further names for a table's message.
      const isOfOtherTable = (text: string) =>
        tables.some((each) => each !== table && text.includes(`"${each.name.en}"`))
      const rows = scenarios.flatMap(({ steps }) => {
        const amongValid = steps.some(({ text }) => text.startsWith('the tester alternates'))
        const keptUp = !amongValid && steps.some(({ text }) => text.includes('keeps the link beyond'))
        return steps
          .filter(({ kind, text }) => kind === 'when' && !isOfOtherTable(text))
          .flatMap((step) => wordsFor(field, step))
          .map((words) => ({ value: valueOf(field, words), keptUp }))
      })
      const problems = [
        ...(rows.length === 0 && !field.reserved ? ['no row'] : []),
        ...illegalNeighbours(field).flatMap((value) =>
          rows.some((row) => row.value === value) ? [] : `no row for ${value}`,
        ),
        ...rows.flatMap(({ value, keptUp }) =>
          keptUp && value !== undefined && !isLegal(field, value) ? `${value} is taken for legal` : [],
        ),
      ]
      return problems.map((problem) => `Table ${table.table}, ${field.name.en}: ${problem}`)
    }),
  )
}
