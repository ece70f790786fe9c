import { GRAVITY_CM_PER_S2 } from '../../../settings/onboard-atp'
import { cmPerS } from '../staging'
import type { Course } from './course'
import type { Vehicle } from './vehicle'

/** Gives the position of the handle, from -1 to 1. */
export type Driver = (vehicle: Vehicle) => number

export const BRAKING: Driver = () => -1
export const COASTING: Driver = () => 0
export const FULL_TRACTION: Driver = () => 1

const SETTLING_S = 0.2
const ARRIVED_CM = 2

/** Keeps the declared margin under every limit, and stops at a place. It knows the line, not the VOBC's curve. */
export function carefulDriver(course: Course, stopCm: number, topKmPerH = Infinity): Driver {
  const { driving, vehicle: data } = course.data
  const { marginKmPerH, approachCm, brakingCmPerS2 } = driving
  return ({ frontCm, speedCmPerS }) => {
    if (stopCm - frontCm <= ARRIVED_CM) return -1
    const targets = course.limits
      .filter(({ toCm }) => frontCm - course.trainLengthCm <= toCm + approachCm)
      .map(({ fromCm, kmPerH }) => ({ atCm: fromCm - approachCm, speed: cmPerS(kmPerH - marginKmPerH) }))
    const rates = [...targets, { atCm: stopCm, speed: 0 }, { atCm: -Infinity, speed: cmPerS(topKmPerH) }].map(
      ({ atCm, speed }) => {
        const aheadCm = Math.max(0, atCm - frontCm)
        const wanted = Math.sqrt(speed ** 2 + 2 * brakingCmPerS2 * aheadCm)
        return (wanted - speedCmPerS) / SETTLING_S - (aheadCm > 0 ? brakingCmPerS2 : 0)
      },
    )
    const rate = Math.min(...rates) + (GRAVITY_CM_PER_S2 * course.risePerMille(frontCm)) / 1000
    return Math.max(-1, Math.min(1, rate / (rate > 0 ? data.accelerationCmPerS2 : data.serviceBrakeCmPerS2)))
  }
}
