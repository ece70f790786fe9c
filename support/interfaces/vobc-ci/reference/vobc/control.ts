import type { Platform, Signal } from '../../../../line/settings'
import { ASPECT, DEFAULT_BYTE, DIRECTION, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { DOOR_COMMAND, DOOR_STATE, doorFields, doorsIn, encodeOpenCode, NO_OPEN_CODE } from '../../messages/doors'
import type { Status } from '../../messages/from-ci'
import type { Control } from '../../messages/from-vobc'
import type { DeviceContext } from '../../../../reference/part'
import { type Onboard, onboardOf } from '../../../vobc-zc/reference/vobc/onboard'

/** What the leading end of the reference VOBC tells the CI: Table 33 and its notes. */
export class TrainControl {
  /** By PSD id, until the CI reports the door in that state. */
  private readonly commands = new Map<number, number>()
  private readonly onboard: Onboard
  private readonly has: DeviceContext['has']
  /** The signal that the CI last reported at stop. */
  private closedSignalId?: number
  /** The signal whose overlap was given up, until it is seen open. */
  private releasedSignalId?: number
  private releasedEarly = false

  constructor(context: DeviceContext) {
    this.onboard = context.once(onboardOf)
    this.has = context.has
  }

  get allowsTraction(): boolean {
    const isWaiting = this.releasedSignalId !== undefined && this.releasedSignalId === this.signal?.id
    const isLetGo = this.closedSignalId === undefined && this.has('ci-traction-unless-at-stop')
    return !isWaiting || isLetGo || this.has('ci-traction-after-release')
  }

  operateDoors(side: 'left' | 'right', state: 'open' | 'closed'): void {
    const { has, platform } = this
    if (!platform || has('ci-no-door-commands') || (state === 'closed' && has('ci-no-close-command'))) return
    const { level } = this.onboard.supervision.regime
    if (has('psds-only-at-cbtc') && level !== 'CBTC') return
    if (has('ci-no-doors-at-intermittent-level') && level === 'intermittent') return
    const isFirstSide = (side === platform.psdSide) === (this.onboard.motion.signOf() === 1)
    const ids = has('ci-commands-both-sides') ? this.doorIds : [isFirstSide ? platform.psd : platform.secondPsd]
    if (has('ci-keeps-one-command')) this.commands.clear()
    for (const id of ids)
      if (id && this.mayCommand) this.commands.set(id, state === 'open' ? DOOR_COMMAND.open : DOOR_COMMAND.close)
  }

  take(status: Status): void {
    const { has, commands } = this
    for (const { id, state, command: repeated } of doorsIn(status)) {
      const isSecond = id === status.psd2Id
      if (isSecond && has('ci-ignores-second-door-state')) continue
      const [commanded = id] = has('ci-takes-any-door-for-its-own') ? commands.keys() : []
      const command = commands.get(commanded)
      const isClosed =
        has('ci-undefined-door-state-is-closed') || (isSecond && has('ci-undefined-second-door-state-is-closed'))
          ? state !== DOOR_STATE.open
          : state === DOOR_STATE.closed
      const isReached = command === DOOR_COMMAND.open ? state === DOOR_STATE.open : isClosed
      const isOver = isReached || (repeated === command && has('ci-command-ends-at-echo'))
      if (isOver && !has('ci-command-never-ends')) commands.delete(commanded)
    }
    this.closedSignalId = status.aspect === ASPECT.restrictive ? status.signalId : undefined
    const isOpen = has('ci-undefined-aspect-is-permissive')
      ? status.aspect !== ASPECT.restrictive && status.aspect !== DEFAULT_BYTE
      : status.aspect === ASPECT.permissive
    const isOwn = status.signalId === this.releasedSignalId || has('ci-takes-any-signal-for-its-own')
    if (isOpen && isOwn && !has('ci-misses-open-signal')) this.releasedSignalId = undefined
  }

  /** After a lost link or a change of ends. */
  forget(): void {
    this.commands.clear()
    this.closedSignalId = undefined
    if (this.has('ci-link-loss-opens-signal')) this.releasedSignalId = undefined
  }

  compose(): Partial<Control> {
    const { has, commands, platform } = this
    const { motion, supervision } = this.onboard
    if (!this.mayCommand && !has('ci-command-outlasts-stop')) commands.clear()
    const unasked = has(motion.stopped ? 'ci-closes-doors-unasked' : 'ci-closes-doors-while-moving')
    const doors = this.doorIds.map((id) => ({
      id,
      command: commands.get(id) ?? (unasked ? DOOR_COMMAND.close : DEFAULT_BYTE),
    }))
    const opens = doors.some(
      ({ command }) =>
        command === DOOR_COMMAND.open || (command === DOOR_COMMAND.close && has('ci-open-code-with-close')),
    )
    const isUp =
      has('ci-direction-always-up') ||
      motion.track.directionOf(motion.signOf(has('ci-direction-of-first-cab') ? 'first' : undefined)) === 'up'
    const openCode = encodeOpenCode({
      mapUp: (motion.signOf() === 1) !== has('ci-open-code-direction-inverted'),
      stopPoint: platform?.stopPoint ?? 1,
      cars: motion.train.cars + (has('ci-open-code-wrong-cars') ? -1 : 0),
    })
    const isMuted = supervision.regime.level === 'CBTC' && has('ci-no-signal-at-cbtc')
    return {
      direction: has('ci-illegal-direction') ? 0 : DIRECTION[isUp !== has('ci-direction-inverted') ? 'up' : 'down'],
      overlapRelease: this.releasesOverlap() ? YES_NO.yes : YES_NO.no,
      section: has('ci-no-section') ? NO_ID : motion.location().maxFrontSection,
      openCode: opens || (doors.length > 0 && has('ci-open-code-always')) ? openCode : NO_OPEN_CODE,
      ...doorFields(doors),
      ...(has('ci-count-always-0') && { psdCount: 0 }),
      signalId: isMuted ? NO_ID : (this.signal?.id ?? NO_ID),
    }
  }

  private get platform(): Platform | undefined {
    const { motion } = this.onboard
    return motion.track.platformIn(motion.location().maxFrontSection)
  }

  private get doorIds(): number[] {
    const { has } = this
    const platform = has('ci-names-doors-everywhere') ? this.onboard.motion.track.settings.platforms[0] : this.platform
    if (has('ci-names-doors-only-on-mark') && !this.onboard.motion.onMark) return []
    if (has('ci-names-doors-only-at-a-stand') && !this.onboard.motion.stopped) return []
    return [platform?.psd, platform?.secondPsd].filter((id) => id !== undefined)
  }

  private get signal(): Signal | undefined {
    const { motion } = this.onboard
    const sign = this.has('ci-names-signal-behind') ? 1 : motion.signOf()
    const ahead = motion.track.ahead(motion.track.settings.signals, motion.pointCm('maxFront'), sign)
    const signal = ahead[this.has('ci-names-second-signal') ? 1 : 0]
    const isHidden =
      signal && this.has('ci-search-ends-at-point') && this.onboard.supervision.hasUnknownPointBefore(signal)
    return isHidden ? undefined : signal
  }

  private get mayCommand(): boolean {
    const { stopped, onMark } = this.onboard.motion
    return stopped && (onMark || this.has('ci-commands-off-the-mark'))
  }

  private releasesOverlap(): boolean {
    const { has, signal } = this
    const { motion, supervision } = this.onboard
    if (!signal || has('ci-never-allows-release')) return false
    if (supervision.regime.level === 'CBTC' && has('no-release-at-cbtc')) return false
    if (signal.id === this.releasedSignalId && has('ci-release-outlasts-stop')) return true
    const stands = motion.stopped
      ? motion.onMark || has('ci-allows-release-off-the-mark')
      : has('ci-allows-release-while-moving')
    this.releasedEarly ||= stands && signal.id !== this.closedSignalId && has('ci-early-release-binds-nothing')
    if (this.releasedEarly) return stands
    const releases = stands && (signal.id === this.closedSignalId || has('ci-allows-release-at-open-signal'))
    if (releases) this.releasedSignalId = signal.id
    return releases
  }
}
