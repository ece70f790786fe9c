import { Then } from '@cucumber/cucumber'
import { hex } from '../../../support/common/text'
import type { Falsified } from '../../../support/interfaces/cab-radio/messages/framing'
import { MOTION, REPLY, type ReplyValues } from '../../../support/interfaces/cab-radio/messages/tables'
import { trainNumberBytes, trainNumberText } from '../../../support/interfaces/cab-radio/messages/values'
import type { Received } from '../../../support/interfaces/cab-radio/tester/inbox'
import { cabOf, type PlayedCab, SEGMENT_GAP_MS } from '../../../support/interfaces/cab-radio/tester/played-cab'
import { check, type Datum, defineTerms, type FieldTerm, type World } from '../../../support/vocabulary'
import { NOISE } from '../fields'

/** Frames that are sent one by one, outside the cycle. */

/** One for each bad frame, so that both bytes of the CRC have to be checked. */
const CRC_ERRORS = [0x0001, 0x0100, 0x8000]
const BAIT_SPEED_KM_PER_H = 15
/** A receiver that trusts a false length may swallow this many good frames before it is back in step. */
const RECOVERY_FRAMES = 6

const series = (): { sinceMs: number; sequences: number[] } => ({ sinceMs: Infinity, sequences: [] })

async function sendSingly<T>(
  cab: PlayedCab,
  items: T[],
  send: (item: T) => unknown,
  firstSequence?: number,
): Promise<void> {
  const { world } = cab
  const sent = world.once(series)
  cab.pause()
  // Replies to the frames of the cycle may still be on their way.
  const answersLast = ({ values }: Received<ReplyValues>): boolean => values.sequence === ((cab.sequence - 1) & 0xff)
  await Promise.all([world.sleep(cab.periodMs), cab.next(answersLast, world.profile.responseTimeMs, cab.latest?.atMs)])
  await cab.leadUpTo(firstSequence ?? cab.sequence)
  Object.assign(sent, { sinceMs: world.clock.nowMs(), sequences: [] })
  for (const item of items) {
    await send(item)
    sent.sequences.push((cab.sequence - 1) & 0xff)
    await world.sleep(cab.periodMs)
  }
}

async function sendNumbered(cab: PlayedCab, sequence: number): Promise<void> {
  cab.sequence = sequence
  cab.send(cab.frame())
  // Holding the next frame back tells a slow reply from one that is a frame behind.
  await cab.next(({ values }) => values.sequence === sequence, cab.world.profile.responseTimeMs)
}

async function sendCut(cab: PlayedCab, atByte: number): Promise<void> {
  const frame = cab.frame()
  cab.send(frame.subarray(0, atByte))
  await cab.world.sleep(SEGMENT_GAP_MS)
  cab.send(frame.subarray(atByte))
}

function oneOf(ways: Record<string, (cab: PlayedCab) => unknown>): FieldTerm<PlayedCab> {
  return { codes: Object.keys(ways), set: (cab, way) => ways[String(way)]?.(cab) }
}

const stray = (bytesFrom: (frame: Buffer) => Buffer) => (cab: PlayedCab) =>
  sendSingly(cab, [bytesFrom], () => cab.send(bytesFrom(cab.frame())))

/** Bad frames carry another train number and a start, which would show if the radio took them in. */
const baitOf = ({ world }: PlayedCab): string => world.profile.radio.trainNumbers.afterTurnback

function spoiling(falsify: (datum: Datum | undefined, crcXor: number) => Falsified): FieldTerm<PlayedCab> {
  return {
    set(cab, datum) {
      const bait = {
        trainNumber: trainNumberBytes(baitOf(cab)),
        motion: MOTION.started,
        speedKmPerH: BAIT_SPEED_KM_PER_H,
      }
      return sendSingly(cab, CRC_ERRORS, (crcXor) => cab.send(cab.frame(bait, falsify(datum, crcXor))))
    },
  }
}

const twoBytes = (word?: Datum): Buffer => Buffer.of(Number(word) >> 8, Number(word) & 0xff)

defineTerms(['RADIO'], (world: World) => cabOf(world), {
  messages: {
    'series of frames': {
      fields: {
        'list of sequence numbers': {
          values: { '{string}': (_, spaced: string) => spaced.split(' ').map(Number) },
          set(cab, list) {
            const sequences = [list].flat().map(Number)
            return sendSingly(cab, sequences, (sequence) => sendNumbered(cab, sequence), sequences[0])
          },
        },
        segmentation: oneOf({
          'frames split across TCP segments': (cab) =>
            sendSingly(cab, [1, 3, 30, -1], (atByte) => sendCut(cab, atByte)),
          'two frames in each TCP segment': (cab) =>
            sendSingly(cab, [1, 2], () => cab.send(Buffer.concat([cab.frame(), cab.frame()]))),
        }),
      },
    },
    'series of bad frames': {
      fields: {
        header: spoiling((word) => ({ header: twoBytes(word) })),
        length: spoiling((length) => ({ length: Number(length) })),
        CRC: { ...spoiling((_, crcXor) => ({ crcXor })), codes: ['wrong'] },
        trailer: spoiling((word) => ({ trailer: twoBytes(word) })),
      },
    },
    'run of stray bytes': {
      fields: {
        content: oneOf({
          noise: stray(() => NOISE),
          'half a frame': stray((frame) => frame.subarray(0, 25)),
          'a false header': stray(() => Buffer.from('100200c8', 'hex')),
        }),
      },
    },
    'reply that takes up a bad frame': {
      table: REPLY,
      interpretation: 'radio-bad-frames',
      find(frame: Received<ReplyValues>, _, cab) {
        const { sequences, sinceMs } = cab.world.once(series)
        const { sequence, trainNumber } = frame.values
        const takesUp = sequences.includes(sequence) || trainNumberText(trainNumber) === baitOf(cab)
        return frame.atMs >= sinceMs && takesUp ? cab.messagesIn(frame) : []
      },
    },
  },
})

async function expectAnswering(cab: PlayedCab): Promise<void> {
  const withinMs = cab.answerMs + (cab.isPaused ? RECOVERY_FRAMES * cab.periodMs : 0)
  const reply = cab.freshReply(undefined, withinMs)
  cab.resume()
  check(await reply, { expected: `a reply to good frames within ${withinMs} ms`, observed: 'none' })
}

Then('the radio goes on answering', function (this: World) {
  return expectAnswering(cabOf(this))
})

Then('the radio answers each of those frames with its sequence number', async function (this: World) {
  const { sequences, sinceMs } = this.once(series)
  const cab = cabOf(this)
  const replyTo = (sequence: number): Promise<unknown> =>
    cab.next(({ values }) => values.sequence === sequence, this.profile.responseTimeMs + cab.periodMs, sinceMs)
  const answered = (await Promise.all(sequences.map(replyTo))).filter(Boolean).length
  if (answered === sequences.length) return
  const echoed = cab.receivedSince(sinceMs).map(({ values }) => values.sequence)
  const list = (numbers: number[]): string => numbers.map((each) => hex(each)).join(' ') || 'none'
  const observed = `${list(echoed)} in ${Math.round(this.clock.nowMs() - sinceMs)} ms`
  const deviation = {
    expected: `replies numbered ${list(sequences)}`,
    observed,
    frame: cab.receivedSince(sinceMs).at(-1),
  }
  // A radio that leaves a frame unanswered sends fewer replies; one that misnumbers them does not.
  check(echoed.length > 0 && echoed.length <= answered, deviation)
  this.warn({ ...deviation, interpretation: 'radio-period' })
  await expectAnswering(cab)
})
