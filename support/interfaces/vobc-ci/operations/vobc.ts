import { z } from 'zod'
import { operation } from '../../../bench/control/operation'

export const READ_FORWARD_TRACTION = operation(
  'readForwardTraction',
  { en: 'Does the ATP allow the train forward traction?', zh: '车载 ATP 是否允许列车前向牵引？' },
  {},
  { allowed: z.boolean() },
)
