import type { Position } from '../../../../../line/settings'
import { GRAVITY_CM_PER_S2 } from '../../../settings/onboard-atp'
import { ODOMETRY_ERROR_SHARE } from './odometry'
import { OnboardModule } from '../onboard-module'

const REACTION_S = 0.3
const SPEED_ERROR_CM_PER_S = 14

/** A speed that the train must be under from so far ahead of its maximum safe front. At 0 it holds already. */
export interface Target {
  aheadCm: number
  speedCmPerS: number
}

export const targetOf = (aheadCm: number, speedKmPerH = 0): Target => ({
  aheadCm: Math.max(0, aheadCm),
  speedCmPerS: speedKmPerH / 0.036,
})

/** The safe braking model of 8.2.2. */
export class Curve extends OnboardModule {
  /** How far ahead a stretch begins, or nothing once the rear has left it. */
  distanceToCm(one: Position, other: Position, clearedBy: 'minRear' | 'maxFront' = 'minRear'): number | undefined {
    const { motion } = this
    const ends = [one, other].map((end) => motion.aheadCm(motion.track.distanceCm(end) ?? NaN))
    return Math.max(...ends) >= motion.aheadCm(motion.pointCm(clearedBy)) ? Math.min(...ends) : undefined
  }

  /** The highest speed from which the emergency brake still meets a target. */
  permittedCmPerS({ aheadCm, speedCmPerS }: Target): number {
    const { has } = this
    const { accelerationCmPerS2, emergencyBrakeCmPerS2, tractionCutDelayMs, brakeBuildUpMs } = this.data.vehicle
    const gravity = has('ignores-gradient') ? 0 : this.downhillCmPerS2(aheadCm)
    const drivenS = REACTION_S + tractionCutDelayMs / 1000
    const coastS = has('ignores-brake-build-up') ? 0 : brakeBuildUpMs / 1000
    const drivenGain = ((has('ignores-acceleration') ? 0 : accelerationCmPerS2) + gravity) * drivenS
    const coastGain = gravity * coastS
    const rate = emergencyBrakeCmPerS2 - gravity
    // Solves for the speed at which the brake takes hold. Before that the train runs at that speed, less `savedCm`.
    const savedCm = (coastGain + drivenGain / 2) * drivenS + (coastGain * coastS) / 2
    const lead = rate * (drivenS + coastS)
    const peakCmPerS = Math.sqrt(lead ** 2 + speedCmPerS ** 2 + 2 * rate * (aheadCm + savedCm)) - lead
    const trueCmPerS = Math.max(peakCmPerS, speedCmPerS) - drivenGain - coastGain
    return trueCmPerS - Math.max(SPEED_ERROR_CM_PER_S, ODOMETRY_ERROR_SHARE * trueCmPerS)
  }

  /** The steepest fall between the rear and a place. Rises are not counted on. */
  private downhillCmPerS2(aheadCm: number): number {
    const { motion } = this
    const falls = this.data.gradients.filter(({ low, high }) => {
      const risesBySign = Math.sign((motion.track.distanceCm(high) ?? NaN) - (motion.track.distanceCm(low) ?? NaN))
      return risesBySign !== motion.signOf() && (this.distanceToCm(low, high) ?? Infinity) <= aheadCm
    })
    return (GRAVITY_CM_PER_S2 * Math.max(0, ...falls.map(({ perMille }) => perMille))) / 1000
  }
}
