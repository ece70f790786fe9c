export interface AlarmWatch {
  countBefore?: number
  /** The device prevented what it would have had to raise an alarm for. */
  hasNoCause?: boolean
}

/** Call it through `world.once`. */
export const alarmWatch = (): AlarmWatch => ({})
