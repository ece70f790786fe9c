import { DRIVE_TRAIN } from '../../../support/interfaces/gal/operations/onboard'
import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { check, inconclusive, notApplicable } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import {
  asksToDeregister,
  describePacket,
  hasReport,
  isAtCbtc,
  reportWhere,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import {
  cmPerS,
  drive,
  establishAtCbtc,
  reachBeyond,
  travelMs,
  validityMs,
} from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import {
  isActive,
  isInAr,
  type Sighting,
  type Turnback,
  turnbackOf,
} from '../../../support/interfaces/vobc-zc/tester/vobc/turnback'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'

const LEAVING_CM_PER_S = cmPerS(10)
const MOST_APART_CM = 20

Given(
  'a train on the turnback track whose ends have {word} connections with the ZC',
  async function (this: World, kind: 'shared' | 'separate') {
    const declared = this.train.rearId ? 'separate' : 'shared'
    if (kind !== declared) notApplicable(`the ends of the train have ${declared} connections`)
    await placeTrain(this, Placement.at(this, 'turnback'))
    await establishAtCbtc(this)
  },
)

Given(
  "the ZC's authority in the new direction will end {string}",
  async function (this: World, where: 'as usual' | '1 cm beyond the agreed distance') {
    if (where === 'as usual') return
    const { oldEnd, newEnd } = await turnbackOf(this)
    const before = oldEnd.train
    const limit = limitOf(oldEnd.plan, before)
    const distanceCm = this.profile.vobc.turnbackMarginCm + 1
    newEnd.plan.limit = (train) => (train.sign === before.sign ? limit : { protectionCm: train.beyond(distanceCm) })
  },
)

Given("the ZC will answer the old end's deregistration {word}", async function (this: World, when: 'late' | 'never') {
  const turnback = await turnbackOf(this)
  turnback.confirmationDelayMs = when === 'late' ? turnback.oldEnd.peer.link.timeoutMs / 2 : Infinity
})

When('the train changes ends under the played ZC', async function (this: World) {
  return (await turnbackOf(this)).begin()
})

Then("the VOBC's reports to the ZC turn to the new direction for good", async function (this: World) {
  const turnback = await turnbackOf(this)
  const { newEnd } = turnback
  const first = await turnback.expectOfNewEnd('a report in the new direction', ['direction'], (each) =>
    turnback.facesNewWay(each),
  )
  await this.sleep(newEnd.peer.quietMs)
  const frame = turnback.sightings(newEnd, first.frame.atMs).find((each) => !turnback.facesNewWay(each))?.frame
  check(!frame, {
    expected: 'only the new direction from then on',
    observed: describePacket(frame, ['direction']),
    frame,
  })
})

Then('the new end registers with the ZC and reports its own direction in the AR state', async function (this: World) {
  const turnback = await turnbackOf(this)
  const expected = 'a report of the new end, in the new direction and the AR state,'
  await turnback.expectOfNewEnd(
    expected,
    ['direction', 'turnbackState'],
    (each) => turnback.facesNewWay(each) && isInAr(each.report),
  )
})

Then('every envelope that the ZC gets lies on the turnback track', async function (this: World) {
  const turnback = await turnbackOf(this)
  await this.sleep(turnback.newEnd.peer.quietMs)
  const all = [...turnback.sightings(turnback.oldEnd), ...turnback.sightings(turnback.newEnd)]
  const frame = all.find(({ standing }) => standing && !standing.isOnTurnbackTrack)?.frame
  const observed = describePacket(frame, ['maxFrontSection', 'maxFrontOffsetCm', 'minRearSection', 'minRearOffsetCm'])
  check(!frame, { expected: 'an envelope wholly on the turnback track', observed, frame })
})

Then("the train keeps CBTC level under the ZC's new authority", async function (this: World) {
  const turnback = await turnbackOf(this)
  const { newEnd } = turnback
  await turnback.awaitNewEnd()
  if (!(await this.until(() => newEnd.sentAtMs('an authority') !== undefined, turnback.timeMs)))
    inconclusive(`the new end did not qualify for an authority within ${turnback.timeMs} ms`)
  // Only the new authority can keep it there once the old one has expired.
  await newEnd.expectThroughout('CBTC level', ['controlLevel'], isAtCbtc, validityMs(newEnd) + newEnd.peer.allowanceMs)
  const frame = turnback.sightings(newEnd).find(({ report }) => !isAtCbtc(report))?.frame
  check(!frame, { expected: 'CBTC level throughout', observed: describePacket(frame, ['controlLevel']), frame })
})

/** The new end's reports before it had an authority, each with the old end's report nearest in time. */
async function pairsBeforeAuthority(turnback: Turnback): Promise<[Sighting, Sighting][]> {
  const { oldEnd, newEnd } = turnback
  await turnback.awaitNewEnd()
  await newEnd.world.until(() => newEnd.sentAtMs('an authority') !== undefined, turnback.timeMs)
  const olds = turnback.sightings(oldEnd, 0)
  const pairs = turnback.sightings(newEnd).flatMap((each): [Sighting, Sighting][] => {
    const old = olds.findLast(({ frame }) => frame.atMs <= each.frame.atMs)
    return old && each.frame.atMs <= (newEnd.sentAtMs('an authority') ?? Infinity) ? [[each, old]] : []
  })
  return pairs.length > 0 ? pairs : inconclusive('the new end sent no report before its authority')
}

Then(
  "until it has the ZC's authority, the new end reports the level and mode of the old",
  async function (this: World) {
    const turnback = await turnbackOf(this)
    const pairs = await pairsBeforeAuthority(turnback)
    // The old end may change its mode as it hands over, so any that it has reported since the start will do.
    const olds = [...turnback.sightings(turnback.oldEnd), ...pairs.map(([, old]) => old)]
    const keys = ['controlLevel', 'drivingMode'] as const
    for (const [{ report, frame }, old] of pairs) {
      const same = olds.some((each) => keys.every((key) => each.report[key] === report[key]))
      check(same, { expected: describePacket(old.frame, keys), observed: describePacket(frame, keys), frame })
    }
  },
)

Then(
  "until the new end has the ZC's authority, the two envelopes differ by at most 20 cm",
  async function (this: World) {
    const pairs = await pairsBeforeAuthority(await turnbackOf(this))
    for (const [{ standing, frame }, { standing: old }] of pairs) {
      if (!standing || !old) continue
      const apartCm = Math.max(
        Math.abs(standing.maxFrontCm - old.minRearCm),
        Math.abs(standing.minRearCm - old.maxFrontCm),
      )
      check(apartCm <= MOST_APART_CM, {
        expected: `at most ${MOST_APART_CM} cm between the envelopes`,
        observed: `${apartCm} cm`,
        frame,
      })
    }
  },
)

/** The old end need not ask before the train leaves the turnback track, so the train is driven that far if need be. */
async function oldEndRequest(turnback: Turnback): Promise<GalFrame | undefined> {
  const { newEnd } = turnback
  await turnback.awaitNewEnd()
  const request = await turnback.oldEndRequest()
  if (request) return request
  newEnd.world.needs(DRIVE_TRAIN)
  const spanCm = newEnd.track.settings.sections.reduce(
    (sum, { turnback, lengthCm }) => sum + (turnback ? lengthCm : 0),
    0,
  )
  reachBeyond(newEnd, newEnd.train.beyond(spanCm))
  await drive(newEnd, LEAVING_CM_PER_S)
  const left = (): boolean => !newEnd.train.isOnTurnbackTrack || turnback.oldEnd.peer.received.some(asksToDeregister)
  if (!(await newEnd.world.until(left, travelMs(newEnd, spanCm, LEAVING_CM_PER_S))))
    inconclusive('the train did not leave the turnback track')
  return turnback.oldEndRequest(newEnd.world.profile.toleranceMs)
}

Then(
  'the old end stays active until the ZC has both ends active and the new one in the AR state',
  async function (this: World) {
    const turnback = await turnbackOf(this)
    const { oldEnd, newEnd } = turnback
    const steppedBack = (frame: GalFrame): boolean =>
      asksToDeregister(frame) || reportWhere((report) => !isActive(report))(frame)
    const frame =
      (await oldEnd.peer.next(steppedBack, turnback.timeMs, turnback.startMs)) ?? (await oldEndRequest(turnback))
    if (!frame) inconclusive(`the old end neither turned inactive nor deregistered within ${turnback.timeMs} ms`)
    const heard = turnback
      .sightings(newEnd)
      .some((each) => each.frame.number < frame.number && isActive(each.report) && isInAr(each.report))
    const observed = `${describePacket(frame, ['activeEnd'])} from the old end before that`
    check(heard, { expected: 'first a report of the new end, active and in the AR state', observed, frame })
  },
)

Then(
  'the old end asks the ZC to deregister it before the train leaves the turnback track',
  async function (this: World) {
    const turnback = await turnbackOf(this)
    const frame = turnback.oldEnd.peer.received.at(-1)
    check(await oldEndRequest(turnback), {
      expected: `a request to deregister from the old end, within ${turnback.timeMs} ms or while the train is on that track`,
      observed: describePacket(frame),
      frame,
    })
  },
)

Then('the old end leaves its connection with the ZC, and the new one goes on', async function (this: World) {
  const { oldEnd, newEnd } = await turnbackOf(this)
  const { peer } = oldEnd
  await this.sleep(peer.answerMs)
  const frame = await peer.next(({ messages }) => messages.length > 0, peer.quietMs)
  check(!frame, { expected: 'nothing more from the old end', observed: describePacket(frame), frame })
  await newEnd.expectReport('a report of the new end', ['activeEnd'], isActive)
})

Then('the new end stays in the AR state until the old one has left the ZC', async function (this: World) {
  const turnback = await turnbackOf(this)
  const { oldEnd, newEnd } = turnback
  if (!(await oldEndRequest(turnback)))
    inconclusive(`the old end did not ask to deregister within ${turnback.timeMs} ms`)
  await this.sleep(oldEnd.peer.link.timeoutMs + oldEnd.peer.allowanceMs)
  const sightings = turnback.sightings(newEnd)
  const entered = sightings.findIndex(({ report }) => isInAr(report))
  if (entered < 0 || !(await newEnd.peer.next(hasReport)))
    inconclusive('the new end did not report the AR state, or stopped reporting')
  const frame = sightings.slice(entered).find(({ report }) => !isInAr(report))?.frame
  if (!frame) return this.observe('The new end was still in the AR state at the end.')
  this.timed = true
  const lastOfOldMs = oldEnd.peer.received.findLast((each) => asksToDeregister(each) || hasReport(each))?.atMs ?? 0
  const goneMs = Math.min(
    oldEnd.sentAtMs('a deregistration success') ?? Infinity,
    lastOfOldMs - this.profile.toleranceMs,
  )
  const observed = `it left AR ${Math.round(goneMs - frame.atMs)} ms before that`
  check(frame.atMs >= goneMs, {
    expected: 'the AR state until the old end has deregistered or disconnected',
    observed,
    frame,
  })
})
