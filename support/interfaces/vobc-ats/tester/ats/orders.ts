import type { World } from '../../../../tester/world'
import { CANCEL_ALL_HOLDS, SET_CENTRE_LINK, SET_HOLD, SET_SKIP } from '../../operations/ats'
import type { Call } from '../../settings'

/** The holds and skips that stand, by what the bench has asked for. `undefined` is a state that the text leaves open. */

export type Holds = Record<'centre' | 'station', boolean | undefined>

interface PlatformOrders extends Holds {
  /** Absent while the timetable alone decides. */
  skip?: 'set' | 'cancelled' | 'open'
  wasHeld: boolean
}

export class Orders {
  readonly platforms = new Map<number, PlatformOrders>()
  isCutOff = false
  hasSkips = false

  holdsAt(platform: number): Holds {
    return this.platforms.get(platform) ?? { centre: false, station: false }
  }

  isHeld(platform: number): boolean | undefined {
    const { centre, station } = this.holdsAt(platform)
    return centre || station || (centre === false && station === false ? false : undefined)
  }

  /** A skip of the timetable may count as the train's, which no order for the platform touches. */
  isSkipped({ platform, skip: isPlanned }: Call): boolean | undefined {
    const orders = this.platforms.get(platform)
    if (isPlanned) return orders ? undefined : true
    if (orders?.skip === 'open') return undefined
    if (orders?.skip !== 'set') return false
    // A hold may suspend the skip instead of ending it.
    return orders.wasHeld ? (this.isHeld(platform) ? false : undefined) : true
  }

  hold(platform: number, by: keyof Holds, state: 'set' | 'cancelled' | 'forcedOff'): void {
    const orders = this.at(platform)
    if (state === 'forcedOff') {
      orders.station &&= undefined
      if (this.isCutOff) orders.centre &&= undefined
    } else orders[by] = by === 'centre' && this.isCutOff ? undefined : state === 'set'
    orders.wasHeld ||= state === 'set'
  }

  skip(platform: number, state: 'set' | 'cancelled'): void {
    const isFree = this.isHeld(platform) === false
    Object.assign(this.at(platform), { skip: state === 'set' && !isFree ? 'open' : state, wasHeld: !isFree })
    this.hasSkips = true
  }

  private at(platform: number): PlatformOrders {
    const orders = this.platforms.get(platform) ?? { centre: false, station: false, wasHeld: false }
    this.platforms.set(platform, orders)
    return orders
  }
}

const standing = (): { orders: Orders; seen: Set<unknown> } => ({ orders: new Orders(), seen: new Set() })

/** The invariants ask at each operation of the bench, so at most one is new. */
export function ordersOf(world: World): Orders {
  const { bench } = world
  const { orders, seen } = world.once(standing)
  const fresh = <Call>(calls: readonly Call[]): Call[] =>
    seen.has(calls.at(-1)) ? [] : calls.filter((call) => !seen.has(call) && seen.add(call))
  for (const { params } of fresh(bench.of(SET_CENTRE_LINK))) orders.isCutOff = params.state === 'failed'
  for (const { params } of fresh(bench.of(SET_SKIP))) orders.skip(params.platform, params.state)
  for (const { params } of fresh(bench.of(SET_HOLD)))
    for (const platform of params.platforms) orders.hold(platform, params.by, params.state)
  if (fresh(bench.of(CANCEL_ALL_HOLDS)).length > 0)
    for (const platform of orders.platforms.keys()) orders.hold(platform, 'centre', 'cancelled')
  return orders
}
