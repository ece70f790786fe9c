import { CLEAR_RESTRICTIONS } from '../../../gal/operations/wayside'
import type { Position } from '../../../../line/settings'
import type { Track } from '../../../../line/track'
import type { TrainControl } from '../../messages/from-zc'
import { notRun } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'
import { covers } from './authority-rules'
import { type SeenAuthority, settledAuthority } from './expectations'
import { type PlayedTrain, trainOf } from './played-train'

const SAMPLES_PER_RESTRICTION = 20

export interface Restriction {
  from: Position
  to: Position
  speedKmPerH: number
}

/** A restriction between two shares of the way from the train to the end of its authority. It is lifted at the end. */
export async function planRestriction(
  train: PlayedTrain,
  fromPercent: number,
  toPercent: number,
  speedKmPerH: number,
): Promise<Restriction> {
  const { world, located } = train
  const frontCm = located.pointCm('maxFront')
  const { endCm } = (await settledAuthority(train)).extent
  const place = (percent: number): Position => {
    const atCm = Math.round(frontCm + ((endCm - frontCm) * percent) / 100)
    if (!located.track.holds(atCm)) notRun("the profile's track does not reach far enough beyond the authority")
    return located.track.positionAt(atCm)
  }
  const restriction = { from: place(fromPercent), to: place(toPercent), speedKmPerH }
  if (!world.freshDevice) world.atEnd(() => world.call(CLEAR_RESTRICTIONS, {}))
  return restriction
}

function samplesOf(track: Track, { from, to }: Restriction): number[] {
  const [fromCm, toCm] = [track.distanceCm(from) ?? NaN, track.distanceCm(to) ?? NaN]
  return Array.from(
    { length: SAMPLES_PER_RESTRICTION + 1 },
    (_, index) => fromCm + ((toCm - fromCm) * index) / SAMPLES_PER_RESTRICTION,
  )
}

/** Whether a list is at least as strict as a restriction. A ZC may widen one to whole sections. */
export function includesRestriction(
  track: Track,
  list: readonly Restriction[],
  wanted: Restriction,
  matters: (atCm: number) => boolean = () => true,
): boolean {
  const stretches = list
    .filter(({ speedKmPerH }) => speedKmPerH <= wanted.speedKmPerH)
    .map(({ from, to }) => [track.distanceCm(from) ?? NaN, track.distanceCm(to) ?? NaN])
  return samplesOf(track, wanted)
    .filter(matters)
    .every((atCm) => stretches.some((ends) => Math.min(...ends) <= atCm && atCm <= Math.max(...ends)))
}

export function restrictionsIn({ restrictions }: TrainControl): Restriction[] {
  return restrictions.map((item) => ({
    from: { section: item.fromSection, offsetCm: item.fromOffsetCm },
    to: { section: item.toSection, offsetCm: item.toOffsetCm },
    speedKmPerH: item.speedKmPerH,
  }))
}

/** What is wrong, if an authority lets the train run faster than a restriction anywhere. */
export function laxerThan(track: Track, { authority, extent }: SeenAuthority, wanted: Restriction): string | false {
  const met = includesRestriction(track, restrictionsIn(authority), wanted, (atCm) => covers(extent, atCm))
  return !met && `the restriction to ${wanted.speedKmPerH} km/h is missing, short or too fast`
}

/** The one restriction of a scenario that follows the ATS's commands. */
export async function plannedRestriction(world: World): Promise<Restriction> {
  return planRestriction(await trainOf(world), 30, 60, 45)
}
