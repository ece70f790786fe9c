import { hex } from '../../../../common/text'
import { ALE_TYPE, type AlePacket, CALL, CLASS_D, CONFIRMATION, pduOffset } from '../../messages/rssp-2/ale'
import { Authenticator, deriveSessionKey, macInput } from '../../messages/rssp-2/mac'
import {
  describeRelease,
  DIRECTION,
  encodeIntroduction,
  encodeMessage,
  identityOf,
  parseIntroduction,
  parsePdu,
  type Pdu,
  type PduKind,
  SAFETY_FEATURE,
} from '../../messages/rssp-2/masl'
import { sequenceStep } from '../../messages/rssp-2/sai'
import { after, type Cancel } from '../../../../link/clock'
import type { NetworkName, Threat } from '../transport'
import type { AleLink, Rssp2Context } from './ale-link'
import { Sai } from './sai'

type Reason = readonly [reason: number, subReason: number]
type Awaited = 'AU2' | 'AU3' | 'AR' | 'DT'

const NORMAL: Reason = [0, 0]
const SAI_ERROR: Reason = [127, 0]
const WRONG_MAC: Record<Awaited, Reason> = { DT: [4, 1], AU2: [4, 2], AU3: [4, 3], AR: [4, 4] }
const WRONG_KIND: Record<Awaited, Reason> = { DT: [5, 1], AU2: [9, 1], AU3: [9, 2], AR: [9, 3] }
const WRONG_LENGTH: Record<Awaited, Reason> = { DT: [10, 5], AU2: [10, 2], AU3: [10, 3], AR: [10, 8] }

export interface Parties {
  ownId: number
  peerId: number
  key: Buffer
  ownRandom: Buffer
  /** From the peer's AU1, which makes this end the responder. */
  peerRandom?: Buffer
  /** That of the initiator's call before this one. */
  formerRandom?: Buffer
}

export interface ConnectionEvents {
  onUp?(): void
  /** It has ended, in whatever way. */
  onEnd?(): void
  onPacket(packet: Buffer): void
  /** A connection that was up has ended. Not called after `release`. */
  onRelease(byPeer: boolean): void
}

/** One safe connection: class D over its links, the MASL handshake, and a MAC on all that the SAI sends. */
export class SafeConnection {
  up = false
  ended = false
  private readonly links = new Map<NetworkName, AleLink>()
  private readonly initiator: boolean
  /** The body of our CR or CC, with which every link begins. */
  private readonly greeting: Buffer
  private readonly cancelLimit: Cancel
  private awaited: Awaited
  private session?: { authenticator: Authenticator; ra: Buffer; rb: Buffer }
  private sai?: Sai
  private sentTsn = 0
  private receivedTsn = 0

  constructor(
    private readonly context: Rssp2Context,
    private readonly parties: Parties,
    private readonly events: ConnectionEvents,
  ) {
    const { ownId, peerId, ownRandom, peerRandom } = parties
    this.initiator = !peerRandom
    this.awaited = peerRandom ? 'AU3' : 'AU2'
    if (peerRandom) this.beginSession(ownRandom, peerRandom)
    this.greeting = peerRandom
      ? Buffer.concat([
          CONFIRMATION.write({ respondingId: ownId }),
          this.signed('AU2', encodeIntroduction('AU2', ownId, ownRandom)),
        ])
      : callBody(ownId, peerId, ownRandom)
    const { establishMs } = context.settings
    this.cancelLimit = after(context.clock, establishMs, () =>
      this.abort([7, 3], `no ${this.awaited} within ${establishMs} ms`),
    )
  }

  /** Whether both random numbers are known. */
  get isAnswered(): boolean {
    return this.session !== undefined
  }

  uses(network: NetworkName): boolean {
    return this.links.has(network)
  }

