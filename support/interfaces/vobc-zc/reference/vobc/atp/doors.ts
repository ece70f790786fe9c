import type { VehicleInputs, VehicleOutputs } from '../../../operations/vehicle'
import { OnboardModule } from '../onboard-module'

type Side = 'Left' | 'Right'
type DoorOutputs = Pick<VehicleOutputs, 'leftDoorsEnabled' | 'rightDoorsEnabled' | 'doorCommands'>

/** Door enables and commands (8.12). */
export class Doors extends OnboardModule {
  private closedByDriver = false

  get onMark(): boolean {
    return this.motion.isOnMark(this.data.stoppingWindowCm)
  }

  outputs(inputs: VehicleInputs, atZeroSpeed: boolean): DoorOutputs {
    const { has, motion, supervision, ends } = this
    const sides = this.enabledSides(inputs, atZeroSpeed)
    const pressed = (action: 'open' | 'close'): Side[] =>
      sides.filter((side) => inputs.buttons.includes(`${action}${side}`))
    this.closedByDriver = motion.stopped && (this.closedByDriver || pressed('close').length > 0)
    const byItself = inputs.doorControl === 'automatic' && supervision.regime.mode === 'AM' && !this.closedByDriver
    const closing = ends.phase !== 'none' && has('closes-doors-at-change-of-ends') ? sides : pressed('close')
    return {
      leftDoorsEnabled: sides.includes('Left'),
      rightDoorsEnabled: sides.includes('Right'),
      doorCommands: has('no-door-commands')
        ? []
        : [
            ...(byItself ? sides : pressed('open')).map((side) => `open${side}` as const),
            ...closing.map((side) => `close${side}` as const),
          ],
    }
  }

  private enabledSides({ holdingBrakeApplied, emergencyBrakeApplied }: VehicleInputs, atZeroSpeed: boolean): Side[] {
    const { has, motion, supervision } = this
    const { platform } = motion
    const conditions = [
      supervision.regime.level !== 'interlocking' && !has('never-enables-doors'),
      this.onMark || has('enables-doors-off-the-mark'),
      atZeroSpeed || has('enables-doors-while-moving'),
      holdingBrakeApplied ||
        emergencyBrakeApplied ||
        has('enables-doors-unbraked') ||
        has('enables-doors-while-moving'),
    ]
    if (!platform || !conditions.every(Boolean)) return []
    const bothInAm = supervision.regime.mode === 'AM' && has('enables-both-sides-in-am')
    if (platform.secondPsd || has('enables-both-sides') || bothInAm) return ['Left', 'Right']
    const isLeft = (platform.psdSide === 'left') === (motion.signOf('first') === 1)
    return [isLeft === has('wrong-side-doors') ? 'Right' : 'Left']
  }
}
