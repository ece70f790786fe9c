import { type DataTable, Given, Then, When } from '@cucumber/cucumber'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import {
  beginTrial,
  currentTrial,
  establishAgain,
  frameAfterTimeout,
  sendNothingBut,
  timedOutByMs,
} from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import type { World } from '../../../support/tester/world'
import { expectAnswer, expectNone } from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { reportConsistently } from '../../../support/interfaces/vobc-zc/tester/zc/legal-reports'
import {
  commandsBrake,
  confirmsRegistration,
  describeAnswer,
  hasAuthority,
  hasControl,
  hasDismissal,
  hasSpecialControl,
} from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { IN_RM, trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { prepareOverlapRelease, signalsAhead } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { keepAnswering } from '../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import {
  CONTROL_LEVEL,
  DRIVING_MODE,
  ENVELOPE_FIELDS,
  NO_ID,
  STANDSTILL,
} from '../../../support/interfaces/gal/messages/codes'
import { message } from '../../../support/interfaces/gal/messages/encode'
import { POSITION_REPORT, REGISTRATION_REQUEST, REQUEST } from '../../../support/interfaces/vobc-zc/messages/from-vobc'

type Level = keyof typeof CONTROL_LEVEL
type Mode = keyof typeof DRIVING_MODE
type Request = keyof typeof REQUEST

async function gainAuthority(world: World): Promise<void> {
  const problem = await establishAgain(world)
  if (problem) inconclusive(`no working link: ${problem}`)
}

Given('the train stands on its mark before a signal at stop', async function (this: World) {
  const train = await trainOf(this)
  const marks = (['platform', 'turnback'] as const)
    .filter((name) => this.train.places[name])
    .map((name) => Placement.at(this, name))
    .flatMap((placement) =>
      signalsAhead(placement)
        .slice(0, 1)
        .map((signal) => ({ placement, signal })),
    )
  const { placement, signal } =
    marks.find(({ signal }) => !signal.routeSet) ??
    marks[0] ??
    notRun('the profile gives the train no place "platform" or "turnback" with a signal ahead')
  train.movement.standAt(placement)
  train.reported.standstill = STANDSTILL.stoppedOnMark
  await prepareOverlapRelease(train.peer, signal, () => delete train.reported.overlapRelease)
})

Given('its reports name no signal', async function (this: World) {
  ;(await trainOf(this)).reported.signalId = NO_ID
})

Given('its reports carry a stop guarantee answer', async function (this: World) {
  const train = await trainOf(this)
  if (train.sending !== 'position') await gainAuthority(this)
  await keepAnswering(train)
})

When('the train reports its position with {string} {word}', async function (this: World, name: string, value: string) {
  const train = await trainOf(this)
  const field = fieldNamed(POSITION_REPORT.fields, name)
  if (field.key === 'overlapRelease' && train.located.signalId === NO_ID)
    notRun("the profile's track has no signal ahead of the train")
  await reportConsistently(train, field, valueNamed(field, value))
  await beginTrial(this)
})

When(
  'the train reports its position at level {word} in mode {word}',
  async function (this: World, level: Level, mode: Mode) {
    const train = await trainOf(this)
    // Such a train gets to CBTC level only through an authority.
    if (level === 'CBTC' && train.startsInRm) await gainAuthority(this)
    Object.assign(train.reported, { controlLevel: CONTROL_LEVEL[level], drivingMode: DRIVING_MODE[mode] })
    await train.startReporting()
    await beginTrial(this)
  },
)

When(
  'the train sends nothing but reports at level {word} in mode {word}',
  async function (this: World, level: Level, mode: Mode) {
    const train = await trainOf(this)
    const values = { controlLevel: CONTROL_LEVEL[level], drivingMode: DRIVING_MODE[mode] }
    await sendNothingBut(this, ({ header }) => ({
      header,
      messages: [message(POSITION_REPORT, { ...train.report, ...values })],
    }))
  },
)

When('the train sends nothing but reports with these values:', async function (this: World, table: DataTable) {
  const rows = table.raw()
  const train = await trainOf(this)
  const entries = rows.map(([name = '', value = '']) => {
    const field = fieldNamed(POSITION_REPORT.fields, name)
    return [field.key, valueNamed(field, value)] as const
  })
  await sendNothingBut(this, ({ header }) => ({
    header,
    messages: [message(POSITION_REPORT, { ...train.report, ...Object.fromEntries(entries) })],
  }))
})

When('the train sends nothing but reports with no position but a stop guarantee answer', async function (this: World) {
  const train = await trainOf(this)
  const unknown = { direction: undefined, ...Object.fromEntries(ENVELOPE_FIELDS.map(({ key }) => [key, undefined])) }
  if (!train.answer) await keepAnswering(train)
  const values = { ...unknown, ...IN_RM }
  await sendNothingBut(this, ({ header }) => ({
    header,
    messages: [message(POSITION_REPORT, { ...train.report, ...values })],
  }))
})

