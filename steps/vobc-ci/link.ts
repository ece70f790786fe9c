import { Then } from '@cucumber/cucumber'
import { message } from '../../support/interfaces/gal/messages/encode'
import type { MessageTable } from '../../support/interfaces/gal/messages/tables'
import { type Counterpart, counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { type GalPeer, type Tamper, withDefaultEchoes } from '../../support/interfaces/gal/tester/peer'
import { currentTrial, frameAfterTimeout } from '../../support/interfaces/gal/tester/trial'
import { PERIOD_RANGE_MS, VOBC_CI } from '../../support/interfaces/vobc-ci/messages/interface'
import { defineTerms, expect, type Message, type Role, type World } from '../../support/vocabulary'

/** What both ends of the VOBC–CI link have in common. */

const PACKETS_WATCHED = 20
/** The share by which the time between packets may differ from the sender's own count, and still bear it out. */
const CLOCKS_APART = 0.01

/** Packets with just these messages, named as in `control message + VOBC heartbeat`. */
function holding(tables: MessageTable[]): [string, (counterpart: Counterpart) => Tamper] {
  const tamper =
    ({ peer }: Counterpart): Tamper =>
    ({ header, messages }) => {
      const content = peer.link.cityFrame ?? Buffer.alloc(4)
      return {
        header,
        messages: tables.map((table) => messages.find((usual) => usual.table === table) ?? message(table, { content })),
      }
    }
  return [tables.map(({ name }) => name.en).join(' + ') || 'nothing', tamper]
}

const upTo = (count: number): MessageTable[][] =>
  count === 0 ? [[]] : [[], ...VOBC_CI.messages.flatMap((first) => upTo(count - 1).map((rest) => [first, ...rest]))]

/** The usual time between two packets. Its sequence numbers show which were lost, and give the exact figure. */
async function periodOfMs(peer: GalPeer): Promise<number | undefined> {
  const { world, received } = peer
  const from = received.length
  await world.until(() => received[from + PACKETS_WATCHED], (PACKETS_WATCHED + 1) * PERIOD_RANGE_MS[1] + peer.answerMs)
  const frames = received.slice(from)
  const [first, last] = [frames[0], frames.at(-1)]
  if (!first || !last || first === last) return undefined
  const steps = frames.slice(1).map((frame, index) => peer.cyclesBetween(frames[index] ?? first, frame))
  const usualStep = steps.toSorted((a, b) => a - b)[steps.length >> 1] ?? 1
  const measuredMs = ((last.atMs - first.atMs) * usualStep) / steps.reduce((total, step) => total + step)
  const countedMs = usualStep * (last.header?.periodMs ?? 0)
  return Math.abs(measuredMs - countedMs) <= CLOCKS_APART * countedMs ? countedMs : measuredMs
}

defineTerms(['CI', 'VCI'], counterpartOf, {
  changes: {
    ...Object.fromEntries(upTo(3).map(holding)),
    'default echoes': () => withDefaultEchoes,
    'the usual echoes': (): Tamper => (packet) => packet,
  },
})

/** The bench's uncertainty is that of the whole stretch, not of each packet in it. */
Then(
  '{device} keeps a period of {duration} to {duration}',
  async function (this: World, _: Role, leastMs: number, mostMs: number) {
    const periodMs = await periodOfMs((await counterpartOf(this)).peer)
    this.checkTiming({
      what: `the time for ${PACKETS_WATCHED} packets`,
      earliestMs: PACKETS_WATCHED * leastMs,
      latestMs: PACKETS_WATCHED * mostMs,
      observedMs: periodMs && PACKETS_WATCHED * periodMs,
    })
  },
)

Then('{device} sends no {message} once the link has timed out', async function (this: World, _: Role, words: Message) {
  const { isIn, kind, peer } = await words.wanted(this)
  const trial = currentTrial(this)
  const late = await frameAfterTimeout(trial, isIn)
  expect(late).not.to.have.come({ expected: `no ${words.name} once the link has timed out`, observed: kind })
  const frame = peer.received.findLast(isIn)
  const observedMs = Math.max(0, (frame?.atMs ?? 0) - trial.sinceMs)
  const what = `the last ${words.name}, after our last packet`
  this.checkTiming({ what, latestMs: peer.link.timeoutMs + peer.noticingMs, observedMs }, { frame })
})
