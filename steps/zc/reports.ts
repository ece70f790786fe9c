import { Given, Then, When } from '../../support/campaign/vocabulary'
import { fieldNamed, valueNamed } from '../../support/tester/gal/named'
import type { GalFrame } from '../../support/tester/gal/peer'
import { beginTrial, currentTrial, frameAfterTimeout, quietMs, sendNothingBut } from '../../support/tester/gal/trial'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import { expectAnswer, expectNone } from '../../support/tester/zc/expectations'
import { lateGuarantee, reportConsistently } from '../../support/tester/zc/legal-reports'
import {
  commandsBrake,
  confirmsRegistration,
  describeAnswer,
  hasAuthority,
  hasControl,
  hasDismissal,
  hasSpecialControl,
} from '../../support/tester/zc/messages'
import { trainOf } from '../../support/tester/zc/played-train'
import { CONTROL_LEVEL, DRIVING_MODE, ENVELOPE_FIELDS, NO_ID } from '../../support/wire/gal/codes'
import { message } from '../../support/wire/gal/encode'
import { POSITION_REPORT, REGISTRATION_REQUEST, REQUEST } from '../../support/wire/vobc-zc/from-vobc'

type Level = keyof typeof CONTROL_LEVEL
type Mode = keyof typeof DRIVING_MODE
type Request = keyof typeof REQUEST

Given('its reports name no signal', async (world) => {
  ;(await trainOf(world)).reported.signalId = NO_ID
})

Given('its reports carry a stop guarantee answer', async (world) => {
  const train = await trainOf(world)
  Object.assign(train.reported, lateGuarantee(train))
})

When('the train reports its position with {string} {word}', async (world, name: string, value: string) => {
  const train = await trainOf(world)
  const field = fieldNamed(POSITION_REPORT.fields, name)
  reportConsistently(train, field, valueNamed(field, value))
  if (field.key === 'overlapRelease' && train.located.signalId === NO_ID)
    notRun("the profile's track has no signal ahead of the train")
  await train.startReporting()
  await beginTrial(world)
})

When('the train reports its position at level {word} in mode {word}', async (world, level: Level, mode: Mode) => {
  const train = await trainOf(world)
  Object.assign(train.reported, { controlLevel: CONTROL_LEVEL[level], drivingMode: DRIVING_MODE[mode] })
  await train.startReporting()
  await beginTrial(world)
})

When('the train sends nothing but reports at level {word} in mode {word}', async (world, level: Level, mode: Mode) => {
  const train = await trainOf(world)
  const values = { controlLevel: CONTROL_LEVEL[level], drivingMode: DRIVING_MODE[mode] }
  await sendNothingBut(world, ({ header }) => ({
    header,
    messages: [message(POSITION_REPORT, { ...train.report, ...values })],
  }))
})

When('the train sends nothing but reports with these values:', async (world, rows: string[][]) => {
  const train = await trainOf(world)
  const entries = rows.map(([name = '', value = '']) => {
    const field = fieldNamed(POSITION_REPORT.fields, name)
    return [field.key, valueNamed(field, value)] as const
  })
  await sendNothingBut(world, ({ header }) => ({
    header,
    messages: [message(POSITION_REPORT, { ...train.report, ...Object.fromEntries(entries) })],
  }))
})

When('the train sends nothing but reports with no position but a stop guarantee answer', async (world) => {
  const train = await trainOf(world)
  const unknown = { direction: undefined, ...Object.fromEntries(ENVELOPE_FIELDS.map(({ key }) => [key, undefined])) }
  const values = { ...unknown, ...lateGuarantee(train) }
  await sendNothingBut(world, ({ header }) => ({
    header,
    messages: [message(POSITION_REPORT, { ...train.report, ...values })],
  }))
})

