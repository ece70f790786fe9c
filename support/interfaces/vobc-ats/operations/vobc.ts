import { z } from 'zod'
import { operation } from '../../../bench/control/operation'
import { FIXED_ALARMS } from '../messages/from-vobc'

/** The indications of `readDisplay` that the ATS link bears on. */
export const INDICATIONS = ['hold', 'dwell', 'departure', 'changeEnds', 'unattendedTurnback', 'depot'] as const
export type AtsIndication = (typeof INDICATIONS)[number]

export const EQUIPMENT = FIXED_ALARMS.map(({ key }) => key)

export const SET_EQUIPMENT = operation(
  'setEquipment',
  { en: 'Make the on-board equipment {equipment} {state}.', zh: '将车载设备 {equipment} 置为 {state}。' },
  { equipment: z.enum(EQUIPMENT), state: z.enum(['faulty', 'sound']) },
)

export const RUN_DAILY_CHECK = operation(
  'runDailyCheck',
  { en: 'Run the daily check of the on-board equipment to its end.', zh: '执行车载设备日检直至完成。' },
  {},
)

export const START_UNATTENDED_TURNBACK = operation(
  'startUnattendedTurnback',
  { en: 'Confirm the unattended turnback that the display offers.', zh: '确认显示器提示的无人自动折返。' },
  {},
)
