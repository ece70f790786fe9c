import { ok } from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { readMeasurements } from '../../support/interfaces/cab-radio/measurements'
import { readProfile } from '../../support/bench/profile/profile'
import { UsageError } from '../../support/common/errors'
import { filesUnder, PACKAGE_ROOT } from '../../support/common/package-files'
import { printable } from '../../support/common/text'
import { loadKeys } from '../../support/interfaces/gal/link/keys'
import { readBaseline } from '../../support/report/baseline'
import { damaged, someBytes } from '../helpers/arbitrary-frames'
import { scratchFolder } from '../helpers/files'

const FILE = join(scratchFolder(), 'input')

const PROFILES = filesUnder(join(PACKAGE_ROOT, 'profiles'), (name) => name.endsWith('.yaml')).map((file) =>
  readFileSync(file, 'utf8').replace(/ *#.*/g, '').replace(/\n+/g, '\n'),
)
const BASELINE =
  'format: 1\nfailures:\n  - id: ZC-REG-001\n    verdict: fail\n    reason: 工单 481\n    findings:\n      - late\n'
const CSV = [
  'procedure,time (ms),result\nregistration,"28,000",ok\nstation-call,,failed\n',
  '项目;时延(s);结果\n紧急呼叫;0,42;成功\n',
]
const KEYS = [`# lab\n* = ${'a1'.repeat(24)}\n0x1001: ${'b2'.repeat(24)}; 7=${'c3'.repeat(24)}\n`]

const WORDS = fc.constantFrom(
  ...[
    '',
    '~',
    '[]',
    '{}',
    '[[]]',
    '[~]',
    '{a: 1}',
    '0',
    '-1',
    '1.5',
    '1e400',
    '.nan',
    '0x',
    '0xFFFFFFFFFFFFFFFFF',
    'true',
  ],
  ...[
    '0ms',
    '999999999h',
    '6',
    '"',
    "'",
    ',',
    ';',
    ': ',
    '：',
    '\t',
    '\n',
    '- ',
    '? ',
    '|',
    '---\n',
    '\u001b[2J',
    '\0',
    '区段',
  ],
  ...[
    '&a [*a]',
    '*a',
    '<<: 1',
    '!!binary AA==',
    '!!set {a}',
    '!x y',
    '__proto__',
    'constructor',
    'toString',
    'file:.',
    '['.repeat(3000),
  ],
)

/** Edits that mostly leave YAML readable, so that they reach the checks behind the syntax. */
function rewritten(texts: string[]) {
  const place = fc.noBias(fc.nat())
  const edit = fc.tuple(
    fc.constantFrom('value', 'value', 'borrow', 'borrow', 'key', 'drop', 'repeat'),
    place,
    place,
    WORDS,
  )
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, chosen]) =>
    chosen.reduce((current, [kind, first, second, word]) => {
      const pattern =
        { key: /[\w-]+(?=:)/g, drop: /.*\n/g, repeat: /.*\n/g }[kind] ?? /(?<=: |, |\[|[,;])[^\s,;{}[\]]+/g
      const matches = [...current.matchAll(pattern)]
      if (matches.length === 0) return current
      const [{ 0: old, index }, [other]] = [matches[first % matches.length], matches[second % matches.length]]
      const replacement = { borrow: other, drop: '', repeat: old + old }[kind] ?? word
      return current.slice(0, index) + replacement + current.slice(index + old.length)
    }, text),
  )
}

/** A file is read, or else refused with a message that names it. */
function fileTarget(texts: string[], read: (file: string) => unknown) {
  const saved = fc
    .tuple(fc.constantFrom(...texts), fc.constantFrom('utf8', 'utf8', 'utf16le'))
    .map(([text, encoding]) => Buffer.from(text, encoding))
  const contents = fc.oneof(
    { weight: 6, arbitrary: rewritten(texts).map((text) => Buffer.from(text)) },
    {
      weight: 3,
      arbitrary: damaged(
        saved,
        WORDS.map((word) => Buffer.from(word)),
      ),
    },
    someBytes(100),
  )
  return fc.property(contents, (content) => {
    writeFileSync(FILE, content)
    try {
      read(FILE)
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      ok(error.message.includes(dirname(FILE)), `names no file: ${printable(error.message)}`)
    }
  })
}

export const FILE_TARGETS = {
  profile: fileTarget(PROFILES, readProfile),
  baseline: fileTarget([BASELINE], (file) => readBaseline(file, ['ZC-REG-001'])),
  'measurements CSV': fileTarget(CSV, readMeasurements),
  'key file': fileTarget(KEYS, (file) =>
    ['rssp-1', 'rssp-2'].map((layer) => loadKeys({ layer, keys: `file:${file}` }, '.')),
  ),
}
