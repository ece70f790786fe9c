import type { Profile } from '../bench/profile/profile'
import type { Stamp } from '../capture/tcp'
import type { InterfaceName, Role } from '../common/names'
import { builtInCatalogue } from '../report/catalogue'
import type { Finding } from '../report/result'
import { type ByteRange, referTo } from '../tester/evidence'
import { Traffic } from './traffic'

export const MAX_PARTIES = 4096
/** Findings beyond this many keep their frame number but not its bytes. */
const MAX_FRAMES_KEPT = 2000
const MAX_BYTES_KEPT = 2048
const MAX_ROUTES = 4
const DEFAULT_TOLERANCE_MS = 200

/** What a decoder, a monitor or a rule has against a frame. */
export interface Objection extends Partial<ByteRange> {
  code: string
  requirement: string
  expected: string
  observed: string
  interpretation?: string
}

/** A frame of an interface or a safety layer. Its bytes are valid only while it is being judged. */
export interface Seen {
  stamp: Stamp
  protocol: string
  bytes: Buffer
}

export function keep(seen: Seen): Seen {
  return { ...seen, bytes: Buffer.from(seen.bytes) }
}

/** The requirement that states a shared link rule for one role. */
export function requirementFor(rule: string, name: InterfaceName, role: Role): string | undefined {
  for (const { id, rules, roles, interface: own } of builtInCatalogue().requirements.values()) {
    if (own === name && rules.includes(rule) && roles.includes(role)) return id
  }
  return undefined
}

/** One end of one link: what it sent, and what was wrong with that. */
export class Party {
  readonly traffic = new Traffic()
  /** The first finding of each kind, and how often it came. */
  readonly findings = new Map<string, { finding: Finding; count: number }>()
  /** Facts that blame nobody, each with the first frame that showed it. */
  readonly remarks = new Map<string, { frame?: number; count: number }>()
  readonly routes = new Set<string>()
  /** False while its packets might be another protocol's that happen to look alike. */
  recognised = true
  /** Whether the profile speaks of this link. */
  declared = false
  /** It kept calling, and never showed that it had heard its peer. */
  callsInVain = false
  /** What both ends of the link have to agree on. */
  private version?: string
  peer?: Party

  constructor(
    private readonly trial: Trial,
    readonly interfaceName: InterfaceName,
    public role: Role,
    /** Its id, or its address where the interface has no ids. */
    readonly name: string,
    readonly peerName: string,
  ) {}

  /** `doubt` says why the capture cannot show that this side is to blame. */
  object(objection: Objection, { stamp, protocol, bytes }: Seen, doubt?: string): void {
    const { code, requirement, expected, observed, interpretation, offset, sizeBytes = 0 } = objection
    const key = `${code} ${requirement} ${interpretation} ${doubt}`
    const known = this.findings.get(key)
    if (known) return void known.count++
    const binding = !interpretation && builtInCatalogue().requirements.get(requirement)?.level === 'shall'
    const kept = bytes.subarray(0, this.trial.framesKept++ < MAX_FRAMES_KEPT ? MAX_BYTES_KEPT : 0)
    const finding: Finding = {
      verdict: doubt ? 'inconclusive' : binding ? 'fail' : 'warning',
      source: 'monitor',
      requirement,
      expected,
      observed: doubt ? `${observed}; ${doubt}` : observed,
      interpretation,
      frame: referTo({ ...stamp, protocol, bytes: kept }, offset === undefined ? undefined : { offset, sizeBytes }),
    }
    this.findings.set(key, { finding, count: 1 })
  }

  /** Keeps it from passing. `kind` stands for all causes that differ only in their figures. */
  doubt(cause: string, kind = cause): void {
    if (this.findings.has(kind)) return
    this.findings.set(kind, { finding: { verdict: 'inconclusive', source: 'bench', observed: cause }, count: 1 })
  }

  /** The text has to be one of a fixed few. */
  remark(text: string, stamp?: Stamp): void {
    const known = this.remarks.get(text)
    if (known) known.count++
    else this.remarks.set(text, { frame: stamp?.number, count: 1 })
  }

  /** For a link that no profile declares, where a difference cannot be put down to one end. */
  agreeOn(version: string): void {
    this.version = version
    const other = this.peer?.version ?? version
    if (other === version) return
    const cause = `one end gives ${other} and the other ${version}; a profile would say which is right`
    for (const party of [this, this.peer]) party?.doubt(cause, 'version')
  }

  addRoute(route: string): void {
    if (this.routes.size < MAX_ROUTES) this.routes.add(route)
  }

  pairWith(peer: Party | undefined): void {
    this.peer = peer
    if (peer) peer.peer = this
  }
}

/** All that has been found in one capture. */
export class Trial {
  readonly parties: Party[] = []
  readonly toleranceMs: number
  framesKept = 0
  /** Some link was left out for want of room. */
  overflowed = false
  /** How many frames each of a fixed few notices is about. */
  readonly tallies = new Map<string, number>()

  constructor(readonly profile?: Profile) {
    this.toleranceMs = profile?.toleranceMs ?? DEFAULT_TOLERANCE_MS
  }

  tally(notice: string): void {
    this.tallies.set(notice, (this.tallies.get(notice) ?? 0) + 1)
  }

  /** Ask before adding the ends of a new link. */
  hasRoom(): boolean {
    return !(this.overflowed ||= this.parties.length + 2 > MAX_PARTIES)
  }

  add(interfaceName: InterfaceName, role: Role, name: string, peerName: string): Party {
    const party = new Party(this, interfaceName, role, name, peerName)
    this.parties.push(party)
    return party
  }
}
