import { z } from 'zod'
import { idParam, operation, positionParam } from '../../../bench/control/operation'

export const SET_ROUTE = operation(
  'setRoute',
  { en: 'Make the route from signal {signal} {state}.', zh: '将以信号机 {signal} 为始端的进路置为 {state}。' },
  { signal: idParam, state: z.enum(['set', 'cancelled']) },
)

export const SET_OVERLAP = operation(
  'setOverlap',
  { en: 'Make the overlap beyond signal {signal} {state}.', zh: '将信号机 {signal} 内方的保护区段置为 {state}。' },
  { signal: idParam, state: z.enum(['locked', 'released']) },
)

export const RELEASE_ROUTE = operation(
  'releaseRoute',
  {
    en: 'Start the manual release of the route from signal {signal}.',
    zh: '对以信号机 {signal} 为始端的进路办理人工解锁。',
  },
  { signal: idParam },
)

export const READ_ROUTE = operation(
  'readRoute',
  { en: 'Is the route from signal {signal} still locked?', zh: '以信号机 {signal} 为始端的进路是否仍处于锁闭状态？' },
  { signal: idParam },
  { locked: z.boolean() },
)

export const SET_PSD = operation(
  'setPsd',
  { en: 'Put platform screen door {psd} in the state {state}.', zh: '将站台门 {psd} 置为 {state}。' },
  { psd: idParam, state: z.enum(['closed', 'notClosed', 'interlockReleased']) },
)

export const SET_ESB = operation(
  'setEsb',
  { en: 'Leave emergency stop button {esb} {state}.', zh: '将紧急停车按钮 {esb} 置为 {state}。' },
  { esb: idParam, state: z.enum(['pressed', 'released']) },
)

export const SET_TURNBACK_BUTTON = operation(
  'setTurnbackButton',
  {
    en: 'Hold the unattended turnback button of platform {platform} {state}.',
    zh: '将站台 {platform} 的无人折返按钮保持为 {state}。',
  },
  { platform: idParam, state: z.enum(['pressed', 'released']) },
)

export const SET_RESTRICTION = operation(
  'setRestriction',
  {
    en: 'Put a temporary restriction of {speedKmPerH} km/h in force from {from} to {to}.',
    zh: '在 {from} 至 {to} 之间设置并确认 {speedKmPerH} km/h 的临时限速。',
  },
  { from: positionParam, to: positionParam, speedKmPerH: z.int().min(0).max(254) },
)

export const CLEAR_RESTRICTIONS = operation(
  'clearRestrictions',
  { en: 'Lift every temporary restriction.', zh: '取消全部临时限速。' },
  {},
)

export const COMMAND_BRAKE = operation(
  'commandBrake',
  {
    en: 'Bring about a reason for the ZC to brake train {train} under its authority.',
    zh: '制造 ZC 在移动授权有效时要求列车 {train} 紧急制动的条件。',
  },
  { train: idParam },
)

export const DEREGISTER_TRAIN = operation(
  'deregisterTrain',
  { en: 'Bring about a reason for the ZC to deregister train {train}.', zh: '制造 ZC 主动注销列车 {train} 的条件。' },
  { train: idParam },
)

export const SET_NEIGHBOUR_DELAY = operation(
  'setNeighbourDelay',
  { en: 'Delay the packets of the neighbouring ZC by {delayMs} ms.', zh: '将相邻 ZC 的信息包延迟 {delayMs} ms。' },
  { delayMs: z.int().min(0) },
)
