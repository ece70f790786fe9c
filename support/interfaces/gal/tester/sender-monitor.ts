import { remember } from '../../../common/remember'
import { hex } from '../../../common/text'
import type { WireFinding } from '../../../wire/dissection'
import { type GalPacket, locateHeaderField } from '../messages/decode'
import { type GalHeader, type GalInterface, MAX_SEQUENCE, NO_SEQUENCE } from '../messages/tables'

/** Two crystals may differ by this fraction. */
const CLOCK_DRIFT = 0.002
/** One late packet may be the network's doing; this many in a row are the sender's. */
const CADENCE_PACKETS = 3
const HEARD_KEPT = 4096

export interface MonitorFinding extends WireFinding {
  dependsOnTiming?: boolean
  /** It lies within the tolerance. */
  uncertain?: boolean
}

export interface SenderDeclaration {
  sourceId?: number
  destinationId?: number
  dataVersion?: number
  toleranceMs: number
  /** 2018 when absent. */
  edition?: number
}

/** Watches the headers of one sender on one link, given what it was sent. It knows nothing of scenarios. */
export class SenderMonitor {
  private readonly heardSequences = new Map<number, true>()
  private previous?: GalHeader
  /** When the sender's cycle 0 began on our clock, by each of the first packets. */
  private readonly origins: number[] = []
  private firstAtMs = 0
  /** How far each of the latest packets came beyond its cycle. */
  private straysMs = [0]

  constructor(
    private readonly protocol: GalInterface,
    private readonly declared: SenderDeclaration,
    /** Takes the place of `heard`, for a watcher that may have missed what the sender was sent. */
    private readonly mayHaveHeard?: (sequence: number, atMs: number) => boolean,
  ) {}

  /** A sequence number that the sender's peer sent to it. */
  heard(sequence: number): void {
    remember(this.heardSequences, sequence, true, HEARD_KEPT)
  }

  /** A sender may count afresh on a new connection. */
  newConnection(): void {
    this.previous = undefined
    this.origins.length = 0
    this.straysMs = [0]
  }

  /** Everything wrong with a packet of the sender, the decoder's findings included. */
  said(packet: GalPacket, atMs: number): MonitorFinding[] {
    const findings: MonitorFinding[] = [...packet.findings]
    const { header } = packet
    if (!header) return findings
    const add: Add = (code, rule, key, expected, observed, marks) => {
      findings.push({ code, ...this.basisOf(rule), expected, observed, ...marks, ...locateHeaderField(key) })
    }
    this.checkIdentity(header, add)
    this.checkEcho(header, atMs, add)
    if (header.sequence >= 1 && header.sequence <= MAX_SEQUENCE) this.checkCounting(header, atMs, add)
    return findings
  }

  private basisOf(rule: Rule): Pick<WireFinding, 'requirement' | 'interpretation'> {
    const { requirements, amendedCadence } = this.protocol
    if (rule !== 'cadence') return { requirement: requirements[rule] }
    if (amendedCadence && this.declared.edition === 2024) return { requirement: amendedCadence.requirement }
    return { requirement: requirements.sequence, interpretation: amendedCadence?.interpretation }
  }

  private checkIdentity(header: GalHeader, add: Add): void {
    for (const [key, name] of IDENTITY_FIELDS) {
      const declared = this.declared[key]
      if (declared === undefined || header[key] === declared) continue
      add(`wrong-${key}`, 'header', key, `${name} ${hex(declared, 4)}`, `${name} ${hex(header[key], 4)}`)
    }
  }

  private checkEcho({ sequence, peerSequence, sequenceAtReceipt }: GalHeader, atMs: number, add: Add): void {
    const wasHeard = this.mayHaveHeard?.(peerSequence, atMs) ?? this.heardSequences.has(peerSequence)
    if ((peerSequence === NO_SEQUENCE) !== (sequenceAtReceipt === NO_SEQUENCE)) {
      add('half-default-echo', 'echo', 'peerSequence', 'both echo fields default, or neither', 'only one is default')
    } else if (peerSequence !== NO_SEQUENCE && !wasHeard) {
      const expected = 'the echo of a sequence number that it was sent, or the default'
      const rule = this.heardSequences.size === 0 && !this.mayHaveHeard ? 'echo' : 'header'
      add('unsent-echo', rule, 'peerSequence', expected, `the echo of ${peerSequence}, which it was never sent`)
    } else if (
      sequenceAtReceipt !== NO_SEQUENCE &&
      sequenceAtReceipt > sequence &&
      !wrapped(sequenceAtReceipt, sequence)
    ) {
      const observed = `receipt in cycle ${sequenceAtReceipt}, in a packet of cycle ${sequence}`
      add('future-receipt', 'header', 'sequenceAtReceipt', 'a cycle of receipt no later than the own cycle', observed)
    }
  }

  private checkCounting(header: GalHeader, atMs: number, add: Add): void {
    const { sequence, periodMs, peerSequence } = header
    const { previous } = this
    if (sequence === previous?.sequence) {
      const twice = `two packets of cycle ${sequence}`
      return add('repeated-cycle', 'onePerCycle', 'sequence', 'one packet per cycle', twice)
    }
    if (previous && sequence < previous.sequence) {
      const observed = `${sequence} after ${previous.sequence}`
      // The standard does not define the wrap, and a sender that has heard nothing may have started anew.
      if (!wrapped(previous.sequence, sequence) && peerSequence !== NO_SEQUENCE)
        add('falling-sequence', 'sequence', 'sequence', 'rising sequence numbers', observed)
      this.newConnection()
    }
    this.previous = header
    const originMs = atMs - sequence * periodMs
    if (this.origins.length === 0) this.firstAtMs = atMs
    if (this.origins.length < CADENCE_PACKETS) {
      this.origins.push(originMs)
      return
    }
    // A packet may leave at any moment of its cycle.
    const allowedMs = periodMs + CLOCK_DRIFT * (atMs - this.firstAtMs)
    const errorMs = originMs - Math.min(...this.origins)
    this.straysMs = [Math.abs(errorMs) - allowedMs, ...this.straysMs.slice(0, CADENCE_PACKETS)]
    const hasJustStrayed = (byMs: number): boolean => this.straysMs.findIndex((ms) => ms <= byMs) === CADENCE_PACKETS
    const isCertain = hasJustStrayed(this.declared.toleranceMs)
    if (!isCertain && !hasJustStrayed(0)) return
    const elapsedMs = Math.round(atMs - this.firstAtMs)
    const expected = 'sequence step × period equal to the elapsed time, within one cycle and the tolerance'
    const observed = `${Math.round(elapsedMs - errorMs)} ms counted at a period of ${periodMs} ms while ${elapsedMs} ms passed`
    add('wrong-cadence', 'cadence', 'sequence', expected, observed, { dependsOnTiming: true, uncertain: !isCertain })
  }
}

type Rule = keyof GalInterface['requirements'] | 'cadence'

type Marks = Pick<MonitorFinding, 'dependsOnTiming' | 'uncertain'>
type Add = (code: string, rule: Rule, key: keyof GalHeader, expected: string, observed: string, marks?: Marks) => void

const IDENTITY_FIELDS = [
  ['sourceId', 'source ID'],
  ['destinationId', 'destination ID'],
  ['dataVersion', 'data version'],
] as const

function wrapped(earlier: number, later: number): boolean {
  return earlier - later > MAX_SEQUENCE - 100_000
}
