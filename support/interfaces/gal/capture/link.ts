import type { GalLinkSettings } from '../settings/link'
import type { Profile } from '../../../bench/profile/profile'
import type { Role } from '../../../common/names'
import type { GalPacket } from '../messages/decode'
import { type GalInterface, type MessageTable, NO_SEQUENCE, type Side } from '../messages/tables'
import { timeoutRule } from './rules'
import { type ApplicationRules, GalSender } from './sender'
import type { Trial } from '../../../analysis/party'

const VOTES_OF_PROOF = 3
const MAX_VOTES = 50

/** What one chapter of T/CAMET 04011.2 adds to the judging of a capture. */
export interface Chapter {
  protocol: GalInterface
  waysideRole: Role
  declaredIn(profile: Profile): (GalLinkSettings | undefined)[]
  /** What a device sends only while it takes its link for alive. */
  needALink: readonly MessageTable[]
  /** Those that go beyond the single packet and the sender's count. */
  rules(link: GalLink): ApplicationRules[]
}

export interface GalFacet {
  chapter?: Chapter
}

/** A VOBC and a wayside device. Without a profile, their messages show which is which. */
export class GalLink {
  readonly senders: readonly [GalSender, GalSender]
  readonly rules: ApplicationRules
  readonly protocol: GalInterface
  /** Above 0 when the first sender is the VOBC. */
  private votes = 0

  constructor(
    readonly trial: Trial,
    private readonly chapter: Chapter,
    [first, second]: [number, number],
    readonly settings?: GalLinkSettings,
  ) {
    this.protocol = chapter.protocol
    this.senders = [new GalSender(this, first, second), new GalSender(this, second, first)]
    this.senders[0].party.pairWith(this.senders[1].party)
    if (this.settings) this.votes = this.settings.waysideId === first ? -MAX_VOTES : MAX_VOTES
    this.nameRoles()
    const rules = [timeoutRule(chapter.needALink), ...chapter.rules(this)]
    this.rules = (cycle) => rules.forEach((rule) => rule(cycle))
  }

  get sidesAreCertain(): boolean {
    return Math.abs(this.votes) >= VOTES_OF_PROOF
  }

  get vobc(): GalSender {
    return this.senders[this.votes >= 0 ? 0 : 1]
  }

  sideOf(sender: GalSender): Side | undefined {
    if (this.votes === 0) return undefined
    return sender === this.vobc ? 'vobc' : 'wayside'
  }

  learnSides(sender: GalSender, { header, messages }: GalPacket): void {
    const side = messages[0]?.table?.sender
    if (this.settings || !side || Math.abs(this.votes) >= MAX_VOTES) return
    // It is the VOBC that calls, and so speaks before it has heard anything.
    const forVobc = (side === 'vobc' ? 1 : -1) + (header?.peerSequence === NO_SEQUENCE ? 1 : 0)
    this.votes += sender === this.senders[0] ? forVobc : -forVobc
    this.nameRoles()
  }

  private nameRoles(): void {
    for (const sender of this.senders) sender.party.role = sender === this.vobc ? 'vobc' : this.chapter.waysideRole
  }
}
