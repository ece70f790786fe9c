import { hex } from '../../../common/text'
import { type Datum, type FieldTerm, scaleOf } from '../../../vocabulary'
import type { Placement } from '../../gal/tester/placement'
import { doorsIn, psdCommand, psdState } from '../messages/doors'
import { doorIdsAt } from './places'

/** Features give the doors by the sides of the platform, since the tables do not say which side goes into which slot. */

/** One value stands for all sides. A value for a side that the platform lacks is left out. */
export function forSide(datum: Datum, side: number): Datum | undefined {
  const values = [datum].flat()
  return values[side] ?? values[0]
}

export function bySide(part: 'command' | 'state'): FieldTerm<{ placement: Placement }> {
  const field = { command: psdCommand, state: psdState }[part](1)
  return {
    ...scaleOf(field),
    key: field.key,
    read({ values }, { placement }) {
      const sides = doorIdsAt(placement).map((id) => doorsIn(values).find((door) => door.id === id)?.[part])
      return sides.every((side) => side !== undefined) ? sides : undefined
    },
    matches: (sides, wanted) => [sides].flat().every((value, side) => value === forSide(wanted, side)),
  }
}

const listed = (ids: number[]): string =>
  ids
    .map((id) => hex(id, 4))
    .toSorted()
    .join(' and ') || 'none'

export const PSD_IDS: FieldTerm<{ placement: Placement }> = {
  key: 'psd1Id',
  values: { "those of the train's place": ({ placement }) => listed(doorIdsAt(placement)) },
  read: ({ values }) => listed(doorsIn(values).map(({ id }) => id)),
  describe: String,
}
