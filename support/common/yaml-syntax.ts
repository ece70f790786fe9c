import { type Document, isCollection, Lexer, LineCounter, parseDocument, visit } from 'yaml'
import { UsageError } from './errors'
import { printable } from './text'

const MAX_DEPTH = 32
const PLAIN_NUMBER = /^(-?\d+(\.\d+)?|0x[\da-fA-F]+)$/

/** Slips of a Chinese keyboard or an editor, which YAML reports obscurely, on another line, or not at all. */
const SLIPS: [RegExp, string][] = [
  [/^ *\t[ \t]*[^\s#]/, 'a tab in the indentation; use spaces'],
  [/^[ -]*[\u3000\u00a0]\s*[^\s#]|^[ -]*[\w-]+:[\u3000\u00a0]/, 'a full-width or no-break space; use ordinary spaces'],
  [/^[ -]*[A-Za-z][\w-]*\s*：|^[^#"']*\{([^#"']*,)? *[A-Za-z]\w*：/, 'a full-width colon (：); type ":" and a space'],
  [/^[^#"']*[[{][^#"']*\w *， *\w/, 'a full-width comma (，); type ","'],
  [/^ *[A-Za-z][\w-]*:[^\s:]+\s*(#.*)?$/, 'a colon needs a space after it'],
]
/** Longer lines are not looked at for slips, which keeps those patterns quick. */
const MAX_TYPED_LINE = 500
const OPENS_TEXT_BLOCK = /^( *).*[:-] +[|>][+-]?\s*(#.*)?$/

function firstSlip(text: string): [line: number, cause: string] | undefined {
  let textBlockIndent = Infinity
  for (const [index, line] of text.split('\n').entries()) {
    if (line.length > MAX_TYPED_LINE || line.trim() === '' || line.search(/[^ ]/) > textBlockIndent) continue
    textBlockIndent = OPENS_TEXT_BLOCK.exec(line)?.[1]?.length ?? Infinity
    const slip = SLIPS.find(([pattern]) => pattern.test(line))
    if (slip) return [index + 1, slip[1]]
  }
  return undefined
}

/** Counted on tokens, since parsing is what runs out of stack. */
function tooDeepAt(text: string): number | undefined {
  let [line, brackets, marksOnLine] = [1, 0, 0]
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets++
    else if (token === ']' || token === '}') brackets--
    else if (token === '-' || token === '?') marksOnLine++
    if (brackets + marksOnLine > MAX_DEPTH) return line
    const breaks = token.split('\n').length - 1
    if (breaks > 0) [line, marksOnLine] = [line + breaks, 0]
  }
  return undefined
}

export function parseSyntax(text: string, file: string): { document: Document; lineOf(offset: number): number } {
  const refusal = (line: number, cause: string): UsageError => new UsageError(printable(`${file}:${line}: ${cause}`))
  const tooDeep = `nested more than ${MAX_DEPTH} deep`
  const deepLine = tooDeepAt(text)
  if (deepLine) throw refusal(deepLine, tooDeep)
  const slip = firstSlip(text)
  if (slip) throw refusal(...slip)

  const lineCounter = new LineCounter()
  const lineOf = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line)
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' })
  const [error] = document.errors
  if (error) throw refusal(lineOf(error.pos[0]), error.message)
  visit(document, {
    Collection(_key, node, path) {
      const depth = path.filter(isCollection).length
      if (depth >= MAX_DEPTH) throw refusal(lineOf(node.range?.[0] ?? 0), tooDeep)
    },
    Alias(_key, { source, range }, path) {
      if (path.some((parent) => isCollection(parent) && parent.anchor === source))
        throw refusal(lineOf(range?.[0] ?? 0), `the alias *${source} stands inside what it refers to`)
    },
    Scalar(_key, node) {
      // YAML would read the hex id 1E3 as a thousand.
      if (typeof node.value === 'number' && !PLAIN_NUMBER.test(node.source ?? '')) node.value = node.source
    },
  })
  return { document, lineOf }
}
