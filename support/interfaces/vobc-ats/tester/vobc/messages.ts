import { required } from '../../../../common/errors'
import type { ByteRange } from '../../../../tester/evidence'
import type { World } from '../../../../tester/world'
import { type Datum, type Message, scaleOf } from '../../../../vocabulary'
import { fieldTerms } from '../../../../vocabulary/table-fields'
import { locateField } from '../../../../wire/codec'
import type { NumberField, Values } from '../../../../wire/fields'
import type { OutgoingMessage } from '../../../gal/messages/encode'
import { MESSAGE_HEADER_BYTES, type MessageTable, numberFields } from '../../../gal/messages/tables'
import type { GalFrame } from '../../../gal/tester/peer'

/** A value for one field, in the unit of its table, with those of the other fields that have to change with it. */
export interface Entry {
  field: NumberField
  value: number
  others?: Values
}

const factorOf = (field: NumberField): number => scaleOf(field).factor ?? 1
export const inTableUnits = (field: NumberField, datum: Datum): number => Math.round(Number(datum) / factorOf(field))

export async function entriesOf(world: World, words: Message): Promise<Entry[]> {
  const fields = numberFields(words.term.table?.fields ?? [])
  return [...(await words.data(world))].map(([name, datum]) => {
    const field = required(
      fields.find((each) => each.name.en === name),
      `a field of the table named "${name}"`,
    )
    return { field, value: inTableUnits(field, datum) }
  })
}

export function withEntries(messages: OutgoingMessage[], table: unknown, entries: Entry[]): OutgoingMessage[] {
  return messages.map((each) => {
    if (each.table !== table) return each
    let values: Values = Object.assign({}, each.values, ...entries.map(({ others }) => others))
    for (const { field, value } of entries)
      values =
        fieldTerms(each.table.fields)[field.name.en]?.write?.(values, value * factorOf(field), undefined) ?? values
    return { ...each, values }
  })
}

export function fieldBytes(frame: Pick<GalFrame, 'messages'>, table: MessageTable, key: string): ByteRange | undefined {
  const found = frame.messages.find((each) => each.table === table)
  if (!found?.values) return undefined
  const { offset, sizeBytes } = locateField(table.fields, found.values, key)
  return { offset: found.offset + MESSAGE_HEADER_BYTES + offset, sizeBytes }
}