  /** Adds a link, at the start or in place of a lost one. */
  join(link: AleLink, { greet = true } = {}): void {
    const { links } = this
    links.get(link.network)?.close()
    links.set(link.network, link)
    link.owner = {
      onPacket: (packet) => this.receive(packet),
      onClose: () => {
        links.delete(link.network)
        if (links.size === 0) this.lose(this.up ? undefined : `the peer closed the connection ${this.stage}`)
      },
    }
    if (greet) link.send(this.initiator ? ALE_TYPE.CR : ALE_TYPE.CC, 0, this.greeting)
  }

  /** Whether a packet is data of this connection. */
  recognises({ body }: AlePacket): boolean {
    const pdu = parsePdu(body)
    return this.up && pdu?.kind === 'DT' && this.isAuthentic(pdu)
  }

  send(packet: Buffer): void {
    if (this.up) this.sai?.send(packet)
  }

  release([reason, subReason] = NORMAL): void {
    if (!this.ended) this.transmit(ALE_TYPE.DI, encodeMessage('DI', this.direction, Buffer.of(reason, subReason)))
    this.stop()
  }

  private get direction(): number {
    return this.initiator ? DIRECTION.initiator : DIRECTION.responder
  }

  private get stage(): string {
    const hints = {
      AU2: 'at AU1: check the CTCS IDs in ids',
      AU3: 'at AU2: check the key',
      AR: 'at AU3: check the key',
      DT: 'while the SAI started: check the defence',
    }
    return hints[this.awaited]
  }

  private stop(): void {
    if (this.ended) return
    this.ended = true
    this.up = false
    this.cancelLimit()
    this.sai?.stop()
    this.links.forEach((link) => link.close())
    this.links.clear()
    this.events.onEnd?.()
  }

  private lose(problem?: string, kind: 'frame' | 'link' = 'link', reason?: Reason): void {
    if (this.ended) return
    const wasUp = this.up
    if (problem) this.context.onProblem?.(problem, kind)
    if (reason) this.release(reason)
    else this.stop()
    if (wasUp) this.events.onRelease(!reason)
  }

  private abort(reason: Reason, problem: string, kind?: 'frame'): void {
    // An initiator that has not accepted AU2 has no connection to release yet.
    this.lose(problem, kind, this.awaited === 'AU2' ? undefined : reason)
  }

  private transmit(type: number, body: Buffer): void {
    this.sentTsn = (this.sentTsn + 1) & 0xffff
    for (const link of this.links.values()) link.send(type, this.sentTsn, body)
  }

  private beginSession(ra: Buffer, rb: Buffer): void {
    this.session = { authenticator: new Authenticator(deriveSessionKey(this.parties.key, ra, rb)), ra, rb }
  }

  private macOf(kind: PduKind, message: Buffer, receiverId: number, forger?: Authenticator): Buffer {
    const { authenticator, ra, rb } = this.session!
    const { macLength } = this.context.settings
    return (forger ?? authenticator).mac(macInput(kind, message, { receiverId, ra, rb, macLength }))
  }

  private signed(kind: PduKind, message: Buffer, threat?: Threat): Buffer {
    const { peerId, ownRandom } = this.parties
    const covered = threat === 'corruption' ? Buffer.from(message) : message
    // The MAC is that of other data, in which one bit error happens to give the valid packet.
    if (threat === 'corruption') covered[covered.length - 1]! ^= 1
    const forger = threat === 'masquerade' ? new Authenticator(Buffer.alloc(24, ownRandom)) : undefined
    return Buffer.concat([message, this.macOf(kind, covered, threat === 'insertion' ? peerId ^ 1 : peerId, forger)])
  }

  private isAuthentic({ kind, message, mac }: Pdu): boolean {
    return mac.equals(this.macOf(kind, message, this.parties.ownId))
  }

  /** Each link brings a copy of every packet. */
  private isNew({ type, tsn }: AlePacket): boolean {
    if (this.awaited === 'AU2') return type === ALE_TYPE.CC || type === ALE_TYPE.DI
    const step = sequenceStep(tsn, this.receivedTsn)
    if (type < ALE_TYPE.DT || step < 1 || (step > 1 && this.context.settings.tsnMode === 'strict')) return false
    this.receivedTsn = tsn
    return true
  }

