import type { Signal } from '../../../../line/settings'
import { required } from '../../../../common/errors'
import { YES_NO } from '../../../gal/messages/codes'
import { establishAgain } from '../../../gal/tester/trial'
import { occupancyOf } from '../../../gal/tester/occupancy'
import { check, fail } from '../../../../tester/outcome'
import type { Placement } from '../../../gal/tester/placement'
import type { World } from '../../../../tester/world'
import { authoritiesSince, expectAuthority, type SeenAuthority } from './expectations'
import { authorityBytes, describeAnswer, hasAuthority } from './messages'
import type { PlayedTrain } from './played-train'

/** A place that the authority must not pass. */
export interface Hazard {
  what: string
  atCm: number
  /** It is a signal with this overlap, in which the protection point may lie if the obstacle is at the signal. */
  overlapCm?: number
  /** From when the ZC has to have taken it in. */
  dueMs: number
  /** Commanding the emergency brake is as good as ending the authority. */
  brakeSuffices?: boolean
  remove?(): Promise<unknown>
}

const slot = (): { hazard?: Hazard } => ({})

export function setHazard(world: World, hazard: Hazard): void {
  world.once(slot).hazard = hazard
}

export function hazardOf(world: World): Hazard {
  return required(world.once(slot).hazard, 'a step that puts something in the way')
}

export function atSignal({ track }: Placement, signal: Signal): Pick<Hazard, 'atCm' | 'overlapCm'> {
  return { atCm: track.exitCm(signal), overlapCm: signal.overlapCm }
}

/** When a change made now has to show in the authority. */
export function dueMs({ world, peer }: PlayedTrain): number {
  return world.clock.nowMs() + peer.answerMs
}

export function overrunCm(
  { extent }: SeenAuthority,
  { atCm, overlapCm = 0 }: Pick<Hazard, 'atCm' | 'overlapCm'>,
): number {
  const { sign, endCm, obstacleCm = endCm } = extent
  return Math.max(sign * (obstacleCm - atCm), sign * (endCm - atCm) - overlapCm)
}

export function checkShortOf(seen: SeenAuthority, hazard: Omit<Hazard, 'dueMs'>): void {
  if (hazard.brakeSuffices && seen.authority.emergencyBrake === YES_NO.yes) return
  const pastCm = overrunCm(seen, hazard)
  check(pastCm <= 0, {
    expected: `no authority past ${hazard.what}`,
    observed: seen.extent.leavesTrack ? 'one that leaves the declared track' : `one that runs ${pastCm} cm too far`,
    frame: seen.frame,
    bytes: authorityBytes(seen.frame, 'protectionOffsetCm'),
  })
}

/** Giving no authority is safe too, so a scenario has to show as well that the ZC does give one. */
export async function expectShortOf(train: PlayedTrain, hazard: Hazard): Promise<void> {
  const { world, peer } = train
  world.timed = true
  await world.sleepUntil(Math.max(hazard.dueMs, world.clock.nowMs()) + 2 * peer.quietMs)
  const authorities = authoritiesSince(train, hazard.dueMs)
  for (const seen of authorities) checkShortOf(seen, hazard)
  const last = authorities.at(-1)
  world.observe(
    last
      ? `The protection point lay ${last.extent.sign * (hazard.atCm - last.extent.endCm)} cm short of ${hazard.what}.`
      : `Instead of an authority the ZC sent: ${describeAnswer(peer.receivedSince(hazard.dueMs).at(-1))}.`,
  )
}

/** A ZC that has ended the link is given a new one. */
export async function regainAuthority({ world, peer }: PlayedTrain): Promise<void> {
  if (await peer.next(hasAuthority)) return
  const problem = await establishAgain(world)
  if (problem) fail({ expected: 'an authority once nothing stands in its way', observed: problem })
}

export async function expectPast(train: PlayedTrain, hazard: Hazard): Promise<void> {
  await regainAuthority(train)
  const demand = {
    field: 'protectionOffsetCm',
    expected: `an authority past ${hazard.what}`,
    withdrawal: 'fails',
  } as const
  await expectAuthority(train, demand, (seen) => {
    if (seen.authority.emergencyBrake === YES_NO.yes) return 'it commands the emergency brake'
    return overrunCm(seen, hazard) <= 0 && 'it still ends there or sooner'
  })
}

export interface Section {
  id: number
  entryCm: number
  exitCm: number
}

/** The sections of a train's track, in the order and direction in which it runs. */
export function sectionsAlong({ track, sign }: Placement): Section[] {
  const sections = track.settings.sections.map(({ id }) => {
    const { fromCm, toCm } = track.spanOf(id)
    return sign === 1 ? { id, entryCm: fromCm, exitCm: toCm } : { id, entryCm: toCm, exitCm: fromCm }
  })
  return sign === 1 ? sections : sections.reverse()
}

export function sectionsAhead(placement: Placement): Section[] {
  return sectionsAlong(placement).filter(
    ({ entryCm }) => placement.sign * (entryCm - placement.pointCm('maxFront')) > 0,
  )
}

/** Shows a vehicle to train detection, whatever the profile says of occupancy. Gives the way to take it off again. */
export async function placeUnequipped(world: World, sections: number[]): Promise<() => Promise<unknown>> {
  const vehicle = Symbol()
  await occupancyOf(world).put(vehicle, sections)
  return () => occupancyOf(world).put(vehicle, [])
}

/** Detection sees axles, so the body of a train may reach back over the boundary of its section. */
export function behindOccupied({ world, located }: PlayedTrain, { entryCm }: Section): Pick<Hazard, 'what' | 'atCm'> {
  return {
    what: "the occupied section's boundary less a train's overhang",
    atCm: entryCm - located.sign * world.train.overhangCm,
  }
}
