import { CHANGE_ENDS } from '../../../gal/operations/onboard'
import { findMessage } from '../../../gal/messages/decode'
import { CONTROL } from '../../messages/from-vobc'
import type { Frame } from '../../../../tester/evidence'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { notRun } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import { placementOf } from '../../../vobc-zc/tester/vobc/placing'
import { hasZc } from '../../../vobc-zc/tester/vobc/staging'
import { turnbackOf } from '../../../vobc-zc/tester/vobc/turnback'
import { perScenario, type World } from '../../../../tester/world'
import { doorsOpenedBy } from '../packets'
import { ciOf, PlayedCi } from './played-ci'
import { operateDoors, reachDoorLevel } from './staging'

/** The end of the train that steps speak of, with the CI that it talks to. */
export class LeadingEnd {
  /** What it sent before is not judged: it had another level, link or direction then. */
  sinceMs: number
  /** A ZC keeps the train at the level for door commands. */
  atDoors = false
  /** A step has selected that level, which then holds for the doors too. */
  isAtIntermittentLevel = false
  /** The profile's signal is the only right one, as an authority has told the VOBC how the points lie. */
  knowsPoints = false
  private turned?: Placement

  constructor(public ci: PlayedCi) {
    this.sinceMs = ci.world.startMs
  }

  get peer(): GalPeer {
    return this.ci.peer
  }

  get placement(): Placement {
    return this.turned ?? placementOf(this.ci.world)
  }

  /** For `a working link to the CI`. */
  establish(): Promise<string | undefined> {
    return this.ci.establish()
  }

  turnTo(ci: PlayedCi): void {
    this.turned = this.placement.reversed()
    this.ci = ci
    this.sinceMs = ci.world.clock.nowMs()
  }

  /** On a shared connection the new end begins with the first control message for its direction. */
  hasSent({ atMs }: Frame): boolean {
    const { turned, peer, sinceMs } = this
    if (!turned || peer.world.train.rearId) return atMs >= sinceMs
    const isTurned = (frame: GalFrame): boolean => findMessage(frame, CONTROL)?.direction === turned.directionCode
    return atMs >= (peer.receivedSince(sinceMs).find(isTurned)?.atMs ?? Infinity)
  }
}

export const leadingEnd = perScenario(async (world) => new LeadingEnd(await ciOf(world)))

/** Works the doors from the leading end, at the level at which the platform's have to follow. */
export async function workDoors(world: World, sideNumber: number, state: 'open' | 'closed'): Promise<void> {
  const end = await leadingEnd(world)
  if (end.isAtIntermittentLevel) return operateDoors(world, end.placement, sideNumber, state)
  await reachDoorLevel(world)
  const { ci, placement } = end
  end.atDoors = true
  await operateDoors(world, placement, sideNumber, state)
  const isOnMark = placementOf(world).frontCm === Placement.at(world, 'platform').frontCm
  if (hasZc(world) || !isOnMark || state === 'closed') return
  if (await ci.peer.next((frame) => doorsOpenedBy(frame).length > 0)) return
  const { answerMs } = ci.peer
  notRun(`no door command came within ${answerMs} ms; one is due only at CBTC level, which needs a vobc-zc link`)
}

/** From now on the other end is the leading one, and the CI serves both. */
export async function changeEnds(world: World): Promise<void> {
  const end = await leadingEnd(world)
  const old = { ci: end.ci, placement: end.placement }
  const { rearId } = world.train
  const ci = rearId ? await PlayedCi.open(world, rearId) : old.ci
  for (const each of [old.ci, ci]) each.serve()
  if (hasZc(world) && end.atDoors) {
    const { oldEnd, newEnd } = await turnbackOf(world)
    for (const each of [oldEnd, newEnd]) each.serve()
  }
  end.turnTo(ci)
  await world.call(CHANGE_ENDS, {})
  if (world.freshDevice) return
  world.atEnd(async () => {
    old.ci.withholdsReply = false
    old.ci.serve()
    await world.call(CHANGE_ENDS, {})
    const direction = old.placement.directionCode
    await old.ci.peer.next(
      ({ messages }) => messages.some(({ values }) => values?.direction === direction),
      world.profile.vobc.turnbackTimeMs,
    )
  })
}
