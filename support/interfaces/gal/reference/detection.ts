import { type Offer, offer } from '../../../bench/control/operation'
import { SET_OCCUPANCY } from '../operations/wayside-atp'
import type { DeviceContext } from '../../../reference/part'

/** Train detection, as the bench sets it. */
export class Detection {
  private readonly occupied = new Set<number>()

  constructor(private readonly context: DeviceContext) {}

  offer(): Offer {
    return offer(SET_OCCUPANCY, ({ section, state }) => {
      if (state === 'occupied') this.occupied.add(section)
      else this.occupied.delete(section)
    })
  }

  isOccupied(section: number): boolean {
    return this.occupied.has(section)
  }

  /** Whether a train may be believed to stand on these. Without `rack.occupancy`, its word is enough. */
  confirms(sections: readonly number[]): boolean {
    return !this.context.profile.rack.occupancy || sections.every((section) => this.isOccupied(section))
  }
}
