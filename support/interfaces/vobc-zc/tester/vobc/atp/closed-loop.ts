import {
  EXCHANGE_VEHICLE_SIGNALS,
  type VehicleInputs,
  type VehicleOutputs,
  type VehicleSignals,
} from '../../../operations/vehicle'
import { required } from '../../../../../common/errors'
import type { World } from '../../../../../tester/world'
import type { Course, Side } from './course'
import { Vehicle } from './vehicle'

const STEP_MS = 20
const PRESS_MS = 1000
/** Table A.1. */
const ZERO_SPEED_MS = 2000

/** The inputs that do not follow from how the vehicle moves. */
const usualInputs = (): Omit<VehicleInputs, `${string}Applied` | 'tractionIsCut' | 'handleAtZero'> => ({
  activeCab: 'first',
  integrity: true,
  doorsLocked: true,
  reversing: false,
  cutOut: false,
  doorControl: 'manual',
  buttons: [],
})

/** Gives the position of the handle, from -1 to 1. */
export type Driver = (vehicle: Vehicle) => number

export const BRAKING: Driver = () => -1
export const COASTING: Driver = () => 0
export const FULL_TRACTION: Driver = () => 1

/** What the vehicle brakes with by itself: also its driver's emergency brake, or nothing at all. */
export type OwnBrake = 'usual' | 'emergency' | 'leaking'

export interface Sample {
  atMs: number
  frontCm: number
  speedCmPerS: number
  /** The driver's handle. */
  effort: number
  outputs: VehicleOutputs
}

export const isStanding = ({ speedCmPerS }: Sample): boolean => speedCmPerS === 0
export const enables = ({ outputs }: Sample, side: Side): boolean =>
  side === 'Left' ? outputs.leftDoorsEnabled : outputs.rightDoorsEnabled
export const enablesAny = ({ outputs }: Sample): boolean => outputs.leftDoorsEnabled || outputs.rightDoorsEnabled
export const hasEmergencyBrake = ({ outputs }: Sample): boolean => outputs.emergencyBrake
export const brakes = ({ outputs }: Sample): boolean => outputs.emergencyBrake || outputs.serviceBrake
/** A traction cut holds back only a driver who asks for traction. */
export const intervenes = (sample: Sample): boolean =>
  brakes(sample) || (sample.outputs.tractionCut && sample.effort > 0)

/** The vehicle and the VOBC, each acting on the other for as long as the scenario lasts. */
export class ClosedLoop {
  readonly vehicle: Vehicle
  readonly trace: Sample[] = []
  inputs = usualInputs()
  driver: Driver = BRAKING
  /** The end of the authority that the wayside gives now. */
  endCm?: number
  /** The signals whose balises say "proceed". Every other says "stop". */
  openSignalIds: readonly number[] = []
  /** What the wheels count for each centimetre run. */
  wheelFactor = 1
  /** How much faster than the train the wheels turn. */
  slipCmPerS = 0
  ownBrake: OwnBrake = 'usual'
  /** The bench has made something fail, which the VOBC may take its declared time to notice. */
  hasFailure = false
  /** The most by which the bench has delayed a reaction: the news on its way in, and the output on its way back. */
  lagMs = 0
  private wheelCm = 0
  private balisesRead: VehicleSignals['balises'] = []
  private effort = -1
  private movedToMs: number
  private sentAtMs?: number
  private broken?: { error: unknown }
  private ended = false

  constructor(
    readonly world: World,
    readonly course: Course,
    frontCm: number,
  ) {
    this.vehicle = new Vehicle(course.data.vehicle, frontCm, (placeCm) => course.risePerMille(placeCm))
    this.movedToMs = world.clock.nowMs()
  }

  get now(): Sample {
    return required(this.trace.at(-1), 'a first exchange')
  }

  /** How soon the VOBC answers a change, where the standard sets no time. */
  get answerMs(): number {
    return this.world.profile.responseTimeMs + this.world.profile.toleranceMs
  }

  /** The same, for what has to wait for zero speed. */
  get standstillAnswerMs(): number {
    return ZERO_SPEED_MS + this.answerMs
  }

  private get cab(): VehicleInputs['activeCab'] {
    const { activeCab } = this.inputs
    return activeCab === 'none' ? (this.now.outputs.unattendedCab ?? 'none') : activeCab
  }

  async start(): Promise<void> {
    const { world } = this
    world.timed = true
    world.atEnd(() => (this.ended = true))
    await this.exchange()
    const keepExchanging = async (): Promise<void> => {
      while (!this.ended) {
        await world.sleepUntil((this.sentAtMs ?? 0) + this.course.data.exchangePeriodMs)
        if (!this.ended) await this.exchange()
      }
    }
    keepExchanging().catch((error: unknown) => (this.broken = { error }))
  }

