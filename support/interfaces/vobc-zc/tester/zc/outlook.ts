import { perScenario, type World } from '../../../../tester/world'
import { CONTROL_LEVEL, INTEGRITY } from '../../../gal/messages/codes'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import type { TrainControl } from '../../messages/from-zc'
import { type Extent, extentOf } from './authority-rules'
import { authorityIn, hasControl, hasDismissal } from './messages'
import { type Bar, barsOf, type Stretch, stretchesOf } from './picture'
import { type PlayedTrain, playedTrains } from './played-train'

/** What the ZC last said to a train, beside what lies in that train's way. */

export interface Given {
  frame: GalFrame
  authority: TrainControl
  extent: Extent
}

export interface Outlook {
  train: PlayedTrain
  bars: Bar[]
  stretches: Stretch[]
  given?: Given
}

/** Its position reports are being taken, and the ZC has not begun to deregister it. */
export function isReporting({ peer, sending, knowsPosition }: PlayedTrain): boolean {
  const { inForce, isSilent } = receptionOf(peer)
  const last = peer.received.at(-1)
  return (
    sending === 'position' && knowsPosition && !!inForce && !isSilent && !peer.tamper && !!last && !hasDismissal(last)
  )
}

/** Nothing that it says of itself is a reason to keep an authority from it. */
export function isSound(train: PlayedTrain): boolean {
  const { controlLevel = CONTROL_LEVEL.CBTC, integrity } = train.reported
  return isReporting(train) && controlLevel === CONTROL_LEVEL.CBTC && integrity !== INTEGRITY.incomplete
}

/** The authority that stands, unless the ZC has since sent something else or fallen silent. */
export function givenTo({ peer, located, world }: PlayedTrain): Given | undefined {
  const frame = peer.received.findLast((each) => hasControl(each) || each.messages.length === 0 || hasDismissal(each))
  const authority = frame && world.clock.nowMs() - frame.atMs <= peer.quietMs ? authorityIn(frame) : undefined
  const extent = authority && extentOf(authority, located.track)
  return frame && authority && extent?.sign === located.sign ? { frame, authority, extent } : undefined
}

const cacheOf = perScenario((world) => {
  const cache: { outlooks?: Outlook[]; atMs?: number } = {}
  world.onEvent(() => delete cache.outlooks)
  return cache
})

/** Several invariants ask at each frame. */
export function outlooks(world: World): Outlook[] {
  const cache = cacheOf(world)
  const atMs = world.clock.nowMs()
  if (cache.atMs !== atMs) Object.assign(cache, { atMs, outlooks: undefined })
  return (cache.outlooks ??= world
    .once(playedTrains)
    .map((train) => ({ train, bars: barsOf(train), stretches: stretchesOf(train), given: givenTo(train) })))
}
