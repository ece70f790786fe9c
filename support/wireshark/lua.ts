/** A Map becomes a table with numbers as keys. */
export type LuaValue =
  | string
  | number
  | boolean
  | undefined
  | readonly LuaValue[]
  | ReadonlyMap<number, LuaValue>
  | { readonly [key: string]: LuaValue }

const MAX_LINE_LENGTH = 200

function quoted(text: string): string {
  return `"${text.replace(/["\\]|[^ -\u{10FFFF}]/gu, (character) => `\\${String(character.charCodeAt(0)).padStart(3, '0')}`)}"`
}

function entriesOf(table: object): [prefix: string, value: LuaValue][] {
  if (Array.isArray(table)) return table.map((value: LuaValue) => ['', value])
  if (table instanceof Map) return [...table].map(([key, value]) => [`[${key}] = `, value])
  return Object.entries(table).map(([key, value]) => [`${key} = `, value])
}

export function toLua(value: LuaValue, indent = ''): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value !== 'object') return String(value ?? 'nil')
  const entries = entriesOf(value)
    .filter(([, each]) => each !== undefined)
    .map(([prefix, each]) => prefix + toLua(each, `${indent}  `))
  const line = `{ ${entries.join(', ')} }`
  if (line.length <= MAX_LINE_LENGTH) return line
  return `{\n${entries.map((entry) => `${indent}  ${entry},\n`).join('')}${indent}}`
}
