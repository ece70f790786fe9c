import { PLACE_TRAIN, RUN_TRAIN } from '../../../gal/operations/onboard'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import type { Counterpart } from '../../../gal/tester/counterpart'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { inconclusive, notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import { CREEP_CM_PER_S, readyInRm, selectMode, speedingUpMs, USUAL_SELECTION } from './driver'

/** Puts the train of a VOBC somewhere. A rack may restart for that, and may need a run to know its place. */

const HEARD = 'vobc heard'
const LOCATED_AT_START = 'vobc located at start'

interface Follower extends Counterpart {
  /** Whether the VOBC has a reason to call from there. */
  isCalledFrom?(placement: Placement): boolean
}

interface Stage {
  placement?: Placement
  /** Present while the train is being placed. */
  move?: { linkEnded: boolean }
  followers: Follower[]
}

const stage = (): Stage => ({ followers: [] })

/** Where the bench has stood the train. */
export function placementOf(world: World): Placement {
  return world.once(stage).placement ?? Placement.at(world, 'start')
}

/** The train has changed ends where it stood. */
export function noteTurned(world: World): void {
  world.once(stage).placement = placementOf(world).reversed()
}

/** Meanwhile a played peer answers whatever the VOBC asks, as it may be starting anew. */
export const isBeingPlaced = (world: World): boolean => world.once(stage).move !== undefined

/** How long the VOBC may take to call: an earlier connection may have to time out first, or the rack to start. */
export function callMs({ world, lostAfterMs }: GalPeer): number {
  const { rack, vobc } = world.profile
  const hasStarted = world.freshDevice || world.lane.memory.has(HEARD)
  return lostAfterMs + vobc.callTimeMs + (hasStarted ? 0 : (rack.startupMs ?? 0))
}

/** Each played peer passes on every packet that it gets. */
export function hearVobc(counterpart: Counterpart, frame: GalFrame): void {
  const { world, monitor } = counterpart.peer
  world.lane.memory.set(HEARD, true)
  const { move } = world.once(stage)
  if (!move || !(frame.header?.peerSequence === NO_SEQUENCE || counterpart.endsLink?.(frame))) return
  move.linkEnded = true
  monitor.newConnection()
}

/** Opens the scenario's peer on one link, which then follows the train wherever it is placed. */
export async function openFollower<Peer extends Follower>(world: World, open: () => Promise<Peer>): Promise<Peer> {
  await locateAtStart(world)
  const follower = await open()
  world.once(stage).followers.push(follower)
  return follower
}

async function locateAtStart(world: World): Promise<void> {
  const { memory } = world.lane
  if (!world.profile.vobc.positioningRunCm || world.once(stage).placement) return
  // A train that nothing resets or places was located by hand.
  if (!world.freshDevice && (memory.has(LOCATED_AT_START) || !world.offers(PLACE_TRAIN))) return
  memory.delete(LOCATED_AT_START)
  await standAt(world, Placement.at(world, 'start'))
  if (!world.freshDevice) memory.set(LOCATED_AT_START, true)
}

const returnsToStart = (world: World): void => {
  if (world.freshDevice || !world.offers(PLACE_TRAIN)) return
  world.atEnd(() => callPlaceTrain(world, Placement.at(world, 'start')))
}

/** The next scenario has to find the train at its start again. A positioning run is left to that scenario. */
export function leaveStart(world: World): void {
  if (world.profile.vobc.positioningRunCm) world.lane.memory.delete(LOCATED_AT_START)
  else world.once(returnsToStart)
}

async function callPlaceTrain(world: World, { track, frontCm, sign, fitsTrack }: Placement): Promise<void> {
  if (!fitsTrack) notRun("the profile's track has no room for the train where this scenario needs it")
  await world.call(PLACE_TRAIN, { front: track.positionAt(frontCm), direction: track.directionOf(sign) })
}

async function standAt(world: World, placement: Placement): Promise<void> {
  const distanceCm = world.profile.vobc.positioningRunCm
  if (!distanceCm || !placement.fitsTrack) return callPlaceTrain(world, placement)
  const from = placement.movedTo(placement.frontCm - placement.sign * distanceCm)
  if (!from.fitsTrack) notRun('the track has no room for "vobc.positioningRun" before the place that is needed')
  world.needs(PLACE_TRAIN, RUN_TRAIN)
  await callPlaceTrain(world, from)
  const selected = await readyInRm(world)
  await world.call(RUN_TRAIN, { distanceCm, speedCmPerS: CREEP_CM_PER_S })
  await world.sleep((1000 * distanceCm) / CREEP_CM_PER_S + speedingUpMs(CREEP_CM_PER_S) + world.profile.responseTimeMs)
  if (selected) await selectMode(world, USUAL_SELECTION)
}

/** For a scenario that itself drives the train from there to its place. */
export async function setDown(world: World, from: Placement, place: Placement): Promise<void> {
  await callPlaceTrain(world, from)
  world.once(stage).placement = place
  leaveStart(world)
}

/** Both ends have been using the link until now. */
function isLinked(follower: Follower): boolean {
  const { peer } = follower
  const sinceMs = peer.world.clock.nowMs() - peer.quietMs
  const last = peer.receivedSince(sinceMs).findLast(({ messages }) => messages.some(({ table }) => !table?.custom))
  return last !== undefined && follower.showsLinkUp(last) && (peer.sent.at(-1)?.atMs ?? 0) >= sinceMs
}

async function awaitLink(follower: Follower): Promise<void> {
  const { peer } = follower
  const count = peer.sent.length
  const echoesLaterPacket = (frame: GalFrame): boolean =>
    follower.showsLinkUp(frame) &&
    peer.sent.slice(count).some((sent) => sent.header?.sequence === frame.header?.peerSequence)
  const withinMs = callMs(peer) + 2 * peer.answerMs
  if (!(await peer.next(echoesLaterPacket, withinMs)))
    inconclusive(`the ${peer.protocol.name} link was not up again within ${withinMs} ms of placing the train`)
  peer.releasedAtMs = peer.gaveUpAtMs = undefined
}

/** Each link that was up is up afterwards too. Tells whether the VOBC has begun one anew on the way. */
export async function placeTrain(world: World, placement: Placement): Promise<{ linkEnded: boolean }> {
  const state = world.once(stage)
  const linked = state.followers.filter((each) => isLinked(each) && each.isCalledFrom?.(placement) !== false)
  const move = (state.move = { linkEnded: false })
  try {
    leaveStart(world)
    await standAt(world, placement)
    state.placement = placement
    await Promise.all(linked.map(awaitLink))
  } finally {
    state.move = undefined
  }
  if (linked.length > 0 && move.linkEnded) world.observe('The VOBC called anew after the train had been placed.')
  return move
}

/** With its maximum safe front that far short of a place, facing the usual way. */
export function shortOfPlace(world: World, placeCm: number, distanceCm: number): Placement {
  const start = Placement.at(world, 'start')
  return start.movedTo(placeCm - start.sign * (distanceCm + start.uncertaintyCm))
}
