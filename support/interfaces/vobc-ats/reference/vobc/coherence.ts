import { DEFAULT_BYTE, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { destinationCode, NO_DESTINATION, NO_NUMBER } from '../../messages/codes'
import type { AtoCommand } from '../../messages/from-ats'
import type { DeviceContext } from '../../../../reference/part'
import { onboardOf } from '../../../vobc-zc/reference/vobc/onboard'

/** Whether a command keeps to the notes of Table 19 where the train is, and names only what the VOBC's data hold. */
export function isCoherent(context: DeviceContext, command: AtoCommand): boolean {
  const { ats, vobc } = context.profile
  const { motion } = context.once(onboardOf)
  const { maxFrontSection, direction } = motion.location()
  const here = motion.track.platformIn(maxFrontSection)
  const twoSided = ats.twoSidedPlatforms.find(({ id }) => id === here?.id)
  const onTurnbackTrack = motion.track.settings.sections.some(({ id, turnback }) => id === maxFrontSection && turnback)
  const onTransferTrack = ats.transferTracks.some(
    ({ section, toDepot }) => section === maxFrontSection && motion.track.signOf(toDepot) === motion.signOf(),
  )
  const lines = [NO_NUMBER, ats.lineNumber, ...vobc.destinations.map(({ line }) => line)]
  const isListed = vobc.destinations.some(
    ({ code, line = ats.lineNumber }) =>
      destinationCode(code) === command.destination && line === command.destinationLine,
  )
  return [
    lines.includes(command.originLine),
    command.destination === NO_DESTINATION ? command.destinationLine === NO_NUMBER : isListed,
    command.serviceNumber !== NO_NUMBER || command.destination === NO_DESTINATION,
    (command.unitNumber === NO_NUMBER) === (command.unitLine === NO_NUMBER),
    command.plannedDirection === DEFAULT_BYTE || command.plannedDirection === direction,
    command.arrivalPlatform === (command.skipPlatform || command.nextStopPlatform),
    !here || motion.onMark || [NO_ID, here.id].includes(command.arrivalPlatform),
    command.hold !== YES_NO.yes || (here && [here.id, twoSided?.otherSide].includes(command.holdPlatform)),
    command.turnback === DEFAULT_BYTE || here || onTurnbackTrack,
    command.depot === DEFAULT_BYTE || onTransferTrack,
    command.doorStrategy === DEFAULT_BYTE || twoSided,
  ].every(Boolean)
}
