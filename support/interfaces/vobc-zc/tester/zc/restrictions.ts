import { required } from '../../../../common/errors'
import type { Position } from '../../../../line/settings'
import type { Track } from '../../../../line/track'
import { notRun } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'
import { CLEAR_RESTRICTIONS } from '../../../gal/operations/wayside'
import type { TrainControl } from '../../messages/from-zc'
import { settledExtent } from './authorities'
import type { PlayedTrain } from './played-train'

const SAMPLES_PER_STRETCH = 20

export interface Restriction {
  from: Position
  to: Position
  speedKmPerH: number
}

/** The scenario's restrictions, whose stretches features number from 1. Call it through `world.once`. */
export const planned = (): Restriction[] => []

export function stretch(world: World, number: number): Restriction {
  return required(world.once(planned)[number - 1], `a step that restricts stretch ${number}`)
}

/** A restriction between two shares of the way from the train to the end of its authority. It is lifted at the end. */
export async function planRestriction(
  train: PlayedTrain,
  [fromPercent = 0, toPercent = 0, speedKmPerH = 0]: number[],
): Promise<Restriction> {
  const { world, located } = train
  const frontCm = located.pointCm('maxFront')
  const { endCm } = await settledExtent(train)
  const place = (percent: number): Position => {
    const atCm = Math.round(frontCm + ((endCm - frontCm) * percent) / 100)
    if (!located.track.holds(atCm)) notRun("the profile's track does not reach far enough beyond the authority")
    return located.track.positionAt(atCm)
  }
  const restriction = { from: place(fromPercent), to: place(toPercent), speedKmPerH }
  if (!world.freshDevice) world.atEnd(() => world.call(CLEAR_RESTRICTIONS, {}))
  world.once(planned).push(restriction)
  return restriction
}

const endsOf = (track: Track, { from, to }: Restriction): number[] =>
  [from, to].map((end) => track.distanceCm(end) ?? NaN)

export function touches(track: Track, restriction: Restriction, lowCm: number, highCm = lowCm): boolean {
  return Math.min(...endsOf(track, restriction)) <= highCm && Math.max(...endsOf(track, restriction)) >= lowCm
}

/** The highest speed that a list allows anywhere on a stretch. A ZC may widen a restriction to whole sections. */
export function speedLimitKmPerH(
  track: Track,
  list: readonly Restriction[],
  on: Restriction,
  matters: (atCm: number) => boolean = () => true,
): number {
  const [fromCm = NaN, toCm = NaN] = endsOf(track, on)
  const stepCm = (toCm - fromCm) / SAMPLES_PER_STRETCH
  const samplesCm = [...Array.from({ length: SAMPLES_PER_STRETCH }, (_, index) => fromCm + index * stepCm), toCm]
  const limitAt = (atCm: number): number =>
    Math.min(...list.filter((each) => touches(track, each, atCm)).map(({ speedKmPerH }) => speedKmPerH))
  return Math.max(0, ...samplesCm.filter(matters).map(limitAt))
}

export function restrictionsIn({ restrictions }: TrainControl): Restriction[] {
  return restrictions.map((item) => ({
    from: { section: item.fromSection, offsetCm: item.fromOffsetCm },
    to: { section: item.toSection, offsetCm: item.toOffsetCm },
    speedKmPerH: item.speedKmPerH,
  }))
}

/** The middle of each section that the scenario does not restrict, as a ZC may widen a restriction by a margin. */
export function unrestrictedMiddlesCm({ world, located: { track } }: PlayedTrain): number[] {
  return track.settings.sections
    .map(({ id }) => track.spanOf(id))
    .filter(({ fromCm, toCm }) => !world.once(planned).some((each) => touches(track, each, fromCm, toCm)))
    .map(({ fromCm, toCm }) => (fromCm + toCm) / 2)
}
