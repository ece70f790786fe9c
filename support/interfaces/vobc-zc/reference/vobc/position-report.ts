import type { Signal } from '../../../../line/settings'
import { positionFieldsOf } from '../../../../line/track'
import {
  ACTIVE_END,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DIRECTION,
  DRIVING_MODE,
  INTEGRITY,
  NO_ID,
  STANDSTILL,
  STOP_GUARANTEE,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import { type PositionReport, TURNBACK_LAMP } from '../../messages/from-vobc'
import type { DeviceContext } from '../../../../reference/part'
import type { End } from './ends'
import { OnboardModule } from './onboard-module'
import { PRESELECTED } from './supervision'

type Report = Partial<PositionReport>

const FLICKER_CYCLES = 20

/** What each of these faults sends in one report of twenty. */
const FLICKERS: [fault: Parameters<DeviceContext['has']>[0], wrong: Report][] = [
  ['active-end-flickers', { activeEnd: ACTIVE_END.inactive }],
  ['integrity-flickers', { integrity: INTEGRITY.complete }],
  ['controlling-zc-flickers', { controllingZcId: NO_ID }],
  ['signal-flickers', { signalId: NO_ID }],
  ['guarantee-flickers', { guaranteeAnswer: STOP_GUARANTEE.cannotStop }],
]

/** Writes the position reports of one VOBC. Every ZC gets the same one in a cycle. */
export class Reporter extends OnboardModule {
  private latest?: { cycle: number; report: Report }
  private lastLocated?: Report
  private guarantee: Report = {}
  private composed = 0

  reportFor(end: End, cycle: number, controllingZcId: number, isLaterLink: boolean): Report {
    if (this.latest?.cycle === cycle) return this.latest.report
    const stored = isLaterLink && !this.motion.located && this.has('registers-with-stored-position') && this.lastLocated
    const report = { ...this.compose(end), controllingZcId, ...stored }
    if (this.has('names-zc-of-the-area')) {
      const { track } = this.motion
      const passed = track.settings.boundaries.findLast((each) => this.motion.aheadCm(track.exitCm(each)) < 0)
      report.controllingZcId = passed?.nextZc ?? controllingZcId
    }
    if (this.motion.located) this.lastLocated = report
    if (this.composed % FLICKER_CYCLES === 0) Object.assign(report, FLICKERS.find(([fault]) => this.has(fault))?.[1])
    this.latest = { cycle, report }
    return report
  }

  private compose(end: End): Report {
    const { has, motion, supervision } = this
    const { measuredSpeedCmPerS } = this.onboard
    this.composed++
    const leads = end.cab === motion.leadingCab
    const { takeover, regime } = supervision
    const { level, mode: held } = regime.mode === 'RM' && has('reports-cm-in-rm') ? PRESELECTED : regime
    const mode = held === 'AM' && supervision.braking && has('leaves-am-on-brake-command') ? 'CM' : held
    const startsRestricted = !leads && end.inAr && has('new-end-starts-in-rm')
    const inAr =
      end.inAr || has('always-in-ar') || (this.ends.begun > 0 && leads && end.cab === 'second' && has('stays-in-ar'))
    const signal = this.signalAhead(end)
    const released = leads && signal !== undefined && signal === supervision.releasedOverlap
    const rollsBack = motion.speedCmPerS < 0 && measuredSpeedCmPerS > 0 && !has('wheels-always-forward')
    const isBackward = rollsBack || (motion.stopped && has('wheels-backward-at-rest'))
    return {
      ...this.location(end),
      ...(leads && motion.located && this.answerGuarantee()),
      activeEnd: end.active !== has('active-end-inverted') ? ACTIVE_END.active : ACTIVE_END.inactive,
      trainLengthCm: motion.train.lengthCm / (has('length-in-decimetres') ? 10 : 1),
      overhangCm: has('illegal-overhang') ? 0 : motion.train.overhangCm,
      controlLevel: CONTROL_LEVEL[startsRestricted ? 'interlocking' : level],
      drivingMode: DRIVING_MODE[startsRestricted || has('rm-at-every-level') ? 'RM' : mode],
      turnbackState: inAr && !has('new-end-not-in-ar') ? TURNBACK_STATE.AR : TURNBACK_STATE.notAR,
      integrity: supervision.integrityComplete || has('always-complete') ? INTEGRITY.complete : INTEGRITY.incomplete,
      turnbackLamp: takeover?.turnbackLampIsOn ? TURNBACK_LAMP.on : TURNBACK_LAMP.off,
      brakeState: (takeover?.brakeIsApplied ?? supervision.braking) ? BRAKE_STATE.applied : BRAKE_STATE.released,
      speedCmPerS: Math.ceil(measuredSpeedCmPerS * (has('speed-in-km-per-h') ? 0.036 : 1)),
      wheelDirection: isBackward ? WHEEL_DIRECTION.backward : WHEEL_DIRECTION.forward,
      rollbackCm: motion.train.rollbackCm,
      standstill: this.standstillCode,
      overlapRelease: released ? YES_NO.yes : YES_NO.no,
      signalId: released && has('releases-overlap-without-signal') ? NO_ID : (signal?.id ?? NO_ID),
    }
  }

  private get standstillCode(): number {
    const { has, motion } = this
    if (motion.stopped && has('never-on-mark')) return STANDSTILL.stoppedOffMark
    return motion.stopped && has('always-on-mark') ? STANDSTILL.stoppedOnMark : motion.standstillCode
  }

  private location({ cab, inAr }: End): Report {
    const { has, motion, ends } = this
    const last = this.latest?.report
    if (!motion.located && has('keeps-last-position') && last) return last
    const location = motion.location(has('keeps-old-direction') ? 'first' : cab)
    if (!motion.located) return has('partly-default-position') ? { ...location, direction: DIRECTION.up } : location
    const frontAt = (aheadCm: number): Report => {
      const frontCm = motion.pointCm('maxFront', cab) + motion.signOf(cab) * aheadCm
      return { ...location, ...positionFieldsOf('maxFront', motion.track.positionAt(frontCm)) }
    }
    if (ends.phase !== 'none' && has('envelope-leaves-turnback-track')) return frontAt(5000)
    if (inAr && has('ends-21cm-apart')) return frontAt(21)
    if (inAr && ends.separate && has('ends-20cm-apart')) return frontAt(20)
    if (has('envelope-misses-front')) return frontAt(-motion.train.uncertaintyCm - 100)
    if (has('offsets-from-far-end')) {
      const { fromCm, toCm } = motion.track.spanOf(location.maxFrontSection)
      return { ...location, maxFrontOffsetCm: toCm - fromCm - location.maxFrontOffsetCm }
    }
    if (has('both-rears-the-same'))
      return { ...location, maxRearSection: location.minRearSection, maxRearOffsetCm: location.minRearOffsetCm }
    if (!has('direction-inverted')) return location
    return { ...location, direction: location.direction === DIRECTION.up ? DIRECTION.down : DIRECTION.up }
  }

  private signalAhead({ cab }: End): Signal | undefined {
    const { has, motion, supervision } = this
    const { track } = motion
    const signals = track.ahead(track.settings.signals, motion.pointCm('maxFront', cab), motion.signOf(cab))
    const signal = signals[has('names-second-signal') ? 1 : 0]
    if (!signal || !motion.located) return undefined
    const searchesOn = has('searches-past-unknown-point') || (has('searches-on-later') && this.composed > 8)
    return supervision.hasUnknownPointBefore(signal, cab) && !searchesOn ? undefined : signal
  }

  private answerGuarantee(): Report {
    const { has, profile, supervision } = this
    const { authority } = supervision
    if (has('unused-guarantee-not-default')) return { guaranteeAnswer: STOP_GUARANTEE.cannotStop }
    if (!authority || !profile.vobc.stopGuarantee || has('ignores-guarantee-request')) return {}
    const { control, protectionCm } = authority
    if (control.guaranteeRequest !== YES_NO.yes && !has('guarantee-without-request')) {
      return has('remembers-guarantee') ? this.guarantee : {}
    }
    const rash = has('always-guarantees') || (has('guarantees-once-stopped') && this.motion.stopped)
    const canStop = (supervision.canStopBefore(protectionCm) || rash) && !has('never-guarantees')
    const keptNumber = has('keeps-first-guarantee-number') ? this.guarantee.guaranteeSequence : undefined
    return (this.guarantee = {
      guaranteeAnswer: canStop ? STOP_GUARANTEE.canStop : STOP_GUARANTEE.cannotStop,
      guaranteeSequence: keptNumber ?? control.guaranteeSequence,
      guaranteeProtectionSection: control.protectionSection,
      guaranteeProtectionOffsetCm: control.protectionOffsetCm + (has('guarantees-another-place') ? 1 : 0),
      guaranteeObstacleSection: control.obstacleSection,
      guaranteeObstacleOffsetCm: has('guaranteed-obstacle-offset-wrong') ? 1 : control.obstacleOffsetCm,
      guaranteeOverlap: control.overlap,
    })
  }
}
