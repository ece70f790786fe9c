import type { Expectation } from '../../../../tester/vigil'
import { SET_NEIGHBOUR_DELAY, SET_OVERLAP } from '../../../gal/operations/wayside'
import { owed } from '../../../gal/tester/link-invariants'
import { OVERLAP } from '../../messages/from-zc'
import { along } from './authorities'
import { describeAnswer } from './messages'
import { isSound, type Outlook } from './outlook'
import { isHeld, mayEndAuthority, overlapOf, routeOf, unusual } from './picture'
import { type PlayedTrain, playedTrains } from './played-train'

/** The authority that a train is owed. Distances grow in its direction. */

interface Past {
  sign: number
  frontCm: number
  /** No text says how long an authority has to be, so only what this ZC has once given is asked for again. */
  furthestCm: number
  circumstances?: string
  sinceMs: number
  /** It has had an authority in these circumstances, once the ZC must have known them. */
  wasServed?: boolean
}

const pasts = (): Map<PlayedTrain, Past> => new Map()

function pastOf(train: PlayedTrain): Past {
  const all = train.world.once(pasts)
  const frontCm = along(train, train.located.frontCm)
  const known = all.get(train)
  const { sign } = train.located
  const goesOn = known?.sign === sign && frontCm >= known.frontCm
  const past = goesOn ? known : { sign, frontCm, furthestCm: -Infinity, sinceMs: Infinity }
  all.set(train, Object.assign(past, { frontCm }))
  return past
}

/** How far the way is clear under any design. A defect may close the signal of its route, and of the one before. */
function clearToCm({ train, bars }: Outlook): number {
  const { world, located } = train
  const { track, signalsAhead } = located
  const middleCm = (section: number): number => {
    const { fromCm, toCm } = track.spanOf(section)
    return along(train, (fromCm + toCm) / 2)
  }
  const signalsBack = (atCm: number, count: number): number => {
    const signal = signalsAhead.filter((each) => along(train, track.exitCm(each)) <= along(train, atCm)).at(-count)
    return signal ? middleCm(signal.section) : -Infinity
  }
  const released = unusual(world, SET_OVERLAP, 'signal', 'locked').map(({ signal }) => signal)
  return Math.min(
    ...bars.map(({ kind, atCm, signal }) =>
      signal ? middleCm(signal.section) : signalsBack(atCm, kind === 'train' ? 1 : 2),
    ),
    ...signalsAhead.filter(({ id }) => released.includes(id)).map((signal) => signalsBack(track.exitCm(signal), 2)),
    ...track.settings.platforms.filter(({ id }) => isHeld(world, id)).map(({ section }) => middleCm(section)),
    ...track.settings.boundaries.map(({ section }) => middleCm(section)),
  )
}

/** What happens to a train behind is no reason to hold this one back. */
const areOthersSound = (train: PlayedTrain): boolean =>
  train.world
    .once(playedTrains)
    .every((each) => along(train, each.located.frontCm) <= along(train, train.located.frontCm) || isSound(each))

export function reachesFarEnough(outlook: Outlook): Expectation[] {
  const { train, given, stretches } = outlook
  const past = pastOf(train)
  if (!given || !isSound(train)) return []
  const { frame, extent } = given
  const endCm = along(train, extent.endCm)
  past.furthestCm = Math.max(past.furthestCm, along(train, extent.obstacleCm ?? extent.endCm))
  const dueCm = Math.min(past.furthestCm, clearToCm(outlook))
  if (endCm >= dueCm || dueCm <= past.frontCm || mayEndAuthority(stretches) || !areOthersSound(train)) return []
  const more = { holds: false, withinMs: 2 * train.peer.answerMs + train.peer.quietMs }
  const expected = `at least ${dueCm} cm along the track, as before, since nothing is in the way`
  return [owed(train.peer, frame, 'the end of the authority', expected, `${endCm} cm`, more)]
}

export function usesOverlap({ train, given, bars, stretches }: Outlook): Expectation[] {
  const { world, located } = train
  const signal = bars.every(({ kind }) => kind === 'signal') ? bars[0]?.signal : undefined
  if (!given || !signal?.overlapCm || !isSound(train) || mayEndAuthority(stretches)) return []
  const shortCm = along(train, located.track.exitCm(signal)) - along(train, given.extent.endCm)
  const { fromCm, toCm } = located.track.spanOf(signal.section)
  // The overlap of a train that has run in may be released after a time.
  const isFar = along(train, located.track.exitCm(signal)) - along(train, located.pointCm('maxFront')) > toCm - fromCm
  const isLocked = overlapOf(world, signal) === 'locked' && routeOf(world, signal) === 'cancelled'
  if (!isFar || !isLocked || shortCm > (toCm - fromCm) / 2) return []
  const observed = given.authority.overlap === OVERLAP.valid ? 'valid' : 'not valid'
  return [owed(train.peer, given.frame, 'the locked overlap at the end of the authority', 'valid', observed)]
}

export function doesNotLapse({ train, given, bars, stretches }: Outlook): Expectation[] {
  const { world, peer, located } = train
  const { track, sign } = located
  const past = pastOf(train)
  const nowMs = world.clock.nowMs()
  const isLeaving = track
    .ahead(track.settings.boundaries, located.pointCm('minRear'), sign)
    .some(({ section }) => located.sections.includes(section))
  // A ZC may have pulled the authority back to a place that the train then passes.
  const mayOverrun = train.movedAtMs > nowMs - peer.lostAfterMs && bars.some(({ signal }) => !signal)
  const isCalm = !mayOverrun && isSound(train) && areOthersSound(train) && !mayEndAuthority(stretches) && !isLeaving
  const changes = [SET_OVERLAP, SET_NEIGHBOUR_DELAY].map((operation) => world.bench.of<unknown>(operation).length)
  const circumstances =
    isCalm && bars.every(({ noticeMs }) => !noticeMs)
      ? [bars.map(({ name }) => name), changes, located.uncertaintyCm].join()
      : undefined
  if (circumstances !== past.circumstances) Object.assign(past, { circumstances, sinceMs: nowMs, wasServed: false })
  past.wasServed ||=
    circumstances !== undefined && given !== undefined && given.frame.atMs > past.sinceMs + peer.answerMs
  const frame = peer.received.at(-1)
  if (!past.wasServed || given || !frame) return []
  const expected = 'still sent, since nothing in its way has changed'
  const observed = nowMs - frame.atMs > peer.quietMs ? 'nothing' : describeAnswer(frame)
  return [owed(peer, frame, 'the authority', expected, observed, { seenAtMs: nowMs })]
}
