import type { Bench, FrameKind, ReceivedFrame } from '../../../api/types'
import { counterpartOf } from './counterpart'
import type { GalFrame } from './peer'
import { customFrame } from './spoilers'
import type { Evidenced } from '../../../api/steps'
import { World } from '../../../tester/world'
import type { OutgoingMessage } from '../messages/encode'
import { MESSAGE_HEADER_BYTES } from '../messages/tables'

const framesBeingSent = (): Map<FrameKind, OutgoingMessage> => new Map()

function framesIn(frame: GalFrame, kind: FrameKind): Evidenced[] {
  return frame.messages
    .filter(({ table }) => table?.custom === kind)
    .map(({ values, offset }) => {
      const content = Buffer.from((values?.content as Buffer | undefined) ?? [])
      const bytes = { offset: offset + MESSAGE_HEADER_BYTES, sizeBytes: content.length }
      return { content, atMs: frame.atMs, evidence: { frame, bytes } }
    })
}

/** Cucumber's `this`. Only what `Bench` names is promised to users' steps. */
export class BenchWorld extends World implements Bench {
  async sendFrames(kind: FrameKind, content?: Uint8Array): Promise<void> {
    const { peer } = await counterpartOf(this)
    const frames = this.once(framesBeingSent)
    if (content) frames.set(kind, customFrame(peer, kind, Buffer.from(content)))
    else frames.delete(kind)
    peer.tamper = ({ header, messages }) => ({ header, messages: [...messages, ...frames.values()] })
  }

  async nextFrame(
    kind: FrameKind,
    { wanted = () => true, withinMs }: Parameters<Bench['nextFrame']>[1] = {},
  ): Promise<ReceivedFrame | undefined> {
    const { peer } = await counterpartOf(this)
    const find = (frame: GalFrame): ReceivedFrame | undefined => framesIn(frame, kind).find(wanted)
    const frame = await peer.next(find, withinMs)
    return frame && find(frame)
  }

  nowMs(): number {
    return this.clock.nowMs()
  }
}
