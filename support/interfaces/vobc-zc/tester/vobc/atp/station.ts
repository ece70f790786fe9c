import type { Platform } from '../../../../../line/settings'
import { notRun } from '../../../../../tester/outcome'
import { limitAt, platformEndsCm } from '../authority'
import type { PlayedZc } from '../played-zc'
import { Turnback } from '../turnback'
import type { World } from '../../../../../tester/world'
import type { Sample } from './closed-loop'
import type { Course } from './course'
import { answerMs, authorise, loopOf } from './staging'

/** The platform of the train's `platform` place. */

/** Table A.1. */
const ZERO_SPEED_MS = 2000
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
export const doorWaitMs = (world: World): number => ZERO_SPEED_MS + answerMs(world)

/** The ZC serves either end, and gives a train that has turned the route to its next signal. */
export async function serveBothEnds(world: World): Promise<void> {
  const { oldEnd, newEnd } = await Turnback.open(world)
  const { sign } = oldEnd.train
  const forwards = oldEnd.plan.limit
  oldEnd.plan.limit = (train) =>
    train.sign === sign && forwards ? forwards(train) : limitAt(train, train.signalsAhead[0])
  newEnd.plan = oldEnd.plan
  newEnd.serve()
}

/** Ways of ending the authority of a simulated train at the platform. */
export const STATION_ENDS: Readonly<Record<string, (zc: PlayedZc) => Promise<void>>> = {
  'at the starting signal'({ world }) {
    const [loop, { markCm, exitCm }] = [loopOf(world), stationOf(world)]
    const [signal] = loop.course.signalsFrom(markCm)
    if (!signal || signal.atCm > exitCm) notRun('the platform has no starting signal')
    const { atCm, overlapCm } = signal
    return overlapCm ? authorise(loop, atCm + overlapCm, atCm) : authorise(loop, atCm - 1)
  },
  async 'in the turnback track'({ world }) {
    const loop = loopOf(world)
    const [signal] = loop.course.signalsFrom(loop.course.placeCm('turnback'))
    await authorise(loop, Math.min((signal?.atCm ?? Infinity) - 1, loop.course.reachCm(loop.now.frontCm)))
    await serveBothEnds(world)
  },
}
