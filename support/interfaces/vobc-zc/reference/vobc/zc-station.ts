import { findMessage } from '../../../gal/messages/decode'
import { encodePacket, message } from '../../../gal/messages/encode'
import { GalStation, type Inspected } from '../../../gal/reference/station'
import { TRAIN_CONTROL, type TrainControl } from '../../messages/from-zc'

/** The VOBC's legality check, with the faults that only its ZC link can have. */
export class ZcStation extends GalStation {
  /** Gets each authority before anything has been checked. */
  peek?: (control: TrainControl) => void

  override inspect(received: Buffer): Inspected | undefined {
    const { has } = this.context
    const packet = super.inspect(received)
    const control = packet && findMessage(packet, TRAIN_CONTROL)
    if (!control) return packet
    this.peek?.(control)
    const overlooks =
      (has('takes-point-state-0x00') && control.points[0]?.state === 0x00) ||
      (has('takes-psd-state-0x33') && control.psds[0]?.state === 0x33) ||
      (has('takes-esb-state-0xff') && control.esbs[0]?.state === 0xff)
    if (overlooks) return { ...packet, defect: undefined }
    if (!packet.defect || !(has('checks-first-item-only') || has('checks-ends-of-lists-only'))) return packet
    const checked = <Item>(items: Item[]): Item[] =>
      items.filter((_, index) => index === 0 || (index === items.length - 1 && has('checks-ends-of-lists-only')))
    const { maLength, points, psds, esbs, restrictions, ...rest } = control
    const lists = {
      points: checked(points),
      psds: checked(psds),
      esbs: checked(esbs),
      restrictions: checked(restrictions),
    }
    const isShorter = Object.values(lists).flat().length < [points, psds, esbs, restrictions].flat().length
    const shorter = encodePacket({
      header: { ...packet.header, applicationLength: undefined },
      messages: [message(TRAIN_CONTROL, { ...rest, ...lists })],
    })
    return isShorter ? { ...packet, defect: super.inspect(shorter)?.defect } : packet
  }
}
