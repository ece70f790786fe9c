import type { Profile } from '../../../../bench/profile/profile'
import {
  BRAKE_STATE,
  CONTROL_LEVEL,
  DEFAULT_BYTE,
  INTEGRITY,
  NO_ID,
  STANDSTILL,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import type { Located } from './authority'

/** What a wary ZC holds a position report against, beyond the ranges of Table 10. */

const MOST_CM_PER_S2 = 150
/** Beyond this the speed sensor is at fault, and the position is still believed. */
const FASTEST_CM_PER_S = 4000
/** For rounding, and for cycles that do not begin on the dot. */
const SLACK_CM = 20
const SLACK_S = 0.2
const STUCK_MS = 3000
const ENVELOPE_SLACK_CM = 1000
/** By then a train has had an authority that was sent to it. */
const TAKE_UP_MS = 2500

export interface Sighting {
  located: Located
  /** By the train's own count. */
  atMs: number
}

/** Follows one train from report to report. */
export class Odometer {
  private last?: Sighting
  /** The last report in which the train stood, or had moved. */
  private soundMs = 0

  /** Whether a train can have got here from its last report, at the speeds that it gave. */
  follows(now: Sighting): boolean {
    const before = this.last
    this.last = now
    const velocity = velocityOf(now.located)
    if (!before || velocity === 0 || middleCm(before.located) !== middleCm(now.located)) this.soundMs = now.atMs
    if (!before) return true
    const [earlier, elapsedS] = [velocityOf(before.located), (now.atMs - before.atMs) / 1000]
    const missCm = middleCm(now.located) - middleCm(before.located) - ((earlier + velocity) / 2) * elapsedS
    return (
      before.located.track === now.located.track &&
      now.atMs - this.soundMs < STUCK_MS &&
      Math.abs(velocity - earlier) <= MOST_CM_PER_S2 * (elapsedS + SLACK_S) &&
      Math.abs(missCm) <= SLACK_CM + Math.abs(velocity) * SLACK_S + (MOST_CM_PER_S2 * elapsedS ** 2) / 4
    )
  }
}

const middleCm = ({ frontCm, rearCm }: Located): number => (frontCm + rearCm) / 2

function velocityOf({ sign, report: { speedCmPerS, wheelDirection } }: Located): number {
  if (speedCmPerS > FASTEST_CM_PER_S) return 0
  return sign * speedCmPerS * (wheelDirection === WHEEL_DIRECTION.backward ? -1 : 1)
}

/** What the ZC knows of a train when a report comes. */
export interface History {
  previous?: Located
  otherEnd?: Located
  /** How long ago it was first sent an authority. */
  authorisedForMs?: number
  askedForGuarantee?: boolean
}

/** Whether a report is at odds with itself, the line or what went before. */
export function contradicts(located: Located, history: History, { rack, trains }: Profile): boolean {
  const { report, track, frontCm, rearCm } = located
  const { previous, otherEnd, authorisedForMs } = history
  const onTurnbackTrack = track.isTurnbackTrack(frontCm, rearCm)
  const hasMark = onTurnbackTrack || track.platformIn(report.maxFrontSection)
  const isCbtc = report.controlLevel === CONTROL_LEVEL.CBTC
  const startsInRm = rack.screeningRunCm !== undefined || trains.some(({ upgradesFromRm }) => upgradesFromRm)
  const fixedData = ['trainLengthCm', 'overhangCm', 'rollbackCm'] as const
  return [
    Math.abs(Math.abs(frontCm - rearCm) - report.trainLengthCm) > ENVELOPE_SLACK_CM,
    previous && fixedData.some((key) => report[key] !== previous.report[key]),
    report.speedCmPerS > 0 && report.standstill !== STANDSTILL.moving,
    report.standstill === STANDSTILL.stoppedOnMark && !hasMark,
    report.overlapRelease === YES_NO.yes && report.standstill !== STANDSTILL.stoppedOnMark,
    report.turnbackState === TURNBACK_STATE.AR && !onTurnbackTrack,
    report.integrity === INTEGRITY.incomplete && report.brakeState === BRAKE_STATE.released,
    report.guaranteeAnswer !== DEFAULT_BYTE && !history.askedForGuarantee,
    isCbtc && report.controllingZcId === NO_ID && (authorisedForMs ?? 0) > TAKE_UP_MS,
    authorisedForMs === undefined &&
      (otherEnd ? !previous && report.controlLevel !== otherEnd.report.controlLevel : isCbtc && startsInRm),
  ].some(Boolean)
}
