import type { Profile } from '../../../../bench/profile/profile'
import { Track } from '../../../../line/track'
import {
  BRAKE_STATE,
  CONTROL_LEVEL,
  DEFAULT_BYTE,
  DIRECTION,
  DRIVING_MODE,
  INTEGRITY,
  NO_ID,
  POINT_STATE,
  STANDSTILL,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import { findMessage, type GalPacket } from '../../../gal/messages/decode'
import { NO_NUMBER } from '../../messages/codes'
import {
  ATO_MODE,
  BOARD_INFORMATION_BYTES,
  ATO_STATUS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
  type TrainInformation,
} from '../../messages/from-vobc'

/** Checks of completeness and logic that 6.1.3.3 a leaves to the vendor. */
export function isIllogical(packet: GalPacket): boolean {
  const information = findMessage(packet, TRAIN_INFORMATION)
  const alarms = findMessage(packet, ONBOARD_ALARMS)
  if (!information || !alarms) return true
  const { drivingMode, controlLevel, preselectedMode, protectionSection, obstacleSection, points } = information
  const inAm = drivingMode === DRIVING_MODE.AM
  const status = findMessage(packet, ATO_STATUS)
  const atoMode = status?.atoMode ?? DEFAULT_BYTE
  return [
    inAm && !status,
    information.direction === DEFAULT_BYTE && information.maxFrontSection !== NO_ID,
    status?.skip === YES_NO.yes && status.skipPlatform === NO_ID,
    status?.hold === YES_NO.yes && status.holdPlatform === NO_ID,
    alarms.tail.subarray(0, -BOARD_INFORMATION_BYTES).includes(0),
    information.wheelDirection === WHEEL_DIRECTION.backward && information.speedCmPerS === 0,
    information.integrity === INTEGRITY.incomplete && information.brakeState !== BRAKE_STATE.applied,
    information.guaranteeAnswer !== DEFAULT_BYTE && protectionSection === NO_ID,
    atoMode !== DEFAULT_BYTE && drivingMode !== DEFAULT_BYTE && inAm !== (atoMode === ATO_MODE.AM),
    inAm && preselectedMode !== PRESELECTED_MODE['CBTC-AM'] && preselectedMode !== PRESELECTED_MODE['ITC-AM'],
    controlLevel === CONTROL_LEVEL.CBTC && preselectedMode > PRESELECTED_MODE['CBTC-CM'],
    protectionSection === NO_ID && (obstacleSection !== NO_ID || points.length > 0),
    (information.standstill === STANDSTILL.moving) !== information.speedCmPerS > 0,
  ].includes(true)
}

export function trackOf({ line }: Profile, section?: number): Track | undefined {
  const settings = line?.tracks.find(({ sections }) => sections.some(({ id }) => id === section))
  return settings && new Track(settings)
}

export function contradictsMap(profile: Profile, information: TrainInformation): boolean {
  const { maxFrontSection: section, protectionSection, points } = information
  const track = trackOf(profile, section)
  const frontCm = track?.distanceIn(information, 'maxFront')
  if (!track || frontCm === undefined) return false
  const { sections, points: mapped } = track.settings
  const sign = track.signOf(information.direction === DIRECTION.down ? 'down' : 'up')
  const protectionCm = track.distanceIn(information, 'protection')
  const hasMark = track.platformIn(section) || sections.some(({ id, turnback }) => turnback && id === section)
  return [
    points.some(({ id, state }) => !mapped.some((point) => point.id === id && POINT_STATE[point.lies] === state)),
    new Set(points.map(({ id }) => id)).size < points.length,
    protectionSection !== NO_ID && !(sign * ((protectionCm ?? NaN) - frontCm) >= 0),
    information.standstill === STANDSTILL.stoppedOnMark && !hasMark,
  ].includes(true)
}

export function contradictsFleet({ trains, ats }: Profile, packet: GalPacket): boolean {
  const own = [...trains, ...ats.timetable].find((each) =>
    ['train' in each ? each.train : each.id, each.rearId].includes(packet.header?.sourceId),
  )
  const unitNumber = findMessage(packet, ATO_STATUS)?.unitNumber ?? NO_NUMBER
  const isOtherUnit = unitNumber !== NO_NUMBER && unitNumber !== (own?.unit ?? unitNumber)
  return isOtherUnit || findMessage(packet, TRAIN_INFORMATION)?.cars !== trains[0]?.cars
}
