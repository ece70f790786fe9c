import type { GalLinkSettings } from '../bench/profile/gal-link'
import type { Profile } from '../bench/profile/profile'
import { nextZcLink } from '../bench/profile/vobc'
import type { InterfaceName, Role } from '../common/names'
import type { GalPacket } from '../wire/gal/decode'
import { type GalInterface, NO_SEQUENCE, type Side } from '../wire/gal/tables'
import { type ApplicationRules, applicationRules } from './gal-rules'
import { GalSender } from './gal-sender'
import type { Trial } from './party'

const WAYSIDE_ROLES = { 'vobc-zc': 'zc', 'vobc-ats': 'ats', 'vobc-ci': 'ci' } as const
const VOTES_OF_PROOF = 3
const MAX_VOTES = 50

export interface Declaration {
  name: InterfaceName
  link: GalLinkSettings
}

export function declarationsOf(profile: Profile | undefined): Declaration[] {
  return (Object.keys(WAYSIDE_ROLES) as (keyof typeof WAYSIDE_ROLES)[]).flatMap((name) => {
    const link = profile?.links[name]
    const next = link && name === 'vobc-zc' ? nextZcLink(profile.vobc, link) : undefined
    return [link, next].flatMap((each) => (each ? [{ name, link: each }] : []))
  })
}

/** A VOBC and a wayside device. Without a profile, their messages show which is which. */
export class GalLink {
  readonly senders: readonly [GalSender, GalSender]
  readonly rules: ApplicationRules
  readonly settings?: GalLinkSettings
  /** Above 0 when the first sender is the VOBC. */
  private votes = 0

  constructor(
    readonly trial: Trial,
    readonly protocol: GalInterface,
    [first, second]: [number, number],
    declaration?: Declaration,
  ) {
    this.settings = declaration?.link
    this.senders = [new GalSender(this, first, second), new GalSender(this, second, first)]
    this.senders[0].party.pairWith(this.senders[1].party)
    if (this.settings) this.votes = this.settings.waysideId === first ? -MAX_VOTES : MAX_VOTES
    this.nameRoles()
    this.rules = applicationRules(this)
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
    const wayside: Role = WAYSIDE_ROLES[this.protocol.name as keyof typeof WAYSIDE_ROLES]
    for (const sender of this.senders) sender.party.role = sender === this.vobc ? 'vobc' : wayside
  }
}
