import { z } from 'zod'
import { idParam, operation, restarting } from './operation'

export const RESET = restarting(
  operation(
    'reset',
    {
      en: 'Return the device to the state its profile describes, with no link up.',
      zh: '将设备恢复到配置文件所述的初始状态，且无任何通信连接。',
    },
    {},
  ),
)

export const CHANGE_OVER = operation(
  'changeOver',
  { en: 'Make the machine that stands by take over.', zh: '进行主备切换，使备机升为主机。' },
  {},
)

export const READ_ALARMS = operation(
  'readAlarms',
  { en: 'List the alarms that the device has recorded since its reset.', zh: '列出设备自复位以来记录的报警。' },
  {},
  { alarms: z.array(z.object({ text: z.string(), peerId: idParam.optional() })) },
)
