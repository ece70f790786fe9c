import { required } from '../../../common/errors'
import type { World } from '../../../tester/world'
import { type Datum, type Message, scaleOf } from '../../../vocabulary'
import { fieldTerms } from '../../../vocabulary/table-fields'
import type { NumberField, Values } from '../../../wire/fields'
import type { OutgoingMessage } from '../../gal/messages/encode'
import { numberFields } from '../../gal/messages/tables'

/** Gives the values of the other fields that have to change with one, so that a message has no second oddity. */
export type Companions<Sender> = Record<string, (value: number, sender: Sender) => Values | false | undefined>

/** A value for one field, in the unit of its table, with those of the other fields that have to change with it. */
export interface Entry {
  field: NumberField
  value: number
  others?: Values | false
  /** In a list, it is not the first item's. */
  isLast?: boolean
}

const OF_LAST = ' of the last item'

const factorOf = (field: NumberField): number => scaleOf(field).factor ?? 1
export const inTableUnits = (field: NumberField, datum: Datum): number => Math.round(Number(datum) / factorOf(field))

export async function entriesOf(world: World, words: Message): Promise<Entry[]> {
  const fields = numberFields(words.term.table?.fields ?? [])
  return [...(await words.data(world))].map(([name, datum]) => {
    const field = required(
      fields.find((each) => each.name.en === name.replace(OF_LAST, '')),
      `a field of the table named "${name}"`,
    )
    return { field, value: inTableUnits(field, datum), isLast: name.endsWith(OF_LAST) }
  })
}

export function withEntries(messages: OutgoingMessage[], table: unknown, entries: Entry[]): OutgoingMessage[] {
  return messages.map((each) => {
    if (each.table !== table) return each
    let values: Values = Object.assign({}, each.values, ...entries.map(({ others }) => others))
    for (const { field, value, isLast } of entries) {
      const term = fieldTerms(each.table.fields)[field.name.en + (isLast ? OF_LAST : '')]
      values = term?.write?.(values, value * factorOf(field), undefined) ?? values
    }
    return { ...each, values }
  })
}
