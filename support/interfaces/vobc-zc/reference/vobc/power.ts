import type { Offer } from '../../../../bench/control/operation'
import { sleep } from '../../../../link/clock'
import { openScope, type Scope } from '../../../../link/scope'
import type { DeviceContext } from '../../../../reference/part'

type Start = (context: DeviceContext) => Offer[]

/** Runs the links of the reference VOBC, so that they can be switched off and on while the train stays as it is. */
export class Power {
  private readonly links: { start: Start; offers: Offer[] }[] = []
  private scope: Scope

  constructor(private readonly context: DeviceContext) {
    this.scope = this.openScope()
  }

  /** Starts a link now, and again after each restart. */
  run(start: Start): Offer[] {
    const link = { start, offers: start({ ...this.context, environment: this.scope }) }
    this.links.push(link)
    return link.offers.map(({ operation }, index) => ({
      operation,
      perform: (params) => link.offers[index]?.perform(params),
    }))
  }

  /** Nothing of a link survives this, not even its cycle count. */
  async restart(downMs: number): Promise<void> {
    this.scope.close()
    await sleep(this.context.environment.clock, downMs)
    this.scope = this.openScope()
    for (const link of this.links) link.offers = link.start({ ...this.context, environment: this.scope })
  }

  private openScope(): Scope {
    return openScope(this.context.environment, (error) => {
      throw error
    })
  }
}

export const powerOf = (context: DeviceContext): Power => new Power(context)
