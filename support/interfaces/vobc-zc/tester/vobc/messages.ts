import { hex } from '../../../../common/text'
import { describeValue } from '../../../../wire/fields'
import { BRAKE_STATE, CONTROL_LEVEL } from '../../../gal/messages/codes'
import { findMessage, summarisePacket } from '../../../gal/messages/decode'
import { numberFields } from '../../../gal/messages/tables'
import { POSITION_REPORT, type PositionReport, REGISTRATION_REQUEST, REQUEST } from '../../messages/from-vobc'
import type { GalFrame } from '../../../gal/tester/peer'

/** Reading what a VOBC sends to a ZC. */

export const reportIn = (frame: GalFrame): PositionReport | undefined => findMessage(frame, POSITION_REPORT)

export const hasReport = (frame: GalFrame): boolean => frame.messages.some(({ table }) => table === POSITION_REPORT)

export const asksToRegister = (frame: GalFrame): boolean =>
  findMessage(frame, REGISTRATION_REQUEST)?.request === REQUEST.register

export const asksToDeregister = (frame: GalFrame): boolean =>
  findMessage(frame, REGISTRATION_REQUEST)?.request === REQUEST.deregister

export type ReportTest = (report: PositionReport) => boolean

export function reportWhere(test: ReportTest): (frame: GalFrame) => boolean {
  return (frame) => {
    const report = reportIn(frame)
    return report !== undefined && test(report)
  }
}

export const moves = reportWhere(({ speedCmPerS }) => speedCmPerS > 0)
export const stands = reportWhere(({ speedCmPerS }) => speedCmPerS === 0)

export const isBraked: ReportTest = ({ brakeState }) => brakeState === BRAKE_STATE.applied
export const isAtCbtc: ReportTest = ({ controlLevel }) => controlLevel === CONTROL_LEVEL.CBTC

/** A packet in words, with the fields of its position report that matter to a check. */
export function describePacket(frame: GalFrame | undefined, keys: readonly (keyof PositionReport)[] = []): string {
  if (!frame) return 'nothing'
  const request = findMessage(frame, REGISTRATION_REQUEST)
  if (request)
    return `a request to ${asksToRegister(frame) ? 'register' : 'deregister'} (reason ${hex(request.reason)})`
  const report = reportIn(frame)
  if (!report || keys.length === 0) return `a ${summarisePacket(frame)}`
  const fields = numberFields(POSITION_REPORT.fields).filter(({ key }) => keys.some((wanted) => wanted === key))
  return fields
    .map((field) => `${field.name.en} ${describeValue(field, report[field.key as keyof PositionReport])}`)
    .join(', ')
}
