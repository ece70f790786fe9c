import { Given, Then, When } from '@cucumber/cucumber'
import { SET_RECEIVING_SKIP_STOP } from '../../support/interfaces/ats-ats/operations'
import { required } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { newOperationId } from '../../support/interfaces/ats-ats/tester/line-data'
import { type Neighbour, neighbourOf, type Sighting } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { describeText } from '../../support/interfaces/ats-ats/messages/formats'
import {
  RECEIPT_RESULT,
  SKIP_COMMAND,
  SKIP_KIND,
  type SkipCommand,
} from '../../support/interfaces/ats-ats/messages/messages'

/** The device as the receiving line, which sends the commands. */

type Kind = keyof typeof SKIP_KIND
const KINDS: Record<string, Kind> = { 'every train': 'everyTrain', 'one trip': 'listedTrains' }

const newOperations = (): { kind: Kind; atMs: number }[] => []

const ANSWERS: Record<string, (neighbour: Neighbour) => Neighbour['answer']> = {
  'no receipt': () => () => undefined,
  'the receipt of another operation':
    ({ data }) =>
    () =>
      data.receipt({ operationId: newOperationId() }),
  'a receipt that reports failure':
    ({ data }) =>
    ({ operationId }) =>
      data.receipt({ operationId, result: RECEIPT_RESULT.failed, resultText: Buffer.from('busy') }),
}

function tripOf({ link }: Neighbour): string {
  return link.neighbour.train?.trip ?? '0101'
}

/** The commands that one operation gave rise to, on the pair of connections where the first of them came. */
function commandsOf(world: World, operation = -1): Sighting<SkipCommand>[] {
  const neighbour = neighbourOf(world)
  const { kind, atMs } = required(world.once(newOperations).at(operation), 'the operation')
  const all = neighbour
    .sightings(SKIP_COMMAND, atMs)
    .filter(({ values }) =>
      values.platforms.some(
        (each) => each.platform === neighbour.link.boundary.platform && each.kind === SKIP_KIND[kind],
      ),
    )
  return all.filter(({ frame }) => frame.connection.leg.pairName === all[0]?.frame.connection.leg.pairName)
}

async function expectCommand(world: World): Promise<Sighting<SkipCommand>> {
  const { answerMs, link } = neighbourOf(world)
  const command = await world.until(() => commandsOf(world)[0], answerMs)
  const expected = `a command with that skip kind for platform ${hex(link.boundary.platform, 2)} within ${answerMs} ms`
  check(command, { expected, observed: 'none' })
  return command
}

/** A cycle to notice that the wait is over, and a cycle to send. */
function latestRepeatMs({ link, settleMs }: Neighbour): number {
  return link.receiptTimeoutMs + link.periodMs + settleMs
}

Given('the neighbouring ATS answers skip-stop commands with {}', function (this: World, answer: string) {
  const neighbour = neighbourOf(this)
  neighbour.answer = required(ANSWERS[answer], `the answer "${answer}"`)(neighbour)
})

When("a skip-stop for {} is set at the ATS's receiving station", async function (this: World, which: string) {
  const neighbour = neighbourOf(this)
  const kind = required(KINDS[which], `the skip kind "${which}"`)
  if (kind === 'listedTrains' && !neighbour.link.neighbour.train) notRun('needs "train" in links.ats-ats.neighbour')
  const target = { platform: neighbour.link.boundary.platform, trip: tripOf(neighbour) }
  if (!this.freshDevice) {
    this.atEnd(async () => {
      neighbour.answer = ({ operationId }) => neighbour.data.receipt({ operationId })
      await this.call(SET_RECEIVING_SKIP_STOP, { ...target, kind: 'none' })
      await this.sleep(neighbour.answerMs)
    })
  }
  this.once(newOperations).push({ kind, atMs: this.clock.nowMs() })
  await this.call(SET_RECEIVING_SKIP_STOP, { ...target, kind })
})

Then('the ATS sends that skip-stop to its neighbour', function (this: World) {
  return expectCommand(this)
})

Then('that command names both lines and stations, and any trip', async function (this: World) {
  const neighbour = neighbourOf(this)
  const { link } = neighbour
  const { frame, values } = await expectCommand(this)
  for (const [name, observed, expected] of [
    ['receiving line', values.receivingLineId, link.lineId],
    ['receiving station', values.receivingStationId, link.boundary.station],
    ['handing-over line', values.handingLineId, link.neighbour.lineId],
    ['handing-over station', values.handingStationId, link.neighbour.boundary.station],
  ] as const) {
    check(observed === expected, { expected: `${name} ID ${hex(expected, 4)}`, observed: hex(observed, 4), frame })
  }
  const platform = values.platforms.find((each) => each.platform === link.boundary.platform)
  if (platform?.kind !== SKIP_KIND.listedTrains) return
  const trips = platform.trains.map(({ tripNumber }) => describeText(tripNumber))
  const expected = `"${tripOf(neighbour)}"`
  check(trips.includes(expected), { expected: `trip ${expected}`, observed: trips.join(', ') || 'no train', frame })
})

Then('the two skip-stop commands have different operation ids', async function (this: World) {
  const { frame, values } = await expectCommand(this)
  check(!commandsOf(this, 0)[0]?.values.operationId.equals(values.operationId), {
    expected: 'a new operation id for a new operation',
    observed: `${values.operationId.toString('hex')} again`,
    frame,
  })
})

Then('the ATS does not repeat that skip-stop command', async function (this: World) {
  const neighbour = neighbourOf(this)
  await this.until(() => commandsOf(this)[1], latestRepeatMs(neighbour) + neighbour.settleMs)
  const [, repeat] = commandsOf(this)
  this.timed = true
  check(!repeat, { expected: 'no repeat after the receipt', observed: 'a repeat', frame: repeat?.frame })
})

Then(
  'the ATS repeats that skip-stop command after each wait, as often as declared, and then stops',
  async function (this: World) {
    const neighbour = neighbourOf(this)
    const { repeats, receiptTimeoutMs } = neighbour.link
    const window = {
      earliestMs: Math.max(0, receiptTimeoutMs - neighbour.settleMs),
      latestMs: latestRepeatMs(neighbour),
    }
    let previous = await expectCommand(this)
    for (let count = 1; count <= repeats; count++) {
      const repeat = await this.until(() => commandsOf(this)[count], window.latestMs)
      const observedMs = repeat && repeat.frame.atMs - previous.frame.atMs
      this.checkTiming({ what: `repeat ${count} of ${repeats}`, ...window, observedMs }, { frame: repeat?.frame })
      if (repeat && !repeat.values.operationId.equals(previous.values.operationId)) {
        const doubt = { interpretation: 'ats-ats-repeats', frame: repeat.frame }
        this.warn({ expected: 'the same operation id in a repeat', observed: 'a new one', ...doubt })
      }
      previous = repeat ?? previous
    }
    const surplus = await this.until(() => commandsOf(this)[repeats + 1], 2 * window.latestMs)
    check(!surplus, { expected: `no more than ${repeats} repeats`, observed: 'another', frame: surplus?.frame })
  },
)

When("the ATS's repeats of that skip-stop command are used up", async function (this: World) {
  const neighbour = neighbourOf(this)
  const { repeats } = neighbour.link
  const limitMs = neighbour.answerMs + repeats * latestRepeatMs(neighbour)
  if (!(await this.until(() => commandsOf(this)[repeats], limitMs)))
    inconclusive(`the declared repeats did not come in ${limitMs} ms`)
  await this.sleep(latestRepeatMs(neighbour))
})
