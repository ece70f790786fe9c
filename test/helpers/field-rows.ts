import { valueNamed } from '../../support/interfaces/gal/tester/named'
import { illegalNeighbours, isLegal } from '../../support/wire/fields'
import { type MessageTable, numberFields } from '../../support/interfaces/gal/messages/tables'
import { tagged } from './scenarios'

/** What the Examples tables of a suite leave out of, or get wrong about, the messages that its device receives. */
export function missingRows(suite: string, tables: MessageTable[]) {
  const scenarios = tagged(`@suite:${suite}`)
  // Such a row takes its value from the profile.
  const isNamed = ({ name }) =>
    scenarios.some(({ steps }) => steps.some(({ text }) => text.endsWith(`its "${name.en}"`)))
  return tables.flatMap((table) =>
    numberFields(table.fields).flatMap((field) => {
      const rows = scenarios.flatMap(({ steps }) => {
        const isOfOtherTable = (text: string) =>
          tables.some((other) => other !== table && text.includes(`"${other.name.en}"`))
        const value = steps
          .map(({ text }) => !isOfOtherTable(text) && text.split(`"${field.name.en}" `)[1])
          .find(Boolean)
        const amongValid = steps.some(({ text }) => text.startsWith('the tester alternates'))
        const keptUp = !amongValid && steps.some(({ text }) => text.includes('keeps the link beyond'))
        const fromDevice = steps.some(({ text }) => text.startsWith("the authority's"))
        return value && !fromDevice ? [{ value: valueNamed(field, value.replace('is ', '')), keptUp }] : []
      })
      const problems = [
        ...(rows.length === 0 && !field.reserved && !isNamed(field) ? ['no row'] : []),
        ...illegalNeighbours(field).flatMap((value) =>
          rows.some((row) => row.value === value) ? [] : `no row for ${value}`,
        ),
        ...rows.flatMap(({ value, keptUp }) => (keptUp && !isLegal(field, value) ? `${value} is taken for legal` : [])),
      ]
      return problems.map((problem) => `Table ${table.table}, ${field.name.en}: ${problem}`)
    }),
  )
}
