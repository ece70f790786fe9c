import { CONTROL_LEVEL, DEFAULT_BYTE, DRIVING_MODE, NO_ID, STANDSTILL } from '../../wire/gal/codes'
import { findMessage, type GalPacket } from '../../wire/gal/decode'
import {
  ATO_MODE,
  ATO_STATUS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
} from '../../wire/vobc-ats/from-vobc'

/** Checks of completeness and logic that 6.1.3.3 a leaves to the vendor. */
export function isIllogical(packet: GalPacket): boolean {
  const information = findMessage(packet, TRAIN_INFORMATION)
  if (!information || !findMessage(packet, ONBOARD_ALARMS)) return true
  const { drivingMode, controlLevel, preselectedMode, protectionSection, obstacleSection, points } = information
  const inAm = drivingMode === DRIVING_MODE.AM
  const atoMode = findMessage(packet, ATO_STATUS)?.atoMode ?? DEFAULT_BYTE
  return [
    atoMode !== DEFAULT_BYTE && drivingMode !== DEFAULT_BYTE && inAm !== (atoMode === ATO_MODE.AM),
    inAm && preselectedMode !== PRESELECTED_MODE['CBTC-AM'] && preselectedMode !== PRESELECTED_MODE['ITC-AM'],
    controlLevel === CONTROL_LEVEL.CBTC && preselectedMode > PRESELECTED_MODE['CBTC-CM'],
    protectionSection === NO_ID && (obstacleSection !== NO_ID || points.length > 0),
    (information.standstill === STANDSTILL.moving) !== information.speedCmPerS > 0,
  ].includes(true)
}
