import type { Platform } from '../../../../../line/settings'
import { notRun } from '../../../../../tester/outcome'
import { platformEndsCm } from '../authority'
import type { World } from '../../../../../tester/world'
import type { Sample } from './closed-loop'
import type { Course } from './course'
import { answerMs, loopOf } from './staging'

/** The platform of the train's `platform` place. */

/** Table A.1. */
export const ZERO_SPEED = { kmPerH: 1, forMs: 2000 }
/** The longest that an ATO is given for one run. */
export const JOURNEY_MS = 300_000
export const SIDES = ['Left', 'Right'] as const
export type Side = (typeof SIDES)[number]

export interface Station {
  platform: Platform
  markCm: number
  entryCm: number
  exitCm: number
  sides: readonly Side[]
}

export function stationOn(course: Course): Station {
  const { track, sign } = course
  const markCm = course.placeCm('platform')
  const { section } = track.positionAt(course.convert(markCm - 1))
  const platform =
    track.settings.platforms.find((each) => each.section === section) ??
    notRun('the place "platform" is at no platform')
  const [entryCm = NaN, exitCm = NaN] = platformEndsCm(track, sign, platform).map((endCm) => course.convert(endCm))
  const side = (platform.psdSide === 'left') === (sign === 1) ? 'Left' : 'Right'
  return { platform, markCm, entryCm, exitCm, sides: platform.secondPsd ? SIDES : [side] }
}

export const stationOf = (world: World): Station => stationOn(loopOf(world).course)
export const enables = ({ outputs }: Sample, side: Side): boolean =>
  side === 'Left' ? outputs.leftDoorsEnabled : outputs.rightDoorsEnabled
export const enablesAny = (sample: Sample): boolean => SIDES.some((side) => enables(sample, side))
export const doorWaitMs = (world: World): number => ZERO_SPEED.forMs + answerMs(world)
