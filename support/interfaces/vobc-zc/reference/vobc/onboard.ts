import { type Offer, offer } from '../../../../bench/control/operation'
import * as operations from '../../../gal/operations/onboard'
import { RUN_DAILY_CHECK, SET_EQUIPMENT } from '../../../vobc-ats/operations/vobc'
import { Track } from '../../../../line/track'
import { required } from '../../../../common/errors'
import { everyCycle } from '../../../../link/clock'
import { CONTROL_LEVEL, DRIVING_MODE, levelForbidsMode } from '../../../gal/messages/codes'
import { confined } from '../../../../reference/confined'
import type { DeviceContext } from '../../../../reference/part'
import { Ends } from './ends'
import { Motion } from './motion'
import { powerOf } from './power'
import { type Regime, Supervision } from './supervision'

const CYCLE_MS = 100
const RESTART_MS = 1000
/** Table A.1. */
export const ZERO_SPEED_CM_PER_S = 1 / 0.036
const SPEED_ERROR_CM_PER_S = 1.3 / 0.036

/** The train as all the links of the reference VOBC share it. Get it with `context.once(onboardOf)`. */
export class Onboard {
  readonly motion: Motion
  readonly ends: Ends
  readonly supervision: Supervision
  readonly has: DeviceContext['has']
  readonly doors: Record<'left' | 'right', 'open' | 'closed'> = { left: 'closed', right: 'closed' }
  /** What links put on the driver's display, such as `hold`. */
  readonly indications = new Set<string>()
  /** The equipment that the bench has made faulty. */
  readonly faulty = new Set<string>()
  /** What each module does for the daily check. */
  readonly dailyChecks: (() => unknown)[] = []
  /** Out of service, every link deregisters. */
  inService = true
  private updatedAtMs: number
  private frozenDisplay?: Regime

  constructor(private readonly context: DeviceContext) {
    const { profile, environment } = context
    const train = required(profile.trains[0], 'the train of the VOBC')
    this.motion = new Motion(Track.named(profile.line, train.track), train, profile.vobc.positioningRunCm)
    this.ends = new Ends(this.motion)
    this.has = confined(context, {
      'one-way': () => this.motion.signOf() === -1,
      'at-second-end': () => this.motion.leadingCab === 'second',
      'the-second-time': () => this.ends.begun > 1,
    }).has
    this.supervision = new Supervision({ ...context, has: this.has }, this.motion, this.ends)
    this.updatedAtMs = environment.clock.nowMs()
    everyCycle(environment.clock, CYCLE_MS, () => this.update())
  }

  /** Without its sign, and with the error of the sensors. */
  get measuredSpeedCmPerS(): number {
    const { has } = this.context
    const speedCmPerS = Math.abs(this.motion.speedCmPerS)
    if (has('speed-reads-slightly-low')) return Math.max(0, speedCmPerS - SPEED_ERROR_CM_PER_S)
    if (!has('speed-reads-high')) return speedCmPerS
    return speedCmPerS > ZERO_SPEED_CM_PER_S ? speedCmPerS + SPEED_ERROR_CM_PER_S : 0
  }

  /** Whether the VOBC with this id should have its links up. */
  wantsLinks(vobcId: number): boolean {
    return this.inService && this.ends.end(vobcId).active
  }

  /** The part in this folder offers these, whichever links the profile has. */
  offers(): Offer[] {
    const { motion, supervision, faulty } = this
    return [
      offer(operations.PLACE_TRAIN, async ({ front, direction }) => {
        motion.place(front, direction)
        supervision.authority = supervision.releasedOverlap = undefined
        if (!this.context.has('restarts-when-placed')) return
        supervision.forget()
        this.ends.dropHolds()
        await this.context.once(powerOf).restart(this.context.profile.rack.startupMs ?? RESTART_MS)
      }),
      offer(operations.LOSE_POSITION, () => void (motion.located = false)),
      offer(operations.DRIVE_TRAIN, ({ speedCmPerS }) => this.drive(speedCmPerS, Infinity)),
      offer(operations.RUN_TRAIN, ({ speedCmPerS, distanceCm }) => this.drive(speedCmPerS, distanceCm)),
      offer(operations.CHANGE_ENDS, () => this.ends.beginChange(this.context.has('changes-ends-while-moving'))),
      offer(operations.SELECT_MODE, ({ level, mode }) => {
        if (levelForbidsMode(CONTROL_LEVEL[level], DRIVING_MODE[mode])) throw new Error(`no ${mode} at ${level} level`)
        supervision.selected = { level, mode }
      }),
      offer(operations.RELEASE_BRAKE, () => supervision.releaseBrake()),
      offer(operations.SET_TRAIN_DOORS, ({ side, state }) => void (this.doors[side] = state)),
      offer(operations.SET_INTEGRITY, ({ state }) => void (supervision.integrityComplete = state === 'complete')),
      offer(operations.SET_SERVICE, ({ state }) => void (this.inService = state === 'in')),
      offer(SET_EQUIPMENT, ({ equipment, state }) => void faulty[state === 'faulty' ? 'add' : 'delete'](equipment)),
      offer(RUN_DAILY_CHECK, () => this.dailyChecks.forEach((run) => run())),
      offer(operations.READ_OUTPUTS, () => ({ emergencyBrake: supervision.braking })),
      offer(operations.READ_DISPLAY, () => ({
        ...(this.frozenDisplay ?? supervision.regime),
        indications: [...this.indications],
      })),
    ]
  }

  private drive(speedCmPerS: number, distanceCm: number): void {
    this.update()
    this.motion.runLeftCm = distanceCm
    if (!this.supervision.braking) this.motion.speedCmPerS = speedCmPerS
  }

  private update(): void {
    const nowMs = this.context.environment.clock.nowMs()
    if (!this.supervision.takeover) this.motion.advance(nowMs - this.updatedAtMs, this.supervision.braking)
    this.updatedAtMs = nowMs
    this.supervision.update()
    const { regime } = this.supervision
    if (regime.mode === 'CM' && this.context.has('display-keeps-cm')) this.frozenDisplay = regime
    this.ends.advance()
  }
}

export const onboardOf = (context: DeviceContext): Onboard => new Onboard(context)
