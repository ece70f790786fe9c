import { hex } from '../../../../common/text'
import type { DissectedField, Dissector } from '../../../../wire/dissection'
import { describeBytes, PAYLOAD } from '../layout'
import { BODIES, HEADER, parseDatagram, type ParsedFrame, SENDER_CLASS, TRAILER } from './frames'

function summarise({ frame, sizeBytes }: ParsedFrame): string {
  if (!frame) return `${sizeBytes} bytes that are no frame`
  const { senderClass, source, destination, counter } = frame.header
  const standby = senderClass === SENDER_CLASS.standby ? ' (standby)' : ''
  return `${frame.kind} from ${hex(source, 2)}${standby} to ${hex(destination, 2)}, counter ${counter}`
}

function fieldsOf(bytes: Buffer, { frame, offset, sizeBytes }: ParsedFrame): DissectedField[] {
  if (!frame) return []
  const group = `RSSP-I ${frame.kind}`
  const crcAt = offset + sizeBytes - TRAILER.sizeBytes
  const payload = frame.kind === 'RSD' ? frame.payload : Buffer.alloc(0)
  return [
    ...HEADER.describe(bytes, offset, group),
    ...BODIES[frame.kind].describe(bytes, offset + HEADER.sizeBytes, group),
    ...describeBytes(payload, crcAt - payload.length, group, PAYLOAD),
    ...TRAILER.describe(bytes, crcAt, group),
  ]
}

export const dissector: Dissector = {
  name: 'rssp-1',
  dissect(bytes) {
    const parsed = parseDatagram(bytes)
    return {
      summary: `RSSP-I ${parsed.map(summarise).join('; ')}`,
      fields: parsed.flatMap((each) => fieldsOf(bytes, each)),
      findings: parsed.flatMap(({ defect }) => defect ?? []),
    }
  },
}
