import type { Signal } from '../../../../line/settings'
import { hasAto } from '../../settings/vobc'
import { type CONTROL_LEVEL, DEFAULT_BYTE, type DRIVING_MODE, YES_NO } from '../../../gal/messages/codes'
import { BUTTON, PSD_STATE, type TrainControl } from '../../messages/from-zc'
import type { DeviceContext } from '../../../../reference/part'
import type { Ends } from './ends'
import { type Cab, EMERGENCY_RATE_CM_PER_S2, type EnvelopePoint, type Motion } from './motion'

const REACTION_S = 0.5
const LATE_S = 2

export interface Regime {
  level: keyof typeof CONTROL_LEVEL
  mode: keyof typeof DRIVING_MODE
}

export const RESTRICTED: Regime = { level: 'interlocking', mode: 'RM' }

export const PRESELECTED: Regime = { level: 'CBTC', mode: 'CM' }

/** What decides in place of the simple rules here, while the suite moves the train. */
export interface Takeover {
  mustBrake(): boolean
  nextRegime(): Regime
  /** What the vehicle says of its emergency brake. */
  readonly brakeIsApplied: boolean
  readonly turnbackLampIsOn: boolean
}

/** A train control message that fits the train, with its places on the track's scale. */
export interface Authority {
  zcId: number
  cab: Cab
  control: TrainControl
  startCm: number
  protectionCm: number
  obstacleCm?: number
  expiresAtMs: number
}

/** Level, mode and emergency brake. It stands in for a driver who confirms each downgrade and releases the brake. */
export class Supervision {
  regime = RESTRICTED
  /** The highest that the driver has asked for. Only CBTC level needs a ZC. */
  selected = PRESELECTED
  braking = false
  integrityComplete = true
  /** The authority in use. The ZC link sets it, and takes it away when the link is lost. */
  authority?: Authority
  /** The signal that the train has promised not to pass, so that the overlap beyond it may be released. */
  releasedOverlap?: Signal
  /** Other modules' reasons to brake. */
  readonly brakeDemands: (() => boolean)[] = []
  takeover?: Takeover
  private demandsOverridden = false

  constructor(
    private readonly context: DeviceContext,
    private readonly motion: Motion,
    private readonly ends: Ends,
  ) {}

  update(): void {
    const { motion, authority, context } = this
    const outdated = authority && context.environment.clock.nowMs() >= authority.expiresAtMs
    if (outdated && !this.takeover && context.has('service-brake-at-expiry')) motion.speedCmPerS = 0
    if (outdated || !motion.located || authority?.cab !== motion.leadingCab) this.authority = undefined
    this.releasedOverlap = this.signalWaitedAt()
    this.braking = this.mustBrake() || (this.braking && (!motion.stopped || context.has('driver-releases-brake')))
    this.regime = this.takeover?.nextRegime() ?? this.nextRegime()
  }

  /** At a restart, after which the links bring their demands again. */
  forget(): void {
    this.regime = RESTRICTED
    this.selected = PRESELECTED
    this.brakeDemands.length = 0
  }

  releaseBrake(): void {
    this.demandsOverridden = this.braking && this.context.has('brake-releasable')
    if (this.motion.stopped) this.braking = this.mustBrake()
  }

  /** Whether the emergency brake, applied now, would stop the train short of a place. */
  canStopBefore(placeCm: number): boolean {
    const speedCmPerS = Math.max(0, this.motion.speedCmPerS)
    return speedCmPerS * REACTION_S + speedCmPerS ** 2 / (2 * EMERGENCY_RATE_CM_PER_S2) <= this.motion.aheadCm(placeCm)
  }

  /** Whether a point that the authority does not list lies on the way to a signal. */
  hasUnknownPointBefore(signal: Signal, cab?: Cab): boolean {
    const { motion, authority } = this
    const { track } = motion
    return track.settings.points.some(({ id, toe }) => {
      const aheadCm = motion.aheadCm(track.distanceCm(toe) ?? NaN, cab)
      const known = authority?.control.points.some((point) => point.id === id)
      return !known && aheadCm >= 0 && aheadCm <= motion.aheadCm(track.exitCm(signal), cab)
    })
  }

  /** Table 10 note e: the closed signal that the train stands at, or has stood at and not yet seen open. */
  private signalWaitedAt(): Signal | undefined {
    const { authority, motion } = this
    const { has } = this.context
    const { track } = motion
    const [signal] = track.ahead(track.settings.signals, motion.pointCm('maxFront'), motion.signOf())
    if (!authority || !signal?.overlapCm || has('never-releases-overlap')) return undefined
    const closed = motion.signOf() * ((authority.obstacleCm ?? authority.protectionCm) - track.exitCm(signal)) <= 0
    const waits = motion.stopped || signal === this.releasedOverlap
    return waits && (closed || has('releases-overlap-at-open-signal') || has('runs-on-with-release-allowed'))
      ? signal
      : undefined
  }

