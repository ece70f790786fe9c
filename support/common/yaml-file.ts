import { type Document, isMap, isNode, isScalar, isSeq } from 'yaml'
import type { z } from 'zod'
import { messageOf, UsageError } from './errors'
import { readText } from './read-text'
import { printable, suggestion } from './text'
import { parseSyntax } from './yaml-syntax'

const MAX_ALIASES = 100
const MAX_PROBLEMS_SHOWN = 10

export function readYamlFile<T>(file: string, schema: z.ZodType<T>): T {
  return parseYaml(readText(file), file, schema)
}

/** Parses and validates. Every problem is reported with its file, line and cause. */
export function parseYaml<T>(text: string, file: string, schema: z.ZodType<T>): T {
  const { document, lineOf } = parseSyntax(text, file)
  const result = schema.safeParse(toValue(document, file), { reportInput: true })
  if (result.success) return result.data
  const problems = result.error.issues
    // A misspelt key comes first: it is the cause of the "missing" that it leads to.
    .sort((a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'))
    .flatMap(explain)
    .map(({ path, cause }) => `${file}:${lineOf(offsetOf(document, path))}: ${describePath(path)}${cause}`)
  const more = problems.length > MAX_PROBLEMS_SHOWN ? [`and ${problems.length - MAX_PROBLEMS_SHOWN} more`] : []
  throw new UsageError(printable([...problems.slice(0, MAX_PROBLEMS_SHOWN), ...more].join('\n')))
}

/** Says for a key such as `trains.0.id` where the file has it, or where it would have to be added. */
export function placesIn(file: string): (key: string) => string {
  const { document, lineOf } = parseSyntax(readText(file), file)
  return (key) => {
    const path = key.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part))
    const name = describePath(path).replace(/: $/, '')
    if (document.hasIn(path)) return `${name} at ${file}:${lineOf(offsetOf(document, path))}`
    return `${name}, not in ${file}${document.has(path[0]) ? `:${lineOf(offsetOf(document, path))}` : ''} yet`
  }
}

function toValue(document: Document, file: string): unknown {
  try {
    return document.toJS({ maxAliasCount: MAX_ALIASES })
  } catch (error) {
    const excessive = messageOf(error).startsWith('Excessive alias')
    throw new UsageError(
      `${file}: ${excessive ? `its aliases expand beyond the limit of ${MAX_ALIASES}` : messageOf(error)}`,
    )
  }
}

/** For unknown keys, a schema made by `settings` puts the keys it knows in the message, separated by spaces. */
function explain(issue: z.core.$ZodIssue): { path: PropertyKey[]; cause: string }[] {
  if (issue.code === 'unrecognized_keys') {
    const known = issue.message.split(' ')
    return issue.keys.map((key) => ({
      path: [...issue.path, key],
      cause: `unknown key.${suggestion(key, known) || ` The keys here are ${known.join(', ')}.`}`,
    }))
  }
  const missing = issue.input === undefined && issue.code !== 'custom'
  return [{ path: issue.path, cause: missing ? 'missing' : issue.message }]
}

function describePath(path: PropertyKey[]): string {
  const text = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`)).join('')
  return text ? `${text.replace(/^\./, '')}: ` : ''
}

/** The deepest place on the path that the file has. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  let node: unknown = document.contents
  let offset = 0
  for (const part of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined
    node = isSeq(node) ? node.items[Number(part)] : pair?.value
    const marker = pair?.key ?? node
    if (!isNode(marker)) break
    offset = marker.range?.[0] ?? offset
  }
  return offset
}
