import { Given, Then, When } from '@cucumber/cucumber'
import {
  DRIVING_MODE,
  STANDSTILL,
  STOP_GUARANTEE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../support/interfaces/gal/messages/codes'
import { READ_OUTPUTS } from '../../../support/interfaces/gal/operations/onboard'
import { isAboutSpeed, needAto, selectMode } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import * as messages from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import * as staging from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { Standing } from '../../../support/interfaces/vobc-zc/tester/vobc/standing'
import { defineTerms, expectNone, inconclusive, notRun, type World } from '../../../support/vocabulary'

/** A train that the bench drives at a steady speed, and that is followed by its position reports. */

const { hasReport, isBraked, moves, reportIn, reportWhere, stands } = messages

/** The slowest that a train approaching a limit is waited for. */
const APPROACH_CM_PER_S = 140
const LOOK_MS = 50
const SLOWEST_ROLL_CM_PER_S = 5

const lastRun = (): { overshootCm?: number } => ({})

Given('the train is at CBTC level under the played ZC, and not braked', function (this: World) {
  return staging.establishAtCbtc(this)
})

Given('the train under the played ZC is not braked', async function (this: World) {
  return staging.ensureUnbraked(await zcOf(this))
})

Given('the VOBC has taken the authority in', async function (this: World) {
  return staging.letAuthorityArrive(await zcOf(this))
})

Given('the driver has selected AM under the played ZC', async function (this: World) {
  const { peer } = await zcOf(this)
  needAto(this)
  await selectMode(this, { level: 'CBTC', mode: 'AM' })
  if (!(await peer.next(reportWhere(({ drivingMode }) => drivingMode === DRIVING_MODE.AM))))
    notRun(`the VOBC did not take AM within ${peer.answerMs} ms; declare "vobc.ato: false" if it has no ATO`)
})

When('the train is driven at {speed}, and tells the ZC so', async function (this: World, speedCmPerS: number) {
  const zc = await zcOf(this)
  const wanted = Math.round(speedCmPerS)
  await staging.drive(zc, wanted)
  await zc.expectReport(
    `about ${wanted} cm/s, moving and unbraked`,
    ['speedCmPerS', 'standstill', 'brakeState'],
    (report) =>
      isAboutSpeed(report.speedCmPerS, wanted) && report.standstill === STANDSTILL.moving && !isBraked(report),
    zc.startingMs,
  )
})

/** Follows the train until it stops or a point of it has passed a place. Gives how far beyond the place that is. */
async function overshootCm(zc: PlayedZc, placeCm: number, end: 'frontCm' | 'minFrontCm'): Promise<number> {
  const beyondCm = (): number => -zc.train.aheadCm(placeCm, zc.train[end])
  const withinMs = staging.travelMs(zc, zc.train.aheadCm(placeCm), APPROACH_CM_PER_S)
  if (!(await zc.peer.next((frame) => stands(frame) || (moves(frame) && beyondCm() > 0), withinMs)))
    inconclusive(`the train neither stopped nor got there within ${withinMs} ms`)
  return beyondCm()
}

When('the train runs on until it stands or passes {distance}', async function (this: World, pointCm: number) {
  const zc = await zcOf(this)
  if (zc.report?.speedCmPerS === 0 && !(await zc.peer.next(moves, zc.startingMs)))
    this.observe('The VOBC did not let the train move.')
  this.once(lastRun).overshootCm = await overshootCm(zc, zc.train.sign * pointCm, 'frontCm')
})

/** Nothing for a train that stays short of the signal without having promised to. */
function readOverlapEntry(zc: PlayedZc): string | undefined {
  const signalCm = staging.signalCm(zc.world)
  const isShort = reportWhere((report) => (Standing.of(zc.track, report)?.aheadCm(signalCm) ?? -1) >= 0)
  const last = zc.peer.received.findLast(isShort)
  const isAllowed = last && reportIn(last)?.overlapRelease === YES_NO.yes
  if (zc.train.aheadCm(signalCm, zc.train.frontCm) >= 0)
    return isAllowed ? 'none, as its release is allowed' : undefined
  return isAllowed ? 'with its release allowed' : 'with its release withdrawn'
}

defineTerms(['VZC'], zcOf, {
  readings: {
    overshoot: {
      dimension: 'distance',
      read: ({ world }) => world.once(lastRun).overshootCm,
      evidence: ({ peer }) => ({ frame: peer.received.at(-1) }),
    },
    // A VOBC that takes a very slow train for standing gives its wheels as forward.
    'wheel direction while moving': {
      codes: { ...WHEEL_DIRECTION, 'not moving': 'not moving' },
      read({ peer }) {
        const frame = peer.received.findLast(moves)
        return frame ? reportIn(frame)?.wheelDirection : 'not moving'
      },
      evidence: ({ peer }) => ({ frame: peer.received.findLast(moves) }),
    },
    'entry into the overlap': {
      codes: ['with its release allowed', 'with its release withdrawn', 'none, as its release is allowed'],
      read: readOverlapEntry,
    },
    'reported brake': { codes: { applied: true, released: false }, read: ({ report }) => report && isBraked(report) },
  },
})

/** The report's brake state is the vehicle's, which lags, so the time is taken at the output. */
Then("the VOBC brakes at the latest when it has passed the ZC's obstacle", async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  this.needs(READ_OUTPUTS)
  const hasPassed = (await overshootCm(zc, staging.signalCm(this), 'minFrontCm')) > 0
  if (peer.receivedSince(this.cause.fromMs).some(reportWhere(isBraked)))
    return this.observe(`The VOBC braked the train ${hasPassed ? 'as' : 'before'} it had passed the obstacle.`)
  if (!hasPassed) inconclusive('the train stopped short of the obstacle without the emergency brake')
  const passedAtMs = Math.max(peer.received.at(-1)?.atMs ?? 0, await this.causedAtMs())
  let offAtMs = passedAtMs
  const look = async (): Promise<boolean> => {
    const askedAtMs = this.clock.nowMs()
    if ((await this.call(READ_OUTPUTS, {})).emergencyBrake) return true
    offAtMs = askedAtMs
    return false
  }
  const came = await this.poll(look, staging.PROCESSING_MS + peer.answerMs, LOOK_MS)
  const nowMs = this.clock.nowMs()
  const measured = came && { observedMs: nowMs - passedAtMs, blurMs: nowMs - offAtMs }
  this.checkTiming({ what: 'emergency brake after the obstacle', latestMs: staging.PROCESSING_MS, ...measured })
})

