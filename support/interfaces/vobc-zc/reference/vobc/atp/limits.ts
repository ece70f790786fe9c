import type { Position } from '../../../../../line/settings'
import type { OnboardAtpSettings } from '../../../settings/onboard-atp'
import { derived, type DeviceContext } from '../../../../../reference/part'
import { type Onboard, onboardOf } from '../onboard'
import { type Curve, type Target, targetOf } from './curve'

/** Everything that limits the speed (8.5.2), and the authority of the intermittent level. */
export class Limits {
  /** Where the authority of the last signal balise ends. */
  baliseAuthority?: { endCm: number; readAtMs: number }
  private readonly onboard: Onboard

  constructor(
    private readonly context: DeviceContext,
    private readonly data: OnboardAtpSettings,
    private readonly curve: Curve,
  ) {
    this.onboard = context.once(onboardOf)
  }

  /** The end of the authority that belongs to the level in force. */
  get endCm(): number | undefined {
    const { regime, authority } = this.onboard.supervision
    if (regime.level === 'CBTC') return authority?.protectionCm
    const { baliseAuthority } = this
    const { has, environment } = this.context
    if (regime.level !== 'intermittent' || !baliseAuthority) return undefined
    const lapsed = has('balise-authority-lapses') && environment.clock.nowMs() - baliseAuthority.readAtMs > 6000
    return lapsed ? undefined : baliseAuthority.endCm
  }

  /** "Proceed" gives the route up to the next signal, and "stop" only the way to this one. */
  readSignalBalise(id: number, aspect: 'proceed' | 'stop'): void {
    const { motion } = this.onboard
    const { track } = motion
    const { has, environment } = this.context
    const signals = track.ahead(track.settings.signals, motion.pointCm('minRear'), motion.signOf())
    const own = signals.findIndex((signal) => signal.id === this.data.balises.find((each) => each.id === id)?.signal)
    const last = signals[own + (aspect === 'proceed' || has('ignores-stop-aspect') ? 1 : 0)]
    if (own >= 0 && last) this.baliseAuthority = { endCm: track.exitCm(last), readAtMs: environment.clock.nowMs() }
  }

  targets(): Target[] {
    const { data } = this
    const { has } = this.context
    const { motion, supervision } = this.onboard
    const { mode } = supervision.regime
    const { authority } = supervision
    if (mode === 'RM') {
      const ends = authority && has('rm-keeps-authority') ? [targetOf(motion.aheadCm(authority.protectionCm))] : []
      const extraKmPerH = has('rm-speed-too-high') ? 15 : has('rm-brakes-above-limit') ? 5 : 0
      return [targetOf(0, data.restrictedSpeedKmPerH + extraKmPerH), ...ends]
    }
    const restrictions = (authority?.control.restrictions ?? []).map((each) => ({
      from: { section: each.fromSection, offsetCm: each.fromOffsetCm },
      to: { section: each.toSection, offsetCm: each.toOffsetCm },
      kmPerH: each.speedKmPerH,
      kind: 'temporary',
    }))
    const stretches = [...data.speedLimits, ...restrictions].filter(
      ({ kind }) => !has(derived(`ignores-${kind}-limit`)),
    )
    return [
      targetOf(0, data.lineSpeedKmPerH),
      ...(has('ignores-train-limit') ? [] : [targetOf(0, data.vehicle.maxSpeedKmPerH)]),
      ...stretches.flatMap((stretch) => this.targetIn(stretch)),
      ...this.stopsCm().map((placeCm) => targetOf(motion.aheadCm(placeCm))),
    ]
  }

  private targetIn({ from, to, kmPerH }: { from: Position; to: Position; kmPerH: number }): Target[] {
    const { has } = this.context
    const aheadCm = this.curve.distanceToCm(from, to, has('lifts-limit-at-front') ? 'maxFront' : 'minRear')
    if (aheadCm === undefined || (aheadCm > 0 && has('no-braking-for-limit-ahead'))) return []
    return [targetOf(aheadCm, kmPerH)]
  }

  private stopsCm(): number[] {
    const { has } = this.context
    const { motion, supervision } = this.onboard
    const { authority, releasedOverlap, regime } = supervision
    const blind = has('ignores-end-of-authority') || (has('protects-one-way-only') && motion.signOf() === -1)
    const stops = [blind ? undefined : this.endCm]
    if (authority && regime.level === 'CBTC') {
      stops.push(...supervision.barredPlatformsCm(authority), releasedOverlap && motion.track.exitCm(releasedOverlap))
    }
    return stops.filter((placeCm) => placeCm !== undefined)
  }
}
