import { SET_OCCUPANCY } from '../operations/wayside-atp'
import { perScenario, type World } from '../../../tester/world'

/** The sections that a scenario has occupied. Each stays so until the last vehicle has left it. */
export class Occupancy {
  /** When the bench last changed a section. */
  changedAtMs = -Infinity
  private readonly vehicles = new Map<unknown, readonly number[]>()
  private readonly occupied = new Set<number>()
  private turn: Promise<unknown> = Promise.resolve()
  private ended = false

  constructor(private readonly world: World) {
    world.atEnd(() => {
      this.ended = true
      this.vehicles.clear()
      return world.freshDevice ? undefined : this.update()
    })
  }

  /** From now on a vehicle stands on these sections and no others. */
  async put(vehicle: unknown, sections: readonly number[]): Promise<void> {
    if (this.ended) return
    this.vehicles.set(vehicle, sections)
    await this.update()
  }

  /** One change at a time, and each occupies before it clears, so that no train drops out of detection. */
  private update(): Promise<void> {
    const { world, occupied } = this
    const wanted = new Set([...this.vehicles.values()].flat())
    const done = this.turn.then(async () => {
      const entered = [...wanted].filter((section) => !occupied.has(section))
      const left = [...occupied].filter((section) => !wanted.has(section))
      for (const section of entered) {
        await world.call(SET_OCCUPANCY, { section, state: 'occupied' })
        occupied.add(section)
      }
      for (const section of left) {
        await world.call(SET_OCCUPANCY, { section, state: 'clear' })
        occupied.delete(section)
      }
      if (entered.length + left.length > 0) this.changedAtMs = world.clock.nowMs()
    })
    // The caller gets the error. The sections still have to be cleared at the end.
    this.turn = done.catch(() => {})
    return done
  }
}

/** Lanes that share a device have a track each, so no section belongs to two scenarios at once. */
export const occupancyOf = perScenario((world) => new Occupancy(world))
