import { type Offer, offer } from '../../bench/control/operation'
import {
  CLEAR_RESTRICTIONS,
  READ_ROUTE,
  RELEASE_ROUTE,
  SET_ESB,
  SET_NEIGHBOUR_DELAY,
  SET_OVERLAP,
  SET_PSD,
  SET_RESTRICTION,
  SET_ROUTE,
  SET_TURNBACK_BUTTON,
} from '../../bench/control/operations/wayside'
import type { Position } from '../../bench/profile/line'
import { Track } from '../../bench/track'
import type { PSD_STATE } from '../../wire/vobc-zc/from-zc'
import type { DeviceContext } from '../part'

export interface Restriction {
  from: Position
  to: Position
  speedKmPerH: number
}

/** The state of the line as the interlocking and the dispatcher would tell it to the ZC. */
export class Trackside {
  readonly tracks: Track[]
  readonly setRoutes = new Set<number>()
  /** Routes under manual release, which stay locked until a train guarantees to stop, with the request's number. */
  readonly releasing = new Map<number, number>()
  readonly releasedOverlaps = new Set<number>()
  readonly psds = new Map<number, keyof typeof PSD_STATE>()
  readonly pressedEsbs = new Set<number>()
  readonly pressedTurnbackButtons = new Set<number>()
  restrictions: Restriction[] = []
  neighbourDelayMs = 0
  private guaranteeRequests = 0

  constructor(private readonly context: DeviceContext) {
    this.tracks = (context.profile.line?.tracks ?? []).map((settings) => new Track(settings))
    for (const { signals } of context.profile.line?.tracks ?? []) {
      for (const { id, routeSet } of signals) if (routeSet) this.setRoutes.add(id)
    }
  }

  offers(): Offer[] {
    return [
      offer(SET_ROUTE, ({ signal, state }) => {
        this.releasing.delete(signal)
        include(this.setRoutes, signal, state === 'set')
      }),
      offer(RELEASE_ROUTE, ({ signal }) => {
        if (!this.setRoutes.delete(signal)) throw new Error('that route is not set')
        this.releasing.set(signal, this.context.has('guarantee-number-reused') ? 1 : ++this.guaranteeRequests)
      }),
      offer(READ_ROUTE, ({ signal }) => ({ locked: this.setRoutes.has(signal) || this.releasing.has(signal) })),
      offer(SET_OVERLAP, ({ signal, state }) => include(this.releasedOverlaps, signal, state === 'released')),
      offer(SET_PSD, ({ psd, state }) => void this.psds.set(psd, state)),
      offer(SET_ESB, ({ esb, state }) => include(this.pressedEsbs, esb, state === 'pressed')),
      offer(SET_TURNBACK_BUTTON, ({ platform, state }) =>
        include(this.pressedTurnbackButtons, platform, state === 'pressed'),
      ),
      offer(SET_RESTRICTION, (restriction) => void this.restrictions.push(restriction)),
      offer(CLEAR_RESTRICTIONS, () => {
        if (!this.context.has('restriction-never-lifted')) this.restrictions = []
      }),
      offer(SET_NEIGHBOUR_DELAY, ({ delayMs }) => void (this.neighbourDelayMs = delayMs)),
    ]
  }
}

function include(set: Set<number>, id: number, included: boolean): void {
  if (included) set.add(id)
  else set.delete(id)
}
