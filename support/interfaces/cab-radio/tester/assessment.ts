import type { Verdict } from '../../../report/result'
import type { World } from '../../../tester/world'

/** A measured figure against its limit. */
export interface Assessment {
  requirement?: string
  verdict: Extract<Verdict, 'pass' | 'warning' | 'fail' | 'inconclusive'>
  expected: string
  /** The figure in the unit of its limit: ms, kb/s, or the share that was lost. */
  value?: number
  /** With the sample size and the confidence bound; and why, when it is inconclusive. */
  observed: string
  /** The reading that a warning rests on. */
  interpretation?: string
}

/** `shortfall` says why the figure decides nothing. */
export function judge(figure: Omit<Assessment, 'verdict'>, holds: boolean, shortfall?: string | false): Assessment {
  if (shortfall) return { ...figure, verdict: 'inconclusive', observed: `${figure.observed}; ${shortfall}` }
  return { ...figure, verdict: holds ? 'pass' : 'fail' }
}

/** For a failure that rests on a reading. */
export function onlyWarning(assessment: Assessment, interpretation: string): Assessment {
  return assessment.verdict === 'fail' ? { ...assessment, verdict: 'warning', interpretation } : assessment
}

/** Its sign says whether the share lies above a percentage. It is worked out in whole millionths, and so is exact. */
export function excessOver(percent: number, count: number, total: number): number {
  return 1_000_000 * count - Math.round(10_000 * percent) * total
}

/** Makes the assessments the step's own checks. Every figure is kept for the report, whatever its verdict. */
export function record(world: World, assessments: readonly Assessment[]): void {
  for (const { verdict, value, ...deviation } of assessments) {
    const { expected, observed } = deviation
    // A reading softens one requirement only, and the others of the step hold.
    const alsoBreaks = verdict === 'fail' ? world.charged : []
    world.observe(`${expected}: ${observed}`)
    if (verdict === 'inconclusive') world.note(verdict, `${expected}: ${observed}`)
    else if (verdict !== 'pass') world.findings.push(world.findingFor({ ...deviation, alsoBreaks }, 'step'))
  }
}
