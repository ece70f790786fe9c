import { Then } from '@cucumber/cucumber'
import { message } from '../../support/interfaces/gal/messages/encode'
import type { MessageTable } from '../../support/interfaces/gal/messages/tables'
import { type Counterpart, counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { type Tamper, withDefaultEchoes } from '../../support/interfaces/gal/tester/peer'
import { currentTrial, frameAfterTimeout } from '../../support/interfaces/gal/tester/trial'
import { PERIOD_RANGE_MS, VOBC_CI } from '../../support/interfaces/vobc-ci/messages/interface'
import { defineTerms, expect, type Message, type Role, type World } from '../../support/vocabulary'

/** What both ends of the VOBC–CI link have in common. */

const CYCLES_WATCHED = 10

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

async function meanGapMs({ peer: { world, received } }: Counterpart): Promise<number> {
  const first = received.length
  const watchMs = (CYCLES_WATCHED + 1) * PERIOD_RANGE_MS[1] + world.profile.toleranceMs
  await world.until(() => received[first + CYCLES_WATCHED], watchMs)
  const times = received.slice(first).map(({ atMs }) => atMs)
  world.timed = true
  return times.length > 1 ? (Math.max(...times) - Math.min(...times)) / (times.length - 1) : watchMs
}

defineTerms(['CI', 'VCI'], counterpartOf, {
  changes: {
    ...Object.fromEntries(upTo(3).map(holding)),
    'default echoes': () => withDefaultEchoes,
    'the usual echoes': (): Tamper => (packet) => packet,
  },
  readings: { 'mean time between packets over 10 cycles': { dimension: 'duration', read: meanGapMs } },
})

Then('{device} sends no {message} once the link has timed out', async function (this: World, _: Role, words: Message) {
  const { isIn, kind } = await words.wanted(this)
  const late = await frameAfterTimeout(currentTrial(this), isIn)
  expect(late).not.to.have.come({ expected: `no ${words.name} once the link has timed out`, observed: kind })
})