  private nextRegime(): Regime {
    const { authority, motion, selected, context } = this
    if (selected.level !== 'CBTC') return selected
    const downgrades =
      context.has('downgrades-at-turnback') || (selected.mode === 'AM' && context.has('downgrades-at-turnback-in-am'))
    if (this.ends.phase === 'leaving' && downgrades) return RESTRICTED
    const fallsBack = motion.stopped && this.ends.phase === 'none' && !context.has('driver-confirms-rm')
    if (!authority) return fallsBack ? RESTRICTED : this.regime
    if (context.has('downgrades-on-brake-command') && authority.control.emergencyBrake === YES_NO.yes) return RESTRICTED
    const marginCm = context.profile.vobc.turnbackMarginCm + (context.has('turnback-margin-too-long') ? 100 : 0)
    if (motion.aheadCm(authority.protectionCm) > marginCm) return hasAto(context.profile) ? selected : PRESELECTED
    return this.ends.phase === 'leaving' ? RESTRICTED : this.regime
  }

  private mustBrake(): boolean {
    const { authority, motion } = this
    const { has, profile } = this.context
    if (!this.demandsOverridden && this.brakeDemands.some((demands) => demands())) return true
    if (this.takeover) return this.takeover.mustBrake()
    const unauthorised = this.regime.level === 'CBTC' && !authority && this.ends.phase === 'none'
    if (motion.stopped) return unauthorised && has('brakes-at-standstill')
    if (!this.integrityComplete || (motion.speedCmPerS < 0 && motion.rolledBackCm > profile.vobc.rollbackAllowedCm))
      return true
    if (this.regime.level !== 'CBTC') return false
    if (!authority) return !has('no-brake-without-authority')
    const { startCm, protectionCm, obstacleCm } = authority
    if (has('brakes-for-rear-outside-authority') && motion.signOf() * (motion.pointCm('minRear') - startCm) < 0)
      return true
    if (motion.speedCmPerS < 0) return false
    const lateCm = has('brakes-late-at-obstacle') ? 2 * motion.train.uncertaintyCm + LATE_S * motion.speedCmPerS : 0
    if (obstacleCm !== undefined && motion.aheadCm(obstacleCm) < -lateCm && !has('ignores-obstacle')) return true
    const hasDefaultSpeed = authority.control.restrictions.some(({ speedKmPerH }) => speedKmPerH === DEFAULT_BYTE)
    if (hasDefaultSpeed && has('default-speed-means-stop')) return true
    const limits = [...(has('ignores-protection-point') ? [] : [protectionCm]), ...this.barredPlatformsCm(authority)]
    const entersOverlap = has('enters-released-overlap') || has('runs-on-with-release-allowed')
    if (this.releasedOverlap && !entersOverlap) limits.push(motion.track.exitCm(this.releasedOverlap))
    if (obstacleCm !== undefined && has('stops-short-of-obstacle')) limits.push(obstacleCm)
    return !limits.every((limitCm) => this.canStopBefore(limitCm))
  }

  /** Where each platform begins that has open doors or a pressed button, and that the train has not left. */
  barredPlatformsCm({ control }: Authority): number[] {
    const { motion } = this
    const { has } = this.context
    const isReleased = ({ state }: { state: number }): boolean => state === PSD_STATE.interlockReleased
    const isOpen = (psd: { state: number }): boolean =>
      psd.state === PSD_STATE.notClosed ||
      has('brakes-at-every-platform') ||
      (isReleased(psd) && has('ignores-interlock-release'))
    const openPsds = has('ignores-psd') ? [] : control.psds.filter(isOpen)
    const ignoresEsb = has('ignores-esb') || (has('interlock-release-lifts-esb') && control.psds.some(isReleased))
    const pressedEsbs = ignoresEsb ? [] : control.esbs.filter(({ state }) => state === BUTTON.pressed)
    return motion.track.settings.platforms.flatMap(({ section, psd, secondPsd, esb }) => {
      const isOwn = ({ id }: { id: number }): boolean => id === psd || (id === secondPsd && !has('ignores-second-psd'))
      if (!openPsds.some(isOwn) && !pressedEsbs.some(({ id }) => id === esb)) return []
      const { entryCm, exitCm } = motion.track.endsOf(section, motion.signOf())
      const isPast = (point: EnvelopePoint, placeCm: number): boolean =>
        motion.signOf() * (motion.pointCm(point) - placeCm) >= 0
      if (has('ignores-platform-half-entered') && isPast('maxFront', entryCm) && !isPast('minRear', entryCm)) return []
      return isPast(has('ignores-platform-once-front-is-out') ? 'maxFront' : 'minRear', exitCm) ? [] : [entryCm]
    })
  }
}
