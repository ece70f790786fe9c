import { required } from '../../../common/errors'
import type { NumberField, Values } from '../../../wire/fields'
import type { OutgoingMessage } from '../messages/encode'
import { type GalInterface, type MessageTable, numberFields } from '../messages/tables'
import type { Field } from '../../../wire/fields'

/** Features name messages, fields and values in words; this finds them in the wire tables. */

export function messageNamed(protocol: GalInterface, name: string): MessageTable {
  return required(
    protocol.messages.find((table) => table.name.en === name),
    `the message "${name}"`,
  )
}

export function fieldNamed(fields: readonly Field[], name: string): NumberField {
  return required(
    numberFields(fields).find((field) => field.name.en === name),
    `the field "${name}"`,
  )
}

/** A number, the name of a code, or `default`. */
export function valueNamed(field: NumberField, text: string): number {
  if (/^\d/.test(text)) return Number(text)
  return required(text === 'default' ? field.default : field.codes?.[text], `the value "${text}" of ${field.name.en}`)
}

/** Sets a field wherever it lies. In a list it goes into the first item, and a count brings as many items. */
export function withValue(fields: readonly Field[], values: Values, target: NumberField, value: number): Values {
  for (const field of fields) {
    if (field === target) return { ...values, [field.key]: value }
    if (field.kind !== 'list') continue
    const items = (values[field.key] ?? []) as Values[]
    const first = (): Values => required(items[0], `an item among the ${field.name.en}`)
    if (field.count === target) {
      return { ...values, [field.key]: Array.from({ length: value }, (_, index) => items[index] ?? first()) }
    }
    if (numberFields(field.item).includes(target)) {
      return { ...values, [field.key]: [withValue(field.item, first(), target, value), ...items.slice(1)] }
    }
  }
  throw new Error(`the message has no field "${target.name.en}"`)
}

/** Changes one field in each message of a kind. A packet without that message is a mistake in the scenario. */
export function changeField(
  messages: OutgoingMessage[],
  table: MessageTable,
  field: NumberField,
  value: number,
): OutgoingMessage[] {
  required(
    messages.find((message) => message.table === table),
    `a ${table.name.en} in the tester's packet`,
  )
  return messages.map((message) =>
    message.table === table ? { ...message, values: withValue(table.fields, message.values, field, value) } : message,
  )
}
