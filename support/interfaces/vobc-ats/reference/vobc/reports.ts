import { hasAto } from '../../../vobc-zc/settings/vobc'
import type { Values } from '../../../../wire/fields'
import {
  ACTIVE_END,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DIRECTION,
  DRIVING_MODE,
  INTEGRITY,
  STANDSTILL,
  STOP_GUARANTEE,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_NUMBER } from '../../messages/codes'
import type { AtoCommand } from '../../messages/from-ats'
import {
  alarmTailBytes,
  ATO_MODE,
  ATO_STATUS,
  AUTHORITY_FIELDS,
  DOOR_STATE,
  EQUIPMENT_STATE,
  FIXED_ALARMS,
  MOST_CARS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
  UNATTENDED_TURNBACK,
} from '../../messages/from-vobc'
import type { DeviceContext } from '../../../../reference/part'
import type { End } from '../../../vobc-zc/reference/vobc/ends'
import { onboardOf } from '../../../vobc-zc/reference/vobc/onboard'
import type { Regime } from '../../../vobc-zc/reference/vobc/supervision'
import type { Ato } from './ato'

/** The messages that the reference VOBC sends to an ATS. */

function preselected({ level, mode }: Regime): number {
  if (level === 'interlocking') return PRESELECTED_MODE['IL-RM']
  return PRESELECTED_MODE[`${level === 'CBTC' ? 'CBTC' : 'ITC'}-${mode === 'AM' ? 'AM' : 'CM'}`]
}

function location(context: DeviceContext, { cab }: End): Values {
  const { has } = context
  const { motion, ends } = context.once(onboardOf)
  const values = motion.location(has('ats-reports-keep-first-cab') && !ends.separate ? 'first' : cab)
  if (!motion.located) return has('ats-offsets-zero-when-lost') ? { ...values, maxFrontOffsetCm: 0 } : values
  if (has('ats-direction-always-up')) return { ...values, direction: DIRECTION.up }
  if (!has('ats-offsets-from-far-end')) return values
  const { fromCm, toCm } = motion.track.spanOf(values.maxFrontSection)
  return { ...values, maxFrontOffsetCm: toCm - fromCm - values.maxFrontOffsetCm }
}

function authorityInUse(context: DeviceContext, { cab }: End): Values {
  const { motion, supervision } = context.once(onboardOf)
  const { authority } = supervision
  if (authority?.cab !== cab) {
    const { maxFrontSection: protectionSection, maxFrontOffsetCm: protectionOffsetCm } = motion.location(cab)
    return context.has('ats-told-of-invented-authority') ? { protectionSection, protectionOffsetCm } : {}
  }
  if (context.has('ats-not-told-of-authority')) return {}
  const { control, protectionCm } = authority
  const isAsked =
    control.guaranteeRequest === YES_NO.yes &&
    context.profile.vobc.stopGuarantee &&
    !context.has('ats-not-told-of-guarantee')
  return {
    ...Object.fromEntries(AUTHORITY_FIELDS.map(({ key }) => [key, control[key]])),
    points: control.points,
    guaranteeAnswer: isAsked
      ? STOP_GUARANTEE[supervision.canStopBefore(protectionCm) ? 'canStop' : 'cannotStop']
      : undefined,
  }
}

const wheelsOf = (): { turnBackward?: boolean } => ({})

export function trainInformation(context: DeviceContext, end: End, ato: Ato): OutgoingMessage {
  const { has, profile } = context
  const { motion, supervision, doors, measuredSpeedCmPerS } = context.once(onboardOf)
  const { level, mode } = supervision.regime
  const wheels = context.once(wheelsOf)
  if (motion.speedCmPerS !== 0 || !has('ats-wheels-stay-backward')) wheels.turnBackward = motion.speedCmPerS < 0
  const doorsOpen = Object.values(doors).includes('open') && !has('ats-told-doors-closed')
  return message(TRAIN_INFORMATION, {
    line: profile.ats.lineNumber,
    located: motion.located ? YES_NO.yes : YES_NO.no,
    ...location(context, end),
    activeEnd: end.active ? ACTIVE_END.active : ACTIVE_END.inactive,
    wheelDirection: wheels.turnBackward ? WHEEL_DIRECTION.backward : WHEEL_DIRECTION.forward,
    drivingMode: has('ats-told-am-at-any-level') ? DRIVING_MODE.AM : DRIVING_MODE[mode],
    controlLevel: CONTROL_LEVEL[level],
    ...(has('ats-told-of-cbtc-am') && { drivingMode: DRIVING_MODE.AM, controlLevel: CONTROL_LEVEL.CBTC }),
    integrity:
      supervision.integrityComplete !== has('ats-integrity-inverted') ? INTEGRITY.complete : INTEGRITY.incomplete,
    brakeState: supervision.braking !== has('ats-brake-state-inverted') ? BRAKE_STATE.applied : BRAKE_STATE.released,
    turnbackState: end.inAr ? TURNBACK_STATE.AR : TURNBACK_STATE.notAR,
    speedCmPerS: Math.round(measuredSpeedCmPerS * (has('ats-speed-in-km-per-h') ? 0.036 : 1)),
    doorState: doorsOpen ? DOOR_STATE.open : DOOR_STATE.closed,
    standstill: has('ats-never-told-on-mark') && motion.stopped ? STANDSTILL.stoppedOffMark : motion.standstillCode,
    unattendedTurnback: UNATTENDED_TURNBACK[ato.unattendedTurnback],
    preselectedMode: has('preselected-mode-always-rm') ? PRESELECTED_MODE['IL-RM'] : preselected(supervision.selected),
    ...authorityInUse(context, end),
    cars: has('ats-told-of-no-cars') ? 0 : Math.min(MOST_CARS, motion.train.cars),
  })
}

export function atoStatus(context: DeviceContext, command?: AtoCommand): OutgoingMessage {
  const { has, profile } = context
  const { motion, supervision } = context.once(onboardOf)
  const inAm = supervision.regime.mode === 'AM'
  return message(ATO_STATUS, {
    ...(has('status-zeros-before-command') && { serviceNumber: 0, runAdjustment: 0 }),
    ...(!has('status-repeats-nothing') && command),
    ...(has('status-gives-own-line') && {
      originLine: profile.ats.lineNumber,
      destinationLine: profile.ats.lineNumber,
    }),
    ...(has('status-invents-service') && command?.serviceNumber === NO_NUMBER && { serviceNumber: 0 }),
    ...(has('status-ignores-skip') && { skip: YES_NO.no }),
    unitLine: profile.ats.lineNumber,
    unitNumber: has('status-without-unit') ? undefined : (motion.train.unit ?? 1),
    driverNumber: has('driver-number-zero') ? 0 : undefined,
    atoMode: inAm && !has('ato-never-established') ? ATO_MODE.AM : ATO_MODE.notEstablished,
  })
}

export function alarmReport({ has, profile }: DeviceContext, faulty: ReadonlySet<string>): OutgoingMessage {
  const alarmCount = FIXED_ALARMS.length + (has('project-alarms') ? 3 : 0)
  const stateOf = (key: string): number =>
    faulty.has(key) && !has('reports-no-faults') ? EQUIPMENT_STATE.faulty : EQUIPMENT_STATE.sound
  return message(ONBOARD_ALARMS, {
    alarmCount,
    ...(!has('alarms-left-default') && Object.fromEntries(FIXED_ALARMS.map(({ key }) => [key, stateOf(key)]))),
    ...(!hasAto(profile) && { ato: undefined }),
    tail: Buffer.alloc(has('no-board-information') ? 0 : alarmTailBytes(alarmCount)),
  })
}
