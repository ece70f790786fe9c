import { Then } from '@cucumber/cucumber'
import { ControlError } from '../../../support/bench/control/client'
import { DRIVE_TRAIN } from '../../../support/interfaces/gal/operations/onboard'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { POSITION_REPORT, type PositionReport } from '../../../support/interfaces/vobc-zc/messages/from-vobc'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { placeIn, PLACES } from '../../../support/interfaces/vobc-zc/tester/vobc/message-terms'
import {
  asksToDeregister,
  describePacket,
  hasReport,
  isAtCbtc,
  reportWhere,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import * as staging from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import {
  isActive,
  isInAr,
  leadWithSecondEnd,
  type Sighting,
  TROUBLES,
  type Turnback,
  turnbackOf,
} from '../../../support/interfaces/vobc-zc/tester/vobc/turnback'
import { check, defineTerms, expectNone, inconclusive, type World } from '../../../support/vocabulary'

const LEAVING_CM_PER_S = staging.cmPerS(10)

defineTerms(['VZC'], (world: World) => world, {
  controls: { 'leading end': { codes: ['the second'], set: leadWithSecondEnd } },
})

const stepsBack = (frame: GalFrame): boolean =>
  asksToDeregister(frame) || reportWhere((report) => !isActive(report))(frame)

const isNewEndHeardBefore = (turnback: Turnback, { number }: GalFrame): boolean =>
  turnback
    .sightings(turnback.newEnd)
    .some(({ frame, report }) => frame.number < number && isActive(report) && isInAr(report))

defineTerms(['VZC'], turnbackOf, {
  played: { 'second connection': turnbackOf },
  messages: {
    'report of the new end': {
      table: POSITION_REPORT,
      find: (frame, peer, { startMs }) =>
        frame.atMs < startMs ? [] : peer.messagesIn(frame).filter(({ table }) => table === POSITION_REPORT),
      fields: {
        place: { codes: PLACES, read: (report, { newEnd }) => placeIn(report, newEnd) },
        envelope: {
          codes: { turned: true, 'not turned': false },
          read: ({ values }, turnback) => turnback.facesNewWay(values as PositionReport),
        },
      },
      once: true,
      answerMs: ({ timeMs }) => timeMs,
    },
  },
  controls: {
    'change of ends': { press: (turnback) => turnback.begin() },
    // A bench may refuse what the VOBC does not offer under way.
    'change of ends, under way': {
      press: (turnback) =>
        turnback.begin().catch((error: unknown) => {
          if (!(error instanceof ControlError)) throw error
          turnback.peer.world.observe('The bench did not take the change of ends under way.')
        }),
    },
    'change of ends, with trouble for the new end': {
      codes: TROUBLES,
      async set(turnback, trouble: Turnback['trouble']) {
        turnback.trouble = trouble
        await turnback.begin()
        await turnback.outlastTrouble()
      },
    },
    'length of the new authority': {
      dimension: 'distance',
      codes: ['usual'],
      set({ oldEnd, newEnd }, lengthCm: number | 'usual') {
        if (lengthCm === 'usual') return
        const before = oldEnd.train
        const limit = limitOf(oldEnd.plan, before)
        newEnd.plan.limit = (train) => (train.sign === before.sign ? limit : { protectionCm: train.beyond(lengthCm) })
      },
    },
    'wait for the deregistration success': {
      dimension: 'duration',
      codes: { endless: Infinity },
      set: (turnback, delayMs: number) => (turnback.confirmationDelayMs = delayMs),
    },
  },
  readings: {
    'old end, until the new one was active in AR': {
      codes: { active: true, 'inactive or deregistering': false },
      read(turnback) {
        const frame = turnback.oldEnd.peer.receivedSince(turnback.startMs).find(stepsBack)
        return !frame || isNewEndHeardBefore(turnback, frame)
      },
    },
    // A VOBC may give the change up, and its new end is then no longer active.
    'active new end, while the old one reported': {
      codes: { 'in AR': true, 'out of AR': false },
      read(turnback) {
        const { oldEnd, newEnd } = turnback
        const left = turnback.sightings(newEnd).find(({ report }) => isActive(report) && !isInAr(report))
        const earlyMs = (oldEnd.peer.received.findLast(hasReport)?.atMs ?? 0) - (left?.frame.atMs ?? Infinity)
        if (earlyMs > 0 && earlyMs <= oldEnd.world.profile.toleranceMs)
          inconclusive(`the new end was out of AR ${Math.round(earlyMs)} ms early, which the tolerance could explain`)
        return earlyMs <= 0
      },
    },
    "new end's level and mode before its authority": {
      codes: { "the old end's": true, others: false },
      async read(turnback) {
        const pairs = await pairsBeforeAuthority(turnback)
        // The old end may change its mode as it hands over, so any that it has reported since the start will do.
        const olds = [...turnback.sightings(turnback.oldEnd), ...pairs.map(([, old]) => old)]
        const stateOf = ({ report }: Sighting): string => [report.controlLevel, report.drivingMode].join()
        return pairs.every(([each]) => olds.map(stateOf).includes(stateOf(each)))
      },
    },
    'gap between the envelopes before the new authority': {
      dimension: 'distance',
      async read(turnback) {
        const gapsCm = (await pairsBeforeAuthority(turnback)).flatMap(([{ standing }, { standing: old }]) =>
          standing && old ? [standing.maxFrontCm - old.minRearCm, standing.minRearCm - old.maxFrontCm] : [],
        )
        return Math.max(0, ...gapsCm.map(Math.abs))
      },
    },
  },
})

Then("the train keeps CBTC level under the ZC's new authority", async function (this: World) {
  const turnback = await turnbackOf(this)
  const { newEnd } = turnback
  await turnback.awaitNewEnd()
  if (!(await this.until(() => newEnd.sentAtMs('an authority') !== undefined, turnback.timeMs)))
    inconclusive(`the new end did not qualify for an authority within ${turnback.timeMs} ms`)
  // Only the new authority can keep it there once the old one has expired.
  const [forMs, left] = [
    staging.validityMs(newEnd) + newEnd.peer.allowanceMs,
    reportWhere((report) => !isAtCbtc(report)),
  ]
  await expectNone(newEnd.peer, 'CBTC level throughout', left, forMs, turnback.startMs)
  await newEnd.expectReport('a further report at CBTC level', ['controlLevel'], isAtCbtc)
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

/** The old end need not ask before the train leaves the turnback track, so the train is driven that far if need be. */
async function oldEndRequest(turnback: Turnback): Promise<GalFrame | undefined> {
  const { newEnd } = turnback
  await turnback.awaitNewEnd()
  const request = await turnback.oldEndRequest()
  if (request) return request
  newEnd.world.needs(DRIVE_TRAIN)
  const sections = newEnd.track.settings.sections.filter(({ turnback }) => turnback)
  const spanCm = sections.reduce((sum, { lengthCm }) => sum + lengthCm, 0)
  staging.reachBeyond(newEnd, newEnd.train.beyond(spanCm))
  await staging.drive(newEnd, LEAVING_CM_PER_S)
  const left = (): boolean => !newEnd.train.isOnTurnbackTrack || turnback.oldEnd.peer.received.some(asksToDeregister)
  if (!(await newEnd.peer.next(left, staging.travelMs(newEnd, spanCm, LEAVING_CM_PER_S))) && !left())
    inconclusive('the train did not leave the turnback track')
  return turnback.oldEndRequest(newEnd.world.profile.toleranceMs)
}

Then(
  'the old end stays active until the ZC has both ends active and the new one in the AR state',
  async function (this: World) {
    const turnback = await turnbackOf(this)
    const { oldEnd } = turnback
    const frame =
      (await oldEnd.peer.next(stepsBack, turnback.timeMs, turnback.startMs)) ?? (await oldEndRequest(turnback))
    if (!frame) inconclusive(`the old end neither turned inactive nor deregistered within ${turnback.timeMs} ms`)
    const heard = isNewEndHeardBefore(turnback, frame)
    const observed = `${describePacket(frame, ['activeEnd'])} from the old end before that`
    check(heard, { expected: 'first a report of the new end, active and in the AR state', observed, frame })
  },
)

Then(
  'the old end asks the ZC to deregister it before the train leaves the turnback track',
  async function (this: World) {
    const turnback = await turnbackOf(this)
    const frame = turnback.oldEnd.peer.received.at(-1)
    const request = await oldEndRequest(turnback)
    check(request, {
      expected: `a request to deregister from the old end, within ${turnback.timeMs} ms or while the train is on that track`,
      observed: describePacket(frame),
      frame,
    })
    const left = turnback.sightings(turnback.newEnd).find(({ standing }) => standing?.isOnTurnbackTrack === false)
    if (!left || left.frame.atMs >= request.atMs) return
    const what = 'the request to deregister, after the train had left the turnback track'
    this.checkTiming({ what, latestMs: 0, observedMs: request.atMs - left.frame.atMs }, { frame: request })
  },
)

Then('the new end stays in the AR state until the old one has left the ZC', async function (this: World) {
  const turnback = await turnbackOf(this)
  const { oldEnd, newEnd } = turnback
  if (!(await oldEndRequest(turnback)))
    inconclusive(`the old end did not ask to deregister within ${turnback.timeMs} ms`)
  await this.sleep(oldEnd.peer.lostAfterMs)
  const sightings = turnback.sightings(newEnd)
  const entered = sightings.findIndex(({ report }) => isInAr(report))
  if (entered < 0 || !(await newEnd.peer.next(hasReport)))
    inconclusive('the new end did not report the AR state, or stopped reporting')
  const frame = sightings.slice(entered).find(({ report }) => !isInAr(report))?.frame
  if (!frame) return this.observe('The new end was still in the AR state at the end.')
  const lastOfOldMs = oldEnd.peer.received.findLast((each) => asksToDeregister(each) || hasReport(each))?.atMs ?? 0
  const goneMs = Math.min(oldEnd.sentAtMs('a deregistration success') ?? Infinity, lastOfOldMs)
  const what = 'the end of the AR state, after the old end had deregistered or disconnected'
  this.checkTiming({ what, earliestMs: 0, observedMs: frame.atMs - goneMs }, { frame })
})
