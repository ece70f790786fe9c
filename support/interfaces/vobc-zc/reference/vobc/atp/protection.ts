import type { AtpIndication, VehicleOutputs, VehicleSignals } from '../../../operations/vehicle'
import type { OnboardAtpSettings } from '../../../settings/onboard-atp'
import { derived, type DeviceContext } from '../../../../../reference/part'
import { type Onboard, onboardOf } from '../onboard'
import { type Regime, RESTRICTED, type Takeover } from '../supervision'
import { AutomaticDriver } from './ato'
import { Curve, type Target, targetOf } from './curve'
import { Doors } from './doors'
import { Limits } from './limits'
import { Modes } from './modes'
import { Odometry } from './odometry'

const WARNING_CM_PER_S = 70
const START_UP_MS = 2000
const LONGEST_START_UP_MS = 58_000
const BRAKE_TEST_MS = 1500
const LATE_MS = 1500
const CREEP_CM_PER_S = 20
const BRIEF_HOLD_MS = 10_000

/** The ATP of the reference VOBC while the suite is its vehicle. */
export class Protection implements Takeover {
  private readonly onboard: Onboard
  private readonly has: DeviceContext['has']
  private readonly odometry: Odometry
  private readonly curve: Curve
  private readonly limits: Limits
  private readonly modes: Modes
  private readonly doors: Doors
  private readonly ato: AutomaticDriver
  private nearest: Target & { permittedCmPerS: number } = { ...targetOf(0), permittedCmPerS: 0 }
  private alarms = new Set<string>()
  private startedAtMs = -Infinity
  private brakeTestUntilMs = -Infinity
  private unbrakedAtMs = -Infinity
  private readonly coupledAtMs: number

  constructor(
    private readonly context: DeviceContext,
    data: OnboardAtpSettings,
    private inputs: VehicleSignals['inputs'],
  ) {
    const { motion, dailyChecks } = (this.onboard = context.once(onboardOf))
    this.has = context.has
    this.coupledAtMs = this.nowMs
    this.odometry = new Odometry(context, data, this.onboard)
    this.curve = new Curve(context, data, motion)
    this.limits = new Limits(context, data, this.curve)
    this.modes = new Modes(context, data, this.limits)
    this.doors = new Doors(context, data)
    this.ato = new AutomaticDriver(context, data)
    dailyChecks.push(
      () => (this.brakeTestUntilMs = this.has('daily-check-skips-brake') ? 0 : this.nowMs + BRAKE_TEST_MS),
    )
  }

  get speedometer(): Record<string, number> {
    const { permittedCmPerS, speedCmPerS, aheadCm } = this.nearest
    const shown = (cmPerS: number): number => Math.round(Math.max(0, cmPerS) * 0.036)
    return {
      speedKmPerH: this.has('speedometer-stuck') ? 0 : shown(Math.abs(this.onboard.motion.speedCmPerS)),
      ...(!this.has('shows-no-curve-speed') && { curveSpeedKmPerH: shown(permittedCmPerS) }),
      ...(!this.has('shows-no-target') && { targetSpeedKmPerH: shown(speedCmPerS), targetDistanceCm: aheadCm }),
    }
  }

  private get nowMs(): number {
    return this.context.environment.clock.nowMs()
  }

  private get isSound(): boolean {
    return this.nowMs >= this.startedAtMs && !this.hasFailed('atp') && !this.hasFailed('speedSensor')
  }

  private get isNearCurve(): boolean {
    const { motion, supervision } = this.onboard
    const isProtected = supervision.regime.mode !== 'EUM'
    return isProtected && motion.speedCmPerS > Math.max(0, this.nearest.permittedCmPerS - WARNING_CM_PER_S)
  }

  /** The train is placed anew. What was learnt of its wheels stays, and so does an unattended turnback. */
  uncouple(): void {
    this.odometry.restartCount()
    this.limits.baliseAuthority = undefined
  }

  restart(): void {
    const { motion, supervision } = this.onboard
    const startUpMs = Math.min(this.context.profile.rack.startupMs ?? START_UP_MS, LONGEST_START_UP_MS)
    this.startedAtMs = this.nowMs + (this.has('slow-start-up') ? 61_000 : startUpMs)
    motion.located = false
    supervision.regime = RESTRICTED
    this.limits.baliseAuthority = undefined
  }

  exchange(signals: VehicleSignals): VehicleOutputs {
    const { has } = this
    const { motion, supervision } = this.onboard
    const { integrity } = (this.inputs = signals.inputs)
    this.odometry.read(signals)
    for (const { id, aspect } of signals.balises) if (aspect) this.limits.readSignalBalise(id, aspect)
    supervision.integrityComplete = integrity
    if (has('releases-brake-early')) supervision.braking = false
    supervision.update()
    this.show()

    if (!supervision.braking) this.unbrakedAtMs = this.nowMs
    const emergencyBrake = supervision.braking && !(has('late-brake') && this.nowMs - this.unbrakedAtMs < LATE_MS)
    const slowsToCreep = has('creeps-with-open-doors') && this.doorsAreOpen() && motion.speedCmPerS > CREEP_CM_PER_S
    const serviceBrake =
      slowsToCreep || (has('service-brake-first') && this.isNearCurve && supervision.regime.mode === 'CM')
    const tractionCut = supervision.regime.mode !== 'EUM' && this.forbidsTraction()
    return {
      emergencyBrake,
      serviceBrake,
      tractionCut,
      ...this.doors.outputs(this.inputs, this.odometry.atZeroSpeed),
      ...this.ato.drive(this.inputs, this.nearest.permittedCmPerS, !tractionCut && !supervision.braking),
      ...(motion.stopped && has('holds-standing-train') && { holdingBrake: this.inputs.handleAtZero }),
      ...(has('holds-only-briefly') && { holdingBrake: this.nowMs - this.coupledAtMs < BRIEF_HOLD_MS }),
    }
  }