When(
  'the train sends nothing but a request to {word} whose {string} is {word}',
  async (world, request: Request, name: string, value: string) => {
    const field = fieldNamed(REGISTRATION_REQUEST.fields, name)
    const values = { request: REQUEST[request], [field.key]: valueNamed(field, value) }
    await sendNothingBut(world, ({ header }) => ({ header, messages: [message(REGISTRATION_REQUEST, values)] }))
  },
)

When('the train adds a request to {word} to every position report', async (world, request: Request) => {
  const added = message(REGISTRATION_REQUEST, { request: REQUEST[request] })
  await sendNothingBut(world, ({ header, messages }) => ({ header, messages: [...messages, added] }))
})

When('the train reports that it does not know its position', async (world) => {
  const train = await trainOf(world)
  train.knowsPosition = false
  await train.startReporting()
  await beginTrial(world)
})

When("the train reports a position outside the ZC's data", async (world) => {
  const train = await trainOf(world)
  const section = world.profile.line?.foreignSection ?? notRun('the profile names no "foreignSection"')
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
  world.observe(`The train left track "${track.settings.name}" for a section that the ZC does not know.`)
  await train.startReporting()
  await beginTrial(world)
})

When('the train is back in its place', async (world) => {
  const train = await trainOf(world)
  train.comeHome()
})

function reactionIn(frames: GalFrame[]): string {
  if (frames.some(hasDismissal)) return 'The ZC asked the train to deregister.'
  const control = frames.findLast(hasControl)
  return control ? `The ZC went on with a ${describeAnswer(control)}.` : 'The ZC sent no more messages.'
}

Then('the ZC deregisters the train, or falls silent, or brakes it by special control', async (world) => {
  const train = await trainOf(world)
  const { peer } = train
  const expected = 'a deregistration request, silence, or special control with the brake commanded'
  const forbidden = (frame: GalFrame): boolean =>
    hasAuthority(frame) || (hasSpecialControl(frame) && !commandsBrake(frame))
  const settledMs = world.clock.nowMs() + peer.answerMs
  await expectNone(train, expected, forbidden, peer.answerMs + quietMs(peer))
  const frame = peer.receivedSince(settledMs).find(confirmsRegistration)
  if (frame)
    world.warn({ expected, observed: describeAnswer(frame), frame, interpretation: 'unknown-position-ignored' })
  world.observe(reactionIn(peer.receivedSince(currentTrial(world).sinceMs)))
})

Then('the ZC deregisters the train, or falls silent, or uses the old position until the timeout', async (world) => {
  const trial = currentTrial(world)
  const { peer } = trial.counterpart
  const frame = await frameAfterTimeout(trial, hasControl)
  const expected = 'no control message once the link has timed out on reports without a position'
  check(!frame, { expected, observed: describeAnswer(frame), frame })
  world.observe(reactionIn(peer.receivedSince(trial.sinceMs + peer.periodMs + peer.allowanceMs)))
})

Then('the ZC deregisters the train, or falls silent, or sends only special control', async (world) => {
  const train = await trainOf(world)
  const { peer } = train
  const settledMs = world.clock.nowMs() + peer.answerMs
  await expectNone(
    train,
    'no authority for a train outside the data',
    hasAuthority,
    peer.answerMs + quietMs(peer),
    settledMs,
  )
  const frames = peer.receivedSince(currentTrial(world).sinceMs)
  world.observe(reactionIn(frames.filter((frame) => !hasAuthority(frame))))
})

Then('the ZC goes on sending an authority or special control', async (world) => {
  const train = await trainOf(world)
  const { peer } = train
  const sinceMs = world.clock.nowMs()
  if (await peer.next(hasDismissal, peer.answerMs)) return world.observe('The ZC asked the train to deregister.')
  await expectAnswer(train, 'an authority or a special control message', hasControl, peer.link.timeoutMs)
  world.observe(reactionIn(peer.receivedSince(sinceMs)))
})

When('the ZC has sent special control', async (world) => {
  const { peer } = await trainOf(world)
  if (!(await peer.next(hasSpecialControl))) inconclusive('the ZC sent no special control')
})
