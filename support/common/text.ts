import { closest, distance } from 'fastest-levenshtein'

export interface Bilingual {
  en: string
  zh: string
}

export function hex(value: number, sizeBytes = 1): string {
  return `0x${value
    .toString(16)
    .toUpperCase()
    .padStart(sizeBytes * 2, '0')}`
}

export function slug(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
}

/** ` Did you mean "x"?` when a known word is close enough, otherwise nothing. */
export function suggestion(word: string, known: readonly string[]): string {
  if (known.length === 0) return ''
  const best = closest(word, known)
  return distance(word, best) <= Math.max(2, word.length / 3) ? ` Did you mean "${best}"?` : ''
}

/** Control characters from a device could drive a terminal or break XML, so they are spelt out. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
