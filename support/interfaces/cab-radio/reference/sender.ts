import { type Framing, wrap } from '../messages/framing'
import { toSupersededForm } from '../messages/rules'
import { encodeContent, type FrameTable, RESERVED, TRAIN_NUMBER_BYTES } from '../messages/tables'
import { trainNumberBytes } from '../messages/values'
import type { DeviceContext } from '../../../reference/part'

const VERSION = 0x00010002

/** A G.1 or G.2 frame, with whichever sender's fault is switched on. */
export function frameToSend(
  { has }: DeviceContext,
  framing: Framing,
  table: FrameTable,
  trainNumber: string,
  values: { sequence: number; activation: number } & Record<string, number>,
): Buffer {
  const content = encodeContent(table, {
    ...values,
    version: has('radio-link-changing-version') ? values.sequence : VERSION,
    trainNumber: trainNumberBytes(
      has('radio-link-space-padding') ? trainNumber.padEnd(TRAIN_NUMBER_BYTES) : trainNumber,
    ),
    activation: has('radio-link-illegal-activation') ? 2 : values.activation,
    reserved: has('radio-link-zero-reserved') ? Buffer.alloc(RESERVED.length) : RESERVED,
  })
  return wrap(has('radio-link-superseded-form') ? toSupersededForm(content) : content, framing, {
    header: has('radio-link-wrong-header') ? Buffer.from([0x10, 0x01]) : undefined,
    length: has('radio-link-wrong-length') ? content.length + 8 : undefined,
    crcXor: has('radio-link-wrong-crc') ? 0x0180 : 0,
    trailer: has('radio-link-wrong-trailer') ? Buffer.from([0x10, 0x04]) : undefined,
  })
}
