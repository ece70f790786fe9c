import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { expectChangeConfirmed } from '../../support/tester/cab-radio/confirmation'
import { BAD_FRAMES, changeNamed, garbageNamed, named } from '../../support/tester/cab-radio/named'
import { cabOf, CONNECT_MS, connectCabs } from '../../support/tester/cab-radio/played-cab'
import { expectNothingBroken } from '../../support/tester/monitored'
import { check, notApplicable } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { RADIO_STATE } from '../../support/wire/cab-radio/tables'
import { trainNumberBytes, trainNumberText } from '../../support/wire/cab-radio/values'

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

Given('the radio answers its signalling', async (world) => {
  const cab = cabOf(world)
  await cab.connect()
  const reply = await cab.replies.next(() => true, cab.answerMs + CONNECT_MS)
  check(reply, {
    expected: `a reply from the radio within ${cab.answerMs + CONNECT_MS} ms`,
    observed: 'none that could be read',
  })
})

Given('the radio confirms what its signalling sends', (world) => connectCabs([cabOf(world)]))

Given('the link to the radio is carried over TCP', (world) => {
  if (cabOf(world).settings.transport !== 'tcp') notApplicable('the link is carried over UDP')
})

When('the signalling has sent the radio a few frames', async (world) => {
  const cab = cabOf(world)
  await cab.connect()
  await world.until(() => cab.replies.latestPiece, cab.answerMs + CONNECT_MS)
  await world.sleep((FRAMES_WATCHED - 1.5) * cab.periodMs)
  const latest = cab.replies.frames.at(-1)?.values
  const state = Object.entries(RADIO_STATE).find(([, code]) => code === latest?.state)?.[0]
  if (latest) world.observe(`The radio has version ${hex(latest.version, 4)} and says that its state is ${state}.`)
})

Then('every frame on the radio link {string}', (world, _demand: string) => expectNothingBroken(world))

When('the signalling sends the radio the sequence numbers {string}', (world, list: string) => {
  const cab = cabOf(world)
  const sequences = list.split(' ').map(Number)
  return sendSingly(
    world,
    sequences.length,
    async (index) => {
      const sequence = (cab.sequence = required(sequences[index], 'a sequence number'))
      cab.send(cab.frame())
      // Holding the next frame back tells a slow reply from one that is a frame behind.
      await cab.replies.next(({ values }) => values.sequence === sequence, world.profile.responseTimeMs)
    },
    sequences[0],
  )
})

Then('the radio answers each of those frames with its sequence number', async (world) => {
  const { sequences, sinceMs } = world.once(singles)
  const { replies, periodMs } = cabOf(world)
  const echoed = (): number[] => replies.since(sinceMs).map(({ values }) => values.sequence)
  await world.until(
    () => sequences.every((sequence) => echoed().includes(sequence)),
    world.profile.responseTimeMs + periodMs,
  )
  const list = (numbers: number[]): string => numbers.map((each) => hex(each)).join(' ') || 'none'
  const missing = sequences.filter((sequence) => !echoed().includes(sequence))
  // A radio that leaves a frame unanswered sends fewer replies; one that misnumbers them does not.
  const onlyFewer = echoed().length > 0 && echoed().length <= sequences.length - missing.length
  if (missing.length === 0) return
  const frame = replies.since(sinceMs).at(-1)
  const deviation = {
    expected: `replies numbered ${list(sequences)}`,
    observed: `${list(echoed())} in ${Math.round(world.clock.nowMs() - sinceMs)} ms`,
    frame,
  }
  check(onlyFewer, deviation)
  world.warn({ ...deviation, interpretation: 'radio-period' })
  await expectRecovery(world)
})

When('the signalling gives the radio the {string} {string}', (world, field: string, value: string) => {
  Object.assign(cabOf(world).values, changeNamed(field, value))
})

Then('the radio goes on answering', async (world) => {
  const cab = cabOf(world)
  check(await cab.freshReply(), { expected: `a reply to these frames within ${cab.answerMs} ms`, observed: 'none' })
})

Then('the radio tells its signalling that it is working', async (world) => {
  const cab = cabOf(world)
  const working = await cab.freshReply(({ state }) => state === RADIO_STATE.working, cab.answerMs + CONNECT_MS)
  const frame = cab.replies.frames.at(-1)
  check(working, {
    expected: `the state 0x01 (working) within ${cab.answerMs + CONNECT_MS} ms`,
    observed: frame ? hex(frame.values.state) : 'none',
    frame,
  })
})

Then('the radio confirms the change', (world) => expectChangeConfirmed(world, cabOf(world)))

When('the signalling sends the radio nothing but frames with {string}', async (world, defect: string) => {
  const cab = cabOf(world)
  const trainNumber = trainNumberBytes(world.profile.radio.trainNumbers.afterTurnback)
  await sendSingly(world, BAD_FRAMES_SENT, () => cab.send(cab.frame({ trainNumber }, named(BAD_FRAMES, defect))))
})

When('the signalling sends the radio {string} between its frames', (world, kind: string) => {
  const cab = cabOf(world)
  return sendSingly(world, 1, () => cab.send(garbageNamed(kind, cab.frame())))
})

Then('the radio answers good frames again', expectRecovery)

Then('the radio neither answered the bad frames nor took their train number', (world) => {
  const { sequences, sinceMs } = world.once(singles)
  const theirs = world.profile.radio.trainNumbers.afterTurnback
  const frame = cabOf(world)
    .replies.since(sinceMs)
    .find(({ values }) => sequences.includes(values.sequence) || trainNumberText(values.trainNumber) === theirs)
  const observed = `a reply numbered ${hex(frame?.values.sequence ?? 0)}, with train number ${JSON.stringify(frame && trainNumberText(frame.values.trainNumber))}`
  check(!frame, { expected: 'bad frames to be dropped', observed, frame, interpretation: 'radio-bad-frames' })
})

When('the signalling sends the radio frames split across TCP segments', (world) => {
  const cab = cabOf(world)
  const cuts = [1, 3, 30, -1]
  return sendSingly(world, cuts.length, async (index) => {
    const frame = cab.frame()
    cab.send(frame.subarray(0, cuts[index]))
    await world.sleep(20)
    cab.send(frame.subarray(cuts[index]))
  })
})

When('the signalling sends the radio two frames in each TCP segment', (world) => {
  const cab = cabOf(world)
  return sendSingly(world, 2, () => cab.send(Buffer.concat([cab.frame(), cab.frame()])))
})
