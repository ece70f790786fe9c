import type { VehicleInputs } from '../../../operations/vehicle'
import { hasAto } from '../../../settings/vobc'
import { type Regime, RESTRICTED } from '../supervision'
import { OnboardModule } from '../onboard-module'

const EXIT_NOTICE_CM = 10_000

/** Level and mode (8.10, 8.11, 8.17). Selecting RM is the driver's confirmation of it. */
export class Modes extends OnboardModule {
  /** The latest selection that the driver made before there was an authority for it. */
  private selectedUngranted?: Regime
  private hasRun = false
  private hasLostAuthority = false

  get nearsExit(): boolean {
    const { motion } = this
    const { areaExit } = this.data
    if (!areaExit || !motion.located || motion.track.signOf(areaExit.faces) !== motion.signOf()) return false
    const aheadCm = motion.aheadCm(motion.track.exitCm(areaExit))
    return aheadCm >= 0 && aheadCm <= EXIT_NOTICE_CM
  }

  get atoWorks(): boolean {
    return hasAto(this.profile) && (!this.onboard.faulty.has('ato') || this.has('am-without-ato'))
  }

  next({ cutOut, handleAtZero }: VehicleInputs, isSound: boolean, hasBaliseAuthority: boolean): Regime {
    const { has, motion, supervision } = this
    const { regime, authority } = supervision
    if (cutOut && !has('cannot-be-cut-out')) return { level: 'interlocking', mode: 'EUM' }
    if (regime.mode === 'EUM') return RESTRICTED
    if (regime.mode === 'CM' && motion.stopped && this.nearsExit && has('rm-unconfirmed-at-exit') && this.hasRun)
      supervision.selected = RESTRICTED
    this.hasLostAuthority ||= regime.level === 'CBTC' && !authority
    this.hasRun ||= !motion.stopped
    const overruled = {
      interlocking: has('upgrades-unselected'),
      intermittent: has('upgrades-over-intermittent'),
      CBTC: false,
    }
    const unselected = authority && overruled[supervision.selected.level]
    const { level, mode }: Regime = unselected ? { level: 'CBTC', mode: 'CM' } : supervision.selected
    const waitsForStop = !motion.stopped && has('changes-mode-at-standstill')
    if (level === 'interlocking') {
      const anywhere = has('rm-while-moving') || (regime.mode === 'AM' && has('rm-while-moving-in-am'))
      const allowed = motion.stopped || (this.nearsExit && !waitsForStop) || anywhere
      return allowed && !has('no-way-back-to-rm') ? RESTRICTED : regime
    }
    const granted = level === 'CBTC' ? (authority ?? has('upgrades-without-authority')) : hasBaliseAuthority
    if (!granted) {
      this.selectedUngranted = supervision.selected
      return motion.stopped && has('rm-without-confirmation') ? RESTRICTED : regime
    }
    const unconfirmed = level === 'CBTC' && this.selectedUngranted === supervision.selected && has('upgrades-at-prompt')
    if (regime.mode === 'RM' && this.hasLostAuthority && has('stays-down-after-outage')) return regime
    const unsound = !isSound && !has('upgrades-unchecked')
    if (regime.mode === 'RM' && (waitsForStop || unconfirmed || unsound || has('never-upgrades'))) return regime
    const waitsForHandle = regime.mode !== 'AM' && !handleAtZero && has('am-only-with-handle-at-zero')
    return { level, mode: mode === 'AM' && !waitsForHandle && this.atoWorks && !has('no-am') ? 'AM' : 'CM' }
  }
}
