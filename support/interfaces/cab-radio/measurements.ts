import { parse } from 'csv-parse/sync'
import { messageOf, UsageError } from '../../common/errors'
import { readText } from '../../common/read-text'
import { printable, suggestion } from '../../common/text'

/** The CSV of measured times: one attempt a row. */

export const PROCEDURES = {
  registration: '网络注册',
  deregistration: '网络注销',
  'call-to-dispatcher': '车载台单呼调度台',
  'call-to-radio': '调度台单呼车载台',
  'group-call-from-radio': '车载台组呼',
  'group-call-from-dispatcher': '调度台组呼',
  'station-call': '车站呼叫',
  'emergency-call': '紧急呼叫',
  'floor-request': '话权申请',
} as const
export type Procedure = keyof typeof PROCEDURES
export const PROCEDURE_NAMES = Object.keys(PROCEDURES) as Procedure[]

export interface Attempts {
  /** Of those that succeeded. */
  timesMs: number[]
  failures: number
}
export type Measurements = Partial<Record<Procedure, Attempts>>

const MAX_FILE_BYTES = 8 * 1024 * 1024
const MAX_PROBLEMS_SHOWN = 50
const DELIMITERS = [',', ';', '\t']
const UNITS_MS: Record<string, number> = { ms: 1, 毫秒: 1, s: 1000, 秒: 1000 }
const HEADINGS = {
  procedure: /^(procedure|项目|测试项目|测试内容)$/,
  time: /^(?:time|时延|耗时|用时)[-/(]*(ms|s|毫秒|秒)?\)?$/,
  result: /^(result|结果|测试结果)$/,
}
const SUCCEEDED = ['', 'ok', 'success', '成功']
const FAILED = ['failed', 'fail', '失败']

interface Row {
  line: number
  cells: string[]
}

interface Layout {
  delimiter: string
  header: Row
  procedureAt: number
  timeAt: number
  resultAt: number
  unit?: string
}

/** Full-width characters, case and the kind of gap between words do not matter. */
function normalise(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-')
}

function procedureNamed(cell = ''): Procedure | undefined {
  return PROCEDURE_NAMES.find((name) => name === cell || PROCEDURES[name] === cell)
}

/** Throws one error that names every row it cannot read: a verdict on the rest could be a false pass. */
export function readMeasurements(file: string): Measurements {
  const { rows, layout } = findTable(readText(file, MAX_FILE_BYTES), file)
  const measurements: Measurements = {}
  const problems: string[] = []
  for (const { line, cells } of rows) {
    const isTitle = line < layout.header.line && !cells.some(procedureNamed)
    if (isTitle || cells.join() === layout.header.cells.join()) continue
    try {
      const { procedure, timeMs } = readRow(cells, layout)
      const attempts = (measurements[procedure] ??= { timesMs: [], failures: 0 })
      if (timeMs === undefined) attempts.failures++
      else attempts.timesMs.push(timeMs)
    } catch (error) {
      problems.push(`${file}:${line}: ${messageOf(error)}`)
    }
  }
  if (problems.length > MAX_PROBLEMS_SHOWN) {
    const lines = problems.splice(MAX_PROBLEMS_SHOWN).map((problem) => parseInt(problem.slice(file.length + 1)))
    problems.push(`${file}: also unreadable: lines ${lines.join(', ')}`)
  }
  if (problems.length > 0) throw new UsageError(printable(problems.join('\n')))
  if (Object.keys(measurements).length === 0) throw new UsageError(`${file}: no measurement below the header`)
  return measurements
}

