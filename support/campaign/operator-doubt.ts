import { ControlError } from '../bench/control/client'
import { describeFinding } from '../report/result'
import type { NotedFinding, World } from '../tester/world'
import type { Step } from './features'
import { castDoubt } from './verdict'

/** A person acts at an unknown moment and looks late, which must never be held against the device. */
export async function allowForOperator(world: World, steps: readonly Step[]): Promise<void> {
  const cause = await doubtAbout(world, steps)
  if (!cause) return
  const findings = castDoubt(world.findings, cause, ({ certain }) => !certain)
  world.findings.splice(0, Infinity, ...findings.map((finding): NotedFinding => ({ certain: true, ...finding })))
}

async function doubtAbout(
  { operator, operatorTurns, evidence, findings }: World,
  steps: readonly Step[],
): Promise<string | undefined> {
  if (!operator || operatorTurns.length === 0) return undefined
  // A pass would be as unfounded as a fail: the device had the person's time on top of its own.
  const isTimed = operatorTurns.some(
    ({ stepIndex, timingsBefore }) => steps[stepIndex]?.kind !== 'given' && evidence.timings.length > timingsBefore,
  )
  if (isTimed) return 'a time limit cannot be judged from what a person did or saw; it needs a bench control adapter'
  const judgements = findings.filter(({ verdict, certain }) => !certain && ['fail', 'warning'].includes(verdict))
  if (judgements.length === 0) return undefined
  const what = judgements.map(describeFinding).join(' ')
  try {
    const stands = await operator.confirm({
      en: `A check did not hold: ${what}. Are you sure that the time you took played no part in that?`,
      zh: '上述检查未通过。能否确定这与您操作或观察所用的时间无关？',
    })
    if (stands) return undefined
  } catch (error) {
    if (!(error instanceof ControlError)) throw error
  }
  return 'the time that the operator took may have decided the check'
}
