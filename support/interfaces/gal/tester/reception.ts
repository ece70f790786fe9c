import { vigilOf } from '../../../tester/vigil'
import { requirementsUnder } from '../../../vocabulary/walk-terms'
import { NO_SEQUENCE, PROTOCOL_VERSION } from '../messages/tables'
import type { GalFrame, GalPeer } from './peer'

/** What a conforming device has made of the packets that one peer sent it, as far as every reading agrees. */

const BROKEN_FRAMING = ['truncated-header', 'wrong-interface-type', 'wrong-application-length', 'wrong-message-length']

/** Or the rule by which the device has to drop it. It may also end the link, unless that rule is `order`. */
type Fate = 'taken' | 'doubtful' | 'order' | 'delay' | 'validity' | 'versions'

export class Reception {
  /** The packets that count as received, since the link was last surely down or the peer began anew. */
  private packets: GalFrame[] = []
  private doubts: GalFrame[] = []
  private latest?: { frame: GalFrame; fate: Fate }
  /** Since the last packet that was not to be dropped, by sequence number. */
  private readonly refused = new Map<number | undefined, Fate>()
  private mayHaveEndedAtMs = -Infinity
  private heardAtMs = -Infinity
  private highest = 0
  private judged = 0

  constructor(private readonly peer: GalPeer) {
    vigilOf(peer.world).suspects.push((frame) => this.suspect(frame as GalFrame | undefined))
  }

  /** Oldest first. */
  get taken(): readonly GalFrame[] {
    return this.update().packets
  }

  /** Those that it may or may not have taken, on the same link. */
  get doubtful(): readonly GalFrame[] {
    return this.update().doubts
  }

  /** What the device has to go by, as long as the link surely holds. */
  get inForce(): GalFrame | undefined {
    const last = this.taken.at(-1)
    return this.isUp && last && last.atMs > (this.doubts.at(-1)?.atMs ?? -Infinity) ? last : undefined
  }

  /** The device has echoed a packet on this link, and since then has had no cause to end it. */
  get isUp(): boolean {
    const { peer } = this.update()
    const last = this.packets.at(-1)
    if (!last || this.mayHaveTimedOut(peer.world.clock.nowMs()) || peer.gaveUpAtMs !== undefined) return false
    const first = this.packets.find(({ atMs }) => atMs >= this.mayHaveEndedAtMs)?.header?.sequence ?? Infinity
    const echoed = peer.received.findLast(({ header }) => header?.peerSequence !== NO_SEQUENCE)?.header?.peerSequence
    return echoed !== undefined && echoed >= first
  }

  /** The last packet that it may have taken is the one in force, though the link may have ended since. */
  get lastWord(): GalFrame | undefined {
    const last = this.taken.at(-1)
    const isLast = last && last.atMs > (this.doubts.at(-1)?.atMs ?? -Infinity)
    return isLast && !this.mayHaveTimedOut(this.peer.world.clock.nowMs()) ? last : undefined
  }

  /** From when the device has to have given the link up, unless a packet comes first. */
  get lostAtMs(): number {
    return this.update().heardAtMs + this.peer.lostAfterMs
  }

  get isDown(): boolean {
    return this.peer.world.clock.nowMs() >= this.lostAtMs
  }

  /** Whether it echoes a late packet, which a device that has ended the link cannot tell from the first of a new one. */
  echoesLatePacket({ header }: GalFrame): boolean {
    return this.update().refused.get(header?.peerSequence) === 'delay'
  }

  get isSilent(): boolean {
    const { peer } = this
    return peer.sent.length === 0 || peer.world.clock.nowMs() - peer.lastSentMs > 1.5 * peer.periodMs
  }

  /** A breach amid packets that have to be dropped shows that one was taken. The echo may tell which. */
  private suspect(frame?: GalFrame): string[] {
    const { peer, refused, latest } = this.update()
    if (!latest || refused.size === 0 || this.isSilent || (frame && !peer.received.includes(frame))) return []
    return requirementsUnder(peer.world, [refused.get(frame?.header?.peerSequence) ?? latest.fate])
  }

  private mayHaveTimedOut(atMs: number): boolean {
    const { link, allowanceMs, realignmentMs } = this.peer
    return atMs - (this.packets.at(-1)?.atMs ?? -Infinity) > link.timeoutMs - allowanceMs - realignmentMs
  }

  private update(): this {
    const { peer } = this
    for (let frame = peer.sent[this.judged]; frame; frame = peer.sent[++this.judged]) {
      const beginsAnew = (this.latest?.frame.atMs ?? -Infinity) < peer.connectedAtMs && frame.atMs >= peer.connectedAtMs
      if (beginsAnew || frame.atMs >= this.heardAtMs + peer.lostAfterMs) [this.packets, this.doubts] = [[], []]
      const fate = this.fateOf(frame)
      if (this.mayHaveTimedOut(frame.atMs) || !['taken', 'order'].includes(fate)) this.mayHaveEndedAtMs = frame.atMs
      if (fate === 'taken' || fate === 'doubtful') {
        ;(fate === 'taken' ? this.packets : this.doubts).push(frame)
        this.heardAtMs = frame.atMs
        this.refused.clear()
        this.highest = Math.max(this.packets.length > 1 ? this.highest : 0, frame.header?.sequence ?? 0)
      } else this.refused.set(frame.header?.sequence, fate)
      this.latest = { frame, fate }
    }
    return this
  }

  private fateOf({ header, findings, messages, atMs }: GalFrame): Fate {
    const { peer } = this
    const { link, received } = peer
    const isCutShort = messages.some(({ table, values }) => table && !values)
    const isBroken = isCutShort || findings.some(({ code }) => BROKEN_FRAMING.includes(code))
    if (!header || isBroken || header.destinationId !== peer.deviceId) return 'validity'
    if (header.dataVersion !== link.dataVersion || header.protocolVersion !== PROTOCOL_VERSION) return 'versions'
    if (findings.length > 0 || header.sourceId !== peer.ownId || header.peerSequence === NO_SEQUENCE) return 'doubtful'
    if (header.sequence <= this.highest) {
      const isEchoed = ({ header: own, atMs: ownMs }: GalFrame): boolean =>
        ownMs <= atMs && own !== undefined && own.peerSequence >= header.sequence && own.peerSequence <= this.highest
      const isKnown = !this.mayHaveTimedOut(atMs) && received.findLast(isEchoed)
      return isKnown ? 'order' : 'doubtful'
    }
    const source = received.findLast((frame) => frame.atMs <= atMs && frame.header?.sequence === header.peerSequence)
    const ageMs = atMs - (source?.atMs ?? NaN)
    const claimsHolding = header.sequenceAtReceipt < header.sequence
    if (ageMs >= link.timeoutMs + peer.noticingMs && !claimsHolding) return 'delay'
    return ageMs <= link.timeoutMs / 2 ? 'taken' : 'doubtful'
  }
}

const receptions = new WeakMap<GalPeer, Reception>()

export function receptionOf(peer: GalPeer): Reception {
  const reception = receptions.get(peer) ?? new Reception(peer)
  receptions.set(peer, reception)
  return reception
}
