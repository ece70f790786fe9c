import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { expectChangeConfirmed } from '../../support/interfaces/cab-radio/tester/confirmation'
import { BAD_FRAMES, changeNamed, garbageNamed, named } from '../../support/interfaces/cab-radio/tester/named'
import { cabOf, CONNECT_MS, connectCabs } from '../../support/interfaces/cab-radio/tester/played-cab'
import { expectNothingBroken } from '../../support/tester/monitored'
import { check, notApplicable } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { RADIO_STATE } from '../../support/interfaces/cab-radio/messages/tables'
import { trainNumberBytes, trainNumberText } from '../../support/interfaces/cab-radio/messages/values'

const FRAMES_WATCHED = 4
const BAD_FRAMES_SENT = 3
/** A receiver that trusts a false length may swallow this many good frames before it is back in step. */
const RECOVERY_FRAMES = 6

/** The frames that were sent one by one, outside the cycle. */
const singles = (): { sinceMs: number; sequences: number[] } => ({ sinceMs: 0, sequences: [] })

async function sendSingly(
  world: World,
  count: number,
  send: (index: number) => unknown,
  firstSequence?: number,
): Promise<void> {
  const cab = cabOf(world)
  const sent = world.once(singles)
  cab.pause()
  // Replies to the frames of the cycle may still be on their way.
  const lastIsAnswered = (): boolean => cab.replies.frames.at(-1)?.values.sequence === ((cab.sequence - 1) & 0xff)
  await Promise.all([world.sleep(cab.periodMs), world.until(lastIsAnswered, world.profile.responseTimeMs)])
  await cab.leadUpTo(firstSequence ?? cab.sequence)
  sent.sinceMs = world.clock.nowMs()
  for (let index = 0; index < count; index++) {
    await send(index)
    sent.sequences.push((cab.sequence - 1) & 0xff)
    await world.sleep(cab.periodMs)
  }
}

async function expectRecovery(world: World): Promise<void> {
  const cab = cabOf(world)
  const withinMs = cab.answerMs + RECOVERY_FRAMES * cab.periodMs
  const reply = cab.freshReply(undefined, withinMs)
  cab.resume()
  check(await reply, { expected: `a reply to good frames within ${withinMs} ms`, observed: 'none' })
}

Given('the radio answers its signalling', async function (this: World) {
  const cab = cabOf(this)
  await cab.connect()
  const reply = await cab.replies.next(() => true, cab.answerMs + CONNECT_MS)
  check(reply, {
    expected: `a reply from the radio within ${cab.answerMs + CONNECT_MS} ms`,
    observed: 'none that could be read',
  })
})

Given('the radio confirms what its signalling sends', function (this: World) {
  return connectCabs([cabOf(this)])
})

Given('the link to the radio is carried over TCP', function (this: World) {
  if (cabOf(this).settings.transport !== 'tcp') notApplicable('the link is carried over UDP')
})

When('the signalling has sent the radio a few frames', async function (this: World) {
  const cab = cabOf(this)
  await cab.connect()
  await this.until(() => cab.replies.latestPiece, cab.answerMs + CONNECT_MS)
  await this.sleep((FRAMES_WATCHED - 1.5) * cab.periodMs)
  const latest = cab.replies.frames.at(-1)?.values
  const state = Object.entries(RADIO_STATE).find(([, code]) => code === latest?.state)?.[0]
  if (latest) this.observe(`The radio has version ${hex(latest.version, 4)} and says that its state is ${state}.`)
})

Then('every frame on the radio link {string}', function (this: World, _demand: string) {
  return expectNothingBroken(this)
})

When('the signalling sends the radio the sequence numbers {string}', function (this: World, list: string) {
  const cab = cabOf(this)
  const sequences = list.split(' ').map(Number)
  return sendSingly(
    this,
    sequences.length,
    async (index) => {
      const sequence = (cab.sequence = required(sequences[index], 'a sequence number'))
      cab.send(cab.frame())
      // Holding the next frame back tells a slow reply from one that is a frame behind.
      await cab.replies.next(({ values }) => values.sequence === sequence, this.profile.responseTimeMs)
    },
    sequences[0],
  )
})

