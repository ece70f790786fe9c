import { everyCycle } from '../../../link/clock'
import type { DeviceContext } from '../../../reference/part'

export const STRAY_ALARM_FAULTS = {
  'alarms-only-about-a-fan': 'records "fan 2 slow" every 2 s, and no alarm of the VOBC–ATS link',
  'alarms-about-another-peer': 'names another peer in each alarm of the VOBC–ATS link',
}

const FAN_ALARM_MS = 2000

/** Alarms that have nothing to do with the link under test. */
export function withStrayAlarms(context: DeviceContext): DeviceContext {
  const { has, raiseAlarm, environment } = context
  if (has('alarms-only-about-a-fan') || has('has-a-slow-fan'))
    everyCycle(environment.clock, FAN_ALARM_MS, () => raiseAlarm('fan 2 slow'))
  if (has('alarms-only-about-a-fan')) return { ...context, raiseAlarm: () => undefined }
  if (!has('alarms-about-another-peer')) return context
  return { ...context, raiseAlarm: (text, peerId = 0) => raiseAlarm(text, (peerId ^ 0x40000000) >>> 0) }
}
