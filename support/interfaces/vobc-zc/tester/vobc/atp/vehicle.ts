import { GRAVITY_CM_PER_S2, type VehicleData } from '../../../settings/onboard-atp'

/** What acts on the vehicle. */
export interface Controls {
  /** The handle, or the ATO in its place: 1 is full traction, 0 coasting and -1 the full service brake. */
  effort: number
  /** Which way traction pulls. */
  towards: 1 | -1
  emergencyBrake: boolean
  tractionCut: boolean
  serviceBrake: boolean
}

/**
 * A train that is as bad as its data allow: traction lasts for the whole cut-off delay, the emergency brake does nothing
 * until it has built up and then gives only the guaranteed rate, and there is no running resistance.
 */
export class Vehicle {
  /** Towards the first cab. */
  speedCmPerS = 0
  /** A brake is on, or holds the standing train. */
  braked = true
  private cutForMs = 0
  private emergencyForMs = 0

  /** `risePerMille` gives the mean gradient under a train whose first cab is at that place. */
  constructor(
    private readonly data: VehicleData,
    public frontCm: number,
    private readonly risePerMille: (frontCm: number) => number,
  ) {}

  get tractionIsOff(): boolean {
    return this.cutForMs > 0 && this.cutForMs >= this.data.tractionCutDelayMs
  }

  get emergencyBrakeActs(): boolean {
    return this.emergencyForMs > 0 && this.emergencyForMs >= this.data.tractionCutDelayMs + this.data.brakeBuildUpMs
  }

  /** Exact while the gradient does not change. */
  advance(durationMs: number, controls: Controls): void {
    const { tractionCutDelayMs, brakeBuildUpMs } = this.data
    const { emergencyBrake } = controls
    const cut = emergencyBrake || controls.tractionCut || controls.serviceBrake
    if (!cut) this.cutForMs = 0
    if (!emergencyBrake) this.emergencyForMs = 0
    for (let leftMs = durationMs; leftMs > 0;) {
      const untilCutMs = cut ? tractionCutDelayMs - this.cutForMs : Infinity
      const untilBrakeMs = emergencyBrake ? tractionCutDelayMs + brakeBuildUpMs - this.emergencyForMs : Infinity
      const stepMs = Math.min(leftMs, ...[untilCutMs, untilBrakeMs].filter((ms) => ms > 1e-6))
      this.move(stepMs / 1000, controls, untilCutMs <= 1e-6, untilBrakeMs <= 1e-6)
      if (cut) this.cutForMs += stepMs
      if (emergencyBrake) this.emergencyForMs += stepMs
      leftMs -= stepMs
    }
  }

  private move(seconds: number, controls: Controls, tractionOff: boolean, emergency: boolean): void {
    const { accelerationCmPerS2, serviceBrakeCmPerS2, emergencyBrakeCmPerS2 } = this.data
    const { effort, towards } = controls
    const traction = tractionOff ? 0 : Math.max(0, effort) * accelerationCmPerS2
    // The holding brake lets go only when traction comes.
    const held = tractionOff && (controls.serviceBrake || (effort > 0 && this.speedCmPerS === 0))
    const brake = emergency ? emergencyBrakeCmPerS2 : (held ? 1 : Math.max(0, -effort)) * serviceBrakeCmPerS2
    const pull = towards * traction - (GRAVITY_CM_PER_S2 * this.risePerMille(this.frontCm)) / 1000
    this.braked = brake > 0

    const speed = this.speedCmPerS
    if (speed === 0 && Math.abs(pull) <= brake) return
    const rate = pull - Math.sign(speed || pull) * brake
    const untilStopS = speed * rate < 0 ? -speed / rate : Infinity
    const movingS = Math.min(seconds, untilStopS)
    this.frontCm += speed * movingS + (rate * movingS ** 2) / 2
    this.speedCmPerS = untilStopS <= seconds ? 0 : speed + rate * seconds
    if (untilStopS < seconds) this.move(seconds - untilStopS, controls, tractionOff, emergency)
  }
}
