import { required } from '../../support/common/errors'
import { HEADER, TRAILER, unwrap } from '../../support/interfaces/cab-radio/messages/framing'
import { NO_BALISE, NO_KILOMETRE_POST } from '../../support/interfaces/cab-radio/messages/tables'
import {
  describeBalise,
  describeKilometrePost,
  parseBalise,
  trainNumberText,
} from '../../support/interfaces/cab-radio/messages/values'
import type { CabEnd } from '../../support/interfaces/cab-radio/tester/inbox'
import { hex } from '../../support/common/text'
import type { FieldTerm } from '../../support/vocabulary'
import type { Scale } from '../../support/vocabulary/terms'

/** Values as the record writes them, for both ends of the link. */

/** In cm/s. */
export const KM_PER_H = 1000 / 36
export const NOISE = Buffer.from('a5001003ff10107e0210035ac310', 'hex')

export const TRAIN_NUMBER = {
  codes: { invalid: '' },
  values: { '{string}': (_: unknown, text: string) => text, '{word}': (_: unknown, word: string) => word },
} satisfies Scale<unknown>

export const BALISE = {
  codes: { invalid: NO_BALISE },
  values: {
    '{int}-{int}-{int}-{int}': (_: unknown, ...parts: number[]) =>
      required(parseBalise(parts.join('-')), 'a balise number'),
  },
  describe: (balise) => describeBalise(Number(balise)),
} satisfies Scale<unknown>

export const KILOMETRE_POST = {
  dimension: 'distance',
  factor: 100,
  codes: { invalid: NO_KILOMETRE_POST },
  values: { 'K{int}+{int}': (_: unknown, kilometres: number, metres: number) => 100 * (1000 * kilometres + metres) },
  describe: (postCm) => describeKilometrePost(Math.round(Number(postCm) / 100)),
} satisfies Scale<unknown>

const describe = (word: unknown): string => hex(Number(word), 2)

export const RECEIVED_FIELDS: Record<string, FieldTerm<CabEnd<unknown>>> = {
  header: { describe, read: ({ frame }) => frame.bytes.readUIntBE(0, HEADER.length) },
  length: { read: ({ frame }, { settings }) => unwrap(frame.bytes, settings)?.length },
  trailer: { describe, read: ({ frame: { bytes } }) => bytes.readUInt16BE(bytes.length - TRAILER.length) },
  'train number': { ...TRAIN_NUMBER, read: ({ values }) => trainNumberText(values.trainNumber as Buffer) },
}
