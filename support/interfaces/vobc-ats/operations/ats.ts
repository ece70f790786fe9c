import { z } from 'zod'
import { idParam, operation } from '../../../bench/control/operation'

export const SET_HOLD = operation(
  'setHold',
  {
    en: 'At the {by} workstation, in one operation, ask for the hold on platforms {platforms} to be {state}. It is done even if the ATS refuses.',
    zh: '在 {by} 工作站上一次性对站台 {platforms} 办理扣车操作 {state}。ATS 拒绝执行也视为已完成。',
  },
  {
    platforms: z.array(idParam).min(1),
    by: z.enum(['centre', 'station']),
    state: z.enum(['set', 'cancelled', 'forcedOff']),
  },
)

export const CANCEL_ALL_HOLDS = operation(
  'cancelAllHolds',
  { en: 'At the centre, cancel the holds of the whole line.', zh: '在中心取消全线扣车。' },
  {},
)

export const READ_HOLD = operation(
  'readHold',
  {
    en: 'Does the display show a hold by the centre, and one by the station, on platform {platform}?',
    zh: '界面上站台 {platform} 是否显示中心扣车？是否显示车站扣车？',
  },
  { platform: idParam },
  { centre: z.boolean(), station: z.boolean() },
)

export const SET_CENTRE_LINK = operation(
  'setCentreLink',
  { en: 'Make the link between the centre and the stations {state}.', zh: '将中心与车站之间的通信置为 {state}。' },
  { state: z.enum(['working', 'failed']) },
)

export const SET_SKIP = operation(
  'setSkip',
  { en: 'Make the skip of platform {platform} {state}.', zh: '将站台 {platform} 的跳停置为 {state}。' },
  { platform: idParam, state: z.enum(['set', 'cancelled']) },
)

export const READ_ATO_STATUS = operation(
  'readAtoStatus',
  { en: 'Does the ATS hold an ATO status for train {train}?', zh: 'ATS 是否保有列车 {train} 的 ATO 状态信息？' },
  { train: idParam },
  { held: z.boolean() },
)
