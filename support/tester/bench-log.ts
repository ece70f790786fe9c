import type { Operation } from '../bench/control/operation'

export interface BenchCall<Params = unknown> {
  name: string
  params: Params
  fromMs: number
  /** When the bench replied. Until then the device may or may not have been changed. */
  doneMs?: number
}

/** What a scenario has asked of the bench, for those who have to know how the line stands. */
export class BenchLog {
  private readonly byName = new Map<string, BenchCall[]>()
  private readonly underWay = new Set<BenchCall>()

  constructor(private readonly nowMs: () => number) {}

  /** Oldest first. */
  of<Params>({ name }: Operation<Params, unknown>): readonly BenchCall<Params>[] {
    return (this.byName.get(name) ?? []) as BenchCall<Params>[]
  }

  last<Params>(
    operation: Operation<Params, unknown>,
    isMeant: (params: Params) => boolean = () => true,
  ): BenchCall<Params> | undefined {
    return this.of(operation).findLast(({ params }) => isMeant(params))
  }

  /** Since when the bench has been at work, if it is. */
  get busySinceMs(): number | undefined {
    return this.underWay.values().next().value?.fromMs
  }

  async record<T>(name: string, params: unknown, perform: () => Promise<T>, onChange: () => void): Promise<T> {
    const call: BenchCall = { name, params, fromMs: this.nowMs() }
    if (!this.byName.get(name)?.push(call)) this.byName.set(name, [call])
    this.underWay.add(call)
    onChange()
    try {
      return await perform()
    } finally {
      call.doneMs = this.nowMs()
      onChange()
      this.underWay.delete(call)
    }
  }
}
