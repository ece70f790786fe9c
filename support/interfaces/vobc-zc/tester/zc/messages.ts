import { YES_NO } from '../../../gal/messages/codes'
import { findMessage, type GalPacket, summarisePacket } from '../../../gal/messages/decode'
import type { MessageTable } from '../../../gal/messages/tables'
import {
  REGISTRATION_RESPONSE,
  RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  type TrainControl,
  ZC_DEREGISTRATION,
} from '../../messages/from-zc'

/** Questions about a packet from a ZC. */

export const authorityIn = (packet: GalPacket): TrainControl | undefined => findMessage(packet, TRAIN_CONTROL)
export const hasAuthority = (packet: GalPacket): boolean => has(packet, TRAIN_CONTROL)
const hasSpecialControl = (packet: GalPacket): boolean => has(packet, SPECIAL_CONTROL)
export const hasControl = (packet: GalPacket): boolean => hasAuthority(packet) || hasSpecialControl(packet)
export const hasDismissal = (packet: GalPacket): boolean => has(packet, ZC_DEREGISTRATION)
export const confirmsRegistration = (packet: GalPacket): boolean => responseIn(packet) === RESPONSE.registered
export const confirmsDeregistration = (packet: GalPacket): boolean => responseIn(packet) === RESPONSE.deregistered
export const isEmpty = (packet: GalPacket): boolean => packet.header?.applicationLength === 0
export const commandsBrake = (packet: GalPacket): boolean =>
  findMessage(packet, SPECIAL_CONTROL)?.emergencyBrake === YES_NO.yes

function has({ messages }: GalPacket, table: MessageTable): boolean {
  return messages.some((message) => message.table === table)
}

function responseIn(packet: GalPacket): number | undefined {
  return findMessage(packet, REGISTRATION_RESPONSE)?.response
}

export function describeAnswer(packet: GalPacket | undefined): string {
  if (!packet) return 'nothing'
  const response = Object.entries(RESPONSE).find(([, code]) => code === responseIn(packet))?.[0]
  const brake = hasSpecialControl(packet) ? (commandsBrake(packet) ? 'brake' : 'no brake') : undefined
  return `${summarisePacket(packet)}${response || brake ? ` (${response ?? brake})` : ''}`
}
