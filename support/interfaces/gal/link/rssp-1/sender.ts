import { advance, type Pair, payloadCrc, SYSTEM_CHECK, xor } from '../../messages/rssp-1/codes'
import {
  ANSWER_VERSION,
  type AnswerFrame,
  type DataFrame,
  FRAME_TYPE,
  type Rssp1Frame,
  type Rssp1Header,
  SENDER_CLASS,
} from '../../messages/rssp-1/frames'

export interface Identity {
  address: number
  sid: Pair
  dataVersion: Pair
}

/** A counter and the timestamps that go with it. */
export interface Moment {
  counter: number
  timestamp: Pair
}

export function later({ counter, timestamp }: Moment, cycles: number): Moment {
  return { counter: (counter + cycles) >>> 0, timestamp: advance(timestamp, cycles) }
}

/** Builds the frames of one node for one peer. */
export class Rssp1Sender {
  constructor(
    private readonly own: Identity,
    private readonly peerAddress: number,
    private readonly dataType: number = FRAME_TYPE.dataFromA,
    private readonly senderClass: number = SENDER_CLASS.active,
  ) {}

  data({ counter, timestamp }: Moment, payload: Buffer): DataFrame {
    const code = xor(payloadCrc(payload), this.own.sid, timestamp, SYSTEM_CHECK)
    return { kind: 'RSD', header: this.header(this.dataType, counter), code, payload }
  }

  request({ counter, timestamp }: Moment): Rssp1Frame {
    return { kind: 'SSE', header: this.header(FRAME_TYPE.request, counter), code: xor(this.own.sid, timestamp) }
  }

  answer({ counter, timestamp }: Moment, request: Rssp1Frame, version = ANSWER_VERSION): AnswerFrame {
    return {
      kind: 'SSR',
      header: this.header(FRAME_TYPE.answer, counter),
      askedCounter: request.header.counter,
      code: xor(request.code, this.own.sid, timestamp, this.own.dataVersion),
      version,
    }
  }

  private header(type: number, counter: number): Rssp1Header {
    return { senderClass: this.senderClass, type, source: this.own.address, destination: this.peerAddress, counter }
  }
}
