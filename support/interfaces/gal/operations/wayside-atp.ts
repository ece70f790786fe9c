import { z } from 'zod'
import { idParam, operation, positionParam, restarting } from '../../../bench/control/operation'

const RESTRICTION = { from: positionParam, to: positionParam, speedKmPerH: z.int().min(0).max(254) }

export const SET_OCCUPANCY = operation(
  'setOccupancy',
  {
    en: 'Make section {section} {state}, as a real train would by arriving or leaving, not as a detection failure.',
    zh: '按真实列车驶入或驶离的方式（而非检测故障）将区段 {section} 置为 {state}。',
  },
  { section: idParam, state: z.enum(['occupied', 'clear']) },
)

export const SET_BLOCKING = operation(
  'setBlocking',
  { en: 'Make section {section} {state}.', zh: '将区段 {section} 的封锁状态置为 {state}。' },
  { section: idParam, state: z.enum(['blocked', 'unblocked']) },
)

export const SET_SECTION_LOCK = operation(
  'setSectionLock',
  {
    en: 'Make section {section} {state}: locked for its route, unlocked, or reversed (locked the other way).',
    zh: '将区段 {section} 置为 {state}：locked 为按进路锁闭，unlocked 为未锁闭，reversed 为反向锁闭。',
  },
  { section: idParam, state: z.enum(['locked', 'unlocked', 'reversed']) },
)

export const SET_POINT_DETECTION = operation(
  'setPointDetection',
  {
    en: 'Make the detection of point {point} {state}. With detection restored, its route is open as before.',
    zh: '将道岔 {point} 的表示置为 {state}；表示恢复后进路照旧开放。',
  },
  { point: idParam, state: z.enum(['lost', 'restored']) },
)

export const SET_HOLD = operation(
  'setDepartureHold',
  { en: 'Make the hold at platform {platform} {state}.', zh: '将站台 {platform} 的扣车置为 {state}。' },
  { platform: idParam, state: z.enum(['set', 'cancelled']) },
)

export const SET_WAYSIDE_LINK = operation(
  'setWaysideLink',
  { en: "Leave the ZC's link with its {peer} {state}.", zh: '将 ZC 与 {peer} 的通信置为 {state}。' },
  { peer: z.enum(['interlocking', 'neighbour']), state: z.enum(['cut', 'restored']) },
)

export const COMMAND_RESTRICTION = operation(
  'commandRestriction',
  {
    en: 'Send only the {step} ATS command to {action} {speedKmPerH} km/h from {from} to {to}. Did the ZC acknowledge it?',
    zh: '由 ATS 仅下达 {step} 命令，对 {from} 至 {to} 的 {speedKmPerH} km/h 临时限速执行 {action}。ZC 是否确认？',
  },
  { step: z.enum(['first', 'second']), action: z.enum(['set', 'lift']), ...RESTRICTION },
  { acknowledged: z.boolean() },
)

export const READ_RESTRICTIONS = operation(
  'readRestrictions',
  {
    en: 'Which restrictions does the ZC report to the ATS, and does it ask for them to be confirmed?',
    zh: 'ZC 向 ATS 报告了哪些临时限速？是否正在申请上电确认？',
  },
  {},
  { restrictions: z.array(z.object(RESTRICTION)), awaitingConfirmation: z.boolean() },
)

export const RESTART_WAYSIDE = restarting(
  operation(
    'restartWayside',
    {
      en: 'Switch the ZC off and on, and wait until it has started. Confirm nothing at the ATS.',
      zh: '将 ZC 断电重启并等待启动完成；不要在 ATS 上进行任何确认。',
    },
    {},
  ),
)

export const CONFIRM_RESTRICTIONS = operation(
  'confirmRestrictions',
  {
    en: 'Confirm at the ATS the restrictions that the ZC has after its start.',
    zh: '在 ATS 上确认 ZC 上电后的临时限速。',
  },
  {},
)