Then('the VOBC lets the train roll back {distance} out of its authority', async function (this: World, outCm: number) {
  const zc = await zcOf(this)
  const isOutside = (): boolean => zc.train.aheadCm(zc.plan.startCm ?? NaN, zc.train.minRearCm) >= outCm
  const withinMs = staging.travelMs(zc, outCm, SLOWEST_ROLL_CM_PER_S)
  const isDecided = reportWhere((report) => isBraked(report) || isOutside())
  const frame = await zc.peer.next(isDecided, withinMs)
  if (!frame) inconclusive(`the train did not roll back that far within ${withinMs} ms`)
  await expectNone(zc.peer, 'no emergency brake', reportWhere(isBraked), 0, frame.atMs)
})

Then('the VOBC does not guarantee the ZC that stop', async function (this: World) {
  const { peer, authority } = await zcOf(this)
  const sinceMs = this.clock.nowMs()
  const answers = reportWhere(({ guaranteeSequence }) => guaranteeSequence === authority.guaranteeSequence)
  const canStop = reportWhere(({ guaranteeAnswer }) => guaranteeAnswer === STOP_GUARANTEE.canStop)
  // The train overruns the place, so the answer must not change when it has come to a stand.
  await peer.next(stands, staging.STOPPING_MS)
  await expectNone(peer, 'no answer "can stop"', (frame) => answers(frame) && canStop(frame), peer.answerMs, sinceMs)
  if (peer.receivedSince(sinceMs).some(answers)) return
  if (!peer.receivedSince(sinceMs + peer.answerMs).some(hasReport))
    inconclusive(`the VOBC sent no report later than ${peer.answerMs} ms after the request`)
  this.observe('The VOBC did not answer for an authority that it could not keep to.')
})
