import { linkIn } from '../../../../bench/profile/profile'
import { required } from '../../../../common/errors'
import { check, inconclusive, notRun } from '../../../../tester/outcome'
import { perScenario, type World } from '../../../../tester/world'
import { TURNBACK_STATE } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import type { GalFrame } from '../../../gal/tester/peer'
import { Placement } from '../../../gal/tester/placement'
import { driveWithoutZc } from '../../../vobc-zc/tester/vobc/driver'
import { TRAIN_INFORMATION } from '../../messages/from-vobc'
import { atsHandover } from '../../settings'
import { atsOf, PlayedAts } from './played-ats'

/** Handover and turnback, in which the suite plays a second ATS link. */

/** 10 km/h, which is well under what RM allows on any line. */
const CROSSING_CM_PER_S = 278
const RUN_UP_CM = 1000

async function openHandover(world: World): Promise<{ atCm: number; from: Placement; next?: PlayedAts }> {
  const start = Placement.at(world, 'start')
  const { atCm, faces, nextLink } =
    atsHandover(world.profile.ats, start.track, linkIn(world.profile, 'vobc-ats')) ??
    notRun("the profile has no ATS boundary on the train's track")
  const heading = start.track.signOf(faces) === start.sign ? start : start.reversed()
  const next = nextLink && (await PlayedAts.open(world, world.train.id, nextLink))
  await next?.listen()
  return { atCm, from: heading.movedTo(atCm - heading.sign * RUN_UP_CM), next }
}

export const beforeAtsBoundary = async (world: World): Promise<Placement> => (await world.once(openHandover)).from

/** Drives until either ATS is told that the rear is over, or the first hears no more. */
export async function crossAtsBoundary(world: World): Promise<void> {
  const { peer } = await atsOf(world)
  const { atCm, from, next } = await world.once(openHandover)
  const rearBeyondCm = (frame?: GalFrame): number => {
    const told = frame && findMessage(frame, TRAIN_INFORMATION)
    const rearCm = told && from.track.distanceIn(told, 'minRear')
    return from.sign * ((rearCm ?? NaN) - atCm)
  }
  const isOver = (): boolean => [peer, next?.peer].some((each) => rearBeyondCm(each?.received.at(-1)) > 0)
  const hasLeft = (): boolean => peer.receivedSince(world.clock.nowMs() - peer.quietMs).length === 0
  const travelMs = Math.ceil((3000 * (RUN_UP_CM + from.lengthCm)) / CROSSING_CM_PER_S)
  await driveWithoutZc(world, CROSSING_CM_PER_S)
  if (!(await world.poll(async () => isOver() || hasLeft(), travelMs)))
    inconclusive(`the rear did not report itself over the boundary within ${travelMs} ms`)
  const frame = peer.received.findLast((each) => findMessage(each, TRAIN_INFORMATION))
  // The report in which the rear is over need not be sent any more.
  if (rearBeyondCm(frame) >= (-CROSSING_CM_PER_S * peer.allowanceMs) / 1000) return
  const observed = `it left with its rear ${-rearBeyondCm(frame)} cm short of the boundary`
  world.warn({
    expected: 'the link kept until the rear is over',
    observed,
    frame,
    interpretation: 'leaving-an-ats-early',
  })
}

export const newEndOf = perScenario(async (world) => {
  const oldEnd = await atsOf(world)
  if (!world.train.rearId) return oldEnd
  const ats = await PlayedAts.open(world, world.train.rearId)
  oldEnd.ends = ats.ends = [oldEnd, ats]
  await ats.listen()
  return ats
})

export async function expectArEndedLast(world: World): Promise<void> {
  const { peer: oldEnd } = await atsOf(world)
  const { peer } = await newEndOf(world)
  const reports = (state: number) => (frame: GalFrame) => findMessage(frame, TRAIN_INFORMATION)?.turnbackState === state
  const first = required(peer.received.find(reports(TURNBACK_STATE.AR)), 'a report of the AR state')
  const withinMs = world.profile.vobc.turnbackTimeMs
  const frame = await peer.nextAfter(first, reports(TURNBACK_STATE.notAR), withinMs)
  check(frame, {
    expected: `the end of the AR state within ${withinMs} ms`,
    observed: 'the new end stays in it',
    frame: peer.received.at(-1),
  })
  const what = "the end of the AR state, after the old end's last packet"
  world.checkTiming({ what, earliestMs: 0, observedMs: frame.atMs - (oldEnd.received.at(-1)?.atMs ?? 0) }, { frame })
}