function findTable(text: string, file: string): { rows: Row[]; layout: Layout } {
  let syntaxError: string | undefined
  for (const delimiter of DELIMITERS) {
    const rows: Row[] = []
    try {
      parse(text, {
        delimiter,
        relax_column_count: true,
        trim: delimiter !== '\t',
        on_record(cells: string[], { lines }) {
          const row = { line: lines, cells: cells.map(normalise) }
          if (row.cells.some(Boolean)) rows.push(row)
          return null
        },
      })
    } catch (error) {
      if (rows.some((row) => layoutOf(row, delimiter, file)))
        throw new UsageError(printable(`${file}: ${messageOf(error)}`))
      syntaxError ??= messageOf(error)
    }
    for (const row of rows) {
      const layout = layoutOf(row, delimiter, file)
      if (layout) return { rows, layout }
    }
  }
  const cause = `no header row with the columns "procedure" and "time (ms)", or "项目" and "时延(ms)"`
  throw new UsageError(printable(`${file}: ${cause}${syntaxError ? `. ${syntaxError}` : ''}`))
}

function layoutOf(header: Row, delimiter: string, file: string): Layout | undefined {
  const [procedures = [], times = [], results = []] = Object.values(HEADINGS).map((heading) =>
    header.cells.flatMap((cell, index) => (heading.test(cell) ? index : [])),
  )
  const [[procedureAt], [timeAt], [resultAt = -1]] = [procedures, times, results]
  if (procedureAt === undefined || timeAt === undefined) return undefined
  if ([procedures, times, results].some(({ length }) => length > 1)) {
    throw new UsageError(`${file}:${header.line}: the header has a procedure, time or result column twice`)
  }
  return { delimiter, header, procedureAt, timeAt, resultAt, unit: HEADINGS.time.exec(header.cells[timeAt] ?? '')?.[1] }
}

const quoted = (cell = ''): string => JSON.stringify(cell.slice(0, 40))

/** Without a time for an attempt that failed. */
function readRow(cells: string[], layout: Layout): { procedure: Procedure; timeMs?: number } {
  const [name = '', time = '', result = ''] = [cells[layout.procedureAt], cells[layout.timeAt], cells[layout.resultAt]]
  const procedure = procedureNamed(name)
  if (!procedure) {
    const hint = suggestion(name, Object.entries(PROCEDURES).flat()) || ` Use one of ${PROCEDURE_NAMES.join(', ')}.`
    throw new Error(`unknown procedure ${quoted(name)}.${hint}`)
  }
  if (cells.slice(layout.header.cells.length).some(Boolean)) throw new Error('more cells than the header has')
  if (FAILED.includes(result) || (result === '' && FAILED.includes(time))) return { procedure }
  if (!SUCCEEDED.includes(result)) throw new Error(`the result is ${quoted(result)}; write ok (成功) or failed (失败)`)
  // Under a heading that we do not know, a failure would otherwise count as a success.
  if (cells.some((cell) => FAILED.includes(cell)))
    throw new Error('"failed" (失败) belongs in the column "result" (结果)')
  return { procedure, timeMs: readTime(time, layout) }
}

function readTime(cell: string, layout: Layout): number {
  const [, written = '', unit = layout.unit] = /^(.*?)-?(ms|s|毫秒|秒)?$/.exec(cell) ?? []
  const unitMs = UNITS_MS[unit ?? '']
  // 28,000 is a number of milliseconds in a file with commas; 28,5 is a decimal in one with semicolons.
  const grouped = unitMs === 1 && layout.delimiter !== ';' && /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(written)
  const decimalComma = layout.delimiter === ';' && /^\d+,\d{1,2}$/.test(written)
  const amount = grouped ? written.replaceAll(',', '') : decimalComma ? written.replace(',', '.') : written
  if (!/^\d+(\.\d+)?(e[+-]?\d{1,2})?$/.test(amount) || Number(amount) === 0) {
    throw new Error(`the time is ${quoted(cell)}; write a number above 0, such as 420 or 0.42`)
  }
  if (unitMs === 1 && layout.delimiter === ';' && /^[1-9]\d{0,2}\.\d{3}$/.test(written)) {
    throw new Error(`the time ${quoted(cell)} could be thousands or a fraction; write it without the point`)
  }
  if (!unitMs) throw new Error(`the time ${quoted(cell)} has no unit; put (ms) or (s) in the header`)
  return Math.round(Number(amount) * unitMs * 1000) / 1000
}
