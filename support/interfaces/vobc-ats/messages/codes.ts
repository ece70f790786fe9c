import { coded, type NumberField } from '../../../wire/fields'
import { DEFAULT_BYTE, YES_NO } from '../../gal/messages/codes'

/** What the ATO command and the ATO status have in common. */
export const NO_NUMBER = 0xffff
export const NO_DESTINATION = 0xffffffff
export const DEPART_NOW = 1

export const DOOR_STRATEGY = {
  left: 0x55,
  right: 0xcc,
  bothAtOnce: 0xaa,
  leftThenRight: 0x11,
  rightThenLeft: 0x22,
  closeBoth: 0x88,
  leftCloseThenRight: 0x33,
  rightCloseThenLeft: 0x44,
} as const

export function yesOrNo<Key extends string>(key: Key, en: string, zh: string): NumberField<Key> {
  return coded(key, en, zh, YES_NO, DEFAULT_BYTE)
}

/** Up to four ASCII characters, with spaces in front. */
export function destinationCode(text: string): number {
  return Buffer.from(text.padStart(4), 'latin1').readUInt32BE()
}

export function destinationText(code: number): string {
  return Buffer.from(code.toString(16).padStart(8, '0'), 'hex').toString('latin1')
}
