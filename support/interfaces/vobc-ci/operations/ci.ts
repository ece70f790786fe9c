import { z } from 'zod'
import { idParam, operation } from '../../../bench/control/operation'

export const READ_OVERLAP = operation(
  'readOverlap',
  {
    en: 'Is the overlap beyond signal {signal} still locked?',
    zh: '信号机 {signal} 内方的保护区段是否仍处于锁闭状态？',
  },
  { signal: idParam },
  { locked: z.boolean() },
)
