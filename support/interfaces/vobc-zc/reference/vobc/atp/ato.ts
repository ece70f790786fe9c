import type { VehicleInputs, VehicleOutputs } from '../../../operations/vehicle'
import { BUTTON } from '../../../messages/from-zc'
import type { Cab } from '../motion'
import { OnboardModule } from '../onboard-module'

const BRAKING_CM_PER_S2 = 50
const UNDER_CURVE_CM_PER_S = 150
const SHORT_OF_END_CM = 1500
const ARRIVED_CM = 10

type AtoOutputs = Pick<
  VehicleOutputs,
  'atoActive' | 'atoEffortPercent' | 'atoStartLamp' | 'holdingBrake' | 'turnbackLamp' | 'unattendedCab'
>

/** Drives to the next stopping place, in AM and through an unattended turnback. */
export class AutomaticDriver extends OnboardModule {
  private driving = false
  /** Started on the mark, which is then no longer the place to stop. */
  private departing = false
  /** The cab that led when the unattended turnback was confirmed. */
  private turnbackFrom?: Cab

  get unattended(): boolean {
    return this.turnbackFrom !== undefined
  }

  drive(inputs: VehicleInputs, permittedCmPerS: number, mayMove: boolean): AtoOutputs {
    const { motion, supervision, ends, has } = this
    const { authority, regime } = supervision
    const offersTurnback = Boolean(motion.stopped && motion.onMark && motion.platform?.unattendedTurnback && authority)
    if (offersTurnback && inputs.buttons.includes('turnback')) this.turnbackFrom = motion.leadingCab
    const leftAlone = this.unattended && inputs.activeCab === 'none' && !has('no-unattended-turnback')
    const ready = regime.mode === 'AM' && mayMove && motion.stopped && inputs.handleAtZero && !this.driving
    const goesOn = authority?.control.turnbackButton === BUTTON.pressed || this.turnbackFrom !== motion.leadingCab
    if (ready && inputs.buttons.includes('atoStart') && !has('ato-never-starts')) {
      this.driving = true
      this.departing = motion.isOnMark(this.data.stoppingWindowCm)
    }
    if (leftAlone && goesOn && mayMove && ends.phase === 'none') this.driving = true
    if (supervision.braking || (regime.mode !== 'AM' && !leftAlone)) this.driving = false

    const aheadCm = this.stopAheadCm()
    if (this.driving && motion.stopped && aheadCm <= ARRIVED_CM) {
      this.driving = false
      if (this.turnbackFrom === motion.leadingCab) ends.beginChange()
    }
    return {
      atoActive: this.driving,
      atoEffortPercent: this.driving ? this.effortPercent(aheadCm, permittedCmPerS) : 0,
      atoStartLamp: ready,
      holdingBrake: motion.stopped && !this.driving && regime.mode === 'AM' && !has('no-holding-brake'),
      turnbackLamp: (offersTurnback || this.unattended) && !has('no-turnback-lamp'),
      unattendedCab: leftAlone ? motion.leadingCab : undefined,
    }
  }

  private stopAheadCm(): number {
    const { motion, supervision } = this
    const { places } = motion.train
    const protectionCm = supervision.authority?.protectionCm
    const endCm = protectionCm === undefined ? 0 : motion.aheadCm(protectionCm) - SHORT_OF_END_CM
    const place = this.unattended
      ? this.turnbackFrom === motion.leadingCab && places.turnback
      : !this.departing && places.platform
    const markCm = place ? motion.signOf() * ((motion.track.distanceCm(place) ?? NaN) - motion.frontCm()) : NaN
    return markCm > -SHORT_OF_END_CM ? Math.min(markCm, endCm) : endCm
  }

  private effortPercent(aheadCm: number, permittedCmPerS: number): number {
    const { speedCmPerS } = this.motion
    if (aheadCm <= ARRIVED_CM) return -100
    const neededCmPerS2 = speedCmPerS ** 2 / (2 * aheadCm)
    const stopping = neededCmPerS2 >= BRAKING_CM_PER_S2
    const stoppingPercent = stopping ? (-100 * neededCmPerS2) / this.data.vehicle.serviceBrakeCmPerS2 : 100
    const cruisingPercent = 2 * (Math.max(100, permittedCmPerS - UNDER_CURVE_CM_PER_S) - speedCmPerS)
    return Math.round(Math.max(-100, Math.min(stoppingPercent, cruisingPercent)))
  }
}
