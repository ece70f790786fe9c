import { type NumberField, uint } from '../../../wire/fields'

/** Values that the chapters of T/CAMET 04011.2 have in common. Other standards code them differently. */
export const DEFAULT_BYTE = 0xff
export const NO_ID = 0
export const NO_OFFSET = 0xffffffff

export const YES_NO = { yes: 0x55, no: 0xaa } as const
export const DIRECTION = { up: 0x55, down: 0xaa } as const
export const ACTIVE_END = { active: 0x55, inactive: 0xaa } as const
export const CONTROL_LEVEL = { CBTC: 0x01, intermittent: 0x02, interlocking: 0x03 } as const
export const DRIVING_MODE = { AM: 0x01, CM: 0x02, RM: 0x03, EUM: 0x04 } as const
export const TURNBACK_STATE = { AR: 0x55, notAR: 0xaa } as const
export const INTEGRITY = { complete: 0x55, incomplete: 0xaa } as const
/** The state has the opposite polarity to the command, where 0x55 means brake. */
export const BRAKE_STATE = { released: 0x55, applied: 0xaa } as const
export const WHEEL_DIRECTION = { forward: 0x55, backward: 0xaa } as const
export const STANDSTILL = { stoppedOnMark: 0x55, moving: 0xaa, stoppedOffMark: 0xcc } as const
export const STOP_GUARANTEE = { canStop: 0x55, cannotStop: 0xaa } as const
export const POINT_STATE = { normal: 0x55, reverse: 0xaa } as const
export const ASPECT = { permissive: 0x55, restrictive: 0xaa } as const

/** Tables 11 and 24. Values that are no level or no mode are a matter for their own field. */
export function levelForbidsMode(level: number, mode: number): boolean {
  const restricted = mode === DRIVING_MODE.RM || mode === DRIVING_MODE.EUM
  const supervised = mode === DRIVING_MODE.AM || mode === DRIVING_MODE.CM
  if (level === CONTROL_LEVEL.interlocking) return supervised
  return (level === CONTROL_LEVEL.CBTC || level === CONTROL_LEVEL.intermittent) && restricted
}

/** A place on the line: a track section and an offset from its start in the map's up direction. */
export function positionFields<Key extends string>(
  key: Key,
  en: string,
  zh: string,
  presence: 'optional' | 'mandatory',
): [NumberField<`${Key}Section`>, NumberField<`${Key}OffsetCm`>] {
  const optional = presence === 'optional'
  return [
    uint(`${key}Section`, 4, `${en} section`, `${zh}轨道区段ID`, { default: optional ? NO_ID : undefined }),
    uint(`${key}OffsetCm`, 4, `${en} offset`, `${zh}区段内偏移量`, {
      unit: 'cm',
      range: [0, NO_OFFSET - 1],
      default: optional ? NO_OFFSET : undefined,
    }),
  ]
}

export const ENVELOPE_FIELDS = [
  ...positionFields('maxFront', 'maximum safe front', '最大安全前端', 'optional'),
  ...positionFields('minFront', 'minimum safe front', '最小安全前端', 'optional'),
  ...positionFields('maxRear', 'maximum safe rear', '最大安全后端', 'optional'),
  ...positionFields('minRear', 'minimum safe rear', '最小安全后端', 'optional'),
] as const
