import type { Position } from '../../../../../line/settings'
import { derived } from '../../../../../reference/part'
import { DEFAULT_BYTE } from '../../../../gal/messages/codes'
import type { TrainControl } from '../../../messages/from-zc'
import { Curve, type Target, targetOf } from './curve'
import { OnboardModule } from '../onboard-module'

/** Everything that limits the speed (8.5.2), and the authority of the intermittent level. */
export class Limits extends OnboardModule {
  /** Where the authority of the last signal balise ends. */
  baliseAuthority?: { endCm: number; readAtMs: number }
  private readonly curve = new Curve(this.context)

  /** The end of the authority that belongs to the level in force. */
  get endCm(): number | undefined {
    const { baliseAuthority, has } = this
    const { regime, authority } = this.supervision
    if (regime.level === 'CBTC') return authority?.protectionCm
    if (regime.level !== 'intermittent' || !baliseAuthority) return undefined
    const lapsed = has('balise-authority-lapses') && this.nowMs - baliseAuthority.readAtMs > 6000
    return lapsed ? undefined : baliseAuthority.endCm
  }

  /** "Proceed" gives the route up to the next signal, and "stop" only the way to this one. */
  readSignalBalise(id: number, aspect: 'proceed' | 'stop'): void {
    const { has, motion } = this
    const { track } = motion
    const signals = track.ahead(track.settings.signals, motion.pointCm('minRear'), motion.signOf())
    const own = signals.findIndex((signal) => signal.id === this.data.balises.find((each) => each.id === id)?.signal)
    const last = signals[own + (aspect === 'proceed' || has('ignores-stop-aspect') ? 1 : 0)]
    if (own >= 0 && last) this.baliseAuthority = { endCm: track.exitCm(last), readAtMs: this.nowMs }
  }

  /** The target that permits the lowest speed now. */
  nearest(): Target & { permittedCmPerS: number } {
    return this.targets()
      .map((target) => ({ ...target, permittedCmPerS: this.curve.permittedCmPerS(target) }))
      .reduce((lowest, each) => (each.permittedCmPerS < lowest.permittedCmPerS ? each : lowest))
  }

  private targets(): Target[] {
    const { data, has, motion, supervision } = this
    const { authority, regime } = supervision
    if (regime.mode === 'RM') {
      const ends = authority && has('rm-keeps-authority') ? [targetOf(motion.aheadCm(authority.protectionCm))] : []
      const extraKmPerH = has('rm-speed-too-high') ? 15 : has('rm-brakes-above-limit') ? 5 : 0
      return [targetOf(0, data.restrictedSpeedKmPerH + extraKmPerH), ...ends]
    }
    const restrictions = this.heeded(authority?.control.restrictions ?? []).map((each) => ({
      from: { section: each.fromSection, offsetCm: each.fromOffsetCm },
      to: { section: each.toSection, offsetCm: each.toOffsetCm },
      kmPerH: each.speedKmPerH,
      kind: 'temporary',
    }))
    const replacesLimits = restrictions.some(({ kmPerH }) =>
      has(kmPerH === DEFAULT_BYTE ? 'default-speed-means-255' : 'restriction-replaces-limits'),
    )
    const stretches = [...(replacesLimits ? [] : data.speedLimits), ...restrictions].filter(
      ({ kind }) => !has(derived(`ignores-${kind}-limit`)),
    )
    return [
      targetOf(0, data.lineSpeedKmPerH),
      ...(has('ignores-train-limit') ? [] : [targetOf(0, data.vehicle.maxSpeedKmPerH)]),
      ...stretches.flatMap((stretch) => this.targetIn(stretch)),
      ...this.stopsCm().map((placeCm) => targetOf(motion.signOf() * (placeCm - this.supervisedFrontCm))),
    ]
  }

  private get supervisedFrontCm(): number {
    const { has, motion } = this
    if (has('supervises-from-estimated-front')) return motion.frontCm()
    return motion.pointCm(has('supervises-from-minimum-front') ? 'minFront' : 'maxFront')
  }

  private heeded(restrictions: TrainControl['restrictions']): TrainControl['restrictions'] {
    const { has } = this
    if (has('heeds-first-restriction-only')) return restrictions.slice(0, 1)
    if (has('heeds-last-restriction-only')) return restrictions.slice(-1)
    if (has('heeds-nine-restrictions')) return restrictions.slice(0, 9)
    const end = restrictions.findIndex(({ speedKmPerH }) => speedKmPerH === DEFAULT_BYTE)
    return end >= 0 && has('default-speed-ends-list') ? restrictions.slice(0, end) : restrictions
  }

  private targetIn({ from, to, kmPerH }: { from: Position; to: Position; kmPerH: number }): Target[] {
    const { has } = this
    const aheadCm = this.curve.distanceToCm(from, to, has('lifts-limit-at-front') ? 'maxFront' : 'minRear')
    if (aheadCm === undefined || (aheadCm > 0 && has('no-braking-for-limit-ahead'))) return []
    return [targetOf(aheadCm, kmPerH)]
  }

  private stopsCm(): number[] {
    const { has, motion, supervision } = this
    const { authority, releasedOverlap, regime } = supervision
    const blind = has('ignores-end-of-authority') || (has('protects-one-way-only') && motion.signOf() === -1)
    const stops = [blind ? undefined : this.endCm]
    if (authority && regime.level === 'CBTC') {
      stops.push(...supervision.barredPlatformsCm(authority), releasedOverlap && motion.track.exitCm(releasedOverlap))
    }
    return stops.filter((placeCm) => placeCm !== undefined)
  }
}
