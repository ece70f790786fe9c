import { coded, type NumberField, uint, type Values } from '../../../wire/fields'
import { DEFAULT_BYTE, NO_ID } from '../../gal/messages/codes'

/** What Tables 33, 34 and 39 say of platform screen doors, which both directions carry. */

export const DOOR_COMMAND = { open: 0x55, close: 0xaa } as const
export const DOOR_STATE = { open: 0x55, closed: 0xaa } as const
export const NO_OPEN_CODE = 0

interface OpenCode {
  /** Whether the train runs in the map's up direction, in which offsets grow. */
  mapUp: boolean
  stopPoint: number
  cars: number
}

export function encodeOpenCode({ mapUp, stopPoint, cars }: OpenCode): number {
  return (mapUp ? 0x80 : 0) | (stopPoint << 5) | cars
}

/** Gives nothing for a byte that Table 34 does not define. */
export function decodeOpenCode(code: number): OpenCode | undefined {
  const parts = { mapUp: code >= 0x80, stopPoint: (code >> 5) & 0b11, cars: code & 0b11111 }
  return (parts.stopPoint === 1 || parts.stopPoint === 2) && parts.cars > 0 ? parts : undefined
}

const OPEN_CODE_SPAN = [0x21, 0xdf] as const
export const OPEN_CODE = uint('openCode', 1, 'open code', '站台开门码', {
  range: OPEN_CODE_SPAN,
  default: NO_OPEN_CODE,
})

/** The field's range leaves gaps, which this rule closes. */
export const OPEN_CODE_BITS = {
  code: 'illegal-open-code',
  requirement: '04011.2:7.3.2.2.2.table34',
  field: 'openCode',
  expected: 'an open code with stop point 1 or 2 and at least one car',
  broken: ({ openCode }: { openCode: number }): string | undefined =>
    openCode >= OPEN_CODE_SPAN[0] && openCode <= OPEN_CODE_SPAN[1] && !decodeOpenCode(openCode)
      ? `the bits ${openCode.toString(2).padStart(8, '0')}`
      : undefined,
}

export const PSD_COUNT = uint('psdCount', 1, 'PSD count', 'PSD数量', { range: [0, 2] })

const SLOTS = [1, 2] as const
export type Slot = (typeof SLOTS)[number]

export function psdId<S extends Slot>(slot: S): NumberField<`psd${S}Id`> {
  return uint(`psd${slot}Id`, 4, `PSD ${slot} ID`, `PSD_${slot}的ID`, { default: NO_ID })
}

export function psdCommand<S extends Slot>(slot: S): NumberField<`psd${S}Command`> {
  return coded(`psd${slot}Command`, `PSD ${slot} command`, `PSD_${slot}控制命令`, DOOR_COMMAND, DEFAULT_BYTE)
}

export function psdState<S extends Slot>(slot: S): NumberField<`psd${S}State`> {
  return coded(`psd${slot}State`, `PSD ${slot} state`, `PSD_${slot}状态`, DOOR_STATE, DEFAULT_BYTE)
}

/** One side of a platform. Only the status message has a state. */
export interface Door {
  id: number
  command: number
  state?: number
}

function slotOf(values: Values, slot: Slot): Door {
  const [id = NO_ID, command = DEFAULT_BYTE, state] = ['Id', 'Command', 'State'].map(
    (part) => values[`psd${slot}${part}`] as number | undefined,
  )
  return { id, command, state }
}

/** The doors that a message names. */
export function doorsIn(values: Values): Door[] {
  return SLOTS.map((slot) => slotOf(values, slot)).filter(({ id }) => id !== NO_ID)
}

/** The count and the two slots of a message that names these doors. */
export function doorFields(doors: readonly Door[]): Record<string, number> {
  const slots = doors.flatMap(({ id, command, state }, index) => [
    [`psd${index + 1}Id`, id],
    [`psd${index + 1}Command`, command],
    ...(state === undefined ? [] : [[`psd${index + 1}State`, state]]),
  ])
  return { psdCount: doors.length, ...(Object.fromEntries(slots) as Record<string, number>) }
}

export function usedBeyondCount(values: Values & { psdCount: number }): string | undefined {
  const used = SLOTS.slice(values.psdCount).find((slot) => {
    const { id, command, state = DEFAULT_BYTE } = slotOf(values, slot)
    return id !== NO_ID || command !== DEFAULT_BYTE || state !== DEFAULT_BYTE
  })
  return used && `a count of ${values.psdCount}, with PSD ${used} filled in`
}

export function countedWithoutId(values: Values & { psdCount: number }): string | undefined {
  if (values.psdCount > SLOTS.length) return undefined
  const empty = SLOTS.slice(0, values.psdCount).find((slot) => slotOf(values, slot).id === NO_ID)
  return empty && `a count of ${values.psdCount}, with the default ID for PSD ${empty}`
}
