import type { TrainInformation } from '../../messages/from-vobc'
import type { Detection } from '../../../gal/reference/detection'
import type { DeviceContext } from '../../../../reference/part'
import { trackOf } from './logic'

const MOST_CM_PER_S2 = 150
/** For rounding, and for cycles that do not begin on the dot. */
const SLACK_CM = 50
const SLACK_S = 0.3

/** Follows one train by train detection, and believes only a report that a train can have come to. */
export class Tracking {
  private last?: { middleCm: number; speedCmPerS: number; atMs: number }

  constructor(
    private readonly context: DeviceContext,
    private readonly detection: Detection,
  ) {}

  believes(information: TrainInformation): boolean {
    const { profile, environment } = this.context
    const track = trackOf(profile, information.maxFrontSection)
    const [frontCm, rearCm] = [track?.distanceIn(information, 'maxFront'), track?.distanceIn(information, 'minRear')]
    if (!track || frontCm === undefined || rearCm === undefined) return true
    const now = {
      middleCm: (frontCm + rearCm) / 2,
      speedCmPerS: information.speedCmPerS,
      atMs: environment.clock.nowMs(),
    }
    const { last = now } = this
    const elapsedS = (now.atMs - last.atMs) / 1000
    const expectedCm = ((last.speedCmPerS + now.speedCmPerS) / 2) * elapsedS
    const slackCm = SLACK_CM + now.speedCmPerS * SLACK_S + (MOST_CM_PER_S2 * elapsedS ** 2) / 4
    const isPlausible =
      this.detection.confirms([track.positionAt(now.middleCm).section]) &&
      Math.abs(now.speedCmPerS - last.speedCmPerS) <= MOST_CM_PER_S2 * (elapsedS + SLACK_S) &&
      Math.abs(Math.abs(now.middleCm - last.middleCm) - expectedCm) <= slackCm
    if (isPlausible) this.last = now
    return isPlausible
  }
}
