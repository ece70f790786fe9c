import type { AtsIndication } from '../../operations/vobc'
import { DEFAULT_BYTE, YES_NO } from '../../../gal/messages/codes'
import { DEPART_NOW, NO_NUMBER } from '../../messages/codes'
import { type AtoCommand, TURNBACK_COMMAND } from '../../messages/from-ats'
import type { UNATTENDED_TURNBACK } from '../../messages/from-vobc'
import type { DeviceContext } from '../../../../reference/part'
import type { Cab } from '../../../vobc-zc/reference/vobc/motion'
import { type Onboard, onboardOf } from '../../../vobc-zc/reference/vobc/onboard'

/** What the reference VOBC makes of the ATS's commands: its prompts, and the unattended turnback. */
export class Ato {
  /** The command in force. Nothing without a link. */
  command?: AtoCommand
  private readonly onboard: Onboard
  private stoppedAtMs = 0
  private unattendedFrom?: Cab

  constructor(private readonly context: DeviceContext) {
    this.onboard = context.once(onboardOf)
  }

  get unattendedTurnback(): keyof typeof UNATTENDED_TURNBACK {
    if (!this.unattendedFrom) return 'none'
    return this.unattendedFrom === this.onboard.motion.leadingCab ? 'runningIn' : 'runningOut'
  }

  startUnattendedTurnback(): void {
    if (!this.onboard.indications.has('unattendedTurnback'))
      throw new Error('the display offers no unattended turnback')
    this.unattendedFrom = this.onboard.motion.leadingCab
  }

  update(): void {
    const { command, onboard } = this
    const { has, environment } = this.context
    const { motion } = onboard
    const nowMs = environment.clock.nowMs()
    const atPlatform = motion.stopped && (motion.onMark || has('dwells-off-the-mark'))
    if (!atPlatform) this.stoppedAtMs = nowMs
    const calledOff = command
      ? command.turnback === TURNBACK_COMMAND.none && has('ats-ends-unattended-turnback')
      : has('link-loss-ends-unattended-turnback')
    const isBack = this.unattendedTurnback === 'runningOut' && motion.stopped && motion.onMark
    if (calledOff || isBack) this.unattendedFrom = undefined

    const dwellS = command?.dwellS ?? NO_NUMBER
    const dwelling = atPlatform && (dwellS !== NO_NUMBER || has('acts-on-defaults'))
    const isDue = dwellS === DEPART_NOW || nowMs - this.stoppedAtMs >= 1000 * dwellS
    const isToldToHold = command?.hold === YES_NO.yes || (command?.hold === DEFAULT_BYTE && has('acts-on-defaults'))
    const shown: Record<AtsIndication, boolean> = {
      hold: isToldToHold ? !has('shows-no-hold') : onboard.indications.has('hold') && has('hold-icon-stays'),
      dwell: dwelling && !isDue,
      departure: dwelling && isDue && !this.isHeld,
      ...this.turnbackPrompts(),
      depot: this.promptsForDepot(),
    }
    for (const [name, isShown] of Object.entries(shown)) onboard.indications[isShown ? 'add' : 'delete'](name)
  }

  private get isHeld(): boolean {
    const { has, profile } = this.context
    const id = this.onboard.motion.platform?.id
    const otherSide = has('knows-only-own-side')
      ? undefined
      : profile.ats.twoSidedPlatforms.find((each) => each.id === id)?.otherSide
    return (
      this.command?.hold === YES_NO.yes &&
      [id, otherSide].includes(this.command.holdPlatform) &&
      !has('departs-despite-hold')
    )
  }

  private turnbackPrompts(): { changeEnds: boolean; unattendedTurnback: boolean } {
    const { has } = this.context
    const { motion } = this.onboard
    const standing = motion.stopped && motion.located
    const onTurnbackTrack =
      standing && motion.track.isTurnbackTrack(motion.pointCm('maxFront'), motion.pointCm('minRear'))
    const platform = standing ? motion.platform : undefined
    const turnback = has('turnback-prompts-by-map-only') ? DEFAULT_BYTE : (this.command?.turnback ?? DEFAULT_BYTE)
    if (has('no-turnback-prompts')) return { changeEnds: false, unattendedTurnback: false }
    if (turnback === DEFAULT_BYTE)
      return { changeEnds: onTurnbackTrack, unattendedTurnback: Boolean(platform?.unattendedTurnback) }
    return {
      changeEnds:
        turnback === TURNBACK_COMMAND.beforePlatform
          ? Boolean(platform)
          : onTurnbackTrack && turnback !== TURNBACK_COMMAND.none,
      unattendedTurnback: turnback === TURNBACK_COMMAND.unattended && Boolean(platform),
    }
  }

  private promptsForDepot(): boolean {
    const { has, profile } = this.context
    const { motion } = this.onboard
    const { maxFrontSection } = motion.location()
    const heading = motion.track.directionOf(motion.signOf())
    const isOnTheWay = profile.ats.transferTracks.some(
      ({ section, toDepot }) => section === maxFrontSection && toDepot === heading,
    )
    return (
      isOnTheWay && !has('no-depot-prompt') && (this.command?.depot !== YES_NO.no || has('depot-prompt-by-map-only'))
    )
  }
}