When(
  'the train sends nothing but a request to {word} whose {string} is {word}',
  async function (this: World, request: Request, name: string, value: string) {
    const field = fieldNamed(REGISTRATION_REQUEST.fields, name)
    const values = { request: REQUEST[request], [field.key]: valueNamed(field, value) }
    await sendNothingBut(this, ({ header }) => ({ header, messages: [message(REGISTRATION_REQUEST, values)] }))
  },
)

When('the train adds a request to {word} to every position report', async function (this: World, request: Request) {
  const added = message(REGISTRATION_REQUEST, { request: REQUEST[request] })
  await sendNothingBut(this, ({ header, messages }) => ({ header, messages: [...messages, added] }))
})

When('the train reports that it does not know its position', async function (this: World) {
  const train = await trainOf(this)
  train.knowsPosition = false
  await train.startReporting()
  await beginTrial(this)
})

When("the train reports a position outside the ZC's data", async function (this: World) {
  const train = await trainOf(this)
  const section = this.profile.line?.foreignSection ?? notRun('the profile names no "foreignSection"')
  const { track, sign, lengthCm, uncertaintyCm } = train.located
  const behindCm = {
    maxFront: 0,
    minFront: 2 * uncertaintyCm,
    maxRear: lengthCm,
    minRear: lengthCm + 2 * uncertaintyCm,
  }
  for (const [point, distanceCm] of Object.entries(behindCm)) {
    const offsetCm = sign === 1 ? behindCm.minRear - distanceCm : distanceCm
    Object.assign(train.reported, { [`${point}Section`]: section, [`${point}OffsetCm`]: offsetCm })
  }
  train.reported.signalId = NO_ID
  this.observe(`The train left track "${track.settings.name}" for a section that the ZC does not know.`)
  await train.startReporting()
  await beginTrial(this)
})

When('the train is back in its place', async function (this: World) {
  const train = await trainOf(this)
  // The old link must not see its length change.
  if (train.located.lengthCm !== this.train.lengthCm) train.sending = 'nothing'
  train.comeHome()
})

Then('the ZC takes none of those packets', async function (this: World) {
  const train = await trainOf(this)
  const trial = currentTrial(this)
  const expected = 'the packets count as not received'
  const isActedOn = train.sending === 'registration' ? confirmsRegistration : hasControl
  await expectNone(train, expected, isActedOn, timedOutByMs(trial) - this.clock.nowMs())
  const frame = await frameAfterTimeout(trial, (each) => hasControl(each) || confirmsRegistration(each))
  check(!frame, { expected, observed: `a ${describeAnswer(frame)} after the timeout`, frame })
})

function reactionIn(frames: GalFrame[]): string {
  if (frames.some(hasDismissal)) return 'The ZC asked the train to deregister.'
  const control = frames.findLast(hasControl)
  return control ? `The ZC went on with a ${describeAnswer(control)}.` : 'The ZC sent no more messages.'
}

Then('the ZC deregisters the train, or falls silent, or brakes it by special control', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  const expected = 'a deregistration request, silence, or special control with the brake commanded'
  const forbidden = (frame: GalFrame): boolean =>
    hasAuthority(frame) || (hasSpecialControl(frame) && !commandsBrake(frame))
  const settledMs = this.clock.nowMs() + peer.answerMs
  await expectNone(train, expected, forbidden, peer.answerMs + peer.quietMs)
  const frame = peer.receivedSince(settledMs).find(confirmsRegistration)
  if (frame) this.warn({ expected, observed: describeAnswer(frame), frame, interpretation: 'unknown-position-ignored' })
  this.observe(reactionIn(peer.receivedSince(currentTrial(this).sinceMs)))
})

Then(
  'the ZC deregisters the train, or falls silent, or uses the old position until the timeout',
  async function (this: World) {
    const trial = currentTrial(this)
    const { peer } = trial.counterpart
    const frame = await frameAfterTimeout(trial, hasControl)
    const expected = 'no control message once the link has timed out on reports without a position'
    check(!frame, { expected, observed: describeAnswer(frame), frame })
    this.observe(reactionIn(peer.receivedSince(trial.sinceMs + peer.periodMs + peer.allowanceMs)))
  },
)

Then('the ZC deregisters the train, or falls silent, or sends only special control', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  const settledMs = this.clock.nowMs() + peer.answerMs
  await expectNone(
    train,
    'no authority for a train outside the data',
    hasAuthority,
    peer.answerMs + peer.quietMs,
    settledMs,
  )
  const frames = peer.receivedSince(currentTrial(this).sinceMs)
  this.observe(reactionIn(frames.filter((frame) => !hasAuthority(frame))))
})

Then('the ZC goes on sending an authority or special control', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  const sinceMs = this.clock.nowMs()
  if (await peer.next(hasDismissal, peer.answerMs)) return this.observe('The ZC asked the train to deregister.')
  await expectAnswer(train, 'an authority or a special control message', hasControl, peer.link.timeoutMs)
  this.observe(reactionIn(peer.receivedSince(sinceMs)))
})

When('the ZC has sent special control', async function (this: World) {
  const { peer } = await trainOf(this)
  const withinMs = Math.max(peer.answerMs, peer.link.timeoutMs)
  if (!(await peer.next(hasSpecialControl, withinMs))) inconclusive(`the ZC sent no special control in ${withinMs} ms`)
})
