import { ATP_INDICATIONS, type VehicleOutputs, type VehicleSignals } from '../../../operations/vehicle'
import { ASPECT } from '../../../../gal/messages/codes'
import type { DeviceContext } from '../../../../../reference/part'
import { type Regime, RESTRICTED, type Takeover } from '../supervision'
import { AutomaticDriver } from './ato'
import { targetOf } from './curve'
import { Doors } from './doors'
import { hiding } from './faults'
import { Limits } from './limits'
import { Modes } from './modes'
import { Odometry } from './odometry'
import { OnboardModule } from '../onboard-module'

const WARNING_CM_PER_S = 70
const START_UP_MS = 2000
const LONGEST_START_UP_MS = 58_000
const BRAKE_TEST_MS = 1500
const LATE_MS = 1500
const CREEP_CM_PER_S = 20
const BRIEF_HOLD_MS = 10_000
/** Table A.1. */
const ROLLBACK_CM_PER_S = 5 / 0.036

/** The ATP of the reference VOBC while the suite is its vehicle. */
export class Protection extends OnboardModule implements Takeover {
  turnbackLampIsOn = false
  private readonly odometry = new Odometry(this.context)
  private readonly limits = new Limits(this.context)
  private readonly modes = new Modes(this.context)
  private readonly doors = new Doors(this.context)
  private readonly ato = new AutomaticDriver(this.context)
  private nearest = { ...targetOf(0), permittedCmPerS: 0 }
  private alarms = new Set<string>()
  private startedAtMs = -Infinity
  private brakeTestUntilMs = -Infinity
  private unbrakedAtMs = -Infinity
  private readonly coupledAtMs = this.nowMs

  constructor(
    context: DeviceContext,
    private inputs: VehicleSignals['inputs'],
  ) {
    super(context)
    const testMs = this.has('daily-check-skips-brake') ? 0 : BRAKE_TEST_MS
    this.onboard.dailyChecks.push(() => (this.brakeTestUntilMs = this.nowMs + testMs))
  }

  get speedometer(): Record<string, number> {
    const { permittedCmPerS, speedCmPerS, aheadCm } = this.nearest
    const shown = (cmPerS: number): number => Math.round(Math.max(0, cmPerS) * 0.036)
    return {
      speedKmPerH: this.has('speedometer-stuck') ? 0 : shown(Math.abs(this.motion.speedCmPerS)),
      ...(!this.has('shows-no-curve-speed') && { curveSpeedKmPerH: shown(permittedCmPerS) }),
      ...(!this.has('shows-no-target') && { targetSpeedKmPerH: shown(speedCmPerS), targetDistanceCm: aheadCm }),
    }
  }

  get brakeIsApplied(): boolean {
    return this.has('reports-brake-command') ? this.supervision.braking : this.inputs.emergencyBrakeApplied
  }

  private get isSound(): boolean {
    return this.nowMs >= this.startedAtMs && !this.hasFailed('atp') && !this.hasFailed('speedSensor')
  }

  private get isUnmanned(): boolean {
    return this.inputs.activeCab === 'none' && !this.ato.unattended
  }

  private get isNearCurve(): boolean {
    const { motion, supervision } = this
    const isProtected = supervision.regime.mode !== 'EUM'
    return isProtected && motion.speedCmPerS > Math.max(0, this.nearest.permittedCmPerS - WARNING_CM_PER_S)
  }

  /** The train is placed anew. What was learnt of its wheels stays, and so does an unattended turnback. */
  uncouple(): void {
    this.odometry.restartCount()
    this.limits.baliseAuthority = undefined
  }

  restart(): void {
    const { motion, supervision } = this
    const startUpMs = Math.min(this.profile.rack.startupMs ?? START_UP_MS, LONGEST_START_UP_MS)
    this.startedAtMs = this.nowMs + (this.has('slow-start-up') ? 61_000 : startUpMs)
    motion.located = false
    supervision.regime = RESTRICTED
    this.limits.baliseAuthority = undefined
  }

