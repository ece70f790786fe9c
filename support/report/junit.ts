import { escapeMarkup } from '../common/text'
import type { Catalogue } from './catalogue'
import { explainResult } from './console'
import type { RunResults, ScenarioResult, Verdict } from './result'

type Elements = Partial<Record<Verdict, 'failure' | 'error' | 'skipped'>>

/** A warning breaks no "shall", so like a pass it has no element. Its output tells them apart. */
const ELEMENTS: Elements = {
  fail: 'failure',
  error: 'error',
  inconclusive: 'error',
  'not-run': 'skipped',
  'not-applicable': 'skipped',
}

/** So that a dashboard agrees with the exit status. */
const STRICT_ELEMENTS: Elements = { ...ELEMENTS, warning: 'failure', 'not-run': 'error' }

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join('')
}

function totals(results: ScenarioResult[], elements: Elements): Record<string, number | string> {
  const count = (element: string): number => results.filter(({ verdict }) => elements[verdict] === element).length
  const time = (results.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000).toFixed(3)
  return { tests: results.length, failures: count('failure'), errors: count('error'), skipped: count('skipped'), time }
}

function testCase(result: ScenarioResult, catalogue: Catalogue, elements: Elements): string[] {
  const { id, title, verdict, reason, requirements, durationMs } = result
  const element = elements[verdict]
  const detail = escapeMarkup(explainResult(result, catalogue))
  const classname = `${result.role}.${result.interface}`
  return [
    `    <testcase${attributes({ name: `${id} ${title}`, classname, time: (durationMs / 1000).toFixed(3) })}>`,
    ...(element ? [`      <${element}${attributes({ type: verdict, message: reason })}>${detail}</${element}>`] : []),
    `      <system-out>${verdict}\n${escapeMarkup(requirements.join(' '))}${verdict === 'warning' ? `\n${detail}` : ''}</system-out>`,
    '    </testcase>',
  ]
}

function properties({ id, verdict, requirements }: ScenarioResult): string[] {
  return Object.entries({ verdict, requirements: requirements.join(' ') }).map(
    ([name, value]) => `      <property${attributes({ name: `${id}.${name}`, value })}/>`,
  )
}

/** It fits junit-10.xsd of Jenkins's xUnit plug-in, which allows a test case no properties and the root no `skipped`. */
export function toJunit({ scenarios, strict }: RunResults, catalogue: Catalogue): string {
  const elements = strict ? STRICT_ELEMENTS : ELEMENTS
  const suiteOf = (result: ScenarioResult): string => `${result.role} on ${result.interface}`
  const suites = [...new Set(scenarios.map(suiteOf))].flatMap((name) => {
    const members = scenarios.filter((result) => suiteOf(result) === name)
    return [
      `  <testsuite${attributes({ name, ...totals(members, elements) })}>`,
      '    <properties>',
      ...members.flatMap(properties),
      '    </properties>',
      ...members.flatMap((result) => testCase(result, catalogue, elements)),
      '  </testsuite>',
    ]
  })
  const { skipped, ...counts } = totals(scenarios, elements)
  const root = `<testsuites${attributes({ name: 'cbtc-conformance', ...counts })}>`
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n')
}
