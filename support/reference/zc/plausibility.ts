import { STANDSTILL, WHEEL_DIRECTION } from '../../wire/gal/codes'
import type { Located } from './authority'

/** What a wary ZC holds a position report against, beyond Table 10. */

const MOST_CM_PER_S2 = 150
/** For rounding, and for cycles that do not begin on the dot. */
const SLACK_CM = 20
const SLACK_S = 0.2

/** Whether a train can have got from one report to the next, at the speeds that it gave. */
export function follows(before: Located, now: Located, elapsedMs: number): boolean {
  if (before.track !== now.track || before.report.trainLengthCm !== now.report.trainLengthCm) return false
  const middleCm = ({ frontCm, rearCm }: Located): number => (frontCm + rearCm) / 2
  const velocityOf = ({ sign, report }: Located): number =>
    sign * report.speedCmPerS * (report.wheelDirection === WHEEL_DIRECTION.backward ? -1 : 1)
  const [from, to, elapsedS] = [velocityOf(before), velocityOf(now), elapsedMs / 1000]
  const missCm = Math.abs(middleCm(now) - middleCm(before) - ((from + to) / 2) * elapsedS)
  return (
    Math.abs(to - from) <= MOST_CM_PER_S2 * (elapsedS + SLACK_S) &&
    missCm <= SLACK_CM + Math.abs(to) * SLACK_S + (MOST_CM_PER_S2 * elapsedS ** 2) / 4 &&
    (now.report.standstill === STANDSTILL.moving || now.report.speedCmPerS === 0)
  )
}
