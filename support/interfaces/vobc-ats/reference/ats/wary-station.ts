import { largestValue } from '../../../../wire/fields'
import { numberFields } from '../../../gal/messages/tables'
import { GalStation, type Inspected } from '../../../gal/reference/station'

export const ODD_VALUE_FAULT = {
  'locks-out-after-odd-values': 'refuses a peer for good after a value that is odd but not illegal',
}

/** A station for either end of the VOBC–ATS link, whose tables leave some values to the project. */
export class WaryStation extends GalStation {
  override inspect(received: Buffer): Inspected | undefined {
    const packet = super.inspect(received)
    if (packet && this.context.has('locks-out-after-odd-values') && isOdd(packet))
      this.lockedOut.add(packet.header.sourceId)
    return packet
  }
}

/** Something rests on an interpretation, or a number is all ones where that is not its default. */
function isOdd({ findings, messages }: Inspected): boolean {
  const hasAllOnes = messages.some(({ table, values }) =>
    numberFields(table?.fields ?? []).some((field) => {
      const holder = field.key === 'id' && Array.isArray(values?.points) ? values.points[0] : values
      return !field.codes && field.default !== largestValue(field) && holder?.[field.key] === largestValue(field)
    }),
  )
  return hasAllOnes || findings.some(({ interpretation }) => interpretation)
}
