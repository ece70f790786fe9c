import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { letAuthorityArrive } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { required } from '../../../../support/common/errors'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { DEFAULT_BYTE } from '../../../../support/interfaces/gal/messages/codes'
import { CheckFailed } from '../../../../support/tester/outcome'
import { defineTerms, notApplicable, notRun, type World } from '../../../../support/vocabulary'

/** An unprotected train would be this much too fast where a limit is tried. */
const EXCESS_KM_PER_H = 15
/** And this much just as its rear leaves, so that the last metres of the limit are tried. */
const EXCESS_AT_EXIT_KM_PER_H = 6
const RESTRICTION = { kmPerH: 20, lengthCm: 6000 }
const INSIDE_CM = 500
const CREEP_CM = 100

/** It does not hold back a train that is about to break the restriction under test. */
const MILD_KM_PER_H = 50

/** The speeds of the other restrictions in the list. */
type Neighbours = Record<'before' | 'after', number[]>
const NEIGHBOURS = {
  'the second of three': { before: [MILD_KM_PER_H], after: [MILD_KM_PER_H] },
  'the last of ten': { before: [DEFAULT_BYTE, ...Array<number>(8).fill(MILD_KM_PER_H)], after: [] },
} satisfies Record<string, Neighbours>

type Where = 'before' | 'in' | 'leaving'

defineParameterType({ name: 'limitSide', regexp: /before|in|leaving/, useForSnippets: false })
defineParameterType({ name: 'limitKind', regexp: /line|platform|depot|temporary|train/, useForSnippets: false })

const trial = (): { limit?: atp.SpeedLimit; untilCm?: number; neighbours?: Neighbours } => ({})

/** It keeps its ends when only its speed changes. */
async function restrictAuthority(world: World, speed: number | 'lifted'): Promise<void> {
  const zc = await zcOf(world)
  const { course, endCm } = atp.loopOf(world)
  const [{ fromCm, toCm } = { fromCm: zc.train.minFrontCm, toCm: course.convert(required(endCm, 'an authority')) }] =
    zc.plan.restrictions ?? []
  zc.plan.restrictions = speed === 'lifted' ? [] : [{ fromCm, toCm, speedKmPerH: Math.round(atp.kmPerH(speed)) }]
  await letAuthorityArrive(zc)
}

Then('full traction does not take the simulated train above {speed}', function (this: World, limitCmPerS: number) {
  const loop = atp.loopOf(this)
  const limitKmPerH = atp.kmPerH(limitCmPerS)
  return atp.expectHeldUnder(loop, limitKmPerH, loop.course.runUpCm(limitKmPerH + EXCESS_AT_EXIT_KM_PER_H))
})

Given('the simulated train is driven past open signals into a line speed limit', async function (this: World) {
  const loop = atp.loopOf(this)
  const { course, now } = loop
  const stopCm = limitOfKind(course, 'line').fromCm + INSIDE_CM
  const clearCm = stopCm + course.runUpCm(course.limitAt(stopCm).kmPerH + EXCESS_KM_PER_H)
  const signals = course.signalsFrom(now.frontCm).filter(({ atCm }) => atCm < clearCm)
  if (stopCm < now.frontCm || !signals.every(({ id }) => course.balises.some(({ signal }) => signal === id)))
    notRun('the balises of the signals do not lead to the lowest line limit')
  loop.openSignalIds = [...loop.openSignalIds, ...signals.map(({ id }) => id)]
  // The authority ends at each signal until its balise has been read, so the train creeps over that.
  for (const { readAtCm, signal } of course.balisesAhead(now.frontCm)) {
    if (!signals.some(({ id }) => id === signal)) continue
    const isRead = ({ frontCm }: atp.Sample): boolean => frontCm > readAtCm + CREEP_CM / 2
    await atp.driveUnhindered(loop, { stopCm: readAtCm + CREEP_CM }, isRead).catch((error: unknown) => {
      if (error instanceof CheckFailed) notRun("the VOBC did not let the train reach a signal's balise")
      throw error
    })
  }
  await atp.driveUnhindered(loop, { stopCm })
})

defineTerms(['VZC'], (world: World) => world, {
  controls: {
    'restriction from the train on': { dimension: 'speed', codes: ['lifted'], set: restrictAuthority },
    'restriction under test': {
      codes: Object.keys(NEIGHBOURS),
      set: (world, place: keyof typeof NEIGHBOURS) => (world.once(trial).neighbours = NEIGHBOURS[place]),
    },
  },
})

/** In the order of note f. Those before it are together shorter than the train, so that none drops out of the list. */
function withNeighbours(course: atp.Course, limit: atp.SpeedLimit, { before, after }: Neighbours): atp.SpeedLimit[] {
  const stepCm = Math.floor(course.trainLengthCm / (2 * before.length + 2))
  const at = (fromCm: number, kmPerH: number): atp.SpeedLimit => ({ ...limit, fromCm, toCm: fromCm + stepCm, kmPerH })
  return [
    ...before.map((kmPerH, index) => at(limit.fromCm - 2 * stepCm * (before.length - index), kmPerH)),
    limit,
    ...after.map((kmPerH, index) => at(limit.toCm + stepCm * (2 * index + 1), kmPerH)),
  ]
}