  exchange(signals: VehicleSignals): VehicleOutputs {
    const { has, motion, supervision } = this
    this.inputs = { ...signals.inputs, ...(has('reads-no-inputs') && { integrity: true, doorsLocked: true }) }
    this.odometry.read(signals)
    for (const { id, aspect } of signals.balises) if (aspect) this.limits.readSignalBalise(id, aspect)
    supervision.integrityComplete = this.inputs.integrity
    if (has('releases-brake-early')) supervision.braking = false
    supervision.update()
    this.show()

    if (!supervision.braking) this.unbrakedAtMs = this.nowMs
    const isLate = has('late-brake') && this.nowMs - this.unbrakedAtMs < LATE_MS
    const emergencyBrake = supervision.braking && !isLate && !has('brake-output-dead')
    const slowsToCreep = has('creeps-with-open-doors') && this.doorsAreOpen() && motion.speedCmPerS > CREEP_CM_PER_S
    const serviceBrake =
      slowsToCreep || (has('service-brake-first') && this.isNearCurve && supervision.regime.mode === 'CM')
    const tractionCut = supervision.regime.mode !== 'EUM' && this.forbidsTraction()
    const doors = this.doors.outputs(this.inputs, this.odometry.atZeroSpeed)
    const ato = this.ato.drive(this.inputs, this.nearest.permittedCmPerS, !tractionCut && !supervision.braking)
    this.turnbackLampIsOn = ato.turnbackLamp && !has('turnback-lamp-not-reported')
    return {
      emergencyBrake,
      serviceBrake,
      tractionCut,
      ...doors,
      ...ato,
      ...(motion.stopped && has('holds-standing-train') && { holdingBrake: this.inputs.handleAtZero }),
      ...(has('holds-only-briefly') && { holdingBrake: this.nowMs - this.coupledAtMs < BRIEF_HOLD_MS }),
    }
  }

  nextRegime(): Regime {
    const { inputs } = this
    return this.modes.next(inputs, this.isSound && inputs.integrity, this.limits.baliseAuthority !== undefined)
  }

  mustBrake(): boolean {
    const { has, inputs, motion, supervision, ends } = this
    const { level, mode } = supervision.regime
    if (mode === 'EUM') return false
    this.nearest = this.limits.nearest()
    const unauthorised = level !== 'interlocking' && this.limits.endCm === undefined && ends.phase === 'none'
    const rollsTooFar =
      motion.rolledBackCm > this.profile.vobc.rollbackAllowedCm || -motion.speedCmPerS >= ROLLBACK_CM_PER_S
    const ignoresRollback = has('ignores-rollback') || has('holds-only-briefly')
    const alarming = {
      'equipment failure': !this.isSound,
      'integrity lost': !inputs.integrity && !has('ignores-integrity') && !(motion.stopped && has('runs-incomplete')),
      'no authority': unauthorised && !has('runs-on-expired-authority'),
      rollback: motion.speedCmPerS < 0 && rollsTooFar && !ignoresRollback,
      'rolling away': !motion.stopped && this.isUnmanned && !has('ignores-rolling-away'),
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
      has('brakes-at-handover') && supervision.authority?.zcId === this.profile.vobc.nextZc?.waysideId,
      has('brakes-for-platform-doors') && motion.stopped && this.nearest.permittedCmPerS <= 0,
    ].some(Boolean)
  }

  private hasFailed(equipment: 'atp' | 'speedSensor'): boolean {
    const ignored = this.has(equipment === 'atp' ? 'ignores-own-failure' : 'ignores-sensor-failure')
    return this.onboard.faulty.has(equipment) && !ignored
  }

  private doorsAreOpen(): boolean {
    const { has, motion, supervision } = this
    if (this.inputs.doorsLocked || has('ignores-doors')) return false
    if (supervision.regime.mode === 'AM' && has('ignores-doors-in-am')) return false
    return motion.stopped || supervision.regime.mode === 'RM' || !has('doors-run-to-next-station')
  }

  private forbidsTraction(): boolean {
    const { has, motion, supervision } = this
    if (has('always-cuts-traction')) return true
    if (this.doorsAreOpen() && has('creeps-with-open-doors')) return motion.speedCmPerS > 0
    if (this.doorsAreOpen() || this.isUnmanned) return true
    if (!motion.stopped) return false
    if (this.nearest.permittedCmPerS <= 0 && !this.inputs.reversing) return !has('brakes-only-once-moving')
    const { platform, track, train } = motion
    const { authority, regime } = supervision
    if (!platform || !authority || regime.level !== 'CBTC' || !this.doors.onMark) return false
    const { exitCm } = track.endsOf(platform.section, motion.signOf())
    const beyondCm = motion.signOf() * ((authority.obstacleCm ?? authority.protectionCm) - exitCm)
    const seemsOpen = has('accepts-illegal-signal-aspect') && authority.control.signalAspect !== ASPECT.restrictive
    return beyondCm <= 0
      ? !has('starts-against-signal') && !seemsOpen
      : beyondCm < train.lengthCm && !has('leaves-without-room')
  }

  private show(): void {
    const { has, inputs, modes, motion, supervision } = this
    const { indications } = this.onboard
    const { regime, selected, authority, braking } = supervision
    const shown: Record<(typeof ATP_INDICATIONS)[number], boolean> = {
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
    for (const name of ATP_INDICATIONS) indications[shown[name] && !has(hiding(name)) ? 'add' : 'delete'](name)
  }
}
