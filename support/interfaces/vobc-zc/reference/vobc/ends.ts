import type { Cab, Motion } from './motion'

/**
 * A change of ends on separate connections goes through `joining` (the new end calls the wayside; both are active) and
 * `leaving` (the new end leads; the old one is inactive and deregisters). On a shared one it begins at `leaving`.
 */
export type TurnbackPhase = 'none' | 'joining' | 'leaving'

/** What the VOBC with one id says of itself at this moment. */
export interface End {
  id: number
  cab: Cab
  /** It wants its links: it leads, or is about to. An end that is not active deregisters. */
  active: boolean
  /** The new end, until the change of ends is complete. */
  inAr: boolean
}

const otherCab = (cab: Cab): Cab => (cab === 'first' ? 'second' : 'first')

/** The two cabs and the change between them. Links pace the change with `holdWhile`. */
export class Ends {
  phase: TurnbackPhase = 'none'
  /** How many changes have been begun. */
  begun = 0
  /** One id for each set of connections. */
  readonly ids: number[]
  private readonly holds: { phase: TurnbackPhase; condition: () => boolean }[] = []

  constructor(private readonly motion: Motion) {
    const { id, rearId } = motion.train
    this.ids = rearId ? [id, rearId] : [id]
  }

  get separate(): boolean {
    return this.ids.length > 1
  }

  get leadingId(): number {
    return this.idOf(this.motion.leadingCab)
  }

  /** The end that does not lead. On a shared connection it has the same id. */
  get trailingId(): number {
    return this.idOf(otherCab(this.motion.leadingCab))
  }

  end(id: number): End {
    const { leadingCab } = this.motion
    if (id === this.leadingId) return { id, cab: leadingCab, active: true, inAr: this.phase === 'leaving' }
    const joining = this.phase === 'joining'
    return { id, cab: otherCab(leadingCab), active: joining, inAr: joining }
  }

  /** A link that is down must not hold a phase, or no train could turn back without that wayside device. */
  holdWhile(phase: Exclude<TurnbackPhase, 'none'>, condition: () => boolean): void {
    this.holds.push({ phase, condition })
  }

  dropHolds(): void {
    this.holds.length = 0
  }

  beginChange(evenUnderWay = false): void {
    if (!this.motion.stopped && !evenUnderWay) throw new Error('the train is moving')
    if (this.phase !== 'none') throw new Error('a change of ends is under way')
    this.begun++
    if (this.separate) this.phase = 'joining'
    else this.swap()
  }

  advance(): void {
    if (this.phase === 'none' || this.holds.some(({ phase, condition }) => phase === this.phase && condition())) return
    if (this.phase === 'joining') this.swap()
    else this.phase = 'none'
  }

  private swap(): void {
    this.motion.leadingCab = otherCab(this.motion.leadingCab)
    this.motion.rolledBackCm = 0
    this.phase = 'leaving'
  }

  private idOf(cab: Cab): number {
    const { id, rearId = id } = this.motion.train
    return cab === 'first' ? id : rearId
  }
}