function limitOfKind(course: atp.Course, kind: atp.SpeedLimit['kind']): atp.SpeedLimit {
  if (kind === 'temporary') {
    const fromCm = Math.round(course.declaredCm('openLine') + course.runUpCm(RESTRICTION.kmPerH + EXCESS_KM_PER_H))
    const limit = { kind, fromCm, toCm: fromCm + RESTRICTION.lengthCm, kmPerH: RESTRICTION.kmPerH }
    course.limits.push(limit)
    return limit
  }
  if (kind === 'train') {
    const limit = course.limitAt(course.declaredCm('openLine'))
    if (limit.fromCm !== atp.EVERYWHERE.fromCm) notRun('a lower limit holds at "onboardAtp.openLine"')
    if (limit.kmPerH < course.data.vehicle.maxSpeedKmPerH) notRun('the line speed is below the top speed of the train')
    return limit
  }
  const [lowest] = course.limits
    .filter((limit) => limit.kind === kind && Number.isFinite(limit.fromCm))
    .sort((a, b) => a.kmPerH - b.kmPerH)
  if (!lowest && kind === 'depot')
    notApplicable('the profile declares no depot that is worked with train movements', '04018.1 5.15')
  return lowest ?? notRun(`the profile has no limit of the kind "${kind}" under "onboardAtp.speedLimits"`)
}

function runFor(
  course: atp.Course,
  { fromCm, toCm, kmPerH: limitKmPerH }: atp.SpeedLimit,
  where: Where,
): [number, number] {
  if (fromCm === atp.EVERYWHERE.fromCm) {
    const startCm = course.declaredCm('openLine')
    return [startCm, startCm + course.runUpCm(limitKmPerH + EXCESS_AT_EXIT_KM_PER_H)]
  }
  const runUpCm = course.runUpCm(limitKmPerH + EXCESS_KM_PER_H)
  const clearCm = toCm + course.trainLengthCm
  if (where === 'before') return [fromCm - runUpCm, fromCm + INSIDE_CM]
  const insideCm = Math.max(fromCm + INSIDE_CM, course.firstFrontCm)
  if (where === 'in') return [insideCm, Math.min(clearCm, insideCm + runUpCm)]
  return [clearCm - course.runUpCm(limitKmPerH + EXCESS_AT_EXIT_KM_PER_H), clearCm]
}

Given(
  'the simulated train stands {limitSide} a {limitKind} speed limit',
  async function (this: World, where: Where, kind: atp.SpeedLimit['kind']) {
    const course = atp.courseOf(this)
    const limit = limitOfKind(course, kind)
    const [startCm, untilCm] = runFor(course, limit, where)
    Object.assign(this.once(trial), { limit, untilCm })
    await atp.standInCm(this, startCm)
    if (kind !== 'temporary') return
    const zc = await zcOf(this)
    const { neighbours = { before: [], after: [] } } = this.once(trial)
    zc.plan.restrictions = withNeighbours(course, limit, neighbours).map(({ fromCm, toCm, kmPerH }) => ({
      fromCm: course.convert(fromCm),
      toCm: course.convert(toCm),
      speedKmPerH: kmPerH,
    }))
    await letAuthorityArrive(zc)
  },
)

When('the driver holds full traction against the limit', function (this: World) {
  atp.requireUnbraked(atp.loopOf(this))
  return atp.holdFullTraction(atp.loopOf(this), required(this.once(trial).untilCm, 'a limit to try'))
})

Then('the simulated train has kept to every speed limit', function (this: World) {
  const loop = atp.loopOf(this)
  const { limit } = this.once(trial)
  // A scenario that tries no limit is about some other clause, which an excess does not break.
  atp.checkLimitsKept(loop, limit ? undefined : '04018.1:8.2.4')
  if (limit) atp.requireTested(loop, limit.kmPerH - loop.course.data.driving.marginKmPerH)
})

Then('a careful driver runs through the limit and speeds up beyond it, unhindered', async function (this: World) {
  const loop = atp.loopOf(this)
  const { course } = loop
  const { toCm, kmPerH: limitKmPerH } = required(this.once(trial).limit, 'a limit to try')
  const stopCm = required(loop.endCm, 'an authority') - course.data.driving.approachCm
  const isPast = ({ frontCm, speedCmPerS }: atp.Sample): boolean =>
    frontCm - course.trainLengthCm > toCm && (atp.kmPerH(speedCmPerS) > limitKmPerH || speedCmPerS === 0)
  await atp.driveUnhindered(loop, { stopCm }, isPast)
})
