import type { Command } from 'commander'
import { type Coverage, coverage, coverageTable } from '../../campaign/coverage'
import { builtInScenarios } from '../../campaign/scenarios'
import { builtInCatalogue } from '../../report/catalogue'
import { writtenIdOf } from '../../report/result'

export function register(program: Command): void {
  program
    .command('clauses')
    .description('list the requirements and the scenarios that test them')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) => {
      const entries = coverage(builtInCatalogue(), builtInScenarios())
      console.log(
        json
          ? JSON.stringify(entries.map(toJson), undefined, 2)
          : [...entries.map(toText), coverageTable(entries)].join('\n\n'),
      )
    })
}

function toJson({ requirement: { id, level, roles, method, rules, ...rest }, scenarios }: Coverage): object {
  return {
    id,
    level,
    role: roles.join(','),
    roles,
    method,
    scenarios: scenarios.map((scenario) => scenario.id),
    ...rest,
  }
}

function toText({
  requirement: { id, level, roles, method, traceId, en, zh, reason, untested, untestedZh },
  scenarios,
}: Coverage): string {
  const outlines = [...new Set(scenarios.map((scenario) => writtenIdOf(scenario.id).replace(/\.\w+$/, '')))]
  const heading = [id, level, roles.join(','), method, traceId].filter(Boolean).join('  ')
  const rest = untested ? [`Not tested: ${untested}`, `未测试：${untestedZh}`] : []
  return [heading, en, zh, ...rest, reason ?? (outlines.join(' ') || 'no scenario')].join('\n  ')
}
