import type { Endpoint } from '../../../link/network'
import type { World } from '../../../tester/world'

/** What the next scenario must know of this one's connection. */
interface Remembered {
  address?: Endpoint
  addressB?: Endpoint
  sequences: Set<number>
  /** Those of the last connection that sent anything, for when this one has sent nothing. */
  formerSequences?: Set<number>
}

/** Tells an answer to this scenario from the tail of an earlier one's connection, by the number that it echoes. */
export class ConnectionHistory {
  readonly own: Remembered
  private readonly earlierSequences?: Set<number>

  constructor(
    { lane }: World,
    key: string,
    /** For numbers that a run before this one may have sent. */
    private readonly isFromEarlierRun: (echoed: number) => boolean,
  ) {
    const last = lane.memory.get(key) as Remembered | undefined
    this.earlierSequences = last?.sequences.size === 0 ? (last.formerSequences ?? last.sequences) : last?.sequences
    this.own = { ...last, sequences: new Set(), formerSequences: this.earlierSequences }
    lane.memory.set(key, this.own)
  }

  isEarlier(echoed: number): boolean {
    return (
      !this.own.sequences.has(echoed) && (Boolean(this.earlierSequences?.has(echoed)) || this.isFromEarlierRun(echoed))
    )
  }
}
