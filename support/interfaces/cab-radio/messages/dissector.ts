import type { DissectedField, Dissector } from '../../../wire/dissection'
import { anyTable, decodeFrame } from './decode'
import { DEFAULT_FRAMING } from './framing'
import { describeBalise, describeKilometrePost, trainNumberText } from './values'

const TEXTS: Record<string, (value: number | string) => string> = {
  trainNumber: (value) => JSON.stringify(trainNumberText(Buffer.from(String(value), 'hex'))).replace(/^""$/, 'invalid'),
  balise: (value) => describeBalise(Number(value)),
  kilometrePostM: (value) => describeKilometrePost(Number(value)),
  text: (value) => JSON.stringify(new TextDecoder('gb18030').decode(Buffer.from(String(value), 'hex'))),
}

/** It has no profile, so it takes the default framing, and names the setting of a frame that fits another. */
export const dissector: Dissector = {
  name: 'cab-radio',
  dissect(bytes) {
    const fields: DissectedField[] = []
    const { table, values, findings } = decodeFrame(bytes, DEFAULT_FRAMING, anyTable, fields)
    for (const field of fields) field.text = TEXTS[field.path]?.(field.value) ?? field.text
    const sequence = typeof values?.sequence === 'number' ? `, sequence ${values.sequence}` : ''
    const summary = values
      ? `${table.name.en} ${table.name.zh}${sequence}`
      : `${bytes.length} bytes, no cab radio frame`
    return { summary, fields, findings }
  },
}
