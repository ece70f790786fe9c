import type { Command } from 'commander'
import { builtInScenarios } from '../../campaign/scenarios'
import { select } from '../../campaign/selection'
import { isClean, type SelfCheck, selfCheck } from '../../campaign/selfcheck'
import { builtInCatalogue } from '../../report/catalogue'
import { EXIT } from '../../report/result'
import { countArgument } from '../arguments'
import { Progress } from '../progress'

export function register(program: Command): void {
  program
    .command('selfcheck')
    .description('show that every scenario catches its fault and passes every legal variant, on simulated time')
    .option('--tags <expression>', 'check only these scenarios')
    .option('--jitter <seed>', 'with uneven timers and delays, and cycles out of step', countArgument)
    .option('--json', 'print JSON')
    .action(async ({ tags, jitter, json }: { tags?: string; jitter?: number; json?: boolean }) => {
      const scenarios = select(builtInScenarios(), { tags }, builtInCatalogue())
      const progress = new Progress(scenarios.length)
      const check = await selfCheck(scenarios, tags === undefined, {
        onScenario: () => progress.advance(),
        jitterSeed: jitter,
      })
      progress.stop()
      console.log(json ? JSON.stringify(check, undefined, 2) : describe(check))
      process.exitCode = scenarios.length === 0 ? EXIT.undecided : isClean(check) ? EXIT.passed : EXIT.failed
    })
}

function describe(check: SelfCheck): string {
  const {
    faults,
    misses,
    neverFailed,
    neverBroken,
    onlyWarned,
    requirements,
    variantFailures,
    scenarios,
    variantRuns,
  } = check
  const uncaught = faults.filter(({ caughtBy }) => caughtBy.length === 0)
  return [
    ...uncaught.map(({ name, sample }) => `fault never caught: ${name} (${sample})`),
    ...misses.map(
      ({ scenario, fault, verdict, reason }) =>
        `${scenario} missed ${fault ?? 'its fault'}: ${[verdict, reason].filter(Boolean).join(': ')}`,
    ),
    ...variantFailures.map(
      ({ scenario, variant, verdict, reason }) => `${scenario} on variant ${variant}: ${verdict}: ${reason}`,
    ),
    ...neverBroken.map(({ requirement, role }) => `requirement never seen broken: ${requirement} (${role})`),
    ...onlyWarned.map(
      ({ requirement, role, interpretations }) =>
        `a "shall" that only warns: ${requirement} (${role}), by the reading ${interpretations.join(', ')}`,
    ),
    `${faults.length - uncaught.length} of ${faults.length} faults caught.`,
    `${scenarios - neverFailed.length} of ${scenarios} scenarios seen to fail through their own check.`,
    `${requirements - neverBroken.length - onlyWarned.length} of ${requirements} tested requirements seen broken; ${onlyWarned.length} more can only warn.`,
    `${variantFailures.length} of ${variantRuns} runs on legal variants did not pass.`,
  ].join('\n')
}