  /** Long enough for a change to have gone in, and the answer to have come back. */
  settle(): Promise<void> {
    return this.runFor(2 * this.course.data.exchangePeriodMs)
  }

  /** A sound train, under the full brake. */
  restore(): void {
    this.inputs = usualInputs()
    this.driver = BRAKING
    this.slipCmPerS = 0
    this.ownBrake = 'usual'
  }

  /** The first sample from now on that is wanted. A broken bench ends the scenario here, before a stale trace is judged. */
  until(wanted: (sample: Sample) => unknown, withinMs: number): Promise<Sample | undefined> {
    let index = this.trace.length - 1
    const look = async (): Promise<Sample | undefined> => {
      if (this.broken) throw this.broken.error
      const fresh = this.trace.slice(index)
      index = this.trace.length
      return fresh.find(wanted)
    }
    return this.world.poll(look, withinMs, this.course.data.exchangePeriodMs)
  }

  /** As `until`, from an earlier moment on. */
  async firstSince(atMs: number, wanted: (sample: Sample) => unknown, withinMs: number): Promise<Sample | undefined> {
    return this.trace.find((sample) => sample.atMs >= atMs && wanted(sample)) ?? this.until(wanted, withinMs)
  }

  async runFor(durationMs: number): Promise<void> {
    await this.until(() => false, durationMs)
  }

  async press(button: VehicleInputs['buttons'][number]): Promise<void> {
    this.inputs.buttons = [button]
    await this.runFor(PRESS_MS)
    this.inputs.buttons = []
  }

  private async exchange(): Promise<void> {
    const { vehicle, world } = this
    this.catchUp()
    const previousMs = this.sentAtMs ?? this.movedToMs
    this.sentAtMs = this.movedToMs
    const outputs = await world.call(EXCHANGE_VEHICLE_SIGNALS, {
      wheelCm: this.wheelCm,
      wheelSpeedCmPerS: vehicle.speedCmPerS * this.wheelFactor + this.slipCmPerS,
      groundSpeedCmPerS: vehicle.speedCmPerS,
      balises: this.balisesRead.splice(0),
      inputs: {
        ...this.inputs,
        tractionIsCut: vehicle.tractionIsOff,
        emergencyBrakeApplied: vehicle.emergencyBrakeActs,
        holdingBrakeApplied: vehicle.braked && vehicle.speedCmPerS === 0,
        handleAtZero: this.effort === 0,
      },
    })
    this.catchUp()
    this.lagMs = Math.max(this.lagMs, 2 * (this.movedToMs - previousMs))
    this.record(outputs)
  }

  private catchUp(): void {
    const outputs = this.trace.at(-1)?.outputs
    const nowMs = this.world.clock.nowMs()
    while (outputs && this.movedToMs < nowMs) {
      const toMs = Math.min(nowMs, this.movedToMs + STEP_MS)
      this.step(toMs - this.movedToMs, outputs)
      this.movedToMs = toMs
      this.record(outputs)
    }
    this.movedToMs = nowMs
  }

  private step(durationMs: number, outputs: VehicleOutputs): void {
    const { vehicle, course, cab } = this
    const beforeCm = vehicle.frontCm
    this.effort = this.driver(vehicle)
    const asked = outputs.atoActive ? outputs.atoEffortPercent / 100 : this.effort
    const unmanned = this.ownBrake === 'leaking' ? 0 : -1
    const effort = cab === 'none' ? unmanned : asked
    vehicle.advance(durationMs, {
      ...outputs,
      emergencyBrake: outputs.emergencyBrake || this.ownBrake === 'emergency',
      effort: outputs.holdingBrake && effort <= 0 ? -1 : effort,
      towards: (cab === 'second') === this.inputs.reversing ? 1 : -1,
    })
    const { antennaCm } = course.data.vehicle
    const behindCm = cab === 'second' ? course.trainLengthCm - antennaCm : antennaCm
    for (const { id, atCm, signal } of course.balises) {
      const readAtCm = atCm + behindCm
      if (beforeCm < readAtCm === vehicle.frontCm < readAtCm) continue
      const aspect = signal === undefined ? undefined : this.openSignalIds.includes(signal) ? 'proceed' : 'stop'
      this.balisesRead.push({ id, wheelCm: this.wheelCm + (readAtCm - beforeCm) * this.wheelFactor, aspect })
    }
    this.wheelCm += (vehicle.frontCm - beforeCm) * this.wheelFactor + (this.slipCmPerS * durationMs) / 1000
  }

  private record(outputs: VehicleOutputs): void {
    const { frontCm, speedCmPerS } = this.vehicle
    this.trace.push({ atMs: this.movedToMs, frontCm, speedCmPerS, effort: this.effort, outputs })
  }
}
