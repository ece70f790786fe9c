import { inconclusive } from '../../../../tester/outcome'
import type { GalFrame } from '../../../gal/tester/peer'
import { type Extent, extentOf } from './authority-rules'
import { authorityIn, hasAuthority } from './messages'
import type { PlayedTrain } from './played-train'

/** How far the authorities that a train has been given reach. */

export function extentIn(frame: GalFrame | undefined, { located }: PlayedTrain): Extent | undefined {
  const authority = frame && authorityIn(frame)
  return authority && extentOf(authority, located.track)
}

export function latestExtent(train: PlayedTrain): Extent {
  return (
    extentIn(train.peer.received.findLast(hasAuthority), train) ??
    inconclusive('the ZC has given no authority on the declared track')
  )
}

/** For a step that builds on how far the authority goes. A ZC may build it up over several cycles. */
export async function settledExtent(train: PlayedTrain): Promise<Extent> {
  const { peer } = train
  const hasSettled = (): boolean => {
    const frames = peer.received.filter((frame) => extentIn(frame, train))
    const endsCm = frames.map((frame) => extentIn(frame, train)?.endCm)
    const since = frames[endsCm.findLastIndex((endCm) => endCm !== endsCm.at(-1)) + 1]
    return (frames.at(-1)?.atMs ?? NaN) - (since?.atMs ?? NaN) >= peer.quietMs
  }
  if (!hasSettled()) await peer.next(hasSettled, peer.answerMs + peer.quietMs)
  return latestExtent(train)
}

/** Between the track's scale and that of features, which grows in the train's direction. It works both ways. */
export function along({ located: { sign, track } }: PlayedTrain, atCm: number): number {
  return sign === 1 ? atCm : track.lengthCm - atCm
}
