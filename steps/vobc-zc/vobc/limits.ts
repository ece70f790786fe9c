import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { hex } from '../../../support/common/text'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { limitAt, shortOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { describePacket, isBraked, reportWhere } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { placeShortOf, placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import {
  cmPerS,
  drive,
  endAuthority,
  firstPlatformWith,
  firstSignalWithOverlap,
  letAuthorityArrive,
  reachBeyond,
  travelMs,
} from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import type { World } from '../../../support/tester/world'
import { YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { BUTTON, PSD_STATE } from '../../../support/interfaces/vobc-zc/messages/from-zc'

/** The slowest that a train approaching a limit is waited for. */
const APPROACH_CM_PER_S = 140
const INTO_PLATFORM_CM = 1000

type Equipment = 'PSD' | 'ESB'
const platformEndsCm = (world: World, equipment: Equipment): [number, number] =>
  firstPlatformWith(world, equipment === 'PSD' ? 'psd' : 'esb').endsCm

const signalCm = ({ track, world }: PlayedZc): number => track.exitCm(firstSignalWithOverlap(world))

/** Follows the moving train until it stops or its front has passed a place. Gives whether it passed. */
async function passes(zc: PlayedZc, placeCm: number, frontOf = (): number => zc.train.frontCm): Promise<boolean> {
  const passed = (): boolean => zc.train.aheadCm(placeCm, frontOf()) < 0
  const withinMs = travelMs(zc, zc.train.aheadCm(placeCm), APPROACH_CM_PER_S)
  const frame = await zc.peer.next(
    reportWhere(({ speedCmPerS }) => speedCmPerS === 0 || passed()),
    withinMs,
  )
  if (!frame) inconclusive(`the train neither stopped nor got there within ${withinMs} ms`)
  return passed()
}

async function expectStopShortOf(zc: PlayedZc, what: string, placeCm: number): Promise<void> {
  const passed = await passes(zc, placeCm)
  const frame = zc.peer.received.at(-1)
  const observed = `its front beyond it, with ${describePacket(frame, ['speedCmPerS', 'brakeState'])}`
  check(!passed, { expected: `a stop short of ${what}`, observed, frame })
  zc.world.observe(`The train stopped ${Math.round(zc.train.aheadCm(placeCm, zc.train.frontCm))} cm short of ${what}.`)
}

When('the played ZC ends the authority {int} m ahead of the train', async function (this: World, distanceM: number) {
  const zc = await zcOf(this)
  endAuthority(zc, { protectionCm: zc.train.beyond(100 * distanceM) })
})

Then("the train stops short of the ZC's protection point", async function (this: World) {
  const zc = await zcOf(this)
  await expectStopShortOf(zc, 'the protection point', required(zc.plan.limit, 'a planned limit')(zc.train).protectionCm)
})

Given(
  'the train under the played ZC stands {int} m before a signal with an overlap',
  function (this: World, distanceM: number) {
    return placeShortOf(this, Placement.at(this, 'start').track.exitCm(firstSignalWithOverlap(this)), 100 * distanceM)
  },
)

Given('the train under the played ZC waits at a signal with an overlap', async function (this: World) {
  const signal = firstSignalWithOverlap(this)
  // On the mark where there is one, since that is where a VOBC expects to wait.
  const onMark = this.train.places.platform && Placement.at(this, 'platform')
  if (onMark?.signalId === signal.id) await placeTrain(this, onMark)
  else await placeShortOf(this, Placement.at(this, 'start').track.exitCm(signal), INTO_PLATFORM_CM)
})

type RouteEnd = 'in its overlap' | 'short of it' | 'beyond it, without an obstacle' | 'beyond it, with an obstacle'

When("the played ZC's authority for that signal ends {string}", async function (this: World, where: RouteEnd) {
  const zc = await zcOf(this)
  const { train } = zc
  const signal = firstSignalWithOverlap(this)
  const later = train.signalsAhead.slice(train.signalsAhead.indexOf(signal) + 1)
  const further = limitAt(
    train,
    later.find(({ overlapCm }) => overlapCm),
  )
  if (where === 'beyond it, with an obstacle' && further.obstacleCm === undefined)
    notRun("the profile's track has no second signal with an overlap")
  const limits = {
    'in its overlap': limitAt(train, signal),
    'short of it': shortOf(train, signalCm(zc)),
    'beyond it, without an obstacle': later[0] ? shortOf(train, zc.track.exitCm(later[0])) : further,
    'beyond it, with an obstacle': further,
  }
  endAuthority(zc, required(limits[where], `the end "${where}"`))
  await letAuthorityArrive(zc)
})

Then("the VOBC brakes at the latest when it has passed the ZC's obstacle", async function (this: World) {
  const zc = await zcOf(this)
  if (!(await passes(zc, signalCm(zc), () => zc.train.minFrontCm))) {
    return this.observe('The VOBC stopped the train before it had passed the obstacle.')
  }
  this.timed = true
  await zc.expectReport('the emergency brake, once past the obstacle,', ['brakeState', 'speedCmPerS'], isBraked)
})

Then('the VOBC lets the ZC release the overlap, and names that signal', async function (this: World) {
  const { id } = firstSignalWithOverlap(this)
  await (
    await zcOf(this)
  ).expectReport(
    `overlap release allowed for signal ${hex(id, 4)}`,
    ['overlapRelease', 'signalId'],
    ({ overlapRelease, signalId }) => overlapRelease === YES_NO.yes && signalId === id,
  )
})

Then(
  'the train does not enter the overlap that it let the ZC release, although driven at {int} km\\/h',
  async function (this: World, speedKmPerH: number) {
    const zc = await zcOf(this)
    const withinMs = await drive(zc, cmPerS(speedKmPerH))
    if (
      await zc.peer.next(
        reportWhere(({ speedCmPerS }) => speedCmPerS > 0),
        withinMs,
      )
    ) {
      return expectStopShortOf(zc, 'the signal', signalCm(zc))
    }
    await zc.expectReport('a further position report', [], () => true)
    this.observe('The VOBC did not let the train move.')
  },
)

Given(
  'the train under the played ZC stands {int} m before a platform with a(n) {word}',
  function (this: World, distanceM: number, equipment: Equipment) {
    return placeShortOf(this, platformEndsCm(this, equipment)[0], 100 * distanceM)
  },
)

Given(
  'the played ZC gives it an authority through the platform with the {word}',
  async function (this: World, equipment: Equipment) {
    const zc = await zcOf(this)
    reachBeyond(zc, platformEndsCm(this, equipment)[1])
    await letAuthorityArrive(zc)
  },
)

When('the played ZC says that the {word} protects the platform', async function (this: World, equipment: Equipment) {
  const { plan } = await zcOf(this)
  if (equipment === 'PSD') plan.psdState = PSD_STATE.notClosed
  else plan.esbState = BUTTON.pressed
})

// The protected area is project data. Whatever it is, it takes in the middle of the platform.
Then(
  "the train stops short of the platform that the ZC's {word} protects",
  async function (this: World, equipment: Equipment) {
    const [entryCm, exitCm] = platformEndsCm(this, equipment)
    await expectStopShortOf(await zcOf(this), 'the middle of the platform', (entryCm + exitCm) / 2)
  },
)

Then(
  "the train enters the platform, which the ZC's {word} does not protect",
  async function (this: World, equipment: Equipment) {
    const zc = await zcOf(this)
    const [entryCm, exitCm] = platformEndsCm(this, equipment)
    const entered = await passes(zc, entryCm + Math.sign(exitCm - entryCm) * INTO_PLATFORM_CM)
    const frame = zc.peer.received.at(-1)
    const observed = describePacket(frame, ['speedCmPerS', 'brakeState'])
    check(entered && zc.report && !isBraked(zc.report), {
      expected: 'the train in the platform, unbraked',
      observed,
      frame,
    })
  },
)
