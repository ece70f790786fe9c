import { hex } from '../../../../common/text'
import { advance, type Pair, xor } from '../../messages/rssp-1/codes'
import { encodeFrame, FRAME_TYPE, type Rssp1Frame } from '../../messages/rssp-1/frames'
import { after } from '../../../../link/clock'
import { keysOf } from '../keys'
import { DELETED_FRAMES, type End, type SafetySettings } from '../transport'
import { Rssp1Receiver } from './receiver'
import { type Identity, later, type Moment, Rssp1Sender } from './sender'

/** Any difference from the true SID will do. */
const FORGERY: Pair = [0x5a5a5a5a, 0xa5a5a5a5]
const PAYLOAD_AT = 20
/** A peer that asks this often in a row, each time well within a link timeout, cannot verify our RSDs. */
const REFUSAL = { requests: 3, withinTimeouts: 0.75 }

function identityAt(safety: SafetySettings, address: number, peerAddress: number): Identity {
  const key = keysOf(safety).get(address, peerAddress)
  const pairAt = (offset: number): Pair => [key.readUInt32BE(offset), key.readUInt32BE(offset + 4)]
  return { address, sid: pairAt(0), dataVersion: pairAt(8) }
}

export interface NodeOptions extends End {
  safety: SafetySettings
  ownAddress: number
  peerAddress: number
  transmit(bytes: Buffer): void
  deliver(payload: Buffer): void
}

/**
 * One end of an RSSP-I link. It needs no timer: the counter follows the calendar, so a node that is opened anew
 * goes on where the last one stopped, as a peer that was not reset expects.
 */
export class Rssp1Node {
  private readonly own: Identity
  private readonly sender: Rssp1Sender
  private readonly receiver: Rssp1Receiver
  private moment: Moment
  /** The counter of the last RSD that no threat shaped, and how many were shaped since. */
  private lastSound: number
  private shaped = 0
  private requests = { inARow: 0, framesSince: 0 }

  constructor(private readonly options: NodeOptions) {
    const { safety, ends, ownAddress, peerAddress } = options
    const { maxGap, ssrWait, timeoutCycles, machine } = safety['rssp-1']
    const timeout = timeoutCycles ?? Math.ceil(ends.transport.timeoutMs / ends.transport.periodMs)
    const rules = { maxGap, ssrWait, timeout, witness: ends.interference !== undefined, has: ends.has }
    this.own = identityAt(safety, ownAddress, peerAddress)
    this.sender = new Rssp1Sender(this.own, peerAddress, FRAME_TYPE[`dataFrom${machine}`])
    this.receiver = new Rssp1Receiver(identityAt(safety, peerAddress, ownAddress), rules)
    this.moment = this.momentAt(this.cycleOf(ends.periodMs) - 1)
    this.lastSound = this.moment.counter
  }

  send(payload: Buffer): void {
    // Known stacks mishandle an empty RSD.
    if (payload.length === 0) return
    this.requests.framesSince++
    this.options.transmit(this.dataFrame(this.catchUp(1), payload))
  }

  receive(frame: Rssp1Frame): void {
    const { receiver, options } = this
    const now = this.cycleOf(options.ends.transport.periodMs)
    receiver.endCycle(now - 1)
    if (frame.kind === 'SSR') return receiver.takeAnswer(frame, now)
    if (frame.kind === 'SSE') this.answer(frame)
    else {
      const reception = receiver.takeData(frame, now)
      if (reception === 'deliver' && frame.payload.length > 0) options.deliver(frame.payload)
      if (reception === 'drop' || reception === 'deliver') return
      if (reception === 'invalid') {
        const peer = hex(options.peerAddress, 2)
        options.onProblem?.(`wrong safety code in an RSD of ${peer}: check its SID and DATAVER`, 'frame')
      }
    }
    // Asking at an SSE already, and not only at an RSD, saves the peer's first packet.
    const request = this.sender.request(this.catchUp(0))
    if (!receiver.aligned && receiver.ask(request, now)) options.transmit(encodeFrame(request))
  }

  private cycleOf(periodMs: number): number {
    const { clock } = this.options
    return Math.floor(clock.epochMs(clock.nowMs()) / periodMs) >>> 0
  }

  private momentAt(counter: number): Moment {
    return { counter: counter >>> 0, timestamp: advance(this.own.sid, counter >>> 0) }
  }

  /** Moves on to the present cycle. An RSD always takes a new counter, or the peer would drop it as a copy. */
  private catchUp(leastCycles: number): Moment {
    const behind = (this.cycleOf(this.options.ends.periodMs) - this.moment.counter) | 0
    return (this.moment = later(this.moment, Math.max(leastCycles, behind)))
  }

  private answer(request: Rssp1Frame): void {
    const { clock, ends, safety, transmit, onProblem, ownAddress } = this.options
    const { inARow, framesSince } = this.requests
    const soon = framesSince * ends.periodMs < REFUSAL.withinTimeouts * ends.transport.timeoutMs
    if (framesSince > 0) this.requests = { inARow: soon ? inARow + 1 : 1, framesSince: 0 }
    if (this.requests.inARow >= REFUSAL.requests)
      onProblem?.(
        `the peer keeps asking for realignment: check the SID and DATAVER of ${hex(ownAddress, 2)}`,
        'refusal',
      )
    const { ssrWait, ssrVersion } = safety['rssp-1']
    const answerAsOf = (moment: Moment): void => transmit(encodeFrame(this.sender.answer(moment, request, ssrVersion)))
    if (ends.interference?.threat !== 'delay') return answerAsOf(this.catchUp(0))
    // Sent as of then, so that nothing but its lateness is wrong with it.
    after(clock, (ssrWait + 2) * ends.transport.periodMs, () => {
      if (ends.interference?.threat === 'delay') answerAsOf(later(this.catchUp(0), DELETED_FRAMES))
    })
  }

  private dataFrame(moment: Moment, payload: Buffer): Buffer {
    const { interference, has } = this.options.ends
    const glitch = has?.('sends-wrong-safety-codes') && moment.counter % 7 === 0
    const threat = glitch ? 'masquerade' : interference?.threat
    const frame = this.sender.data(moment, payload)
    const asOf = (other: Moment): Buffer => encodeFrame(this.sender.data(other, payload))
    this.shaped = threat ? this.shaped + 1 : 0
    switch (threat) {
      case undefined:
        this.lastSound = moment.counter
        return encodeFrame(frame)
      case 'repetition':
        return asOf(this.momentAt(this.lastSound))
      case 'resequencing':
        return asOf(this.momentAt(this.lastSound - this.shaped))
      case 'deletion':
        return asOf(later(moment, this.shaped * DELETED_FRAMES))
      case 'delay':
        // RSSP-I measures delay only while it realigns, which this jump brings about.
        return asOf(later(moment, DELETED_FRAMES))
      case 'insertion':
        return encodeFrame({ ...frame, header: { ...frame.header, destination: frame.header.destination ^ 0x4000 } })
      case 'masquerade':
        return encodeFrame({ ...frame, code: xor(frame.code, FORGERY) })
      case 'corruption': {
        // A frame for other data, in which one bit error happens to give the valid packet.
        const other = Buffer.from(payload)
        other[0]! ^= 1
        const bytes = encodeFrame(this.sender.data(moment, other))
        bytes[PAYLOAD_AT]! ^= 1
        return bytes
      }
    }
  }
}