  nextRegime(): Regime {
    return this.modes.next(this.inputs.cutOut, this.isSound && this.inputs.integrity)
  }

  mustBrake(): boolean {
    const { has, inputs } = this
    const { motion, supervision, ends } = this.onboard
    const { level, mode } = supervision.regime
    if (mode === 'EUM') return false
    this.nearest = this.limits
      .targets()
      .map((target) => ({ ...target, permittedCmPerS: this.curve.permittedCmPerS(target) }))
      .reduce((lowest, each) => (each.permittedCmPerS < lowest.permittedCmPerS ? each : lowest))
    const unauthorised = level !== 'interlocking' && this.limits.endCm === undefined && ends.phase === 'none'
    const allowedCm = this.context.profile.vobc.rollbackAllowedCm
    const ignoresRollback = has('ignores-rollback') || has('holds-only-briefly')
    const alarming = {
      'equipment failure': !this.isSound,
      'integrity lost': !inputs.integrity && !has('ignores-integrity') && !(motion.stopped && has('runs-incomplete')),
      'no authority': unauthorised && !has('runs-on-expired-authority'),
      rollback: motion.speedCmPerS < 0 && motion.rolledBackCm > allowedCm && !ignoresRollback,
    }
    const alarms = new Set(Object.entries(alarming).flatMap(([text, holds]) => (holds ? [text] : [])))
    for (const text of alarms) if (!this.alarms.has(text) && !has('raises-no-alarm')) this.context.raiseAlarm(text)
    this.alarms = alarms
    const permittedCmPerS = this.nearest.permittedCmPerS * (has('brakes-far-too-early') ? 0.5 : 1)
    return [
      alarms.size > (has('runs-on-second-sensor') && !this.hasFailed('atp') && this.hasFailed('speedSensor') ? 1 : 0),
      motion.speedCmPerS > Math.max(0, permittedCmPerS),
      !motion.stopped && this.doorsAreOpen() && !has('doors-cut-traction') && !has('creeps-with-open-doors'),
      this.nowMs < this.brakeTestUntilMs,
      has('always-brakes'),
      has('brakes-at-handover') &&
        this.onboard.supervision.authority?.zcId === this.context.profile.vobc.nextZc?.waysideId,
      has('brakes-for-platform-doors') && motion.stopped && this.nearest.permittedCmPerS <= 0,
    ].some(Boolean)
  }

  private hasFailed(equipment: 'atp' | 'speedSensor'): boolean {
    return (
      this.onboard.faulty.has(equipment) &&
      !this.has(equipment === 'atp' ? 'ignores-own-failure' : 'ignores-sensor-failure')
    )
  }

  private doorsAreOpen(): boolean {
    const { has } = this
    const { motion, supervision } = this.onboard
    if (this.inputs.doorsLocked || has('ignores-doors')) return false
    if (supervision.regime.mode === 'AM' && has('ignores-doors-in-am')) return false
    return motion.stopped || supervision.regime.mode === 'RM' || !has('doors-run-to-next-station')
  }

  private forbidsTraction(): boolean {
    const { has } = this
    const { motion, supervision } = this.onboard
    if (has('always-cuts-traction')) return true
    if (this.doorsAreOpen() && has('creeps-with-open-doors')) return motion.speedCmPerS > 0
    if (this.doorsAreOpen() || (this.inputs.activeCab === 'none' && !this.ato.unattended)) return true
    if (!motion.stopped) return false
    if (this.nearest.permittedCmPerS <= 0 && !this.inputs.reversing) return !has('brakes-only-once-moving')
    const { platform, track, train } = motion
    const { authority, regime } = supervision
    if (!platform || !authority || regime.level !== 'CBTC' || !this.doors.onMark) return false
    const { fromCm, toCm } = track.spanOf(platform.section)
    const beyondCm =
      motion.signOf() * ((authority.obstacleCm ?? authority.protectionCm) - (motion.signOf() === 1 ? toCm : fromCm))
    return beyondCm <= 0 ? !has('starts-against-signal') : beyondCm < train.lengthCm && !has('leaves-without-room')
  }

  private show(): void {
    const { has, inputs, modes } = this
    const { motion, supervision, indications } = this.onboard
    const { regime, selected, authority, braking } = supervision
    const shown: Record<AtpIndication, boolean> = {
      atpWorking: this.isSound,
      atpFailed: !this.isSound,
      atoWorking: modes.atoWorks,
      atoUnavailable: selected.mode === 'AM' && !modes.atoWorks,
      overspeed: this.isNearCurve,
      emergencyBrake: braking,
      integrityLost: !inputs.integrity,
      slip: this.odometry.slipping,
      onMark: motion.stopped && this.doors.onMark,
      doorsOpen: !inputs.doorsLocked,
      upgradeAvailable: regime.mode === 'RM' && authority !== undefined,
      areaExit: modes.nearsExit,
    }
    for (const [name, isShown] of Object.entries(shown)) {
      const hidden = has(derived(`hides-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`))
      indications[isShown && !hidden ? 'add' : 'delete'](name)
    }
  }
}