  private receive(packet: AlePacket): void {
    if (!this.isNew(packet)) return
    const { awaited } = this
    const pdu = parsePdu(packet.body.subarray(pduOffset(packet.type)))
    if (packet.type === ALE_TYPE.DI) {
      const reason = pdu?.kind === 'DI' ? describeRelease(pdu.content) : 'no reason'
      return this.lose(`the peer released the connection (${reason})${this.up ? '' : ` ${this.stage}`}`)
    }
    if (!pdu) return this.abort(WRONG_LENGTH[awaited], `a malformed PDU in place of ${awaited}`, 'frame')
    if (pdu.kind !== awaited) return this.abort(WRONG_KIND[awaited], `${pdu.kind} in place of ${awaited}`, 'frame')
    if (awaited === 'AU2' && !this.takeIntroduction(pdu)) return
    if (!this.isAuthentic(pdu) && !(awaited === 'DT' && this.context.ends.has?.('ignores-safety-code'))) {
      if (awaited === 'AU2' && this.answersFormerCall(pdu))
        return this.lose('the peer answered the call before this one: give it more time with reconnect')
      if (awaited !== 'DT') return this.abort(WRONG_MAC[awaited], `MAC mismatch in ${awaited}: check the key`, 'frame')
      const hint = pdu.message.length + 3 > 0xff ? ': check macLength' : ''
      return this.context.onProblem?.(`MAC mismatch in a DT of ${packet.body.length} bytes${hint}`, 'frame')
    }
    if (pdu.direction === this.direction)
      return this.abort([6, this.initiator ? 1 : 2], `wrong direction flag in ${awaited}`, 'frame')
    if (awaited === 'DT') return this.sai?.receive(pdu.content)
    const reply = awaited === 'AU2' ? 'AU3' : awaited === 'AU3' ? 'AR' : undefined
    if (reply) this.transmit(ALE_TYPE.DT, this.signed(reply, encodeMessage(reply, this.direction)))
    this.awaited = awaited === 'AU2' ? 'AR' : 'DT'
    if (this.awaited === 'DT') this.startSai()
  }

  private takeIntroduction(pdu: Pdu): boolean {
    const { identity, feature, random } = parseIntroduction(pdu)
    const expected = identityOf(this.parties.peerId)
    if (identity !== expected)
      this.abort([8, 4], `AU2 comes from ${hex(identity, 3)}, not ${hex(expected, 3)}: check the CTCS IDs in ids`)
    else if (feature !== SAFETY_FEATURE) this.abort([3, 29], `AU2 names the unknown safety feature ${feature}`, 'frame')
    else this.beginSession(random, this.parties.ownRandom)
    return !this.ended
  }

  private answersFormerCall(pdu: Pdu): boolean {
    const { formerRandom } = this.parties
    if (!formerRandom) return false
    this.beginSession(parseIntroduction(pdu).random, formerRandom)
    return this.isAuthentic(pdu)
  }

  private startSai(): void {
    this.cancelLimit()
    this.sai = new Sai(this.context, this.initiator, {
      transmit: (message, threat) =>
        this.transmit(ALE_TYPE.DT, this.signed('DT', encodeMessage('DT', this.direction, message), threat)),
      onUp: () => {
        this.up = true
        this.events.onUp?.()
      },
      deliver: (packet) => this.events.onPacket(packet),
      abort: (problem) => this.abort(SAI_ERROR, problem),
    })
    this.sai.start()
  }
}

/** The body of a CR. */
export function callBody(callingId: number, calledId: number, random: Buffer): Buffer {
  const call = CALL.write({ callingId, calledId, serviceClass: CLASS_D })
  return Buffer.concat([call, encodeIntroduction('AU1', callingId, random)])
}
