import type { VehicleSignals } from '../../../operations/vehicle'
import { OnboardModule } from '../onboard-module'
import { ZERO_SPEED_CM_PER_S } from '../onboard'

const ZERO_SPEED_MS = 2000
/** Table A.1. */
export const ODOMETRY_ERROR_SHARE = 0.02
const SLIP_CM_PER_S = 50
const WORN_WHEEL_SHARE = 0.1
const COARSE_STEP_CM_PER_S = 3 / 0.036

/** Turns what the sensors and the balises say into the speed and position of `Motion`. */
export class Odometry extends OnboardModule {
  slipping = false
  private wheelCm = 0
  private readAtMs = 0
  private scale = 1
  private slowSinceMs?: number
  private lastBalise?: { atCm: number; wheelCm: number }

  get atZeroSpeed(): boolean {
    if (this.slowSinceMs === undefined) return false
    return this.has('zero-speed-at-once') || this.nowMs - this.slowSinceMs >= ZERO_SPEED_MS
  }

  restartCount(): void {
    this.wheelCm = 0
    this.lastBalise = undefined
  }

  read({ wheelCm, wheelSpeedCmPerS, groundSpeedCmPerS, balises }: VehicleSignals): void {
    const { motion, has, nowMs } = this
    const gapCmPerS = has('blind-to-slide')
      ? wheelSpeedCmPerS - groundSpeedCmPerS
      : Math.abs(wheelSpeedCmPerS - groundSpeedCmPerS)
    const wasSlipping = this.slipping
    this.slipping = gapCmPerS > SLIP_CM_PER_S + WORN_WHEEL_SHARE * Math.abs(groundSpeedCmPerS) && !has('blind-to-slip')
    if (this.slipping && has('gives-position-up-on-slip')) motion.located = false
    const byRadar = (this.slipping || wasSlipping) && !has('slip-uncorrected')
    const runCm = byRadar ? (groundSpeedCmPerS * (nowMs - this.readAtMs)) / 1000 : (wheelCm - this.wheelCm) * this.scale
    let speedCmPerS = byRadar ? groundSpeedCmPerS : wheelSpeedCmPerS * this.scale
    if (has('speed-reads-low')) speedCmPerS *= 0.92
    if (has('speed-in-coarse-steps'))
      speedCmPerS = Math.round(speedCmPerS / COARSE_STEP_CM_PER_S) * COARSE_STEP_CM_PER_S
    const forwards = motion.leadingCab === 'first' ? 1 : -1
    motion.speedCmPerS = forwards * speedCmPerS
    motion.moveBy(forwards * runCm * (has('distance-reads-short') ? 0.97 : 1))
    if (!has('no-allowance-for-odometry')) motion.driftCm += ODOMETRY_ERROR_SHARE * Math.abs(runCm)
    this.slowSinceMs = this.onboard.measuredSpeedCmPerS > ZERO_SPEED_CM_PER_S ? undefined : (this.slowSinceMs ?? nowMs)
    if (byRadar) this.lastBalise = undefined
    this.wheelCm = wheelCm
    this.readAtMs = nowMs
    for (const balise of balises) this.passBalise(balise)
  }

  /** Two balises give the position and the direction, and how far the wheels are worn. */
  private passBalise({ id, wheelCm }: VehicleSignals['balises'][number]): void {
    const { motion, lastBalise, has } = this
    const balise = this.data.balises.find((each) => each.id === id)
    const atCm = balise && motion.track.distanceCm(balise.at)
    if (atCm === undefined || has('reads-no-balises')) return
    this.lastBalise = { atCm, wheelCm }
    if (lastBalise && lastBalise.atCm !== atCm) {
      motion.located = true
      if (!has('no-wheel-compensation'))
        this.scale = Math.abs((atCm - lastBalise.atCm) / (wheelCm - lastBalise.wheelCm))
    }
    const beyondCm = this.data.vehicle.antennaCm + Math.abs(this.wheelCm - wheelCm) * this.scale
    if (motion.speedCmPerS > 0) {
      motion.moveBy(motion.signOf() * (atCm - motion.frontCm()) + beyondCm)
      motion.driftCm = 0
    }
    motion.rolledBackCm = 0
  }
}
