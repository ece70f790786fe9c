import { type Offer, offer } from '../../../../bench/control/operation'
import * as wayside from '../../../gal/operations/wayside'
import * as atp from '../../../gal/operations/wayside-atp'
import type { Signal } from '../../../../line/settings'
import { Track } from '../../../../line/track'
import { after, type Cancel } from '../../../../link/clock'
import type { PSD_STATE } from '../../messages/from-zc'
import { Detection } from '../../../gal/reference/detection'
import type { DeviceContext } from '../../../../reference/part'
import { slowIf } from './faults'
import { RestrictionDesk } from './restriction-desk'

type Peer = 'interlocking' | 'neighbour'

const LINK_TIMEOUT_MS = 3000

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
  readonly blockedSections = new Set<number>()
  readonly sectionLocks = new Map<number, 'locked' | 'unlocked' | 'reversed'>()
  readonly undetectedPoints = new Set<number>()
  readonly heldPlatforms = new Set<number>()
  readonly detection: Detection
  readonly desk: RestrictionDesk
  neighbourDelayMs = 0
  private guaranteeRequests = 0
  private readonly lostLinks = new Set<Peer>()
  private readonly linkTimers = new Map<Peer, Cancel>()

  constructor(private readonly context: DeviceContext) {
    this.tracks = (context.profile.line?.tracks ?? []).map((settings) => new Track(settings))
    this.detection = new Detection(context)
    this.desk = new RestrictionDesk(context, this.tracks)
    for (const { signals } of context.profile.line?.tracks ?? []) {
      for (const { id, routeSet } of signals) if (routeSet) this.setRoutes.add(id)
    }
  }

  offers(): Offer[] {
    return [
      offer(wayside.SET_ROUTE, ({ signal, state }) => {
        if (state === 'cancelled' && this.context.has('cancelled-route-still-used')) return
        this.releasing.delete(signal)
        include(this.setRoutes, signal, state === 'set')
      }),
      offer(wayside.RELEASE_ROUTE, ({ signal }) => {
        if (!this.setRoutes.delete(signal)) throw new Error('that route is not set')
        this.releasing.set(signal, this.context.has('guarantee-number-reused') ? 1 : ++this.guaranteeRequests)
      }),
      offer(wayside.READ_ROUTE, ({ signal }) => ({ locked: this.setRoutes.has(signal) || this.releasing.has(signal) })),
      offer(wayside.SET_OVERLAP, ({ signal, state }) => include(this.releasedOverlaps, signal, state === 'released')),
      offer(wayside.SET_PSD, ({ psd, state }) => void this.psds.set(psd, state)),
      offer(wayside.SET_ESB, ({ esb, state }) =>
        slowIf(this.context, 'slow-to-act', () => include(this.pressedEsbs, esb, state === 'pressed')),
      ),
      offer(wayside.SET_TURNBACK_BUTTON, ({ platform, state }) =>
        include(this.pressedTurnbackButtons, platform, state === 'pressed'),
      ),
      ...this.desk.offers(),
      this.detection.offer(),
      offer(atp.SET_BLOCKING, ({ section, state }) => include(this.blockedSections, section, state === 'blocked')),
      offer(atp.SET_SECTION_LOCK, ({ section, state }) => void this.sectionLocks.set(section, state)),
      offer(atp.SET_POINT_DETECTION, ({ point, state }) => include(this.undetectedPoints, point, state === 'lost')),
      offer(atp.SET_HOLD, ({ platform, state }) => include(this.heldPlatforms, platform, state === 'set')),
      offer(atp.SET_WAYSIDE_LINK, ({ peer, state }) => this.setLink(peer, state === 'cut')),
      offer(wayside.SET_NEIGHBOUR_DELAY, ({ delayMs }) => void (this.neighbourDelayMs = delayMs)),
    ]
  }

  isOpen({ id, section }: Signal, track: Track): boolean {
    const { has, profile } = this.context
    const held = track.settings.platforms.some((each) => each.section === section && this.heldPlatforms.has(each.id))
    return this.setRoutes.has(id) && !(held && profile.waysideAtp.holdClosesSignal && !has('hold-ignored'))
  }

  isLost(peer: Peer): boolean {
    return this.lostLinks.has(peer) && !this.context.has(`ignores-${peer}-loss`)
  }

  private setLink(peer: Peer, cut: boolean): void {
    const { environment, profile, has, raiseAlarm } = this.context
    this.linkTimers.get(peer)?.()
    if (!cut) return void this.lostLinks.delete(peer)
    const timeOut = (): void => {
      this.lostLinks.add(peer)
      if (!has('raises-no-alarm')) raiseAlarm(`link with the ${peer} timed out`)
    }
    const timeoutMs = profile.waysideAtp[`${peer}TimeoutMs`] ?? LINK_TIMEOUT_MS
    this.linkTimers.set(peer, after(environment.clock, timeoutMs, timeOut))
  }
}

function include(set: Set<number>, id: number, included: boolean): void {
  if (included) set.add(id)
  else set.delete(id)
}
