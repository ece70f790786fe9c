import { type Offer, offer } from '../../../../bench/control/operation'
import { CANCEL_ALL_HOLDS, READ_HOLD, SET_CENTRE_LINK, SET_HOLD, SET_SKIP } from '../../operations/ats'
import type { Call } from '../../settings'
import type { DeviceContext } from '../../../../reference/part'

/** The holds and skips that the reference ATS's operators have set. */
export class Dispatcher {
  private readonly holds = { centre: new Set<number>(), station: new Set<number>() }
  private readonly skips = new Map<number, boolean>()
  private readonly onceHeld = new Set<number>()
  private cutOff = false

  constructor(private readonly context: DeviceContext) {}

  isHeld(platform: number): boolean {
    return this.holds.centre.has(platform) || this.holds.station.has(platform)
  }

  isSkipped({ platform, skip }: Call): boolean {
    if (this.context.has('skip-returns-after-hold') && this.isHeld(platform)) return false
    return this.skips.get(platform) ?? skip
  }

  offers(): Offer[] {
    const { holds, skips } = this
    const { has } = this.context
    return [
      offer(SET_HOLD, ({ platforms, by, state }) => {
        for (const platform of has('holds-only-first-of-several') ? platforms.slice(0, 1) : platforms) {
          if (state === 'set') this.hold(platform, by)
          else if (state === 'cancelled') this.release(platform, by)
          else if (this.cutOff ? !has('cannot-force-hold-off') : has('forces-hold-off-at-any-time'))
            holds.centre.delete(platform)
        }
      }),
      offer(CANCEL_ALL_HOLDS, () => {
        if (!has('ignores-line-wide-cancel')) holds.centre.clear()
        if (has('line-wide-cancel-takes-all')) holds.station.clear()
      }),
      offer(READ_HOLD, ({ platform }) =>
        has('shows-holds-alike')
          ? { centre: this.isHeld(platform), station: this.isHeld(platform) }
          : { centre: holds.centre.has(platform), station: holds.station.has(platform) },
      ),
      offer(SET_CENTRE_LINK, ({ state }) => {
        this.cutOff = state === 'failed' || (this.cutOff && has('forcing-outlasts-failure'))
      }),
      offer(SET_SKIP, ({ platform, state }) => {
        if (state === 'set' || !has('keeps-cancelled-skip')) skips.set(platform, state === 'set')
      }),
    ]
  }

  private hold(platform: number, by: 'centre' | 'station'): void {
    const { has } = this.context
    if (has('holds-only-once') && this.onceHeld.has(platform)) return
    if (has('later-hold-replaces-earlier')) this.holds.centre.delete(platform)
    this.holds[by].add(platform)
    if (has('hold-spares-planned-skip') && !this.skips.has(platform)) return
    if (!has('skip-outlives-hold') && !has('skip-returns-after-hold')) this.skips.set(platform, false)
  }

  private release(platform: number, by: 'centre' | 'station'): void {
    const { has } = this.context
    if (has('keeps-cancelled-hold')) return
    if (by === 'centre') this.onceHeld.add(platform)
    if (has('cancels-holds-everywhere')) this.holds[by].clear()
    for (const holds of has('anyone-cancels-holds') ? Object.values(this.holds) : [this.holds[by]])
      holds.delete(platform)
  }
}
