import type { Expectation, Forecast } from '../campaign/forecast'
import { printable } from '../common/text'

function roughly(durationMs: number): string {
  const seconds = Math.ceil(durationMs / 1000)
  const minutes = Math.round(seconds / 60)
  if (seconds < 120) return `${seconds} s`
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`
}

function groupedBy(expectations: Expectation[], keysOf: (expectation: Expectation) => string[]): [string, string[]][] {
  const groups = new Map<string, string[]>()
  for (const each of expectations)
    for (const key of keysOf(each)) groups.set(key, [...(groups.get(key) ?? []), each.scenario.id])
  return [...groups].sort(([a], [b]) => a.localeCompare(b))
}

/** What `run --list` prints. */
export function describeForecast({ expectations, offered, durationMs, instances }: Forecast): string {
  const running = expectations.filter(({ omission }) => !omission)
  const idWidth = Math.max(0, ...running.map(({ scenario }) => scenario.id.length))
  const reasons = groupedBy(expectations, ({ omission }) =>
    omission ? [`${omission.verdict}: ${omission.reason}`] : [],
  )
  const operations = groupedBy(expectations, (each) => each.operations)
  const nameWidth = Math.max(0, ...operations.map(([name]) => name.length))
  const stateOf = (name: string): string =>
    !offered ? 'taken as offered 假定提供' : offered.includes(name) ? 'offered 已提供' : 'NOT offered 未提供'
  const untimed = running.filter((each) => each.durationMs === undefined).length
  const lines = [
    `Would run 将运行: ${running.length}`,
    ...running.map(({ scenario: { id, title }, durationMs: ownMs }) => {
      return `  ${id.padEnd(idWidth)}  ${(ownMs === undefined ? '?' : roughly(ownMs)).padStart(6)}  ${title}`
    }),
    '',
    `Would not run 不运行: ${expectations.length - running.length}`,
    ...reasons.flatMap(([reason, ids]) => [`  ${reason}`, `      ${ids.join(' ')}`]),
    '',
    `Bench operations needed, and by how many scenarios 所需测试台操作及场景数: ${operations.length}`,
    ...operations.map(
      ([name, ids]) => `  ${name.padEnd(nameWidth)}  ${String(ids.length).padStart(4)}  ${stateOf(name)}`,
    ),
    '',
    `Expected time 预计用时: ${roughly(durationMs)}${instances > 1 ? `, if ${instances} instances run side by side` : ''}.`,
    `It is that of a device which passes, without the time that the bench takes${untimed > 0 ? `, and without the ${untimed} marked "?"` : ''}.`,
  ]
  return printable(lines.join('\n'))
}