Then('the radio answers each of those frames with its sequence number', async function (this: World) {
  const { sequences, sinceMs } = this.once(singles)
  const { replies, periodMs } = cabOf(this)
  const echoed = (): number[] => replies.since(sinceMs).map(({ values }) => values.sequence)
  await this.until(
    () => sequences.every((sequence) => echoed().includes(sequence)),
    this.profile.responseTimeMs + periodMs,
  )
  const list = (numbers: number[]): string => numbers.map((each) => hex(each)).join(' ') || 'none'
  const missing = sequences.filter((sequence) => !echoed().includes(sequence))
  // A radio that leaves a frame unanswered sends fewer replies; one that misnumbers them does not.
  const onlyFewer = echoed().length > 0 && echoed().length <= sequences.length - missing.length
  if (missing.length === 0) return
  const frame = replies.since(sinceMs).at(-1)
  const deviation = {
    expected: `replies numbered ${list(sequences)}`,
    observed: `${list(echoed())} in ${Math.round(this.clock.nowMs() - sinceMs)} ms`,
    frame,
  }
  check(onlyFewer, deviation)
  this.warn({ ...deviation, interpretation: 'radio-period' })
  await expectRecovery(this)
})

When('the signalling gives the radio the {string} {string}', function (this: World, field: string, value: string) {
  Object.assign(cabOf(this).values, changeNamed(field, value))
})

Then('the radio goes on answering', async function (this: World) {
  const cab = cabOf(this)
  check(await cab.freshReply(), { expected: `a reply to these frames within ${cab.answerMs} ms`, observed: 'none' })
})

Then('the radio tells its signalling that it is working', async function (this: World) {
  const cab = cabOf(this)
  const working = await cab.freshReply(({ state }) => state === RADIO_STATE.working, cab.answerMs + CONNECT_MS)
  const frame = cab.replies.frames.at(-1)
  check(working, {
    expected: `the state 0x01 (working) within ${cab.answerMs + CONNECT_MS} ms`,
    observed: frame ? hex(frame.values.state) : 'none',
    frame,
  })
})

Then('the radio confirms the change', function (this: World) {
  return expectChangeConfirmed(this, cabOf(this))
})

When('the signalling sends the radio nothing but frames with {string}', async function (this: World, defect: string) {
  const cab = cabOf(this)
  const trainNumber = trainNumberBytes(this.profile.radio.trainNumbers.afterTurnback)
  await sendSingly(this, BAD_FRAMES_SENT, () => cab.send(cab.frame({ trainNumber }, named(BAD_FRAMES, defect))))
})

When('the signalling sends the radio {string} between its frames', function (this: World, kind: string) {
  const cab = cabOf(this)
  return sendSingly(this, 1, () => cab.send(garbageNamed(kind, cab.frame())))
})

Then('the radio answers good frames again', function (this: World) {
  return expectRecovery(this)
})

Then('the radio neither answered the bad frames nor took their train number', function (this: World) {
  const { sequences, sinceMs } = this.once(singles)
  const theirs = this.profile.radio.trainNumbers.afterTurnback
  const frame = cabOf(this)
    .replies.since(sinceMs)
    .find(({ values }) => sequences.includes(values.sequence) || trainNumberText(values.trainNumber) === theirs)
  const observed = `a reply numbered ${hex(frame?.values.sequence ?? 0)}, with train number ${JSON.stringify(frame && trainNumberText(frame.values.trainNumber))}`
  check(!frame, { expected: 'bad frames to be dropped', observed, frame, interpretation: 'radio-bad-frames' })
})

When('the signalling sends the radio frames split across TCP segments', function (this: World) {
  const cab = cabOf(this)
  const cuts = [1, 3, 30, -1]
  return sendSingly(this, cuts.length, async (index) => {
    const frame = cab.frame()
    cab.send(frame.subarray(0, cuts[index]))
    await this.sleep(20)
    cab.send(frame.subarray(cuts[index]))
  })
})

When('the signalling sends the radio two frames in each TCP segment', function (this: World) {
  const cab = cabOf(this)
  return sendSingly(this, 2, () => cab.send(Buffer.concat([cab.frame(), cab.frame()])))
})
