import type { OnboardAtpSettings } from '../../../settings/onboard-atp'
import { hasAto } from '../../../settings/vobc'
import type { DeviceContext } from '../../../../../reference/part'
import { type Onboard, onboardOf } from '../onboard'
import { type Regime, RESTRICTED } from '../supervision'
import type { Limits } from './limits'

const EXIT_NOTICE_CM = 10_000

/** Level and mode (8.10, 8.11, 8.17). Selecting RM is the driver's confirmation of it. */
export class Modes {
  private readonly onboard: Onboard
  /** The latest selection that the driver made before there was an authority for it. */
  private selectedUngranted?: Regime

  constructor(
    private readonly context: DeviceContext,
    private readonly data: OnboardAtpSettings,
    private readonly limits: Limits,
  ) {
    this.onboard = context.once(onboardOf)
  }

  get nearsExit(): boolean {
    const { motion } = this.onboard
    const { areaExit } = this.data
    if (!areaExit || !motion.located || motion.track.signOf(areaExit.faces) !== motion.signOf()) return false
    const aheadCm = motion.aheadCm(motion.track.exitCm(areaExit))
    return aheadCm >= 0 && aheadCm <= EXIT_NOTICE_CM
  }

  get atoWorks(): boolean {
    return hasAto(this.context.profile) && (!this.onboard.faulty.has('ato') || this.context.has('am-without-ato'))
  }

  next(cutOut: boolean, isSound: boolean): Regime {
    const { has } = this.context
    const { motion, supervision } = this.onboard
    const { regime, authority } = supervision
    if (cutOut && !has('cannot-be-cut-out')) return { level: 'interlocking', mode: 'EUM' }
    if (regime.mode === 'EUM') return RESTRICTED
    const unselected = supervision.selected.level === 'interlocking' && authority && has('upgrades-unselected')
    const { level, mode }: Regime = unselected ? { level: 'CBTC', mode: 'CM' } : supervision.selected
    const waitsForStop = !motion.stopped && has('changes-mode-at-standstill')
    if (level === 'interlocking') {
      const anywhere = has('rm-while-moving') || (regime.mode === 'AM' && has('rm-while-moving-in-am'))
      const allowed = motion.stopped || (this.nearsExit && !waitsForStop) || anywhere
      return allowed && !has('no-way-back-to-rm') ? RESTRICTED : regime
    }
    const granted = level === 'CBTC' ? (authority ?? has('upgrades-without-authority')) : this.limits.baliseAuthority
    if (!granted) {
      this.selectedUngranted = supervision.selected
      return motion.stopped && has('rm-without-confirmation') ? RESTRICTED : regime
    }
    const unconfirmed = level === 'CBTC' && this.selectedUngranted === supervision.selected && has('upgrades-at-prompt')
    const unsound = !isSound && !has('upgrades-unchecked')
    if (regime.mode === 'RM' && (waitsForStop || unconfirmed || unsound || has('never-upgrades'))) return regime
    return { level, mode: mode === 'AM' && this.atoWorks && !has('no-am') ? 'AM' : 'CM' }
  }
}
